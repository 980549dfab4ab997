package explain

import (
	"slices"

	"pivotlab/engine"
	"pivotlab/rational"
	"pivotlab/tui/internal/notation"
)

func (n *Narrator) pivot(e engine.Event) Chapter {
	title := say("Pivot %d: %s enters, %s leaves", e.Pivots, n.Names[e.Column], n.Names[e.Leaving])
	var choice []Beat
	switch {
	case e.ByHand:
		choice = []Beat{n.byHand(e)}
	case n.isDual():
		choice = n.choosingDual(e.Before, e.Choice, e.Rule)
	default:
		choice = n.choosing(e.Before, e.Choice, e.Rule, e.Anchor)
	}
	return Chapter{title, append(choice, n.carryingOut(e)...)}
}

// carryingOut shows the arithmetic of a pivot of any kind.
func (n *Narrator) carryingOut(e engine.Event) []Beat {
	beats := []Beat{n.scale(e), n.eliminate(e)}
	if n.Grouped {
		beats = append(beats, n.regroup(e))
	}
	return beats
}

func (n *Narrator) scale(e engine.Event) Beat {
	x, leaving, r := n.Names[e.Column], n.Names[e.Leaving], n.RowLabel(e.Row)
	a := e.Before.At(e.Row, e.Column)
	b := Beat{Kind: Scale, Title: "scaling the row", Board: notation.Focused(e.Scaled(), e.Row, e.Column), Stage: Scaled}
	b.Board.Unfinished, b.Board.Arranged = true, e.Before
	switch divisor := n.Divisor(a); {
	case n.Equations:
		b.Title = "solving for the new variable"
		b.Text = say("Solve the %s equation for %s: swap the two across the equals sign%s. %[2]s is basic now, but it may still stand on the right of other equations.",
			leaving, x, when(!a.IsOne(), " and divide by "+n.Number(a)))
	case a.IsOne():
		b.Board.Margin.Notes = map[int]notation.Note{e.Row: {Full: r + " stays", Brief: r, Wins: true}}
		b.Text = say("The pivot is where the column of %s meets the row of %s. It is 1 already, so %s needs no dividing, and %[1]s takes over its label.", x, leaving, r)
	default:
		operation := say("%s ← %[1]s ÷ %s", r, divisor)
		b.Board.Margin.Notes = map[int]notation.Note{e.Row: {Full: operation, Brief: "÷ " + divisor, Wins: true}}
		b.Operations = []string{operation}
		b.Text = say("The pivot, %s, is where the column of %s meets the row of %s. Dividing all of %s by it keeps the equation true and makes that entry 1, so %[2]s can take over the row.",
			n.Number(a), x, leaving, r)
	}
	return b
}

func (n *Narrator) eliminate(e engine.Event) Beat {
	x, r := n.Names[e.Column], n.RowLabel(e.Row)
	b := Beat{Kind: Eliminate, Title: "elimination", Board: notation.Focused(e.After, engine.None, e.Column), Stage: After}
	b.Board.Arranged = e.Before
	how := say("Substituting for %s in every other equation leaves only nonbasic variables on the right again.", x)
	if n.Equations {
		b.Title = "substitution"
	} else {
		b.Board.Margin, b.Operations = n.eliminationMargin(e)
		how = say("A basic variable stands in one row only, so we clear %s from the others by adding or subtracting multiples of %s.", x, r)
	}
	b.Text = sentences(how, when(n.Ledger, "Then zj and cj-zj are worked out again from the new cB."), n.progress(e))
	if e.ByHand && n.damage(e) != "" {
		b.Text = sentences(n.progress(e), n.damage(e))
	}
	return b
}

func (n *Narrator) eliminationMargin(e engine.Event) (notation.Margin, []string) {
	r := n.RowLabel(e.Row)
	notes := map[int]notation.Note{e.Row: {Full: r + ", the pivot row", Brief: r, Wins: true}}
	var operations []string
	clears := func(i int, factor engine.Cost) {
		if factor.Sign() == 0 {
			notes[i] = notation.Note{Full: n.RowLabel(i) + " stays", Brief: "stays"}
			return
		}
		term := n.subtraction(factor, e.Row)
		notes[i] = notation.Note{Full: say("%s ← %[1]s %s", n.RowLabel(i), term), Brief: term}
		operations = append(operations, notes[i].Full)
	}
	for i := range e.Before.Height() {
		if i != e.Row {
			clears(i, notation.Real(e.Before.At(i, e.Column)))
		}
	}
	if !n.Ledger {
		clears(notation.CostRow, n.Entry(e.Before, e.Column))
	}
	return notation.Margin{Notes: notes}, operations
}

// progress says what a pivot did to the point and the objective.
func (n *Narrator) progress(e engine.Event) string {
	before, after := n.Value(e.Before), n.Value(e.After)
	z := n.Objective(e.After)
	if e.Before.RHS(e.Row).IsZero() {
		return say("%s enters at 0, so the point has not moved and still %s; only the basis that describes it is new.", n.Names[e.Column], n.value(e.After))
	}
	change := say("%s %s from %s to %s", z, either(after.Cmp(before) > 0, "rises", "falls"), n.Cost(before), n.Cost(after))
	if after.Cmp(before) == 0 {
		change = "still " + n.value(e.After)
	}
	moved := n.place("to", e.After)
	if moved == "" || samePoint(e.Before, e.After) {
		return say("Now %s = %s, and %s.", n.Names[e.Column], n.Number(e.After.RHS(e.Row)), change)
	}
	return say("We have moved%s, and %s.", moved, change)
}

func samePoint(a, b *engine.Tableau) bool {
	return slices.EqualFunc(a.Point(), b.Point(), rational.Number.Equal)
}

func (n *Narrator) regroup(e engine.Event) Beat {
	text := say("The columns of %s and %s change places. The basic columns form the identity on the left again: the same shape as the first tableau, with a new basis.",
		n.Names[e.Column], n.Names[e.Leaving])
	return Beat{Kind: Regroup, Title: "regrouping", Text: text, Board: notation.Focused(e.After, engine.None, e.Column), Stage: After}
}

// BeforeAndAfter returns the two tableaux of a pivot: the first with the pivot
// marked, and the second with the operation that made each row.
func (n *Narrator) BeforeAndAfter(e engine.Event) (before, after *notation.Board) {
	after = n.eliminate(e).Board
	if note, divided := n.scale(e).Board.Margin.Notes[e.Row]; divided {
		after.Margin.Notes[e.Row] = note
	}
	return notation.Focused(e.Before, e.Row, e.Column), after
}
