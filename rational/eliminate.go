package rational

import (
	"math/big"
	"sync"
)

// Normalize returns r divided by its entry j, which must not be zero.
func (r Row) Normalize(j int) Row {
	pivot := r.numerator(j)
	if pivot.Sign() == 0 {
		panic("rational: division by zero")
	}
	w := newWorkspace(len(r.index))
	defer w.release()
	for k, column := range r.index {
		if n := w.next(column).Set(&r.num[k]); pivot.Sign() < 0 {
			n.Neg(n)
		}
	}
	den := w.den.Abs(pivot)
	return w.row(den, den)
}

// Eliminate returns r − r[j]·p, which is zero at j. Entry j of p must be 1.
// Where r is already zero there, the result shares r's memory.
func (r Row) Eliminate(p Row, j int) Row {
	factor := r.numerator(j)
	if factor.Sign() == 0 {
		return r
	}
	w := newWorkspace(len(r.index) + len(p.index))
	defer w.release()
	// With a/b = p.den/factor in lowest terms, the result is
	// (a·r.num − b·p.num) / (a·r.den), and only a divisor of r.den can cancel.
	g := w.common.GCD(nil, nil, factor, p.den)
	a, b := w.a.Quo(p.den, g), w.b.Quo(factor, g)
	w.combine(a, r, b.Neg(b), p)
	return w.row(w.den.Mul(a, r.den), r.den)
}

// A workspace holds a row under construction, in buffers that outlive it.
type workspace struct {
	index                          []int32
	num                            []big.Int
	a, b, den, common, spare, rest big.Int
}

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

func newWorkspace(entries int) *workspace {
	w := workspaces.Get().(*workspace)
	w.index = w.index[:0]
	if missing := entries - len(w.num); missing > 0 {
		w.num = append(w.num, make([]big.Int, missing)...)
	}
	return w
}

func (w *workspace) release() { workspaces.Put(w) }

// next adds an entry and returns its numerator, for the caller to set.
func (w *workspace) next(column int32) *big.Int {
	w.index = append(w.index, column)
	return &w.num[len(w.index)-1]
}

// combine fills w with the numerators a·r.num + b·p.num.
func (w *workspace) combine(a *big.Int, r Row, b *big.Int, p Row) {
	i, k := 0, 0
	for i < len(r.index) || k < len(p.index) {
		switch {
		case k == len(p.index) || i < len(r.index) && r.index[i] < p.index[k]:
			w.next(r.index[i]).Mul(a, &r.num[i])
			i++
		case i == len(r.index) || p.index[k] < r.index[i]:
			w.next(p.index[k]).Mul(b, &p.num[k])
			k++
		default:
			n := w.next(r.index[i]).Mul(a, &r.num[i])
			if n.Add(n, w.spare.Mul(b, &p.num[k])).Sign() == 0 {
				w.index = w.index[:len(w.index)-1]
			}
			i, k = i+1, k+1
		}
	}
}

// row returns w's numerators over den in lowest terms. The factor that cancels
// is known to divide bound.
func (w *workspace) row(den, bound *big.Int) Row {
	if len(w.index) == 0 {
		return Row{}
	}
	common := w.cancel(bound)
	return Row{
		index: append([]int32(nil), w.index...),
		num:   pack(w.num[:len(w.index)]),
		den:   new(big.Int).Quo(den, common),
	}
}

// cancel divides the numerators by the gcd of them all and bound, and returns
// it. The gcd of the first few nearly always divides the rest, so it is tried
// on each and lowered only when a remainder shows.
func (w *workspace) cancel(bound *big.Int) *big.Int {
	g := w.common.Set(bound)
	for k := range w.index {
		if g.Cmp(one) == 0 {
			break
		}
		n := &w.num[k]
		if w.spare.QuoRem(n, g, &w.rest); w.rest.Sign() != 0 {
			lower := w.a.GCD(nil, nil, g, &w.rest)
			w.restore(k, w.b.Quo(g, lower))
			w.spare.Quo(n, g.Set(lower))
		}
		n.Set(&w.spare)
	}
	return g
}

// restore gives the first count numerators back a factor taken in error.
func (w *workspace) restore(count int, factor *big.Int) {
	for k := range count {
		w.num[k].Set(w.spare.Mul(&w.num[k], factor))
	}
}

// pack copies numbers into one block of words: two allocations in all.
func pack(numbers []big.Int) []big.Int {
	size := 0
	for k := range numbers {
		size += len(numbers[k].Bits())
	}
	words := make([]big.Word, size)
	packed := make([]big.Int, len(numbers))
	for k := range numbers {
		n := copy(words, numbers[k].Bits())
		if packed[k].SetBits(words[:n:n]); numbers[k].Sign() < 0 {
			packed[k].Neg(&packed[k])
		}
		words = words[n:]
	}
	return packed
}
