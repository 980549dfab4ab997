package tui

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/tui/internal/explain"
	"pivotlab/tui/internal/notation"
)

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
