package engine

import (
	"cmp"

	"pivotlab/rational"
)

// A Cost is an entry of the cost row: Real + M times the symbol M, which is
// larger than any number. Only the Big-M method has an M part.
type Cost struct {
	Real, M rational.Number
}

// Sign returns −1, 0 or +1, going by the M part first.
func (c Cost) Sign() int { return cmp.Or(c.M.Sign(), c.Real.Sign()) }

// Cmp compares c with d, by the M parts first.
func (c Cost) Cmp(d Cost) int { return cmp.Or(c.M.Cmp(d.M), c.Real.Cmp(d.Real)) }

// Add returns c + d.
func (c Cost) Add(d Cost) Cost { return Cost{c.Real.Add(d.Real), c.M.Add(d.M)} }

// Neg returns −c.
func (c Cost) Neg() Cost { return Cost{c.Real.Neg(), c.M.Neg()} }

// Mul returns c·x.
func (c Cost) Mul(x rational.Number) Cost { return Cost{c.Real.Mul(x), c.M.Mul(x)} }

// A costRow is a row of costs, with the corner after the last column.
type costRow struct {
	real, m rational.Row
}

func (r costRow) at(j int) Cost { return Cost{r.real.At(j), r.m.At(j)} }

func (r costRow) inLowestTerms() costRow { return costRow{r.real.Cut(0, 0), r.m.Cut(0, 0)} }

func (r costRow) sign(j int) int { return cmp.Or(r.m.Sign(j), r.real.Sign(j)) }

func (r costRow) cmp(i, j int) int { return cmp.Or(r.m.Cmp(i, j), r.real.Cmp(i, j)) }

func (r costRow) eliminate(p rational.Row, j int) costRow {
	return costRow{r.real.Eliminate(p, j), r.m.Eliminate(p, j)}
}
