package explain

import (
	"maps"
	"slices"

	"pivotlab/tui/internal/notation"
)

// A Mistake is a kind of wrong answer.
type Mistake int

// The mistakes.
const (
	NoMistake Mistake = iota
	WrongVerdict
	MisreadPhaseOne
	WrongSign
	DeadEnd
	ZeroPivot
	NegativePivot
	SkippedZero
	UpsideDown
	NotLeast
	FeasibleRow
	WrongDualEntry
	NotDivided
	Added
	CostRowForgotten
	RowForgotten
	Miscalculated
)

var mistakes = map[Mistake]struct{ name, lesson string }{
	WrongVerdict:     {"a misread tableau", "unbounded"},
	MisreadPhaseOne:  {"a misread end of phase 1", "artificial-at-zero"},
	WrongSign:        {"a cost of the wrong sign", "first-pivots"},
	DeadEnd:          {"a choice with no pivot", "unbounded"},
	ZeroPivot:        {"a zero pivot entry", "first-pivots"},
	NegativePivot:    {"a negative pivot entry", "four-constraints"},
	SkippedZero:      {"a skipped zero ratio", "degenerate-vertex"},
	UpsideDown:       {"a ratio upside down", "first-pivots"},
	NotLeast:         {"a ratio that is not the least", "first-pivots"},
	FeasibleRow:      {"a row that is not negative", "dual-simplex"},
	WrongDualEntry:   {"a pivot entry of the wrong sign", "dual-simplex"},
	NotDivided:       {"the pivot row not divided", "first-pivots"},
	Added:            {"added in place of subtracted", "four-constraints"},
	CostRowForgotten: {"the cost row forgotten", "first-pivots"},
	RowForgotten:     {"a row left as it was", "first-pivots"},
	Miscalculated:    {"a slip in the arithmetic", "four-constraints"},
}

func (m Mistake) String() string { return mistakes[m].name }

// Summary lists the mistakes of a practice by kind, with a lesson for each.
func Summary(outcome string, made map[Mistake]int, hints int) []notation.Table {
	page, total := headline(outcome), 0
	list := notation.Table{Header: []string{"mistake", "times", "to see it done"}, Align: []notation.Align{1: right}}
	for _, m := range slices.Sorted(maps.Keys(made)) {
		list.Rows = append(list.Rows, []string{m.String(), say("%d", made[m]), "pivotlab " + mistakes[m].lesson})
		total += made[m]
	}
	page = append(page, notation.Lines(notation.Remarks, "", say("%s, and %s.", either(total == 0, "No mistakes", Count(total, "mistake")), either(hints == 0, "no hints", Count(hints, "hint")))))
	if total > 0 {
		page = append(page, list)
	}
	return page
}

// Conclusion is the outcome of a practice that ended on a call.
func (c Coach) Conclusion(call Call) string {
	if call == CallOptimal {
		return "Optimal: " + c.Standing(c.Tableau)
	}
	return Capital(c.Label(call)) + "."
}
