package lessons

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode"

	"pivotlab/engine"
	"pivotlab/lessons/internal/algebra"
	"pivotlab/lessons/internal/source"
)

// oneLine is our own printing of a problem, with ";" for its line ends.
func oneLine(p engine.Problem) string {
	return strings.TrimSuffix(strings.NewReplacer("\nsubject to", "", "\n  ", "; ").Replace(algebra.Write(p)), "\n")
}

const (
	wyndor   = "maximize 3 x1 + 5 x2; x1 <= 4; 2 x2 <= 12; 3 x1 + 2 x2 <= 18; x1, x2 >= 0"
	mpsStart = "NAME t\nROWS\n N z\n L a\nCOLUMNS\n x z 1 a 1\n"
)

var readings = []struct{ text, want, note string }{
	// CPLEX LP
	{"\\ c\nMinimize\n z: 2x - X + 3\nSubject To\n x >= -5\n r: -1 <= x +\n X <= 1e1\nBounds\n -inf <= x <= 4\n X free\nGeneral\nSemi-Continuous\nEnd",
		`minimize z = 2 x - "X" + 3; c1: x >= -5; r: x + "X" >= -1; r_range: x + "X" <= 10; -inf <= x <= 4; "X" free; variables: x, "X"`, "x and X"},
	{"max\n bin1 + y[1]\nst\n bin1 + y[1] < 4\nbounds\n bin1 <= -2\nbinary\n y[1]\nend",
		`maximize bin1 + "y[1]"; bin1 + "y[1]" <= 4; 0 <= bin1 <= -2; 0 <= "y[1]" <= 1`, "lower bound at 0"},
	// lp_solve
	{"/* x = 1; */ max: 3 x y; // c\n-2 x >= -8; r: x >= 2e1 - y; r: <= 30; y >= -5; y <= 1e30; int x;",
		"maximize 3 x + y; r: x + y >= 20; r_range: x + y <= 30; 0 <= x <= 4; y >= -5", "relaxation"},
	{"x + y;\nc: 8 >= x + y >= 2;\nx <= 3; x <= 5;", "maximize x + y; c: x + y <= 8; c_range: x + y >= 2; 0 <= x <= 3; y >= 0", "maximized"},
	{"min: x/2; c: x/2 >= 1;", `minimize "x/2"; c: "x/2" >= 1; "x/2" >= 0`, "x/2"},
	// LINDO
	{"! c\nMAX 2E1 + x ST 2) e1 + X < 1e1 x > -5\nEND\nINT e1\nFREE X", "maximize 2 E1 + x; \"2\": E1 + x <= 10; c2: x >= -5; 0 <= E1 <= 1; x free", "relaxation"},
	{"MAX 3 x1 + 5 x2\nSUBJECT TO\nx1 < 4\n2 x2 < 12\n3 x1 + 2 x2 < 18\nEND", wyndor, "LINDO"},
	{"MAX 3 x1 + 5 x2\nST\nx1 < 4\n2 x2 < 12\n3 x1 + 2 x2 < 18\nEND\nLP OPTIMUM FOUND AT STEP 2\n1) 36.0", wyndor, "report"},
	// MPS
	{"NAME t\nOBJSENSE\n MAX\nROWS\n N z\n E a\n G b\nCOLUMNS\n x z 1 a 1\n x a 1 b 1\nRHS\n a 4 z 2\nRANGES\n r a -1 b -3\nENDATA",
		"maximize z = x - 2; a: 2 x <= 4; a_range: 2 x >= 3; b: x >= 0; b_range: x <= 3; x >= 0", "minus its constant"},
	{mpsStart + "BOUNDS\n UP b x -1\nENDATA", "minimize z = x; a: x <= 0; x <= -1", "negative upper"},
	{mpsStart + "BOUNDS\n UP x 3\n MI x\nENDATA", "minimize z = x; a: x <= 0; -inf <= x <= 3", ""},
	{"NAME\nROWS\n N  z\n L  a 1\nCOLUMNS\n    x 1       z                    1\n              a 1                  2\nRHS\n              a 1                  4\nENDATA",
		`minimize z = "x 1"; "a 1": 2 "x 1" <= 4; "x 1" >= 0`, ""},
	// Typed text that looks a little like one of those
	{"max: 3x1 + 5x2;\ns.t. x1 <= 4;\n2x2 <= 12;\n3x1 + 2x2 <= 18;", wyndor, ""},
	{"max 3x1 + 5x2\nst\nx1 <= 4\n2x2 <= 12\n3x1 + 2x2 <= 18\nx1, x2 >= 0\nend", wyndor, ""},
	{"max\t3x1\t+ 5x2\nx1\t\t<=\t4\n\t2x2\t<=\t12\n3x1\t+ 2x2\t<=\t18", wyndor, ""},
	{"max a + b + c\na = 1 - b\nb = 1/2\nc = 3", "maximize a + b + c; a + b = 1; b = 1/2; c = 3; a, b, c >= 0", ""},
	{"max 3x + 2y\nsubject to\nx <= 2y\n-x + y <= 4\nend", "maximize 3 x + 2 y; x - 2 y <= 0; -x + y <= 4; x, y >= 0", "not as a LINDO"},
	{"max: 3x + 2y;\nx/2 + y <= 4;", "maximize 3 x + 2 y; 1/2 x + y <= 4; x, y >= 0", "not as an lp_solve"},
	{"MAXIMIZE\n3*x1 + 5*x2 + 0\nSUBJECT TO\nx1 <= 4\n2 x2 <= 12\n3 x1 + 2 x2 <= 18\nVARIABLES\nx1 Continuous\nx2 Continuous", wyndor, ">= 0"},
	{"3x1 + 5x2 → max\nI x1 ≤ 4\nII 2x2 ≤ 12\nIII 3x1 + 2x2 ≤ 18", wyndor, ""},
	{"| max | 3x1 + 5x2 | |\n|---|---|---|\n| s.t. | x1 | ≤ 4 |\n| | 2x2 | ≤ 12 |\n| | 3x1 + 2x2 | ≤ 18 |", wyndor, ""},
	{"max x + y\na:\n 2x + y <= 4\nb:\n 1 <= x + y", "maximize x + y; 2 x + y <= 4; x + y >= 1; x, y >= 0", ""},
	// Matrices
	{"c = np.array([3., 5.])\nA = np.array([[1, 0],  # plant 1\n[0, 2], [3, 2]])\nb = [4, 12, 18]\nmax c @ x, A @ x <= b", wyndor, ""},
	{"max c'*x, A*x <= b\nc = [3 5]; % 2 products\nA = [1 0; 0 ...\n2; 3 2];\nb = [4 12 18];", wyndor, ""},
	{"max cᵀx, Ax ≤ b, x = (x1, x2)^T\nc:\n3 5\nA:\n⎡1 0⎤\n⎢0 2⎥\n⎣3 2⎦\nb:\n4 12 18", wyndor, ""},
	{"c = [-3, 5]\nA_ub = [[1, 2]]\nb_ub = [4]\nres = linprog(c, A_ub=A_ub, b_ub=b_ub, method='highs')", "minimize -3 x1 + 5 x2; x1 + 2 x2 <= 4; x1, x2 >= 0", ">= 0"},
	{"f = [1]; A = [2]; b = [4];\n[x, z] = linprog(f, A, b)\nx is free", "minimize x1; 2 x1 <= 4; x1 free", ""},
	{"max\nc = 3 5\nA =\n1 0\n0 2\n3 2\nb = 4 12 18\nAx <= b", wyndor, ""},
	{"maximize z = c^T x subject to Ax ≤ b, x ≥ 0, where\nc = (3, 5)^T, A = [[1,0],[0,2],[3,2]], b = [4 12 18]'", wyndor, ""},
	{`\max c^\top x \text{ s.t. } Ax \le b,\ x \ge 0 \\ c = \begin{pmatrix} 3 \\ 5 \end{pmatrix}, A = \begin{bmatrix} 1 & 0 \\ 0 & 2 \\ 3 & 2 \end{bmatrix}, b = \begin{bmatrix} 4 \\ 12 \\ 18 \end{bmatrix}`, wyndor, ""},
	{"Exercise 2.1\nmin c'x\nA x >= b\nx free\nc = [-1/2]\nA = [1\n     -1e1]\nb = [½; -3]", "minimize -1/2 x1; x1 >= 1/2; -10 x1 >= -3; x1 free", ""},
	// Spreadsheets
	{"max,3,5\n,1,0,<=,4\n,0,2,<=,12\n,3,2,<=,18", wyndor, ""},
	{"Maximize\n\tx_1\tx_2\tTotal\t\tLimit\nValues\t2\t6\nProfit\t$3\t$5\t36\n\t1\t\t2\t≤\t4\n\t\t2\t12\t≤\t12\n\t3\t2\t18\t≤\t18", wyndor, "totals"},
	{"| | x1 | x2 | | |\n|---|---|---|---|---|\n| max | 3 | 5 | | |\n| | 1 | 0 | <= | 4 |\n| | 0 | 2 | <= | 12 |\n| | 3 | 2 | <= | 18 |", wyndor, ""},
	{";a;b\nmin;1,500;0,5\n1;1;1;>= 2\n2;1;-1;=;0", `minimize 3/2 a + 1/2 b; "1": a + b >= 2; "2": a - b = 0; a, b >= 0`, "1,500"},
	{",a\nmin,\"1,500\"\nr,2,7,>=", "minimize 1500 a; r: 2 a >= 7; a >= 0", "thousands"},
	{",a,b,,\nProfit (max),3,5,,,\n,,,Hours\n,,,Used\nr,1,2,14,<=,20\n,a,b\nUnits produced,2,6,,,36", "maximize 3 a + 5 b; r: a + 2 b <= 20; a, b >= 0", "totals"},
	{",a,b\nmax,3,5,36\nr,1,2,14,<=,20\nSolution,2,6", "maximize 3 a + 5 b; r: a + 2 b <= 20; a, b >= 0", "column 4"},
	{",a,Resources consumed,,Limit,Slack\nmax,3,6\nr,1,2,<=,20,18", "maximize 3 a; r: a <= 20; a >= 0", "Slack"},
	{",a,Used cars\nmax,3,5\nr,1,2,<=,20", `maximize 3 a + 5 "Used cars"; r: a + 2 "Used cars" <= 20; a, "Used cars" >= 0`, ""},
	{",a,b\nLower bound,1,-inf\nUpperBound,M,6\nmax,3,5\nr,1,2,<=,20", "maximize 3 a + 5 b; r: a + 2 b <= 20; 1 <= a <= inf; -inf <= b <= 6", ""},
	{",a,b\nmax,3,5\nr,1,2,<=,20\nMin,1,\nMax,4,6", "maximize 3 a + 5 b; r: a + 2 b <= 20; 1 <= a <= 4; 0 <= b <= 6", "as bounds"},
	{",a,b,c\nmax,3,5,1\nr,1,2,1,<=,20\nsign,>=0,<=0,free\ntype,integer,continuous", "maximize 3 a + 5 b + c; r: a + 2 b + c <= 20; b <= 0; c free; a >= 0", "relaxation"},
	// Tableaux
	{"min\nbasis x1 x2 rhs\nx2 1 1 4\nz 3 0 10", "minimize 3 x1 - 10; x1 + x2 = 4; x1, x2 >= 0", "the objective here is -10"},
	{"      ▾\nbasis x1 x2 │ rhs ratio\n──────┼──\n▸ x2 [2] 1 │ 4  4 ÷ 2 = 2 ◂ least\nz -3 0 │ 0", "maximize 3 x1; 2 x1 + x2 = 4; x1, x2 >= 0", "maximized"},
	{"| basis | x1 | x2 | rhs | ratio |\n| --: | --: | --: | --: | :-- |\n| **x2** | **\\[-2\\]** | 1 | 4 | no limit |\n| **z** | -3 | 0 | 0 |  |", "maximize 3 x1; -2 x1 + x2 = 4; x1, x2 >= 0", ""},
	{`\toprule & x_1 & x_2 & \bar b \\ \midrule R_1 & 2* & 1 & 4 \\ \cline{1-4} z & -3 & 0 & 0 \\ \bottomrule`, "maximize 3 x1; 2 x1 + x2 = 4; x1, x2 >= 0", ""},
	{"max\n2 1 | 4\n-3 0 | 0\nPivot once.", "maximize 3 x1; 2 x1 + x2 = 4; x1, x2 >= 0", "Pivot once"},
	{"x1 x2 P rhs\n2 1 0 4\n-3 0 1 7", "maximize 3 x1 + 7; 2 x1 + x2 = 4; x1, x2 >= 0", "own column"},
	{"min\nbasis x1 x2 rhs\nx2 2 1 4\nzj - cj 3 0 7", "minimize -3 x1 + 7; 2 x1 + x2 = 4; x1, x2 >= 0", ""},
	{"max\nBasis,x1,x2,RHS\nx2,1,1,4\nz,-3,0,0", "maximize 3 x1; x1 + x2 = 4; x1, x2 >= 0", ""},
	{"min\n| basis | x1 | x2 | rhs |\n|---|---|---|---|\n| x2 | -1/2 | 1 | 4 |\n| -z | 3 | 0 | -7 |", "minimize 3 x1 + 7; -1/2 x1 + x2 = 4; x1, x2 >= 0", "standard style"},
	{"x y s b\n1 2 1 4\nz -1 0 0 5", "maximize x + 5; x + 2 y + s = 4; x, y, s >= 0; variables: x, y, s", "No direction"},
}

func TestReadings(t *testing.T) {
	for _, c := range readings {
		l, err := Parse("f", []byte(c.text))
		if err != nil {
			t.Errorf("%q: %v", c.text, err)
		} else if got := oneLine(l.Problem); got != c.want || !strings.Contains(fmt.Sprint(l.Assumptions), c.note) {
			t.Errorf("%q\n got %s\nwant %s\nwith a note on %q among %q", c.text, got, c.want, c.note, l.Assumptions)
		}
	}
}

var refusals = []struct{ text, place, cause string }{
	{"min\n x + [ x ^ 2 ] / 2\nst\n x > 1\nend", "f:2:6", "quadratic"},
	{"min\n x\nst\n x > 1\nsemi-continuous\n x\nend", "f:6:2", "semi-continuous"},
	{"min\n x\nst\n x > 1\nSOS\n s1: S1:: x:1\nend", "f:6:2", "SOS"},
	{"min\n x\nst\n c: x > 2 y\n + x < 4\nbounds\nend", "f:4:11", "right-hand number"},
	{"\\ c\nmin\n x y\nst\n x > 1\nend", "f:3:4", "should come"},
	{"max: x; c: x <= 1; sec x;", "f:1:20", "semi-continuous"},
	{"/* c */ max: x; c: x <= 1; int y;", "f:1:32", "no variable"},
	{"/* c */ max: x;\nc: x <= 1", "f:2:10", `";"`},
	{"! c\nmax x st x < 1\nend\ngin 2", "f:4:5", "has 1 variables"},
	{mpsStart, "f:6:", "ENDATA"},
	{mpsStart + " y b 1\nENDATA", "f:7:4", `no row "b"`},
	{mpsStart + " y a 1,5\nENDATA", "f:7:6", "not a number"},
	{mpsStart + "QUADOBJ\n x x 1\nENDATA", "f:7:1", "quadratic"},
	{mpsStart + "BOUNDS\n SC b x 4\nENDATA", "f:8:2", "semi-continuous"},
	{"max\nc = [1 2]\nA = [1 2; 3]\nb = [1 2]\nAx <= b", "f:3:11", "1 entries, but c has 2"},
	{"max\nc = [1 2]\nA = [1 2]\nb = [1]", "f:3:1", "how Ax stands"},
	{"max\nc = [0,5 1]\nA = [1 2 3]\nb = [1]\nAx <= b", "f:2:", "decimal"},
	{"max c^T x + 4\nc = [1]\nA = [1]\nb = [1]\nAx <= b", "f:1:11", "no place"},
	{"max\nc = [1]\nA = [1]\nb = [1]\nAx <= b\nx1 <= 4", "f:6:4", "no place"},
	{"max\nc = [1]\nA = [1]\nb = [1]\nAx <= b\nx1 free", "f:6:4", "no place"},
	{"max\nc = [1]\nA = [1]\nb = [1]\nAx <= b\nTurn it into a minimization", "f:6:16", "both"},
	{"c = [1]; A = [1]; b = [1]\nlinprog(c, A, b, Aeq, beq)", "f:2:18", "only linprog"},
	{"max,3,5\nr,1,2,<=,4\nx1 <= 3", "f:3:1", "inside one cell"},
	{"max,3,$(5)\nr,1,2,<=,4", "f:1:7", "negative"},
	{"max,3,5\nr,1,2,<=,4\nUpper floor,1,1,,4", "f:3:18", "only under the variables"},
	{"max\nbasis x1 x2 rhs\nx2 1 1 4\ncj-zj 1 0 0", "f:4:1", "not in the standard style"},
	{"Resource doors windows limit\nplant 1 2 4\nmax x\nx <= 4", "f:4:3", "not both"},
	{"max,3,5\nr,1,l2,<=,4\ns,1,2,<=,4", "f:2:5", "not a number"},
	{"max,3,5\nr,1,2,<=,4\ns,1,2,,4", "f:3:1", "no relation"},
	{"max,3,5\nr,1,2,<=,4,000", "f:2:12", "second number"},
	{"max,3,5\nr,1,2,<=", "f:1:7", "right-hand sides are missing"},
	{"profit,3,5\nr,1,2,<=,4", "f:1:1", "maximize or minimize"},
	{"max\nbasis x1 x2 rhs\nx2 0,5 1 4\nz -1,5 0 0", "f:2:1", "3 columns before the right-hand side"},
	{"max\nbasis x1 x2 rhs\nx2 1 2 4\nz -1 0 0", "f:3:6", "not canonical"},
	{"max\nbasis x1 x2 rhs\nx2 1 1 4\nz -1 3 0", "f:4:6", "not canonical"},
	{"max\nbasis x1 x2 rhs\nz -1 0 0\nx2 1 1 4", "f:4:1", "at the bottom"},
	{"max\nbasis x1 x2 rhs\nx2 1 1 4\nz -1 0", "f:4:1", "has 2 numbers"},
}

func TestRefusals(t *testing.T) {
	for _, c := range refusals {
		if _, err := Parse("f", []byte(c.text)); !strings.HasPrefix(fmt.Sprint(err), c.place) || !strings.Contains(fmt.Sprint(err), c.cause) {
			t.Errorf("%q: got %v\nwant %s … %s", c.text, err, c.place, c.cause)
		}
	}
}

func TestEachLimitIsNamed(t *testing.T) {
	rows := func(row string) string { return strings.Repeat(row, 100_000) }
	for text, limit := range map[string]string{
		strings.Repeat(" ", 16<<20+1):                      "16 MB",
		"max x\n" + rows("x + y <= 1\n"):                   "4 million cells",
		"\\ c\nmax x\nst\n" + rows("x + y <= 1\n") + "end": "4 million cells",
		"max: x;\n" + rows("x + y <= 1;\n"):                "4 million cells",
		"max,1,1\n" + rows(",1,1,<=,1\n"):                  "4 million cells",
		"max x\nx <= " + strings.Repeat("9", 1001):         "1000 digits",
		mpsStart + " y a 1e401\nENDATA":                    "±400",
		"max " + strings.Repeat("(", 1<<20) + "x":          "limit of 100",
	} {
		if _, err := Parse("f", []byte(text)); !strings.Contains(fmt.Sprint(err), limit) || len(fmt.Sprint(err)) > 300 {
			t.Errorf("%.30q: got %.300v, want a short error with %s", text, err, limit)
		}
	}
}

func TestManySignConditionsAreNotRows(t *testing.T) {
	text := "max x1\n"
	for k := 1; k <= 2500; k++ {
		text += fmt.Sprintf("x%d >= 0\n", k)
	}
	if l, err := Parse("f", []byte(text)); err != nil || len(l.Problem.Variables) != 2500 {
		t.Errorf("got %v", err)
	}
}

func TestTheSameTextInEachFormat(t *testing.T) {
	for format, want := range map[Format]string{
		Typed: "maximize 2 x; x >= -5", CPLEX: `maximize x + "X"; c1: x >= -5; x, "X" >= 0; variables: x, "X"`, LINDO: "maximize 2 x; c1: x >= -5; x >= 0",
	} {
		l, err := format.Parse("f", []byte("max x + X\nst\nx >= -5\nend"))
		if err != nil || oneLine(l.Problem) != want {
			t.Errorf("format %d: got %+v, %v; want %s", format, l, err, want)
		}
	}
}

func TestAGivenTableauStartsFromItsOwnBasis(t *testing.T) {
	l, err := Parse("f", []byte("max\nbasis x s t rhs\ns 1 1 1 4\nz -1 0 0 0"))
	if err != nil {
		t.Fatal(err)
	}
	if trace, err := engine.NewTrace(l.Problem, engine.Options{}); err != nil || trace.Event(0).After.Basic(0) != 1 {
		t.Errorf("it does not start from s: %v", err)
	}
}

// fuzz checks that a reader gives a placed error or a problem that the engine
// takes, and lets no control character through either way.
func fuzz(f *testing.F, format Format) {
	for _, c := range readings {
		f.Add([]byte(c.text))
	}
	for _, c := range refusals {
		f.Add([]byte(c.text))
	}
	paths, _ := filepath.Glob("../testdata/typed/*")
	for _, path := range append(paths, "course/01-four-constraints.md") {
		data, _ := os.ReadFile(path)
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		l, err := format.Parse("f.md", data)
		shown := fmt.Sprint(err)
		if _, placed := errors.AsType[*source.Error](err); err != nil && !placed {
			t.Fatalf("an error with no place: %v", err)
		}
		if err == nil {
			shown = fmt.Sprint(l.Title, l.Summary, l.Introduction, l.Notes, l.Question, l.Assumptions, algebra.Write(l.Problem))
			l.Problem.Basis = nil // a given tableau may be refused as infeasible
			if _, err := engine.NewRun(l.Problem, engine.Options{}); err != nil && !strings.Contains(err.Error(), "limit") {
				t.Fatal(err)
			}
		}
		if strings.ContainsFunc(shown, func(r rune) bool { return r != '\n' && unicode.IsControl(r) }) {
			t.Fatalf("a control character in %q", shown)
		}
	})
}

func FuzzDetect(f *testing.F)      { fuzz(f, Detect) }
func FuzzTyped(f *testing.F)       { fuzz(f, Typed) }
func FuzzCPLEX(f *testing.F)       { fuzz(f, CPLEX) }
func FuzzLPSolve(f *testing.F)     { fuzz(f, LPSolve) }
func FuzzLINDO(f *testing.F)       { fuzz(f, LINDO) }
func FuzzMPS(f *testing.F)         { fuzz(f, MPS) }
func FuzzSpreadsheet(f *testing.F) { fuzz(f, Spreadsheet) }
