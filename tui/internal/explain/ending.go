package explain

import (
	"slices"

	"pivotlab/engine"
	"pivotlab/tui/internal/notation"
)

// lastTableau says what in the final tableau ends the run.
func (n *Narrator) lastTableau(r engine.Result, previous engine.Kind) []Beat {
	t := r.Final
	b := Beat{Kind: LastTableau, Board: notation.NewBoard(t)}
	if n.isDual() && (r.Status == engine.Optimal || r.Status == engine.Infeasible) {
		return n.dualEnding(r)
	}
	switch r.Status {
	case engine.Optimal:
		b.Title, b.Text = "optimal", n.optimalTableau(t, previous)
	case engine.Infeasible:
		b.Title, b.Text, b.Board = "no feasible point", n.infeasibleTableau(t), n.flagged(t, positiveArtificials(t), "◂ artificial above 0")
	case engine.Unbounded:
		b.Title, b.Text, b.Board = "no leaving row", n.noLeavingRow(t, r.Witness.Column), n.ratioBoard(t, r.Witness.Cell)
		return append(n.choosing(t, r.Witness, r.Rule, nil), b)
	case engine.Cycling:
		b.Title = "a cycle"
		b.Text = say("This is the tableau of pivot %d again: the same variables are basic, and still %s. The rule has made %s without moving, and from here it would go round for ever.",
			r.Repeats, n.value(t), Count(r.Pivots-r.Repeats, "degenerate pivot"))
	case engine.PivotLimit:
		b.Title, b.Text = "pivot limit", say("The limit of %s is reached, and this tableau still calls for another.", Count(r.Pivots, "pivot"))
	}
	return []Beat{b}
}

func (n *Narrator) optimalTableau(t *engine.Tableau, previous engine.Kind) string {
	return sentences(
		say("%s, so no variable can %s by growing: %s is optimal.", n.noneImproves(t), n.improve(t, ""), n.value(t)),
		when(previous == engine.PhaseSwitch, "Phase 1 happened to end on the optimum, so phase 2 has no pivot to make."),
		when(previous == engine.Start, "The start was already the best point, so there is no pivot to make."),
		when(len(t.ArtificialRows()) > 0, say("%s %s still basic, but at 0, so the point is feasible.", n.basics(t, t.ArtificialRows()), plural(t.ArtificialRows(), "is", "are"))),
		n.idleColumns(t),
	)
}

// mirrorsBasic reports whether column j is the other half of a basic free variable.
func (n *Narrator) mirrorsBasic(t *engine.Tableau, j int) bool {
	kind := n.Form.Columns[j].Kind
	return kind == engine.PositivePart && t.RowOf(j+1) != engine.None || kind == engine.NegativePart && t.RowOf(j-1) != engine.None
}

// idleColumns answers whether a zero cost means a second optimum.
func (n *Narrator) idleColumns(t *engine.Tableau) string {
	idle := slices.DeleteFunc(slices.Sorted(slices.Values(t.Nonbasic())), func(j int) bool { return t.Cost(j).Sign() != 0 || n.mirrorsBasic(t, j) })
	if len(idle) == 0 {
		return ""
	}
	for _, j := range idle {
		if rows := t.Blocking(j); len(rows) == 0 || !t.RHS(rows[0]).IsZero() {
			return say("%s is nonbasic with %s 0, and has room to grow: other points are just as good.", n.Names[j], n.entryNoun())
		}
	}
	return say("%s %s nonbasic with %s 0, but a ratio of 0 blocks the way, so that alone does not show a second optimum.",
		n.columns(idle), plural(idle, "is", "are"), n.entryNoun())
}

func positiveArtificials(t *engine.Tableau) []int {
	var rows []int
	for _, i := range t.ArtificialRows() {
		if t.RHS(i).Sign() > 0 {
			rows = append(rows, i)
		}
	}
	return rows
}

func (n *Narrator) infeasibleTableau(t *engine.Tableau) string {
	if t.Phase() == 2 {
		rows := positiveArtificials(t)
		return sentences(
			say("No %s in %s has a %s M part, so the artificials cannot be made smaller, yet %s %s still above 0.", n.entryNoun(), n.objectiveRow(t), n.goodSign(t), n.basics(t, rows), plural(rows, "is", "are")),
			"A point that met every constraint would escape the charge of M and be better than this, so there is no such point.",
		)
	}
	return sentences(
		say("%s, so %s is as low as it can go, but it is %s, not 0.", n.noneImproves(t), n.W, n.Number(t.Shortfall())),
		say("A point that met every constraint would need no artificials and give %s = 0, so there is no such point, and no phase 2.", n.W),
	)
}

func (n *Narrator) noLeavingRow(t *engine.Tableau, j int) string {
	return sentences(
		say("How far can %s grow? It has no %s %s in any row, so no basic variable falls as it grows and nothing has to leave.", n.Names[j], n.limitingSign(), n.cellNoun()),
		say("It can grow for ever, and each unit %s by %s: the problem is unbounded.", n.improve(t, "s"), n.rate(t, j)),
	)
}

// setAside explains the trap of the Big-M method.
func (n *Narrator) setAside(e engine.Event) Chapter {
	t, x := e.Before, n.Names[e.Column]
	text := sentences(
		say("No row limits %s, but that does not prove the problem unbounded: with %s above 0, this point is not feasible, and there may be none that is.", x, n.basics(t, positiveArtificials(t))),
		say("So we set %s aside, and heed only the M parts until every artificial is 0.", x),
	)
	last := Beat{Kind: LastTableau, Title: "no leaving row, no verdict", Text: text, Board: n.ratioBoard(t, e.Cell)}
	return Chapter{"Setting " + x + " aside", append(n.choosing(t, e.Choice, e.Rule, e.Anchor), last)}
}
