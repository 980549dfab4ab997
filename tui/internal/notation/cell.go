package notation

import (
	"slices"

	"pivotlab/engine"
	"pivotlab/rational"
)

// A Cell is the text at one place of a sheet, and the part it plays.
type Cell struct {
	Text string
	Role Role
}

// Role is the part that a piece of text plays, for a renderer to dress.
type Role int

// The roles. The marks of Pivot, Overruled and Wrong do not depend on colour.
const (
	Plain Role = iota
	Faint
	Strong
	Entering
	Leaving
	Pivot
	Overruled
	Wrong
	Good
	Cursor
	Blank  // to be filled in
	Region // of a plot
	Level  // the objective in a plot
)

// Marks returns what stands before and after a cell in this role.
func (r Role) Marks() (before, after string) {
	switch r {
	case Pivot:
		return "[", "]"
	case Overruled:
		return "(", ")"
	case Cursor:
		return "<", ">"
	case Wrong:
		return "", "!"
	}
	return "", ""
}

// Cell returns the cell where a line and a slot meet.
func (s *Sheet) Cell(l Line, slot Slot) Cell {
	value, isNumber := s.Value(l, slot)
	if s.Blank && s.isWorkedOut(l, slot, isNumber) {
		return Cell{"_____", Blank}
	}
	if !isNumber {
		return s.label(l, slot)
	}
	text := s.n.Cost(value)
	if s.n.Equations && slot.Kind == VariableSlot {
		text = s.n.Term(value, s.n.Names[slot.Column])
	}
	return Cell{text, s.role(l, slot, value)}
}

func (s *Sheet) isWorkedOut(l Line, slot Slot, isNumber bool) bool {
	if l.Kind == HeaderLine {
		return s.n.Grouped && slot.Kind == VariableSlot
	}
	return isNumber && l.Kind != CjLine || l.Kind == ConstraintLine
}

// Value returns the exact number that a cell shows, if it shows one.
func (s *Sheet) Value(l Line, slot Slot) (value engine.Cost, isNumber bool) {
	if s.n.Ledger && s.Unfinished && (l.Kind == ZjLine || l.Kind == ObjectiveLine) {
		return engine.Cost{}, false // they are worked out afresh from cB afterwards
	}
	switch l.Kind {
	case ConstraintLine:
		return s.inConstraint(l.Row, slot)
	case ObjectiveLine:
		return s.inObjective(slot)
	}
	switch t := s.Tableau; {
	case l.Kind == CjLine && slot.Kind == VariableSlot:
		return s.n.Cj(t, slot.Column), true
	case l.Kind == ZjLine && slot.Kind == VariableSlot:
		return s.n.Zj(t, slot.Column), true
	case l.Kind == ZjLine && slot.Kind == RHSSlot:
		return s.n.Corner(t), true
	}
	return engine.Cost{}, false
}

func (s *Sheet) inConstraint(i int, slot Slot) (engine.Cost, bool) {
	t := s.Tableau
	if slices.Contains(s.Done, i) {
		t = s.Next
	}
	switch slot.Kind {
	case VariableSlot:
		if s.n.Equations && t.Basic(i) == slot.Column {
			return engine.Cost{}, true
		}
		return negatedIf(s.n.Equations, Real(t.At(i, slot.Column))), true
	case RHSSlot:
		return Real(t.RHS(i)), true
	case CBSlot:
		return s.n.Cj(t, t.Basic(i)), true
	}
	return engine.Cost{}, slot.Kind == ZSlot
}

func (s *Sheet) inObjective(slot Slot) (engine.Cost, bool) {
	switch slot.Kind {
	case VariableSlot:
		return s.n.Entry(s.Tableau, slot.Column), true
	case RHSSlot:
		return s.n.Corner(s.Tableau), !s.n.Ledger
	}
	return Real(rational.Int(1)), slot.Kind == ZSlot
}

func (s *Sheet) role(l Line, slot Slot, value engine.Cost) Role {
	here := engine.Cell{Row: l.Row, Column: slot.Column}
	inRow := l.Kind == ConstraintLine && l.Row == s.Focus.Row
	inColumn := slot.Kind == VariableSlot && slot.Column == s.Focus.Column
	switch {
	case inRow && inColumn && (value.Sign() != 0 || !s.n.Equations):
		return Pivot
	case s.Overruled != nil && here == *s.Overruled:
		return Overruled
	case l.Kind == ConstraintLine && slot.Kind == RHSSlot && value.Sign() < 0:
		return Wrong
	case inColumn:
		return Entering
	case inRow:
		return Leaving
	case value.Sign() == 0:
		return Faint
	}
	return Plain
}

func (s *Sheet) label(l Line, slot Slot) Cell {
	cell := Cell{s.SlotLabel(slot), Strong}
	switch {
	case slot.Kind == LabelSlot && l.Kind == ConstraintLine && l.Row == s.Focus.Row:
		return Cell{s.LineLabel(l), Leaving}
	case slot.Kind == LabelSlot && (l.Kind == HeaderLine || l.Kind == FooterLine):
		return Cell{s.LineLabel(l), Faint}
	case slot.Kind == LabelSlot:
		return Cell{s.LineLabel(l), Strong}
	case l.Kind == FooterLine && (slot.Kind == VariableSlot || slot.Kind == RHSSlot):
		cell = Cell{s.Footer.Notes[slot.Column].Brief, Plain}
	case l.Kind != HeaderLine:
		return Cell{}
	}
	switch {
	case l.Kind == FooterLine && s.Footer.Notes[slot.Column].Wrong:
		cell.Role = Wrong
	case slot.Kind == VariableSlot && slot.Column == s.Focus.Column:
		cell.Role = Entering
	}
	return cell
}

// LineLabel names a line.
func (s *Sheet) LineLabel(l Line) string {
	switch l.Kind {
	case HeaderLine:
		return "basis"
	case CjLine:
		return "cj"
	case ZjLine:
		return "zj"
	case FooterLine:
		return s.Footer.Title
	}
	label := s.n.CornerLabel(s.Tableau)
	switch {
	case l.Kind == ConstraintLine:
		label = s.n.Basic(s.Tableau, l.Row)
	case s.n.Ledger:
		label = "cj-zj"
	}
	if s.n.Equations {
		label += " ="
	}
	return label
}

// SlotLabel names a slot.
func (s *Sheet) SlotLabel(slot Slot) string {
	switch slot.Kind {
	case VariableSlot:
		return s.n.Names[slot.Column]
	case ZSlot:
		return s.n.Objective(s.Tableau)
	case CBSlot:
		return "cB"
	}
	return "rhs"
}
