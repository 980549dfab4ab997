package rational

import "slices"

// A vector is whole numbers in one block of memory, which serves one solve after another.
type vector struct {
	entries []entry
	words   magnitude
}

// An entry is the place of a magnitude among a vector's words. The zero entry is 0.
type entry struct {
	from, to   int32
	age        int32 // in a solution, how many of the factors it has been multiplied by
	isNegative bool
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
	v.words = slices.Grow(v.words, len(x.size))[:from+len(x.size)]
	for k, word := range x.size { // for a few words, copy takes longer
		v.words[from+k] = word
	}
	e.from, e.to, e.isNegative = int32(from), int32(len(v.words)), x.isNegative
}

// multiply multiplies entry i by the factor.
func (v *vector) multiply(i int, factor magnitude) {
	from, e := len(v.words), &v.entries[i]
	v.words = append(v.words, make(magnitude, e.size()+len(factor))...)
	addProduct(v.words[from:], factor, v.whole(i).size)
	v.words = trim(v.words)
	e.from, e.to = int32(from), int32(len(v.words))
}

func (v *vector) multiplyAll(factor magnitude) {
	for i, e := range v.entries {
		if e.size() > 0 {
			v.multiply(i, factor)
		}
	}
}
