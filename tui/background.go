package tui

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/engine"
)

// solve computes a slice of the run in the background, and then calls back.
// Short slices let the screen show progress, and stop once nobody is looking.
func (s *story) solve(then func()) tea.Cmd {
	if s.solving || !s.growing() && !s.wantsAnalysis() {
		return nil
	}
	s.solving = true
	if s.wantsAnalysis() {
		return s.analyze(then)
	}
	trace := s.trace
	return func() tea.Msg {
		const slice = 100 * time.Millisecond
		for start, more := time.Now(), true; more && time.Since(start) < slice; {
			more = trace.Extend()
		}
		return followUp(func() tea.Cmd {
			s.solving = false
			then()
			return nil
		})
	}
}

func (s *story) isOptimal() bool {
	result, ended := s.trace.Result()
	return ended && result.Status == engine.Optimal
}

func (s *story) wantsAnalysis() bool {
	return s.settings.Sensitivity && s.analysis == nil && s.isOptimal()
}

func (s *story) analyze(then func()) tea.Cmd {
	result, _ := s.trace.Result()
	return func() tea.Msg {
		analysis, _ := result.Analyze() // it is optimal
		return followUp(func() tea.Cmd {
			s.analysis, s.solving = analysis, false
			delete(s.chapters, s.lastChapter())
			s.page = pageCache{}
			then()
			return nil
		})
	}
}
