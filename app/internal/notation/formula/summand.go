package formula

import (
	"math/big"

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
