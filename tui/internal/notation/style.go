package notation

import (
	"fmt"
	"strings"

	"pivotlab/engine"
)

// A Style is one way to write a tableau. It never changes which pivots are
// taken. This description alone drives the screen, the wording and every export.
// The zero Style is the standard one.
type Style struct {
	name string

	Entries        Entries
	PlusZ          bool // the corner holds the objective, not minus the minimized value
	ObjectiveFirst bool // the objective row is on top
	RHSFirst       bool // the right-hand side is on the left
	Grouped        bool // the basic columns are gathered on the left
	ZColumn        bool // the objective has a column of its own
	Ledger         bool // cj above, cB beside and zj below
	Equations      bool // a dictionary: each row is solved for its basic variable

	naming naming
}

// Entries says what the objective row holds.
type Entries int

// The three conventions. cj is the author's own cost in the last two.
const (
	MinimizedCosts Entries = iota // cj − zj of the minimization
	ZjMinusCj
	CjMinusZj
)

// A naming gives the letters of added columns; without one the engine's name stays.
type naming struct {
	letters map[engine.ColumnKind]string
	byRow   bool // numbered by row, not in the order added
}

var (
	rowZero    = Style{Entries: ZjMinusCj, PlusZ: true, ObjectiveFirst: true, ZColumn: true}
	rhsLeft    = Style{ObjectiveFirst: true, RHSFirst: true}
	dictionary = Style{Entries: CjMinusZj, PlusZ: true, RHSFirst: true, Equations: true}
)

// styles lists the layouts, each followed by the books that use it.
var styles = []Style{
	{},
	Style{Grouped: true}.named("grouped"),
	rowZero.named("row-zero"),
	rowZero.named("hillier"),
	rowZero.named("bazaraa"),
	rowZero.named("taha").lettered("s", "s", "R", false),
	rowZero.named("winston").lettered("s", "e", "a", true),
	rhsLeft.named("rhs-left"),
	rhsLeft.named("bertsimas"),
	Style{Entries: CjMinusZj, PlusZ: true, RHSFirst: true, Ledger: true}.named("cj-zj"),
	dictionary.named("dictionary"),
	dictionary.named("chvatal"),
	dictionary.named("vanderbei").lettered("w", "w", "a", true).objectiveFirst(),
}

func (s Style) named(name string) Style {
	s.name = name
	return s
}

func (s Style) lettered(slack, surplus, artificial string, byRow bool) Style {
	s.naming = naming{map[engine.ColumnKind]string{engine.Slack: slack, engine.Surplus: surplus, engine.Artificial: artificial}, byRow}
	return s
}

func (s Style) objectiveFirst() Style {
	s.ObjectiveFirst = true
	return s
}

// StyleName returns what the style is called.
func (s Style) StyleName() string {
	if s.name == "" {
		return "standard"
	}
	return s.name
}

// StyleNames returns every name that ParseStyle takes.
func StyleNames() []string {
	names := make([]string, len(styles))
	for i, s := range styles {
		names[i] = s.StyleName()
	}
	return names
}

// ParseStyle returns the style with this name; no name is the standard one.
func ParseStyle(name string) (Style, error) {
	for _, s := range styles {
		if name == "" || strings.EqualFold(name, s.StyleName()) {
			return s, nil
		}
	}
	return Style{}, fmt.Errorf("%q is not one of %s", name, strings.Join(StyleNames(), ", "))
}

// NextStyle returns the next style in the round that looks different from s.
func (s Style) NextStyle() Style {
	passed := false
	for _, next := range styles {
		if passed && !next.looksLike(s) {
			return next
		}
		passed = passed || next.name == s.name
	}
	return styles[0]
}

func (s Style) looksLike(other Style) bool {
	return fmt.Sprint(s.named("")) == fmt.Sprint(other.named(""))
}

func (n naming) of(form *engine.Form) []string {
	count := map[string]int{}
	return form.Names(func(c engine.Column) string {
		letter, renamed := n.letters[c.Kind]
		if !renamed {
			return c.Name
		}
		if count[letter]++; n.byRow {
			return fmt.Sprint(letter, c.Row+1)
		}
		return fmt.Sprint(letter, count[letter])
	})
}
