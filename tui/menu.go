package tui

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/list"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"pivotlab/lessons"
	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/explain"
	"pivotlab/tui/internal/notation"
)

// menu lists lessons, with a preview of the selected one.
type menu struct {
	app  *app
	list list.Model
}

// An entry is a line of the menu.
type entry struct {
	title, summary string
	lesson         *lessons.Lesson
	problem        error
	open           func()
}

func (e entry) FilterValue() string {
	if e.lesson == nil {
		return e.title
	}
	return e.title + " " + e.lesson.Name + " " + e.summary
}

func newMenu(a *app, entries []lessons.Entry) *menu {
	var items []list.Item
	for _, e := range entries {
		if l := e.Lesson; e.Err == nil {
			items = append(items, entry{title: l.Title, summary: l.Summary, lesson: l, open: func() { a.try(a.replay(l)) }})
		} else {
			items = append(items, entry{title: e.Name + " (cannot be read)", problem: e.Err, open: func() {}})
		}
	}
	items = append(items, a.startingPoints()...)
	m := &menu{a, list.New(items, entryLine{a.pen}, 0, 0)}
	m.list.SetShowTitle(false)
	m.list.SetShowFilter(false)
	m.list.SetShowStatusBar(false)
	m.list.SetShowPagination(false)
	m.list.SetShowHelp(false)
	m.list.DisableQuitKeybindings()
	m.list.Filter = containing
	m.list.Styles.NoItems = lipgloss.NewStyle()
	m.list.FilterInput.Cursor.SetMode(cursor.CursorStatic)
	m.list.FilterInput.KeyMap.Paste.SetEnabled(false)
	m.list.SetSize(a.width, a.height)
	return m
}

// startingPoints are the entries that need no file.
func (a *app) startingPoints() []list.Item {
	return []list.Item{entry{
		title: "New exercise", summary: "Type or paste your own problem, see how it is understood, and step through it.",
		open: a.newExercise,
	}, entry{
		title: "Practise on a new exercise", summary: "Choose each pivot yourself, on a problem made up for you. Mistakes are explained.",
		open: a.startPractice,
	}}
}

func (a *app) startPractice() { a.try(a.practiceAfresh(false)) }

// entryLine draws an entry for the list.
type entryLine struct {
	pen draw.Pen
}

func (entryLine) Height() int                         { return 1 }
func (entryLine) Spacing() int                        { return 0 }
func (entryLine) Update(tea.Msg, *list.Model) tea.Cmd { return nil }

func (d entryLine) Render(w io.Writer, m list.Model, index int, item list.Item) {
	title := d.pen.Shorten(item.(entry).title, m.Width()-4)
	if index == m.Index() {
		fmt.Fprint(w, " "+d.pen.In(notation.Entering, "▸ "+title))
	} else {
		fmt.Fprint(w, "   "+title)
	}
}

func (m *menu) typing() bool { return m.list.SettingFilter() }

// typed filters at once, so that Enter never acts on the list of a moment ago.
func (m *menu) typed(msg tea.KeyMsg) {
	before := m.list.FilterValue()
	if m.list, _ = m.list.Update(msg); m.typing() && m.list.FilterValue() != before {
		m.list.SetFilterText(m.list.FilterValue())
		m.list.SetFilterState(list.Filtering)
	}
}

func (m *menu) keys() []keyGroup {
	return []keyGroup{{"Menu", []action{
		bind("down", "↑/↓", "choose").does(m.list.CursorDown).hint("choose"),
		bind("up", "", "").does(m.list.CursorUp),
		bind("enter", "enter", "open").does(m.openSelected).hint("open").always(),
		bind("n", "n", "new exercise").does(m.app.newExercise).hint("new exercise").onlyIf(!m.typing()),
		bind("t", "t", "practise on a new exercise").does(m.app.startPractice).hint("practise").onlyIf(!m.typing()),
		bind("/", "/", "filter").does(m.startFilter).hint("filter").onlyIf(!m.typing()),
		bind("esc", "esc", "clear the filter").does(m.list.ResetFilter).hint("clear").onlyIf(m.list.FilterState() != list.Unfiltered),
	}}}
}

func (m *menu) startFilter() {
	m.list.SetFilterText("")
	m.list.SetFilterState(list.Filtering)
}

func (m *menu) openSelected() {
	if e, ok := m.list.SelectedItem().(entry); ok {
		e.open()
	}
}

func (m *menu) view(width, height int) []string {
	const listWidth = 34
	title := m.app.spread("pivotlab", notation.Strong, "the simplex method, one step at a time", notation.Faint, width)
	filter := ""
	if m.list.FilterState() != list.Unfiltered {
		filter = " " + m.app.pen.In(notation.Entering, "Filter: ") + m.list.FilterValue()
	}
	room := height - 3
	m.list.SetSize(min(listWidth, width), room)
	lines, pages := strings.Split(m.list.View(), "\n"), ""
	if p := m.list.Paginator; p.TotalPages > 1 {
		pages = m.app.pen.In(notation.Faint, fmt.Sprintf("   page %d of %d", p.Page+1, p.TotalPages))
	}
	if e, ok := m.list.SelectedItem().(entry); ok && width >= 2*listWidth {
		preview, _ := m.app.clip(m.preview(e, width-listWidth), 0, room, "open it for the rest")
		lines = beside(lines, preview, listWidth)
	}
	return slices.Concat([]string{title, filter}, fill(lines, room), []string{pages})
}

func (m *menu) preview(e entry, width int) []string {
	a := m.app
	lines := append([]string{a.heading(e.title, notation.Strong, "", width)}, a.paragraph(notation.Plain, e.summary, width)...)
	if e.problem != nil {
		return append(lines, a.fault(e.problem, width)...)
	}
	if e.lesson == nil {
		return lines
	}
	p := e.lesson.Problem
	problem := a.paragraph(notation.Plain, explain.Size(p)+".", width)
	if isBrief(p) {
		problem = a.page(notation.Numbers{Longest: longestInCell}.Problem(p), width)
	}
	return slices.Concat(lines, []string{""}, problem, []string{""}, a.paragraph(notation.Faint, "pivotlab "+e.lesson.Name, width))
}

// containing keeps the entries that hold every word of the filter. The list's
// own fuzzy match finds nearly any word in a sentence.
func containing(filter string, targets []string) []list.Rank {
	var ranks []list.Rank
	for i, target := range targets {
		lacks := func(word string) bool { return !strings.Contains(strings.ToLower(target), word) }
		if !slices.ContainsFunc(strings.Fields(strings.ToLower(filter)), lacks) {
			ranks = append(ranks, list.Rank{Index: i})
		}
	}
	return ranks
}
