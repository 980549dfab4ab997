package rational

import (
	"cmp"
	"math/big"
)

// A Column is B⁻¹ times a column of a Matrix. It keeps the matrix's scales, which change no
// sign and not the order of the ratios of two columns.
type Column struct {
	index int
	vector
	den magnitude
}

// Sign returns the sign of entry i.
func (c *Column) Sign(i int) int { return c.whole(i).sign() }

// AppendRows appends the rows below the given height in which c has the sign −1 or +1.
func (c *Column) AppendRows(rows []int, height, sign int) []int {
	for i, e := range c.entries[:height] {
		if e.size() > 0 && e.isNegative == (sign < 0) {
			rows = append(rows, i)
		}
	}
	return rows
}

// CmpRatio compares c[a]/d[a] with c[b]/d[b], for a d that is not 0 at either.
func (c *Column) CmpRatio(d *Column, a, b int) int {
	return cmpQuotients(c.whole(a), d.whole(a), c.whole(b), d.whole(b))
}

// CmpQuotients compares top[a]/bottom[a] with top[b]/bottom[b], for a bottom that is not 0 at either.
func CmpQuotients(top, bottom Row, a, b int) int {
	return cmpQuotients(top.whole(a), bottom.whole(a), top.whole(b), bottom.whole(b))
}

// cmpQuotients compares x/u with y/v.
func cmpQuotients(x, u, y, v whole) int {
	first, second := x.sign()*u.sign(), y.sign()*v.sign()
	if first != second || first == 0 {
		return cmp.Compare(first, second)
	}
	// A product has the bits of its factors, or one fewer.
	if lead := x.bitLen() + v.bitLen() - y.bitLen() - u.bitLen(); lead > 1 || lead < -1 {
		return first * cmp.Compare(lead, 0)
	}
	var room [48]big.Word
	difference := zeroed(room[:], len(x.abs)+len(v.abs)+2)
	addProduct(difference, x.abs, v.abs)
	switch {
	case subProduct(difference, y.abs, u.abs):
		return -first
	case len(trim(difference)) == 0:
		return 0
	}
	return first
}
