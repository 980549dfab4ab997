package notation

import "pivotlab/engine"

// A Board is a tableau with the marks that one moment of the lesson puts on it.
type Board struct {
	Tableau *engine.Tableau
	// Arranged is the tableau whose basis orders grouped columns, if not this one.
	Arranged *engine.Tableau
	// Unfinished says that the basic columns are not all cleared yet.
	Unfinished bool
	// Done are rows to show as they are in Next, the tableau after the pivot.
	Done []int
	Next *engine.Tableau
	// Extra are basic columns for which a dictionary keeps a place.
	Extra []int
	// Blank leaves out all that a student would work out.
	Blank bool

	// Focus is the leaving row and the entering column; either may be None.
	// Where they meet is the pivot.
	Focus     engine.Cell
	Overruled *engine.Cell

	Margin Margin // beside the rows
	Footer Margin // under the columns; None is the right-hand side
}

// A Margin holds a remark for some rows or columns, by index.
type Margin struct {
	Title string
	Notes map[int]Note
}

// A Note is a remark in a margin, with a shorter form for where room is tight.
type Note struct {
	Full, Brief string
	Wins        bool // it belongs to the row or column chosen
	Wrong       bool
}

// NewBoard returns t with no marks.
func NewBoard(t *engine.Tableau) *Board {
	return &Board{Tableau: t, Focus: engine.Cell{Row: engine.None, Column: engine.None}}
}

// Focused returns t with a row, a column or both picked out.
func Focused(t *engine.Tableau, row, column int) *Board {
	return &Board{Tableau: t, Focus: engine.Cell{Row: row, Column: column}}
}
