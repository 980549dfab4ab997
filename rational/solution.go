package rational

import (
	"math/big"
	"math/bits"
)

// A solution is a vector over a denominator, which grows when a division would leave a
// remainder. The entries found before catch up with it when they are next read.
type solution struct {
	vector
	den, spare, sum magnitude
	factors         []big.Word // at most one for each row, and two more
}

// start makes x so many zeros over 1.
func (x *solution) start(n int) {
	x.reset(n)
	x.den, x.factors = append(x.den[:0], 1), x.factors[:0]
}

// set is for a number over the denominator as it now is.
func (x *solution) set(i int, z whole) {
	x.vector.set(i, z)
	x.entries[i].age = int16(len(x.factors))
}

// setQuotient is set for z/d.
func (x *solution) setQuotient(i int, z whole, d int64) {
	if factor := absOf(d); factor > 1 {
		z.abs, factor = cancel(z.abs, factor)
		x.grow(factor)
	}
	x.set(i, whole{z.abs, z.isNegative != (d < 0)})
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
		x.scale(i, factor)
	}
	e.age = int16(len(x.factors))
}

// fitsWord reports whether x·y does.
func fitsWord(x, y big.Word) bool {
	high, _ := bits.Mul(uint(x), uint(y))
	return high == 0
}

// settle brings every entry up. It returns the size of the longest.
func (x *solution) settle() (longest int) {
	for i := range x.entries {
		if e := &x.entries[i]; e.size() > 0 {
			if int(e.age) < len(x.factors) {
				x.catchUp(i)
			}
			longest = max(longest, e.size())
		}
	}
	return longest
}

// expand multiplies the denominator and every entry by the factor.
func (x *solution) expand(factor magnitude) {
	if len(factor) == 1 {
		x.grow(factor[0])
		return
	}
	x.multiplyDen(factor)
	x.multiply(factor)
}

// rest returns the numerator of given less the terms times x. It lasts until the next call.
func (x *solution) rest(given whole, terms []term) whole {
	// The sum is in two's complement. With one word more than any of its parts it has room
	// for them all, by longestTerm, and for its sign.
	sum := x.sum[:0]
	if len(given.abs) > 0 {
		sum = zeroed(sum, len(given.abs)+len(x.den)+1)
		if addProduct(sum, given.abs, x.den); given.isNegative {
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
		addSigned(sum, absOf(t.value), x.words[e.from:e.to], (t.value < 0) == e.isNegative)
	}
	if cap(sum) > cap(x.sum) {
		x.sum = sum
	}
	return wholeOf(sum)
}
