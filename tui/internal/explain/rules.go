package explain

import (
	"pivotlab/engine"
	"pivotlab/tui/internal/notation"
)

// RuleSummary says in a line how a rule chooses.
func RuleSummary(m engine.Method, r engine.Rule) string {
	if m == engine.Dual {
		return r.String() + ": " + map[engine.Rule]string{
			engine.DantzigBland: "the most negative leaves; Bland's rule takes over at a ratio of 0.",
			engine.Dantzig:      "the most negative leaves, and nothing guards against a cycle.",
			engine.Bland:        "the negative variable with the lowest index leaves.",
		}[r]
	}
	return r.String() + ": " + map[engine.Rule]string{
		engine.DantzigBland:        "the best rate enters; Bland's rule takes over at a ratio of 0.",
		engine.Dantzig:             "the best rate enters, and nothing guards against a cycle.",
		engine.Bland:               "the lowest index enters, and the lowest index leaves on a tie.",
		engine.Lexicographic:       "the best rate enters; later columns break ties in the ratio test.",
		engine.GreatestImprovement: "the column that gains the most in one step enters.",
		engine.SteepestEdge:        "the column that gains the most for its length enters.",
	}[r]
}

// Comparison is a table of how each rule fared.
func (n *Narrator) Comparison(results []engine.Result) notation.Table {
	table := notation.Table{
		Header: []string{"rule", "pivots", "degenerate", "verdict"},
		Align:  []notation.Align{notation.Left, notation.Right, notation.Right},
	}
	for _, r := range results {
		table.Rows = append(table.Rows, []string{r.Rule.String(), say("%d", r.Pivots), say("%d", r.Degenerate), n.Outcome(r)})
	}
	return table
}

// Outcome gives a result in a few words.
func (n *Narrator) Outcome(r engine.Result) string {
	switch r.Status {
	case engine.Optimal:
		return say("optimal, %s = %s", n.Z, n.Number(r.Objective))
	case engine.Cycling:
		return say("cycling, back to pivot %d", r.Repeats)
	}
	return r.Status.String()
}

// Move gives a step in a few words.
func (n *Narrator) Move(s engine.Step) string {
	switch s.Kind {
	case engine.Pivot:
		return say("%s enters, %s leaves", n.Names[s.Column], n.Names[s.Leaving])
	case engine.DriveOut:
		return say("%s drives out %s", n.Names[s.Column], n.Names[s.Leaving])
	case engine.DropRow:
		return say("the row of %s is dropped", n.Names[s.Leaving])
	}
	return either(s.Kind == engine.SetAside, "a column is set aside", "phase 2 begins")
}

// MoveBoard returns the tableau before an event, with its pivot and ratios.
func (n *Narrator) MoveBoard(e engine.Event) *notation.Board {
	if e.Kind != engine.Pivot {
		return notation.Focused(e.Before, e.Row, e.Column)
	}
	b := n.ratioBoard(e.Before, e.Cell)
	if n.isDual() {
		b = n.dualRatioBoard(e.Before, e.Cell)
	}
	b.Overruled = e.Overruled
	return b
}

// StyleSummary says in a line how to know a style.
func StyleSummary(s notation.Style) string {
	layout := "objective row " + either(s.ObjectiveFirst, "on top", "at the bottom")
	entries := map[notation.Entries]string{notation.MinimizedCosts: "costs of the minimization", notation.ZjMinusCj: "zj-cj", notation.CjMinusZj: "cj-zj"}[s.Entries]
	switch {
	case s.Equations:
		return say("%s: equations in the nonbasic variables, objective %s.", s.StyleName(), either(s.ObjectiveFirst, "first", "last"))
	case s.Grouped:
		return say("%s: basic columns gathered on the left.", s.StyleName())
	case s.Ledger:
		layout = "cj above, cB beside, zj below"
	}
	return say("%s: %s, with %s%s.", s.StyleName(), layout, entries, when(s.RHSFirst, "; rhs left"))
}
