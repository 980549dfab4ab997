package draw

import (
	"strings"

	"pivotlab/tui/internal/notation"
)

// A Place is a cell of a sheet, by the positions of its line and slot.
type Place struct {
	Line, Slot int
}

// A Window is the part of a sheet that there is room for. Labels, the objective
// row and the right-hand side stay in view; rows and whole columns scroll.
type Window struct {
	Width, Height int   // 0 for no limit
	Scroll        Place // how many rows and columns are passed over
	Follow        *Place
	Cursor        *Place
	Measure       Measure
}

// A Measure holds the room that a series of sheets needs, so that nothing jumps
// from one to the next.
type Measure struct {
	slots []int
}

// Fit widens m to hold a sheet.
func (p Pen) Fit(m *Measure, s *notation.Sheet) {
	for k, slot := range s.Slots {
		if k == len(m.slots) {
			m.slots = append(m.slots, 0)
		}
		m.slots[k] = max(m.slots[k], widthOf(s, slot, p.cells(s, s.Lines, slot)))
	}
}

// A column is a slot with its visible cells formatted.
type column struct {
	notation.Slot
	place int
	cells []notation.Cell
	width int
}

func (p Pen) cells(s *notation.Sheet, lines []notation.Line, slot notation.Slot) []notation.Cell {
	cells := make([]notation.Cell, len(lines))
	for i, l := range lines {
		cells[i] = s.Cell(l, slot)
		cells[i].Text = p.Text(cells[i].Text)
		if p.Sparing && l.Kind == notation.HeaderLine && slot.Kind == notation.LabelSlot {
			cells[i].Text = ""
		}
	}
	return cells
}

// widthOf gives a cost such as "3 - 2M" one more space, to part it from the last.
func widthOf(s *notation.Sheet, slot notation.Slot, cells []notation.Cell) (width int) {
	for _, c := range cells {
		width = max(width, Width(c.Text))
		if slot.Kind == notation.VariableSlot && !s.Equations() && strings.Contains(c.Text, " ") {
			width = max(width, Width(c.Text)+1)
		}
	}
	return width
}

func (p Pen) margin(s *notation.Sheet, lines []notation.Line, brief bool) []string {
	notes := make([]string, len(lines))
	for i, l := range lines {
		if note := s.Beside(l); brief {
			notes[i] = p.Text(note.Brief)
		} else {
			notes[i] = p.Text(note.Full)
		}
	}
	return notes
}
