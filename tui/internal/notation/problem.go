package notation

import (
	"slices"
	"strings"

	"pivotlab/engine"
	"pivotlab/rational"
)

// senseWord returns "minimize" or "maximize".
func senseWord(maximizes bool) string {
	if maximizes {
		return "maximize"
	}
	return "minimize"
}

// objectiveOf writes the right-hand side of the author's objective.
func (n Numbers) objectiveOf(p engine.Problem) string {
	terms := make([]string, len(p.Variables))
	for k, v := range p.Variables {
		terms[k] = n.Term(Real(v.Cost), v.Name)
	}
	return Sum(append(terms, n.Term(Real(p.Constant), ""))...)
}

// Problem writes a problem as it was understood.
func (n Numbers) Problem(p engine.Problem) []Table {
	names := variableNames(p)
	z := firstFree(names, p.Objective, "z", "f", "objective")
	objective := senseWord(p.Sense == engine.Maximize) + " " + z + " = " + n.objectiveOf(p)
	return program(objective, n.system(p.RowNames(), p.Constraints, names), n.signConditions(p)...)
}

// program sets an objective, its constraints and the sign conditions.
func program(objective string, system Table, conditions ...string) []Table {
	tables := []Table{Lines(Formulas, "", objective)}
	if system.Caption = "subject to"; len(system.Rows) > 0 {
		tables = append(tables, system)
	}
	return append(tables, Lines(Formulas, "", "with "+strings.Join(conditions, ";  ")))
}

func (n Numbers) signConditions(p engine.Problem) []string {
	var plain, others []string
	for _, v := range p.Variables {
		if v.Bounds.Equal(engine.Interval{}) {
			plain = append(plain, v.Name)
		} else {
			others = append(others, n.Bounds(v))
		}
	}
	if len(plain) == 0 {
		return others
	}
	return slices.Insert(others, 0, strings.Join(plain, ", ")+" ≥ 0")
}

// Bounds writes a variable's bounds, as in "0 ≤ x ≤ 4" or "x free". It spells
// out ∞ where "x ≤ 4" or "x ≥ 2" alone would read back as a row.
func (n Numbers) Bounds(v engine.Variable) string {
	lower, hasLower := v.Bounds.Lower()
	upper, hasUpper := v.Bounds.Upper()
	switch {
	case hasLower && hasUpper:
		return n.Number(lower) + " ≤ " + v.Name + " ≤ " + n.Number(upper)
	case hasLower && lower.Sign() > 0:
		return n.Number(lower) + " ≤ " + v.Name + " ≤ ∞"
	case hasUpper && upper.Sign() > 0:
		return "-∞ ≤ " + v.Name + " ≤ " + n.Number(upper)
	case hasLower:
		return v.Name + " ≥ " + n.Number(lower)
	case hasUpper:
		return v.Name + " ≤ " + n.Number(upper)
	}
	return v.Name + " free"
}

// FormRowName names row i of the standard form.
func (n *Notation) FormRowName(i int) string {
	r := n.Form.Rows[i]
	if r.Constraint == engine.None {
		return n.Variables[r.Variable] + " bound"
	}
	if c := n.Form.Problem.Constraints[r.Constraint]; n.Form.Method == engine.Dual && c.Relation == engine.Equal && n.Form.Problem.Basis == nil {
		half := engine.AtMost
		if r.Negated {
			half = engine.AtLeast
		}
		return n.RowNames[r.Constraint] + " (" + Relation(half) + ")"
	}
	return n.RowNames[r.Constraint]
}

// StandardForm writes the equations in their first width columns.
func (n *Notation) StandardForm(objective string, width int) []Table {
	labels, rows := make([]string, len(n.Form.Rows)), make([]engine.Constraint, len(n.Form.Rows))
	for i := range rows {
		labels[i] = n.FormRowName(i)
		rows[i] = engine.Constraint{Coefficients: make([]rational.Number, width), Relation: engine.Equal, RHS: n.Form.RHS(i)}
		for j := range width {
			rows[i].Coefficients[j] = n.Form.Coefficient(i, j)
		}
	}
	return program(objective, n.system(labels, rows, n.Names[:width]), "every variable ≥ 0")
}

// Goal writes what t optimizes, in the columns of the standard form.
func (n *Notation) Goal(t *engine.Tableau) string {
	terms := make([]string, t.Width(), t.Width()+1)
	for j := range terms {
		terms[j] = n.Term(n.Cj(t, j), n.Names[j])
	}
	if t.Phase() == 2 {
		terms = append(terms, n.Term(Real(n.Form.Offset()), ""))
	}
	return senseWord(n.Maximizes(t)) + " " + n.Objective(t) + " = " + Sum(terms...)
}
