package rational

import (
	"math/big"
	"slices"
)

// price finds, in b.m.x, the y with yB = the numerators of the costs of the basic columns.
// Each cost is divided as its column was, and multiplied by the least scale that keeps all whole.
func (b *Basis) price(costs Row) {
	m, scale := b.m, b.m.scratch[0].SetInt64(1)
	m.load(b.columns)
	isBasic := func(key key) bool { return m.places[key.index()] != nowhere }
	for k, key := range costs.keys {
		if d := m.divisor[key.index()]; d > 1 && isBasic(key) {
			d /= gcdOfInts(d, remainder(costs.magnitude(k), d))
			scale.Mul(scale, m.scratch[1].SetInt64(d/gcdOfInts(d, remainder(scale.Bits(), d))))
		}
	}
	m.given.reset(len(b.columns))
	for k, key := range costs.keys {
		if isBasic(key) {
			var cost big.Int
			z := m.scratch[1].Mul(costs.kept(k).in(&cost), scale).Bits()
			z, _ = cancel(z, big.Word(m.divisor[key.index()]))
			m.given.set(m.places[key.index()], whole{z, key.isNegative()})
		}
	}
	b.solve(byColumns, &m.given)
	m.x.multiplyDen(scale.Bits())
}

// Prices returns the y with yB = the costs of the basic columns.
func (b *Basis) Prices(costs Row) []Number {
	y := make([]Number, len(b.columns))
	if costs.IsZero() {
		return y
	}
	b.m.mu.Lock()
	defer b.m.mu.Unlock()
	b.price(costs)
	b.m.x.multiplyDen(costs.magnitude(len(costs.keys)))
	b.m.x.settle()
	for i := range y {
		y[i] = b.m.x.whole(i).over(b.m.x.den).Mul(Int(b.m.rowScale[i]))
	}
	return y
}

// Reduced returns the costs less Prices times [A b], for the first columns of A and then b.
// It writes them over the row given as memory, which nobody may read any more.
func (b *Basis) Reduced(costs Row, width int, memory Row) Row {
	if costs.IsZero() {
		return Row{}
	}
	m, y := b.m, &b.m.x
	m.mu.Lock()
	defer m.mu.Unlock()
	b.price(costs)
	y.expand(m.rhsScale.Bits()) // so that yb is whole too
	longest := y.settle()
	corner := m.corner()
	r := memory.emptied(width+1, max(longest, len(y.den)+costs.stride, len(corner.Bits()))+1)
	for j, k := 0, 0; j < width; j++ {
		var cost whole
		if costs.indexAt(k) == j {
			cost, k = costs.kept(k), k+1
		}
		if m.places[j] == nowhere {
			r.add(j, y.rest(cost, m.undivided[j]))
		}
	}
	r.add(width, whole{corner.Bits(), corner.Sign() < 0})
	y.multiplyDen(costs.magnitude(len(costs.keys)))
	return r.over(y.den)
}

// corner returns the numerator of −yb, for the prices y in m.x.
func (m *Matrix) corner() *big.Int {
	var y, rhs big.Int
	sum, product := m.scratch[0].SetInt64(0), &m.scratch[1]
	for i, e := range m.rhs.entries {
		if e.size() > 0 && m.x.entries[i].size() > 0 {
			sum.Sub(sum, product.Mul(m.x.whole(i).in(&y), m.rhs.whole(i).in(&rhs)))
		}
	}
	sum.QuoRem(sum, &m.rhsScale, product)
	return sum
}

// emptied returns r's memory, zeroed, for up to count numerators of stride words and their denominator.
func (r Row) emptied(count, stride int) Row {
	if size := (count + 1) * stride; cap(r.words) < size {
		r.words = make([]big.Word, 0, max(size, 2*cap(r.words)))
	}
	return Row{keys: slices.Grow(r.keys[:0], count), words: zeroed(r.words, (count+1)*stride), stride: stride}
}

// add fills in the next numerator of an emptied row.
func (r *Row) add(j int, x whole) {
	if len(x.abs) > 0 {
		copy(r.words[len(r.keys)*r.stride:], x.abs)
		r.keys = append(r.keys, keyOf(j, x.isNegative))
	}
}

// over ends a row that has been filled in, with its denominator.
func (r Row) over(den magnitude) Row {
	r.words = r.words[:(len(r.keys)+1)*r.stride]
	copy(r.words[len(r.keys)*r.stride:], den)
	return r
}
