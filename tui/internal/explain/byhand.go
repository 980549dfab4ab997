package explain

import (
	"slices"

	"pivotlab/engine"
)

// byHand explains a pivot that the learner chose, before its arithmetic.
func (n *Narrator) byHand(e engine.Event) Beat {
	t, x := e.Before, n.Names[e.Column]
	step := t.RHS(e.Row).Div(t.At(e.Row, e.Column))
	b := Beat{Kind: Ratio, Title: "a pivot by hand", Board: n.ratioBoard(t, e.Cell)}
	if n.isDual() && len(t.NegativeRows()) > 0 {
		b.Board = n.dualRatioBoard(t, e.Cell)
	}
	b.Text = sentences(
		say("%s enters and %s leaves. To bring %[2]s to 0, %[1]s must become %[3]s ÷ %s = %s.",
			x, n.Names[e.Leaving], n.Number(t.RHS(e.Row)), n.Divisor(t.At(e.Row, e.Column)), n.Number(step)),
		n.effect(t, e.Column),
		when(len(t.NegativeRows()) == 0, n.againstRatioTest(t, e.Cell)),
	)
	return b
}

// effect says what a unit of column j does to the objective.
func (n *Narrator) effect(t *engine.Tableau, j int) string {
	if t.Cost(j).Sign() == 0 {
		return say("Its %s is 0, so %s will not change.", n.entryNoun(), n.Objective(t))
	}
	verb := either(t.Cost(j).Sign() < 0 == n.Maximizes(t), "raises", "lowers")
	return say("Each unit of it %s %s by %s%s.", verb, n.Objective(t), n.rate(t, j), when(t.Cost(j).Sign() > 0 && len(t.NegativeRows()) == 0, ", which is the wrong way"))
}

func (n *Narrator) againstRatioTest(t *engine.Tableau, c engine.Cell) string {
	switch blocking := t.Blocking(c.Column); {
	case slices.Contains(blocking, c.Row):
		return "The ratio test allows this row."
	case t.Sign(c.Row, c.Column) < 0:
		return say("The ratio test passes over a %s %s.", n.raisingSign(), n.cellNoun())
	default:
		return say("The ratio test would stop sooner, at %s.", n.basics(t, blocking))
	}
}

// damage says what is wrong with the tableau after a pivot by hand, if anything.
func (n *Narrator) damage(e engine.Event) string {
	t := e.After
	negative := each(t.NegativeRows(), func(i int) string { return n.Basic(t, i) + " = " + n.Number(t.RHS(i)) })
	switch {
	case n.isDual() && !t.CanResume():
		return say("%s now %s a %s %s, so the dual method cannot go on.", n.columns(t.Improving()), plural(t.Improving(), "has", "have"), n.goodSign(t), n.entryNoun())
	case !t.CanResume():
		return say("But %s, marked !, and no variable may be negative: the tableau is infeasible.", list(negative))
	case !e.Before.CanResume():
		return either(n.isDual(), "The dual method can go on again.", "The tableau is feasible again.")
	case !n.isDual() && t.Corner().Cmp(e.Before.Corner()) < 0:
		return "The tableau is still feasible, but that is the wrong way."
	}
	return ""
}
