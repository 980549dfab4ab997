package rational

import (
	"math/big"
	"math/bits"
	"slices"
)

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

func (v *vector) at(i int) magnitude { return v.words[v.entries[i].from:v.entries[i].to] }

// view returns entry i in z, which must not then be written to.
func (v *vector) view(z *big.Int, i int) *big.Int {
	if z.SetBits(v.at(i)); v.entries[i].isNegative {
		z.Neg(z)
	}
	return z
}

// blank returns zeroed words in which to form a number, and then keep it.
func (v *vector) blank(size int) magnitude {
	v.words = slices.Grow(v.words, size)
	z := v.words[len(v.words):][:size]
	clear(z)
	return z
}

// keep makes entry i the number in z, which is the start of the last blank.
func (v *vector) keep(i int, z magnitude, isNegative bool) {
	from, e := len(v.words), &v.entries[i]
	v.words = v.words[:from+len(trim(z))]
	e.from, e.to, e.isNegative = int32(from), int32(len(v.words)), isNegative
}

// setProduct sets entry i to ±x·y.
func (v *vector) setProduct(i int, x, y magnitude, isNegative bool) {
	z := v.blank(len(x) + len(y))
	addProduct(z, x, y)
	v.keep(i, z, isNegative)
}

// subtract takes the terms times v from a sum in two's complement.
func (v *vector) subtract(sum magnitude, terms []term) {
	for _, t := range terms {
		switch e := v.entries[t.at]; {
		case e.size() == 0:
		case (t.value < 0) == e.isNegative:
			subMultiple(sum, t.size(), v.words[e.from:e.to])
		default:
			addMultiple(sum, t.size(), v.words[e.from:e.to])
		}
	}
}

// absolute turns a number in two's complement into its magnitude.
func absolute(z magnitude) (wasNegative bool) {
	if wasNegative = int(z[len(z)-1]) < 0; wasNegative {
		negate(z)
	}
	return wasNegative
}

// A solution is a vector over a denominator, which grows when a division would leave a
// remainder. The entries found before catch up with it when they are next read.
type solution struct {
	vector
	den, spare magnitude
	factors    []big.Word
}

// start makes x so many zeros over 1.
func (x *solution) start(n int) {
	x.reset(n)
	x.den, x.factors = append(x.den[:0], 1), x.factors[:0]
}

// keep is for a number over the denominator as it now is.
func (x *solution) keep(i int, z magnitude, isNegative bool) {
	x.vector.keep(i, z, isNegative)
	x.entries[i].age = int32(len(x.factors))
}

// keepQuotient is keep for z/d.
func (x *solution) keepQuotient(i int, z magnitude, isNegative bool, d big.Word) {
	z, d = cancel(z, d)
	x.grow(d)
	x.keep(i, z, isNegative)
}

func (x *solution) grow(factor big.Word) {
	if factor > 1 {
		x.factors = append(x.factors, factor)
		x.multiplyDen(magnitude{factor})
	}
}

func (x *solution) multiplyDen(factor magnitude) {
	product := zeroed(x.spare, len(x.den)+len(factor))
	addProduct(product, factor, x.den)
	x.den, x.spare = trim(product), x.den
}

// current brings entry i over the denominator as it now is, and returns its size in words.
func (x *solution) current(i int) int {
	if e := x.entries[i]; e.size() > 0 && int(e.age) < len(x.factors) {
		x.catchUp(i)
	}
	return x.entries[i].size()
}

func (x *solution) catchUp(i int) {
	e := &x.entries[i]
	for missed := x.factors[e.age:]; len(missed) > 0; {
		factor := big.Word(1)
		for len(missed) > 0 && fitsWord(factor, missed[0]) {
			factor, missed = factor*missed[0], missed[1:]
		}
		x.setProduct(i, magnitude{factor}, x.at(i), e.isNegative)
	}
	e.age = int32(len(x.factors))
}

// fitsWord reports whether x·y does.
func fitsWord(x, y big.Word) bool {
	high, _ := bits.Mul(uint(x), uint(y))
	return high == 0
}

// settle makes every entry current. It returns how many are not 0, and the size of the longest.
func (x *solution) settle() (count, longest int) {
	for i := range x.entries {
		if size := x.current(i); size > 0 {
			count, longest = count+1, max(longest, size)
		}
	}
	return count, longest
}

// expand multiplies the denominator and every entry by the factor.
func (x *solution) expand(factor magnitude) {
	if len(factor) == 1 {
		x.grow(factor[0])
		return
	}
	x.multiplyDen(factor)
	for i := range x.entries {
		if x.current(i) > 0 {
			x.setProduct(i, factor, x.at(i), x.entries[i].isNegative)
		}
	}
}

// rest returns the numerator of given[i] less the terms times x, in a blank of the vector in.
// It is nil if that is 0.
func (x *solution) rest(in, given *vector, i int, terms []term) (z magnitude, isNegative bool) {
	size := 0
	if n := given.entries[i].size(); n > 0 {
		size = n + len(x.den)
	}
	for _, t := range terms {
		size = max(size, x.current(t.at))
	}
	if size == 0 {
		return nil, false
	}
	z = in.blank(size + 1) // longestTerm leaves room in one word for the terms and the sign
	if addProduct(z, given.at(i), x.den); given.entries[i].isNegative {
		negate(z)
	}
	x.subtract(z, terms)
	isNegative = absolute(z)
	return trim(z), isNegative
}

// row returns x as it is, in the memory of another row.
func (x *solution) row(memory Row) Row {
	count, longest := x.settle()
	r := memory.emptied(count, max(longest, len(x.den)))
	for i, e := range x.entries {
		if e.size() > 0 {
			copy(r.words[len(r.keys)*r.stride:], x.words[e.from:e.to])
			r.keys = append(r.keys, keyOf(i, e.isNegative))
		}
	}
	return r.over(x.den)
}

// emptied returns r's memory, zeroed, for up to count numerators of stride words and their denominator.
func (r Row) emptied(count, stride int) Row {
	if size := (count + 1) * stride; cap(r.words) < size {
		r.words = make([]big.Word, 0, max(size, 2*cap(r.words)))
	}
	return Row{keys: slices.Grow(r.keys[:0], count), words: zeroed(r.words, (count+1)*stride), stride: stride}
}

// over ends a row that has been filled in, with its denominator.
func (r Row) over(den magnitude) Row {
	r.words = r.words[:(len(r.keys)+1)*r.stride]
	copy(r.words[len(r.keys)*r.stride:], den)
	return r
}
