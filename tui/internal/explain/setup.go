package explain

import (
	"cmp"
	"slices"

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
	if n.options.Method == n.lesson.Settings.Method { // the author's would announce another method
		text = cmp.Or(n.lesson.Introduction, text)
	}
	return Beat{Kind: Problem, Title: "the problem", Text: text, Page: func() []notation.Table {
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
	if offset := n.Form.Offset(); !offset.Equal(n.Form.Problem.Constant) {
		lines = append(lines, say("Substituted into %s, that makes its constant part %s.", n.Z, n.Number(offset)))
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
		if len(n.splitEquations()) > 0 {
			lines = append(lines, "An equation is taken as two rows, one ≤ and one ≥.")
		}
		report(func(i int) bool { return rows[i].Negated }, "%s %s multiplied by -1, to turn ≥ into ≤.")
		return lines
	}
	report(func(i int) bool { return rows[i].Negated && !n.Form.RHS(i).IsZero() }, "%s %s multiplied by -1, to make the right-hand side positive; ≤ and ≥ swap.")
	report(func(i int) bool { return rows[i].Negated && n.Form.RHS(i).IsZero() }, "%s %s multiplied by -1: as ≤ 0, a row can start from its slack.")
	return lines
}

// splitEquations returns the constraints that the dual method has made two rows of.
func (n *Narrator) splitEquations() []int {
	p := n.Form.Problem
	return where(len(p.Constraints), func(i int) bool { return n.isDual() && p.Basis == nil && p.Constraints[i].Relation == engine.Equal })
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
		when(t.Phase() == 2 && slices.Contains(n.Variables, "M"), "That M has nothing to do with your variable of the same name, which never stands in a cost."),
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
