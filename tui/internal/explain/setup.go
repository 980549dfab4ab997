package explain

import (
	"cmp"
	"strings"

	"pivotlab/engine"
	"pivotlab/rational"
	"pivotlab/tui/internal/notation"
)

func (n *Narrator) setup(t *engine.Tableau) Chapter {
	beats := []Beat{n.problem(), n.standardForm()}
	if !n.Form.HasArtificials() {
		return Chapter{"Setting up", append(beats, n.firstTableau(t))}
	}
	return Chapter{"Setting up", append(beats, n.artificials(t), n.firstTableau(t), n.pricing(t))}
}

func (n *Narrator) problem() Beat {
	p := n.Form.Problem
	text := say("This is the problem as it was understood, with %s: check it against your own. ", Size(p)) +
		say("The simplex method looks for the best %s by walking from vertex to vertex of the region that the constraints allow.", n.Z)
	return Beat{Kind: Problem, Title: "the problem", Text: cmp.Or(n.lesson.Introduction, text), Page: func() []notation.Table {
		return WithAssumptions(n.Problem(p), n.lesson.Assumptions)
	}}
}

// Size counts a problem's variables and constraints.
func Size(p engine.Problem) string {
	return Count(len(p.Variables), "variable") + " and " + Count(len(p.Constraints), "constraint")
}

// WithAssumptions adds what the reader took for granted under a problem.
func WithAssumptions(page []notation.Table, assumptions []string) []notation.Table {
	if len(assumptions) == 0 {
		return page
	}
	return append(page, notation.Lines(notation.Remarks, "How it was read", assumptions...))
}

func (n *Narrator) ofKind(kind engine.ColumnKind) []int {
	return where(len(n.Form.Columns), func(j int) bool { return n.Form.Columns[j].Kind == kind })
}

func (n *Narrator) realWidth() int { return len(n.Form.Columns) - len(n.ofKind(engine.Artificial)) }

// negatesObjective reports whether this style shows a maximization as the
// minimization of its negative.
func (n *Narrator) negatesObjective() bool {
	return n.Form.Problem.Sense == engine.Maximize && n.Entries == notation.MinimizedCosts
}

func (n *Narrator) standardForm() Beat {
	slacks, surpluses := n.ofKind(engine.Slack), n.ofKind(engine.Surplus)
	text := sentences(
		"The method works on equations whose variables are all ≥ 0.",
		when(n.isDual() && len(slacks) > 0, "The dual method first writes every row as ≤, even if that makes its right-hand side negative."),
		when(len(slacks) > 0, say("Each ≤ row adds a slack (%s): the room left in that row.", n.columns(slacks))),
		when(len(surpluses) > 0, say("Each ≥ row subtracts a surplus (%s): the amount by which it is exceeded.", n.columns(surpluses))),
		when(len(slacks)+len(surpluses) == 0, "There is no inequality here, so no slack variable is needed."),
		when(n.negatesObjective(), say("To maximize %s, we minimize -%[1]s.", n.Z)),
	)
	return Beat{Kind: StandardForm, Title: "standard form", Text: text, Page: func() []notation.Table {
		page := n.StandardForm(n.standardObjective(), n.realWidth())
		if changes := append(n.substitutions(), n.rowChanges()...); len(changes) > 0 {
			page = append(page, notation.Lines(notation.Remarks, "", changes...))
		}
		return page
	}}
}

func (n *Narrator) standardObjective() string {
	costs := make([]rational.Number, n.realWidth())
	offset, maximizes := n.Form.Offset(), n.Form.Problem.Sense == engine.Maximize
	head := "minimize " + n.Z
	for j := range costs {
		if costs[j] = n.Form.Cost(j); maximizes && !n.negatesObjective() {
			costs[j] = costs[j].Neg()
		}
	}
	if n.negatesObjective() {
		head, offset = "minimize -"+n.Z, offset.Neg()
	} else if maximizes {
		head = "maximize " + n.Z
	}
	return head + " = " + notation.Sum(append(n.Terms(costs, n.Names), n.Term(notation.Real(offset), ""))...)
}

// substitutions says how each variable that was not simply ≥ 0 was made so.
func (n *Narrator) substitutions() []string {
	var lines []string
	for j, c := range n.Form.Columns {
		if c.Variable == engine.None {
			break
		}
		v := n.Form.Problem.Variables[c.Variable]
		lower, _ := v.Bounds.Lower()
		upper, _ := v.Bounds.Upper()
		switch c.Kind {
		case engine.Shifted:
			lines = append(lines, say("%s = %s + %s, so that %[3]s starts at 0.", v.Name, n.Number(lower), n.Names[j]))
		case engine.Mirrored:
			lines = append(lines, say("%s = %s, since %[1]s has only an upper bound.", v.Name, notation.Sum(n.Term(notation.Real(upper), ""), "- "+n.Names[j])))
		case engine.PositivePart:
			lines = append(lines, say("%s = %s - %s, since %[1]s may have either sign.", v.Name, n.Names[j], n.Names[j+1]))
		}
	}
	return lines
}

func (n *Narrator) rowChanges() []string {
	rows := n.Form.Rows
	var lines []string
	report := func(test func(i int) bool, format string) {
		if found := where(len(rows), test); len(found) > 0 {
			lines = append(lines, say(format, list(each(found, n.FormRowName)), plural(found, "is", "are")))
		}
	}
	report(func(i int) bool { return rows[i].Constraint == engine.None }, "An upper bound takes a row: %s %s added.")
	if n.isDual() {
		report(func(i int) bool { return rows[i].Negated }, "%s %s multiplied by -1, to turn ≥ into ≤.")
		return lines
	}
	report(func(i int) bool { return rows[i].Negated && !n.Form.RHS(i).IsZero() }, "%s %s multiplied by -1, to make the right-hand side positive.")
	report(func(i int) bool { return rows[i].Negated && n.Form.RHS(i).IsZero() }, "%s %s multiplied by -1: as ≤ 0, a row can start from its slack.")
	return lines
}

func (n *Narrator) artificials(t *engine.Tableau) Beat {
	added := n.ofKind(engine.Artificial)
	rows := list(each(added, func(j int) string { return n.FormRowName(n.Form.Columns[j].Row) }))
	who := say("%s %s none, so %s an artificial one: %s.", rows, plural(added, "has", "have"), plural(added, "it gets", "each gets"), n.columns(added))
	if n.options.Artificials == engine.InAllRows {
		who = say("Here every row gets an artificial one: %s.", n.columns(added))
	}
	text := sentences(
		"To start, each row needs a variable of its own to carry its right-hand side while the rest are 0.", who,
		"An artificial measures how far its row is from being true, so "+either(t.Phase() == 1,
			say("phase 1 drives their sum, %s, down to 0.", n.W), "each unit of one is charged M, a cost larger than any number."),
	)
	return Beat{Kind: Artificials, Title: "artificial variables", Text: text, Page: func() []notation.Table {
		return n.StandardForm(n.Goal(t), t.Width())
	}}
}

func (n *Narrator) firstTableau(t *engine.Tableau) Beat {
	b := Beat{Kind: FirstTableau, Title: "the first tableau", Board: notation.NewBoard(t), Stage: After}
	layout := "A tableau is those equations with the names moved to the top. The variable that labels a row is basic, and its value is that row's rhs."
	if n.Equations {
		b.Title = "the first dictionary"
		layout = "A dictionary solves each equation for one variable, which is called basic; its value is the constant."
	}
	start := say("All the others are 0%s.", when(len(n.Variables) <= mostInTuple, ", so we start"+n.place("at", t)))
	if n.Form.HasArtificials() {
		b.Board, b.Stage = unpriced(t), Unpriced
		b.Text = sentences(layout, start, n.goalAsWritten(t))
		return b
	}
	feasibility := "That is feasible, so " + either(n.Form.Method == engine.BigM, "no artificial is needed.", "there is no phase 1.")
	if n.isDual() {
		feasibility = say("%s, and the dual method keeps it so.", n.noneImproves(t))
	}
	b.Text = sentences(layout, start, n.readingOfObjective(t), feasibility)
	return b
}

func unpriced(t *engine.Tableau) *notation.Board {
	b := notation.NewBoard(t.Unpriced())
	b.Unfinished = true
	return b
}

// goalAsWritten says how the objective row is first filled in.
func (n *Narrator) goalAsWritten(t *engine.Tableau) string {
	row, z := Capital(n.objectiveRow(t)), n.Objective(t)
	switch {
	case n.Equations:
		return say("%s is the objective as written.", row)
	case n.Ledger:
		return say("The cj row holds each variable's cost in %s, and cB repeats those of the basic ones.", z)
	case n.Entries == notation.ZjMinusCj:
		return say("%s is the equation for %s with every variable moved to the left, which turns the signs.", row, z)
	}
	return say("%s holds each variable's cost in %s%s.", row, when(n.Maximizes(t), "-"), z)
}

// readingOfObjective answers the two usual doubts: the row's sign and the corner's.
func (n *Narrator) readingOfObjective(t *engine.Tableau) string {
	switch row := Capital(n.objectiveRow(t)); {
	case n.Equations:
		return say("So %s.", n.value(t))
	case n.Ledger:
		return say("zj is cB times column j, and cj-zj is what a unit of that variable adds to %s.", n.Objective(t))
	case n.Entries == notation.ZjMinusCj:
		return say("%s holds zj-cj, which is minus what a unit of each variable adds to %s.", row, n.Objective(t))
	}
	return sentences(n.goalAsWritten(t), n.cornerReading(t))
}

func (n *Narrator) cornerReading(t *engine.Tableau) string {
	if n.PlusZ {
		return say("Now %s.", n.value(t))
	}
	leftOut := when(t.Phase() == 2 && !n.Form.Offset().IsZero(), " without its constant part")
	return say("The corner, that row's rhs, holds %s%s: %s.", n.CornerLabel(t), leftOut, n.value(t))
}

// pricing clears the costs of the basic columns.
func (n *Narrator) pricing(t *engine.Tableau) Beat {
	b := Beat{Kind: Pricing, Title: "pricing out", Board: notation.NewBoard(t), Stage: After}
	rows := where(t.Height(), func(i int) bool { return t.Goal(t.Basic(i)).Sign() != 0 })
	switch {
	case n.Ledger:
		b.Text = sentences("For each column, zj adds up cB times its entries: the cost of the basic variables that one unit of it displaces.",
			say("So cj-zj is the net change in %s for each unit, and zj under rhs gives its value.", n.Objective(t)), n.cornerReading(t))
	case len(rows) == 0:
		b.Text = sentences(say("No basic variable stands in %s, so there is nothing to price out.", n.objectiveRow(t)), n.cornerReading(t))
	case n.Equations:
		b.Text = sentences(say("The objective must be written in the nonbasic variables alone, so we substitute the %s for %s.", plural(rows, "equation", "equations"), n.basics(t, rows)),
			say("Each coefficient now gives the full effect of that variable on %s.", n.Objective(t)), n.cornerReading(t))
	default:
		b.Board.Margin, b.Operations = n.pricingMargin(t, rows)
		b.Text = sentences(say("A basic variable must have 0 in %s, so we clear %s there with %s.", n.objectiveRow(t), n.basics(t, rows), plural(rows, "its own row", "multiples of their own rows")),
			say("This is pricing out: each %s now includes the effect on the basic variables.", n.entryNoun()), n.cornerReading(t))
	}
	return b
}

func (n *Narrator) pricingMargin(t *engine.Tableau, rows []int) (notation.Margin, []string) {
	notes, raw, r0 := map[int]notation.Note{}, t.Unpriced(), n.RowLabel(notation.CostRow)
	terms := each(rows, func(i int) string { return n.subtraction(n.Entry(raw, t.Basic(i)), i) })
	operation := say("%s ← %[1]s %s", r0, strings.Join(terms, " "))
	short := len(rows) < mostInTuple
	for k, i := range rows {
		notes[i] = notation.Note{Full: either(short, n.RowLabel(i), terms[k]), Brief: terms[k]}
	}
	notes[notation.CostRow] = notation.Note{Full: either(short, operation, "= new "+r0), Brief: "= new " + r0}
	return notation.Margin{Notes: notes}, []string{operation}
}

// subtraction writes "− 26/5 R1".
func (n *Narrator) subtraction(factor engine.Cost, row int) string {
	term := n.Term(factor.Neg(), n.RowLabel(row))
	if rest, negative := strings.CutPrefix(term, "- "); negative {
		return "− " + rest
	}
	return term
}
