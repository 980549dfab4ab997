package explain

import (
	"slices"

	"pivotlab/engine"
	"pivotlab/tui/internal/notation"
)

// choosing explains how a rule came to its choice: the entering column, the
// ratio test, and Bland's fallback if it took over.
func (n *Narrator) choosing(t *engine.Tableau, c engine.Choice, rule engine.Rule, anchor []int) []Beat {
	own := ownChoice(c)
	beats := []Beat{n.entering(t, own.Column, rule)}
	if own.Row != engine.None {
		beats = append(beats, n.ratioTest(t, own, rule, anchor))
	}
	if c.Overruled != nil {
		beats = append(beats, n.fallback(t, c))
	}
	return beats
}

// ownChoice returns the cell that the rule chose, before any fallback.
func ownChoice(c engine.Choice) engine.Cell {
	if c.Overruled != nil {
		return *c.Overruled
	}
	return c.Cell
}

func (n *Narrator) entering(t *engine.Tableau, j int, rule engine.Rule) Beat {
	x := n.Names[j]
	text := sentences(
		say("A %s %s in %s marks a variable that would %s by growing from 0.", n.goodSign(t), n.entryNoun(), n.objectiveRow(t), n.improve(t, "")),
		either(t.OnlyMDecides(), "For now only the M parts count.", when(!t.Cost(j).M.IsZero(), "M is larger than any number, so the M parts are compared first.")),
		n.whyEnters(t, j, rule),
		say(either(len(t.Blocking(j)) > 0, "So %s enters the basis.", "So we try to bring %s into the basis."), x),
		when(t.Phase() == 1 && t.Shortfall().IsZero(), say("(%s is 0 already, but phase 1 goes on while there is such a %s.)", n.W, n.entryNoun())),
	)
	return Beat{Kind: Entering, Title: "entering variable", Text: text, Board: notation.Focused(t, engine.None, j)}
}

// deciding names what the sign of a column is read from.
func (n *Narrator) deciding(t *engine.Tableau) string {
	return either(t.OnlyMDecides(), "M part", n.entryNoun())
}

func (n *Narrator) whyEnters(t *engine.Tableau, j int, rule engine.Rule) string {
	x, improving := n.Names[j], t.Improving()
	effect := say("each unit of %s %s by %s", x, n.improve(t, "s"), n.rate(t, j))
	switch {
	case len(improving) == 1:
		return say("Only %s has a %s %s, %s: %s.", x, n.goodSign(t), n.deciding(t), n.entry(t, j), effect)
	case rule == engine.Bland:
		return say("Bland's rule ignores their size and takes the lowest index: of %s, that is %s.", n.columns(improving), x)
	case rule == engine.GreatestImprovement:
		return n.whyGreatest(t, j, improving)
	case rule == engine.SteepestEdge:
		return n.whySteepest(t, j, improving)
	}
	rivals := slices.DeleteFunc(without(improving, j), func(k int) bool { return t.Cost(k).Cmp(t.Cost(j)) != 0 })
	return sentences(
		say("%s has the %s, %s: %s.", x, n.bestEntry(t), n.entry(t, j), effect),
		when(len(rivals) > 0, say("It ties with %s, and the lowest index wins.", n.columns(rivals))),
	)
}

// compared lists a figure for the winner and for the first few of its rivals.
func (n *Narrator) compared(winner int, improving []int, figure func(j int) string) string {
	const mostRivals = 3
	rivals := without(improving, winner)
	shown := append([]int{winner}, rivals[:min(len(rivals), mostRivals)]...)
	texts := each(shown, func(j int) string { return say("%s for %s", figure(j), n.Names[j]) })
	return list(texts) + when(len(rivals) > mostRivals, ", and no more for the rest")
}

func (n *Narrator) whyGreatest(t *engine.Tableau, j int, improving []int) string {
	return say("This rule tries the ratio test on each, and takes the greatest gain in all, or the first on a tie: %s.", n.compared(j, improving, func(k int) string {
		fall, limited := t.Fall(k)
		return either(limited, n.Cost(fall), "no limit")
	}))
}

func (n *Narrator) whySteepest(t *engine.Tableau, j int, improving []int) string {
	return say("This rule takes the most gain for the distance moved, c²/(1 + the column's squares), or the first on a tie: %s.", n.compared(j, improving, func(k int) string {
		c := t.Cost(k)
		if c.M.IsZero() {
			return n.Number(c.Real.Mul(c.Real).Div(t.EdgeLengthSquared(k)))
		}
		return say("(%s)² ÷ %s", n.Cost(c), n.Divisor(t.EdgeLengthSquared(k)))
	}))
}

// ratioBoard returns t with the ratio test of the cell's column beside it.
func (n *Narrator) ratioBoard(t *engine.Tableau, c engine.Cell) *notation.Board {
	b := notation.Focused(t, c.Row, c.Column)
	b.Margin = notation.Margin{Title: "ratio", Notes: map[int]notation.Note{}}
	tied := t.Blocking(c.Column)
	for i, ratio := range t.Ratios(c.Column) {
		if ratio == nil {
			b.Margin.Notes[i] = notation.Note{Full: "no limit", Brief: "no limit"}
			continue
		}
		brief := n.Number(*ratio) + when(slices.Contains(tied, i), ratioMark(i == c.Row, len(tied) > 1, ratio.IsZero()))
		full := say("%s ÷ %s = %s", n.Number(t.RHS(i)), n.Divisor(t.At(i, c.Column)), brief)
		b.Margin.Notes[i] = notation.Note{Full: full, Brief: brief, Wins: i == c.Row}
	}
	return b
}

// losingMark stands where the winner has its pointer.
const losingMark = "   "

func ratioMark(wins, tied, zero bool) string {
	switch {
	case wins && zero:
		return " ◂ degenerate"
	case wins:
		return " ◂ " + either(tied, "tie", "least")
	}
	return losingMark + either(tied, "tie", "least")
}

func (n *Narrator) ratioTest(t *engine.Tableau, c engine.Cell, rule engine.Rule, anchor []int) Beat {
	x, leaving, a := n.Names[c.Column], n.Basic(t, c.Row), n.Number(t.At(c.Row, c.Column))
	tie := n.tie(t, c, rule, anchor)
	text := sentences(
		say("How far can %s grow? Each unit takes %s from %s, which has %s, so %[3]s reaches 0 at %[1]s = %[5]s.", x, a, leaving, n.Number(t.RHS(c.Row)), n.Number(t.RHS(c.Row).Div(t.At(c.Row, c.Column)))),
		n.unlimiting(t, c.Column),
		either(tie != "", tie, say("%s runs out first, so it leaves the basis.", leaving)),
	)
	if t.RHS(c.Row).IsZero() {
		text = sentences(
			say("How far can %s grow? Not at all: each unit takes %s from %s, which is already 0.", x, a, leaving),
			say("A ratio of 0 counts, for skipping it would make %s negative.", leaving), tie,
			"The pivot is degenerate: it would change the basis but not the point.",
		)
	}
	return Beat{Kind: Ratio, Title: "ratio test", Text: text, Board: n.ratioBoard(t, c)}
}

// unlimiting says why rows are left out of the ratio test.
func (n *Narrator) unlimiting(t *engine.Tableau, j int) string {
	rows := where(t.Height(), func(i int) bool { return t.Sign(i, j) <= 0 })
	if len(rows) == 0 {
		return ""
	}
	return say("%s %s no limit: %s not %s, so %s not fall as %s grows.", n.basics(t, rows), plural(rows, "sets", "set"),
		plural(rows, "its "+n.cellNoun()+" is", either(n.Equations, "their coefficients are", "their entries are")), n.limitingSign(), plural(rows, "it does", "they do"), n.Names[j])
}

// tie says how the rule broke a tie in the ratio test, if there was one.
func (n *Narrator) tie(t *engine.Tableau, c engine.Cell, rule engine.Rule, anchor []int) string {
	tied := t.Blocking(c.Column)
	if len(tied) < 2 {
		return ""
	}
	rivals, leaving := without(tied, c.Row), n.Basic(t, c.Row)
	how := say("the topmost row wins, so %s leaves", leaving)
	switch rule {
	case engine.Bland:
		how = say("the lowest index wins, so %s leaves", leaving)
	case engine.Lexicographic:
		how = n.lexicographicTie(t, c, tied, anchor)
	}
	stays := when(!t.RHS(c.Row).IsZero(), say(" %s will stay basic at 0: a degenerate vertex.", n.basics(t, rivals)))
	return say("%s %s with it; %s.%s", n.basics(t, rivals), plural(rivals, "ties", "tie"), how, stays)
}

// lexicographicTie names the column of the first basis in which the last rival fell away.
func (n *Narrator) lexicographicTie(t *engine.Tableau, c engine.Cell, tied, anchor []int) string {
	for _, j := range anchor {
		ratio := func(i int) string { return n.Number(t.At(i, j).Div(t.At(i, c.Column))) }
		winner := t.At(c.Row, j).Div(t.At(c.Row, c.Column))
		still := slices.DeleteFunc(slices.Clone(tied), func(i int) bool { return !t.At(i, j).Div(t.At(i, c.Column)).Equal(winner) })
		if len(still) == 1 {
			return say("the test is repeated with each column of the first basis in place of the rhs, and %s gives %s, so %s leaves",
				n.Names[j], list(each(tied, ratio)), n.Basic(t, c.Row))
		}
		tied = still
	}
	return say("%s leaves", n.Basic(t, c.Row))
}

func (n *Narrator) fallback(t *engine.Tableau, c engine.Choice) Beat {
	old, x := *c.Overruled, n.Names[c.Column]
	b := n.ratioBoard(t, c.Cell)
	b.Overruled = &old
	var outcome string
	switch {
	case c.Row == engine.None:
		outcome = "Its ratio test finds no row at all."
	case c.Cell == old:
		outcome = say("Its ratio test picks %s: the same pivot, but now one that cannot lead round in a circle.", n.Basic(t, c.Row))
	default:
		outcome = sentences(
			say("Its own ratio test picks %s%s, in [brackets]; the overruled pivot, %s for %s, is in (parentheses).",
				n.Basic(t, c.Row), when(c.Tied, ", the lowest index in the tie"), n.Names[old.Column], n.Basic(t, old.Row)),
			when(!t.RHS(c.Row).IsZero(), "This time the step is a real one."),
		)
	}
	text := sentences(
		"Degenerate pivots can cycle for ever, but Bland's never do, so his rule chooses again.",
		say("It takes the lowest-index variable with a %s %s: %s.", n.goodSign(t), n.deciding(t), x), outcome,
	)
	return Beat{Kind: Fallback, Title: "Bland fallback", Text: text, Board: b}
}
