package lessons

import (
	"fmt"
	"strings"
	"testing"

	"pivotlab/engine"
	"pivotlab/rational"
)

func example(t *testing.T, text string) *Example {
	t.Helper()
	e, err := ParseExample("page", []byte(text))
	if err != nil {
		t.Fatalf("%s\n%v", text, err)
	}
	return e
}

func TestAnExamplesProblemEndsBeforeItsSolution(t *testing.T) {
	const rows = "max 4x1 + 3x2\nsubject to\nx1 + 2x2 <= 8\n3x1 + x2 <= 9\n"
	const slacks = "x1 + 2x2 + s1 = 8\n3x1 + x2 + s2 = 9\n"
	for _, text := range []string{
		rows + "x1 x2 s1 s2\n1 2 1 0 8\n3 1 0 1 9\n",
		rows + "x1, x2 >= 0\n" + slacks,
		rows + "\n" + slacks,
		rows + "Adding slacks gives\n" + slacks,
		rows + "Add slack variables s1, s2 >= 0 to get:\n" + slacks,
		rows + "maximize z = 4x1 + 3x2\n" + slacks,
		rows + "\nx3 = 8 - x1 - 2x2\nx4 = 9 - 3x1 - x2\nz = 4x1 + 3x2\n",
		"How to maximize a profit\n\n" + rows,
		strings.ReplaceAll(rows, "\n", "\n\n"),
	} {
		if p := example(t, text).Problem; len(p.Variables) != 2 || len(p.Constraints) != 2 {
			t.Errorf("%s\nhas %d variables and %d constraints", text, len(p.Variables), len(p.Constraints))
		}
	}
}

func TestAnExamplesProblemKeepsASignConditionAfterAGap(t *testing.T) {
	p := example(t, "max x + y\nx + 2y <= 8\n\nwith y >= 0; x free\n").Problem
	if !p.Variables[0].Bounds.Equal(engine.Free()) {
		t.Error("x is not free")
	}
}

func TestARowWithoutItsRelationIsNotDroppedFromAnExample(t *testing.T) {
	_, err := ParseExample("page", []byte("max x + y\nx + 2y <= 8\n3x + y ? 9\n\nx y s\n1 2 1 8\n-1 -1 0 0\n"))
	if err == nil || !strings.HasPrefix(err.Error(), "page:3:") {
		t.Errorf("got %v", err)
	}
}

func TestAnExamplesTablesAreItsCells(t *testing.T) {
	e := example(t, `max x + y
x + y <= 4

cj  1  1  0
B   x  y  s  b
s   1  1  1  4

z   (5M-6)/3  0  0  0

So x = 4 and y = 0.

(1) x = 4 - y - s
(0) -z = 2 - 3M + 2s
`)
	var got []string
	for _, table := range e.Tables {
		for _, line := range table.Lines {
			var cells []string
			for _, c := range line {
				if c.Value == nil {
					cells = append(cells, c.Text)
				} else if cells = append(cells, c.Value.Real.String()+c.Variable); !c.Value.M.IsZero() {
					cells = append(cells, "and "+c.Value.M.String()+"M")
				}
			}
			got = append(got, fmt.Sprint(line[0].Line, " ", table.Equations, " ", cells))
		}
	}
	const want = `4 false [cj 1 1 0]
5 false [B x y s b]
6 false [s 1 1 1 4]
8 false [z -2 and 5/3M 0 0 0]
12 true [1 x 4 -1y -1s]
13 true [0 -z 2 and -3M 2s]`
	if len(e.Tables) != 2 || strings.Join(got, "\n") != want {
		t.Errorf("%d tables:\n%s", len(e.Tables), strings.Join(got, "\n"))
	}
}

func TestATermMayBracketItsMultipleOfM(t *testing.T) {
	e, err := ParseWork("page", []byte("a = 3 - x\nz = 2 - ((3/5)M-7/5)x\n"))
	if err != nil || len(e.Tables) != 1 || len(e.Tables[0].Lines) != 2 {
		t.Fatalf("%v %+v", err, e)
	}
	want := engine.Cost{Real: rational.New(7, 5), M: rational.New(-3, 5)}
	if term := e.Tables[0].Lines[1][2]; term.Variable != "x" || !term.Shows(want) {
		t.Errorf("%+v", term)
	}
}

func TestACellShowsANumberToItsOwnPlaces(t *testing.T) {
	e := example(t, "max x\nx <= 4\n\n2/3 0.67 0.66 0,667 ~1 0.65 0.68 1 -0.67\n")
	for k, c := range e.Tables[0].Lines[0] {
		if got := c.Shows(engine.Cost{Real: rational.New(2, 3)}); got != (k < 5) {
			t.Errorf("%s shows 2/3: %v", c.Text, got)
		}
	}
}
