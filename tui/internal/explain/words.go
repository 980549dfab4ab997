package explain

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/engine"
	"pivotlab/rational"
	"pivotlab/tui/internal/notation"
)

var say = fmt.Sprintf

// sentences joins those that are not empty.
func sentences(all ...string) string {
	return strings.Join(slices.DeleteFunc(all, func(s string) bool { return s == "" }), " ")
}

func when(condition bool, text string) string { return either(condition, text, "") }

func either(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}

// list writes "a, b and c", and cuts a long list short.
func list(items []string) string {
	const most = 5
	if len(items) > most {
		items = append(slices.Clone(items[:most-1]), say("%d more", len(items)-most+1))
	}
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " and " + items[len(items)-1]
}

// plural picks the form that agrees with the items.
func plural[T any](items []T, one, many string) string { return either(len(items) == 1, one, many) }

// Count writes "1 pivot" or "3 pivots".
func Count(n int, noun string) string { return say("%d %s%s", n, noun, when(n != 1, "s")) }

func each[T any](items []T, write func(T) string) []string {
	return tabulate(len(items), func(i int) string { return write(items[i]) })
}

func where(n int, test func(int) bool) []int {
	var passed []int
	for i := range n {
		if test(i) {
			passed = append(passed, i)
		}
	}
	return passed
}

func without(items []int, unwanted int) []int {
	return slices.DeleteFunc(slices.Clone(items), func(i int) bool { return i == unwanted })
}

// Capital begins a title or sentence of ours with a capital letter.
func Capital(s string) string {
	if s == "" {
		return s
	}
	return strings.ToUpper(s[:1]) + s[1:]
}

func (n *Narrator) columns(js []int) string {
	return list(each(js, func(j int) string { return n.Names[j] }))
}

func (n *Narrator) basics(t *engine.Tableau, rows []int) string {
	return list(each(rows, func(i int) string { return n.Basic(t, i) }))
}

// objectiveRow says where this style keeps the reduced costs.
func (n *Narrator) objectiveRow(t *engine.Tableau) string {
	switch {
	case n.Equations:
		return "the " + n.Objective(t) + " equation"
	case n.Ledger:
		return "the cj-zj row"
	case n.ObjectiveFirst:
		return "the top row"
	}
	return "the bottom row"
}

// entryNoun is this style's word for a reduced cost.
func (n *Narrator) entryNoun() string {
	switch {
	case n.Equations:
		return "coefficient"
	case n.Entries == notation.MinimizedCosts:
		return "cost"
	}
	return "entry"
}

func (n *Narrator) entry(t *engine.Tableau, j int) string { return n.Cost(n.Entry(t, j)) }

// rate is how much a unit of column j changes the objective, without the sign.
func (n *Narrator) rate(t *engine.Tableau, j int) string { return n.Cost(notation.Abs(t.Cost(j))) }

// goodSign is the sign of an entry whose column improves the objective.
func (n *Narrator) goodSign(t *engine.Tableau) string {
	return either(n.ImprovingIsPositive(t), "positive", "negative")
}

func (n *Narrator) bestEntry(t *engine.Tableau) string {
	return either(n.ImprovingIsPositive(t), "largest positive", "most negative")
}

// improve is "raise z" or "lower w"; ending makes it "raises z".
func (n *Narrator) improve(t *engine.Tableau, ending string) string {
	return either(n.Maximizes(t), "raise", "lower") + ending + " " + n.Objective(t)
}

// limitingSign is the sign, as shown, of an entry that makes its row's basic
// variable fall. A dictionary has its entries across the equals sign.
func (n *Narrator) limitingSign() string { return either(n.Equations, "negative", "positive") }

func (n *Narrator) cellNoun() string { return either(n.Equations, "coefficient", "entry") }

func (n *Narrator) value(t *engine.Tableau) string {
	return n.Objective(t) + " = " + n.Cost(n.Value(t))
}

// mostInTuple is the most variables that are written as a point.
const mostInTuple = 6

// At writes a point as "(x1, x2) = (5, 0)", or nothing if it has many variables.
func (n *Narrator) At(point []rational.Number) string {
	switch {
	case len(point) == 1:
		return n.Variables[0] + " = " + n.Number(point[0])
	case len(point) > mostInTuple:
		return ""
	}
	return "(" + strings.Join(n.Variables, ", ") + ") = " + n.Tuple(point)
}

// place writes t's point after a preposition, if it is short enough.
func (n *Narrator) place(preposition string, t *engine.Tableau) string {
	if len(n.Variables) > mostInTuple {
		return ""
	}
	return " " + preposition + " " + n.At(t.Point())
}

// Standing says where t is: "w = 91 at (x1, x2) = (5, 0)".
func (n *Narrator) Standing(t *engine.Tableau) string { return n.value(t) + n.place("at", t) }

// Phase names the phase of a tableau, where there are two, or else the method.
func (n *Narrator) Phase(phase int) string {
	if n.Form.Method != engine.TwoPhase {
		return either(n.isDual(), "Dual simplex", "Big-M")
	}
	return when(n.Form.HasArtificials(), say("Phase %d", phase))
}
