package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/engine"
	"pivotlab/tui/internal/notation"
)

// ruleTable shows how every rule fares on a story's problem. Its rows arrive
// one at a time from the background.
type ruleTable struct {
	app     *app
	story   *story
	results []engine.Result
	solving bool
}

func (t *ruleTable) work() tea.Cmd {
	rules := t.story.settings.Method.Rules()
	if t.solving || len(t.results) == len(rules) {
		return nil
	}
	t.solving = true
	problem, options := t.story.lesson.Problem, t.story.settings.Options
	options.Rule = rules[len(t.results)]
	return func() tea.Msg {
		result, _ := engine.Solve(problem, options) // the story has shown that it can start
		return followUp(func() tea.Cmd {
			t.results, t.solving = append(t.results, result), false
			return nil
		})
	}
}

func (t *ruleTable) keys() []keyGroup {
	return []keyGroup{{"All rules", []action{bind("tab", "tab", "back to the tableaux").does(t.app.close).hint("tableaux")}}}
}

func (t *ruleTable) lines(width int) []string {
	remark := ""
	if t.solving {
		remark = "solving…"
	}
	table := t.app.page([]notation.Table{t.story.narrator.Comparison(t.results)}, width)
	return append([]string{t.app.heading("Every rule", notation.Strong, remark, width)}, table...)
}

func (t *ruleTable) view(width, _ int) []string {
	return append([]string{t.app.spread(t.story.lesson.Title, notation.Strong, "Comparing rules", notation.Entering, width), ""}, t.lines(width)...)
}
