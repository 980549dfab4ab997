package tui

import (
	"slices"

	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/notation"
)

// help lists the keys of the screen that it was opened from.
type help struct {
	app    *app
	groups []keyGroup
	offset int
}

func newHelp(a *app) *help { return &help{app: a, groups: a.keys()} }

func (h *help) keys() []keyGroup {
	return []keyGroup{{"Help", []action{
		bind("? esc enter", "esc", "close").does(h.app.close).hint("close").always(),
		bind("down j pgdown", "↑/↓", "scroll").does(func() { h.offset++ }),
		bind("up k pgup", "", "").does(func() { h.offset-- }),
	}}}
}

const helpColumn = 40

func (h *help) view(width, height int) []string {
	var blocks [][]string
	for _, group := range h.groups {
		if block := h.block(group); len(block) > 1 {
			blocks = append(blocks, append(block, ""))
		}
	}
	lines := inColumns(blocks, min(max(width/helpColumn, 1), 2))
	lines = append(lines, h.app.paragraph(notation.Faint, timelineLegend, width)...)
	lines, h.offset = h.app.clip(lines, h.offset, height, "↑/↓")
	return lines
}

func (h *help) block(group keyGroup) []string {
	const labelWidth = 10
	pen := h.app.pen
	lines := []string{" " + pen.In(notation.Entering, group.title)}
	for _, act := range group.actions {
		if text := act.Help(); text.Desc != "" && act.Enabled() {
			lines = append(lines, " "+draw.Pad(pen.In(notation.Strong, text.Key), labelWidth, notation.Left)+" "+text.Desc)
		}
	}
	return lines
}

// inColumns deals whole blocks, in order, into one column or the two most even.
func inColumns(blocks [][]string, columns int) []string {
	best := slices.Concat(blocks...)
	for k := 1; columns > 1 && k < len(blocks); k++ {
		if split := beside(slices.Concat(blocks[:k]...), slices.Concat(blocks[k:]...), helpColumn); len(split) <= len(best) {
			best = split
		}
	}
	return best
}
