package rational

import (
	"math/big"
	"slices"
)

// A vector is whole numbers in one block of memory, which serves one solve after another.
type vector struct {
	entries []entry
	words   magnitude
}

// An entry is the place of a magnitude among a vector's words. The zero entry is 0.
type entry struct {
	from, to, end int32 // it may grow up to end
	age           int16 // in a solution, how many of the factors it has been multiplied by
	isNegative    bool
}

func (e entry) size() int { return int(e.to - e.from) }

// reset makes v so many zeros.
func (v *vector) reset(n int) {
	v.entries, v.words = slices.Grow(v.entries[:0], n)[:n], v.words[:0]
	clear(v.entries)
}

func (v *vector) whole(i int) whole {
	e := &v.entries[i]
	return whole{v.words[e.from:e.to], e.isNegative}
}

// set makes entry i a copy of x.
func (v *vector) set(i int, x whole) {
	from, e := len(v.words), &v.entries[i]
	v.words = slices.Grow(v.words, len(x.abs))[:from+len(x.abs)]
	for k, word := range x.abs { // for a few words, copy takes longer
		v.words[from+k] = word
	}
	e.from, e.to, e.end, e.isNegative = int32(from), int32(len(v.words)), int32(len(v.words)), x.isNegative
}

// move puts entry i at the end of the words, with room for so many in all. It returns that room.
func (v *vector) move(i, room int) magnitude {
	from, e := len(v.words), &v.entries[i]
	v.words = append(v.words, make(magnitude, room)...)
	e.from, e.to, e.end = int32(from), int32(from+e.size()), int32(from+room)
	return v.words[from:]
}

// scale multiplies entry i by a word. Its room is doubled when it runs out, so little is left behind.
func (v *vector) scale(i int, factor big.Word) {
	e, abs := &v.entries[i], v.whole(i).abs
	if carry := timesWord(abs, factor); carry != 0 {
		if e.to == e.end {
			copy(v.move(i, 2*len(abs)), abs)
		}
		v.words[e.to] = carry
		e.to++
	}
}

// multiply multiplies every entry by the factor.
func (v *vector) multiply(factor magnitude) {
	for i := range v.entries {
		if e, abs := &v.entries[i], v.whole(i).abs; len(abs) > 0 {
			product := v.move(i, len(abs)+len(factor))
			addProduct(product, abs, factor)
			e.to = e.from + int32(len(trim(product)))
		}
	}
}
