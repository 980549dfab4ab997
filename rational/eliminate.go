package rational

import "math/big"

// Normalize returns r divided by its entry j, which must not be zero.
func (r Row) Normalize(j int) Row {
	pivot, found := r.find(j)
	if !found {
		panic("rational: division by zero")
	}
	w := newWorkspace()
	defer w.release()
	w.start(len(r.keys), r.stride)
	for k, key := range r.keys {
		copy(w.next(key^r.keys[pivot]&1), r.magnitude(k))
	}
	den := new(big.Int).SetBits(r.magnitude(pivot))
	return w.row(den, den)
}

// Eliminate returns r − r[j]·p, which is zero at j. Entry j of p must be 1.
// Where r is already zero there, the result shares r's memory.
func (r Row) Eliminate(p Row, j int) Row {
	if r.Sign(j) == 0 {
		return r
	}
	w := newWorkspace()
	defer w.release()
	if r.stride == 1 && p.stride == 1 {
		if short, ok := w.eliminateShort(r, p, j); ok {
			return short
		}
	}
	// Write r = num(r)/den(r), likewise p, and a/b = den(p)/num(r)[j] in lowest terms:
	//
	//	r − r[j]·p = (a·num(r) − b·num(p)) / (a·den(r)).
	//
	// A prime that divides a does not divide b, nor all of num(p), as p is in lowest
	// terms. So it does not divide all the numerators: what cancels divides den(r).
	var factor, below, pivotBelow big.Int
	g := w.gcd(&w.common, r.numerator(&factor, j), p.denominator(&pivotBelow))
	a, b := w.exactly(&w.a, &pivotBelow, g), w.exactly(&w.b, &factor, g)
	w.combine(a, r, b.Neg(b), p)
	return w.row(w.den.Mul(a, r.denominator(&below)), &below)
}

// With returns r with x for entry j.
func (r Row) With(j int, x Number) Row {
	entries := make([]Number, j+1)
	entries[j] = x.Sub(r.At(j))
	change := NewRow(entries)
	switch {
	case len(r.keys) == 0:
		return change
	case len(change.keys) == 0:
		return r
	}
	w := newWorkspace()
	defer w.release()
	a, b := change.denominator(new(big.Int)), r.denominator(new(big.Int))
	w.combine(a, r, b, change)
	den := w.den.Mul(a, b)
	return w.row(den, den)
}

// Cut returns r without the entries from index i up to but not including j.
// Later entries move down.
func (r Row) Cut(i, j int) Row {
	w := newWorkspace()
	defer w.release()
	w.start(len(r.keys), r.stride)
	for k, key := range r.keys {
		if key.index() < i {
			copy(w.next(key), r.magnitude(k))
		} else if key.index() >= j {
			copy(w.next(key-keyOf(j-i, false)), r.magnitude(k))
		}
	}
	den := r.denominator(new(big.Int))
	return w.row(den, den)
}
