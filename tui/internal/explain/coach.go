package explain

import (
	"slices"
	"strings"

	"pivotlab/engine"
	"pivotlab/tui/internal/notation"
)

// A Coach asks for the decisions at one tableau, and judges the answers.
type Coach struct {
	*Narrator
	Tableau *engine.Tableau
	// Suggested is the rule's own choice there; it has None where there is none.
	Suggested engine.Choice
}

// Feedback is the coach's word on an answer.
type Feedback struct {
	Mistake Mistake
	Text    string
}

func agree(text string) Feedback { return Feedback{NoMistake, text} }

// A Call is what the learner says that a tableau calls for.
type Call int

// The calls. The last two say what the end of phase 1 means.
const (
	CallPivot Call = iota
	CallOptimal
	CallUnbounded
	CallInfeasible
	CallPhaseTwo
	CallClearFirst
)

// Calls returns the question on a tableau, and the answers to choose from.
func (c Coach) Calls() (question string, calls []Call) {
	return "What does this tableau call for?", map[engine.Method][]Call{
		engine.TwoPhase: {CallPivot, CallOptimal, CallUnbounded},
		engine.BigM:     {CallPivot, CallOptimal, CallUnbounded, CallInfeasible},
		engine.Dual:     {CallPivot, CallOptimal, CallInfeasible},
	}[c.Form.Method]
}

// Meanings is Calls for the end of phase 1.
func (c Coach) Meanings() (question string, calls []Call) {
	return "Phase 1 is over. What does its ending mean?", []Call{CallPhaseTwo, CallClearFirst, CallInfeasible}
}

// Label words a call.
func (c Coach) Label(call Call) string {
	return map[Call]string{
		CallPivot: "pivot", CallOptimal: either(c.Tableau.Phase() == 1, "optimal for "+c.W, "optimal"), CallUnbounded: "unbounded",
		CallInfeasible: "infeasible", CallPhaseTwo: "on to phase 2", CallClearFirst: "remove an artificial first",
	}[call]
}

func (c Coach) isShort() bool { return c.Tableau.Shortfall().Sign() > 0 }

// openings returns the columns that could enter or, in the dual method, the rows
// that could leave: those that the ratio test can finish, and the dead ends.
func (c Coach) openings() (open, dead []int) {
	t := c.Tableau
	candidates, blocking := t.Improving(), t.Blocking
	if c.isDual() {
		candidates, blocking = t.NegativeRows(), t.DualBlocking
	}
	for _, k := range candidates {
		if len(blocking(k)) > 0 {
			open = append(open, k)
		} else {
			dead = append(dead, k)
		}
	}
	return open, dead
}

// isRight reports whether a call is right. More than one may be.
func (c Coach) isRight(call Call) bool {
	t := c.Tableau
	open, dead := c.openings()
	switch call {
	case CallPivot:
		return len(open) > 0
	case CallOptimal:
		return len(open)+len(dead) == 0 && (t.Phase() == 1 || !c.isShort())
	case CallUnbounded:
		return len(dead) > 0 && !c.isDual() && !c.isShort()
	case CallInfeasible:
		lowersShortfall := func(j int) bool { return t.Phase() == 1 || t.Cost(j).M.Sign() < 0 }
		return c.isDual() && len(dead) > 0 || c.isShort() && !slices.ContainsFunc(open, lowersShortfall)
	}
	return !c.isShort() && (call == CallClearFirst) == (len(t.ArtificialRows()) > 0)
}

// JudgeCall answers a call, with the reason either way.
func (c Coach) JudgeCall(call Call) Feedback {
	if c.isRight(call) {
		return agree(c.evidence(call))
	}
	if call >= CallPhaseTwo || c.Tableau.Phase() == 1 && call == CallInfeasible {
		return Feedback{MisreadPhaseOne, c.phaseOneEvidence()}
	}
	open, dead := c.openings()
	switch {
	case call == CallUnbounded && len(dead) > 0:
		return Feedback{WrongVerdict, say("No row limits %s, but an artificial is still above 0, so this point is not feasible and the column proves nothing.", c.columns(dead))}
	case call == CallUnbounded && len(open) > 0:
		j := open[0]
		return Feedback{WrongVerdict, say("Unbounded needs an improving column that no row limits. But every one has a %s %s: %s is limited by %s.",
			c.limitingSign(), c.cellNoun(), c.Names[j], c.basics(c.Tableau, c.Tableau.Blocking(j)))}
	}
	return Feedback{WrongVerdict, c.evidence(c.rightCall())}
}

// rightCall returns what the rule itself would say.
func (c Coach) rightCall() Call {
	if c.Suggested.Row != engine.None && c.Suggested.Column != engine.None {
		return CallPivot
	}
	calls := []Call{CallOptimal, CallUnbounded, CallInfeasible, CallPivot}
	return calls[slices.IndexFunc(calls, c.isRight)]
}

// evidence says what in the tableau makes a call right.
func (c Coach) evidence(call Call) string {
	t := c.Tableau
	open, dead := c.openings()
	switch {
	case call >= CallPhaseTwo || call == CallInfeasible && t.Phase() == 1:
		return c.phaseOneEvidence()
	case call == CallPivot && c.isDual():
		return say("%s %s still negative, so the point is not feasible yet.", c.basics(t, open), plural(open, "is", "are"))
	case call == CallPivot:
		return say("There is still a %s %s in %s, so a pivot can be made to %s.", c.goodSign(t), c.entryNoun(), c.objectiveRow(t), c.improve(t, ""))
	case call == CallOptimal:
		return say("%s%s, so %s is the best there is.", c.noneImproves(t), when(c.isDual(), " and no basic variable is negative"), c.value(t))
	case call == CallUnbounded:
		return say("%s would %s, and no row has a %s %s to stop it.", c.Names[dead[0]], c.improve(t, ""), c.limitingSign(), c.cellNoun())
	case c.isDual():
		return say("%s is negative, and its row has no %s %s to raise it.", c.Basic(t, dead[0]), c.raisingSign(), c.cellNoun())
	}
	return say("No M part is %s, so the artificials can get no smaller, yet %s is above 0.", c.goodSign(t), c.basics(t, positiveArtificials(t)[:1]))
}

func (c Coach) phaseOneEvidence() string {
	t := c.Tableau
	switch left := t.ArtificialRows(); {
	case c.isShort():
		return say("The least %s is %s, not 0: the artificials cannot all vanish, so no point meets every constraint.", c.W, c.Number(t.Shortfall()))
	case len(left) > 0:
		return say("%s = 0, so the problem is feasible. But %s %s still basic, at 0, and must go before phase 2.", c.W, c.basics(t, left), plural(left, "is", "are"))
	}
	return say("%s = 0 and no artificial is basic, so this is a feasible basis for phase 2 to start from.", c.W)
}

// CallHints goes from a nudge to the answer.
func (c Coach) CallHints() []string {
	t := c.Tableau
	nudge := say("Look at the signs in %s.", c.objectiveRow(t))
	rule := say("A %s %s there can still %s. If its column has no %s %s, nothing stops it.", c.goodSign(t), c.entryNoun(), c.improve(t, ""), c.limitingSign(), c.cellNoun())
	if c.isDual() {
		nudge, rule = "Look at the signs of the basic variables.", say("A negative one must leave. If its row has no %s %s, nothing can raise it.", c.raisingSign(), c.cellNoun())
	}
	return []string{nudge, rule, c.answer(c.rightCall())}
}

// MeaningHints is CallHints for the end of phase 1.
func (c Coach) MeaningHints() []string {
	_, calls := c.Meanings()
	return []string{
		say("What is %s now, and which variables are basic?", c.W),
		say("Above 0, %s shows that the artificials are needed. At 0, see whether one still labels a row.", c.W),
		c.answer(calls[slices.IndexFunc(calls, c.isRight)]),
	}
}

func (c Coach) answer(call Call) string {
	return say("The answer is \"%s\". %s", c.Label(call), c.evidence(call))
}

// Repeated remarks on a basis that the learner has been at before.
func Repeated(pivot int) string {
	return say("This is the basis of pivot %d again: a cycle. Bland's rule, the lowest index each time, gets out of it.", pivot)
}

// Board returns the tableau with the row and column chosen so far, and with
// their ratios if asked.
func (c Coach) Board(chosen engine.Cell, ratios bool) *notation.Board {
	switch {
	case ratios && c.isDual():
		return c.dualRatioBoard(c.Tableau, engine.Cell{Row: chosen.Row, Column: engine.None})
	case ratios:
		b := c.ratioBoard(c.Tableau, engine.Cell{Row: engine.None, Column: chosen.Column})
		for i, note := range b.Margin.Notes {
			note.Full, note.Brief = unmarked(note.Full), unmarked(note.Brief)
			b.Margin.Notes[i] = note
		}
		return b
	}
	return notation.Focused(c.Tableau, chosen.Row, chosen.Column)
}

func unmarked(ratio string) string {
	ratio, _, _ = strings.Cut(ratio, losingMark)
	return ratio
}
