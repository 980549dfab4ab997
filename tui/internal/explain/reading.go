package explain

import (
	"slices"

	"pivotlab/engine"
	"pivotlab/rational"
	"pivotlab/tui/internal/notation"
)

// A reading is the narrator at an optimum that has been analyzed.
type reading struct {
	*Narrator
	a      *engine.Analysis
	result engine.Result
}

// Reading goes through what the final tableau says beyond the optimum.
func (n *Narrator) Reading(result engine.Result, a *engine.Analysis) []Beat {
	r := reading{n, a, result}
	beats := []Beat{r.guide()}
	if len(a.Constraints) > 0 {
		beats = append(beats, r.slacks(), r.prices())
	}
	beats = append(beats, r.reducedCosts(), r.costRanges())
	if len(a.Constraints) > 0 {
		beats = append(beats, r.rhsRanges())
	}
	if len(a.Duality.Y) > 0 {
		beats = append(beats, r.dualProblem(), r.complementarySlackness())
	}
	return append(beats, r.uniqueness())
}

func (r reading) beat(kind Kind, title, text string, page func() []notation.Table) Beat {
	return Beat{Kind: kind, Title: title, Text: text, Page: page, Source: r.board()}
}

// board is the final tableau, with each constraint named under its own column.
func (r reading) board() *notation.Board {
	b := notation.NewBoard(r.a.Tableau)
	b.Footer = notation.Margin{Title: "row", Notes: map[int]notation.Note{}}
	for i, c := range r.a.Constraints {
		for _, j := range c.Columns {
			b.Footer.Notes[j] = notation.Note{Brief: r.RowNames[i]}
		}
	}
	return b
}

func (r reading) guide() Beat {
	restored := slices.ContainsFunc(r.a.Constraints, func(c engine.ConstraintAnalysis) bool { return r.Form.Columns[c.Columns[0]].Kind == engine.Artificial })
	text := sentences(
		"The final tableau also says what would happen if the data were a little different.",
		"Each constraint has a column of its own, named underneath, which has recorded what the pivots did to that row.",
		when(len(r.splitEquations()) > 0, "An equation has two, one for each of its halves."),
		when(restored, "An equation has no slack, so the artificial columns are put back, at no cost; they are only to be read, and cannot enter."),
		when(len(r.result.Final.ArtificialRows()) > 0, "The artificials that were basic at 0 have been driven out first."),
	)
	return Beat{Kind: Reading, Title: "reading the final tableau", Text: text, Board: r.board(), Stage: Restored}
}

func table(header []string, align []notation.Align, rows int, row func(i int) []string) notation.Table {
	return notation.Table{Header: header, Align: align, Rows: tabulate(rows, row)}
}

func tabulate[T any](n int, at func(int) T) []T {
	all := make([]T, n)
	for i := range all {
		all[i] = at(i)
	}
	return all
}

const left, right = notation.Left, notation.Right

func (r reading) slacks() Beat {
	text := sentences(
		"A constraint is binding if it holds with equality: it is one of those that stop the objective.",
		"The others have slack, and it is the value of their slack or surplus variable, which is then basic.",
	)
	return r.beat(Reading, "binding rows", text, func() []notation.Table {
		return []notation.Table{table([]string{"row", "slack", "", "read from"}, []notation.Align{left, right}, len(r.a.Constraints), func(i int) []string {
			c := r.a.Constraints[i]
			j := c.Columns[0]
			from := either(r.a.Tableau.RowOf(j) == engine.None, r.Names[j]+" is nonbasic, so 0", "the value of "+r.Names[j])
			if r.Form.Problem.Constraints[i].Relation == engine.Equal {
				from = "an equation always is"
			}
			return []string{r.RowNames[i], r.Number(c.Slack), either(c.Slack.IsZero(), "binding", "not binding"), from}
		})}
	})
}

// signed says whether a value is the entry under column j, or minus it.
func (r reading) signed(value rational.Number, j int) string {
	entry := r.Entry(r.a.Tableau, j).Real
	return say("%sthe %s of %s", when(!entry.Equal(value), "minus "), r.entryNoun(), r.Names[j])
}

func (r reading) prices() Beat {
	text := sentences(
		say("A shadow price is how much the best %s changes for each unit added to that right-hand side.", r.Z),
		say("It stands in %s, under the row's own column. A row with slack has price 0: more of what is left over is worth nothing.", r.objectiveRow(r.a.Tableau)),
	)
	return r.beat(ShadowPrices, "shadow prices", text, func() []notation.Table {
		page := []notation.Table{table([]string{"row", "shadow price", "read from"}, []notation.Align{left, right}, len(r.a.Constraints), func(i int) []string {
			c := r.a.Constraints[i]
			j := c.Columns[max(slices.IndexFunc(c.Columns, func(j int) bool { return r.a.Tableau.Cost(j).Sign() != 0 }), 0)]
			return []string{r.RowNames[i], r.Number(c.Price), r.signed(c.Price, j)}
		})}
		if doubts := each(where(len(r.a.Constraints), func(i int) bool { return r.a.Constraints[i].OneSided() }), r.oneSided); len(doubts) > 0 {
			page = append(page, notation.Lines(notation.Remarks, "Degeneracy makes some prices one-sided", doubts...))
		}
		return page
	})
}

func (r reading) oneSided(i int) string {
	c := r.a.Constraints[i]
	if c.Dependent {
		return say("%s cannot change alone: the equations depend on each other, and would contradict.", r.RowNames[i])
	}
	rate := func(x *rational.Number) string {
		if x == nil {
			return "nothing is feasible"
		}
		return "the rate is " + r.Number(*x)
	}
	return say("%s: with more, %s; with less, %s.", r.RowNames[i], rate(c.Above), rate(c.Below))
}

// columnOf returns the column of variable k that is basic, or else its first.
func (r reading) columnOf(k int) (j int, basic bool) {
	own := where(r.a.Tableau.Width(), func(j int) bool { return r.Form.Columns[j].Variable == k })
	i := slices.IndexFunc(own, func(j int) bool { return r.a.Tableau.RowOf(j) != engine.None })
	return own[max(i, 0)], i >= 0
}

func (r reading) reducedCosts() Beat {
	text := sentences(
		say("A reduced cost is how much %s would change for each unit that the variable were forced up, with the others making room.", r.Z),
		"It is the variable's own cost less the shadow prices of what it uses, and it is 0 unless the variable is held at a bound.",
		when(r.isDegenerate(), "A basic variable is 0 here, so the others may have no room to make, and the true change may be worse."),
	)
	return r.beat(Reading, "reduced costs", text, func() []notation.Table {
		return []notation.Table{table([]string{"variable", "value", "reduced cost", "read from"}, []notation.Align{left, right, right}, len(r.a.Variables), func(k int) []string {
			reduced := r.a.Variables[k].Reduced
			return []string{r.Variables[k], r.Number(r.result.Values[k]), r.Number(reduced), r.sourceOfReducedCost(k, reduced)}
		})}
	})
}

func (r reading) isDegenerate() bool {
	return len(where(r.a.Tableau.Height(), func(i int) bool { return r.a.Tableau.RHS(i).IsZero() })) > 0
}

// hasPinnedColumns reports whether some column is 0 at every point.
func (r reading) hasPinnedColumns() bool {
	return len(r.splitEquations()) > 0 || slices.ContainsFunc(r.Form.Problem.Variables, func(v engine.Variable) bool { return v.Bounds.IsPoint() })
}

func (r reading) sourceOfReducedCost(k int, reduced rational.Number) string {
	j, basic := r.columnOf(k)
	if !basic {
		return r.signed(reduced, j)
	}
	bound := slices.IndexFunc(r.Form.Columns, func(c engine.Column) bool { return c.Kind == engine.Slack && r.Form.Rows[c.Row].Variable == k })
	if reduced.IsZero() || bound < 0 {
		return r.Names[j] + " is basic"
	}
	return r.signed(reduced, bound) + ", its bound's slack"
}

// interval writes "[0, 15/2]" or "[2, ∞)".
func (n *Narrator) interval(i engine.Interval) string {
	lower, hasLower := i.Lower()
	upper, hasUpper := i.Upper()
	return either(hasLower, "["+n.Number(lower), "(-∞") + ", " + either(hasUpper, n.Number(upper)+"]", "∞)")
}

func (r reading) rangeRow(name string, now rational.Number, within engine.Range, verb string) []string {
	by := func(j int) string {
		if j == engine.None {
			return ""
		}
		return r.Names[j] + " " + verb
	}
	return []string{name, r.Number(now), r.interval(within.Interval), by(within.LowerBy), by(within.UpperBy)}
}

func (r reading) costRanges() Beat {
	text := sentences(
		"While one cost stays in its range, and the rest are as they were, this point stays optimal.",
		say("A change to a basic variable's cost moves %s by multiples of its row, and a change to another's moves only its own %s; the range ends where one reaches 0.", r.objectiveRow(r.a.Tableau), r.entryNoun()),
		when(r.hasPinnedColumns(), "A column that can only ever be 0 is passed over."),
	)
	return r.beat(CostRanges, "ranges of the costs", text, func() []notation.Table {
		return []notation.Table{table([]string{"variable", "cost", "range", "below it", "above it"}, []notation.Align{left, right}, len(r.a.Variables), func(k int) []string {
			v := r.Form.Problem.Variables[k]
			return r.rangeRow(v.Name, v.Cost, r.a.Variables[k].Range, "enters")
		})}
	})
}

func (r reading) rhsRanges() Beat {
	text := sentences(
		"While one right-hand side stays in its range, the same variables stay basic and the shadow prices hold.",
		"A change to it moves the basic values by multiples of the row's own column; the range ends where one reaches 0.",
	)
	return r.beat(RHSRanges, "ranges of the right-hand sides", text, func() []notation.Table {
		return []notation.Table{table([]string{"row", "rhs", "range", "below it", "above it"}, []notation.Align{left, right}, len(r.a.Constraints), func(i int) []string {
			return r.rangeRow(r.RowNames[i], r.Form.Problem.Constraints[i].RHS, r.a.Constraints[i].Range, "leaves")
		})}
	})
}

func (r reading) uniqueness() Beat {
	b := r.beat(Uniqueness, "is the optimum unique?", "", nil)
	t := r.result.Final
	idle := slices.ContainsFunc(t.Nonbasic(), func(j int) bool { return t.Cost(j).Sign() == 0 })
	switch other := r.a.Alternative; {
	case other != nil:
		b.Text = sentences(
			say("A nonbasic variable with %s 0 can grow without changing %s.", r.entryNoun(), r.Z),
			either(other.Pivots == nil, "Here nothing stops it, so the optimal points go on for ever.", say("Here %s to a second optimal point.", either(len(other.Pivots) == 1, "one pivot leads", say("%d pivots lead", len(other.Pivots))))),
			"Every point between the two is optimal as well.",
		)
		b.Page = func() []notation.Table {
			return append(headline("The optimum is not unique."), table([]string{"variable", "here", "also optimal"}, []notation.Align{left, right, right}, len(other.Values), func(k int) []string {
				return []string{r.Variables[k], r.Number(r.result.Values[k]), r.Number(other.Values[k])}
			}))
		}
		return b
	case idle:
		b.Text = say("A nonbasic variable has %s 0, but that is not enough for a second optimum: it must also move the point. Here every such move is blocked by a ratio of 0, or only adds to both halves of a free variable.", r.entryNoun())
	default:
		b.Text = say("No nonbasic variable has %s 0. Any other point makes one of them positive, and so has a worse %s.", r.entryNoun(), r.Z)
	}
	b.Page = func() []notation.Table { return headline("The optimum is unique.") }
	return b
}
