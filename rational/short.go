package rational

import (
	"math/big"
	"math/bits"
	"slices"
)

// A double is a signed number of two words, in two's complement.
type double struct{ high, low uint }

func product(x, y uint, negative bool) double {
	high, low := bits.Mul(x, y)
	return double{high, low}.negatedIf(negative)
}

func (d double) plus(e double) double {
	low, carry := bits.Add(d.low, e.low, 0)
	return double{d.high + e.high + carry, low}
}

func (d double) negatedIf(negate bool) double {
	if negate {
		return double{^d.high, ^d.low}.plus(double{0, 1})
	}
	return d
}

func (d double) isNegative() bool { return int(d.high) < 0 }

// over returns d/g rounded down, for a d that is not negative, if that is one word.
func (d double) over(g uint) (quotient big.Word, fits bool) {
	if d.high >= g {
		return 0, false
	}
	q, _ := bits.Div(d.high, d.low, g)
	return big.Word(q), true
}

// eliminateShort is Eliminate for rows whose numbers are one word each, as most
// are in most problems. It fails if the result's are not.
func (w *workspace) eliminateShort(r, p Row, j int) (result Row, ok bool) {
	at, _ := r.find(j)
	factor, den, pivotDen := uint(r.words[at]), uint(r.words[len(r.keys)]), uint(p.words[len(p.keys)])
	g := gcdOfWords(factor, pivotDen)
	a, b := pivotDen/g, factor/g
	if bits.LeadingZeros(a|b) < 2 { // the sum of two products must leave a bit for the sign
		return Row{}, false
	}
	keys, sizes := w.combineShort(a, r, b, !r.keys[at].isNegative(), p)
	if len(keys) == 0 {
		return Row{}, true
	}
	common := den
	for k := 0; k < len(sizes) && common > 1; k++ {
		common = gcdOfWords(common, bits.Rem(sizes[k].high, sizes[k].low, common))
	}
	result = Row{words: make([]big.Word, len(keys)+1), stride: 1}
	for k, size := range append(sizes, product(a, den, false)) {
		if result.words[k], ok = size.over(common); !ok {
			return Row{}, false
		}
	}
	result.keys = slices.Clone(keys)
	return result, true
}

// combineShort returns the numerators a·num(r) ± b·num(p), in w's memory.
func (w *workspace) combineShort(a uint, r Row, b uint, minus bool, p Row) (keys []key, sizes []double) {
	most := len(r.keys) + len(p.keys)
	w.keys, w.doubles = slices.Grow(w.keys[:0], most), slices.Grow(w.doubles[:0], most)
	keys, sizes = w.keys, w.doubles
	for i, k := 0, 0; i < len(r.keys) || k < len(p.keys); {
		j, sum := min(r.indexAt(i), p.indexAt(k)), double{}
		if r.indexAt(i) == j {
			sum = product(a, uint(r.words[i]), r.keys[i].isNegative())
			i++
		}
		if p.indexAt(k) == j {
			sum = sum.plus(product(b, uint(p.words[k]), p.keys[k].isNegative() != minus))
			k++
		}
		if sum != (double{}) {
			keys, sizes = append(keys, keyOf(j, sum.isNegative())), append(sizes, sum.negatedIf(sum.isNegative()))
		}
	}
	return keys, sizes
}
