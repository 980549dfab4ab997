package notation

import (
	"cmp"
	"slices"

	"pivotlab/engine"
)

// A Sheet is a board laid out in a style. It formats a cell only when asked.
type Sheet struct {
	*Board
	n     *Notation
	Lines []Line
	Slots []Slot
}

// A Line is a row of a sheet.
type Line struct {
	Kind      LineKind
	Row       int // the tableau's row, CostRow, or None
	RuleAbove bool
}

// LineKind says what a line holds.
type LineKind int

// The kinds of line.
const (
	HeaderLine LineKind = iota
	ConstraintLine
	ObjectiveLine
	CjLine
	ZjLine
	FooterLine
)

// A Slot is a column of a sheet.
type Slot struct {
	Kind       SlotKind
	Column     int // the tableau's column, or None
	RuleBefore bool
}

// SlotKind says what a slot holds.
type SlotKind int

// The kinds of slot.
const (
	LabelSlot SlotKind = iota
	VariableSlot
	RHSSlot
	ZSlot
	CBSlot
)

// Sheet lays a board out.
func (n *Notation) Sheet(b *Board) *Sheet {
	s := &Sheet{Board: b, n: n}
	s.Lines, s.Slots = s.lines(), s.slots()
	return s
}

// Equations reports whether the sheet is a dictionary, whose cells are terms.
func (s *Sheet) Equations() bool { return s.n.Equations }

func (s *Sheet) lines() []Line {
	line := func(kind LineKind) Line { return Line{Kind: kind, Row: engine.None} }
	var head, constraints, foot []Line
	objective := []Line{{Kind: ObjectiveLine, Row: CostRow}}
	if s.n.Ledger {
		head = append(head, line(CjLine))
		objective = slices.Insert(objective, 0, line(ZjLine))
	}
	if !s.n.Equations {
		head = append(head, line(HeaderLine))
	}
	for i := range s.Tableau.Height() {
		constraints = append(constraints, Line{Kind: ConstraintLine, Row: i})
	}
	if s.Footer.Notes != nil {
		foot = append(foot, line(FooterLine))
	}
	blocks := [][]Line{head, constraints, objective}
	if s.n.ObjectiveFirst {
		blocks = [][]Line{head, objective, constraints}
	}
	var lines []Line
	for _, block := range blocks {
		for k, l := range block {
			l.RuleAbove = k == 0 && len(lines) > 0
			lines = append(lines, l)
		}
	}
	return append(lines, foot...)
}

func (s *Sheet) slots() []Slot {
	slot := func(kind SlotKind) Slot { return Slot{Kind: kind, Column: engine.None} }
	slots, variables, rhs := []Slot{slot(LabelSlot)}, s.variableSlots(), slot(RHSSlot)
	if s.n.Ledger {
		slots = slices.Insert(slots, 0, slot(CBSlot))
	}
	if s.n.ZColumn {
		slots = append(slots, slot(ZSlot))
	}
	if !s.n.RHSFirst {
		rhs.RuleBefore = true
		return append(append(slots, variables...), rhs)
	}
	if len(variables) > 0 {
		variables[0].RuleBefore = !s.n.Equations
	}
	return append(append(slots, rhs), variables...)
}

func (s *Sheet) variableSlots() []Slot {
	var slots []Slot
	add := func(j int, rule bool) { slots = append(slots, Slot{VariableSlot, j, rule}) }
	if t := cmp.Or(s.Arranged, s.Tableau); s.n.Grouped {
		for i := range t.Height() {
			add(t.Basic(i), false)
		}
		for k, j := range t.Nonbasic() {
			add(j, k == 0 && t.Height() > 0)
		}
		return slots
	}
	for j := range s.Tableau.Width() {
		if !s.n.Equations || s.standsOnTheRight(j) || slices.Contains(s.Extra, j) {
			add(j, false)
		}
	}
	return slots
}

// standsOnTheRight reports whether a dictionary has column j after an equals
// sign. A basic one is there only until it has been substituted for.
func (s *Sheet) standsOnTheRight(j int) bool {
	t := s.Tableau
	own := t.RowOf(j)
	if own == engine.None || !s.Unfinished {
		return own == engine.None
	}
	for i := range t.Height() {
		if i != own && t.Sign(i, j) != 0 {
			return true
		}
	}
	return t.Cost(j).Sign() != 0
}

// AlignOf returns how the cells of a slot are set.
func (s *Sheet) AlignOf(slot Slot) Align {
	if s.n.Equations && slot.Kind == VariableSlot {
		return Term
	}
	return Right
}

// Beside returns the margin's note for a line; the header has the title.
func (s *Sheet) Beside(l Line) Note {
	if l.Kind == HeaderLine {
		return Note{Full: s.Margin.Title, Brief: s.Margin.Title}
	}
	return s.Margin.Notes[l.Row]
}

// HasMargin reports whether anything stands beside the rows.
func (s *Sheet) HasMargin() bool { return len(s.Margin.Notes) > 0 }
