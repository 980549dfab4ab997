package export

import (
	"slices"
	"strings"

	"pivotlab/tui/internal/notation"
)

// markdownPage writes GitHub's Markdown: tables for tableaux, and code blocks
// for what must stay aligned.
type markdownPage struct{ text *textPage }

var markdownEscaper = strings.NewReplacer(
	`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "#", `\#`, "|", `\|`, "~", `\~`, "$", `\$`,
	"<", "&lt;", ">", "&gt;", "&", "&amp;",
)

func (p markdownPage) escape(s string) string { return markdownEscaper.Replace(p.text.pen.Text(s)) }

func (p markdownPage) begin(title string)   { p.text.lines([]string{"# " + p.escape(title)}) }
func (p markdownPage) section(title string) { p.text.block([]string{"## " + p.escape(title)}) }
func (p markdownPage) entry(e entry)        { e.setOn(p) }
func (p markdownPage) end()                 {}

func (p markdownPage) prose(text string) {
	for paragraph := range strings.SplitSeq(text, "\n") {
		p.text.block([]string{p.escape(paragraph)})
	}
}

func (p markdownPage) operations(operations []string) { p.list(operations) }

func (p markdownPage) list(items []string) {
	lines := make([]string, len(items))
	for i, item := range items {
		lines[i] = "- " + p.escape(item)
	}
	p.text.block(lines)
}

func (p markdownPage) tables(tables []notation.Table) {
	for len(tables) > 0 {
		formulas := slices.IndexFunc(append(slices.Clip(tables), notation.Table{}), func(t notation.Table) bool { return t.Kind != notation.Formulas })
		if formulas > 0 {
			p.code(p.text.pen.Tables(tables[:formulas], textWidth))
		} else {
			p.table(tables[0])
		}
		tables = tables[max(formulas, 1):]
	}
}

// code uses a fence that is longer than any run of backticks inside it.
func (p markdownPage) code(lines []string) {
	fence := "```"
	for slices.ContainsFunc(lines, func(line string) bool { return strings.Contains(line, fence) }) {
		fence += "`"
	}
	p.text.block(slices.Concat([]string{fence + "text"}, lines, []string{fence}))
}

func (p markdownPage) table(t notation.Table) {
	if t.Caption != "" {
		p.text.block([]string{"**" + p.escape(t.Caption) + "**"})
	}
	switch t.Kind {
	case notation.Headline:
		p.text.block([]string{"**" + p.escape(t.Line(0)) + "**"})
		return
	case notation.Remarks:
		p.list(slices.Concat(t.Rows...))
		return
	}
	rows := [][]string{tabulate(len(t.Header), func(k int) string { return p.escape(t.Header[k]) })}
	for i, row := range t.Rows {
		rows = append(rows, tabulate(len(row), func(k int) string { return p.bold(row[k], t.IsTotal(i)) }))
	}
	p.grid(rows, func(k int) bool { return t.AlignOf(k) == notation.Left })
}

func (p markdownPage) bold(text string, bold bool) string {
	if text = p.escape(strings.TrimSpace(text)); bold && text != "" {
		return "**" + text + "**"
	}
	return text
}

// grid writes rows of which the first is the header.
func (p markdownPage) grid(rows [][]string, isLeft func(column int) bool) {
	rule := tabulate(len(rows[0]), func(k int) string { return when(isLeft(k), ":") + "--" + when(!isLeft(k), ":") })
	var lines []string
	for _, row := range slices.Insert(rows, 1, rule) {
		lines = append(lines, "| "+strings.Join(row, " | ")+" |")
	}
	p.text.block(lines)
}

func (p markdownPage) sheet(s *notation.Sheet) {
	if s.Equations() { // it has no header, which a table must
		p.code(trimBlank(p.text.drawn(s)))
		return
	}
	var rows [][]string
	for _, l := range s.Lines {
		row := tabulate(len(s.Slots), func(k int) string {
			c := s.Cell(l, s.Slots[k])
			before, after := c.Role.Marks()
			return p.bold(before+c.Text+after, c.Role == notation.Pivot || s.Slots[k].Kind == notation.LabelSlot && len(rows) > 0)
		})
		if s.HasMargin() {
			row = append(row, p.escape(s.Beside(l).Full))
		}
		rows = append(rows, row)
	}
	p.grid(rows, func(k int) bool { return k == len(s.Slots) })
}

func trimBlank(lines []string) []string {
	return slices.DeleteFunc(lines, func(line string) bool { return line == "" })
}
