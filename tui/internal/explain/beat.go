// Package explain turns events into beats. Every sentence that teaches is here,
// and each is written from the numbers of the tableau in view.
package explain

import (
	"math"
	"slices"

	"pivotlab/engine"
	"pivotlab/lessons"
	"pivotlab/tui/internal/notation"
)

// A Beat shows one idea: a figure, and why.
type Beat struct {
	Kind  Kind
	Title string
	Text  string

	// The figure is a Board or else a Page, which is built when it is wanted.
	Board *notation.Board
	Page  func() []notation.Table
	// Source is the tableau that a Page is read from, to show where there is room.
	Source *notation.Board
	// Stage says how far the chapter's event has got in the figure.
	Stage Stage
	// Concludes says that the beat comes after the last event, and is part of none.
	Concludes bool
	// Operations are the row operations in the margin, for listing on their own.
	Operations []string
}

// Kind names the idea of a beat.
type Kind int

// The kinds of beat.
const (
	Problem Kind = iota
	StandardForm
	Artificials
	FirstTableau
	Pricing
	Entering
	Ratio
	Fallback
	Scale
	Eliminate
	Regroup
	PhaseOneEnd
	DriveOut
	Redundant
	RealCosts
	LastTableau
	Verdict
	Reading
	ShadowPrices
	CostRanges
	RHSRanges
	Uniqueness
	Note
	Question
)

// Stage is a moment within an event.
type Stage int

// The stages.
const (
	Before Stage = iota
	Scaled
	Unpriced
	After
	Restored // the final tableau as it is read, which no event made
)

// A Chapter is the beats of one event, or of the ending.
type Chapter struct {
	Title string
	Beats []Beat
}

// A Narrator explains one run of a lesson.
type Narrator struct {
	*notation.Notation
	lesson  *lessons.Lesson
	options engine.Options
	// onPath counts the events that are as the lesson's author saw them. Notes on
	// later ones would describe pivots that are not taken.
	onPath int
}

// New returns the narrator of a run under the given options.
func New(l *lessons.Lesson, o engine.Options, n *notation.Notation) *Narrator {
	narrator := &Narrator{Notation: n, lesson: l, options: o, onPath: math.MaxInt}
	switch own := l.Settings.Options; {
	case o.Method != own.Method || o.Artificials != own.Artificials:
		narrator.onPath = 0
	case o.Rule != own.Rule:
		narrator.onPath = 1
	case o.MaxPivots != own.MaxPivots:
		narrator.onPath-- // every step is the author's, but the end may not be
	}
	return narrator
}

// WithoutNotes returns a narrator that gives nothing away.
func (n Narrator) WithoutNotes() *Narrator {
	bare := *n.lesson
	bare.Introduction, bare.Notes, bare.Question = "", nil, ""
	n.lesson = &bare
	return &n
}

// Following returns the narrator of a run that may leave the rule's own path.
func (n Narrator) Following(steps []engine.Step) *Narrator {
	if i := slices.IndexFunc(steps, func(s engine.Step) bool { return s.ByHand || s.Rule != steps[0].Rule }); i >= 0 {
		n.onPath = min(n.onPath, i)
	}
	return &n
}

// Chapter explains event number index, which came after the given step.
func (n *Narrator) Chapter(index int, e engine.Event, previous engine.Step) Chapter {
	var c Chapter
	switch e.Kind {
	case engine.Start:
		c = n.setup(e.After)
	case engine.Pivot:
		c = n.pivot(e)
		c.Beats[0].Text = sentences(when(e.Rule != previous.Rule && !e.ByHand, say("From here on the rule is %s.", e.Rule)), c.Beats[0].Text)
	case engine.SetAside:
		c = n.setAside(e)
	default:
		c = n.betweenPhases(e, previous.Kind)
	}
	c.Beats = n.withNotes(c.Beats, index, true)
	return c
}

// Ending explains the result, which came after the given step, and reads the
// final tableau if there is an analysis.
func (n *Narrator) Ending(r engine.Result, previous engine.Step, a *engine.Analysis) Chapter {
	verdict := n.Verdict(r)
	beats := n.withNotes(append(n.lastTableau(r, previous.Kind), verdict), lessons.AtEnd, true)
	if a != nil {
		beats = append(beats, n.withNotes(n.Reading(r, a), lessons.AtEnd, false)...)
	}
	if n.lesson.Question != "" {
		beats = append(beats, remark(verdict, Question, "a question for you", n.lesson.Question))
	}
	for k := range beats {
		beats[k].Concludes = true
	}
	return Chapter{"Result", beats}
}

var moments = map[Kind]lessons.Moment{
	StandardForm: lessons.StandardForm, Artificials: lessons.Artificials,
	Entering: lessons.Entering, Ratio: lessons.RatioTest, Fallback: lessons.Fallback,
	Scale: lessons.Scaling, PhaseOneEnd: lessons.PhaseOneEnd,
	ShadowPrices: lessons.ShadowPrices, CostRanges: lessons.CostRanges, RHSRanges: lessons.RHSRanges,
}

// withNotes puts each of the lesson's notes after the beat that it speaks of,
// over the same figure. The last beat may complete the event.
func (n *Narrator) withNotes(beats []Beat, index int, completes bool) []Beat {
	var all []Beat
	for k, b := range beats {
		all = append(all, b)
		for _, note := range n.lesson.Notes {
			moment, named := moments[b.Kind]
			due := named && note.Moment == moment || completes && k == len(beats)-1 && note.Moment == lessons.Done
			if due && note.Event == index && n.holds(note) {
				all = append(all, remark(b, Note, "lesson note", note.Text))
			}
		}
	}
	return all
}

func (n *Narrator) holds(note lessons.Note) bool {
	if note.Event == lessons.AtEnd {
		return n.onPath == math.MaxInt
	}
	return note.Event < n.onPath
}

func remark(over Beat, kind Kind, title, text string) Beat {
	over.Kind, over.Title, over.Text, over.Operations = kind, title, text, nil
	return over
}

// IsRemark reports whether b is the author's word over the figure before it.
func (b Beat) IsRemark() bool { return b.Kind == Note || b.Kind == Question }

// IsPassing reports whether a handout can do without b's figure, since the
// same numbers stand just before or after it.
func (b Beat) IsPassing() bool {
	return b.IsRemark() || slices.Contains([]Kind{Pricing, Entering, Scale, Eliminate, Regroup}, b.Kind)
}

// Lead is what a handout puts before b's text, to set the author's words apart.
func (b Beat) Lead() string { return map[Kind]string{Note: "Note. ", Question: "Question. "}[b.Kind] }

// SplitAtReading gives each part of the reading of the final tableau a heading
// of its own, for a handout.
func (c Chapter) SplitAtReading() []Chapter {
	chapters := []Chapter{{Title: c.Title}}
	for _, b := range c.Beats {
		if b.Kind >= Reading && b.Kind <= Uniqueness {
			chapters = append(chapters, Chapter{Title: Capital(b.Title)})
		}
		last := &chapters[len(chapters)-1]
		last.Beats = append(last.Beats, b)
	}
	return chapters
}
