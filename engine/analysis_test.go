package engine_test

import (
	"fmt"
	"slices"
	"testing"

	"pivotlab/engine"
	"pivotlab/rational"
)

// eachOptimum analyzes random optima under every method.
func eachOptimum(t *testing.T, seeds, variables, rows int, check func(p engine.Problem, trace *engine.Trace, r engine.Result, a *engine.Analysis) error) {
	t.Helper()
	for seed := range seeds {
		eachMethod(t, seed, variables, rows, func(p engine.Problem, trace *engine.Trace, r engine.Result) {
			a, err := r.Analyze()
			if (err == nil) != (r.Status == engine.Optimal) {
				t.Fatalf("seed %d: %s, %v", seed, r.Status, err)
			}
			if err == nil {
				if err := check(p, trace, r, a); err != nil {
					t.Fatalf("seed %d, %+v: %v", seed, trace.Options(), err)
				}
			}
		})
	}
}

func solve(p engine.Problem) engine.Result {
	r, _ := engine.Solve(p, engine.Options{})
	return r
}

func withRHS(p engine.Problem, i int, b rational.Number) engine.Problem {
	p.Constraints = slices.Clone(p.Constraints)
	p.Constraints[i].RHS = b
	return p
}

func withCost(p engine.Problem, k int, c rational.Number) engine.Problem {
	p.Variables = slices.Clone(p.Variables)
	p.Variables[k].Cost = c
	return p
}

var tiny, far = rational.New(1, 1e9), rational.Int(1e6)

// eachEnd visits the ends of a range with a value just beyond each. A missing end
// is stood in for by a distant value, with nothing beyond.
func eachEnd(r engine.Range, visit func(end rational.Number, beyond *rational.Number) error) error {
	lower, beyondLower, upper, beyondUpper := far.Neg(), (*rational.Number)(nil), far, (*rational.Number)(nil)
	if end, ok := r.Lower(); ok {
		lower, beyondLower = end, new(end.Sub(tiny))
	}
	if end, ok := r.Upper(); ok {
		upper, beyondUpper = end, new(end.Add(tiny))
	}
	if err := visit(lower, beyondLower); err != nil {
		return err
	}
	return visit(upper, beyondUpper)
}

// tightLimits says which of the author's limits a basis holds to.
func tightLimits(t *engine.Tableau) (rows map[int]bool, variables map[int]bool) {
	f := t.Form()
	rows, variables = map[int]bool{}, map[int]bool{}
	for _, j := range t.Nonbasic() {
		switch c := f.Columns[j]; {
		case c.Kind == engine.Artificial:
		case c.Kind == engine.PositivePart:
			variables[c.Variable] = t.RowOf(j+1) == engine.None
		case c.Kind == engine.NegativePart:
		case c.Variable != engine.None:
			variables[c.Variable] = true
		case f.Rows[c.Row].Constraint == engine.None:
			variables[f.Rows[c.Row].Variable] = true
		default:
			rows[f.Rows[c.Row].Constraint] = true
		}
	}
	return rows, variables
}

// heldToBasis is p with all that is nonbasic held where it is. It is feasible
// exactly when the basis is.
func heldToBasis(p engine.Problem, t *engine.Tableau) engine.Problem {
	rows, variables := tightLimits(t)
	p.Constraints, p.Variables = slices.Clone(p.Constraints), slices.Clone(p.Variables)
	for i := range rows {
		p.Constraints[i].Relation = engine.Equal
	}
	for k, x := range t.Point() {
		if variables[k] {
			p.Variables[k].Bounds = engine.Free().WithLower(x).WithUpper(x)
		}
	}
	return p
}

// coneOfBasis is p without the limits on what is basic. The point is optimal in
// it exactly when the basis is.
func coneOfBasis(p engine.Problem, t *engine.Tableau) engine.Problem {
	rows, variables := tightLimits(t)
	cone := p
	cone.Constraints, cone.Variables = nil, slices.Clone(p.Variables)
	for i, c := range p.Constraints {
		if rows[i] || c.Relation == engine.Equal && t.Form().Method != engine.Dual {
			cone.Constraints = append(cone.Constraints, c)
		}
	}
	for k := range p.Variables {
		if !variables[k] {
			cone.Variables[k].Bounds = engine.Free()
		}
	}
	return cone
}

func TestRightHandSideRangesByResolving(t *testing.T) {
	met := tally{}
	eachOptimum(t, 900, 5, 5, func(p engine.Problem, _ *engine.Trace, r engine.Result, a *engine.Analysis) error {
		held := heldToBasis(p, a.Tableau)
		for i, c := range a.Constraints {
			if err := eachEnd(c.Range, func(end rational.Number, beyond *rational.Number) error {
				there, want := solve(withRHS(p, i, end)), r.Objective.Add(c.Price.Mul(end.Sub(p.Constraints[i].RHS)))
				if there.Status != engine.Optimal || !there.Objective.Equal(want) || solve(withRHS(held, i, end)).Status != engine.Optimal {
					return fmt.Errorf("row %d at %s: %s %s, want %s with the same basis", i, end, there.Status, there.Objective, want)
				}
				if met[fmt.Sprint(beyond != nil)]++; beyond != nil && solve(withRHS(held, i, *beyond)).Status != engine.Infeasible {
					return fmt.Errorf("row %d keeps its basis beyond %s", i, end)
				}
				return nil
			}); err != nil {
				return err
			}
		}
		return nil
	})
	met.require(t, 500, "true", "false")
}

func TestCostRangesByResolving(t *testing.T) {
	met := tally{}
	eachOptimum(t, 900, 5, 5, func(p engine.Problem, _ *engine.Trace, r engine.Result, a *engine.Analysis) error {
		isBest := func(q engine.Problem) bool {
			there := solve(q)
			return there.Status == engine.Optimal && there.Objective.Equal(q.Value(r.Values))
		}
		cone := coneOfBasis(p, a.Tableau)
		for k, v := range a.Variables {
			if err := eachEnd(v.Range, func(end rational.Number, beyond *rational.Number) error {
				if met[fmt.Sprint(beyond != nil)]++; !isBest(withCost(p, k, end)) || beyond != nil && isBest(withCost(cone, k, *beyond)) {
					return fmt.Errorf("the range of cost %d does not end at %s", k, end)
				}
				return nil
			}); err != nil {
				return err
			}
		}
		return nil
	})
	met.require(t, 500, "true", "false")
}

func TestOneSidedPricesByResolving(t *testing.T) {
	met := tally{}
	eachOptimum(t, 900, 5, 6, func(p engine.Problem, _ *engine.Trace, r engine.Result, a *engine.Analysis) error {
		for i, c := range a.Constraints {
			for side, rate := range []*rational.Number{c.Below, c.Above} {
				step := tiny.Mul(rational.Int(int64(2*side - 1)))
				there := solve(withRHS(p, i, p.Constraints[i].RHS.Add(step)))
				if (rate == nil) != (there.Status == engine.Infeasible) || rate != nil && !there.Objective.Sub(r.Objective).Div(step).Equal(*rate) {
					return fmt.Errorf("row %d, side %d: rate %v, but solving gives %s %s", i, side, rate, there.Status, there.Objective)
				}
			}
			met[fmt.Sprint(c.OneSided(), c.Below != nil && c.Above != nil)]++
		}
		return nil
	})
	met.require(t, 50, "true true", "true false", "false true")
}

func TestUniquenessByEnumeration(t *testing.T) {
	met := tally{}
	eachOptimum(t, 700, 3, 4, func(p engine.Problem, trace *engine.Trace, r engine.Result, a *engine.Analysis) error {
		other := a.Alternative
		if unique := len(bestVertices(p, 1e9)) == 1; unique != (other == nil) {
			return fmt.Errorf("unique is %v, but the alternative is %+v", unique, other)
		}
		if other == nil {
			met[fmt.Sprint("zero cost ", slices.ContainsFunc(r.Final.Nonbasic(), func(j int) bool { return r.Final.Cost(j).Sign() == 0 }))]++
			return nil
		}
		if x := rats(other.Values); !satisfies(halfSpaces(p), x) || objectiveAt(p, x).Cmp(r.Objective.Rat()) != 0 || fmt.Sprint(other.Values) == fmt.Sprint(r.Values) {
			return fmt.Errorf("%v is no second optimum", other.Values)
		}
		for _, cell := range other.Pivots {
			trace, _ = trace.Pivot(len(trace.Steps())-1, cell)
		}
		if met[fmt.Sprint("pivots ", other.Pivots != nil)]++; other.Pivots != nil && fmt.Sprint(trace.Event(len(trace.Steps())-1).After.Point()) != fmt.Sprint(other.Values) {
			return fmt.Errorf("the pivots do not lead to %v", other.Values)
		}
		return nil
	})
	met.require(t, 20, "zero cost true", "zero cost false", "pivots true", "pivots false")
}

func TestTheDualProblemIsSolvedByThePrices(t *testing.T) {
	eachOptimum(t, 900, 5, 5, func(_ engine.Problem, _ *engine.Trace, r engine.Result, a *engine.Analysis) error {
		d := a.Duality
		if len(d.Y) == 0 {
			return nil
		}
		if y := rats(d.Y); !satisfies(halfSpaces(d.Dual), y) || objectiveAt(d.Dual, y).Cmp(r.Objective.Rat()) != 0 || !solve(d.Dual).Objective.Equal(r.Objective) {
			return fmt.Errorf("%v does not solve the dual", d.Y)
		}
		return nil
	})
}
