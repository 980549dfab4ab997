package explain

import (
	"slices"

	"pivotlab/engine"
	"pivotlab/tui/internal/notation"
)

func (n *Narrator) isDual() bool { return n.Form.Method == engine.Dual }

// choosingDual is choosing for the dual method: the row, and then the column.
func (n *Narrator) choosingDual(t *engine.Tableau, c engine.Choice, rule engine.Rule) []Beat {
	own := ownChoice(c)
	beats := []Beat{n.leaving(t, own.Row, rule)}
	if own.Column != engine.None {
		beats = append(beats, n.dualRatioTest(t, own))
	}
	if c.Overruled != nil {
		beats = append(beats, n.dualFallback(t, c))
	}
	return beats
}

func (n *Narrator) leaving(t *engine.Tableau, row int, rule engine.Rule) Beat {
	x, negative := n.Basic(t, row), t.NegativeRows()
	why := say("%s is the most negative, at %s.", x, n.Number(t.RHS(row)))
	rivals := slices.DeleteFunc(without(negative, row), func(i int) bool { return !t.RHS(i).Equal(t.RHS(row)) })
	switch {
	case len(negative) == 1:
		why = say("Only %s is, at %s.", x, n.Number(t.RHS(row)))
	case rule == engine.Bland:
		why = say("Bland's rule ignores their size and takes the lowest index: of %s, that is %s.", n.basics(t, negative), x)
	case len(rivals) > 0:
		why += say(" It ties with %s, and the topmost row wins.", n.basics(t, rivals))
	}
	text := sentences("The dual method chooses the row first. A basic variable that is negative makes the point infeasible.", why,
		say(either(len(t.DualBlocking(row)) > 0, "So %s leaves the basis, which will bring it up to 0.", "So we try to bring %s up to 0."), x))
	return Beat{Kind: Entering, Title: "leaving variable", Text: text, Board: notation.Focused(t, row, engine.None)}
}

// dualRatioBoard returns t with the ratio test of the cell's row under it.
func (n *Narrator) dualRatioBoard(t *engine.Tableau, c engine.Cell) *notation.Board {
	b := notation.Focused(t, c.Row, c.Column)
	b.Footer = notation.Margin{Title: "ratio", Notes: map[int]notation.Note{}}
	for j, ratio := range t.DualRatios(c.Row) {
		if ratio != nil {
			b.Footer.Notes[j] = notation.Note{Brief: n.Number(*ratio)}
		}
	}
	return b
}

// raisingSign is the sign, as shown, of an entry that makes its row's basic
// variable grow.
func (n *Narrator) raisingSign() string { return either(n.Equations, "positive", "negative") }

func (n *Narrator) dualRatioTest(t *engine.Tableau, c engine.Cell) Beat {
	x, rivals := n.Names[c.Column], without(t.DualBlocking(c.Row), c.Column)
	cost, a := t.Cost(c.Column).Real, t.At(c.Row, c.Column).Abs()
	text := sentences(
		say("Only a variable with a %s %s in this row can raise %s.", n.raisingSign(), n.cellNoun(), n.Basic(t, c.Row)),
		say("For each, divide its %s in %s by that one, without signs. The least is %s ÷ %s = %s, so %s enters: a greater ratio would turn the %[1]s of %[6]s %s.",
			n.entryNoun(), n.objectiveRow(t), n.Number(cost), n.Divisor(a), n.Number(cost.Div(a)), x, n.goodSign(t)),
		when(len(rivals) > 0, say("It ties with %s, and the lowest index wins.", n.columns(rivals))),
		when(cost.IsZero(), say("A ratio of 0 counts; %s will not change.", n.Z)),
	)
	return Beat{Kind: Ratio, Title: "ratio test along the row", Text: text, Board: n.dualRatioBoard(t, c)}
}

func (n *Narrator) dualFallback(t *engine.Tableau, c engine.Choice) Beat {
	b := n.dualRatioBoard(t, c.Cell)
	b.Overruled = c.Overruled
	outcome := "Its row has no column to enter at all."
	if c.Column != engine.None {
		outcome = say("The ratio test along its row picks %s%s.", n.Names[c.Column],
			either(c.Cell == *c.Overruled, ": the same pivot", ", in [brackets]; the overruled pivot is in (parentheses)"))
	}
	text := sentences(
		"Pivots with a ratio of 0 can cycle for ever, but Bland's never do, so his rule chooses again.",
		say("It takes the negative basic variable with the lowest index: %s.", n.Basic(t, c.Row)), outcome,
	)
	return Beat{Kind: Fallback, Title: "Bland fallback", Text: text, Board: b}
}

// dualEnding says what in the final tableau ends the dual method with a verdict.
func (n *Narrator) dualEnding(r engine.Result) []Beat {
	t := r.Final
	if r.Status == engine.Optimal {
		text := say("No basic variable is negative, so the point is feasible at last. %s, as the ratio tests made sure, so %s is optimal.", n.noneImproves(t), n.value(t))
		return []Beat{{Kind: LastTableau, Title: "optimal", Text: sentences(text, n.idleColumns(t)), Board: notation.NewBoard(t)}}
	}
	x := n.Basic(t, r.Witness.Row)
	text := say("The row of %s has no %s %s, so no variable can raise it: %[1]s is at most %[4]s, whatever the others do. It must be ≥ 0, so the problem is infeasible.",
		x, n.raisingSign(), n.cellNoun(), n.Number(t.RHS(r.Witness.Row)))
	last := Beat{Kind: LastTableau, Title: "no entering column", Text: text, Board: notation.Focused(t, r.Witness.Row, engine.None)}
	return append(n.choosingDual(t, r.Witness, r.Rule), last)
}
