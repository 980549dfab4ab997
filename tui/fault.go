package tui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"pivotlab/tui/internal/notation"
)

// fault sets a reader's error. Its excerpt and the caret under it are not
// wrapped but moved along together, so that the caret stays true.
func (a *app) fault(err error, width int) []string {
	lines := strings.Split(err.Error(), "\n")
	caret := slices.IndexFunc(lines, func(line string) bool { return strings.TrimSpace(line) == "^" })
	var shown []string
	for i, line := range lines {
		switch i {
		case 0:
			shown = a.paragraph(notation.Wrong, line, width)
		case caret, caret - 1:
			skip := max(len(lines[caret])-width*2/3, 0)
			shown = append(shown, " "+ansi.Cut(line, skip, skip+width-2))
		default:
			shown = append(shown, a.paragraph(notation.Plain, strings.TrimSpace(line), width)...)
		}
	}
	return shown
}
