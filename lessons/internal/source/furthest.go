package source

import "errors"

// Furthest returns the error of the reading that got further, which is likelier
// to be the one meant. On a tie it is the first.
func Furthest(first, second error) error {
	a, _ := errors.AsType[*Error](first)
	b, _ := errors.AsType[*Error](second)
	if a != nil && (b == nil || b.Line > a.Line) {
		return second
	}
	return first
}
