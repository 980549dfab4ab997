// Package notation writes numbers, problems and tableaux in a style, as labelled
// grids that the screen and every handout draw alike.
package notation

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/engine"
	"pivotlab/rational"
)

// A Notation writes one problem in one style.
type Notation struct {
	Style
	Numbers
	Form *engine.Form

	Names     []string // of the columns
	Variables []string // the author's
	RowNames  []string // of the author's constraints
	Z, W      string   // the objectives of phase 2 and phase 1

	DualObjective string

	offset                rational.Number
	rowLetter, dualLetter string
}

// New returns the notation for a standard form.
func New(form *engine.Form, style Style, numbers Numbers) *Notation {
	n := &Notation{Style: style, Numbers: numbers, Form: form, Names: style.naming.of(form), RowNames: form.Problem.RowNames()}
	n.Variables, n.offset = variableNames(form.Problem), form.Offset()
	taken := slices.Concat(n.Names, n.Variables)
	n.Z = firstFree(taken, form.Problem.Objective, "z", "f", "objective")
	n.W = firstFree(append(taken, n.Z), "w", "r", "shortfall")
	n.DualObjective = firstFree(append(taken, n.Z), "v", "g", "dual")
	n.rowLetter, n.dualLetter = freeLetter(taken, "R", "E", "row "), freeLetter(taken, "y", "u", "dual")
	return n
}

func variableNames(p engine.Problem) []string {
	names := make([]string, len(p.Variables))
	for k, v := range p.Variables {
		names[k] = v.Name
	}
	return names
}

// firstFree returns the first candidate not taken, or the last with primes.
func firstFree(taken []string, candidates ...string) string {
	for _, name := range candidates {
		if name != "" && !slices.Contains(taken, name) {
			return name
		}
	}
	return firstFree(taken, candidates[len(candidates)-1]+"'")
}

// freeLetter returns the first letter that can be numbered without a clash, or
// else the last: R2, the row, must be told from R2, a variable.
func freeLetter(taken []string, letters ...string) string {
	for _, letter := range letters {
		clashes := func(name string) bool {
			digits, ok := strings.CutPrefix(name, letter)
			return ok && digits != "" && strings.Trim(digits, "0123456789") == ""
		}
		if !slices.ContainsFunc(taken, clashes) {
			return letter
		}
	}
	return letters[len(letters)-1]
}

// CostRow is the index of the objective row where a row's index is wanted.
const CostRow = -2

// RowLabel returns "R1" for row 0 and so on, and "R0" for the CostRow.
func (n *Notation) RowLabel(i int) string { return fmt.Sprint(n.rowLetter, max(i+1, 0)) }

// DualName returns the name of the dual variable of the author's constraint i.
func (n *Notation) DualName(i int) string { return fmt.Sprint(n.dualLetter, i+1) }

// Basic returns the name of the variable that is basic in row i.
func (n *Notation) Basic(t *engine.Tableau, i int) string { return n.Names[t.Basic(i)] }

// Objective returns the name of what t optimizes.
func (n *Notation) Objective(t *engine.Tableau) string {
	if t.Phase() == 1 {
		return n.W
	}
	return n.Z
}

// Maximizes reports whether the author wants t's objective to rise.
func (n *Notation) Maximizes(t *engine.Tableau) bool {
	return t.Phase() == 2 && n.Form.Problem.Sense == engine.Maximize
}

// ImprovingIsPositive reports whether a column that improves the objective has
// a positive entry in this style. In the engine it is always negative.
func (n *Notation) ImprovingIsPositive(t *engine.Tableau) bool {
	return n.Entries == ZjMinusCj && !n.Maximizes(t) || n.Entries == CjMinusZj && n.Maximizes(t)
}

// Entry returns what the objective row shows in column j.
func (n *Notation) Entry(t *engine.Tableau, j int) engine.Cost {
	return negatedIf(n.ImprovingIsPositive(t), t.Cost(j))
}

// Cj returns the coefficient of column j in t's objective, in the author's direction.
func (n *Notation) Cj(t *engine.Tableau, j int) engine.Cost {
	return negatedIf(n.Maximizes(t), t.Goal(j))
}

// Zj returns the cost of the basic variables that a unit of column j displaces.
func (n *Notation) Zj(t *engine.Tableau, j int) engine.Cost {
	return negatedIf(n.Maximizes(t), t.Goal(j).Add(t.Cost(j).Neg()))
}

// Value returns the value of t's objective in the author's terms.
func (n *Notation) Value(t *engine.Tableau) engine.Cost { return n.ValueAt(t.Phase(), t.Corner()) }

// ValueAt is Value for a tableau of which only the phase and corner are known.
func (n *Notation) ValueAt(phase int, corner engine.Cost) engine.Cost {
	if phase == 1 {
		return corner.Neg()
	}
	return negatedIf(n.Form.Problem.Sense == engine.Minimize, corner).Add(engine.Cost{Real: n.offset})
}

// Corner returns what the corner shows.
func (n *Notation) Corner(t *engine.Tableau) engine.Cost {
	if n.PlusZ {
		return n.Value(t)
	}
	return t.Corner()
}

// LeftOut returns the constant part of t's objective that its corner does not hold.
func (n *Notation) LeftOut(t *engine.Tableau) (constant rational.Number) {
	if t.Phase() == 2 && !n.PlusZ {
		constant = n.offset
	}
	return constant
}

// CornerLabel says what the corner holds: "z", "-z", or with a constant "z-100".
func (n *Notation) CornerLabel(t *engine.Tableau) string {
	label, constant := n.Objective(t), Real(n.LeftOut(t).Neg())
	if !n.PlusZ && !n.Maximizes(t) {
		label, constant = "-"+label, constant.Neg()
	}
	return label + strings.ReplaceAll(n.Term(constant, ""), " ", "")
}

func negatedIf(negate bool, c engine.Cost) engine.Cost {
	if negate {
		return c.Neg()
	}
	return c
}
