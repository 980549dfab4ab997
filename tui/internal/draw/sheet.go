package draw

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/engine"
	"pivotlab/tui/internal/notation"
)

// A Picture is a sheet as drawn.
type Picture struct {
	Lines  []string
	Scroll Place // where the window came to rest
	Below  bool  // more rows follow those in view

	lineAt  map[int]int // from a line of text to the sheet's line
	columns []column
	ends    []int // of each column, in cells
}

// At returns the place that is drawn at x and y.
func (p Picture) At(x, y int) (Place, bool) {
	line, ok := p.lineAt[y]
	k, _ := slices.BinarySearch(p.ends, x)
	if !ok || k == len(p.ends) {
		return Place{}, false
	}
	return Place{line, p.columns[k].place}, true
}

// PlaceOf returns where a sheet has a tableau's cell; −1 for a part that it lacks.
func PlaceOf(s *notation.Sheet, cell engine.Cell) *Place {
	return &Place{
		Line: slices.IndexFunc(s.Lines, func(l notation.Line) bool { return l.Kind == notation.ConstraintLine && l.Row == cell.Row }),
		Slot: slices.IndexFunc(s.Slots, func(c notation.Slot) bool { return c.Kind == notation.VariableSlot && c.Column == cell.Column }),
	}
}

// Sheet draws what fits of a sheet.
func (p Pen) Sheet(s *notation.Sheet, w Window) Picture {
	l := &layout{Pen: p, Window: w, sheet: s, formatted: map[int]column{}}
	l.chooseLines()
	l.chooseColumns()
	picture := Picture{Scroll: l.Scroll, Below: l.Scroll.Line+l.shown.Line < l.total.Line, lineAt: map[int]int{}, columns: l.columns, ends: l.ends()}
	picture.Lines = []string{l.pointer(picture.ends)}
	for i, line := range l.lines {
		if line.RuleAbove {
			picture.Lines = append(picture.Lines, l.rule())
		}
		place := slices.IndexFunc(s.Lines, func(other notation.Line) bool { return other.Kind == line.Kind && other.Row == line.Row })
		picture.lineAt[len(picture.Lines)] = place
		picture.Lines = append(picture.Lines, l.row(i, place))
	}
	picture.Lines = append(picture.Lines, l.below...)
	if l.shown != l.total {
		picture.Lines = append(picture.Lines, l.In(notation.Faint, l.hidden()))
	}
	return picture
}

func (l *layout) ends() []int {
	var ends []int
	x := 0
	for _, c := range l.columns {
		x += l.room(c.place)
		ends = append(ends, x)
	}
	return ends
}

// pointer is the line that marks the entering column.
func (l *layout) pointer(ends []int) string {
	for k, c := range l.columns {
		if c.Kind == notation.VariableSlot && c.Column == l.sheet.Focus.Column {
			return Spaces(ends[k]-1) + l.In(notation.Entering, "▾")
		}
	}
	return ""
}

func (l *layout) rule() string {
	var b strings.Builder
	for _, c := range l.columns {
		if c.RuleBefore {
			b.WriteString("─┼")
		}
		b.WriteString(strings.Repeat("─", l.gap+c.width))
	}
	return " " + l.In(notation.Faint, strings.TrimPrefix(b.String(), "─"))
}

// row draws a line. A cell's marks go in the spaces on either side of it, so
// marking a cell moves nothing.
func (l *layout) row(i, place int) string {
	var b strings.Builder
	if line := l.lines[i]; line.Kind == notation.ConstraintLine && line.Row == l.sheet.Focus.Row {
		b.WriteString(l.In(notation.Leaving, "▸"))
	} else {
		b.WriteString(" ")
	}
	overhang := 1
	for _, c := range l.columns {
		if c.RuleBefore {
			b.WriteString(Spaces(1-overhang) + l.In(notation.Faint, "│"))
			overhang = 0
		}
		cell := c.cells[i]
		if l.Cursor != nil && *l.Cursor == (Place{place, c.place}) {
			cell.Role = notation.Cursor
		}
		if l.sheet.AlignOf(c.Slot) == notation.Term {
			cell.Text = strings.TrimLeft(Pad(cell.Text, c.width, notation.Term), " ")
		}
		before, after := cell.Role.Marks()
		space := l.gap + c.width - Width(cell.Text) - overhang
		if space < len(before) {
			before = ""
		}
		b.WriteString(Spaces(space-len(before)) + l.In(cell.Role, before+cell.Text+after))
		overhang = len(after)
	}
	b.WriteString(Spaces(marginGap-overhang) + l.In(l.noteRole(l.lines[i]), l.notes[i]))
	return strings.TrimRight(b.String(), " ")
}

func (l *layout) noteRole(line notation.Line) notation.Role {
	switch {
	case line.Kind == notation.HeaderLine:
		return notation.Faint
	case l.sheet.Beside(line).Wins:
		return notation.Leaving
	}
	return notation.Plain
}

// hidden says which part of the tableau is in view.
func (l *layout) hidden() string {
	var parts []string
	if l.shown.Line < l.total.Line {
		parts = append(parts, fmt.Sprintf("rows %d-%d of %d (↑/↓)", l.Scroll.Line+1, l.Scroll.Line+l.shown.Line, l.total.Line))
	}
	if l.shown.Slot < l.total.Slot {
		parts = append(parts, fmt.Sprintf("columns %d-%d of %d (</>)", l.Scroll.Slot+1, l.Scroll.Slot+l.shown.Slot, l.total.Slot))
	}
	return " " + strings.Join(parts, " · ")
}
