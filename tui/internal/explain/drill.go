package explain

import (
	"slices"
	"strings"

	"pivotlab/engine"
	"pivotlab/rational"
	"pivotlab/tui/internal/notation"
)

// A Drill is one new row of a pivot, for the learner to work out.
type Drill struct {
	*Narrator
	event engine.Event
	row   int   // or CostRow
	done  []int // the rows before it
	slots []notation.Slot
}

// Drills returns the rows that a pivot changes, in the order to do them.
func (n *Narrator) Drills(e engine.Event) []Drill {
	rows := append([]int{e.Row}, where(e.Before.Height(), func(i int) bool { return i != e.Row && e.Before.Sign(i, e.Column) != 0 })...)
	if e.Before.Cost(e.Column).Sign() != 0 {
		rows = append(rows, notation.CostRow)
	}
	return tabulate(len(rows), func(k int) Drill {
		d := Drill{Narrator: n, event: e, row: rows[k], done: rows[:k]}
		for _, slot := range n.Sheet(d.board()).Slots {
			if d.asksFor(slot) {
				d.slots = append(d.slots, slot)
			}
		}
		return d
	})
}

func (d Drill) asksFor(slot notation.Slot) bool {
	if slot.Kind == notation.VariableSlot {
		return !d.Equations || slot.Column != d.event.Column
	}
	return slot.Kind == notation.RHSSlot && (!d.Ledger || d.row != notation.CostRow)
}

// board has all that the row is worked out from: the old row, and the new pivot row.
func (d Drill) board() *notation.Board {
	e := d.event
	b := notation.Focused(e.Scaled(), d.row, e.Column)
	switch {
	case d.row == e.Row:
		b.Tableau, b.Extra = e.Before, []int{e.Leaving}
	case d.Ledger && d.row == notation.CostRow:
		b.Tableau, b.Unfinished, b.Focus = e.After, true, engine.Cell{Row: engine.None, Column: engine.None}
	default:
		b.Unfinished, b.Focus.Column = true, engine.None
	}
	b.Arranged, b.Next, b.Done = e.Before, e.After, d.done
	return b
}

// Board shows what has been typed under its columns, with the wrong cells marked.
func (d Drill) Board(typed []string, wrong []bool) *notation.Board {
	b := d.board()
	b.Footer = notation.Margin{Title: "new", Notes: map[int]notation.Note{}}
	for k, slot := range d.slots {
		note := notation.Note{Brief: "_"}
		if k < len(typed) {
			note = notation.Note{Brief: typed[k], Wrong: k < len(wrong) && wrong[k]}
		}
		b.Footer.Notes[slot.Column] = note
	}
	return b
}

func (d Drill) name() string {
	switch {
	case d.row == notation.CostRow:
		return strings.TrimPrefix(d.objectiveRow(d.event.After), "the ")
	case d.Equations:
		return d.Basic(d.event.After, d.row) + " equation"
	}
	return d.RowLabel(d.row)
}

// Question asks for the row.
func (d Drill) Question() string {
	order := "from left to right" + when(d.ZColumn, " without the "+d.Objective(d.event.After)+" column")
	if d.Equations {
		order = "the constant, then the coefficients of " + list(each(d.slots[1:], func(s notation.Slot) string { return d.Names[s.Column] }))
	}
	return say("Type the new %s: %s, %s, with spaces between.", d.name(), Count(len(d.slots), "number"), order)
}

func (d Drill) values(t *engine.Tableau) []engine.Cost {
	return tabulate(len(d.slots), func(k int) engine.Cost { return d.shown(t, d.row, d.slots[k]) })
}

// Hints goes from a nudge to the answer.
func (d Drill) Hints() []string {
	e, x := d.event, d.Names[d.event.Column]
	nudge, how := say("The %s of %s in this row must become 0.", d.cellNoun(), x), say("Substitute the new equation for %s.", x)
	switch {
	case d.row == e.Row:
		nudge, how = say("The pivot must become 1, for %s to take over the row.", x), say("Divide every number by %s.", d.Number(e.Before.At(e.Row, e.Column)))
		how = either(d.Equations, say("Swap %s and %s across the equals sign. ", x, d.Names[e.Leaving]), "") + how
	case d.Ledger && d.row == notation.CostRow:
		how = "For each column, take cj less the sum of cB times its entries."
	case !d.Equations:
		margin, _ := d.eliminationMargin(e)
		how = say("Work out %s, with the new %s.", margin.Notes[d.row].Full, d.RowLabel(e.Row))
	}
	answer := each(d.values(e.After), func(c engine.Cost) string { return strings.ReplaceAll(notation.Numbers{}.Cost(c), " ", "") })
	return []string{nudge, how, "The row is " + strings.Join(answer, " ")}
}

// Judge marks the wrong cells, and names the slip if it is a usual one. What is
// not a row of numbers is no mistake in the method, and gets an error instead.
func (d Drill) Judge(typed []string) (f Feedback, wrong []bool, readable bool) {
	if len(typed) != len(d.slots) {
		return Feedback{Text: say("That is %s, and %d are wanted.", Count(len(typed), "number"), len(d.slots))}, nil, false
	}
	got, want := make([]engine.Cost, len(typed)), d.values(d.event.After)
	for k, text := range typed {
		var ok bool
		if got[k], ok = notation.ParseCost(text); !ok {
			return Feedback{Text: say("%q is not a number: write it like 3, -7/2 or 0.25.", text)}, nil, false
		}
		wrong = append(wrong, got[k].Cmp(want[k]) != 0)
	}
	count := len(where(len(wrong), func(k int) bool { return wrong[k] }))
	if count == 0 {
		return agree(say("The new %s is right.", d.name())), nil, true
	}
	f = d.slip(got, want)
	f.Text = sentences(say("%s wrong, marked !.", either(count == 1, "One number is", say("%d numbers are", count))), f.Text)
	return f, wrong, true
}

// slip finds a usual slip that gives every one of the wrong numbers. Each is the
// old row plus some multiple of the change that it should have had.
func (d Drill) slip(got, want []engine.Cost) Feedback {
	e, old := d.event, d.values(d.event.Before)
	gives := func(multiple rational.Number) bool {
		return !slices.ContainsFunc(where(len(got), func(k int) bool { return got[k].Cmp(want[k]) != 0 }), func(k int) bool {
			return got[k].Cmp(old[k].Add(want[k].Add(old[k].Neg()).Mul(multiple))) != 0
		})
	}
	pivot, x := e.Before.At(e.Row, e.Column), d.Names[e.Column]
	switch unchanged := gives(rational.Number{}); {
	case unchanged && d.row == e.Row:
		return Feedback{NotDivided, say("Every number in the pivot row is divided by the pivot, %s, the right-hand side too.", d.Number(pivot))}
	case d.row == e.Row:
	case unchanged && d.row == notation.CostRow:
		return Feedback{CostRowForgotten, say("That is the old row. The objective takes part in a pivot like any other: %s must be cleared from it too.", x)}
	case unchanged:
		return Feedback{RowForgotten, say("That is the old row. The multiple of the pivot row goes into every column, the right-hand side too, to clear %s.", x)}
	case gives(rational.Int(-1)):
		return Feedback{Added, say("The multiple of the pivot row went in with the wrong sign, which doubles the %s of %s where it should cancel.", d.cellNoun(), x)}
	case gives(pivot):
		return Feedback{NotDivided, say("That comes of using the old pivot row. Use the new one, divided by %s.", d.Number(pivot))}
	}
	return Feedback{Miscalculated, ""}
}
