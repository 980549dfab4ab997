package rational

import (
	"math/big"
	"math/bits"
)

// A whole is a view of a whole number in someone else's memory.
type whole struct {
	abs        magnitude // with no leading zero
	isNegative bool
}

func (x whole) sign() int { return int(signed(int64(min(len(x.abs), 1)), x.isNegative)) }

// bitLen is for an x that is not 0.
func (x whole) bitLen() int {
	return len(x.abs)*bits.UintSize - bits.LeadingZeros(uint(x.abs[len(x.abs)-1]))
}

// in returns x as z, which must not then be written to.
func (x whole) in(z *big.Int) *big.Int {
	if z.SetBits(x.abs); x.isNegative {
		z.Neg(z)
	}
	return z
}

// over returns x/den.
func (x whole) over(den magnitude) Number {
	var top, bottom big.Int
	x.in(&top)
	if bottom.SetBits(den).IsInt64() && top.IsInt64() {
		return New(top.Int64(), bottom.Int64())
	}
	w := newWorkspace()
	defer w.release()
	return w.quotient(&top, &bottom, &bottom)
}

// wholeOf reads a number in two's complement, and writes its magnitude over it.
func wholeOf(z magnitude) whole {
	isNegative := signOf(z) != 0
	if isNegative {
		negate(z)
	}
	return whole{trim(z), isNegative}
}

// signOf returns the word that extends a number in two's complement: all ones if it is negative.
func signOf(z magnitude) big.Word {
	if len(z) == 0 {
		return 0
	}
	return big.Word(int(z[len(z)-1]) >> (bits.UintSize - 1))
}

// addSigned adds ±factor·y to a z in two's complement, which is longer than y. The factor leaves a
// bit of its word to spare.
//
// With every bit flipped y becomes βⁿ − 1 − y, so either sign takes the same steps, and no branch:
// to subtract, the factor is also added at the bottom and taken off at word n.
func addSigned(z magnitude, factor big.Word, y magnitude, isNegative bool) {
	var flip uint
	if isNegative {
		flip = ^flip
	}
	carry, sum := uint(factor)&flip, z[:len(y)]
	for k, word := range y {
		high, low := bits.Mul(uint(factor), uint(word)^flip)
		low, c := bits.Add(low, uint(sum[k]), 0)
		high, _ = bits.Add(high, 0, c)
		low, c = bits.Add(low, carry, 0)
		carry, _ = bits.Add(high, 0, c)
		sum[k] = big.Word(low)
	}
	rest := int(carry - uint(factor)&flip)
	for k := len(y); k < len(z); k++ {
		low, c := bits.Add(uint(z[k]), uint(rest), 0)
		z[k], rest = big.Word(low), rest>>(bits.UintSize-1)+int(c)
	}
}
