package explain

import (
	"slices"

	"pivotlab/engine"
	"pivotlab/rational"
	"pivotlab/tui/internal/notation"
)

// dual returns the dual problem in names that are free to use.
func (r reading) dual() engine.Problem {
	d := r.a.Duality.Dual
	d.Objective, d.Variables = r.DualObjective, slices.Clone(d.Variables)
	for i := range d.Variables {
		d.Variables[i].Name = r.DualName(i)
	}
	return d
}

func (r reading) dualProblem() Beat {
	d := r.dual()
	text := sentences(
		"The dual problem has a variable for each of our rows, and a row for each of our variables.",
		when(len(d.Variables) > len(r.a.Constraints), "A bound other than 0 counts as a row."),
		say("The shadow prices solve it, and give %s = %s: the same as our best %s.", d.Objective, r.Number(d.Value(r.a.Duality.Y)), r.Z),
	)
	b := r.beat(Reading, "the dual problem", text, func() []notation.Table { return r.Problem(d) })
	b.Source = nil
	return b
}

func (r reading) complementarySlackness() Beat {
	text := sentences(
		"Two feasible points are both optimal exactly when, in every pair, at least one of the two is 0.",
		"A row with slack has no price, and a variable that is not 0 leaves no slack in its row of the dual.",
	)
	b := r.beat(Reading, "complementary slackness", text, func() []notation.Table {
		t := notation.Table{Header: []string{"pair", "in our problem", "in the dual", "product"}, Align: []notation.Align{3: right}}
		add := func(pair, ours string, a rational.Number, theirs string, b rational.Number) {
			t.Rows = append(t.Rows, []string{pair, ours + r.Number(a), theirs + r.Number(b), r.Number(a.Mul(b)) + when(a.Mul(b).IsZero(), " ✓")})
		}
		d := r.a.Duality
		for i, c := range d.Primal.Constraints {
			name := r.brief(c)
			if i < len(r.RowNames) {
				name = r.RowNames[i]
			}
			add(name, "slack ", slackOf(c, d.X), r.DualName(i)+" = ", d.Y[i])
		}
		for k, c := range d.Dual.Constraints {
			add(c.Name, c.Name+" = ", d.X[k], "slack ", slackOf(c, d.Y))
		}
		return []notation.Table{t}
	})
	b.Source = nil
	return b
}

func slackOf(c engine.Constraint, x []rational.Number) rational.Number {
	return rational.Dot(c.Coefficients, x).Sub(c.RHS).Abs()
}
