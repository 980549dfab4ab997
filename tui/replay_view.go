package tui

import (
	"slices"
	"strings"

	"pivotlab/engine"
	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/explain"
	"pivotlab/tui/internal/notation"
)

const headerHeight = 2

func (r *replay) view(width, height int) []string {
	return r.framed(width, height, func(width, height int) []string {
		// A tableau that must scroll has a better use for the room.
		const mostColumns = 20
		side := pictureWidth(width)
		wanted := (side > 0 && len(r.story.trace.Form().Columns) <= mostColumns) != r.pictureFlipped
		if !wanted || side == 0 {
			return r.body(width, height, wanted)
		}
		return beside(r.body(width-side, height, false), r.app.tallPicture(r.story, side, height), width-side)
	})
}

func (r *replay) body(width, height int, pictureInstead bool) []string {
	c := r.app.content(r.story, width)
	if source := r.story.beat().Source; source != nil {
		lines := r.app.pen.Sheet(r.story.narrator.Sheet(source), draw.Window{Width: width, Height: height})
		if len(lines.Lines)+len(c.page)+len(r.app.words(c, width))+2 <= height {
			c.page = slices.Concat(lines.Lines[1:], []string{""}, c.page)
		}
	}
	if r.quizzing {
		c.text = "Why? Press x to see the explanation."
	}
	if offer, ok := r.offer(); ok {
		c.prompt = "Press Enter to " + offer.long + "."
	} else if s := r.story; s.trace.Waiting() && s.atEnd() {
		c.prompt = "Press u to undo, or i to make another pivot."
	}
	if r.auto.playing {
		c.remark = "playing, " + paces[r.auto.pace].String() + " a beat (+/-)"
	}
	if pictureInstead {
		c.sheet, c.page = nil, r.app.widePicture(r.story, width, height-usualText-1)
		c.flush = true
		if b := r.story.beat(); b.Kind == explain.Verdict && !r.quizzing { // its text speaks of the page
			c.text = b.Page()[0].Line(0) + "\nPress p for the proof."
		}
	}
	return r.withProblem(r.pane.view(c, width, height), width, height)
}

// framed puts the header above a body, and the timeline below it.
func (r *replay) framed(width, height int, body func(width, height int) []string) []string {
	room := height - headerHeight - 1
	return slices.Concat(r.app.header(r.story, width), fill(body(width, room), room), []string{r.app.timeline(r.story, width)})
}

func (a *app) header(s *story, width int) []string {
	title := a.spread(s.lesson.Title, notation.Strong, s.progress(), notation.Entering, width)
	if s.at.chapter == 0 && s.beat().Board == nil {
		return []string{title, ""}
	}
	t := s.tableau()
	standing := s.narrator.Standing(t)
	if draw.Width(standing) > width-2 {
		standing, _, _ = strings.Cut(standing, " at ")
	}
	return []string{title, a.spread(s.narrator.Goal(t), notation.Faint, standing, notation.Plain, width)}
}

// pageCache holds the page in view, which for a large problem is too long to set
// again at every frame.
type pageCache struct {
	at    position
	width int
	lines []string
}

// isBrief reports whether a problem is short enough to show beside something else.
func isBrief(p engine.Problem) bool { return len(p.Constraints)+len(p.Variables) <= 100 }

// content gathers what a pane needs to show the story's beat.
func (a *app) content(s *story, width int) content {
	b := s.beat()
	c := content{title: explain.Capital(b.Title), titleRole: notation.Strong, text: b.Text, remark: s.variant(), textKeys: "↑/↓"}
	if b.IsRemark() {
		c.titleRole = notation.Good
	}
	if b.Board == nil {
		if s.page.at != s.at || s.page.width != width {
			s.page = pageCache{s.at, width, a.page(b.Page(), width)}
		}
		c.page = s.page.lines
		return c
	}
	if c.sheet = s.narrator.Sheet(b.Board); b.Stage != explain.Restored {
		c.measure = s.measure(a.pen, b.Board.Tableau.Phase())
	}
	focus := b.Board.Focus
	if step, ok := s.step(); ok && focus.Row == engine.None && b.Kind != explain.Entering {
		focus.Row = step.Row
	}
	c.follow = draw.PlaceOf(c.sheet, focus)
	return c
}

// variant names the rule at this place in the story, and the style.
func (s *story) variant() string {
	steps := s.trace.Steps()
	return steps[min(s.at.chapter, len(steps)-1)].Rule.String() + " · " + s.narrator.StyleName()
}

// withProblem uses spare room to keep the problem in sight.
func (r *replay) withProblem(lines []string, width, height int) []string {
	p := r.story.lesson.Problem
	const usualBody = 20
	if r.story.beat().Kind == explain.Problem || height <= usualBody || !isBrief(p) {
		return lines
	}
	problem := r.app.page(r.story.narrator.Problem(p), width)
	top := height - len(problem) - 2
	if top <= len(lines) {
		return lines
	}
	return slices.Concat(fill(lines, top), []string{r.app.heading("The problem", notation.Faint, "", width)}, problem)
}
