package tui

import (
	"pivotlab/tui/internal/explain"
	"pivotlab/tui/internal/notation"
)

// inspector puts a cursor on the replay's tableau and explains the cell under it.
type inspector struct {
	*replay
	cursor *cellCursor
}

func (r *replay) inspect() {
	c := r.app.content(r.story, r.app.width)
	if c.sheet == nil {
		r.app.notice = "There is no tableau on this beat: step to one first."
		return
	}
	r.chasing = nil
	holdsNumber := func(l notation.Line, slot notation.Slot) bool {
		_, isNumber := c.sheet.Value(l, slot)
		return isNumber
	}
	r.app.open(&inspector{r, newCursor(c.sheet, *c.follow, holdsNumber)})
}

func (in *inspector) keys() []keyGroup {
	leave := func() { in.pane.reset(); in.app.close() }
	pivot := bind("enter", "enter", "pivot on this cell").does(in.pivot)
	if in.objection() == "" {
		pivot = pivot.hint("pivot here")
	}
	return []keyGroup{{"Inspect", append(in.cursor.keys(in.moved),
		pivot.always(),
		bind("pgdown", "PgUp/PgDn", "scroll a long value").does(func() { in.pane.reading++ }),
		bind("pgup", "", "").does(func() { in.pane.reading-- }),
		bind("i esc", "", "").does(leave),
	)}}
}

// moved keeps the view still until the cursor reaches its edge.
func (in *inspector) moved() {
	in.pane.shift(0, 0)
	in.pane.reading = 0
}

func (in *inspector) view(width, height int) []string {
	return in.framed(width, height, func(width, height int) []string {
		s, c := in.story, in.app.content(in.story, width)
		stage := s.beat().Stage
		if stage == explain.Before {
			stage = explain.After // of the event before
		}
		c.title, c.titleRole, c.textKeys = "Inspect", notation.Strong, "PgUp/PgDn"
		c.cursor, c.follow = &in.cursor.place, &in.cursor.place
		c.text = s.narrator.Inspect(s.trace.Event(s.shownEvent()), stage, c.sheet, in.cursor.line(), in.cursor.slot())
		return in.pane.view(c, width, height)
	})
}
