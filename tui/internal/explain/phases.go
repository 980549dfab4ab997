package explain

import (
	"pivotlab/engine"
	"pivotlab/tui/internal/notation"
)

// betweenPhases explains a drive-out, a dropped row or the phase switch. The
// first of them also gives the verdict on w.
func (n *Narrator) betweenPhases(e engine.Event, previous engine.Kind) Chapter {
	var beats []Beat
	if previous != engine.DriveOut && previous != engine.DropRow {
		beats = append(beats, n.phaseOneEnd(e.Before))
	}
	switch e.Kind {
	case engine.DriveOut:
		beats = append(append(beats, n.driveOut(e)), n.carryingOut(e)...)
		return Chapter{say("Driving out %s", n.Names[e.Leaving]), beats}
	case engine.DropRow:
		return Chapter{"Dropping a redundant row", append(beats, n.redundant(e))}
	}
	return Chapter{"From phase 1 to phase 2", append(beats, n.realCosts(e.After), n.pricing(e.After))}
}

func (n *Narrator) noneImproves(t *engine.Tableau) string {
	return say("No %s in %s is %s", n.entryNoun(), n.objectiveRow(t), n.goodSign(t))
}

func (n *Narrator) phaseOneEnd(t *engine.Tableau) Beat {
	left := t.ArtificialRows()
	text := sentences(
		say("%s, so %s is as low as it can go, and it is 0.", n.noneImproves(t), n.W),
		say("Every artificial is 0, so the real constraints all hold%s: the problem is feasible.", n.place("at", t)),
		when(len(left) > 0, say("But %s %s still basic, at 0, and must go before phase 2, which could make %s grow again.", n.basics(t, left), plural(left, "is", "are"), plural(left, "it", "them"))),
	)
	return Beat{Kind: PhaseOneEnd, Title: "end of phase 1", Text: text, Board: n.flagged(t, left, "◂ artificial at 0")}
}

// flagged returns t with the same remark beside some rows.
func (n *Narrator) flagged(t *engine.Tableau, rows []int, remark string) *notation.Board {
	b := notation.NewBoard(t)
	b.Margin.Notes = map[int]notation.Note{}
	for _, i := range rows {
		b.Margin.Notes[i] = notation.Note{Full: remark, Brief: "◂", Wins: true}
	}
	return b
}

func (n *Narrator) driveOut(e engine.Event) Beat {
	t, x := e.Before, n.Names[e.Column]
	text := sentences(
		say("To drive %s out, we pivot on the first real variable in its row whose %s is not 0: %s.", n.Names[e.Leaving], n.cellNoun(), x),
		say("There is no ratio test, and even a %s %s will do: this row's value is 0, so %s enters at 0 and no other value changes.",
			n.raisingSign(), n.cellNoun(), x),
	)
	return Beat{Kind: DriveOut, Title: "drive-out", Text: text, Board: notation.Focused(t, e.Row, e.Column)}
}

func (n *Narrator) redundant(e engine.Event) Beat {
	b := n.flagged(e.Before, []int{e.Row}, "◂ 0 = 0")
	b.Focus.Row = e.Row
	text := sentences(
		say("No real variable stands in the row of %s, so none can replace it: without the artificials the row says 0 = 0.", n.Names[e.Leaving]),
		n.dependency(e), "It is redundant, and we drop the row.",
	)
	return Beat{Kind: Redundant, Title: "redundant row", Text: text, Board: b}
}

// dependency writes the dropped constraint as a combination of the others.
func (n *Narrator) dependency(e engine.Event) string {
	y, own := e.Dependency(), n.Form.Rows[n.Form.Columns[e.Leaving].Row].Constraint
	others := where(len(y), func(i int) bool { return i != own && !y[i].IsZero() })
	terms := each(others, func(i int) string { return n.Term(notation.Real(y[i].Div(y[own]).Neg()), n.RowNames[i]) })
	switch {
	case len(others) == 0:
		return say("That is all that %s ever said.", n.RowNames[own])
	case len(others) > mostInTuple:
		return say("So %s is a combination of %d other constraints.", n.RowNames[own], len(others))
	}
	return say("The reason is that %s = %s, so %[1]s adds nothing new.", n.RowNames[own], notation.Sum(terms...))
}

func (n *Narrator) realCosts(t *engine.Tableau) Beat {
	text := sentences(
		"The artificials have done their job, so we delete them.",
		say("Phase 2 starts from the feasible basis that they found, with the real objective, %s, in place of %s.", n.Z, n.W),
		n.goalAsWritten(t),
	)
	return Beat{Kind: RealCosts, Title: "the real costs", Text: text, Board: unpriced(t), Stage: Unpriced}
}
