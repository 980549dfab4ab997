package rational

import (
	"math/big"
	"slices"
	"sync"
)

// A workspace holds a row under construction, in buffers that outlive it.
type workspace struct {
	keys                       []key
	words, quotients, scratch  []big.Word
	stride                     int
	a, b, den, common, divisor big.Int
}

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

func newWorkspace() *workspace { return workspaces.Get().(*workspace) }

func (w *workspace) release() { workspaces.Put(w) }

// start empties w, for numerators of up to stride words.
func (w *workspace) start(stride int) { w.keys, w.words, w.stride = w.keys[:0], w.words[:0], stride }

// next adds an entry, and returns its magnitude, zeroed, for the caller to fill.
func (w *workspace) next(k key) magnitude {
	w.keys = append(w.keys, k)
	w.words = append(w.words, make([]big.Word, w.stride)...)
	return w.words[len(w.words)-w.stride:]
}

// combine fills w with the numerators a·num(r) + b·num(p), for a positive a.
func (w *workspace) combine(a *big.Int, r Row, b *big.Int, p Row) {
	x, y, flip := a.Bits(), b.Bits(), keyOf(0, b.Sign() < 0)
	w.start(max(len(x)+r.stride, len(y)+p.stride) + 1)
	for i, k := 0, 0; i < len(r.keys) || k < len(p.keys); {
		switch {
		case k == len(p.keys) || i < len(r.keys) && r.keys[i].index() < p.keys[k].index():
			addProduct(w.next(r.keys[i]), x, r.size(i))
			i++
		case i == len(r.keys) || p.keys[k].index() < r.keys[i].index():
			addProduct(w.next(p.keys[k]^flip), y, p.size(k))
			k++
		default:
			sum := w.next(r.keys[i])
			if addProduct(sum, x, r.size(i)); r.keys[i] == p.keys[k]^flip {
				addProduct(sum, y, p.size(k))
			} else {
				w.takeFromLast(sum, y, p.size(k))
			}
			i, k = i+1, k+1
		}
	}
}

// takeFromLast subtracts x·y from the last magnitude, which may then change sign or vanish.
func (w *workspace) takeFromLast(last, x, y magnitude) {
	if subProduct(last, x, y) {
		w.keys[len(w.keys)-1] ^= 1
	} else if len(trim(last)) == 0 {
		w.keys, w.words = w.keys[:len(w.keys)-1], w.words[:len(w.words)-w.stride]
	}
}

// row returns w's numerators over den in lowest terms. The factor that cancels
// is known to divide bound.
func (w *workspace) row(den, bound *big.Int) Row {
	if len(w.keys) == 0 {
		return Row{}
	}
	common := w.cancel(bound)
	below := w.b.Quo(den, common).Bits()
	r := Row{keys: slices.Clone(w.keys), stride: len(below)}
	for at := 0; at < len(w.words); at += w.stride {
		if top := w.words[at+min(r.stride, w.stride) : at+w.stride]; len(trim(top)) > 0 {
			r.stride += len(trim(top))
		}
	}
	r.words = make([]big.Word, (len(r.keys)+1)*r.stride)
	for k, size := 0, min(r.stride, w.stride); k < len(r.keys); k++ {
		copy(r.words[k*r.stride:], w.words[k*w.stride:][:size])
	}
	copy(r.words[len(r.keys)*r.stride:], below)
	return r
}

// cancel divides the numerators by the gcd of them all and bound, and returns
// it. It guesses from the last numerator, and lowers the guess at each one that
// leaves a remainder, which after the first few is rare.
func (w *workspace) cancel(bound *big.Int) *big.Int {
	w.quotients = slices.Grow(w.quotients[:0], len(w.words))[:len(w.words)]
	w.scratch = slices.Grow(w.scratch[:0], w.stride)[:w.stride]
	g := w.common.Set(bound)
	for at := len(w.words) - w.stride; g.Cmp(one) != 0; {
		var numerator big.Int
		if gcd(g, g, numerator.SetBits(w.words[at:at+w.stride:at+w.stride])).Cmp(one) == 0 {
			break
		}
		var exact bool
		if at, exact = w.divideAll(newDivisor(g, &w.divisor)); exact {
			w.words, w.quotients = w.quotients, w.words
			break
		}
	}
	return g
}

// divideAll fills in the quotients, or returns where a numerator has a remainder.
func (w *workspace) divideAll(d divisor) (at int, exact bool) {
	for at = 0; at < len(w.words); at += w.stride {
		if !d.divide(w.quotients[at:at+w.stride], w.words[at:at+w.stride], w.scratch) {
			return at, false
		}
	}
	return 0, true
}
