package shape

import (
	"slices"
	"strings"

	"pivotlab/engine"
	"pivotlab/lessons/internal/draft"
	"pivotlab/lessons/internal/scan"
	"pivotlab/lessons/internal/source"
)

// tableLines splits tokens into lines, without the rules and marks of a table.
func tableLines(tokens []scan.Token) [][]scan.Token {
	var lines [][]scan.Token
	var line []scan.Token
	for _, t := range append(slices.Clip(tokens), scan.Token{Kind: scan.Newline}) {
		isRule := t.Kind == scan.Other && strings.ContainsAny(t.Text, "|│─┼▸▾") || t.Is(scan.Open, scan.Close, scan.Comment, scan.Comma, scan.Semicolon)
		switch {
		case t.Kind != scan.Newline && !isRule:
			line = append(line, t)
		case t.Kind == scan.Newline:
			if slices.ContainsFunc(line, func(t scan.Token) bool { return t.Is(scan.Word, scan.Quoted, scan.Keyword, scan.Number, scan.Fraction) }) {
				lines = append(lines, line)
			}
			line = nil
		}
	}
	return lines
}

func isHeader(line []scan.Token) bool {
	return len(line) >= 3 && !slices.ContainsFunc(line, func(t scan.Token) bool { return !t.Is(scan.Word, scan.Quoted, scan.Keyword, scan.Dot) })
}

// isTableRow reports whether a line is a label, if any, and then only numbers.
func isTableRow(line []scan.Token) bool {
	isNumeric := func(t scan.Token) bool { return t.Is(scan.Number, scan.Fraction, scan.Minus, scan.Slash) }
	_, rest := cutLabel(line)
	return len(rest) >= 3 && !slices.ContainsFunc(rest, func(t scan.Token) bool { return !isNumeric(t) })
}

// cutLabel takes "s1", "z" or "-z" from the start of a row.
func cutLabel(line []scan.Token) (label, rest []scan.Token) {
	size := 0
	if scan.At(line, 0).Kind == scan.Minus && scan.At(line, 1).IsName() {
		size = 1
	}
	if !scan.At(line, size).Is(scan.Word, scan.Quoted, scan.Keyword) {
		return nil, line
	}
	if scan.At(line, size+1).Kind == scan.Colon {
		return line[:size+1], line[size+2:]
	}
	return line[:size+1], line[size+1:]
}

func headerIndex(lines [][]scan.Token) int {
	for i := 1; i < len(lines); i++ {
		if isHeader(lines[i-1]) && isTableRow(lines[i]) {
			return i - 1
		}
	}
	return -1
}

// HasTableau reports whether a line of names stands over a line of numbers.
func HasTableau(tokens []scan.Token) bool { return headerIndex(tableLines(tokens)) >= 0 }

type tableRow struct {
	label   []scan.Token
	entries []entry // the right-hand side is the last
}

type tableauReader struct {
	*draft.Builder
	file  *source.File
	keys  []string
	names []string
	rows  []tableRow
}

// ReadTableau reads a tableau in the standard style. It starts from its own
// basis, so it must be canonical.
func ReadTableau(f *source.File, tokens []scan.Token) (draft.Exercise, error) {
	lines := tableLines(tokens)
	header := headerIndex(lines)
	r := &tableauReader{Builder: draft.New(f), file: f}
	above := slices.Concat(lines[:header]...)
	if i := slices.IndexFunc(above, scan.Token.IsRelation); i >= 0 {
		return draft.Exercise{}, f.Errorf(int(above[i].Start), "give either the problem or its tableau, not both")
	}
	for _, line := range lines[header+1:] {
		if err := r.readRow(line); err != nil {
			return draft.Exercise{}, err
		}
	}
	if err := r.readHeader(lines[header]); err != nil {
		return draft.Exercise{}, err
	}
	basis, err := r.basis()
	if err == nil {
		err = r.describe(above)
	}
	if err != nil {
		return draft.Exercise{}, err
	}
	exercise, err := r.Build()
	exercise.Problem.Basis = basis
	return exercise, err
}

func (r *tableauReader) readRow(line []scan.Token) error {
	label, rest := cutLabel(line)
	row, c := tableRow{label: label}, cursor{file: r.file, tokens: rest}
	for c.atNumber() {
		e, err := c.number()
		if err != nil {
			return err
		}
		row.entries = append(row.entries, e)
	}
	switch {
	case c.pos < len(rest) || row.entries == nil:
		return r.file.Errorf(int(scan.At(line, len(line)-len(rest)+min(c.pos, len(rest)-1)).Start), "a row of a tableau is a label and then numbers")
	case len(r.rows) > 0 && len(row.entries) != len(r.rows[0].entries):
		return c.errorf(line[0], "this row has %d numbers, but the first has %d", len(row.entries), len(r.rows[0].entries))
	}
	r.rows = append(r.rows, row)
	return draft.CheckSize(r.file, int(line[0].Start), len(r.rows)-1, len(row.entries)-1)
}

var (
	basisHeadings = strings.Fields("basis basic base bv b.v variable variables var row xb")
	rhsHeadings   = strings.Fields("rhs b solution sol value values const constant right side hand")
)

// readHeader takes the names of the columns, between the headings of the labels
// and of the right-hand side.
func (r *tableauReader) readHeader(line []scan.Token) error {
	first, count := line[0], len(r.rows[0].entries)-1
	line = slices.DeleteFunc(slices.Clone(line), func(t scan.Token) bool { return t.Kind == scan.Dot })
	// A lone b may as well be a variable, so it is a heading only if one is missing.
	isHeading := func(t scan.Token, headings []string) bool {
		return slices.Contains(headings, strings.ToLower(t.Text)) && (len(t.Text) > 1 || len(line) > count)
	}
	for len(line) > 0 && isHeading(line[0], basisHeadings) {
		line = line[1:]
	}
	for len(line) > 0 && isHeading(line[len(line)-1], rhsHeadings) {
		line = line[:len(line)-1]
	}
	if len(line) != count {
		return r.file.Errorf(int(first.Start), "the rows have %d columns before the right-hand side, but this line names %d", count, len(line)).
			WithFix("Write it as: basis x1 x2 s1 s2 rhs")
	}
	var names scan.Names
	for _, t := range line {
		if slices.Contains(r.keys, scan.Key(t)) {
			return r.file.Errorf(int(t.Start), "two columns are named %s", source.Quote(t.Text))
		}
		r.keys = append(r.keys, names.Add(t))
	}
	for _, key := range r.keys {
		r.names = append(r.names, names.Name(key))
	}
	return nil
}

func (r *tableauReader) costRow() tableRow { return r.rows[len(r.rows)-1] }

// columnOf returns the column that a row's label names, or −1.
func (r *tableauReader) columnOf(row tableRow) int {
	if len(row.label) != 1 {
		return -1
	}
	return slices.Index(r.keys, scan.Key(row.label[0]))
}

// spoiler returns the entry that keeps column j from being basic in row i.
func (r *tableauReader) spoiler(i, j int) (e entry, found bool) {
	for k, row := range r.rows {
		if e = row.entries[j]; k == i && !e.IsOne() || k != i && !e.IsZero() {
			return e, true
		}
	}
	return e, false
}

func (r *tableauReader) basis() ([]int, error) {
	if last := r.costRow(); r.columnOf(last) >= 0 {
		return nil, r.file.Errorf(int(last.label[0].Start), "the last row should be the objective, but %s is one of the columns", source.Quote(last.label[0].Text)).
			WithFix("Put the objective row at the bottom, with no column of its own.")
	}
	basis := []int{}
	for i, row := range r.rows[:len(r.rows)-1] {
		j := r.columnOf(row)
		if row.label != nil && j < 0 {
			return nil, r.file.Errorf(int(row.label[0].Start), "%s labels a row but is none of the columns", source.Quote(scan.Join(row.label)))
		}
		for k := len(r.keys) - 1; j < 0 && k >= 0; k-- {
			if _, spoilt := r.spoiler(i, k); !spoilt {
				j = k
			}
		}
		if j < 0 {
			return nil, r.file.Errorf(row.entries[0].at, "the tableau is not canonical: no column has 1 in this row and 0 in all the others")
		}
		if e, spoilt := r.spoiler(i, j); spoilt {
			return nil, r.file.Errorf(e.at, "the tableau is not canonical: %s is basic, so its column must have 1 in its own row and 0 in all the others, the objective too, not %s", r.names[j], e.Number)
		}
		basis = append(basis, j)
	}
	return basis, nil
}

// describe turns the rows into a problem. The bottom row holds the costs of the
// minimization, and minus its value.
func (r *tableauReader) describe(above []scan.Token) error {
	goal, n := r.costRow(), len(r.names)
	sense, stated := directionIn(slices.Concat(above, goal.label))
	negatedLabel := len(goal.label) == 2
	switch {
	case !stated && goal.label == nil:
		return r.file.Errorf(goal.entries[0].at, "say above the tableau whether to maximize or minimize")
	case !stated && !negatedLabel:
		sense = engine.Maximize
		fallthrough
	case !stated:
		r.Notes.Add("No direction was given; the label %s says which the standard style would mean.", source.Quote(scan.Join(goal.label)))
	case sense == engine.Maximize && negatedLabel:
		return r.file.Errorf(int(goal.label[0].Start), "under max, a row labelled -z has the opposite signs to the standard style").WithFix("Negate the row, and label it z.")
	}
	r.Notes.Add("The bottom row was read in the standard style, where %s.", "a negative entry improves the objective")
	objective := linear(goal.entries[:n], r.names)
	objective.Constant = goal.entries[n].Neg()
	if sense == engine.Maximize {
		objective, _ = draft.Linear{}.Minus(objective) // negating cannot outgrow a limit
	}
	r.SetObjective(sense, "", objective)
	for _, row := range r.rows[:len(r.rows)-1] {
		if err := r.AddRow(rowOf("", row.entries[:n], r.names, engine.Equal, row.entries[n])); err != nil {
			return err
		}
	}
	return nil
}
