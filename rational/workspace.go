package rational

import (
	"math/big"
	"math/bits"
	"slices"
	"sync"
)

// A workspace holds a row or a long number under construction, in buffers that outlive it.
type workspace struct {
	keys                       []key
	words, quotients, scratch  []big.Word
	count, stride              int // only these change from entry to entry: a slice would need a write barrier
	a, b, den, common, divisor big.Int
	sum, term                  [2]big.Int // numerator and denominator
	operands                   [2]fraction
	doubleWords                []doubleWord
	gcdScratch
}

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

func newWorkspace() *workspace { return workspaces.Get().(*workspace) }

func (w *workspace) release() { workspaces.Put(w) }

// start empties w, for up to count numerators of up to stride words.
func (w *workspace) start(count, stride int) {
	w.keys, w.words = slices.Grow(w.keys[:0], count)[:count], zeroed(w.words, count*stride)
	w.count, w.stride = 0, stride
}

func zeroed(buffer []big.Word, size int) []big.Word {
	buffer = slices.Grow(buffer[:0], size)[:size]
	clear(buffer)
	return buffer
}

// next adds an entry, and returns its magnitude, zeroed, for the caller to fill.
func (w *workspace) next(k key) magnitude {
	w.keys[w.count] = k
	w.count++
	return w.words[(w.count-1)*w.stride : w.count*w.stride]
}

// combine fills w with the numerators a·num(r) + b·num(p), for a positive a.
func (w *workspace) combine(a *big.Int, r Row, b *big.Int, p Row) {
	x, y, flip := a.Bits(), b.Bits(), keyOf(0, b.Sign() < 0)
	// The sum has at most one bit more than the longer product.
	stride := max(a.BitLen()/bits.UintSize+r.stride, b.BitLen()/bits.UintSize+p.stride) + 1
	w.start(len(r.keys)+len(p.keys), stride)
	for i, k := 0, 0; i < len(r.keys) || k < len(p.keys); {
		switch {
		case r.indexAt(i) < p.indexAt(k):
			addProduct(w.next(r.keys[i]), x, r.magnitude(i))
			i++
		case p.indexAt(k) < r.indexAt(i):
			addProduct(w.next(p.keys[k]^flip), y, p.magnitude(k))
			k++
		default:
			sum := w.next(r.keys[i])
			addProduct(sum, x, r.magnitude(i))
			if r.keys[i] == p.keys[k]^flip {
				addProduct(sum, y, p.magnitude(k))
			} else {
				w.takeFromLast(sum, y, p.magnitude(k))
			}
			i, k = i+1, k+1
		}
	}
}

// takeFromLast subtracts x·y from the last magnitude, which may then change sign or vanish.
func (w *workspace) takeFromLast(last, x, y magnitude) {
	if subProduct(last, x, y) {
		w.keys[w.count-1] ^= 1
	} else if len(trim(last)) == 0 {
		w.count--
	}
}

// row returns w's numerators over den in lowest terms. The factor that cancels
// is known to divide bound.
func (w *workspace) row(den, bound *big.Int) Row {
	if w.count == 0 {
		return Row{}
	}
	w.keys, w.words = w.keys[:w.count], w.words[:w.count*w.stride]
	common := w.cancel(bound)
	return w.packed(w.exactly(&w.b, den, common).Bits())
}

// packed copies the row out, in as few words to an entry as will hold them all.
func (w *workspace) packed(den magnitude) Row {
	stride := w.stride
	for stride > len(den) && w.isZeroAt(stride-1) {
		stride--
	}
	r := Row{keys: slices.Clone(w.keys), stride: max(stride, len(den))}
	r.words = make([]big.Word, (w.count+1)*r.stride)
	for k := range stride {
		for from, to := k, k; from < len(w.words); from, to = from+w.stride, to+r.stride {
			r.words[to] = w.words[from]
		}
	}
	copy(r.words[w.count*r.stride:], den)
	return r
}

// isZeroAt reports whether word k of every numerator is zero.
func (w *workspace) isZeroAt(k int) bool {
	for ; k < len(w.words); k += w.stride {
		if w.words[k] != 0 {
			return false
		}
	}
	return true
}

// cancel divides the numerators by the gcd of them all and bound, and returns
// it. It guesses from the last numerator, and lowers the guess at each one that
// leaves a remainder, which after the first few is rare. The guess is always a
// multiple of the gcd, so the first that divides them all is the gcd.
func (w *workspace) cancel(bound *big.Int) *big.Int {
	g := w.common.Set(bound)
	for at := len(w.words) - w.stride; g.Cmp(one) != 0; {
		var numerator big.Int
		if w.gcd(g, g, numerator.SetBits(w.words[at:at+w.stride:at+w.stride])).Cmp(one) == 0 {
			break
		}
		failed, exact := w.divideAll(newDivisor(g, &w.divisor))
		if exact {
			w.words, w.quotients = w.quotients, w.words
			break
		}
		at = failed
	}
	return g
}

// divideAll fills in the quotients, or returns where a numerator has a remainder.
func (w *workspace) divideAll(d divisor) (at int, exact bool) {
	w.quotients, w.scratch = zeroed(w.quotients, len(w.words)), zeroed(w.scratch, w.stride)
	for at = 0; at < len(w.words); at += w.stride {
		if !d.divide(w.quotients[at:at+w.stride], w.words[at:at+w.stride], w.scratch) {
			return at, false
		}
	}
	return 0, true
}
