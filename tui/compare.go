package tui

import (
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/engine"
	"pivotlab/lessons"
	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/notation"
)

// comparison steps two rules together, an event at a time.
type comparison struct {
	app   *app
	sides [2]*story
	at    int // the event that both are about to make, from 1
	pane  pane
	table *ruleTable
}

// rivalOf returns a rule worth setting against the given one.
func rivalOf(rule engine.Rule) engine.Rule {
	if rule == engine.Bland {
		return engine.Dantzig
	}
	return engine.Bland
}

func (a *app) compare(l *lessons.Lesson, settings lessons.Settings, against engine.Rule) (*comparison, error) {
	c := &comparison{app: a, at: 1, pane: pane{app: a}}
	for k, rule := range []engine.Rule{settings.Rule, against} {
		var err error
		settings.Rule = rule
		if c.sides[k], err = newStory(l, settings); err != nil {
			return nil, err
		}
	}
	c.table = &ruleTable{app: a, story: c.sides[0]}
	return c, nil
}

func (c *comparison) work() tea.Cmd {
	return tea.Batch(c.sides[0].solve(func() {}), c.sides[1].solve(func() {}), c.table.work())
}

func (c *comparison) last() int { return max(c.sides[0].lastChapter(), c.sides[1].lastChapter(), 1) }

// parting returns the first event at which the rules differ, if they are known to.
func (c *comparison) parting() (event int, parts bool) {
	a, b := c.sides[0], c.sides[1]
	event = parting(a.trace.Steps(), b.trace.Steps())
	return event, event <= min(a.lastChapter(), b.lastChapter()) && (event < len(a.trace.Steps()) || event < len(b.trace.Steps()))
}

func (c *comparison) keys() []keyGroup {
	to := func(event int) func() {
		return func() { c.at = max(min(event, c.last()), 1); c.pane.reset() }
	}
	part, parts := c.parting()
	return []keyGroup{{"Compare", append([]action{
		bind("right l ] pgdown space", "←/→", "a pivot (or PgUp/PgDn)").does(to(c.at + 1)).hint("step").always(),
		bind("left h [ pgup", "", "").does(to(c.at - 1)),
		bind("home", "Home/End", "first, last").does(to(1)),
		bind("end", "", "").does(to(c.last())),
		bind("enter", "enter", "go to where they part").does(to(part)).hint("parting").onlyIf(parts),
		bind("tab", "tab", "table of all rules").does(func() { c.app.open(c.table) }).hint("all rules"),
		bind("r", "r/R", "change the first, second rule").does(c.changeRule(0)).hint("rule"),
		bind("R", "", "").does(c.changeRule(1)),
	}, c.pane.scrollKeys()...)}}
}

func (c *comparison) changeRule(side int) func() {
	return func() {
		settings := c.sides[side].settings
		settings.Rule = next(settings.Method.Rules(), settings.Rule)
		if s, err := newStory(c.sides[side].lesson, settings); err == nil { // the problem has been accepted once
			c.sides[side] = s
			c.at = min(c.at, c.last())
		}
	}
}

func (c *comparison) view(width, height int) []string {
	room := height - 3
	first, second := c.sides[0], c.sides[1]
	var body []string
	switch {
	case width >= 120 || room < 18:
		body = beside(c.side(first, width/2, room), c.side(second, width/2, room), width/2)
	default:
		body = slices.Concat(c.side(first, width, room/2), c.side(second, width, room/2))
	}
	if table := c.table.lines(width); len(body)+len(table) < room {
		body = slices.Concat(body, []string{""}, table)
	}
	title := c.app.spread(first.lesson.Title, notation.Strong, fmt.Sprintf("Comparing rules · step %d of %d", c.at, c.last()), notation.Entering, width)
	return slices.Concat([]string{title}, fill(body, room), []string{c.status(width), c.timeline(width)})
}

// side shows the pivot that one rule is about to make, or how it ended.
func (c *comparison) side(s *story, width, height int) []string {
	n, steps := s.narrator, s.trace.Steps()
	var board *notation.Board
	var caption string
	if c.at < len(steps) {
		board, caption = n.MoveBoard(s.trace.Event(c.at)), n.Move(steps[c.at])
	} else {
		board, caption = notation.NewBoard(s.trace.Event(len(steps)-1).After), "solving…"
		if result, ended := s.trace.Result(); ended {
			caption = n.Outcome(result)
		}
	}
	shown := content{sheet: n.Sheet(board)} // with no measure of its own run, so that equal tableaux look equal
	shown.follow = draw.PlaceOf(shown.sheet, board.Focus)
	heading := c.app.heading(s.settings.Rule.String()+": "+caption, notation.Strong, n.Standing(board.Tableau), width)
	return append([]string{heading}, c.pane.figure(shown, width, height-1)...)
}

func (c *comparison) status(width int) string {
	part, parts := c.parting()
	text, role := "The two rules take the same pivots.", notation.Plain
	switch {
	case parts && c.at == part:
		text, role = "≠ Here they part: the same tableau, but a different choice.", notation.Wrong
	case parts && c.at < part:
		text = fmt.Sprintf("They agree here, and part at step %d.", part)
	case parts:
		text = fmt.Sprintf("They parted at step %d.", part)
	case c.sides[0].growing() || c.sides[1].growing():
		text = "They agree so far."
	}
	return " " + c.app.pen.In(role, c.app.pen.Shorten(text, width-2))
}

// timeline has the rules' common pivots up to where they part, and a double line after.
func (c *comparison) timeline(width int) string {
	part, parts := c.parting()
	count := (width - 4) / 3
	from := max(min(c.at-count/2, c.last()-count+1), 1)
	var b strings.Builder
	for i := from; i <= min(from+count-1, c.last()); i++ {
		stop, link, role := "·", "─", notation.Faint
		switch steps := c.sides[0].trace.Steps(); {
		case parts && i > part:
			link = "═"
		case parts && i == part:
			stop, role = "≠", notation.Wrong
		case i < len(steps) && steps[i].Kind == engine.Pivot:
			stop = c.sides[0].stopName(i)
		}
		if i == c.at {
			b.WriteString(c.app.pen.In(notation.Entering, "["+stop+"]"))
		} else {
			b.WriteString(c.app.pen.In(role, link+stop+link))
		}
	}
	return " " + b.String()
}
