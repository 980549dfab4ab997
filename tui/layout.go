package tui

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/notation"
)

// readingWidth is the longest line of prose that is comfortable to read.
const readingWidth = 88

// fill returns exactly height lines.
func fill(lines []string, height int) []string {
	height = max(height, 0)
	return slices.Concat(lines[:min(len(lines), height)], make([]string, max(height-len(lines), 0)))
}

// beside sets two panes side by side, the right one from the given column.
func beside(left, right []string, column int) []string {
	lines := fill(left, max(len(left), len(right)))
	for i, line := range right {
		if line != "" {
			lines[i] = draw.Pad(ansi.Truncate(lines[i], column, ""), column, notation.Left) + line
		}
	}
	return lines
}

// spread puts two texts at the ends of a line, and shortens the left if need be.
func (a *app) spread(left string, leftRole notation.Role, right string, rightRole notation.Role, width int) string {
	right = a.pen.Shorten(right, width-2)
	if room := width - draw.Width(right) - 4; room >= 6 {
		left = a.pen.Shorten(left, room)
	} else {
		left = ""
	}
	return " " + a.pen.In(leftRole, left) + draw.Spaces(width-2-draw.Width(left)-draw.Width(right)) + a.pen.In(rightRole, right)
}

// heading is a rule across the width with a title in it, and a remark at its end.
func (a *app) heading(title string, role notation.Role, remark string, width int) string {
	title = a.pen.Shorten(title, width-7)
	if remark = a.pen.Text(remark); remark != "" {
		remark = " " + remark
	}
	room := width - 6 - draw.Width(title)
	if draw.Width(remark)+2 > room {
		remark = ""
	}
	rule := " " + strings.Repeat("─", max(room-draw.Width(remark), 0)) + remark
	return " " + a.pen.In(notation.Faint, "── ") + a.pen.In(role, title) + a.pen.In(notation.Faint, rule)
}

// paragraph wraps text for a pane, with a margin on each side.
func (a *app) paragraph(role notation.Role, text string, width int) []string {
	return draw.Indent(a.pen.Prose(role, text, min(width-2, readingWidth)), 1)
}

// clip shows what fits of some lines from an offset, which it returns within
// range, and says which keys show the rest.
func (a *app) clip(lines []string, offset, height int, keys string) (shown []string, rest int) {
	if len(lines) <= height {
		return lines, 0
	}
	room := max(height-1, 1)
	offset = max(min(offset, len(lines)-room), 0)
	more := fmt.Sprintf(" lines %d-%d of %d (%s)", offset+1, offset+room, len(lines), keys)
	return fill(append(slices.Clone(lines[offset:offset+room]), a.pen.In(notation.Faint, more)), height), offset
}
