package tui

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/engine"
	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/explain"
	"pivotlab/tui/internal/notation"
)

// watching shows beats that hold no decision: the setup, or the phase switch.
type watching struct {
	*practice
	last int // the chapter that it ends with
}

func (p *practice) watch(first, last int) {
	p.story.at = position{chapter: first}
	if p.story.beat().Kind == explain.PhaseOneEnd { // the learner has just said it
		p.story.nextBeat()
	}
	p.ask(watching{p, last})
}

func (w watching) hints() []string { return nil }

func (w watching) content(width int) content {
	c := w.app.content(w.story, width)
	if w.feedback.Text != "" {
		c.text = "Right. " + w.feedback.Text + "\n" + c.text
	}
	c.prompt = "Press Enter to go on."
	return c
}

func (w watching) keys() []action {
	goOn := func() {
		w.feedback = explain.Feedback{}
		if w.pane.reset(); w.story.at == w.story.endOf(w.last) {
			w.arrive(w.last)
		} else {
			w.story.nextBeat()
		}
	}
	skip := func() { w.story.at = w.story.endOf(w.last); goOn() }
	return append([]action{
		bind("enter right l pgdown space", "enter", "go on").does(goOn).hint("go on").always(),
		bind("end ]", "End", "skip to the next question").does(skip).hint("skip"),
	}, w.pane.scrollKeys()...)
}

// A call asks what a tableau calls for, or what the end of phase 1 means.
type call struct {
	*practice
	choices func(explain.Coach) (string, []explain.Call)
	advice  func(explain.Coach) []string
}

func newCall(p *practice, choices func(explain.Coach) (string, []explain.Call), advice func(explain.Coach) []string) call {
	return call{p, choices, advice}
}

func (c call) hints() []string { return c.advice(c.coach()) }

func (c call) content(int) content {
	coach := c.coach()
	question, calls := c.choices(coach)
	var options []string
	for k, each := range calls {
		options = append(options, fmt.Sprintf("[%d] %s", k+1, coach.Label(each)))
	}
	return content{sheet: coach.Sheet(notation.NewBoard(coach.Tableau)), title: "Your turn", titleRole: notation.Strong, prompt: question + "\n" + strings.Join(options, "   ")}
}

func (c call) keys() []action {
	_, calls := c.choices(c.coach())
	var actions []action
	for k, each := range calls {
		answer := func() {
			if c.judge(c.coach().JudgeCall(each)) {
				c.called(each)
			}
		}
		if k == 0 {
			actions = append(actions, bind("1", fmt.Sprint("1-", len(calls)), "answer").does(answer).hint("answer").always())
		} else {
			actions = append(actions, bind(fmt.Sprint(k+1), "", "").does(answer))
		}
	}
	return append(actions, c.pane.scrollKeys()...)
}

// A pick asks for the pivot's column, or its row.
type pick struct {
	*practice
	first  *int // the first pick, once this is the second
	index  int  // of the row or column under the cursor
	missed bool
}

func newPick(p *practice, first *int) *pick {
	k := &pick{practice: p, first: first}
	k.index = k.order()[0]
	return k
}

func (k *pick) question() explain.Pick {
	if k.first == nil {
		return k.coach().FirstPick()
	}
	return k.coach().SecondPick(*k.first)
}

func (k *pick) hints() []string { return k.question().Hints }

// cell returns the row and column picked, with the cursor's for this question.
func (k *pick) cell(index int) engine.Cell {
	other := engine.None
	if k.first != nil {
		other = *k.first
	}
	if k.question().ByRow {
		return engine.Cell{Row: index, Column: other}
	}
	return engine.Cell{Row: other, Column: index}
}

func (k *pick) sheet() *notation.Sheet {
	const hintWithRatios = 2
	coach := k.coach()
	return coach.Sheet(coach.Board(k.cell(engine.None), k.first != nil && (k.missed || k.hinted >= hintWithRatios)))
}

// order returns the rows or columns as they stand on the screen.
func (k *pick) order() (indexes []int) {
	s, byRow := k.sheet(), k.question().ByRow
	for _, l := range s.Lines {
		if byRow && l.Kind == notation.ConstraintLine {
			indexes = append(indexes, l.Row)
		}
	}
	for _, slot := range s.Slots {
		if !byRow && slot.Kind == notation.VariableSlot {
			indexes = append(indexes, slot.Column)
		}
	}
	return indexes
}

func (k *pick) step(by int) func() {
	return func() {
		order := k.order()
		k.index = order[min(max(slices.Index(order, k.index)+by, 0), len(order)-1)]
	}
}

func (k *pick) content(int) content {
	k.step(0)() // a change of style may have hidden the cursor's column
	s, cell := k.sheet(), k.cell(k.index)
	cursor := draw.PlaceOf(s, cell)
	if cursor.Line < 0 {
		cursor.Line = slices.IndexFunc(s.Lines, func(l notation.Line) bool { return l.Kind == notation.ObjectiveLine })
	}
	if cursor.Slot < 0 {
		cursor.Slot = slices.IndexFunc(s.Slots, func(slot notation.Slot) bool { return slot.Kind == notation.RHSSlot })
	}
	q, name := k.question(), k.story.narrator.Names[k.index]
	if q.ByRow {
		name = k.story.narrator.Basic(s.Tableau, k.index)
	}
	return content{sheet: s, cursor: cursor, follow: cursor, title: "Your turn", titleRole: notation.Strong, prompt: q.Question + " Arrows choose; Enter answers " + name + "."}
}

func (k *pick) keys() []action {
	return []action{
		bind("right down l j", "arrows", "choose").does(k.step(1)).hint("choose").always(),
		bind("left up h k", "", "").does(k.step(-1)),
		bind("enter", "enter", "answer").does(k.answer).hint("answer").always(),
	}
}

func (k *pick) click(place draw.Place) {
	s := k.sheet()
	if place.Line >= len(s.Lines) || place.Slot >= len(s.Slots) {
		return
	}
	index := s.Slots[place.Slot].Column
	if k.question().ByRow {
		index = s.Lines[place.Line].Row
	}
	if index >= 0 {
		k.index = index
		k.answer()
	}
}

func (k *pick) answer() {
	switch {
	case !k.judge(k.question().Judge(k.index)) && k.feedback.Mistake == explain.DeadEnd:
		k.ask(newCall(k.practice, explain.Coach.Calls, explain.Coach.CallHints))
	case k.feedback.Mistake != explain.NoMistake:
		k.missed = true
	case k.first == nil:
		k.ask(newPick(k.practice, &k.index))
	default:
		k.pivot(k.cell(k.index))
	}
}

// A drill asks for one new row of the pivot just chosen.
type drill struct {
	*practice
	explain.Drill
	number, count int
	input         textinput.Model
	wrong         []bool // until the next key
}

func (p *practice) drill(number int) {
	drills := p.story.narrator.Drills(p.story.trace.Event(p.event))
	if number == len(drills) {
		p.arrive(p.event)
		return
	}
	p.ask(&drill{practice: p, Drill: drills[number], number: number, count: len(drills), input: newInput("")})
}

func (d *drill) hints() []string { return d.Hints() }

func (d *drill) typed(msg tea.KeyMsg) {
	before := strings.Fields(d.input.Value())
	d.input, _ = d.input.Update(msg)
	for k, text := range strings.Fields(d.input.Value()) {
		if k < len(d.wrong) && (k >= len(before) || before[k] != text) {
			d.wrong[k] = false
		}
	}
}

func (d *drill) content(width int) content {
	d.input.Width = width - 5
	d.input.SetCursor(d.input.Position())
	return content{
		sheet: d.story.narrator.Sheet(d.Board(strings.Fields(d.input.Value()), d.wrong)),
		title: fmt.Sprintf("Row %d of %d", d.number+1, d.count), titleRole: notation.Strong, prompt: d.Question(), input: "> " + d.input.View(),
	}
}

func (d *drill) keys() []action {
	return []action{
		bind("enter", "enter", "check the row").does(d.check).hint("check").always(),
		bind("esc", "esc", "have the rest worked out").does(func() { d.feedback = explain.Feedback{}; d.arrive(d.event) }).hint("skip the rest"),
	}
}

func (d *drill) check() {
	feedback, wrong, readable := d.Judge(strings.Fields(d.input.Value()))
	if !readable {
		d.app.notice = feedback.Text
	} else if d.wrong = wrong; d.judge(feedback) {
		d.drill(d.number + 1)
	}
}

// summary ends a practice.
type summary struct {
	*practice
	outcome string
}

func (s summary) hints() []string { return nil }

func (s summary) content(width int) content {
	return content{page: s.app.page(explain.Summary(s.outcome, s.mistakes, s.practice.hints), width), prompt: "Press n for a new exercise, or Enter to see your own path explained."}
}

func (s summary) keys() []action {
	a := s.app
	again := func() {
		if next, err := a.practiceAfresh(s.arithmetic); err == nil {
			a.stack[len(a.stack)-1] = next
		} else {
			a.notice = err.Error()
		}
	}
	review := func() {
		s.story.first()
		a.open(a.replayOf(s.story))
	}
	return append([]action{
		bind("n", "n", "a new exercise").does(again).hint("new exercise").always(),
		bind("enter", "enter", "replay your path").does(review).hint("replay"),
	}, s.pane.scrollKeys()...)
}
