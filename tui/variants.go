package tui

import (
	"slices"
	"strings"

	"pivotlab/engine"
	"pivotlab/lessons"
	"pivotlab/tui/internal/explain"
)

// next returns the choice after the current one, going round.
func next[T comparable](choices []T, current T) T {
	return choices[(slices.Index(choices, current)+1)%len(choices)]
}

func sameMove(a, b engine.Step) bool { return a.Kind == b.Kind && a.Cell == b.Cell }

// parting returns the first event at which two runs differ, as far as both are known.
func parting(a, b []engine.Step) int {
	i := 0
	for i < min(len(a), len(b)) && sameMove(a[i], b[i]) {
		i++
	}
	return i
}

// restart solves again under other settings. It keeps the place if the new run
// gets there, and otherwise goes to where the two part.
func (r *replay) restart(change func(*lessons.Settings)) bool {
	old, settings := r.story, r.story.settings
	change(&settings)
	s, err := newStory(old.lesson, settings)
	if err != nil {
		r.app.notice = err.Error()
		return false
	}
	s.at.chapter = min(old.at.chapter, parting(old.trace.Steps(), s.trace.Steps()), s.lastChapter())
	if s.at.chapter == old.at.chapter {
		s.at.beat = max(s.indexOf(old.beat().Kind), 0)
	}
	if len(r.history) > 0 { // the learner's own pivots are not lost: undo brings them back
		r.history = append(r.history, old)
	}
	r.show(s)
	return true
}

func (r *replay) show(s *story) {
	r.story = s
	r.move(func(*story) {})()
}

func (r *replay) nextRule() {
	if r.restart(func(s *lessons.Settings) { s.Rule = next(s.Method.Rules(), s.Rule) }) {
		r.app.notice = explain.RuleSummary(r.story.settings.Method, r.story.settings.Rule)
	}
}

// nextMethod passes over the dual method where it cannot start, and says why.
func (r *replay) nextMethod() {
	to := func(m engine.Method) bool {
		return r.restart(func(s *lessons.Settings) {
			if s.Method = m; !slices.Contains(m.Rules(), s.Rule) {
				s.Rule = engine.DantzigBland
			}
		})
	}
	methods := []engine.Method{engine.TwoPhase, engine.BigM, engine.Dual}
	wanted := next(methods, r.story.settings.Method)
	if to(wanted) {
		r.story.first()
		r.app.notice = "Method: " + wanted.String() + "."
	} else if to(next(methods, wanted)) {
		r.story.first()
		_, why, _ := strings.Cut(r.app.notice, ": ")
		why, _, _ = strings.Cut(why, "\n")
		r.app.notice = "Method: " + r.story.settings.Method.String() + ". Not " + wanted.String() + ", since " + why + "."
	}
}

func (r *replay) nextArtificials() {
	if r.restart(func(s *lessons.Settings) {
		s.Artificials = next([]engine.Artificials{engine.WhereNeeded, engine.InAllRows}, s.Artificials)
	}) {
		r.app.notice = "Artificial variables: " + r.story.settings.Artificials.String() + "."
	}
}
