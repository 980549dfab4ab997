package explain

import (
	"slices"

	"pivotlab/engine"
	"pivotlab/rational"
)

// A Pick is one half of a pivot for the learner to choose.
type Pick struct {
	Question string
	ByRow    bool // a row is to be picked, not a column
	Judge    func(index int) Feedback
	Hints    []string
}

// FirstPick asks for the entering column or, in the dual method, the leaving row.
func (c Coach) FirstPick() Pick {
	t := c.Tableau
	open, _ := c.openings()
	if c.isDual() {
		best := preferred(open, c.Suggested.Row)
		return Pick{"Which variable leaves?", true, c.judgeLeavingFirst, []string{
			"Look at the values of the basic variables.",
			say("Any negative one may leave: %s.", c.basics(t, open)),
			say("Take %s, at %s.", c.Basic(t, best), c.Number(t.RHS(best))),
		}}
	}
	best := preferred(open, c.Suggested.Column)
	return Pick{"Which variable enters?", false, c.judgeEntering, []string{
		say("Look along %s: which variable would %s?", c.objectiveRow(t), c.improve(t, "")),
		say("Any with a %s %s may enter: %s.", c.goodSign(t), c.entryNoun(), c.columns(open)),
		say("Take %s, whose %s is %s.", c.Names[best], c.entryNoun(), c.entry(t, best)),
	}}
}

func preferred(allowed []int, wanted int) int { return allowed[max(slices.Index(allowed, wanted), 0)] }

// SecondPick asks for the winner of the ratio test, given the first pick.
func (c Coach) SecondPick(first int) Pick {
	t := c.Tableau
	if c.isDual() {
		best := preferred(t.DualBlocking(first), c.Suggested.Column)
		return Pick{"Which variable enters?", false, func(j int) Feedback { return c.judgeEnteringSecond(engine.Cell{Row: first, Column: j}) }, []string{
			say("Only a %s %s in this row can raise %s.", c.raisingSign(), c.cellNoun(), c.Basic(t, first)),
			say("Divide each %s by it, without signs. The ratios are under the tableau, and the least wins.", c.entryNoun()),
			say("Take %s, whose ratio is %s.", c.Names[best], c.Number(*t.DualRatios(first)[best])),
		}}
	}
	best := preferred(t.Blocking(first), c.Suggested.Row)
	return Pick{"Which variable leaves?", true, func(i int) Feedback { return c.judgeLeaving(engine.Cell{Row: i, Column: first}) }, []string{
		say("Which basic variable reaches 0 first as %s grows?", c.Names[first]),
		say("Divide each value by its %s %s. The ratios are beside the rows, and the least wins, even if it is 0.", c.limitingSign(), c.cellNoun()),
		say("Take %s, whose ratio is %s.", c.Basic(t, best), c.Number(*t.Ratios(first)[best])),
	}}
}

func (c Coach) judgeEntering(j int) Feedback {
	t, x := c.Tableau, c.Names[j]
	switch {
	case t.RowOf(j) != engine.None:
		return Feedback{WrongSign, say("%s is basic already, and its %s is 0. Look for a %s one.", x, c.entryNoun(), c.goodSign(t))}
	case t.Cost(j).Sign() >= 0:
		return Feedback{WrongSign, sentences(say("%s has the %s %s.", x, c.entryNoun(), c.entry(t, j)), c.effect(t, j), say("Look for a %s one.", c.goodSign(t)))}
	case len(t.Blocking(j)) == 0:
		return Feedback{DeadEnd, say("%s would %s, but no row limits it, so there is no pivot in its column.%s", x, c.improve(t, ""), when(!c.isShort(), " That alone shows the problem unbounded."))}
	case c.Suggested.Column == engine.None || c.Suggested.Column == j:
		return agree(say("Each unit of %s %s by %s.", x, c.improve(t, "s"), c.rate(t, j)))
	}
	return agree(say("%s will do, since it %s too. The rule would take %s%s, but we go on from your choice.",
		x, c.improve(t, "s"), c.Names[c.Suggested.Column], when(c.Suggested.Overruled != nil, " (Bland's choice, at a ratio of 0)")))
}

func (c Coach) judgeLeaving(cell engine.Cell) Feedback {
	t, x, leaving := c.Tableau, c.Names[cell.Column], c.Basic(c.Tableau, cell.Row)
	tied, ratios, a := t.Blocking(cell.Column), t.Ratios(cell.Column), t.At(cell.Row, cell.Column)
	switch {
	case a.IsZero():
		return Feedback{ZeroPivot, say("%s has 0 under %s: it does not change as %[2]s grows, so it sets no limit. Nor can a row be divided by 0.", leaving, x)}
	case a.Sign() < 0:
		return Feedback{NegativePivot, say("%s gains %s with each unit of %s, so it sets no limit: a %s %s is passed over.%s", leaving, c.Number(a.Abs()), x, c.raisingSign(), c.cellNoun(),
			when(!t.RHS(cell.Row).IsZero(), say(" A pivot there would make %s = %s.", x, c.Number(t.RHS(cell.Row).Div(a)))))}
	case slices.Contains(tied, cell.Row):
		return agree(say("%s takes the place of %s, whose ratio, %s, was the least%s.", x, leaving, c.Number(*ratios[cell.Row]), when(len(tied) > 1, say(", in a tie with %s; any of them would do", c.basics(t, without(tied, cell.Row))))))
	}
	winner, step := tied[0], *ratios[cell.Row]
	damage := say("At %s = %s, %s would be %s.", x, c.Number(step), c.Basic(t, winner), c.Number(t.RHS(winner).Sub(step.Mul(t.At(winner, cell.Column)))))
	switch {
	case ratios[winner].IsZero():
		return Feedback{SkippedZero, say("%s has the ratio 0, and 0 counts: it is the least. %s", c.Basic(t, winner), damage)}
	case isGreatest(ratios, step):
		return Feedback{UpsideDown, say("That is the greatest ratio: did you divide upside down, as %s ÷ %s? The ratio is value ÷ %s: %s here, but %s for %s. %s",
			c.Number(a), c.Divisor(t.RHS(cell.Row)), c.cellNoun(), c.Number(step), c.Number(*ratios[winner]), c.Basic(t, winner), damage)}
	}
	return Feedback{NotLeast, say("Its ratio is %s, but that of %s is less, %s. %s", c.Number(step), c.Basic(t, winner), c.Number(*ratios[winner]), damage)}
}

func isGreatest(ratios []*rational.Number, x rational.Number) bool {
	return !slices.ContainsFunc(ratios, func(r *rational.Number) bool { return r != nil && r.Cmp(x) > 0 })
}

func (c Coach) judgeLeavingFirst(i int) Feedback {
	t, x := c.Tableau, c.Basic(c.Tableau, i)
	switch {
	case t.RHS(i).Sign() >= 0:
		return Feedback{FeasibleRow, say("%s = %s, which is allowed. The dual method takes out a variable that is negative.", x, c.Number(t.RHS(i)))}
	case len(t.DualBlocking(i)) == 0:
		return Feedback{DeadEnd, say("%s is negative, but its row has no %s %s to pivot on. That alone shows the problem infeasible.", x, c.raisingSign(), c.cellNoun())}
	case c.Suggested.Row == engine.None || c.Suggested.Row == i:
		return agree(say("%s = %s must come up to 0.", x, c.Number(t.RHS(i))))
	}
	return agree(say("%s will do, since it is negative too. The rule would take %s, but we go on from your choice.", x, c.Basic(t, c.Suggested.Row)))
}

func (c Coach) judgeEnteringSecond(cell engine.Cell) Feedback {
	t, x, leaving := c.Tableau, c.Names[cell.Column], c.Basic(c.Tableau, cell.Row)
	tied, ratios := t.DualBlocking(cell.Row), t.DualRatios(cell.Row)
	switch {
	case t.Sign(cell.Row, cell.Column) == 0:
		return Feedback{ZeroPivot, say("%s has 0 in this row, so it cannot raise %s. Nor can a row be divided by 0.", x, leaving)}
	case ratios[cell.Column] == nil:
		return Feedback{WrongDualEntry, say("%s cannot raise %s: only a variable with a %s %s in this row can.", x, leaving, c.raisingSign(), c.cellNoun())}
	case slices.Contains(tied, cell.Column):
		return agree(say("%s, whose ratio, %s, was the least, takes the place of %s.", x, c.Number(*ratios[cell.Column]), leaving))
	}
	winner := tied[0]
	mistake := NotLeast
	if ratios[winner].IsZero() {
		mistake = SkippedZero
	}
	return Feedback{mistake, say("Its ratio is %s, but that of %s is less, %s. This pivot would turn the %s of %[2]s %[5]s.",
		c.Number(*ratios[cell.Column]), c.Names[winner], c.Number(*ratios[winner]), c.entryNoun(), c.goodSign(t))}
}
