package export

import (
	"cmp"
	_ "embed" // for the template
	"html/template"
	"strings"
	"sync"

	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/explain"
	"pivotlab/tui/internal/notation"
)

//go:embed handout.html
var htmlSource string

var htmlTemplate = sync.OnceValue(func() *template.Template { return template.Must(template.New("").Parse(htmlSource)) })

// htmlPage has every beat with its own figure, to step through as on the screen.
// Without a script, and in print, the passing figures are hidden, and it reads
// as the other handouts do.
type htmlPage struct {
	*job
	typesetter
	open bool // a section is
}

func newHTMLPage(j *job) (page, error) {
	if j.narrator.IsPlanar() && !j.Worksheet {
		j.framePlane()
	}
	return &htmlPage{job: j, typesetter: newTypesetter(j.narrator.Notation)}, nil
}

type htmlBeat struct {
	Title       string
	Passing     bool
	Tables      []htmlTable
	Printed     []htmlTable // in place of passing ones, on paper
	Paragraphs  [][]span
	Operations  [][]span
	Picture     *svgFigure
	Illustrated bool // the picture is shown on paper too
}

type htmlTable struct {
	Class      string
	Caption    []span
	Rows       []htmlRow
	Characters int // across a tableau, so that print can shrink it to the page
}

type htmlRow struct {
	Class string
	Cells []htmlCell
}

type htmlCell struct {
	Class  string
	Header bool
	Sign   string // of a term, set at the left
	Spans  []span
}

// execute can fail only by failing to write, which the job's writer remembers.
func execute[T any](p *htmlPage, name string, data T) {
	_ = htmlTemplate().ExecuteTemplate(p.out, name, data)
}

func (p *htmlPage) begin(title string) {
	execute(p, "begin", struct {
		Title string
		Steps bool
	}{title, !p.Worksheet})
}

func (p *htmlPage) section(title string) {
	execute(p, "section", struct {
		Title []span
		Open  bool
	}{p.spans(title, true), p.open})
	p.open = true
}

func (p *htmlPage) end() { execute(p, "end", !p.Worksheet) }

func (p *htmlPage) entry(e entry) {
	b := htmlBeat{Title: explain.Capital(e.Title), Tables: p.figure(e.Beat), Passing: e.printed == nil || e.printed.Kind != e.Kind}
	if b.Passing && e.printed != nil {
		b.Printed = p.figure(*e.printed)
	}
	for paragraph := range strings.Lines(e.prose) {
		b.Paragraphs = append(b.Paragraphs, p.spans(paragraph, true))
	}
	for _, operation := range e.Operations {
		b.Operations = append(b.Operations, p.spans(operation, false))
	}
	if figure, caption, ok := e.picture(); ok {
		b.Picture, b.Illustrated = newSVG(figure, caption), e.Kind == explain.Verdict
	}
	execute(p, "beat", b)
}

func (p *htmlPage) figure(b explain.Beat) (tables []htmlTable) {
	if b.Board != nil {
		tables = append(tables, p.sheet(p.narrator.Sheet(b.Board)))
	} else if b.Page != nil {
		for _, t := range b.Page() {
			tables = append(tables, p.table(t))
		}
	}
	return tables
}

var (
	tableClasses = map[notation.TableKind]string{notation.Formulas: "formulas", notation.Remarks: "remarks", notation.Headline: "headline"}
	roleClasses  = map[notation.Role]string{
		notation.Faint: "faint", notation.Entering: "entering", notation.Leaving: "leaving", notation.Pivot: "pivot",
		notation.Overruled: "overruled", notation.Wrong: "wrong", notation.Blank: "blank",
	}
)

func classes(names ...string) string {
	return strings.Join(strings.Fields(strings.Join(names, " ")), " ")
}

func (p *htmlPage) cell(text string, align notation.Align, prose bool) htmlCell {
	c := htmlCell{Class: when(align == notation.Left, "left")}
	if sign, term, ok := notation.CutSign(text); ok && align == notation.Term {
		c.Sign, text = strings.ReplaceAll(sign, "-", "−"), term
	}
	c.Spans = p.spans(text, prose)
	return c
}

func (p *htmlPage) table(t notation.Table) htmlTable {
	out := htmlTable{Class: cmp.Or(tableClasses[t.Kind], "data"), Caption: p.spans(t.Caption, true)}
	add := func(texts []string, class string, header bool) {
		out.Rows = append(out.Rows, htmlRow{class, tabulate(len(texts), func(k int) htmlCell {
			c := p.cell(texts[k], t.AlignOf(k), t.Kind == notation.Remarks)
			c.Header = header
			return c
		})})
	}
	if t.Header != nil {
		add(t.Header, "", true)
	}
	for i, row := range t.Rows {
		add(row, when(t.IsTotal(i) || i == 0 && t.Header != nil, "rule"), false)
	}
	return out
}

func (p *htmlPage) sheet(s *notation.Sheet) htmlTable {
	out := htmlTable{Class: classes("tableau", when(s.Equations(), "dictionary")), Characters: draw.Widest(p.textPage().drawn(s))}
	for _, l := range s.Lines {
		row := htmlRow{Class: when(l.RuleAbove, "rule")}
		for _, slot := range s.Slots {
			shown := s.Cell(l, slot)
			if shown.Role == notation.Blank {
				shown.Text = ""
			}
			c := p.cell(shown.Text, s.AlignOf(slot), false)
			c.Class = classes(roleClasses[shown.Role], when(slot.RuleBefore, "rule"))
			c.Header = l.Kind == notation.HeaderLine || slot.Kind == notation.LabelSlot
			row.Cells = append(row.Cells, c)
		}
		if note := s.Beside(l); s.HasMargin() {
			row.Cells = append(row.Cells, htmlCell{Class: classes("margin", when(note.Wins, "leaving")), Spans: p.spans(note.Full, false)})
		}
		out.Rows = append(out.Rows, row)
	}
	return out
}
