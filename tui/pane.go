package tui

import (
	"slices"

	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/notation"
)

// A pane shows a figure with a titled text under it, and scrolls what does not fit.
type pane struct {
	app *app

	scroll  *draw.Place // of the figure; nil follows the pivot
	reading int         // lines of text passed over

	// What was last drawn, for keys and clicks to act on.
	picture  draw.Picture
	moreText bool
}

// content is what a pane shows. The figure is a sheet or else a page.
type content struct {
	sheet   *notation.Sheet
	follow  *draw.Place
	cursor  *draw.Place
	measure draw.Measure
	page    []string
	flush   bool // the page needs no empty line above it

	title, remark, text string
	prompt              string // what the user can do next, after the text
	input               string // a line that is being typed, last of all
	titleRole           notation.Role
	textKeys            string // the keys that scroll the text
}

// usualText is the room kept for the text, so that a tall figure does not
// change its height from beat to beat.
const usualText = 5

func (p *pane) reset() { p.scroll, p.reading = nil, 0 }

func (p *pane) view(c content, width, height int) []string {
	text := p.app.words(c, width)
	if !c.flush {
		c.page = append([]string{""}, c.page...)
	}
	wanted := len(c.page)
	if c.sheet != nil {
		wanted = draw.Height(c.sheet)
	}
	textRoom := len(text)
	if c.sheet != nil && wanted > height-usualText-1 {
		textRoom = max(textRoom, usualText)
	}
	room := max(height-textRoom-1, min(wanted, height/2+1))
	if c.flush {
		room = max(room, wanted)
	}
	figure := p.figure(c, width, room)
	if len(figure) < room {
		figure = append(figure, "")
	}
	var shown []string
	left := height - len(figure) - 1
	shown, p.reading = p.app.clip(text, p.reading, left, c.textKeys)
	p.moreText = len(text) > left
	return slices.Concat(figure, []string{p.app.heading(c.title, c.titleRole, c.remark, width)}, shown)
}

func (a *app) words(c content, width int) (lines []string) {
	if c.text != "" {
		lines = a.paragraph(notation.Plain, c.text, width)
	}
	if c.prompt != "" {
		lines = append(lines, a.paragraph(notation.Entering, c.prompt, width)...)
	}
	if c.input != "" {
		lines = append(lines, " "+c.input)
	}
	return lines
}

func (p *pane) figure(c content, width, height int) []string {
	if c.sheet == nil {
		offset := 0
		if p.scroll != nil {
			offset = p.scroll.Line
		}
		lines, offset := p.app.clip(c.page, offset, height, "↑/↓")
		p.picture = draw.Picture{Scroll: draw.Place{Line: offset}, Below: len(c.page) > height && offset+height-1 < len(c.page)}
		return lines
	}
	w := draw.Window{Width: width, Height: height, Follow: c.follow, Cursor: c.cursor, Measure: c.measure}
	if p.scroll != nil {
		w.Scroll, w.Follow = *p.scroll, c.cursor
	}
	p.picture = p.app.pen.Sheet(c.sheet, w)
	return p.picture.Lines
}

func (p *pane) shift(lines, slots int) {
	p.picture.Scroll.Line += lines
	p.picture.Scroll.Slot += slots
	p.scroll = new(p.picture.Scroll)
}

// down scrolls the figure to its end, and then the text.
func (p *pane) down() {
	if p.moreText && !p.picture.Below {
		p.reading++
	} else {
		p.shift(1, 0)
	}
}

func (p *pane) up() {
	if p.reading > 0 {
		p.reading--
	} else {
		p.shift(-1, 0)
	}
}

func (p *pane) scrollKeys() []action {
	return []action{
		bind("down j", "↑/↓ </>", "scroll rows, columns").does(p.down),
		bind("up k", "", "").does(p.up),
		bind("> . shift+right", "", "").does(func() { p.shift(0, 1) }),
		bind("< , shift+left", "", "").does(func() { p.shift(0, -1) }),
	}
}

// page sets tables for a pane of the given width.
func (a *app) page(tables []notation.Table, width int) []string {
	return draw.Indent(a.pen.Tables(tables, width-4), 3)
}
