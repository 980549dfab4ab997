package rational

import (
	"math/big"
	"math/bits"
	"slices"
)

// A lifter solves Cx = b in whole numbers, one digit of x at a time (Dixon, "Exact solution of
// linear equations using p-adic expansions", 1982).
//
// Modulo a prime p the system has one solution d, found from an LU factorization in single
// words. That is the lowest digit of x in base p. Then b − Cd is a multiple of p, and
// (b − Cd)/p is the right-hand side for the rest of x. Digits are taken between −p/2 and p/2,
// so that a negative x ends too. It stops when the right-hand side is exactly 0, which is
// the proof that x is right: nothing is left to chance.
type lifter struct {
	steps      []elimination
	isSingular bool // modulo the prime

	terms        []term
	cells        []int64
	filled       [2][][]int32 // where each line of cells has had an entry
	count        [2][]int
	vector       []int64
	rest, digits []int64
	words        magnitude
	reciprocals  [251][2]int64 // one basis has most of the pivots of the last
}

// An elimination is one step of the factorization: its pivot, and the rest of its row and column.
type elimination struct {
	at      [2]int
	inverse int64
	lines   [2][]term
}

// The prime is Mersenne's 2⁶¹ − 1, so that 2⁶¹ is 1 and reducing takes only a shift and a sum.
const (
	prime int64 = 1<<61 - 1
	// overPrime·prime = −(2¹²² − 1), which is 1 modulo 2⁶⁴: multiplying by it divides exactly.
	overPrime int64 = -(1<<61 + 1)
)

// lifted adds the prime to a negative x.
func lifted(x int64) int64 { return x + x>>63&prime }

// residue returns x modulo the prime. Its high bits count as 1 each, and lie from −4 to 3.
func residue(x int64) int64 { return lifted(lifted(x&prime + x>>61 - prime)) }

// productOf multiplies residues. With y shifted by 3, the high word holds the bits from 61 up.
func productOf(x, y int64) int64 {
	high, low := bits.Mul64(uint64(x), uint64(y)<<3)
	return lifted(int64(high+low>>3) - prime)
}

// reciprocalOf is Euclid's algorithm, which keeps b = v·x modulo the prime until b is 1.
func reciprocalOf(x int64) int64 {
	a, b, u, v := uint64(prime), uint64(x), int64(0), int64(1)
	for b > 1 {
		q := a / b
		a, b, u, v = b, a-q*b, v, u-int64(q)*v
	}
	return residue(v)
}

func (l *lifter) reciprocalOf(x int64) int64 {
	known := &l.reciprocals[x%int64(len(l.reciprocals))]
	if known[0] != x {
		*known = [2]int64{x, reciprocalOf(x)}
	}
	return known[1]
}

const (
	isFilled = 1 << 62 // marks a cell that is listed in filled, even if it has come to 0
	isGone   = 1 << 30 // is added to the count of a line that has had its pivot
)

// factor takes at each step the column with the fewest entries, and in it the shortest row.
func (l *lifter) factor(rows [][]term) {
	n := len(rows)
	l.load(rows)
	inRow, inColumn := l.count[byRows][:n], l.count[byColumns][:n]
	for range n {
		r, c := -1, 0
		for j, fewest := 0, isGone; j < n && fewest > 1; j++ {
			if inColumn[j] < fewest {
				c, fewest = j, inColumn[j]
			}
		}
		for _, i := range l.filled[byColumns][c] {
			if inRow[i] < isGone/2 && l.cells[int(i)*n+c] != isFilled && (r < 0 || inRow[i] < inRow[r]) {
				r = int(i)
			}
		}
		if l.isSingular = r < 0; l.isSingular {
			return
		}
		inRow[r], inColumn[c] = isGone, isGone
		l.steps = append(l.steps, l.eliminate(n, r, c))
	}
}

func (l *lifter) load(rows [][]term) {
	n := len(rows)
	if cap(l.cells) < n*n { // a core grows a line at a time
		l.cells = make([]int64, 2*n*n)
	}
	l.cells, l.vector = l.cells[:n*n], slices.Grow(l.vector[:0], n)[:n]
	l.steps, l.terms = l.steps[:0], l.terms[:0]
	clear(l.cells)
	for side := range l.filled {
		for len(l.filled[side]) < n {
			l.filled[side], l.count[side] = append(l.filled[side], nil), append(l.count[side], 0)
		}
		for i := range n {
			l.filled[side][i], l.count[side][i] = l.filled[side][i][:0], 0
		}
	}
	for i, row := range rows {
		for _, t := range row {
			l.fill(i, t.at)
			l.cells[i*n+t.at] = residue(t.value) | isFilled
		}
	}
}

func (l *lifter) fill(i, j int) {
	l.filled[byRows][i] = append(l.filled[byRows][i], int32(j))
	l.filled[byColumns][j] = append(l.filled[byColumns][j], int32(i))
	l.count[byRows][i]++
	l.count[byColumns][j]++
}

// eliminate clears column c from the rows that are left, by row r.
func (l *lifter) eliminate(n, r, c int) elimination {
	inRow, inColumn := l.count[byRows], l.count[byColumns]
	e, from := elimination{at: [2]int{r, c}, inverse: l.reciprocalOf(l.cells[r*n+c] &^ isFilled)}, len(l.terms)
	for _, j := range l.filled[byRows][r] {
		if inColumn[j]--; inColumn[j] < isGone/2 && l.cells[r*n+int(j)] != isFilled {
			l.terms = append(l.terms, term{int(j), l.cells[r*n+int(j)] &^ isFilled})
		}
	}
	e.lines[byRows], from = l.terms[from:], len(l.terms)
	for _, i := range l.filled[byColumns][c] {
		row := l.cells[int(i)*n:][:n]
		if inRow[i]--; inRow[i] > isGone/2 || row[c] == isFilled {
			continue
		}
		l.terms = append(l.terms, term{int(i), row[c] &^ isFilled})
		multiple := productOf(row[c]&^isFilled, e.inverse)
		for _, t := range e.lines[byRows] {
			if row[t.at] == 0 {
				l.fill(int(i), t.at)
			}
			row[t.at] = lifted(row[t.at]&^isFilled-productOf(multiple, t.value)) | isFilled
		}
	}
	e.lines[byColumns] = l.terms[from:]
	return e
}

// digit solves modulo the prime, forwards and then backwards, and gives the residues nearest to 0.
func (l *lifter) digit(side side, d, b []int64) {
	v := l.vector
	for i := range v {
		v[i] = residue(b[i])
	}
	for k := range l.steps {
		if e := &l.steps[k]; v[e.at[side]] != 0 {
			multiple := productOf(v[e.at[side]], e.inverse)
			for _, t := range e.lines[side.other()] {
				v[t.at] = lifted(v[t.at] - productOf(multiple, t.value))
			}
		}
	}
	for k := len(l.steps) - 1; k >= 0; k-- {
		e := &l.steps[k]
		rest := v[e.at[side]]
		for _, t := range e.lines[side] {
			rest = lifted(rest - productOf(d[t.at], t.value))
		}
		d[e.at[side.other()]] = productOf(rest, e.inverse)
	}
	for k, x := range d {
		d[k] = x - (prime/2-x)>>63&prime
	}
}

// lift feeds in what is given a digit at a time too, so that all the work is in single words.
// The sum b − Cd may wrap, but its quotient by the prime fits a word, and so comes out right.
func (l *lifter) lift(side side, lines [][]term, given *vector, x *solution, unknowns []int) {
	n := len(lines)
	l.rest, l.digits = slices.Grow(l.rest[:0], n)[:n], l.digits[:0]
	rest := l.rest
	clear(rest)
	for {
		isDone := true
		for k := range rest {
			if given.entries[k].size() > 0 {
				rest[k] += given.takeDigit(k)
			}
			isDone = isDone && rest[k] == 0 && given.entries[k].size() == 0
		}
		if isDone {
			break
		}
		l.digits = slices.Grow(l.digits, n)[:len(l.digits)+n]
		d := l.digits[len(l.digits)-n:]
		l.digit(side, d, rest)
		for k, line := range lines {
			sum := rest[k]
			for _, t := range line {
				sum -= t.value * d[t.at]
			}
			rest[k] = sum * overPrime
		}
	}
	for k, j := range unknowns {
		x.set(j, wholeOf(l.join(k, n)))
	}
}

// takeDigit divides entry i by the prime, and returns the remainder, which has the entry's sign.
func (v *vector) takeDigit(i int) int64 {
	e, words, rest := &v.entries[i], v.whole(i).abs, uint64(0)
	for k := len(words) - 1; k >= 0; k-- {
		// rest·2⁶⁴ + word = high·2⁶¹ + low = high·prime + high + low, and once more for that sum.
		high, low := rest<<3|uint64(words[k])>>61, uint64(words[k])&uint64(prime)
		sum := high&uint64(prime) + high>>61 + low
		over := (sum + 1 + (sum+1)>>61) >> 61 // how many primes it holds: 0, 1 or 2
		words[k], rest = big.Word(high+high>>61+over), sum-over*uint64(prime)
	}
	e.to = e.from + int32(len(trim(words)))
	return signed(int64(rest), e.isNegative)
}

// join returns the number whose digits are every n-th from the k-th.
// This is Horner's rule in two's complement.
func (l *lifter) join(k, n int) magnitude {
	top := len(l.digits) - n + k
	for top >= 0 && l.digits[top] == 0 {
		top -= n
	}
	if top < 0 {
		return nil
	}
	l.words = append(slices.Grow(l.words[:0], len(l.digits)/n), big.Word(l.digits[top]))
	sum := l.words
	for at := top - n; at >= 0; at -= n {
		sum = append(sum, signOf(sum))
		// Times the prime is a shift by 61, less the number itself. The digit is less than 2⁶⁰
		// either way, so it joins the lowest word as a carry, which has a sign of its own.
		below, carry := uint64(0), l.digits[at]
		for w, word := range sum {
			low, borrow := bits.Sub64(uint64(word)<<61|below>>3, uint64(word), 0)
			low, over := bits.Add64(low, uint64(carry), 0)
			sum[w], below, carry = big.Word(low), uint64(word), int64(over)-int64(borrow)+carry>>63
		}
	}
	return sum
}
