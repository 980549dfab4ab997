package export

import (
	"bufio"
	"math"
	"strings"

	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/notation"
)

// Prose is wrapped. A figure is as wide as its numbers need.
const (
	textWidth = 78
	unlimited = math.MaxInt32
)

type textPage struct {
	out *bufio.Writer
	pen draw.Pen
}

func (j *job) textPage() *textPage { return &textPage{j.out, draw.Pen{ASCII: j.ASCII}} }

func (p *textPage) lines(lines []string) {
	for _, line := range lines {
		p.out.WriteString(line + "\n")
	}
}

// block writes lines with an empty one above them.
func (p *textPage) block(lines []string) {
	if len(lines) == 0 || lines[0] != "" {
		p.out.WriteString("\n")
	}
	p.lines(lines)
}

func (p *textPage) underlined(title, mark string) []string {
	title = p.pen.Text(title)
	return []string{title, strings.Repeat(mark, min(draw.Width(title), textWidth))}
}

func (p *textPage) begin(title string) { p.lines(p.underlined(title, "=")) }

func (p *textPage) section(title string) { p.block(p.underlined(title, "-")) }

func (p *textPage) entry(e entry) { e.setOn(p) }

func (p *textPage) prose(text string) { p.block(p.pen.Prose(notation.Plain, text, textWidth)) }

func (p *textPage) tables(tables []notation.Table) {
	p.block(draw.Indent(p.pen.Tables(tables, textWidth-2), 2))
}

func (p *textPage) sheet(s *notation.Sheet) { p.block(p.drawn(s)) }

func (p *textPage) drawn(s *notation.Sheet) []string { return p.pen.Sheet(s, draw.Window{}).Lines }

func (p *textPage) operations(operations []string) {
	p.block(draw.Indent(p.pen.Prose(notation.Plain, strings.Join(operations, "\n"), textWidth-4), 4))
}

func (p *textPage) end() {}
