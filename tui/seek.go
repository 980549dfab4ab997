package tui

import (
	"slices"

	"pivotlab/engine"
	"pivotlab/tui/internal/explain"
)

func (p position) before(q position) bool {
	return p.chapter < q.chapter || p.chapter == q.chapter && p.beat < q.beat
}

func (s *story) endOf(chapter int) position {
	return position{chapter, len(s.chapter(chapter).Beats) - 1}
}

func (s *story) atEnd() bool { return s.at.chapter == s.lastChapter() && s.at == s.endOf(s.at.chapter) }

func (s *story) first() { s.at = position{} }

func (s *story) last() { s.at = s.endOf(s.lastChapter()) }

func (s *story) nextBeat() {
	if s.at == s.endOf(s.at.chapter) {
		s.nextChapter()
	} else {
		s.at.beat++
	}
}

func (s *story) previousBeat() {
	if s.at.beat > 0 {
		s.at.beat--
	} else if s.at.chapter > 0 {
		s.at = s.endOf(s.at.chapter - 1)
	}
}

func (s *story) nextChapter() {
	if s.at.chapter == s.lastChapter() {
		s.last()
	} else {
		s.at = position{chapter: s.at.chapter + 1}
	}
}

func (s *story) previousChapter() {
	if s.at.beat == 0 {
		s.at.chapter = max(s.at.chapter-1, 0)
	}
	s.at.beat = 0
}

// phaseStarts returns where the setup, each phase and the result begin.
func (s *story) phaseStarts() []position {
	starts, steps := []position{{}}, s.trace.Steps()
	if s.lastChapter() > 0 {
		starts = append(starts, position{chapter: 1})
	}
	if i := slices.IndexFunc(steps, func(step engine.Step) bool { return step.Kind == engine.PhaseSwitch }); i >= 0 {
		beat := slices.IndexFunc(s.chapter(i).Beats, func(b explain.Beat) bool { return b.Kind == explain.RealCosts })
		starts = append(starts, position{i, beat})
	}
	if s.ended() {
		starts = append(starts, position{chapter: len(steps)})
	}
	return starts
}

func (s *story) nextPhase() {
	starts := s.phaseStarts()
	if k := slices.IndexFunc(starts, s.at.before); k >= 0 {
		s.at = starts[k]
	} else {
		s.last()
	}
}

func (s *story) previousPhase() {
	for _, start := range slices.Backward(s.phaseStarts()) {
		if start.before(s.at) {
			s.at = start
			return
		}
	}
}

func (s *story) pivots() int {
	steps := s.trace.Steps()
	return steps[len(steps)-1].Pivots
}

// goToPivot moves to the start of pivot n, if there is one. Pivot 0 is the
// first tableau.
func (s *story) goToPivot(n int) bool {
	i, found := slices.BinarySearchFunc(s.trace.Steps(), n, func(step engine.Step, n int) int { return step.Pivots - n })
	switch {
	case found && n == 0:
		s.at = s.endOf(0)
	case found:
		s.at = position{chapter: i}
	}
	return found
}
