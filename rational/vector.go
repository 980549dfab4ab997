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

// set makes entry i a copy of ±z.
func (v *vector) set(i int, z magnitude, isNegative bool) {
	from, e := len(v.words), &v.entries[i]
	v.words = slices.Grow(v.words, len(z))[:from+len(z)]
	for k, word := range z { // for a few words, copy takes longer
		v.words[from+k] = word
	}
	e.from, e.to, e.isNegative = int32(from), int32(len(v.words)), isNegative
}

// multiply multiplies entry i by the factor.
func (v *vector) multiply(i int, factor magnitude) {
	from, e := len(v.words), &v.entries[i]
	v.words = append(v.words, make(magnitude, e.size()+len(factor))...)
	addProduct(v.words[from:], factor, v.at(i))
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

// signOf returns the word that extends a number in two's complement: all ones if it is negative.
func signOf(z magnitude) big.Word {
	if len(z) == 0 {
		return 0
	}
	return big.Word(int(z[len(z)-1]) >> (bits.UintSize - 1))
}

// absolute turns a number in two's complement into its magnitude.
func absolute(z magnitude) (wasNegative bool) {
	if wasNegative = signOf(z) != 0; wasNegative {
		negate(z)
	}
	return wasNegative
}

// A solution is a vector over a denominator, which grows when a division would leave a
// remainder. The entries found before catch up with it when they are next read.
type solution struct {
	vector
	den, spare, sum magnitude
	factors         []big.Word
}

// start makes x so many zeros over 1.
func (x *solution) start(n int) {
	x.reset(n)
	x.den, x.factors = append(x.den[:0], 1), x.factors[:0]
}

// set is for a number over the denominator as it now is.
func (x *solution) set(i int, z magnitude, isNegative bool) {
	x.vector.set(i, z, isNegative)
	x.entries[i].age = int32(len(x.factors))
}

// setQuotient is set for z/d.
func (x *solution) setQuotient(i int, z magnitude, isNegative bool, d big.Word) {
	if d > 1 {
		z, d = cancel(z, d)
		x.grow(d)
	}
	x.set(i, z, isNegative)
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

// catchUp brings entry i over the denominator as it now is.
func (x *solution) catchUp(i int) {
	e := &x.entries[i]
	for missed := x.factors[e.age:]; len(missed) > 0; {
		factor := big.Word(1)
		for len(missed) > 0 && fitsWord(factor, missed[0]) {
			factor, missed = factor*missed[0], missed[1:]
		}
		x.multiply(i, magnitude{factor})
	}
	e.age = int32(len(x.factors))
}

// fitsWord reports whether x·y does.
func fitsWord(x, y big.Word) bool {
	high, _ := bits.Mul(uint(x), uint(y))
	return high == 0
}

// settle brings every entry up. It returns how many are not 0, and the size of the longest.
func (x *solution) settle() (count, longest int) {
	for i := range x.entries {
		if e := &x.entries[i]; e.size() > 0 {
			if int(e.age) < len(x.factors) {
				x.catchUp(i)
			}
			count, longest = count+1, max(longest, e.size())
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
	x.multiplyAll(factor)
}

// rest returns the numerator of ±given less the terms times x. It lasts until the next call.
func (x *solution) rest(given magnitude, isNegative bool, terms []term) (magnitude, bool) {
	// The sum is in two's complement. With one word more than any of its parts it has room
	// for them all, by longestTerm, and for its sign.
	sum := x.sum[:0]
	if len(given) > 0 {
		sum = zeroed(sum, len(given)+len(x.den)+1)
		if addProduct(sum, given, x.den); isNegative {
			negate(sum)
		}
	}
	for _, t := range terms {
		e := &x.entries[t.at]
		if e.size() == 0 {
			continue
		}
		if int(e.age) < len(x.factors) {
			x.catchUp(t.at)
		}
		for len(sum) <= e.size() {
			sum = append(sum, signOf(sum))
		}
		if (t.value < 0) == e.isNegative {
			subMultiple(sum, t.size(), x.words[e.from:e.to])
		} else {
			addMultiple(sum, t.size(), x.words[e.from:e.to])
		}
	}
	if cap(sum) > cap(x.sum) {
		x.sum = sum
	}
	isNegative = absolute(sum)
	return trim(sum), isNegative
}

// row returns x as it is, in the memory of another row.
func (x *solution) row(memory Row) Row {
	count, longest := x.settle()
	r := memory.emptied(count, max(longest, len(x.den)))
	for i, e := range x.entries {
		r.add(i, x.words[e.from:e.to], e.isNegative)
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

// add fills in the next numerator of an emptied row.
func (r *Row) add(j int, z magnitude, isNegative bool) {
	if len(z) > 0 {
		copy(r.words[len(r.keys)*r.stride:], z)
		r.keys = append(r.keys, keyOf(j, isNegative))
	}
}

// over ends a row that has been filled in, with its denominator.
func (r Row) over(den magnitude) Row {
	r.words = r.words[:(len(r.keys)+1)*r.stride]
	copy(r.words[len(r.keys)*r.stride:], den)
	return r
}
