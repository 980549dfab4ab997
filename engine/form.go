package engine

import (
	"fmt"
	"slices"
	"sync"

	"pivotlab/rational"
)

// None stands for a row, column or variable where there is none.
const None = -1

// A Form is a problem in standard form, and the way back to the author's terms.
type Form struct {
	Problem Problem
	Method  Method
	// Columns are the problem's variables, then a slack or surplus for each
	// inequality, then the artificials. One from an AddArtificials event was added
	// to a row of that event's tableau, so its column of A need not be a unit.
	Columns []Column
	// Rows are the problem's constraints, then a row for each upper bound.
	Rows []Row
	// Change is set if the options had a From.
	Change *Change

	costs      []rational.Number       // c, for each column
	origin     []rational.Number       // the author's point when every column is 0
	equations  []rational.Row          // [A b]
	matrix     func() *rational.Matrix // the same, for tableaux that are not built
	firstBasis []int
	realCount  int // columns that are not artificial
	// width counts the columns that the method works with. In a run from a basis,
	// any after them are artificials deleted before it began, kept to hold B⁻¹.
	width int
	// order is that of the columns in the lexicographic dual method, which only guarded cuts use.
	order []int
}

// A Column is one variable of the standard form.
type Column struct {
	Name     string
	Kind     ColumnKind
	Variable int // the author's variable that it stands for, or None
	Row      int // the one row that it was added to, or None
}

// ColumnKind says where a column comes from.
type ColumnKind int

// The kinds of column. x is the author's variable, and l and u its bounds.
const (
	Original     ColumnKind = iota // x
	Shifted                        // x − l
	Mirrored                       // u − x
	PositivePart                   // x⁺, where x = x⁺ − x⁻
	NegativePart                   // x⁻
	Slack
	Surplus
	Artificial
)

// A Row is one equation of the standard form.
type Row struct {
	Constraint int  // the author's constraint, or None
	Variable   int  // the author's variable that it bounds from above, or None
	Negated    bool // it was multiplied by −1
}

func (f *Form) prepare() {
	equations, width := f.equations, len(f.Columns)
	f.matrix = sync.OnceValue(func() *rational.Matrix { return rational.NewMatrix(equations, width) })
}

// Coefficient returns the entry of A in row i and column j.
func (f *Form) Coefficient(i, j int) rational.Number { return f.equations[i].At(j) }

// RHS returns the entry of b in row i.
func (f *Form) RHS(i int) rational.Number { return f.equations[i].At(len(f.Columns)) }

// Cost returns the entry of c in column j.
func (f *Form) Cost(j int) rational.Number { return f.costs[j] }

// Offset returns the author's objective when every column is 0: the constant
// that a tableau's corner leaves out.
func (f *Form) Offset() rational.Number { return f.Problem.Value(f.origin) }

// HasArtificials reports whether any row needed an artificial variable.
func (f *Form) HasArtificials() bool { return f.realCount < f.width }

// inAuthorsVariables turns a change in each column into the change in each of
// the author's variables.
func (f *Form) inAuthorsVariables(x []rational.Number) []rational.Number {
	change := make([]rational.Number, len(f.Problem.Variables))
	for j, c := range f.Columns[:f.realCount] {
		if c.Variable != None {
			change[c.Variable] = change[c.Variable].Add(c.oriented(x[j]))
		}
	}
	return change
}

// inAuthorsRows turns a multiplier for each row into one for each constraint.
func (f *Form) inAuthorsRows(y []rational.Number) []rational.Number {
	multipliers := make([]rational.Number, len(f.Problem.Constraints))
	for i, r := range f.Rows {
		if r.Constraint != None {
			multipliers[r.Constraint] = multipliers[r.Constraint].Add(r.oriented(y[i]))
		}
	}
	return multipliers
}

// oriented negates x for a column that runs against its variable.
func (c Column) oriented(x rational.Number) rational.Number {
	return negatedIf(c.Kind == Mirrored || c.Kind == NegativePart, x)
}

func (r Row) oriented(x rational.Number) rational.Number { return negatedIf(r.Negated, x) }

// oriented converts between the author's objective and the one minimized.
func (s Sense) oriented(x rational.Number) rational.Number { return negatedIf(s == Maximize, x) }

func negatedIf(negate bool, x rational.Number) rational.Number {
	if negate {
		return x.Neg()
	}
	return x
}

// Names returns a name for each column, calling those that the method added
// what rename says, with primes where that name is taken.
func (f *Form) Names(rename func(Column) string) []string {
	taken := make(nameSet, len(f.Columns)+1)
	taken[f.Problem.Objective] = true
	for _, v := range f.Problem.Variables {
		taken[v.Name] = true
	}
	names := make([]string, len(f.Columns))
	for j, c := range f.Columns {
		if c.Kind == Original {
			names[j] = c.Name
		} else {
			names[j] = taken.fresh(rename(c))
		}
	}
	return names
}

// nameColumns names the columns that the method made up.
func (f *Form) nameColumns() {
	last, continues := len(f.Problem.Variables), f.Problem.isNumbered()
	suffix := [...]string{Shifted: "'", Mirrored: "'", PositivePart: "⁺", NegativePart: "⁻"}
	names := f.Names(func(c Column) string {
		switch {
		case c.Variable != None:
			return f.Problem.Variables[c.Variable].Name + suffix[c.Kind]
		case c.IsAuxiliary():
			return "x0"
		case c.Kind == Artificial:
			return fmt.Sprint("a", c.Row+1)
		case continues:
			last++
			return fmt.Sprint("x", last)
		}
		return fmt.Sprint("s", c.Row+1)
	})
	for j, name := range names {
		f.Columns[j].Name = name
	}
}

// isNumbered reports whether the variables are x1…xn.
func (p Problem) isNumbered() bool {
	numbered := nameSet{}
	for k := range p.Variables {
		numbered[fmt.Sprint("x", k+1)] = true
	}
	return !slices.ContainsFunc(p.Variables, func(v Variable) bool { return !numbered[v.Name] })
}
