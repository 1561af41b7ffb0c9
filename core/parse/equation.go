package parse

import (
	"cmp"
	"slices"

	"ardoise/core/ring"
)

// Sides reads an equation in one unknown, such as 8x + 1 = 5 or y² ≡ 4. It returns its two
// sides, which have integer coefficients and at most the given degree, and the letter of the
// unknown, which is x if there is none. A text with no = or ≡ has 0 on its right.
func Sides(text string, degree int, meter *ring.Meter) (left, right ring.Poly, unknown rune, err error) {
	defer catch(&err)
	checkLength(text)
	g := spell(text).dropEcho().trim()
	if len(g) == 0 {
		span{}.refuse(Empty)
	}
	p := parser{alphabet: oneUnknown}
	side := func(part glyphs, sign span) ring.Poly {
		if part = part.trim(); len(part) == 0 {
			sign.refuse(MissingOperand)
		}
		n := p.whole(part)
		f, _ := polynomial(n, ring.Q(meter), degree)
		for _, c := range f {
			if !c.IsInt() {
				n.refuse(FractionalCoefficient)
			}
		}
		return f
	}
	if i := slices.IndexFunc(g, isEquals); i >= 0 {
		left, right = side(g[:i], g[i].span), side(g[i+1:], g[i].span)
	} else {
		left = side(g, span{})
	}
	return left, right, cmp.Or(p.letter, 'x'), nil
}
