package notation

import (
	"slices"
	"strings"
	"unicode/utf8"

	"pivotlab/engine"
	"pivotlab/rational"
)

// A Table is any figure that is not a tableau: a problem, a proof, a list.
type Table struct {
	Caption string
	Header  []string
	Rows    [][]string
	Align   []Align // for each column; Left where missing
	Kind    TableKind
}

// TableKind says how a table is set.
type TableKind int

// The kinds of table.
const (
	Data     TableKind = iota // columns of values
	Totalled                  // the same, with a sum in the last row
	Formulas                  // lines of mathematics, whose cells are terms
	Remarks                   // sentences, one to a row
	Headline                  // one line that stands out
)

// Align says where a cell's text goes.
type Align int

// The alignments. A Term is set right, with its "+ " or "- " at the left.
const (
	Left Align = iota
	Right
	Term
)

// AlignOf returns the alignment of column k.
func (t Table) AlignOf(k int) Align {
	if k < len(t.Align) {
		return t.Align[k]
	}
	return Left
}

// IsTotal reports whether row i is the sum of those above it.
func (t Table) IsTotal(i int) bool { return t.Kind == Totalled && i == len(t.Rows)-1 }

// CutSign parts a Term's "+" or "-" from the rest.
func CutSign(term string) (sign, rest string, found bool) {
	if strings.HasPrefix(term, "+ ") || strings.HasPrefix(term, "- ") {
		return term[:1], term[2:], true
	}
	return "", term, false
}

// Line returns row i as one line of words.
func (t Table) Line(i int) string { return joinWords(t.Rows[i]) }

// Lines returns a table with one cell to a row.
func Lines(kind TableKind, caption string, lines ...string) Table {
	t := Table{Kind: kind, Caption: caption}
	for _, line := range lines {
		t.Rows = append(t.Rows, []string{line})
	}
	return t
}

// Relation returns the symbol of r.
func Relation(r engine.Relation) string {
	return [...]string{engine.AtMost: "≤", engine.AtLeast: "≥", engine.Equal: "="}[r]
}

// inequality writes a constraint on one line.
func (n Numbers) inequality(c engine.Constraint, names []string) string {
	return Sum(n.Terms(c.Coefficients, names)...) + " " + Relation(c.Relation) + " " + n.Number(c.RHS)
}

// widestSystem is the most characters that a system takes with its terms in columns.
const widestSystem = 74

// system sets constraints under one another: like terms in columns, as in a
// book, where that fits a page.
func (n Numbers) system(labels []string, rows []engine.Constraint, names []string) Table {
	if len(names) <= widestSystem/4 {
		if t := n.alignedSystem(labels, rows, names); t.Width() <= widestSystem {
			return t
		}
	}
	t := Table{Kind: Formulas}
	for i, c := range rows {
		t.Rows = append(t.Rows, []string{labels[i] + ":", n.inequality(c, names)})
	}
	return t
}

func (n Numbers) alignedSystem(labels []string, rows []engine.Constraint, names []string) Table {
	t := Table{Kind: Formulas, Align: slices.Concat([]Align{Left}, slices.Repeat([]Align{Term}, len(names)), []Align{Left, Right})}
	for i, c := range rows {
		terms := n.Terms(c.Coefficients, names)
		if first := slices.IndexFunc(c.Coefficients, func(a rational.Number) bool { return !a.IsZero() }); first < 0 {
			terms[len(terms)-1] = "0"
		} else {
			terms[first] = leading(terms[first])
		}
		t.Rows = append(t.Rows, slices.Concat([]string{labels[i] + ":"}, terms, []string{Relation(c.Relation), n.Number(c.RHS)}))
	}
	return t
}

// Width returns about how many characters t takes with its columns a space apart.
func (t Table) Width() int {
	total := 0
	for k := range t.Align {
		widest := 0
		for _, row := range append([][]string{t.Header}, t.Rows...) {
			if k < len(row) {
				widest = max(widest, utf8.RuneCountInString(row[k]))
			}
		}
		total += widest + 1
	}
	return total
}
