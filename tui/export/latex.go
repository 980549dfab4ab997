package export

import (
	"fmt"
	"slices"
	"strings"

	"pivotlab/tui/internal/notation"
)

const latexPreamble = `\documentclass[11pt]{article}
\usepackage[a4paper,margin=22mm]{geometry}
\usepackage{amsmath,amssymb,array,graphicx,xcolor}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6em}
\setlength{\emergencystretch}{4em}
\raggedbottom
\renewcommand{\arraystretch}{1.35}
% \fit shrinks a table that is wider than the page.
\newsavebox{\fitted}
\newcommand{\fit}[1]{\par\sbox{\fitted}{#1}%
  \ifdim\wd\fitted>\linewidth\resizebox{\linewidth}{!}{\usebox{\fitted}}%
  \else\ifdim\wd\fitted>0.95\linewidth\else\quad\fi\usebox{\fitted}\fi\par}
\newcommand{\pivot}[1]{{\setlength{\fboxsep}{2pt}\fcolorbox{black}{black!12}{#1}}}
\newcommand{\blank}{\rule[-1.2ex]{0pt}{4ex}\makebox[2.2em]{\textcolor{black!35}{\dotfill}}}
\begin{document}
`

// A table that is larger than this is set in parts, so that it can still be read.
const (
	mostLaTeXRows  = 30
	mostLaTeXWidth = 100 // characters, counting a fraction by its longer half
)

type latexPage struct {
	*job
	typesetter
}

func newLaTeXPage(j *job) (page, error) {
	return latexPage{j, newTypesetter(j.narrator.Notation)}, checkLaTeX(j.lesson)
}

func (p latexPage) cell(text string) string     { return latexSpans(p.spans(text, false)) }
func (p latexPage) sentence(text string) string { return latexSpans(p.spans(text, true)) }

func (p latexPage) begin(title string) {
	text, _ := latexText(title)
	fmt.Fprintf(p.out, "%s{\\LARGE\\bfseries\\raggedright %s\\par}\n", latexPreamble, text)
}

func (p latexPage) section(title string) {
	fmt.Fprintf(p.out, "\n\\subsection*{\\boldmath %s}\n", p.sentence(title))
}

func (p latexPage) entry(e entry) { e.setOn(p) }

func (p latexPage) end() { p.out.WriteString("\n\\end{document}\n") }

func (p latexPage) prose(text string) {
	for paragraph := range strings.SplitSeq(text, "\n") {
		fmt.Fprintf(p.out, "\n%s\n", p.sentence(paragraph))
	}
}

// indented sets lines that may wrap.
func (p latexPage) indented(lines []string, between string) {
	fmt.Fprintf(p.out, "\n{\\raggedright\\leftskip=1em\\parskip=0.3em\n%s\\par}\n", strings.Join(lines, between))
}

func (p latexPage) operations(operations []string) {
	p.indented(tabulate(len(operations), func(i int) string { return p.cell(operations[i]) }), ",\\qquad\n")
}

func (p latexPage) tables(tables []notation.Table) {
	p.out.WriteString("\n\\medskip\n")
	for _, t := range tables {
		if t.Caption != "" && t.Kind != notation.Formulas {
			fmt.Fprintf(p.out, "\n\\textbf{%s}\\nopagebreak\n", p.sentence(t.Caption))
		} else if t.Caption != "" {
			p.indented([]string{p.sentence(t.Caption) + `\nopagebreak`}, "")
		}
		switch {
		case t.Kind == notation.Headline:
			fmt.Fprintf(p.out, "\n{\\raggedright\\bfseries\\boldmath %s\\par}\n", p.sentence(t.Line(0)))
		case t.Kind == notation.Remarks:
			p.indented(tabulate(len(t.Rows), func(i int) string { return p.sentence(t.Line(i)) }), "\\par\n")
		case t.Kind == notation.Formulas && t.Align == nil:
			p.indented(tabulate(len(t.Rows), func(i int) string { return p.cell(t.Line(i)) }), "\\par\n")
		default:
			p.table(t)
		}
	}
}

func (p latexPage) table(t notation.Table) {
	columns := strings.Join(tabulate(len(t.Rows[0]), func(k int) string { return latexAligns[t.AlignOf(k)] }), "")
	if t.Kind == notation.Formulas {
		columns = `@{\quad}` + strings.Join(strings.Split(columns, ""), `@{\,}`)
	}
	row := func(cells []string) string {
		return strings.Join(tabulate(len(cells), func(k int) string { return p.aligned(cells[k], t.AlignOf(k)) }), " & ") + ` \\`
	}
	var lines []string
	for i, cells := range t.Rows {
		lines = append(lines, when(t.IsTotal(i), `\hline `)+row(cells))
	}
	for part := range slices.Chunk(lines, mostLaTeXRows) {
		if t.Header != nil {
			part = slices.Concat([]string{row(t.Header) + ` \hline`}, part)
		}
		p.tabular(columns, part)
	}
}

var latexAligns = [...]string{notation.Left: "l", notation.Right: "r", notation.Term: "r"}

// aligned pushes a term's sign to the left of its cell.
func (p latexPage) aligned(text string, align notation.Align) string {
	if sign, term, ok := notation.CutSign(text); ok && align == notation.Term {
		return `\({}` + sign + `{}\)\hfill ` + p.cell(term)
	}
	return p.cell(text)
}

func (p latexPage) tabular(columns string, lines []string) {
	fmt.Fprintf(p.out, "\n\\fit{\\begin{tabular}{%s}\n%s\n\\end{tabular}}\n", columns, strings.Join(lines, "\n"))
}

func (p latexPage) sheet(s *notation.Sheet) {
	isRow := func(l notation.Line) bool { return l.Kind == notation.ConstraintLine }
	for _, slots := range p.bands(s) {
		for first := 0; first == 0 || first < s.Tableau.Height(); first += mostLaTeXRows {
			lines := slices.DeleteFunc(slices.Clone(s.Lines), func(l notation.Line) bool {
				return isRow(l) && (l.Row < first || l.Row >= first+mostLaTeXRows)
			})
			p.part(s, lines, slots)
		}
	}
}

// bands deals the variables' columns into runs that fit the page. The labels and
// the right-hand side stand in each.
func (p latexPage) bands(s *notation.Sheet) [][]notation.Slot {
	band, count, used := make([]int, len(s.Slots)), 1, 0
	for k, slot := range s.Slots {
		if slot.Kind != notation.VariableSlot {
			continue
		}
		width := 0
		for _, l := range s.Lines {
			for half := range strings.SplitSeq(s.Cell(l, slot).Text, "/") {
				width = max(width, len(half)+2)
			}
		}
		if used > 0 && used+width > mostLaTeXWidth {
			count, used = count+1, 0
		}
		band[k], used = count, used+width
	}
	return tabulate(count, func(b int) (slots []notation.Slot) {
		for k, slot := range s.Slots {
			if band[k] == 0 || band[k] == b+1 {
				slots = append(slots, slot)
			}
		}
		return slots
	})
}

func (p latexPage) part(s *notation.Sheet, lines []notation.Line, slots []notation.Slot) {
	columns := ""
	for _, slot := range slots {
		columns += when(slot.RuleBefore, "|") + "r" + when(s.Equations(), `@{\,}`)
	}
	if s.HasMargin() {
		columns += `>{\small\quad}l`
	}
	p.tabular(columns, tabulate(len(lines), func(i int) string {
		cells := tabulate(len(slots), func(k int) string { return p.marked(s.Cell(lines[i], slots[k]), s.AlignOf(slots[k])) })
		if s.HasMargin() {
			cells = append(cells, p.cell(s.Beside(lines[i]).Full))
		}
		return when(lines[i].RuleAbove, `\hline `) + strings.Join(cells, " & ") + ` \\`
	}))
}

func (p latexPage) marked(c notation.Cell, align notation.Align) string {
	switch before, after := c.Role.Marks(); c.Role {
	case notation.Blank:
		return `\blank`
	case notation.Pivot:
		return `\pivot{` + p.cell(c.Text) + `}`
	default:
		return before + p.aligned(c.Text, align) + after
	}
}
