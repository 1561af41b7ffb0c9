// Package chain is what the lessons built on Euclid's divisions share: the chain
// rᵢ₋₁ = qᵢrᵢ + rᵢ₊₁ as formulas, its opening, its counts and its presets.
package chain

import (
	"math/big"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
	"ardoise/core/ring"
)

// A Chain is a run of Euclid's algorithm on A and B.
type Chain struct {
	*euclid.Trace[lesson.Value]
	Ring lesson.Ring
	A, B lesson.Value
	// lame is Lamé's bound on the number of divisions of integers.
	lame int
}

// Over Q, coefficients grow so fast that a higher degree is seldom within reach.
const highestDegreeOverQ = 40

var degreeTooHigh = text.T{
	EN: "Over $ℚ$, Euclid's algorithm is limited to degree #1, because its coefficients explode. Lower the degree, or work over $𝔽_p$.",
	FR: "Sur $ℚ$, l'algorithme d'Euclide est limité au degré #1, car ses coefficients explosent. Baissez le degré, ou calculez sur $𝔽_p$.",
}

// CheckDegree refuses the first of these fields that holds a polynomial too large for Euclid's algorithm.
func CheckDegree(p *lesson.Problem, keys ...string) error {
	for _, key := range keys {
		for _, value := range p.List(key) {
			if poly, ok := value.(ring.Poly); ok && p.Ring.P == nil && poly.Degree() > highestDegreeOverQ {
				return lesson.Refuse(key, degreeTooHigh, highestDegreeOverQ)
			}
		}
	}
	return nil
}

// Solve runs the classic algorithm on a problem's a and b, and then calls more, for what else is costly.
// If the lesson takes the [HighestDegree], all this is on the budget of [Afford].
func Solve(p *lesson.Problem, more ...func(c *Chain)) (c *Chain, err error) {
	if p.Lesson.Degree == 0 {
		err = CheckDegree(p, "a", "b")
	}
	if err != nil {
		return nil, err
	}
	err = Afford(p, UsualDegreeForEuclid(p.Ring), func() {
		c = New(p.Ring, p.Value("a"), p.Value("b"))
		for _, compute := range more {
			compute(c)
		}
	})
	return c, err
}

// New runs the classic algorithm on a and b, whatever their size.
func New(r lesson.Ring, a, b lesson.Value) *Chain {
	c := &Chain{Trace: euclid.Classic(r.Euclidean, a, b), Ring: r, A: a, B: b}
	if r.IsZ() {
		c.lame = LameBound(a.(*big.Int), b.(*big.Int), r.Meter())
	}
	return c
}

// LameBound returns the most divisions that a and b can need, given only the smaller of them.
func LameBound(a, b *big.Int, meter *ring.Meter) int {
	if a.CmpAbs(b) < 0 {
		return euclid.Lame(a, meter) + 1
	}
	return euclid.Lame(b, meter)
}

// Divisions is what a table of divisions needs of a trace, in any ring.
type Divisions[E any] interface {
	Divisions() int
	Quotient(i int) E
	Remainder(i int) E
}

// Q returns qᵢ, with its key and role.
func Q[E any](t Divisions[E], i int) *f.Node {
	return f.Of(t.Quotient(i)).Key("q", i).As(f.Quotient)
}

// R returns rᵢ, with its key, in the role that it has where it stands.
func R[E any](t Divisions[E], i int, role f.Role) *f.Node {
	return f.Of(t.Remainder(i)).Key("r", i).As(role)
}

// Terms returns the dividend, quotient, divisor and remainder of division i.
func Terms[E any](t Divisions[E], i int) (dividend, quotient, divisor, remainder *f.Node) {
	return R(t, i-1, f.Dividend), Q(t, i), R(t, i, f.Divisor), R(t, i+1, f.Remainder)
}

// Equation returns division i on one line.
func Equation[E any](t Divisions[E], i int) *f.Node {
	a, q, b, r := Terms(t, i)
	return f.New(`#1 = #2 × #3 + #4`, a, q, b, r)
}
