package explain

import (
	"strings"

	"pivotlab/engine"
	"pivotlab/tui/internal/notation"
)

// Blanks is an event as a worksheet has it: the start is given, and every later
// tableau is left to the student.
func (n *Narrator) Blanks(e engine.Event) Chapter {
	blank := Beat{Kind: FirstTableau, Board: notation.NewBoard(e.After)}
	blank.Board.Blank = true
	switch e.Kind {
	case engine.Start:
		problem, form := n.problem(), n.standardForm()
		if n.Form.HasArtificials() {
			form = n.artificials(e.After)
		}
		problem.Text, form.Text = "In standard form:", "The first tableau, ready to pivot:"
		first := Beat{Kind: FirstTableau, Board: notation.NewBoard(e.After), Text: "Mark each pivot, and fill in the tableau that follows it."}
		return Chapter{"The problem", []Beat{problem, form, first}}
	case engine.Pivot, engine.DriveOut:
		title := either(e.Kind == engine.Pivot, say("Pivot %d", e.Pivots), "One more exchange")
		return Chapter{title + ": ______ enters, ______ leaves", []Beat{blank}}
	case engine.PhaseSwitch:
		return Chapter{"Phase 2, with the real costs priced out", []Beat{blank}}
	}
	return Chapter{}
}

// BlankEnding asks for the verdict.
func (n *Narrator) BlankEnding() Chapter {
	beats := []Beat{{Kind: Verdict, Text: "What is the verdict, and what in the last tableau shows it?\n" + strings.Repeat("_", 72)}}
	if n.lesson.Question != "" {
		beats = append(beats, Beat{Kind: Question, Text: n.lesson.Question})
	}
	return Chapter{"Result", beats}
}
