package notation

import (
	"math/big"
	"strings"

	"pivotlab/engine"
	"pivotlab/rational"
)

// Numbers says how numbers are shown. The zero value shows exact fractions.
// Whatever is rounded begins with "~".
type Numbers struct {
	Decimals *int // places, if decimals are wanted
	Longest  int  // a longer number is approximated; 0 for no limit
}

// Number writes x.
func (n Numbers) Number(x rational.Number) string {
	text, exact := "", true
	if n.Decimals == nil {
		text = x.String()
	} else {
		text, exact = x.Decimal(*n.Decimals)
	}
	if n.Longest > 0 && len(text) > n.Longest+n.places() {
		return Approximate(x)
	}
	if !exact {
		return "~" + text
	}
	return text
}

func (n Numbers) places() int {
	if n.Decimals == nil {
		return 0
	}
	return *n.Decimals
}

// Approximate writes x to six significant digits.
func Approximate(x rational.Number) string {
	return "~" + new(big.Float).SetPrec(64).SetRat(x.Rat()).Text('g', 6)
}

// Cost writes c, as in "3 - 2M", "2M - 3" or "3M/2".
func (n Numbers) Cost(c engine.Cost) string {
	if c.M.IsZero() {
		return n.Number(c.Real)
	}
	top, bottom, isFraction := strings.Cut(n.Number(c.M.Abs()), "/")
	if top == "1" {
		top = ""
	}
	term := signOf(c.M.Sign()) + top + "M"
	if isFraction {
		term += "/" + bottom
	}
	if c.Real.IsZero() {
		return leading(term)
	}
	if c.M.Sign() > 0 && c.Real.Sign() < 0 {
		return leading(term) + " - " + n.Number(c.Real.Abs())
	}
	return n.Number(c.Real) + " " + term
}

// Factor writes c, in brackets if it would be misread after an operator.
func (n Numbers) Factor(c engine.Cost) string {
	text := n.Cost(c)
	if strings.Contains(text, " ") || c.Sign() < 0 {
		return "(" + text + ")"
	}
	return text
}

// Real returns x as a cost with no M part.
func Real(x rational.Number) engine.Cost { return engine.Cost{Real: x} }

// Abs returns c without its sign.
func Abs(c engine.Cost) engine.Cost { return negatedIf(c.Sign() < 0, c) }

// Term writes c·name with its sign in front, as in "- 2 x1"; nothing if c is 0.
// With no name it writes a constant.
func (n Numbers) Term(c engine.Cost, name string) string {
	size := Abs(c)
	switch {
	case c.Sign() == 0:
		return ""
	case name != "" && size.M.IsZero() && size.Real.IsOne():
		return signOf(c.Sign()) + name
	}
	return strings.TrimSpace(signOf(c.Sign()) + n.Factor(size) + " " + name)
}

func signOf(sign int) string {
	if sign < 0 {
		return "- "
	}
	return "+ "
}

// leading rewrites a term, or a sum of them, to stand first in an expression.
func leading(term string) string {
	if rest, negative := strings.CutPrefix(term, "- "); negative {
		return "-" + rest
	}
	return strings.TrimPrefix(term, "+ ")
}

// Sum joins terms into an expression; none make "0".
func Sum(terms ...string) string {
	if sum := leading(joinWords(terms)); sum != "" {
		return sum
	}
	return "0"
}

func joinWords(words []string) string {
	var b strings.Builder
	for _, word := range words {
		if word != "" && b.Len() > 0 {
			b.WriteByte(' ')
		}
		b.WriteString(word)
	}
	return b.String()
}

// Terms writes the term of each name.
func (n Numbers) Terms(coefficients []rational.Number, names []string) []string {
	terms := make([]string, len(coefficients))
	for k, a := range coefficients {
		terms[k] = n.Term(Real(a), names[k])
	}
	return terms
}

// Tuple writes a point, as in "(5, 0)".
func (n Numbers) Tuple(point []rational.Number) string {
	texts := make([]string, len(point))
	for k, x := range point {
		texts[k] = n.Number(x)
	}
	return "(" + strings.Join(texts, ", ") + ")"
}

// ParseCost reads a number, or a cost as Cost writes it but without spaces:
// 3-2M, M/2-1/2.
func ParseCost(text string) (c engine.Cost, ok bool) {
	text = strings.NewReplacer("−", "-", "m", "M", "(", "", ")", "", "*", "").Replace(text)
	if x, err := rational.Parse(text); err == nil || !strings.Contains(text, "M") {
		return Real(x), err == nil
	}
	for term := range strings.FieldsSeq(strings.NewReplacer("+", " +", "-", " -").Replace(text)) {
		factor, divisor, hasM := strings.Cut(term, "M")
		if hasM && strings.Trim(factor, "+-") == "" {
			factor += "1"
		}
		x, err := rational.Parse(factor + divisor)
		switch {
		case err != nil || divisor != "" && divisor[0] != '/':
			return c, false
		case hasM:
			c.M = c.M.Add(x)
		default:
			c.Real = c.Real.Add(x)
		}
	}
	return c, true
}

// Divisor writes x to stand after "÷": in brackets if it is negative or a fraction.
func (n Numbers) Divisor(x rational.Number) string {
	text := n.Number(x)
	if x.Sign() < 0 || strings.Contains(text, "/") {
		return "(" + text + ")"
	}
	return text
}
