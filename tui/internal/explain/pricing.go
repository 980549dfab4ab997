package explain

import (
	"strings"

	"pivotlab/engine"
	"pivotlab/tui/internal/notation"
)

func unpriced(t *engine.Tableau) *notation.Board {
	b := notation.NewBoard(t.Unpriced())
	b.Unfinished = true
	return b
}

// goalAsWritten says how the objective row is first filled in.
func (n *Narrator) goalAsWritten(t *engine.Tableau) string {
	row, z := Capital(n.objectiveRow(t)), n.Objective(t)
	switch {
	case n.Equations:
		return say("%s is the objective as written.", row)
	case n.Ledger:
		return say("The cj row holds each variable's cost in %s, and cB repeats those of the basic ones.", z)
	case n.Entries == notation.ZjMinusCj:
		return say("%s is the equation for %s with every variable moved to the left, which turns the signs.", row, z)
	}
	return say("%s holds each variable's cost in %s%s.", row, when(n.Maximizes(t), "-"), z)
}

// readingOfObjective answers the two usual doubts: the row's sign and the corner's.
func (n *Narrator) readingOfObjective(t *engine.Tableau) string {
	switch row := Capital(n.objectiveRow(t)); {
	case n.Equations:
		return say("So %s.", n.value(t))
	case n.Ledger:
		return sentences(say("zj is cB times column j, and cj-zj is what a unit of that variable adds to %s.", n.Objective(t)), n.ledgerConstant(t))
	case n.Entries == notation.ZjMinusCj:
		return say("%s holds zj-cj, which is minus what a unit of each variable adds to %s.", row, n.Objective(t))
	}
	return sentences(n.goalAsWritten(t), n.cornerReading(t))
}

func (n *Narrator) cornerReading(t *engine.Tableau) string {
	if n.PlusZ {
		return say("Now %s.", n.value(t))
	}
	return say("The corner, that row's rhs, holds %s%s, so %s.", n.CornerLabel(t), when(!n.LeftOut(t).IsZero(), ": it leaves the constant out"), n.value(t))
}

// ledgerConstant says that zj under the right-hand side holds more than cB gives.
func (n *Narrator) ledgerConstant(t *engine.Tableau) string {
	return when(t.Phase() == 2 && !n.Form.Offset().IsZero(), say("Under rhs, zj also takes in the constant, %s.", n.Number(n.Form.Offset())))
}

// pricing clears the costs of the basic columns.
func (n *Narrator) pricing(t *engine.Tableau) Beat {
	b := Beat{Kind: Pricing, Title: "pricing out", Board: notation.NewBoard(t), Stage: After}
	rows := where(t.Height(), func(i int) bool { return t.Goal(t.Basic(i)).Sign() != 0 })
	switch {
	case n.Ledger:
		b.Text = sentences("For each column, zj adds up cB times its entries: the cost of the basic variables that one unit of it displaces.",
			say("So cj-zj is the net change in %s for each unit, and zj under rhs gives its value.", n.Objective(t)), n.ledgerConstant(t), n.cornerReading(t))
	case len(rows) == 0:
		b.Text = sentences(say("No basic variable stands in %s, so there is nothing to price out.", n.objectiveRow(t)), n.cornerReading(t))
	case n.Equations:
		b.Text = sentences(say("The objective must be written in the nonbasic variables alone, so we substitute the %s for %s.", plural(rows, "equation", "equations"), n.basics(t, rows)),
			say("Each coefficient now gives the full effect of that variable on %s.", n.Objective(t)), n.cornerReading(t))
	default:
		b.Board.Margin, b.Operations = n.pricingMargin(t, rows)
		b.Text = sentences(say("A basic variable must have 0 in %s, so we clear %s there with %s.", n.objectiveRow(t), n.basics(t, rows), plural(rows, "its own row", "multiples of their own rows")),
			say("This is pricing out: each %s now includes the effect on the basic variables.", n.entryNoun()), n.cornerReading(t))
	}
	return b
}

func (n *Narrator) pricingMargin(t *engine.Tableau, rows []int) (notation.Margin, []string) {
	notes, raw, r0 := map[int]notation.Note{}, t.Unpriced(), n.RowLabel(notation.CostRow)
	terms := each(rows, func(i int) string { return n.subtraction(n.Entry(raw, t.Basic(i)), i) })
	operation := say("%s ← %[1]s %s", r0, strings.Join(terms, " "))
	short := len(rows) < mostInTuple
	for k, i := range rows {
		notes[i] = notation.Note{Full: either(short, n.RowLabel(i), terms[k]), Brief: terms[k]}
	}
	notes[notation.CostRow] = notation.Note{Full: either(short, operation, "= new "+r0), Brief: "= new " + r0}
	return notation.Margin{Notes: notes}, []string{operation}
}

// subtraction writes "− 26/5 R1".
func (n *Narrator) subtraction(factor engine.Cost, row int) string {
	term := n.Term(factor.Neg(), n.RowLabel(row))
	if rest, negative := strings.CutPrefix(term, "- "); negative {
		return "− " + rest
	}
	return term
}
