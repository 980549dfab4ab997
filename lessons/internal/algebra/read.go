// Package algebra reads a linear program written as algebra.
package algebra

import (
	"strings"

	"pivotlab/engine"
	"pivotlab/lessons/internal/draft"
	"pivotlab/lessons/internal/source"
	"pivotlab/rational"
)

var relations = map[string]engine.Relation{"<=": engine.AtMost, ">=": engine.AtLeast, "=": engine.Equal}

// Read reads a problem with one statement a line and spaces between its words.
func Read(f *source.File) (draft.Exercise, error) {
	b, at := draft.New(f), 0
	for line := range strings.Lines(f.Text) {
		if w := strings.Fields(line); len(w) > 0 && !statement(b, w) {
			return draft.Exercise{}, f.Errorf(at, "cannot read this line")
		}
		at += len(line)
	}
	b.SortVariables(nil)
	return b.Build()
}

func statement(b *draft.Builder, w []string) bool {
	n := len(w)
	last, err := rational.Parse(w[n-1])
	switch {
	case n > 3 && (w[0] == "maximize" || w[0] == "minimize"):
		b.SetObjective(map[string]engine.Sense{"maximize": engine.Maximize}[w[0]], w[1], sum(w[3:]))
	case w[0] == "subject":
	case w[n-1] == "free":
		b.SetBounds(w[0], engine.Free())
	case err != nil || n < 3:
		return false
	case n == 5 && w[1] == "<=":
		b.SetBounds(w[2], engine.Interval{}.WithLower(sum(w[:1]).Constant).WithUpper(last))
	case w[n-2] != ">=" || !last.IsZero() || strings.HasSuffix(w[0], ":"):
		name, named := strings.CutSuffix(w[0], ":")
		row := draft.Row{Left: sum(w[:n-2]), Relation: relations[w[n-2]]}
		if named {
			row.Name, row.Left = name, sum(w[1:n-2])
		}
		row.Left.Constant = last.Neg()
		return b.AddRow(row) == nil
	}
	return true
}

func sum(words []string) (l draft.Linear) {
	k, pending := rational.Int(1), false
	for _, w := range words {
		w, negative := strings.CutPrefix(w, "-")
		if negative {
			k = k.Neg()
		}
		if x, err := rational.Parse(w); err == nil {
			k, pending = k.Mul(x), true
		} else if w != "" && w != "+" {
			l.Terms = append(l.Terms, draft.Term{Name: w, Coefficient: k})
			k, pending = rational.Int(1), false
		}
	}
	if pending {
		l.Constant = k
	}
	return l
}
