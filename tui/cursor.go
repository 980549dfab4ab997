package tui

import (
	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/notation"
)

// A cellCursor moves over the cells of a sheet that it accepts.
type cellCursor struct {
	sheet   *notation.Sheet
	place   draw.Place
	accepts func(notation.Line, notation.Slot) bool
}

// newCursor starts on an accepted cell, in the wanted line and slot if it can.
func newCursor(s *notation.Sheet, wanted draw.Place, accepts func(notation.Line, notation.Slot) bool) *cellCursor {
	c := &cellCursor{sheet: s, accepts: accepts}
	for _, strict := range []bool{true, false} {
		for i := range s.Lines {
			for k := range s.Slots {
				near := (wanted.Line < 0 || wanted.Line == i) && (wanted.Slot < 0 || wanted.Slot == k)
				if (near || !strict) && c.moveTo(draw.Place{Line: i, Slot: k}) {
					return c
				}
			}
		}
	}
	return c
}

func (c *cellCursor) line() notation.Line { return c.sheet.Lines[c.place.Line] }

func (c *cellCursor) slot() notation.Slot { return c.sheet.Slots[c.place.Slot] }

func (c *cellCursor) inside(p draw.Place) bool {
	return p.Line >= 0 && p.Line < len(c.sheet.Lines) && p.Slot >= 0 && p.Slot < len(c.sheet.Slots)
}

func (c *cellCursor) moveTo(p draw.Place) bool {
	ok := c.inside(p) && c.accepts(c.sheet.Lines[p.Line], c.sheet.Slots[p.Slot])
	if ok {
		c.place = p
	}
	return ok
}

// step goes to the next accepted cell in a direction, if there is one.
func (c *cellCursor) step(lines, slots int) {
	for p := c.place; c.inside(p); {
		if p = (draw.Place{Line: p.Line + lines, Slot: p.Slot + slots}); c.moveTo(p) {
			return
		}
	}
}

// keys moves the cursor, and calls back after each move.
func (c *cellCursor) keys(moved func()) []action {
	step := func(lines, slots int) func() {
		return func() { c.step(lines, slots); moved() }
	}
	return []action{
		bind("right l", "arrows", "move the cursor").does(step(0, 1)).hint("move").always(),
		bind("left h", "", "").does(step(0, -1)),
		bind("down j", "", "").does(step(1, 0)),
		bind("up k", "", "").does(step(-1, 0)),
	}
}
