package tui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/notation"
)

// An action is a key binding and what it does. The help and the line of keys are
// built from the same actions that handle the keys, so they cannot disagree.
type action struct {
	key.Binding
	do     func() tea.Cmd
	short  string // its word in the line of keys, if it belongs there
	pinned bool   // it stays in that line however narrow the window
}

type keyGroup struct {
	title   string
	actions []action
}

// bind starts an action from its keys, apart by spaces, and its help. One with
// no help is described by a neighbour, as "←" is by "←/→".
func bind(keys, label, help string) action {
	names := strings.Fields(keys)
	if i := slices.Index(names, "space"); i >= 0 {
		names[i] = " "
	}
	return action{Binding: key.NewBinding(key.WithKeys(names...), key.WithHelp(label, help))}
}

func (a action) runs(do func() tea.Cmd) action {
	a.do = do
	return a
}

func (a action) does(do func()) action {
	return a.runs(func() tea.Cmd { do(); return nil })
}

func (a action) hint(word string) action {
	a.short = word
	return a
}

func (a action) always() action {
	a.pinned = true
	return a
}

func (a action) onlyIf(possible bool) action {
	a.SetEnabled(possible)
	return a
}

// foot is the bottom of the window: a notice if there is one, or else the keys.
func (a *app) foot() []string {
	if a.notice != "" {
		lines := a.pen.Prose(notation.Strong, a.notice, a.width-2)
		return draw.Indent(lines[:min(len(lines), a.height/3)], 1)
	}
	hints := a.hints()
	for i := len(hints) - 1; i >= 0 && draw.Width(a.hintLine(hints)) > a.width; i-- {
		if !hints[i].pinned {
			hints = slices.Delete(hints, i, i+1)
		}
	}
	return []string{a.hintLine(hints)}
}

func (a *app) hints() []action {
	var hints []action
	taken := map[string]bool{} // a screen may give one of the common keys a meaning of its own
	for _, group := range a.keys() {
		for _, act := range group.actions {
			if act.Enabled() && act.short != "" && !taken[act.Keys()[0]] {
				hints = append(hints, act)
				for _, name := range act.Keys() {
					taken[name] = true
				}
			}
		}
	}
	return hints
}

func (a *app) hintLine(hints []action) string {
	words := make([]string, len(hints))
	for i, h := range hints {
		words[i] = a.pen.In(notation.Strong, h.Help().Key) + " " + a.pen.In(notation.Faint, h.short)
	}
	return " " + strings.Join(words, "  ")
}
