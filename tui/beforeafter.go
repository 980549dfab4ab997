package tui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"pivotlab/engine"
	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/notation"
)

// beforeAfter shows the tableau before a pivot together with the one after it.
type beforeAfter struct {
	*replay
}

func pivots(s engine.Step) bool { return s.Kind == engine.Pivot || s.Kind == engine.DriveOut }

func (r *replay) beforeAndAfter() {
	if step, ok := r.story.step(); !ok || !pivots(step) {
		r.app.notice = "There is no pivot on this beat: ] and [ step to one."
		return
	}
	r.chasing = nil
	r.app.open(beforeAfter{r})
}

func (v beforeAfter) keys() []keyGroup {
	return []keyGroup{{"Before and after", append([]action{
		bind("right l ] pgdown", "←/→", "a pivot").does(v.toPivot(1)).hint("pivot").always(),
		bind("left h [ pgup", "", "").does(v.toPivot(-1)),
		bind("b esc", "", "").does(func() { v.pane.reset(); v.app.close() }),
	}, v.pane.scrollKeys()...)}}
}

// listen ignores clicks: there are two tableaux here.
func (v beforeAfter) listen(tea.Msg) {}

func (v beforeAfter) toPivot(direction int) func() {
	return v.move(func(s *story) {
		steps := s.trace.Steps()
		for i := s.at.chapter + direction; i >= 0 && i < len(steps); i += direction {
			if pivots(steps[i]) {
				s.at = position{chapter: i}
				return
			}
		}
	})
}

func (v beforeAfter) view(width, height int) []string {
	return v.framed(width, height, func(width, height int) []string {
		s := v.story
		before, after := s.narrator.BeforeAndAfter(s.trace.Event(s.at.chapter))
		const sideBySide = 130
		if width >= sideBySide {
			return beside(v.half("Before", before, before.Focus, width/2, height), v.half("After", after, before.Focus, width/2, height), width/2)
		}
		return slices.Concat(v.half("Before", before, before.Focus, width, height/2), v.half("After", after, before.Focus, width, height/2))
	})
}

func (v beforeAfter) half(title string, b *notation.Board, pivot engine.Cell, width, height int) []string {
	n := v.story.narrator
	c := content{sheet: n.Sheet(b), measure: v.story.measure(v.app.pen, b.Tableau.Phase())}
	c.follow = draw.PlaceOf(c.sheet, pivot)
	heading := v.app.heading(title, notation.Strong, n.Standing(b.Tableau), width)
	return append([]string{heading}, v.pane.figure(c, width, height-1)...)
}
