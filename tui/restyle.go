package tui

import (
	"slices"

	"pivotlab/lessons"
	"pivotlab/tui/internal/explain"
	"pivotlab/tui/internal/notation"
)

// rewrite follows a change of style or decimals, and stays on the same beat.
func (s *story) rewrite() {
	// Only one style has the regrouping beat, so the others are counted instead.
	counts := func(b explain.Beat) bool { return b.Kind != explain.Regroup }
	passed := 0
	for _, b := range s.beats()[:s.at.beat+1] {
		if counts(b) {
			passed++
		}
	}
	narrator := *s.narrator
	style, _ := notation.ParseStyle(s.settings.Style) // it has been checked
	narrator.Notation, s.narrator = notationOf(s.trace, style, s.settings), &narrator
	clear(s.chapters)
	clear(s.measures)
	s.page = pageCache{}
	s.at.beat = slices.IndexFunc(s.beats(), func(b explain.Beat) bool {
		if counts(b) {
			passed--
		}
		return passed == 0
	})
}

// restyle writes the same run another way, without losing the place. The stories
// that undo goes back to change with it.
func (r *replay) restyle(change func(*lessons.Settings)) {
	for _, s := range append(slices.Clip(r.history), r.story) {
		change(&s.settings)
		s.rewrite()
	}
	r.pane.reset()
}

func (r *replay) nextStyle() {
	style := r.story.narrator.NextStyle()
	r.restyle(func(s *lessons.Settings) { s.Style = style.StyleName() })
	r.app.notice = explain.StyleSummary(style)
}

func (r *replay) toggleDecimals() {
	shown := r.story.settings.Decimals
	if shown != nil {
		r.places = *shown
	}
	r.restyle(func(s *lessons.Settings) {
		if s.Decimals = nil; shown == nil {
			s.Decimals = new(r.places)
		}
	})
	if shown == nil {
		r.app.notice = "Decimals: ~ marks a number that is rounded. The arithmetic stays exact."
	}
}
