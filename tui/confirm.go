package tui

import (
	"io"
	"os"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/tui/internal/notation"
	"pivotlab/tui/internal/save"
)

// A confirmation asks yes or no, over the last lines of the screen under it.
type confirmation struct {
	app      *app
	under    screen
	question string
	yes      func() tea.Cmd
}

func (a *app) confirm(question string, yes func() tea.Cmd) {
	a.open(&confirmation{a, a.top(), question, yes})
}

func (c *confirmation) keys() []keyGroup {
	return []keyGroup{{"Answer", []action{
		bind("y Y", "y", "yes").runs(func() tea.Cmd { c.app.close(); return c.yes() }).hint("yes"),
		bind("n N esc", "n", "no").does(c.app.close).hint("no"),
	}}}
}

// A confirmation is a typist so that a stray "q" answers nothing.
func (c *confirmation) typing() bool     { return true }
func (c *confirmation) typed(tea.KeyMsg) {}

func (c *confirmation) view(width, height int) []string {
	question := c.app.paragraph(notation.Wrong, c.question, width)
	return append(fill(c.under.view(width, height), height-len(question)), question...)
}

// saveAs asks for a path, and hands it on once it is safe to write there.
func (a *app) saveAs(question, suggestion string, write func(path string) tea.Cmd) {
	a.ask(question, suggestion, func(path string) tea.Cmd {
		path = strings.TrimSpace(path)
		if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(path, "~/") {
			path = filepath.Join(home, path[2:])
		}
		switch {
		case path == "":
			a.notice = "Nothing was saved."
		case save.Exists(path):
			a.confirm(path+" exists. Replace it?", func() tea.Cmd { return write(path) })
		default:
			return write(path)
		}
		return nil
	})
}

// saveText writes a file, and says how that went.
func (a *app) saveText(path, text string) bool {
	err := save.File(a.ctx, path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
	a.reportSaving(path, err)
	return err == nil
}

func (a *app) reportSaving(path string, err error) {
	if a.notice = "Saved " + path + "."; err != nil {
		a.notice = err.Error()
	}
}

// quit ends the program, but asks first if there is text that would be lost. A
// second Ctrl+C is a yes.
func (a *app) quit() tea.Cmd {
	const question = "The exercise in the editor is not saved. Quit anyway?"
	if c, asking := a.top().(*confirmation); asking && c.question == question {
		return tea.Quit
	}
	for _, s := range a.stack {
		if e, ok := s.(*editor); ok && e.unsaved() {
			a.confirm(question, func() tea.Cmd { return tea.Quit })
			return nil
		}
	}
	return tea.Quit
}
