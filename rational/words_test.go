package rational

// Each routine on words is checked here against math/big.

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"
)

// A wordSource draws words, half of them from those that stress carries and borrows.
type wordSource struct{ *rand.Rand }

func eachDraw(visit func(wordSource)) {
	source := wordSource{rand.New(rand.NewPCG(1, 2))}
	for range 20_000 {
		visit(source)
	}
}

func (s wordSource) word() uint {
	const top = ^uint(0)
	edges := []uint{0, 1, 2, top, top - 1, top / 2, top/2 + 1, top / 4, top/4 + 1}
	if s.IntN(2) == 0 {
		return edges[s.IntN(len(edges))]
	}
	return s.Uint() >> (s.IntN(2) * s.IntN(bits.UintSize))
}

// positive draws a number of up to the given number of words.
func (s wordSource) positive(words int) *big.Int {
	x := make(magnitude, 1+s.IntN(words))
	for k := range x {
		x[k] = big.Word(s.word())
	}
	if len(trim(x)) == 0 {
		return big.NewInt(1)
	}
	return value(x)
}

func value(x magnitude) *big.Int { return new(big.Int).SetBits(slices.Clone(x)) }

func padded(x *big.Int, words int) magnitude {
	z := make(magnitude, words)
	copy(z, x.Bits())
	return z
}

func fromWord(x uint) *big.Int { return value(magnitude{big.Word(x)}) }

func basePower(words int) *big.Int { return new(big.Int).Lsh(one, uint(words*bits.UintSize)) }

func mul(x, y *big.Int) *big.Int { return new(big.Int).Mul(x, y) }

func TestAddProduct(t *testing.T) {
	eachDraw(func(s wordSource) {
		z, x, y := s.positive(6), s.positive(3), s.positive(3)
		got := padded(z, 7)
		addProduct(got, x.Bits(), y.Bits())
		if want := new(big.Int).Add(z, mul(x, y)); value(got).Cmp(want) != 0 {
			t.Fatalf("%x + %x·%x = %x, want %x", z, x, y, value(got), want)
		}
	})
}

func TestSubMultiple(t *testing.T) {
	eachDraw(func(s wordSource) {
		z, factor, y := s.positive(4), s.word(), s.positive(3)
		got := padded(z, 4)
		wrapped := subMultiple(got, big.Word(factor), y.Bits())
		want := new(big.Int).Sub(z, mul(fromWord(factor), y))
		if wrapped != (want.Sign() < 0) || value(got).Cmp(new(big.Int).Mod(want, basePower(4))) != 0 {
			t.Fatalf("%x − %x·%x = %x (wrapped: %v), want %x", z, factor, y, value(got), wrapped, want)
		}
	})
}

func TestSubProduct(t *testing.T) {
	eachDraw(func(s wordSource) {
		z, x, y := s.positive(6), s.positive(3), s.positive(3)
		if s.IntN(8) == 0 {
			z = mul(x, y)
		}
		got := padded(z, 6)
		negative := subProduct(got, x.Bits(), y.Bits())
		if want := new(big.Int).Sub(z, mul(x, y)); negative != (want.Sign() < 0) || value(got).CmpAbs(want) != 0 {
			t.Fatalf("%x − %x·%x = %x (negative: %v), want %x", z, x, y, value(got), negative, want)
		}
	})
}

func TestDivide(t *testing.T) {
	met := map[[2]bool]int{}
	eachDraw(func(s wordSource) {
		d := s.positive(3)
		n := mul(d, s.positive(3))
		switch s.IntN(4) {
		case 0:
			n = s.positive(6)
		case 1: // wrong in one word only, which may be the highest
			n.Add(n, basePower(s.IntN(6)))
		}
		by, q := newDivisor(d, new(big.Int)), make(magnitude, 7)
		if by.odd[0]*by.inverse != 1 || new(big.Int).Lsh(value(by.odd), by.twos).Cmp(d) != 0 {
			t.Fatalf("%x is prepared as %+v", d, by)
		}
		exact := by.divide(q, padded(n, 7), make(magnitude, 7))
		want, rest := new(big.Int).QuoRem(n, d, new(big.Int))
		if exact != (rest.Sign() == 0) || exact && value(q).Cmp(want) != 0 {
			t.Fatalf("%x / %x = %x (exact: %v), want %x and %x over", n, d, value(q), exact, want, rest)
		}
		met[[2]bool{exact, len(by.odd) == 1}]++
	})
	if len(met) != 4 {
		t.Errorf("of exact or not, by one word or more, met only %v", met)
	}
}

func TestShiftedDown(t *testing.T) {
	eachDraw(func(s wordSource) {
		n := new(big.Int).Lsh(s.positive(3), s.UintN(3*bits.UintSize))
		twos := s.UintN(4 * bits.UintSize)
		got, whole := shiftedDown(make(magnitude, 6), n.Bits(), twos)
		if whole != (n.TrailingZeroBits() >= twos) || whole && !slices.Equal(got, new(big.Int).Rsh(n, twos).Bits()) {
			t.Fatalf("%x / 2^%d = %x (whole: %v)", n, twos, value(got), whole)
		}
	})
}

func TestGCD(t *testing.T) {
	var scratch gcdScratch
	eachDraw(func(s wordSource) {
		common := s.positive(2)
		x, y := mul(common, s.positive(3)), mul(common, s.positive(3))
		if s.IntN(2) == 0 {
			x.Neg(x)
		}
		if got, want := scratch.gcd(new(big.Int), x, y), new(big.Int).GCD(nil, nil, x, y); got.Cmp(want) != 0 {
			t.Fatalf("gcd(%x, %x) = %x, want %x", x, y, got, want)
		}
		a, b := s.word(), s.word()
		if got := gcdOfWords(a, b); fromWord(got).Cmp(new(big.Int).GCD(nil, nil, fromWord(a), fromWord(b))) != 0 {
			t.Fatalf("gcd(%x, %x) = %x", a, b, got)
		}
	})
}

func TestDoubleWords(t *testing.T) {
	eachDraw(func(s wordSource) {
		var sum doubleWord
		want := new(big.Int)
		for range 2 {
			factor, x, negative := s.word()/4, s.word(), s.IntN(2) == 0
			term := mul(fromWord(factor), fromWord(x))
			if negative {
				term.Neg(term)
			}
			sum = sum.plus(product(factor, x, negative))
			want.Add(want, term)
		}
		size := sum.negatedIf(sum.isNegative())
		got := value(magnitude{big.Word(size.low), big.Word(size.high)})
		if sum.isNegative() != (want.Sign() < 0) || got.CmpAbs(want) != 0 {
			t.Fatalf("got %+v, want %x", sum, want)
		}
		g := max(1, s.word())
		quotient, fits := size.over(g)
		got.Quo(got, fromWord(g))
		if fits != (len(got.Bits()) <= 1) || fits && fromWord(uint(quotient)).Cmp(got) != 0 {
			t.Fatalf("|%x| / %x = %x (fits: %v)", want, g, quotient, fits)
		}
	})
}

// Rows are kept in lowest terms, so the right row has one representation.
func TestEliminateShort(t *testing.T) {
	const width = 3
	met := map[bool]int{}
	eachDraw(func(s wordSource) {
		draw := func(den *big.Int) []Number {
			entries := make([]Number, width)
			for k := range entries {
				entries[k] = wrap(new(big.Rat).SetFrac(fromWord(s.word()>>s.IntN(bits.UintSize)), den))
				if s.IntN(2) == 0 {
					entries[k] = entries[k].Neg()
				}
			}
			return entries
		}
		x, y := draw(s.positive(1)), draw(s.positive(1))
		y[0] = Int(1)
		if x[0].IsZero() {
			return
		}
		want := make([]Number, width)
		for k := range want {
			want[k] = x[k].Sub(x[0].Mul(y[k]))
		}
		got, ok := new(workspace).eliminateShort(NewRow(x), NewRow(y), 0)
		met[ok]++
		if row := NewRow(want); ok && (!slices.Equal(got.keys, row.keys) || !slices.Equal(got.words, row.words)) {
			t.Fatalf("%v less a multiple of %v is %+v, want %v", x, y, got, want)
		}
	})
	if met[true] < 1000 || met[false] < 1000 {
		t.Errorf("fitted a word: %v", met)
	}
}

func TestTimesWord(t *testing.T) {
	eachDraw(func(s wordSource) {
		x, factor := s.positive(4), s.word()
		z := slices.Clone(x.Bits())
		carry := timesWord(z, big.Word(factor))
		if got := value(append(z, carry)); got.Cmp(mul(x, fromWord(factor))) != 0 {
			t.Fatalf("%v·%d is not %v", x, factor, got)
		}
	})
}

func TestCancel(t *testing.T) {
	eachDraw(func(s wordSource) {
		common, rest := max(s.word()>>(bits.UintSize/2), 1), max(s.word()>>(bits.UintSize/2), 1)
		n, d := mul(s.positive(4), fromWord(common)), common*rest
		want := new(big.Rat).SetFrac(n, fromWord(d))
		top, bottom := cancel(slices.Clone(n.Bits()), big.Word(d))
		if !slices.Equal(top, want.Num().Bits()) || fromWord(uint(bottom)).Cmp(want.Denom()) != 0 {
			t.Fatalf("%v/%d is not %v/%d", n, d, value(top), bottom)
		}
	})
}

func TestAddSigned(t *testing.T) {
	eachDraw(func(s wordSource) {
		z, y, factor, isNegative := s.positive(6), s.positive(4), s.word()>>1, s.IntN(2) == 0
		want := mul(y, fromWord(factor))
		if isNegative {
			want.Neg(want)
		}
		sum := padded(z, 6)
		addSigned(sum, big.Word(factor), y.Bits(), isNegative)
		if value(sum).Cmp(want.Mod(want.Add(want, z), basePower(6))) != 0 {
			t.Fatalf("%v and %d·%v, negative %t, make %v", z, factor, y, isNegative, value(sum))
		}
	})
}
