package tui

import (
	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/notation"
)

// A prompt asks for a line of text, over the last line of the screen under it.
type prompt struct {
	app      *app
	under    screen
	question string
	input    textinput.Model
	answered func(string) tea.Cmd
}

func (a *app) ask(question, suggestion string, answered func(string) tea.Cmd) {
	a.open(&prompt{a, a.top(), question, newInput(suggestion), answered})
}

func newInput(value string) textinput.Model {
	input := textinput.New()
	input.Prompt, input.CharLimit = "", 1024
	input.KeyMap.Paste.SetEnabled(false) // the terminal pastes; this key would run a clipboard program
	input.Cursor.SetMode(cursor.CursorStatic)
	input.SetValue(value)
	input.Focus()
	return input
}

func (p *prompt) keys() []keyGroup {
	return []keyGroup{{"Answer", []action{
		bind("enter", "enter", "accept").runs(func() tea.Cmd { p.app.close(); return p.answered(p.input.Value()) }).hint("accept"),
		bind("esc", "esc", "cancel").does(p.app.close).hint("cancel"),
	}}}
}

func (p *prompt) typing() bool { return true }

func (p *prompt) typed(msg tea.KeyMsg) { p.input, _ = p.input.Update(msg) }

func (p *prompt) view(width, height int) []string {
	question := p.app.pen.Shorten(p.question, width/2)
	p.input.Width = width - draw.Width(question) - 4
	p.input.SetCursor(p.input.Position()) // brings the cursor into the new width
	return append(fill(p.under.view(width, height), height-1), " "+p.app.pen.In(notation.Entering, question)+" "+p.input.View())
}
