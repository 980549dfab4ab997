package explain

import (
	"strings"

	"pivotlab/engine"
	"pivotlab/rational"
	"pivotlab/tui/internal/notation"
)

// Inspect gives a cell's exact value and the arithmetic that made it. The sheet
// shows the event at the given stage, which is not Before.
func (n *Narrator) Inspect(e engine.Event, stage Stage, sheet *notation.Sheet, l notation.Line, slot notation.Slot) string {
	value, isNumber := sheet.Value(l, slot)
	if !isNumber {
		return "This cell holds no number."
	}
	exact, style := *n, *n.Notation
	style.Numbers, exact.Notation = notation.Numbers{}, &style
	i := inspection{&exact, e, stage, l, slot}
	shown := exact.Cost(value)
	if value.M.IsZero() && !value.Real.IsInt() {
		size := either(len(shown) > 12, notation.Approximate(value.Real), notation.Numbers{Decimals: new(4)}.Number(value.Real))
		shown += " (" + size + ")"
	}
	return say("%s: exactly %s.\n%s", i.where(sheet), shown, i.origin(value))
}

// An inspection is the question of where one cell came from.
type inspection struct {
	*Narrator
	event engine.Event
	stage Stage
	line  notation.Line
	slot  notation.Slot
}

func (i inspection) where(sheet *notation.Sheet) string {
	row := strings.TrimSuffix(sheet.LineLabel(i.line), " =")
	return say("Row %s, column %s", row, sheet.SlotLabel(i.slot))
}

// in returns what the same slot shows in a row of another tableau.
func (i inspection) in(t *engine.Tableau, row int) engine.Cost { return i.shown(t, row, i.slot) }

// shown returns a number of a tableau with the sign that this style gives it.
func (n *Narrator) shown(t *engine.Tableau, row int, slot notation.Slot) engine.Cost {
	switch {
	case row == notation.CostRow && slot.Kind == notation.RHSSlot:
		return n.Corner(t)
	case row == notation.CostRow:
		return n.Entry(t, slot.Column)
	case slot.Kind == notation.RHSSlot:
		return notation.Real(t.RHS(row))
	case n.Equations:
		return notation.Real(t.At(row, slot.Column).Neg())
	}
	return notation.Real(t.At(row, slot.Column))
}

func (i inspection) origin(value engine.Cost) string {
	e := i.event
	pivoted := e.Kind == engine.Pivot || e.Kind == engine.DriveOut
	switch {
	case i.stage == Restored:
		return "The last pivot, a few beats back, shows the arithmetic."
	case i.slot.Kind == notation.ZSlot:
		return "The objective stands in its own row only, and no pivot changes that."
	case i.slot.Kind == notation.CBSlot || i.line.Kind == notation.CjLine:
		return "It is the variable's coefficient in the objective, as written."
	case i.Ledger && i.line.Kind != notation.ConstraintLine:
		return i.fromLedger(value)
	case pivoted:
		return i.fromPivot(value)
	case i.line.Kind == notation.ObjectiveLine && (e.Kind == engine.Start || e.Kind == engine.PhaseSwitch):
		return i.fromPricing(value)
	case e.Kind == engine.Start:
		return say("It comes straight from %s in standard form.", i.FormRowName(i.line.Row))
	}
	return "The last step left this cell as it was."
}

// operator is how a multiple of a row is applied: subtracted in a tableau, and
// added in a dictionary, where it is substituted.
func (i inspection) operator() string { return either(i.Equations, "+", "−") }

func (i inspection) fromPivot(value engine.Cost) string {
	e, row := i.event, i.line.Row
	old, a := i.in(e.Before, row), e.Before.At(e.Row, e.Column)
	if row == e.Row {
		if i.Equations && i.slot.Column == e.Column {
			return "This variable is now on the left of its equation."
		}
		return say("The pivot row was divided by the pivot: %s ÷ %s = %s.", i.Cost(old), i.Divisor(a), i.Cost(value))
	}
	factor := i.shown(e.Before, row, notation.Slot{Kind: notation.VariableSlot, Column: e.Column})
	switch {
	case i.stage == Scaled:
		return "Only the pivot row has changed so far."
	case factor.Sign() == 0:
		return say("This row had 0 under %s, so the pivot left it as it was.", i.Names[e.Column])
	case i.Equations && i.line.Kind == notation.ConstraintLine && e.After.Basic(row) == i.slot.Column:
		return "This variable is on the left of its equation."
	}
	return say("Old value %s (this row's old %s %s) × (the new pivot row here):\n%s %[1]s %[5]s × %s = %s.",
		i.operator(), i.Names[e.Column], i.cellNoun(), i.Cost(old), i.Factor(factor), i.Factor(i.in(e.After, e.Row)), i.Cost(value))
}

// products writes each non-zero weight(row) × this column's entry in that row.
func (i inspection) products(t *engine.Tableau, weight func(row int) engine.Cost) []string {
	rows := where(t.Height(), func(row int) bool { return weight(row).Sign() != 0 && i.in(t, row).Sign() != 0 })
	const most = 8
	products := each(rows[:min(len(rows), most)], func(row int) string { return i.Factor(weight(row)) + " × " + i.Factor(i.in(t, row)) })
	if len(rows) > most {
		products = append(products, "…")
	}
	return products
}

func (i inspection) fromPricing(value engine.Cost) string {
	t, raw := i.event.After, i.event.After.Unpriced()
	products := i.products(t, func(row int) engine.Cost { return i.Entry(raw, t.Basic(row)) })
	if i.stage == Unpriced || len(products) == 0 {
		return "It comes straight from the objective."
	}
	operator := " " + i.operator() + " "
	return say("It was priced out, with each basic variable's %s times its row here:\n%s = %s.",
		i.entryNoun(), i.Cost(i.in(raw, notation.CostRow))+operator+strings.Join(products, operator), i.Cost(value))
}

func (i inspection) fromLedger(value engine.Cost) string {
	t := i.event.After
	if i.line.Kind == notation.ObjectiveLine {
		return say("cj − zj = %s − %s = %s.", i.Cost(i.Cj(t, i.slot.Column)), i.Factor(i.Zj(t, i.slot.Column)), i.Cost(value))
	}
	products := i.products(t, func(row int) engine.Cost { return i.Cj(t, t.Basic(row)) })
	var constant rational.Number
	if i.slot.Kind == notation.RHSSlot && t.Phase() == 2 {
		constant = i.Form.Offset()
	}
	if len(products) == 0 {
		return "It adds up cB times this column, and in every row one of the two is 0." + when(!constant.IsZero(), " What is left is the objective's constant.")
	}
	if !constant.IsZero() {
		products = append(products, i.Factor(notation.Real(constant)))
	}
	return say("It adds up cB times this column%s: %s = %s.", when(!constant.IsZero(), ", and the objective's constant"), strings.Join(products, " + "), i.Cost(value))
}
