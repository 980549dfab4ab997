package tui

import (
	"fmt"
	"strings"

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
