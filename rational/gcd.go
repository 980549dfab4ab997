package rational

import "math/big"

// A euclid finds greatest common divisors in memory that it keeps.
type euclid struct{ a, b, quotient, rest big.Int }

// gcd sets z to the greatest common divisor of x and y, which are not zero. In a
// tableau one nearly divides the other, or is short, so a few plain steps often
// finish before math/big's own method would have allocated its memory.
func (e *euclid) gcd(z, x, y *big.Int) *big.Int {
	const plainSteps = 3
	a, b, rest := e.a.Abs(x), e.b.Abs(y), &e.rest
	if a.Cmp(b) < 0 {
		a, b = b, a
	}
	for step := 0; len(a.Bits()) > 1; step++ {
		switch {
		case b.Sign() == 0:
			return z.Set(a)
		case step >= plainSteps && len(b.Bits()) > 1:
			return z.GCD(nil, nil, a, b)
		}
		e.quotient.QuoRem(a, b, rest)
		a, b, rest = b, rest, a
	}
	return z.SetUint64(uint64(gcdOfWords(uint(a.Uint64()), uint(b.Uint64()))))
}

func gcdOfWords(a, b uint) uint {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
