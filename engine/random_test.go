package engine_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"pivotlab/engine"
	"pivotlab/rational"
)

// dice makes random problems that are hard in the ways that matter here: most
// rows pass through one point, and some repeat or contradict others.
type dice struct{ *rand.Rand }

func seeded(seed int) dice { return dice{rand.New(rand.NewPCG(uint64(seed), 2026))} }

func (d dice) number() rational.Number {
	if d.IntN(4) == 0 {
		return rational.Number{}
	}
	return rational.New(d.Int64N(9)-4, 1+d.Int64N(5)/4)
}

func (d dice) boundsAround(x rational.Number) engine.Interval {
	below, above := x.Sub(rational.Int(d.Int64N(3))), x.Add(rational.Int(d.Int64N(3)))
	switch d.IntN(12) {
	case 0, 1:
		return engine.Free()
	case 2:
		return engine.Free().WithLower(below)
	case 3:
		return engine.Free().WithUpper(above)
	case 4:
		return engine.Free().WithLower(below).WithUpper(above)
	case 5:
		return engine.Interval{}.WithUpper(d.number().Add(rational.Int(3)))
	}
	return engine.Interval{}
}

func (d dice) problem(maxVariables, maxRows int) engine.Problem {
	p := engine.Problem{Sense: engine.Sense(d.IntN(2)), Constant: d.number()}
	var point []rational.Number
	for k := range 1 + d.IntN(maxVariables) {
		point = append(point, rational.Int(d.Int64N(3)*d.Int64N(2)))
		p.Variables = append(p.Variables, engine.Variable{Name: fmt.Sprint("x", k+1), Cost: d.number(), Bounds: d.boundsAround(point[k])})
	}
	for range d.IntN(maxRows + 1) {
		p.Constraints = append(p.Constraints, d.row(p.Constraints, point))
	}
	return p
}

func (d dice) row(earlier []engine.Constraint, point []rational.Number) engine.Constraint {
	c := engine.Constraint{Relation: engine.Relation(d.IntN(3))}
	for range point {
		c.Coefficients = append(c.Coefficients, d.number())
	}
	if len(earlier) > 0 && d.IntN(4) == 0 {
		a, b, factor := earlier[d.IntN(len(earlier))], earlier[d.IntN(len(earlier))], d.number()
		for k := range point {
			c.Coefficients[k] = a.Coefficients[k].Add(factor.Mul(b.Coefficients[k]))
		}
		c.Relation = a.Relation
	}
	c.RHS = rational.Dot(c.Coefficients, point)
	switch room := rational.Int(1 + d.Int64N(5)); {
	case d.IntN(10) == 0:
		c.RHS = c.RHS.Add(d.number())
	case c.Relation == engine.AtMost && d.IntN(2) == 0:
		c.RHS = c.RHS.Add(room)
	case c.Relation == engine.AtLeast && d.IntN(2) == 0:
		c.RHS = c.RHS.Sub(room)
	}
	return c
}

func traced(t *testing.T, p engine.Problem, o engine.Options) (*engine.Trace, engine.Result) {
	t.Helper()
	trace, err := engine.NewTrace(p, o)
	if err != nil {
		t.Fatal(err)
	}
	result, _ := trace.Finish().Result()
	return trace, result
}

// A tally counts what a run of random problems met, so that a test cannot pass
// by never meeting it.
type tally map[string]int

func (c tally) add(trace *engine.Trace, result engine.Result) {
	c[result.Status.String()]++
	for _, s := range trace.Steps() {
		c[s.Kind.String()]++
		if s.Overruled != nil {
			c["fallback"]++
		}
	}
}

func (c tally) require(t *testing.T, least int, names ...string) {
	t.Helper()
	for _, name := range names {
		if c[name] < least {
			t.Errorf("met %s only %d times", name, c[name])
		}
	}
}

func TestEveryVerdictIsProven(t *testing.T) {
	met := tally{}
	for seed := range 4000 {
		p := seeded(seed).problem(7, 8)
		trace, result := traced(t, p, engine.Options{Artificials: engine.Artificials(seed % 2)})
		if err := verify(p, result); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		met.add(trace, result)
	}
	met.require(t, 200, "optimal", "infeasible", "unbounded", "fallback", "drive-out", "drop-row")
}

func TestAgreesWithVertexEnumeration(t *testing.T) {
	met := tally{}
	for seed := range 400 {
		p := seeded(seed).problem(3, 4)
		trace, result := traced(t, p, engine.Options{Artificials: engine.Artificials(seed % 2)})
		status, best := enumerate(p)
		if result.Status != status || status == engine.Optimal && result.Objective.Rat().Cmp(objectiveAt(p, best[0])) != 0 {
			t.Fatalf("seed %d: got %s %s, want %s at %v", seed, result.Status, result.Objective, status, best)
		}
		met.add(trace, result)
	}
	met.require(t, 20, "optimal", "infeasible", "unbounded")
}

func TestADroppedRowIsACombinationOfTheOthers(t *testing.T) {
	for seed := range 1000 {
		p := seeded(seed).problem(4, 8)
		trace, _ := traced(t, p, engine.Options{})
		for i, s := range trace.Steps() {
			if s.Kind != engine.DropRow {
				continue
			}
			y := rats(trace.Event(i).Dependency())
			a, b, err := combination(p, y)
			own := trace.Form().Rows[trace.Form().Columns[s.Leaving].Row].Constraint
			if err != nil || dot(a, a).Sign() != 0 || b.Sign() != 0 || y[own].Sign() == 0 {
				t.Fatalf("seed %d: %v gives %v = %v (%v)", seed, y, a, b, err)
			}
		}
	}
}
