package engine

import "pivotlab/rational"

// Status is how a run ended.
type Status int

// The three verdicts, and the two ways to stop without one.
const (
	Optimal Status = iota
	Infeasible
	Unbounded
	Cycling
	PivotLimit
)

var statusNames = []string{"optimal", "infeasible", "unbounded", "cycling", "pivot-limit"}

func (s Status) String() string { return nameOf(statusNames, s) }

// A Result is a verdict and its proof. Slices run over the author's variables
// or constraints, and are nil where the status gives them no meaning.
type Result struct {
	Status     Status
	Pivots     int  // events of kind Pivot; drive-outs are not counted
	Degenerate int  // how many of them had a ratio of 0
	Rule       Rule // the rule in force at the end

	// Values is the optimal point, or if Unbounded a feasible one, and Objective
	// is the author's objective there.
	Values    []rational.Number
	Objective rational.Number
	// Duals is the change in the optimum for each unit of each right-hand side.
	// With the bounds they prove that no point does better.
	Duals []rational.Number
	// Farkas holds multipliers y, ≥ 0 on ≥ rows and ≤ 0 on ≤ rows, such that no
	// x within its bounds has (yᵀA)x ≥ yᵀb.
	Farkas []rational.Number
	// Ray is a direction from Values that stays feasible and improves forever.
	Ray []rational.Number

	// Final is the last tableau. Witness is the column of it that proves the
	// problem Unbounded, or the negative row, if there is one, that proves it Infeasible.
	Final   *Tableau
	Witness Choice
	// Repeats is, if Cycling, how many pivots had been made when the final basis
	// was first seen, and Loop the pivots since.
	Repeats int
	Loop    []Step
}

func stopped(t *Tableau, status Status) *Result {
	return &Result{Status: status, Final: t, Witness: Choice{Cell: Cell{None, None}}}
}

func atPoint(t *Tableau, status Status) *Result {
	r := stopped(t, status)
	r.Values = t.Point()
	r.Objective = t.form.Problem.Value(r.Values)
	return r
}

func optimal(t *Tableau) *Result {
	r := atPoint(t, Optimal)
	r.Duals = t.form.inAuthorsRows(t.withoutArtificials().prices(t.objective.real))
	for i, y := range r.Duals {
		r.Duals[i] = t.form.Problem.Sense.oriented(y)
	}
	return r
}

func unbounded(t *Tableau, witness Choice) *Result {
	r := atPoint(t, Unbounded)
	r.Ray, r.Witness = t.Direction(witness.Column), witness
	return r
}

// Combine returns the sum of y[i] times constraint i: the coefficient of each
// variable, and the right-hand side.
func (p Problem) Combine(y []rational.Number) (coefficients []rational.Number, rhs rational.Number) {
	coefficients = make([]rational.Number, len(p.Variables))
	column := make([]rational.Number, len(p.Constraints))
	for k := range coefficients {
		for i := range column {
			if column[i] = (rational.Number{}); k < len(p.Constraints[i].Coefficients) {
				column[i] = p.Constraints[i].Coefficients[k]
			}
		}
		coefficients[k] = rational.Dot(column, y)
	}
	for i := range column {
		column[i] = p.Constraints[i].RHS
	}
	return coefficients, rational.Dot(column, y)
}

// ReducedCosts returns what is left of each variable's cost once the
// constraints have been paid for at the given duals.
func (p Problem) ReducedCosts(duals []rational.Number) []rational.Number {
	reduced, _ := p.Combine(duals)
	for k, v := range p.Variables {
		reduced[k] = v.Cost.Sub(reduced[k])
	}
	return reduced
}
