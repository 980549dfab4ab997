package tui

import (
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/engine"
	"pivotlab/lessons"
	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/explain"
	"pivotlab/tui/internal/notation"
)

// practice lets the learner make each decision. It holds what lasts; the task in
// hand holds the rest.
type practice struct {
	app   *app
	story *story
	event int // the one whose tableau is in view
	pane  pane
	task  task

	arithmetic bool
	feedback   explain.Feedback
	hinted     int // hints given on this task

	mistakes map[explain.Mistake]int
	hints    int
	bases    map[string]int // each basis met in this phase, with its pivot's number
}

// A task is one thing that the learner is asked.
type task interface {
	content(width int) content
	keys() []action
	hints() []string
}

func (a *app) practice(l *lessons.Lesson, settings lessons.Settings, arithmetic bool) (*practice, error) {
	settings.Decimals, settings.Sensitivity = nil, false
	s, err := newStory(l, settings)
	if err != nil {
		return nil, err
	}
	s.narrator = s.narrator.WithoutNotes()
	clear(s.chapters)
	p := &practice{app: a, story: s, pane: pane{app: a}, arithmetic: arithmetic, mistakes: map[explain.Mistake]int{}, bases: map[string]int{}}
	p.watch(0, 0)
	return p, nil
}

// practiceAfresh practises on a new exercise, most often of the plainest kinds.
func (a *app) practiceAfresh(arithmetic bool) (*practice, error) {
	kinds, seed := lessons.Kinds(), a.newSeed()
	kinds = slices.Concat(kinds, kinds[:2], kinds[:2], kinds[:1])
	settings := lessons.Settings{}.With(a.Overrides)
	const mostTries = 100 // the dual method can start on only a few
	var p *practice
	var err error
	for try := range uint64(mostTries) {
		text, _ := lessons.Recipe{Kind: kinds[(seed+try)%uint64(len(kinds))], Seed: seed + try}.Generate()
		var l *lessons.Lesson
		if l, err = lessons.Parse("exercise", []byte(text)); err != nil {
			continue
		}
		if p, err = a.practice(l, settings, arithmetic); err == nil {
			break
		}
	}
	return p, err
}

func (p *practice) ask(t task) {
	p.task, p.hinted = t, 0
	p.pane.reset()
}

// judge records an answer, and reports whether it was right.
func (p *practice) judge(f explain.Feedback) bool {
	if p.feedback = f; f.Mistake != explain.NoMistake {
		p.mistakes[f.Mistake]++
	}
	return f.Mistake == explain.NoMistake
}

func (p *practice) coach() explain.Coach {
	trace := p.story.trace
	c := explain.Coach{Narrator: p.story.narrator, Tableau: trace.Event(p.event).After}
	c.Suggested.Cell = engine.Cell{Row: engine.None, Column: engine.None}
	if next, ok := p.stepAt(p.event + 1); ok && next.Kind == engine.Pivot {
		c.Suggested = next.Choice
	}
	return c
}

// stepAt returns what the rule does at an event, if it gets that far.
func (p *practice) stepAt(event int) (engine.Step, bool) {
	trace := p.story.trace
	for len(trace.Steps()) <= event {
		if !trace.Extend() {
			return engine.Step{}, false
		}
	}
	return trace.Steps()[event], true
}

// arrive begins the questions on the tableau after an event.
func (p *practice) arrive(event int) {
	p.event = event
	t, step := p.story.trace.Event(event).After, p.story.trace.Steps()[event]
	key := fmt.Sprint(t.Phase(), slices.Sorted(slices.Values(t.Nonbasic())))
	if earlier, again := p.bases[key]; again {
		p.feedback.Text += " " + explain.Repeated(earlier)
		p.goOn(p.story.trace, engine.Bland)
	}
	p.bases[key] = step.Pivots
	p.ask(newCall(p, explain.Coach.Calls, explain.Coach.CallHints))
}

// goOn follows a trace from the event in view, with a rule to take suggestions from.
func (p *practice) goOn(trace *engine.Trace, rule engine.Rule) {
	trace, _ = trace.Resume(p.event, rule) // only pivots that pass the ratio test get here
	p.story = storyOf(p.story.lesson, p.story.settings, trace, p.story.narrator)
}

// pivot makes the learner's pivot, and asks for its arithmetic if that is wanted.
func (p *practice) pivot(c engine.Cell) {
	trace, _ := p.story.trace.Pivot(p.event, c) // it has passed the ratio test
	p.event++
	p.goOn(trace, trace.Options().Rule)
	if p.arithmetic {
		p.drill(0)
	} else {
		p.feedback.Text += " This is the tableau after the pivot."
		p.arrive(p.event)
	}
}

// called acts on a right call.
func (p *practice) called(call explain.Call) {
	switch coach := p.coach(); {
	case call == explain.CallPivot:
		p.ask(newPick(p, nil))
	case call == explain.CallOptimal && coach.Tableau.Phase() == 1:
		p.ask(newCall(p, explain.Coach.Meanings, explain.Coach.MeaningHints))
	case call == explain.CallPhaseTwo || call == explain.CallClearFirst:
		last := p.event + 1
		for step, _ := p.stepAt(last); step.Kind != engine.PhaseSwitch; step, _ = p.stepAt(last) {
			last++
		}
		p.watch(p.event+1, last)
	default:
		p.ask(summary{p, coach.Conclusion(call)})
	}
}

func (p *practice) hint() {
	if p.hinted < len(p.task.hints()) {
		p.hinted++
		p.hints++
		p.feedback = explain.Feedback{}
	}
}

func (p *practice) keys() []keyGroup {
	return []keyGroup{{"Practise", append(p.task.keys(),
		bind("tab", "tab", "a hint, then another").does(p.hint).hint("hint").always().onlyIf(len(p.task.hints()) > 0),
		bind("a", "a", "type the arithmetic too").does(p.toggleArithmetic).hint("arithmetic").onlyIf(!p.typing()),
		bind("s", "s", "next style of tableau").does(p.nextStyle).onlyIf(!p.typing()),
	)}}
}

func (p *practice) toggleArithmetic() {
	p.app.notice = "The new rows will be worked out for you."
	if p.arithmetic = !p.arithmetic; p.arithmetic {
		p.app.notice = "You will type the new rows of each pivot."
	}
}

func (p *practice) nextStyle() {
	style := p.story.narrator.NextStyle()
	p.story.settings.Style = style.StyleName()
	p.story.rewrite()
	p.feedback, p.app.notice = explain.Feedback{}, explain.StyleSummary(style)
}

func (p *practice) typing() bool {
	_, isTyping := p.task.(*drill)
	return isTyping
}

func (p *practice) typed(msg tea.KeyMsg) {
	if d, ok := p.task.(*drill); ok {
		d.typed(msg)
	}
}

func (p *practice) listen(msg tea.Msg) {
	place, clicked := p.pane.clicked(msg, headerHeight)
	if k, picking := p.task.(*pick); clicked && picking {
		k.click(place)
	}
}

func (p *practice) view(width, height int) []string {
	c, n := p.task.content(width), p.story.narrator
	switch {
	case p.feedback.Mistake != explain.NoMistake:
		c.title, c.titleRole, c.text = "Not quite: "+p.feedback.Mistake.String(), notation.Wrong, p.feedback.Text
	case p.hinted > 0 && p.feedback.Text == "":
		hints := p.task.hints()
		c.title, c.titleRole, c.text = fmt.Sprintf("Hint %d of %d", p.hinted, len(hints)), notation.Strong, hints[p.hinted-1]
	case p.feedback.Text != "" && c.text == "":
		c.title, c.titleRole, c.text = "Right", notation.Good, p.feedback.Text
	}
	if c.sheet != nil && c.follow == nil {
		c.follow = draw.PlaceOf(c.sheet, c.sheet.Focus)
	}
	c.remark, c.textKeys = n.StyleName(), "wheel"
	t := p.story.trace.Event(p.event).After
	if _, isWatching := p.task.(watching); isWatching {
		t = p.story.tableau()
	}
	place := "Practice"
	if phase := n.Phase(t.Phase()); phase != "" {
		place += " · " + phase
	}
	header := []string{p.app.spread(p.story.lesson.Title, notation.Strong, place, notation.Entering, width), p.app.spread(n.Goal(t), notation.Faint, "", notation.Plain, width)}
	return append(header, p.pane.view(c, width, height-headerHeight)...)
}
