package formula

import (
	"math/big"

	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// Summand returns cXⁿ with the sign that joins it to a sum, for a polynomial that
// is set one term to a cell. The first term has no plus. [Typed] gives its value.
func Summand(c *big.Rat, n int, first bool) *Node {
	value := ring.Monomial(c, n)
	if first {
		return Of(value)
	}
	sign := op("+")
	if c.Sign() < 0 {
		sign = op("−")
	}
	return &Node{Kids: []*Node{{}, sign, Term(c, n)}, value: value}
}

// Rising returns p from its lowest degree up. One that is long enough to be shortened is written as usual.
func Rising(p ring.Poly) *Node {
	n, count := &Node{value: p}, 0
	for degree, c := range p {
		switch {
		case c.Sign() == 0:
			continue
		case count == Board(text.EN).Terms:
			return Of(p)
		case c.Sign() < 0:
			n.Kids = append(n.Kids, op("−"))
		case count > 0:
			n.Kids = append(n.Kids, op("+"))
		}
		n.Kids, count = append(n.Kids, Term(c, degree)), count+1
	}
	if count <= 1 {
		return Of(p)
	}
	return n
}
