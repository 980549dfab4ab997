package engine

import (
	"slices"

	"pivotlab/engine/index"
	"pivotlab/rational"
)

// A tableau that nobody looks at need not be built. The rules ask only for the costs, the
// right-hand side and a column or a row, and each can be solved for from the basis, as the
// revised method does. That is all that differs: the steps are the same.
//
// Since nobody looks, an unbuilt tableau is pivoted in place. So whoever would keep one, or
// pivot one that is kept, takes a copy.

// basicColumns returns those of t.unbuilt: t's own, and then the artificial of each dropped row.
func (t *Tableau) basicColumns() []int { return slices.Concat(t.basis, t.dropouts) }

// withoutRows returns t unbuilt, if its form allows that.
func (t *Tableau) withoutRows() *Tableau {
	// A learner may reopen phase 1 after a row is dropped, and w then leaves that row out.
	isReopened := len(t.dropped) > 0 && t.width > t.form.realCount && !t.drivingOut
	if t.unbuilt != nil || isReopened || t.form.matrix() == nil {
		return t
	}
	wanted := t.basicColumns()
	b := t.form.matrix().Identity(t.form.firstBasis)
	for _, j := range wanted {
		if slices.Contains(b.Columns(), j) {
			continue
		}
		for k := range wanted {
			if b.Column(j).Sign(k) != 0 && !slices.Contains(wanted, b.Columns()[k]) {
				b.Exchange(k, j)
				break
			}
		}
	}
	next := *t
	next.rows, next.unbuilt = nil, b
	return next.copied()
}

// copied returns a t that shares nothing which a pivot changes. A built one is never changed.
func (t *Tableau) copied() *Tableau {
	if t.unbuilt == nil {
		return t
	}
	next := *t
	next.basis, next.nonbasic, next.costs = slices.Clone(t.basis), t.Nonbasic(), t.costs.inLowestTerms()
	next.unbuilt = t.unbuilt.InOrder(t.basicColumns())
	return &next
}

// built returns t with all its rows, for someone who will look at them. Then t must not be pivoted.
func (t *Tableau) built() *Tableau {
	if t.unbuilt == nil {
		return t
	}
	next := *t
	next.rows, next.unbuilt, next.costs = index.Tabulate(t.Height(), t.row), nil, t.costs.inLowestTerms()
	return &next
}

// row returns row i, with its right-hand side. It is what the costs would be if only its
// basic variable had one, of −1.
func (t *Tableau) row(i int) rational.Row {
	if t.unbuilt == nil {
		return t.rows[i]
	}
	j := t.basis[i]
	cost := rational.Row{}.With(j, rational.Int(-1))
	return t.unbuilt.Reduced(cost, t.width, rational.Row{}).With(j, rational.Int(1))
}

// inMatrix returns the place of column j in the form's [A b], which keeps the deleted columns.
func (t *Tableau) inMatrix(j int) int {
	if j == t.width {
		return len(t.form.Columns)
	}
	return j
}

// column returns column j of an unbuilt tableau, or for Width its right-hand side.
func (t *Tableau) column(j int) *rational.Column { return t.unbuilt.Column(t.inMatrix(j)) }

// exchange is pivot for an unbuilt tableau. Only the basis changes, and the costs are found again.
func (t *Tableau) exchange(c Cell) {
	t.relabel(c)
	t.unbuilt.Exchange(c.Row, c.Column)
	t.costs = t.reducedCosts(t.costs)
}

// reducedCosts prices out the objective of an unbuilt tableau, in the memory of costs that nobody reads.
func (t *Tableau) reducedCosts(memory costRow) costRow {
	return costRow{
		t.unbuilt.Reduced(t.objective.real, t.width, memory.real),
		t.unbuilt.Reduced(t.objective.m, t.width, memory.m),
	}
}
