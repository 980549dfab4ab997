package tui

import (
	"slices"

	"pivotlab/engine"
	"pivotlab/lessons"
	"pivotlab/tui/internal/draw"
	"pivotlab/tui/internal/explain"
	"pivotlab/tui/internal/notation"
)

// longestInCell is the longest number that the screen shows in full.
const longestInCell = 12

// A story is one run of a lesson and a place in it. It has a chapter for each
// event, and a last one for the result.
type story struct {
	lesson   *lessons.Lesson
	settings lessons.Settings
	trace    *engine.Trace
	narrator *explain.Narrator
	at       position

	analysis *engine.Analysis // once it is wanted and ready
	chapters map[int]explain.Chapter
	measures map[int]draw.Measure // by phase
	atlas    atlas
	page     pageCache
	solving  bool // a slice of the run is under way in the background
}

type position struct {
	chapter, beat int
}

func newStory(l *lessons.Lesson, s lessons.Settings) (*story, error) {
	style, err := notation.ParseStyle(s.Style)
	if err != nil {
		return nil, l.StyleError(err)
	}
	trace, err := engine.NewTrace(l.Problem, s.Options)
	if err != nil {
		return nil, explain.Refusal(l, err)
	}
	return storyOf(l, s, trace, explain.New(l, s.Options, notationOf(trace, style, s))), nil
}

func notationOf(trace *engine.Trace, style notation.Style, s lessons.Settings) *notation.Notation {
	return notation.New(trace.Form(), style, notation.Numbers{Decimals: s.Decimals, Longest: longestInCell})
}

func storyOf(l *lessons.Lesson, settings lessons.Settings, trace *engine.Trace, n *explain.Narrator) *story {
	s := &story{lesson: l, settings: settings, trace: trace, narrator: n, chapters: map[int]explain.Chapter{}, measures: map[int]draw.Measure{}}
	// A problem of textbook size is whole before its first screen.
	for more := true; more && s.isSmall(); {
		more = trace.Extend()
	}
	if s.wantsAnalysis() {
		result, _ := trace.Result()
		s.analysis, _ = result.Analyze()
	}
	return s
}

// isSmall reports whether every tableau so far can be formatted between two frames.
func (s *story) isSmall() bool {
	const mostCells = 8000
	form := s.trace.Form()
	return (len(s.trace.Steps())+1)*(len(form.Rows)+1)*(len(form.Columns)+1) <= mostCells
}

func (s *story) ended() bool {
	_, ended := s.trace.Result()
	return ended
}

// growing reports whether more events are to come.
func (s *story) growing() bool { return !s.ended() && !s.trace.Waiting() }

func (s *story) lastChapter() int {
	if s.ended() {
		return len(s.trace.Steps())
	}
	return len(s.trace.Steps()) - 1
}

func (s *story) chapter(i int) explain.Chapter {
	const mostKept = 4 // each holds on to its tableaux
	c, ok := s.chapters[i]
	if ok {
		return c
	}
	steps := s.trace.Steps()
	previous := steps[max(i-1, 0)]
	if i < len(steps) {
		c = s.narrator.Chapter(i, s.trace.Event(i), previous)
	} else {
		result, _ := s.trace.Result()
		c = s.narrator.Ending(result, previous, s.analysis)
	}
	if len(s.chapters) == mostKept {
		clear(s.chapters)
	}
	s.chapters[i] = c
	return c
}

func (s *story) beats() []explain.Beat { return s.chapter(s.at.chapter).Beats }

func (s *story) beat() explain.Beat { return s.beats()[s.at.beat] }

// step returns the outline of the chapter in view; the result has none.
func (s *story) step() (engine.Step, bool) {
	if steps := s.trace.Steps(); s.at.chapter < len(steps) {
		return steps[s.at.chapter], true
	}
	return engine.Step{}, false
}

// shownEvent returns the index of the event whose outcome is in view.
func (s *story) shownEvent() int {
	if b := s.beat(); b.Stage == explain.Before || b.Concludes {
		return max(s.at.chapter-1, 0)
	}
	return s.at.chapter
}

// reachedEvent is shownEvent, but for a pivot that is only half done.
func (s *story) reachedEvent() int {
	if s.beat().Stage == explain.Scaled {
		return s.at.chapter - 1
	}
	return s.shownEvent()
}

// tableau returns the last whole tableau that the story has reached.
func (s *story) tableau() *engine.Tableau {
	if i := s.reachedEvent(); i < s.at.chapter && s.at.chapter < len(s.trace.Steps()) {
		return s.trace.Event(s.at.chapter).Before // which is at hand, where the event before is not
	}
	return s.trace.Event(s.reachedEvent()).After
}

// measure returns the widths that hold every tableau of a phase. A large run
// has none, and only the cells in view are ever formatted.
func (s *story) measure(pen draw.Pen, phase int) draw.Measure {
	if !s.isSmall() {
		return draw.Measure{}
	}
	if len(s.measures) == 0 {
		for i := range s.lastChapter() + 1 {
			for _, b := range s.chapter(i).Beats {
				if b.Board != nil && b.Kind != explain.Entering && b.Kind != explain.Reading && !b.IsRemark() {
					m := s.measures[b.Board.Tableau.Phase()]
					pen.Fit(&m, s.narrator.Sheet(b.Board))
					s.measures[b.Board.Tableau.Phase()] = m
				}
			}
		}
	}
	return s.measures[phase]
}

// indexOf returns the place in this chapter of the first beat of a kind, or −1.
func (s *story) indexOf(kind explain.Kind) int {
	return slices.IndexFunc(s.beats(), func(b explain.Beat) bool { return b.Kind == kind })
}
