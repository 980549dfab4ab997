package tui

import (
	"context"
	"strings"
	"sync"
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"pivotlab/lessons"
	"pivotlab/tui/internal/draw"
)

// A screen fills the window but for the line of keys at the bottom. A mode, such
// as a prompt, is a screen of its own on top of the one that it belongs to.
type screen interface {
	view(width, height int) []string
	keys() []keyGroup
}

// A typist takes the keys that none of its actions claims, "q" and "?" included.
type typist interface {
	typing() bool
	typed(tea.KeyMsg)
}

// A listener takes the messages that are not keys.
type listener interface {
	listen(tea.Msg)
}

// A worker has something to do in the background whenever it is on top.
type worker interface {
	work() tea.Cmd
}

// A followUp is a message from the background: what to do with its result.
type followUp func() tea.Cmd

// app is the root model. It keeps a stack of screens, and only delegates.
type app struct {
	Config
	pen           draw.Pen
	width, height int
	stack         []screen
	after         func(time.Duration, followUp) tea.Cmd
	newSeed       func() uint64
	ctx           context.Context // ends with the program
	writing       sync.WaitGroup  // files on their way, which must be cleared up before it exits
	notice        string          // shown in place of the keys, until the next one is pressed
}

func newApp(c Config) *app {
	return &app{Config: c, pen: draw.Pen{ASCII: c.ASCII, Sparing: true, Paint: paint}, width: 80, height: 24, after: afterDelay, newSeed: lessons.NewSeed, ctx: context.Background()}
}

func (a *app) top() screen { return a.stack[len(a.stack)-1] }

func (a *app) open(s screen) { a.stack = append(a.stack, s) }

// try opens a screen, or says why it could not be made.
func (a *app) try(s screen, err error) {
	if err != nil {
		a.notice = err.Error()
		return
	}
	a.open(s)
}

func (a *app) close() { a.stack = a.stack[:max(len(a.stack)-1, 1)] }

func (a *app) Init() tea.Cmd { return a.work() }

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		if msg.Width > 0 && msg.Height > 0 { // an unsized terminal reports 0×0
			a.width, a.height = msg.Width, msg.Height
		}
	case tea.KeyMsg:
		cmd = a.press(msg)
	case followUp:
		cmd = msg()
	default:
		if l, ok := a.top().(listener); ok {
			l.listen(msg)
		}
	}
	return a, tea.Batch(cmd, a.work())
}

func (a *app) work() tea.Cmd {
	if w, ok := a.top().(worker); ok {
		return w.work()
	}
	return nil
}

func (a *app) isTyping() bool {
	t, ok := a.top().(typist)
	return ok && t.typing()
}

func (a *app) press(msg tea.KeyMsg) tea.Cmd {
	// Letters that arrive together are one message, which would match no binding.
	if msg.Type == tea.KeyRunes && len(msg.Runes) > 1 && !msg.Paste {
		var cmds []tea.Cmd
		for _, r := range msg.Runes {
			cmds = append(cmds, a.press(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}))
		}
		return tea.Batch(cmds...)
	}
	a.notice = ""
	for _, group := range a.keys() {
		for _, act := range group.actions {
			if key.Matches(msg, act.Binding) {
				return act.do()
			}
		}
	}
	if t, ok := a.top().(typist); ok {
		t.typed(msg)
	}
	return nil
}

// keys returns the top screen's keys, then those that work everywhere.
func (a *app) keys() []keyGroup {
	everywhere := []action{bind("ctrl+c", "", "").runs(a.quit)}
	if !a.isTyping() {
		everywhere = []action{
			bind("esc", "esc", "back").does(a.close).hint("back").onlyIf(len(a.stack) > 1),
			bind("?", "?", "this help").does(func() { a.open(newHelp(a)) }).hint("help").always(),
			bind("q ctrl+c", "q", "quit").runs(a.quit).hint("quit").always(),
		}
	}
	return append(a.top().keys(), keyGroup{"Everywhere", everywhere})
}

// Below this size no screen can show anything of use.
const leastWidth, leastHeight = 24, 8

func (a *app) View() string {
	lines := []string{"Too small.", "q quits."}
	if a.width >= leastWidth && a.height >= leastHeight {
		foot := a.foot()
		room := a.height - len(foot)
		lines = append(fill(a.top().view(a.width, room), room), foot...)
	}
	lines = fill(lines, a.height)
	for i, line := range lines {
		lines[i] = ansi.Truncate(a.pen.Text(line), a.width, "")
	}
	return strings.Join(lines, "\n")
}
