package rational

import (
	"math/big"
	"math/bits"
)

// A magnitude is a natural number in machine words, the lowest first, as
// math/big keeps it. A row operation spends nearly all its time on numbers of a
// few words, where the few loops here are several times as fast as big.Int's
// general methods. All else is left to math/big.
type magnitude = []big.Word

func trim(x magnitude) magnitude {
	for len(x) > 0 && x[len(x)-1] == 0 {
		x = x[:len(x)-1]
	}
	return x
}

// addProduct adds x·y to z, which has room for the result.
func addProduct(z, x, y magnitude) {
	for i, factor := range x {
		var carry uint
		sum := z[i : i+len(y)]
		for k, word := range y {
			high, low := bits.Mul(uint(factor), uint(word))
			low, c := bits.Add(low, uint(sum[k]), 0)
			high += c
			low, c = bits.Add(low, carry, 0)
			sum[k], carry = big.Word(low), high+c
		}
		for k := i + len(y); carry != 0; k++ {
			var low uint
			low, carry = bits.Add(uint(z[k]), carry, 0)
			z[k] = big.Word(low)
		}
	}
}

// subMultiple takes factor·y from z, and reports whether that wrapped below zero.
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
func subProduct(z, x, y magnitude) (negative bool) {
	for i, factor := range x {
		negative = subMultiple(z[i:], factor, y) || negative
	}
	if negative {
		var borrow, low uint
		for k := range z {
			low, borrow = bits.Sub(0, uint(z[k]), borrow)
			z[k] = big.Word(low)
		}
	}
	return negative
}

// A divisor is 2^twos · odd, made ready for division that is expected to be exact.
type divisor struct {
	twos    uint
	odd     magnitude
	inverse big.Word // of the lowest word of odd, modulo the size of a word
}

// newDivisor prepares the positive d, using scratch for memory.
func newDivisor(d, scratch *big.Int) divisor {
	twos := d.TrailingZeroBits()
	odd := scratch.Rsh(d, twos).Bits()
	inverse := odd[0] // right in 3 bits, and Newton's step doubles them
	for range 5 {
		inverse *= 2 - odd[0]*inverse
	}
	return divisor{twos, odd, inverse}
}

// divide sets q to n/d, if d divides the non-zero n, and reports whether it does.
// It works from the low end (Hensel division): each word of q is the one that
// clears the lowest word left of n. q, which is zero, and scratch are as long as n.
func (d divisor) divide(q, n, scratch magnitude) bool {
	rest, ok := shiftedDown(scratch, trim(n), d.twos)
	if !ok || len(rest) < len(d.odd) {
		return false
	}
	if len(d.odd) == 1 {
		return d.divideByWord(q, rest)
	}
	size := len(rest) - len(d.odd) + 1
	for i := range size {
		if q[i] = rest[i] * d.inverse; subMultiple(rest[i:], q[i], d.odd) {
			return false
		}
	}
	return len(trim(rest[size:])) == 0
}

func (d divisor) divideByWord(q, n magnitude) bool {
	var borrow uint
	for i, word := range n {
		low, under := bits.Sub(uint(word), borrow, 0)
		q[i] = big.Word(low) * d.inverse
		high, _ := bits.Mul(uint(q[i]), uint(d.odd[0]))
		borrow = high + under
	}
	return borrow == 0
}

// shiftedDown returns n/2^twos in z, if that is whole.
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
