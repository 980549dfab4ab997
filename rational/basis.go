package rational

import (
	"math/big"
	"slices"
)

// A Basis is as many independent columns of a Matrix as it has rows. It is changed in
// place, by Exchange. Its other methods are safe for concurrent use.
type Basis struct {
	m       *Matrix
	columns []int
	det     big.Int   // without its sign
	solved  []*Column // those that have been asked for
}

// Identity returns the basis of some columns, of which the i-th stands in row i alone.
func (m *Matrix) Identity(columns []int) *Basis {
	b := &Basis{m: m, columns: slices.Clone(columns)}
	b.det.SetInt64(1)
	for _, j := range columns {
		b.det.Mul(&b.det, big.NewInt(int64(absOf(m.columns[j][0].value))))
	}
	return b
}

// InOrder returns a copy of b with its columns, which are those given, in that order.
func (b *Basis) InOrder(columns []int) *Basis {
	copied := &Basis{m: b.m, columns: slices.Clone(columns)}
	copied.det.Set(&b.det)
	return copied
}

// Columns returns b's, in order. They must not be changed.
func (b *Basis) Columns() []int { return b.columns }

// Exchange puts column j in place k, where its entry must not be 0. Any Column that was
// returned before is void.
func (b *Basis) Exchange(k, j int) {
	b.m.mu.Lock()
	defer b.m.mu.Unlock()
	var pivot, den big.Int
	entering, scratch := b.column(j), &b.m.scratch
	// A determinant is multiplied by the pivot.
	scratch[0].Mul(&b.det, entering.whole(k).in(&pivot))
	b.det.QuoRem(scratch[0].Abs(&scratch[0]), den.SetBits(entering.den), &scratch[1])
	b.columns[k] = j
	// A column that is made without the one that left is made as before: so is b, in a degenerate
	// pivot. The others go past the end, where their memory is found again.
	kept := 0
	for n, c := range b.solved {
		if c.Sign(k) == 0 {
			b.solved[kept], b.solved[n] = c, b.solved[kept]
			kept++
		}
	}
	b.solved = b.solved[:kept]
}

// Column returns B⁻¹ times column j of [A b].
func (b *Basis) Column(j int) *Column {
	b.m.mu.Lock()
	defer b.m.mu.Unlock()
	return b.column(j)
}

// At returns the entry of B⁻¹[A b] in row i and column j.
func (b *Basis) At(i, j int) Number {
	c := b.Column(j)
	return c.whole(i).over(c.den).Mul(New(b.m.divisor[j], b.m.divisor[b.columns[i]]))
}

// SquaredLength returns the sum of the squares of the first entries of a column of B⁻¹A.
func (b *Basis) SquaredLength(j, height int) Number {
	c, w := b.Column(j), newWorkspace()
	defer w.release()
	var x big.Int
	square := func(top, bottom *big.Int) (*big.Int, *big.Int) {
		return w.term[0].Mul(top, top), w.term[1].Mul(bottom, bottom)
	}
	w.startSum()
	for i, e := range c.entries[:height] {
		if e.size() > 0 {
			w.addTo(square(c.whole(i).in(&x), w.common.SetInt64(b.m.divisor[b.columns[i]])))
		}
	}
	top, bottom := square(w.common.SetInt64(b.m.divisor[j]), x.SetBits(c.den))
	return w.quotient(top.Mul(top, &w.sum[0]), bottom.Mul(bottom, &w.sum[1]), bottom)
}

func (b *Basis) column(j int) *Column {
	if n := slices.IndexFunc(b.solved, func(c *Column) bool { return c.index == j }); n >= 0 {
		return b.solved[n]
	}
	m := b.m
	m.load(b.columns)
	if j == len(m.columns) {
		b.solve(byRows, &m.rhs)
		m.x.multiplyDen(m.rhsScale.Bits())
	} else {
		m.given.reset(len(b.columns))
		for _, t := range m.columns[j] {
			m.given.set(t.at, whole{magnitude{absOf(t.value)}, t.value < 0})
		}
		b.solve(byRows, &m.given)
	}
	m.x.settle()
	c := b.blankColumn()
	c.index, c.den = j, append(c.den[:0], m.x.den...)
	c.entries, c.words = append(c.entries[:0], m.x.entries...), append(c.words[:0], m.x.words...)
	return c
}

// blankColumn adds one to those that are solved, in the memory of one that was if it can.
func (b *Basis) blankColumn() *Column {
	n := len(b.solved)
	if b.solved = slices.Grow(b.solved, 1)[:n+1]; b.solved[n] == nil {
		b.solved[n] = new(Column)
	}
	return b.solved[n]
}

// solve leaves the solution in b.m.x. The matrix must have b's columns loaded.
func (b *Basis) solve(side side, given *vector) {
	b.m.x.start(len(b.columns))
	b.m.system.solve(side, &b.m.x, given, &b.det)
}
