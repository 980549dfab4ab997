package engine

import (
	"slices"

	"pivotlab/rational"
)

func (f *Form) sumOfArtificials() rational.Row {
	w := make([]rational.Number, len(f.Columns))
	for j := f.realCount; j < len(w); j++ {
		w[j] = rational.Int(1)
	}
	return rational.NewRow(w)
}

// clearingStep is what follows once w = 0. The topmost artificial still basic
// is driven out by the first real entry of its row, whatever the sign: the row's
// right-hand side is 0, so nothing moves. A row with no such entry says 0 = 0
// and is dropped. When no artificial is basic, phase 2 begins.
func (t *Tableau) clearingStep() Step {
	rows := t.ArtificialRows()
	if len(rows) == 0 {
		return Step{Kind: PhaseSwitch, Choice: Choice{Cell: Cell{None, None}}}
	}
	for j := range t.rows[rows[0]].Support() {
		if j < t.form.realCount {
			return Step{Kind: DriveOut, Choice: Choice{Cell: Cell{rows[0], j}}, Degenerate: true}
		}
	}
	return Step{Kind: DropRow, Choice: Choice{Cell: Cell{rows[0], None}}}
}

// without returns t less row i. The redundant equation is the one that the
// row's artificial was made for, which need not be equation i.
func (t Tableau) without(i int) *Tableau {
	t.dropped = append(slices.Clone(t.dropped), t.form.Columns[t.basis[i]].Row)
	t.nonbasic = append(t.Nonbasic(), t.basis[i])
	t.rows = slices.Delete(slices.Clone(t.rows), i, i+1)
	t.basis = slices.Delete(slices.Clone(t.basis), i, i+1)
	t.clearing = true
	return &t
}

// phaseTwo deletes the artificial columns and prices out the real costs.
func (t Tableau) phaseTwo() *Tableau {
	rows := make([]rational.Row, len(t.rows))
	for i, r := range t.rows {
		rows[i] = r.Cut(t.form.realCount, t.width)
	}
	t.rows, t.width, t.phase, t.clearing = rows, t.form.realCount, 2, false
	t.nonbasic = slices.DeleteFunc(t.Nonbasic(), func(j int) bool { return j >= t.width })
	return t.minimizing(costRow{real: rational.NewRow(t.form.costs)})
}

// multipliersOf returns the multiples of the form's rows that add up to row i.
// The first basis began as the identity, so its columns have kept the record;
// t must still have them all.
func (t *Tableau) multipliersOf(i int) []rational.Number {
	y := make([]rational.Number, len(t.form.Rows))
	for k, j := range t.form.firstBasis {
		y[k] = t.At(i, j)
	}
	return y
}
