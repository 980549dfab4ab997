package rational

import (
	"math/big"
	"math/bits"
	"slices"
	"sync"
)

// A Matrix is [A b], ready to give B⁻¹ times any column, for any basis B of columns of A,
// without a row operation on the whole.
//
// Its rows are multiplied up to whole numbers, and its columns divided down again where they
// can be. A solution is whole numbers over one denominator, so no fraction is reduced on the way.
type Matrix struct {
	columns, undivided [][]term
	// Row i was multiplied by rowScale[i], and column j divided by divisor[j].
	rowScale, divisor []int64
	rhs               vector // times rhsScale as well
	rhsScale          big.Int

	mu      sync.Mutex
	system  *system
	loaded  []int // the columns that are in the system
	places  []int // where each column is among them
	x       solution
	given   vector
	scratch [2]big.Int
}

const nowhere = -1

// A term is a whole coefficient and its place in a row or a column.
type term struct {
	at    int
	value int64
}

func absOf(x int64) big.Word { return big.Word(max(x, -x)) }

// longestTerm keeps the sum of a line's terms, each times a digit, within what lift allows.
const longestTerm = 1 << 47

// NewMatrix takes rows that have b at index width. It returns nil if a row of A has
// no short multiple in whole numbers, or the machine's words are too short for them.
func NewMatrix(rows []Row, width int) *Matrix {
	const mostRows = 1 << 13
	if bits.UintSize < 64 || len(rows) > mostRows {
		return nil
	}
	m := &Matrix{columns: make([][]term, width), divisor: make([]int64, width+1), system: newSystem(len(rows))}
	b := make([]Number, len(rows))
	m.makeRoom(rows, width)
	for i, row := range rows {
		r, scale := row.Cut(width, width+1), int64(1)
		for k := range len(r.keys) + min(len(r.keys), 1) {
			size := r.magnitude(k)
			if len(size) > 1 || uint64(size[0]) >= longestTerm {
				return nil
			}
			if scale = int64(size[0]); k < len(r.keys) {
				j := r.keys[k].index()
				m.columns[j] = append(m.columns[j], term{i, signed(scale, r.keys[k].isNegative())})
			}
		}
		m.rowScale, b[i] = append(m.rowScale, scale), row.At(width).Mul(Int(scale))
	}
	m.divideColumns()
	m.setRHS(NewRow(b), len(rows))
	m.loaded, m.places = slices.Repeat([]int{width}, len(rows)), slices.Repeat([]int{nowhere}, width+1)
	return m
}

func (m *Matrix) setRHS(b Row, height int) {
	m.rhs.reset(height)
	m.rhsScale.SetInt64(1)
	m.divisor[len(m.columns)] = 1
	for k, key := range b.keys {
		m.rhs.set(key.index(), b.kept(k))
	}
	if !b.IsZero() {
		m.rhsScale.Set(b.denominator(new(big.Int)))
	}
}

// load makes the system that of the given columns.
func (m *Matrix) load(columns []int) {
	for k, j := range columns {
		if old := m.loaded[k]; old != j {
			if m.places[old] == k {
				m.places[old] = nowhere
			}
			m.system.setColumn(k, m.columns[j])
			m.loaded[k], m.places[j] = j, k
		}
	}
}

// makeRoom gives each column its memory at once, since a dense problem has millions of terms.
func (m *Matrix) makeRoom(rows []Row, width int) {
	counts, total := make([]int, width+1), 0
	for _, r := range rows {
		for _, k := range r.keys {
			counts[k.index()]++
		}
		total += len(r.keys)
	}
	terms := make([]term, total)
	for j := range m.columns {
		m.columns[j], terms = terms[:0:counts[j]], terms[counts[j]:]
	}
}

func (m *Matrix) divideColumns() {
	m.undivided = slices.Clone(m.columns)
	for j, column := range m.columns {
		for k := 0; k < len(column) && m.divisor[j] != 1; k++ {
			m.divisor[j] = gcdOfInts(m.divisor[j], column[k].value)
		}
		if m.divisor[j] = max(m.divisor[j], 1); m.divisor[j] > 1 {
			m.columns[j] = slices.Clone(column)
			for k := range column {
				m.columns[j][k].value /= m.divisor[j]
			}
		}
	}
}

func signed(size int64, negative bool) int64 {
	if negative {
		return -size
	}
	return size
}

func gcdOfInts(a, b int64) int64 { return int64(gcdOfWords(uint(max(a, -a)), uint(max(b, -b)))) }

func remainder(x magnitude, d int64) int64 {
	var rest uint
	for _, word := range slices.Backward(x) {
		rest = bits.Rem(rest, uint(word), uint(d))
	}
	return int64(rest)
}
