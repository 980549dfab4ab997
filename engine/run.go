package engine

import (
	"cmp"
	"iter"
	"slices"
)

// Solve runs the method to its end. Infeasible and unbounded are verdicts; the
// error is for a problem or options that are malformed or too large, or that the
// method cannot start from.
func Solve(p Problem, o Options) (Result, error) {
	run, err := NewRun(p, o)
	if err != nil {
		return Result{}, err
	}
	return run.Result(), nil
}

// A Run is the method in progress. It keeps only the current tableau.
type Run struct {
	options    Options
	path       []Move
	tableau    *Tableau
	events     int
	pivots     int
	degenerate int
	anchor     []int
	// seen holds each basis since the objective last moved, with the number of
	// pivots at that time. No earlier one can come round again.
	seen   map[string]int
	stall  []Step // the pivots since then
	result *Result
}

// NewRun puts the problem in standard form, ready for the first event.
func NewRun(p Problem, o Options) (*Run, error) {
	if err := o.validate(); err != nil {
		return nil, err
	}
	first, o, err := firstTableau(p, o)
	if err != nil {
		return nil, err
	}
	return first.Run(o)
}

// runFrom goes on from t, which the given steps led to.
func runFrom(t *Tableau, o Options, past []Step) *Run {
	r := &Run{options: o, path: o.Path.Moves(), tableau: t.copied(), anchor: t.basis}
	for _, s := range past {
		r.count(s)
	}
	r.seen = map[string]int{t.basisKey(): r.pivots}
	return r
}

func (r *Run) count(s Step) {
	r.events++
	if s.Kind == Pivot {
		r.pivots++
	}
	if s.Kind == Pivot && s.Degenerate {
		r.degenerate++
	}
}

// Form returns the standard form being solved.
func (r *Run) Form() *Form { return r.tableau.form }

// Events yields the events still to come. A loop may break and range again.
func (r *Run) Events() iter.Seq[Event] {
	return func(yield func(Event) bool) {
		for {
			r.tableau = r.tableau.built()
			if event, ok := r.next(); !ok || !yield(event) {
				return
			}
		}
	}
}

// Result finishes the run, if need be, and returns its verdict.
func (r *Run) Result() Result {
	r.Steps()(func(Step) bool { return true })
	return *r.result
}

// Steps is Events for a loop that looks at no tableau, which is much quicker.
func (r *Run) Steps() iter.Seq[Step] {
	return func(yield func(Step) bool) {
		for {
			if event, ok := r.nextUnseen(); !ok || !yield(event.Step) {
				return
			}
		}
	}
}

// nextUnseen returns an event whose tableaux may be unbuilt, and so last only until the next.
func (r *Run) nextUnseen() (Event, bool) {
	if r.events > 0 { // the first tableau is there already
		r.tableau = r.tableau.withoutRows()
	}
	return r.next()
}

func (r *Run) next() (Event, bool) {
	if r.result != nil {
		return Event{}, false
	}
	step, verdict, _ := r.scripted(r.decide()) // the path has been checked
	if verdict == nil && step.Kind == Pivot && r.pivots >= cmp.Or(r.options.MaxPivots, defaultMaxPivots) {
		verdict = stopped(r.tableau, PivotLimit)
	}
	if verdict != nil {
		r.end(verdict)
		return Event{}, false
	}
	event := r.take(step)
	r.watchForCycle(event)
	return event, true
}

// decide returns the next step, or else the verdict.
func (r *Run) decide() (Step, *Result) {
	if r.events == 0 {
		return stepOfKind(Start), nil
	}
	return r.Form().method().step(r.tableau, r.options.Rule, r.anchor)
}

// take carries out a step and fills in what follows from it.
func (r *Run) take(s Step) Event {
	before := r.tableau
	s.Leaving = None
	if s.Row != None {
		s.Leaving = before.basis[s.Row]
	}
	negative := 0
	if s.Kind == Pivot && before.phase == 1 && !s.Degenerate {
		negative = len(before.NegativeRows())
	}
	after := s.apply(before)
	// The rule begins afresh in each phase and after a path's pivot, as after a learner's. So it does
	// when a row has just become feasible, since that need not be lexicographically positive.
	if s.Kind == PhaseSwitch || s.Kind == AddArtificials || s.Scripted != nil ||
		negative > 0 && len(after.NegativeRows()) < negative {
		r.anchor = slices.Clone(after.basis)
	}
	if s.Kind == Start {
		before = nil
	}
	r.count(s)
	if s.Kind != Pivot || !s.Degenerate || s.ByHand || len(r.stall) == 0 {
		s.Corner = after.Corner()
	} else { // it has not moved, and reducing it again would be slow
		s.Corner = r.stall[len(r.stall)-1].Corner
	}
	s.Phase, s.Pivots = after.phase, r.pivots
	s.Rule, s.Anchor = r.options.Rule, r.anchor
	r.tableau = after
	return Event{s, before, after}
}

func (r *Run) watchForCycle(e Event) {
	r.stall = append(r.stall, e.Step)
	// A path may come back to a basis, and that is no cycle of the rule's.
	if e.Kind != Pivot || !e.Degenerate || e.Scripted != nil {
		clear(r.seen)
		r.stall = r.stall[:0]
	}
	key := e.After.basisKey()
	if earlier, again := r.seen[key]; again {
		verdict := stopped(e.After, Cycling)
		verdict.Repeats, verdict.Loop = earlier, r.stall[len(r.stall)-(e.Pivots-earlier):]
		r.end(verdict)
	}
	r.seen[key] = e.Pivots
}

func (r *Run) end(verdict *Result) {
	verdict.Pivots, verdict.Degenerate, verdict.Rule = r.pivots, r.degenerate, r.options.Rule
	r.result = verdict
}

// basisKey identifies the set of basic columns, whatever rows they are in.
func (t *Tableau) basisKey() string {
	key := make([]byte, t.width/8+1)
	for _, j := range t.basis {
		key[j/8] |= 1 << (j % 8)
	}
	return string(key)
}
