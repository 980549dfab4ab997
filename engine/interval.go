package engine

import "pivotlab/rational"

// An Interval is a closed range of numbers; either end may be missing. The zero
// Interval is [0, ∞), the usual bounds of a variable.
type Interval struct {
	lower, upper      rational.Number
	noLower, hasUpper bool
}

// Free returns (−∞, ∞).
func Free() Interval { return Interval{noLower: true} }

// Lower returns the lower end, if there is one.
func (i Interval) Lower() (end rational.Number, ok bool) { return i.lower, !i.noLower }

// Upper returns the upper end, if there is one.
func (i Interval) Upper() (end rational.Number, ok bool) { return i.upper, i.hasUpper }

// WithLower returns i with its lower end at x.
func (i Interval) WithLower(x rational.Number) Interval {
	i.lower, i.noLower = x, false
	return i
}

// WithUpper returns i with its upper end at x.
func (i Interval) WithUpper(x rational.Number) Interval {
	i.upper, i.hasUpper = x, true
	return i
}

// WithoutLower returns i with no lower end.
func (i Interval) WithoutLower() Interval {
	i.lower, i.noLower = rational.Number{}, true
	return i
}

// WithoutUpper returns i with no upper end.
func (i Interval) WithoutUpper() Interval {
	i.upper, i.hasUpper = rational.Number{}, false
	return i
}

// Equal reports whether i and j have the same ends.
func (i Interval) Equal(j Interval) bool {
	return i.noLower == j.noLower && i.hasUpper == j.hasUpper && i.lower.Equal(j.lower) && i.upper.Equal(j.upper)
}

// IsPoint reports whether i holds one number and no other.
func (i Interval) IsPoint() bool { return !i.noLower && i.hasUpper && i.lower.Equal(i.upper) }
