package tui

import (
	"fmt"
	"strings"

	"pivotlab/engine"
	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/notation"
)

const timelineLegend = "Timeline: ● pivot  ○ degenerate  ◆ tie  ◇ both  ▴ drive-out  × dropped row"

// stopName is how a chapter shows on the timeline.
func (s *story) stopName(chapter int) string {
	steps := s.trace.Steps()
	if result, _ := s.trace.Result(); chapter == len(steps) && result.Status == engine.Cycling {
		return fmt.Sprint("back to pivot ", result.Repeats)
	} else if chapter == len(steps) {
		return "result"
	}
	switch step := steps[chapter]; {
	case step.Kind != engine.Pivot:
		return map[engine.Kind]string{engine.Start: "setup", engine.DriveOut: "▴", engine.DropRow: "×", engine.SetAside: "aside", engine.PhaseSwitch: "phase 2"}[step.Kind]
	case step.Degenerate && step.Tied:
		return "◇"
	case step.Degenerate:
		return "○"
	case step.Tied:
		return "◆"
	}
	return "●"
}

// timeline draws the stops around the chapter in view, as many as fit.
func (a *app) timeline(s *story, width int) string {
	last := s.lastChapter()
	for _, link := range []int{3, 2} {
		if line := a.stops(s, 0, min(last, width), link); draw.Width(line) < width {
			return line
		}
	}
	for reach := width / 2; ; reach-- {
		from := max(min(s.at.chapter-reach/2, last-reach), 0)
		if line := a.stops(s, from, min(max(from+reach, s.at.chapter), last), 1); draw.Width(line) < width || reach == 0 {
			return line
		}
	}
}

// stops draws some chapters, joined by links of the given length. The current
// one has brackets in the ends of its links, so that nothing moves.
func (a *app) stops(s *story, from, to, link int) string {
	steps, here := s.trace.Steps(), s.at.chapter
	var past, future strings.Builder
	for i := from; i <= to; i++ {
		name := s.stopName(i)
		if len(name) > len("●") {
			name = " " + name + " "
		}
		if i == 0 && steps[0].Phase == 1 {
			name += "━ phase 1 "
		}
		if i < here {
			past.WriteString(name + strings.Repeat("━", link))
		} else if i > here {
			future.WriteString(strings.Repeat("─", link) + name)
		}
	}
	before, after := strings.TrimSuffix(past.String(), "━"), strings.TrimPrefix(future.String(), "─")
	if here == 0 && steps[0].Phase == 1 {
		after = "─ phase 1 ─" + after
	}
	if from > 0 {
		before = " …" + before
	}
	if to < s.lastChapter() || s.growing() {
		after += "…"
	}
	current := "[" + s.stopName(here) + "]"
	if here == 0 {
		return " " + a.pen.In(notation.Entering, current) + a.pen.In(notation.Faint, after)
	}
	return " " + a.pen.Text(before) + a.pen.In(notation.Entering, current) + a.pen.In(notation.Faint, strings.TrimRight(after, " "))
}

// progress says where in the run the story is.
func (s *story) progress() string {
	step, ok := s.step()
	total := fmt.Sprint(s.pivots())
	if s.growing() {
		total += " so far"
	}
	switch {
	case !ok:
		return "Result"
	case step.Kind == engine.Start && s.growing():
		return fmt.Sprintf("Setting up · solving: %d pivots so far", s.pivots())
	case step.Kind == engine.Start && s.settings.Method != engine.TwoPhase:
		return s.narrator.Phase(step.Phase) + " · setting up"
	case step.Kind == engine.Start:
		return "Setting up"
	}
	phase := s.narrator.Phase(s.tableau().Phase())
	switch {
	case step.Kind != engine.Pivot:
		return phase
	case phase == "":
		return fmt.Sprintf("Pivot %d of %s", step.Pivots, total)
	}
	return fmt.Sprintf("%s · pivot %d of %s", phase, step.Pivots, total)
}
