package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/engine"
	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/explain"
	"pivotlab/tui/internal/notation"
)

// objection says why the cell under the cursor cannot be a pivot, if it cannot.
func (in *inspector) objection() string {
	line, slot, t := in.cursor.line(), in.cursor.slot(), in.cursor.sheet.Tableau
	switch stage := in.story.beat().Stage; {
	case stage == explain.Scaled || stage == explain.Restored:
		return "This is not a tableau to pivot from. Step to the one before or after it."
	case line.Kind != notation.ConstraintLine || slot.Kind != notation.VariableSlot:
		return "A pivot is in a constraint's row and a variable's column."
	case t.Sign(line.Row, slot.Column) == 0:
		return "A row cannot be divided by 0, so this cell cannot be a pivot."
	case t.RowOf(slot.Column) != engine.None:
		return "This variable is basic already: a pivot here would change nothing."
	}
	return ""
}

// pivot makes the learner's pivot, wise or not, and shows what comes of it.
func (in *inspector) pivot() {
	if in.app.notice = in.objection(); in.app.notice != "" {
		return
	}
	in.app.close()
	event := in.story.shownEvent()
	trace, err := in.story.trace.Pivot(event, engine.Cell{Row: in.cursor.line().Row, Column: in.cursor.slot().Column})
	in.branch(event, trace, err)
	in.story.at.beat = max(in.story.indexOf(explain.Eliminate), 0)
}

// clicked returns the cell of a pane's tableau that a message is a click on. The
// pane starts at the given line of the window.
func (p *pane) clicked(msg tea.Msg, top int) (draw.Place, bool) {
	mouse, ok := msg.(tea.MouseMsg)
	if !ok || mouse.Action != tea.MouseActionPress {
		return draw.Place{}, false
	}
	switch mouse.Button {
	case tea.MouseButtonWheelDown:
		p.down()
	case tea.MouseButtonWheelUp:
		p.up()
	case tea.MouseButtonLeft:
		return p.picture.At(mouse.X, mouse.Y-top)
	}
	return draw.Place{}, false
}

// listen opens the cursor on a cell that is clicked.
func (r *replay) listen(msg tea.Msg) {
	if place, ok := r.pane.clicked(msg, headerHeight); ok {
		r.inspect()
		if in, opened := r.app.top().(*inspector); opened {
			in.cursor.moveTo(place)
			in.moved()
		}
	}
}

// listen moves the cursor to a click, and pivots on a second one.
func (in *inspector) listen(msg tea.Msg) {
	switch place, ok := in.pane.clicked(msg, headerHeight); {
	case ok && place == in.cursor.place:
		in.pivot()
	case ok:
		in.cursor.moveTo(place)
		in.moved()
	}
}

func (r *replay) toOriginalPath() {
	r.show(r.history[0])
	r.history = nil
}

// branch turns to a trace that shares the story's events up to the given one,
// and shows what comes next. Undo comes back.
func (r *replay) branch(shared int, trace *engine.Trace, err error) {
	if err != nil {
		r.app.notice = explain.Capital(err.Error()) + "."
		return
	}
	trace.Extend() // so that the narrator sees where the path turns
	s := storyOf(r.story.lesson, r.story.settings, trace, r.story.narrator.Following(trace.Steps()))
	s.at.chapter = min(shared+1, s.lastChapter())
	r.history = append(r.history, r.story)
	r.show(s)
}

func (r *replay) resume(event int, rule engine.Rule) {
	trace, err := r.story.trace.Resume(event, rule)
	r.branch(event, trace, err)
}

func (r *replay) undo() {
	last := len(r.history) - 1
	r.show(r.history[last])
	r.history = r.history[:last]
}
