package rational

import (
	"math/big"
	"math/bits"
)

// A magnitude is a natural number in machine words, the lowest first, as
// math/big keeps it. A row operation spends nearly all its time on numbers of a
// few words, where the few loops here are several times as fast as big.Int's
// general methods. All else is left to math/big.
//
// Below, β is the base: 2⁶⁴, or 2³² where a word has 32 bits. So x stands for
// x[0] + x[1]·β + x[2]·β² + …, and arithmetic on one word is arithmetic modulo β.
type magnitude = []big.Word

// trim drops the leading zeros, which are at the end.
func trim(x magnitude) magnitude {
	for len(x) > 0 && x[len(x)-1] == 0 {
		x = x[:len(x)-1]
	}
	return x
}

// addProduct adds x·y to z, which has room for the result.
//
// This is long multiplication: for each i, x[i]·y is added to z from word i on.
// Each step adds a product of two words, a word of z and a carry, which is at most
//
//	(β−1)² + (β−1) + (β−1) = β² − 1.
//
// So it fits in two words, and adding the carry bits to the high one cannot overflow.
func addProduct(z, x, y magnitude) {
	for i, factor := range x {
		addMultiple(z[i:], factor, y)
	}
}

// addMultiple adds factor·y to z, modulo βⁿ, where n = len(z) ≥ len(y).
func addMultiple(z magnitude, factor big.Word, y magnitude) {
	var carry uint
	sum := z[:len(y)]
	for k, word := range y {
		high, low := bits.Mul(uint(factor), uint(word))
		low, c := bits.Add(low, uint(sum[k]), 0)
		high += c
		low, c = bits.Add(low, carry, 0)
		sum[k], carry = big.Word(low), high+c
	}
	for k := len(y); carry != 0 && k < len(z); k++ {
		var low uint
		low, carry = bits.Add(uint(z[k]), carry, 0)
		z[k] = big.Word(low)
	}
}

// timesWord multiplies z by the factor, modulo βⁿ, and returns the word that is carried out.
func timesWord(z magnitude, factor big.Word) big.Word {
	var carry uint
	for k, word := range z {
		high, low := bits.Mul(uint(word), uint(factor))
		low, c := bits.Add(low, carry, 0)
		z[k], carry = big.Word(low), high+c
	}
	return big.Word(carry)
}

// negate takes z from 0, modulo βⁿ.
func negate(z magnitude) {
	var borrow, low uint
	for k := range z {
		low, borrow = bits.Sub(0, uint(z[k]), borrow)
		z[k] = big.Word(low)
	}
}

// subMultiple takes factor·y from z, and reports whether that wrapped below zero.
// The difference is taken modulo βⁿ, where n = len(z) ≥ len(y).
//
// A product plus a borrow is at most (β−1)² + (β−1) = (β−1)·β. So its high word is
// β−1 only if its low word is 0, and subtracting 0 borrows nothing more: the next
// borrow always fits in a word.
func subMultiple(z magnitude, factor big.Word, y magnitude) bool {
	var borrow uint
	rest := z[:len(y)]
	for k, word := range y {
		high, low := bits.Mul(uint(factor), uint(word))
		low, c := bits.Add(low, borrow, 0)
		high += c
		low, c = bits.Sub(uint(rest[k]), low, 0)
		rest[k], borrow = big.Word(low), high+c
	}
	for k := len(y); borrow != 0 && k < len(z); k++ {
		var low uint
		low, borrow = bits.Sub(uint(z[k]), borrow, 0)
		z[k] = big.Word(low)
	}
	return borrow != 0
}

// subProduct sets z to |z − x·y|, and reports whether the difference is negative.
// z has room for x·y.
//
// The partial products are subtracted modulo βⁿ, where n = len(z). Together they
// are less than βⁿ, so z wraps at most once, and then holds βⁿ − |z − x·y|.
// Subtracting that from 0, again modulo βⁿ, leaves the magnitude.
func subProduct(z, x, y magnitude) (negative bool) {
	for i, factor := range x {
		negative = subMultiple(z[i:], factor, y) || negative
	}
	if negative {
		negate(z)
	}
	return negative
}

// A divisor is 2^twos · odd, made ready for division that is expected to be exact.
// An odd number has an inverse modulo β, which lets multiplying do for dividing.
type divisor struct {
	twos    uint
	odd     magnitude
	inverse big.Word // of the lowest word of odd, modulo β
}

// newDivisor prepares the positive d, using scratch for memory.
func newDivisor(d, scratch *big.Int) divisor {
	twos := d.TrailingZeroBits()
	odd := scratch.Rsh(d, twos).Bits()
	return divisor{twos, odd, inverseOf(odd[0])}
}

// inverseOf an odd a, modulo β, comes from Newton's iteration. If a·x = 1 − e, then
//
//	a·x·(2 − a·x) = (1 − e)(1 + e) = 1 − e²,
//
// so if 2ᵏ divides the error of x, 2²ᵏ divides that of x·(2 − a·x). Every odd square
// is 1 modulo 8, so x = a starts with k = 3, and five steps give 96 ≥ 64 bits.
func inverseOf(a big.Word) big.Word {
	inverse := a
	for range 5 {
		inverse *= 2 - a*inverse
	}
	return inverse
}

// divide sets q to n/d, if d divides the non-zero n, and reports whether it does.
// q, which is zero, and scratch are as long as n.
//
// The twos are shifted out first. What is left is Hensel division (Jebelean, "An
// algorithm for exact division", 1993), which works from the low end, and so has
// no digit to guess and correct as long division has. If rest = q·odd, then
//
//	rest[0] = q[0]·odd[0] (mod β), and so q[0] = rest[0]·inverse (mod β).
//
// Subtracting q[0]·odd clears the lowest word of rest, and leaves β times the
// product of odd and the other words of q, which are found in the same way.
//
// In base ten, to divide 861 by 7, whose inverse is 3: 1·3 ends in 3, and
// 861 − 3·7 = 840; 4·3 ends in 2, and 840 − 20·7 = 700; 7·3 ends in 1, and
// 700 − 100·7 = 0. The quotient is 123.
//
// A true quotient has at most len(rest) − len(odd) + 1 words, and each of its low
// parts times odd is at most rest. So the division is exact if and only if that
// many steps never go below zero and leave nothing.
func (d divisor) divide(q, n, scratch magnitude) bool {
	rest, ok := shiftedDown(scratch, trim(n), d.twos)
	if !ok || len(rest) < len(d.odd) {
		return false
	}
	if len(d.odd) == 1 {
		return d.divideByWord(q, rest) == 0
	}
	size := len(rest) - len(d.odd) + 1
	for i := range size {
		q[i] = rest[i] * d.inverse
		if subMultiple(rest[i:], q[i], d.odd) {
			return false
		}
	}
	return len(trim(rest[size:])) == 0
}

// divideByWord is divide for an odd part of one word. The low word of q[i]·odd is
// by design the word that it clears, so only the high word is subtracted, as a
// borrow from the next. In the end q·odd = n + borrow·β^len(n).
func (d divisor) divideByWord(q, n magnitude) (borrow uint) {
	for i, word := range n {
		low, under := bits.Sub(uint(word), borrow, 0)
		q[i] = big.Word(low) * d.inverse
		high, _ := bits.Mul(uint(q[i]), uint(d.odd[0]))
		borrow = high + under
	}
	return borrow
}

// cancel brings n/d to lowest terms, for an n that is not 0, and writes over n.
//
// If divideByWord leaves a borrow, then n = q·odd − borrow·β^len(n), so n has the same factor
// in common with odd as the borrow has. And q is n/odd modulo β^len(n), so q times the rest
// of odd is n over that factor.
func cancel(n magnitude, d big.Word) (magnitude, big.Word) {
	twos := uint(bits.TrailingZeros(uint(d)))
	odd, shared := d>>twos, min(twos, uint(bits.TrailingZeros(uint(n[0]))))
	if shared > 0 {
		n, _ = shiftedDown(n, n, shared)
	}
	if odd == 1 {
		return n, d >> shared
	}
	common := gcdOfWords(uint(odd), divisor{odd: magnitude{odd}, inverse: inverseOf(odd)}.divideByWord(n, n))
	if common == uint(odd) {
		return trim(n), 1 << (twos - shared)
	}
	timesWord(n, odd/big.Word(common))
	return trim(n), d >> shared / big.Word(common)
}

// shiftedDown returns n/2^twos in z, if that is whole. Each word of the result is
// the top of one word of n joined to the bottom of the next.
func shiftedDown(z, n magnitude, twos uint) (magnitude, bool) {
	whole, part := int(twos/bits.UintSize), twos%bits.UintSize
	if whole >= len(n) || len(trim(n[:whole])) > 0 || n[whole]&(1<<part-1) != 0 {
		return nil, false
	}
	n = n[whole:]
	last := len(n) - 1
	for k := range last {
		z[k] = n[k]>>part | n[k+1]<<(bits.UintSize-part)
	}
	z[last] = n[last] >> part
	return trim(z[:len(n)]), true
}
