package modular

import (
	"math/big"
	"slices"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/ring"
)

// mostClasses is the largest ring whose table can be read.
const mostClasses = 16

// products is the multiplication table of a small ring. Classes are numbered: an
// integer by itself, a polynomial by its coefficients, as digits in base p.
type products struct {
	classes []lesson.Value
	of      [][]int
	// base and digits spell a class's number.
	base, digits int
}

// tabulate returns the table of the ring modulo m, or nil if it is too large or has only one class.
func tabulate(r lesson.Ring, m lesson.Value) *products {
	t, size := &products{base: 10}, m
	if r.Polynomial {
		if t.digits = r.Size(m) - 1; r.P == nil || r.P.BitLen() > 4 || t.digits > 3 {
			return nil
		}
		t.base, size = int(r.P.Int64()), new(big.Int).Exp(r.P, big.NewInt(int64(t.digits)), nil)
	}
	if integer(size).Cmp(big.NewInt(mostClasses)) > 0 || integer(size).BitLen() == 1 {
		return nil
	}
	for k := range integer(size).Int64() {
		t.classes = append(t.classes, t.class(k))
	}
	residues := ring.Modulo(r.Euclidean, m)
	for _, x := range t.classes {
		var row []int
		for _, y := range t.classes {
			row = append(row, t.number(r, residues.Mul(x, y)))
		}
		t.of = append(t.of, row)
	}
	return t
}

func (t *products) class(k int64) lesson.Value {
	if t.digits == 0 {
		return big.NewInt(k)
	}
	var coefficients []*big.Rat
	for ; k > 0; k /= int64(t.base) {
		coefficients = append(coefficients, big.NewRat(k%int64(t.base), 1))
	}
	return ring.NewPoly(coefficients...)
}

func (t *products) number(r lesson.Ring, x lesson.Value) int {
	return slices.IndexFunc(t.classes, func(class lesson.Value) bool { return r.Equal(class, x) })
}

func (t *products) name(k int) *f.Node {
	if t.digits <= 1 {
		return f.Of(k)
	}
	return f.Digits(big.NewInt(int64(k)), t.base, t.digits)
}

func (t *products) isUnit(k int) bool { return slices.Contains(t.of[k], 1) }
