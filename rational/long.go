package rational

import "math/big"

// big.Rat reduces every result by a gcd of its whole length, and allocates as it goes. Here the
// gcds are of the shorter parts (Knuth, "Seminumerical Algorithms", 4.5.1), in a workspace.

// A fraction is a view of a Number's parts. A short one's are held in it.
type fraction struct {
	num, den *big.Int
	own      [2]big.Int
}

func (f *fraction) of(x Number) *fraction {
	f.num, f.den = x.parts(&f.own[0], &f.own[1])
	return f
}

// reduced returns num/den for a positive den that has no factor in common with num, and keeps neither.
func reduced(num, den *big.Int) Number {
	if x, ok := shortOf(num, den); ok {
		return x
	}
	r := new(big.Rat).SetInt(num)
	r.Denom().Set(den) // which is r's own
	return Number{long: r}
}

// quotient returns num/den, for a positive den. What cancels is known to divide bound.
func (w *workspace) quotient(num, den, bound *big.Int) Number {
	if num.Sign() == 0 {
		return Number{}
	}
	g := w.gcd(&w.common, num, bound)
	return reduced(w.exactly(&w.a, num, g), w.exactly(&w.b, den, g))
}

// exactly sets z to x/d, which is whole. Unlike Quo, it need not allocate.
func (w *workspace) exactly(z, x, d *big.Int) *big.Int {
	z.QuoRem(x, d, &w.rest)
	return z
}

// setProduct sets w.term to x·y in lowest terms. Neither is 0.
func (w *workspace) setProduct(x, y Number) {
	a, b := w.operands[0].of(x), w.operands[1].of(y)
	g, h := w.gcd(&w.common, a.num, b.den), w.gcd(&w.divisor, b.num, a.den)
	w.term[0].Mul(w.exactly(&w.a, a.num, g), w.exactly(&w.b, b.num, h))
	w.term[1].Mul(w.exactly(&w.a, a.den, h), w.exactly(&w.b, b.den, g))
}

func (w *workspace) startSum() {
	w.sum[0].SetInt64(0)
	w.sum[1].SetInt64(1)
}

// addTo adds num/den to w.sum, over the least common denominator. It returns what the two had in common.
func (w *workspace) addTo(num, den *big.Int) *big.Int {
	top, bottom := &w.sum[0], &w.sum[1]
	g := w.gcd(&w.divisor, bottom, den)
	w.den.Mul(num, w.exactly(&w.a, bottom, g))
	w.b.Mul(top, w.exactly(&w.a, den, g))
	top.Add(&w.b, &w.den)
	bottom.Set(w.b.Mul(bottom, &w.a))
	return g
}

func longSum(x, y Number) Number {
	w := newWorkspace()
	defer w.release()
	a, b := w.operands[0].of(x), w.operands[1].of(y)
	w.sum[0].Set(a.num)
	w.sum[1].Set(a.den)
	return w.quotient(&w.sum[0], &w.sum[1], w.addTo(b.num, b.den))
}

func longProduct(x, y Number) Number {
	w := newWorkspace()
	defer w.release()
	w.setProduct(x, y)
	return reduced(&w.term[0], &w.term[1])
}

// Dot returns the sum of the products x[i]·y[i]. y is at least as long as x.
func Dot(x, y []Number) Number {
	w := newWorkspace()
	defer w.release()
	var short Number // the sum of the short terms, for as long as it is short
	w.startSum()
	for i := range x {
		switch {
		case x[i].IsZero() || y[i].IsZero():
		case x[i].long == nil && y[i].long == nil && short.long == nil:
			short = short.Add(x[i].Mul(y[i]))
		default:
			w.setProduct(x[i], y[i])
			w.addTo(&w.term[0], &w.term[1])
		}
	}
	return w.quotient(&w.sum[0], &w.sum[1], &w.sum[1]).Add(short)
}
