package tui

import (
	"pivotlab/engine"
	"pivotlab/tui/internal/explain"
)

// An offer is what Enter does at this place in the story.
type offer struct {
	short, long string
	take        func()
}

func (r *replay) offer() (offer, bool) {
	s := r.story
	b := s.beat()
	result, _ := s.trace.Result()
	switch {
	case s.trace.Waiting() && s.at.chapter == s.lastChapter() && b.Stage == explain.After && s.tableau().CanResume():
		return offer{"let the rule finish", "let the rule finish from here", func() { r.resume(s.at.chapter, s.settings.Rule) }}, true
	case !b.Concludes:
	case result.Status == engine.Cycling:
		return offer{"go on with Bland", "go on from here with Bland's rule", func() { r.resume(s.at.chapter-1, engine.Bland) }}, true
	case b.Kind == explain.Uniqueness && s.analysis.Alternative != nil && s.analysis.Alternative.Pivots != nil:
		return offer{"pivot to the other optimum", "pivot to the other optimal point", r.toAlternative}, true
	case s.isOptimal() && s.analysis == nil && (b.Kind == explain.Verdict || b.Kind == explain.Question):
		return offer{"read the final tableau", "read the final tableau: prices, ranges, other optima", r.readFinalTableau}, true
	}
	return offer{}, false
}

// readFinalTableau goes to the sensitivity analysis, as soon as there is one.
func (r *replay) readFinalTableau() {
	if s := r.story; !s.growing() && !s.isOptimal() {
		r.app.notice = "Prices and ranges are read from an optimal tableau, and this run does not end on one."
		return
	}
	r.story.settings.Sensitivity = true
	r.chase(func(s *story) {
		if s.last(); s.analysis != nil {
			s.at.beat = s.indexOf(explain.Reading)
		}
	})
}

func (r *replay) toAlternative() {
	s := r.story
	last := len(s.trace.Steps()) - 1
	trace, err := s.trace, error(nil)
	for k, cell := range s.analysis.Alternative.Pivots {
		if trace, err = trace.Pivot(last+k, cell); err != nil {
			break
		}
	}
	if err == nil {
		trace, err = trace.Resume(len(trace.Steps())-1, s.trace.Options().Rule)
	}
	r.branch(last, trace, err)
}
