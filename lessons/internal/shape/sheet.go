package shape

import (
	"cmp"
	"slices"
	"strings"

	"pivotlab/lessons/internal/draft"
	"pivotlab/lessons/internal/expr"
	"pivotlab/lessons/internal/scan"
	"pivotlab/lessons/internal/source"
)

// A sheet has labels on the left, a column for each variable, a column of
// relations and one of right-hand sides.
type sheet struct {
	*draft.Builder
	numbers numberReader
	file    *source.File
	rows    [][]cell

	relationColumn int
	rhsFirst       bool // the right-hand side comes before the relation
	first, end     int  // the variables' columns
	names          []string
}

// ReadSheet reads a spreadsheet saved as CSV or TSV, or a Markdown table.
func ReadSheet(f *source.File) (draft.Exercise, error) {
	delimiter, _ := Delimiter(f)
	rows, err := readCells(f, delimiter)
	if err != nil {
		return draft.Exercise{}, err
	}
	evidence := expr.NewEvidence(nil)
	read := func() (draft.Exercise, error) {
		b := draft.New(f)
		return (&sheet{Builder: b, numbers: numberReader{f, &b.Notes, evidence}, file: f, rows: rows}).read()
	}
	exercise, err := read()
	if evidence.Stale() { // a later 0,5 has shown what an earlier 1,500 meant
		return read()
	}
	return exercise, err
}

func isConstraint(row []cell) bool { return slices.ContainsFunc(row, cell.isRelation) }

func hasNumbers(row []cell) bool { return slices.ContainsFunc(row, cell.isNumber) }

func (s *sheet) read() (draft.Exercise, error) {
	first := slices.IndexFunc(s.rows, isConstraint)
	if first < 0 {
		return draft.Exercise{}, s.file.Errorf(0, "no row of the sheet has <=, >= or = in a cell of its own")
	}
	s.relationColumn = slices.IndexFunc(s.rows[first], cell.isRelation)
	err := s.findColumns()
	if err == nil {
		err = s.readObjective()
	}
	for _, row := range s.rows {
		if err == nil && isConstraint(row) {
			err = s.readConstraint(row)
		}
	}
	if err != nil {
		return draft.Exercise{}, err
	}
	return s.Build()
}

// findColumns finds where the variables are, and their names.
func (s *sheet) findColumns() error {
	s.end = s.relationColumn
	if s.rhsFirst = !slices.ContainsFunc(s.rows, s.hasRHSAfterRelation); s.rhsFirst {
		s.end--
	}
	for s.first < s.end && s.isLabelColumn(s.first) {
		s.first++
	}
	for s.end > s.first && !slices.ContainsFunc(s.rows, func(row []cell) bool { return at(row, s.end-1).text != "" }) {
		s.end--
	}
	if s.first >= s.end {
		return s.file.Errorf(0, "the sheet has no column of coefficients before its relations")
	}
	return s.readNames()
}

func (s *sheet) hasRHSAfterRelation(row []cell) bool {
	return isConstraint(row) && (at(row, s.relationColumn+1).text != "" || len(at(row, s.relationColumn).tokens()) > 1)
}

// isLabelColumn reports whether column k has no numbers, or only row numbers
// under a word such as "max".
func (s *sheet) isLabelColumn(k int) bool {
	numeric, labelled := false, false
	for _, row := range s.rows {
		c := at(row, k)
		numeric = numeric || c.isNumber()
		labelled = labelled || c.text != "" && !c.isNumber() && !isConstraint(row) && hasNumbers(row) && strings.Trim(c.text, "-–") != ""
	}
	return !numeric || labelled
}

var totalHeadings = strings.Fields("total totals lhs used usage sum summe left 合計")

// readNames takes the fullest row of words over the variables' columns.
func (s *sheet) readNames() error {
	var header []cell
	filled := func(row []cell) (count int) {
		for k := s.first; k < s.end && row != nil; k++ {
			count += min(len(at(row, k).text), 1)
		}
		return count
	}
	for _, row := range s.rows {
		if !isConstraint(row) && !hasNumbers(row) && filled(row) > max(filled(header), min((s.end-s.first)/2, 1)) {
			header = row
		}
	}
	if header == nil {
		s.names = numbered(s.end - s.first)
		return nil
	}
	if word, _, _ := strings.Cut(strings.ToLower(at(header, s.end-1).text), " "); slices.Contains(totalHeadings, word) && s.end > s.first+1 {
		s.end--
		s.Notes.Add("Left out a column of totals: %s.", source.Quote(at(header, s.end).text))
	}
	for k := s.first; k < s.end; k++ {
		name := nameOf(at(header, k))
		if name == "" || slices.Contains(s.names, name) {
			return s.file.Errorf(at(header, k).at, "each column of coefficients needs a name of its own").WithFix("Head a column of totals with Total.")
		}
		s.names = append(s.names, name)
	}
	return nil
}

// nameOf spells x_1 as typed text does, and leaves other names as they are.
func nameOf(c cell) string {
	if tokens := c.tokens(); len(tokens) == 1 && tokens[0].IsSymbol() {
		var names scan.Names
		return names.Name(names.Add(tokens[0]))
	}
	return strings.Join(strings.Fields(source.Clean(c.text)), " ")
}

func (s *sheet) label(row []cell) string {
	var words []string
	for k := range s.first {
		words = append(words, strings.Fields(source.Clean(at(row, k).text))...)
	}
	return strings.TrimSuffix(strings.Join(words, " "), ":")
}

func (s *sheet) coefficients(row []cell) ([]entry, error) {
	entries := make([]entry, len(s.names))
	for k := range entries {
		var err error
		if entries[k], err = s.numbers.read(at(row, s.first+k)); err != nil {
			return nil, err
		}
	}
	return entries, nil
}

func wordsOf(row []cell) (tokens []scan.Token) {
	for _, c := range row {
		if !c.isNumber() {
			tokens = append(tokens, c.tokens()...)
		}
	}
	return tokens
}

var valueLabels = strings.Fields("solution value values decision decisions variables variable changing")

// readObjective finds the one row of numbers that is no constraint.
func (s *sheet) readObjective() error {
	var goal []cell
	var words []scan.Token
	for _, row := range s.rows {
		first, _, _ := strings.Cut(strings.ToLower(s.label(row)), " ")
		switch {
		case isConstraint(row):
		case !hasNumbers(row):
			if words = append(words, wordsOf(row)...); goal == nil && !slices.ContainsFunc(row[1:], func(c cell) bool { return c.text != "" }) {
				s.Title = cmp.Or(s.Title, row[0].text)
			}
		case slices.Contains(valueLabels, first):
			s.Notes.Add("Left out a row of trial values: %s.", source.Quote(s.label(row)))
		case goal != nil:
			return s.file.Errorf(row[0].at, "this row has numbers but no relation, and there is already an objective")
		default:
			goal = row
		}
	}
	if goal == nil {
		return s.file.Errorf(0, "the sheet has no objective").WithFix("Add a row that begins with max or min.")
	}
	return s.setObjective(goal, words)
}

func (s *sheet) setObjective(goal []cell, otherWords []scan.Token) error {
	sense, stated := directionIn(slices.Concat(wordsOf(goal), otherWords))
	if !stated {
		return s.file.Errorf(goal[0].at, "say whether to maximize or minimize").WithFix("Begin this row with max or min.")
	}
	if c := at(goal, s.relationColumn-1); s.rhsFirst && c.isNumber() {
		return s.file.Errorf(c.at, "this column holds a cost, so the right-hand sides are missing").WithFix("Put them after the relations.")
	}
	for _, c := range goal[min(s.relationColumn, len(goal)):] {
		if c.isNumber() && strings.Trim(c.text, "0.,") != "" {
			s.Notes.Add("Left out a number beside the objective, which may be a total: %s.", source.Quote(c.text))
		}
	}
	costs, err := s.coefficients(goal)
	s.SetObjective(sense, "", linear(costs, s.names))
	for _, name := range s.names {
		s.Notes.Add("A sheet has no sign conditions, so taken as >= 0: %s.", name)
	}
	return err
}

func (s *sheet) readConstraint(row []cell) error {
	c := at(row, s.relationColumn)
	if !c.isRelation() {
		return s.file.Errorf(row[slices.IndexFunc(row, cell.isRelation)].at, "this relation is not in the same column as the first one")
	}
	relation, rhs, after := c.tokens()[0], at(row, s.relationColumn+1), s.relationColumn+2
	switch {
	case int(relation.End) < len(c.text):
		rhs, after = cell{strings.TrimSpace(c.text[relation.End:]), c.at}, after-1
	case s.rhsFirst:
		rhs = at(row, s.relationColumn-1)
	}
	if rhs.text == "" {
		return s.file.Errorf(rhs.at, "the right-hand side is missing")
	}
	if k := slices.IndexFunc(row[min(after, len(row)):], cell.isNumber); k >= 0 {
		return s.file.Errorf(row[after+k].at, "there is a second number after the relation").WithFix("Keep only the right-hand side; put a number with a comma in quotation marks.")
	}
	entries, err := s.coefficients(row)
	b, rhsErr := s.numbers.read(rhs)
	if err := cmp.Or(err, rhsErr); err != nil {
		return err
	}
	return s.AddRow(rowOf(s.label(row), entries, s.names, relationOf(relation, &s.Notes), b))
}
