package rational

import (
	"math/rand/v2"
	"testing"
)

// withSlacks returns [A I b].
func withSlacks(a [][]Number) (rows []Row, slacks []int) {
	n := len(a[0]) - 1
	for i, row := range a {
		entries := make([]Number, n+len(a)+1)
		copy(entries, row[:n])
		entries[n+i], entries[n+len(a)] = Int(1), row[n]
		rows, slacks = append(rows, NewRow(entries)), append(slacks, n+i)
	}
	return rows, slacks
}

// exchangeAndCompare makes each pivot on a basis and, by row operations, on the rows themselves.
func exchangeAndCompare(t *testing.T, a [][]Number, costs Row, pivots [][2]int) *Basis {
	t.Helper()
	rows, slacks := withSlacks(a)
	width := len(a[0]) - 1 + len(a)
	b, reduced, got := NewMatrix(rows, width).Identity(slacks), costs, Row{}
	for _, at := range pivots {
		i, j := at[0], at[1]
		if rows[i].Sign(j) == 0 {
			continue
		}
		p := rows[i].Normalize(j)
		for k := range rows {
			rows[k] = rows[k].Eliminate(p, j)
		}
		rows[i], reduced = p, reduced.Eliminate(p, j)
		b.Exchange(i, j)
		got = b.Reduced(costs, width, got)
		for j := range width + 1 {
			for i, r := range rows {
				if !b.At(i, j).Equal(r.At(j)) || !got.At(j).Equal(reduced.At(j)) {
					t.Fatalf("in row %d, column %d: %s and %s, not %s and %s",
						i, j, b.At(i, j), got.At(j), r.At(j), reduced.At(j))
				}
			}
		}
	}
	return b
}

func TestABasisGivesWhatRowOperationsGive(t *testing.T) {
	for seed := range uint64(150) {
		g := rand.New(rand.NewPCG(seed, 17))
		m, n, size := 1+g.IntN(9), 1+g.IntN(9), int64(1)<<(1+g.IntN(36))
		numbers := func(count int) []Number {
			x := make([]Number, count)
			for k := range x {
				if g.IntN(3) > 0 {
					x[k] = New(g.Int64N(2*size)-size, []int64{1, 1, 3, 10, 100}[g.IntN(5)])
				}
			}
			return x
		}
		var a [][]Number
		for range m {
			a = append(a, numbers(n+1))
		}
		pivots := make([][2]int, 15)
		for k := range pivots {
			pivots[k] = [2]int{g.IntN(m), g.IntN(n + 1)}
		}
		exchangeAndCompare(t, a, NewRow(numbers(n)), pivots)
	}
}

func TestADeterminantThatIsThePrime(t *testing.T) {
	a := [][]Number{Ints(1<<31, 1, 5), Ints(1, 1<<30, 7)}
	exchangeAndCompare(t, a, NewRow(Ints(3, -2)), [][2]int{{0, 0}, {1, 1}})
}

func TestALongCoefficientHasNoMatrix(t *testing.T) {
	if rows, _ := withSlacks([][]Number{Ints(1<<47, 1)}); NewMatrix(rows, 2) != nil {
		t.Error("it has one")
	}
}

// Each division leaves a remainder, so every entry found before has to catch up, again and again.
func TestADenseTriangleTakesLittleMemory(t *testing.T) {
	const n = 20
	g, a, pivots := rand.New(rand.NewPCG(3, 4)), make([][]Number, n), make([][2]int, n)
	for i := range a {
		a[i], pivots[i] = make([]Number, n+1), [2]int{i, i}
		for j := range i + 1 {
			a[i][j] = Int(1 + g.Int64N(1<<40))
		}
		a[i][n] = Int(1)
	}
	b := exchangeAndCompare(t, a, NewRow(Ints(1, 2, 3)), pivots)
	values, needed := b.Column(2*n), 0
	for _, e := range values.entries {
		needed += e.size()
	}
	if len(values.words) > 4*needed {
		t.Errorf("%d words hold %d", len(values.words), needed)
	}
}
