package tui

import (
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/tui/export"
)

// saveHandout writes the story as it stands: its path, rule and style.
func (r *replay) saveHandout() {
	a, s := r.app, r.story
	if s.trace.Waiting() {
		a.notice = "This path has no end yet. Let the rule finish it, or undo."
		return
	}
	name := filepath.Base(s.lesson.Name)
	a.saveAs("Save handout (.html .tex .md .txt):", strings.TrimSuffix(name, filepath.Ext(name))+".html", func(path string) tea.Cmd {
		format, err := export.FormatOf(path)
		if err != nil {
			a.notice = err.Error()
			return nil
		}
		a.notice = "Writing " + path + "…"
		options, done := export.Options{Settings: s.settings, Format: format, ASCII: a.ASCII, Trace: s.trace}, make(chan error, 1)
		options.Settings.Sensitivity = true // as the steps command has it
		a.writing.Go(func() { done <- export.SaveSteps(a.ctx, path, s.lesson, options) })
		return func() tea.Msg {
			err := <-done
			return followUp(func() tea.Cmd { a.reportSaving(path, err); return nil })
		}
	})
}
