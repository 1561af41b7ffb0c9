package euclid

import (
	"math"
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
	"ardoise/core/fibonacci"
)

var (
	withoutSigns = text.T{EN: "We take the absolute values.", FR: "On prend les valeurs absolues."}
	largerFirst  = text.T{EN: "We put the larger one first.", FR: "On met le plus grand en premier."}
	sizesAre     = text.T{EN: "The sizes are $#1$.", FR: "Les tailles sont $#1$."}
)

// shownOn runs the algorithm for a proof, and says on what. If ordered, the larger value goes first.
func shownOn(p *lesson.Problem, on *lesson.Instance, ordered bool) *chain.Chain {
	a, b := algebra.Abs(p.Value("a")), algebra.Abs(p.Value("b"))
	if algebra.IsNegative(p.Value("a")) || algebra.IsNegative(p.Value("b")) {
		on.Say(0, withoutSigns)
	}
	if ordered && size(p.Ring, a).Cmp(size(p.Ring, b)) < 0 {
		on.Say(0, largerFirst)
		a, b = b, a
	}
	c := chain.New(p.Ring, a, b)
	on.Math(0, `a = #1, \quad b = #2, \quad n = #3`, a, b, c.Divisions())
	return c
}

// size returns the absolute value, the degree or the norm.
func size(r lesson.Ring, x lesson.Value) *big.Int {
	switch {
	case r.Polynomial:
		return big.NewInt(int64(r.Size(x) - 1))
	case r.Gaussian:
		return chain.Norm(x)
	}
	return algebra.Abs(x).(*big.Int)
}

// onIntegers is [shownOn] for a theorem on a > b > 0. It returns nil if it declines.
func onIntegers(p *lesson.Problem, on *lesson.Instance) *chain.Chain {
	if on.Unless(p.Ring.IsZ(), lesson.NeedsIntegers) {
		return nil
	}
	a, b := p.Int("a"), p.Int("b")
	if on.Unless(a.Sign() != 0 && b.Sign() != 0 && a.CmpAbs(b) != 0, lesson.OutsideHypotheses) {
		return nil
	}
	return shownOn(p, on, true)
}

// joined returns item(first), …, item(last) with an operator between them. Of a long list it keeps the ends.
func joined(operator string, first, last int, item func(k int) any) *f.Node {
	const ends = 6
	var items []*f.Node
	for k := first; k <= last; k++ {
		if k == first+ends && last-k > ends {
			items, k = append(items, f.New("⋯")), last+1-ends
		}
		items = append(items, f.Of(item(k)))
	}
	return f.Join(operator, items...)
}

func exactly(r lesson.Ring, a, b lesson.Value) lesson.Value {
	q, _ := r.DivMod(a, b)
	return q
}

func showAlgorithm(p *lesson.Problem, on *lesson.Instance) {
	if on.Unless(!p.Ring.IsZero(p.Value("b")), lesson.OutsideHypotheses) {
		return
	}
	c := shownOn(p, on, false)
	n, r := c.Divisions(), c.Remainder
	on.Say(1, sizesAre, joined(">", 1, n, func(k int) any { return size(p.Ring, r(k)) }))
	on.Each(2, 1, n, func(k int) *f.Node { return f.New(`#4 = `+chain.Difference, r(k-1), chain.Q(c, k), r(k), r(k+1)) })
	on.Each(3, 0, n, func(j int) *f.Node {
		return f.New(`r_{#1} = #2 = #3 × #4`, n-j, r(n-j), exactly(p.Ring, r(n-j), r(n)), chain.R(c, n, f.Remainder))
	})
	on.Math(4, `r_{#1} = #2`, n, chain.R(c, n, f.Remainder))
}

func showGenerator(p *lesson.Problem, on *lesson.Instance) {
	if on.Unless(!p.Ring.IsZero(p.Value("b")), lesson.OutsideHypotheses) {
		return
	}
	c, r := shownOn(p, on, false), p.Ring
	n, d := c.Divisions(), c.Last()
	on.Math(0, `d = #1`, d)
	on.Each(1, 0, n, func(k int) *f.Node {
		return f.New(`#1 = #2 × #3 + #4 × #5`, c.Remainder(k), c.A, c.Row(k).X, c.B, c.Row(k).Y)
	})
	on.Math(2, `t × #1 = a × (#2 × t) + b × (#3 × t)`, d, c.Row(n).X, c.Row(n).Y)
	on.Math(3, `au + bv = #1 × (#2 × u + #3 × v)`, d, exactly(r, c.A, d), exactly(r, c.B, d))
	on.Math(4, `\gcd(a, b) = #1 = #2 × #3`, c.GCD(), c.Unit(), d)
}

func showLeastMultiple(p *lesson.Problem, on *lesson.Instance) {
	r, a, b := p.Ring, p.Value("a"), p.Value("b")
	if on.Unless(!r.IsZero(a) && !r.IsZero(b), lesson.OutsideHypotheses) {
		return
	}
	d, u, v := chain.New(r, a, b).Bezout()
	x, y := exactly(r, a, d), exactly(r, b, d)
	m := r.Mul(a, y)
	on.Math(0, `a = #1, \quad b = #2, \quad d = #3`, a, b, d)
	on.Math(0, `x = #1, \quad y = #2`, x, y)
	on.Math(1, `m = #1 = #2 × #3 = #4 × #5`, m, a, y, b, x)
	on.Math(2, chain.Combination+` = 1`, x, u, y, v)
	on.Math(3, `c = #1 × (#2 × t + #3 × s)`, m, u, v)
}

func showLame(p *lesson.Problem, on *lesson.Instance) {
	c := onIntegers(p, on)
	// Past this many divisions, a float64 no longer has the decimals of φⁿ.
	if c == nil || on.Unless(c.Divisions() <= 60, lesson.TooLargeToShow) {
		return
	}
	n, r := c.Divisions(), func(k int) *f.Node { return chain.R(c, k, f.Remainder) }
	fib := func(k int) *big.Int { return fibonacci.Matrix(k, nil).Value() }
	on.Math(1, `r_{#1} = #2 ≥ 1, \quad r_{#3} = #4 ≥ 2`, n, r(n), n-1, r(n-1))
	on.Each(2, 1, n, func(k int) *f.Node { return f.New(`#1 ≥ #2 + #3`, r(k-1), r(k), r(k+1)) })
	on.Each(3, 0, n, func(j int) *f.Node { return f.New(`r_{#1} = #2 ≥ #3 = F_{#4}`, n-j, r(n-j), fib(j+2), j+2) })
	on.Each(4, 0, n-1, func(j int) *f.Node {
		return f.New(`F_{#1} = #2 ≥ φ^{#3} ≈ #4`, j+2, fib(j+2), j, f.Decimal(math.Pow(math.Phi, float64(j)), 1))
	})
	mantissa := new(big.Float)
	exponent := new(big.Float).SetInt(c.B.(*big.Int)).MantExp(mantissa)
	lead, _ := mantissa.Float64()
	on.Math(5, `#1 ≤ \log #2 / \log φ + 1 ≈ #3`, n, c.B, f.Decimal((math.Log2(lead)+float64(exponent))/math.Log2(math.Phi)+1, 1))
	on.Math(6, `#1`, joined("→", 0, n, func(j int) any {
		if j == n {
			return f.New(`(1, 0)`)
		}
		return f.New(`(#1, #2)`, fib(n+2-j), fib(n+1-j))
	}))
}

func showBitCost(p *lesson.Problem, on *lesson.Instance) {
	c := onIntegers(p, on)
	if c == nil {
		return
	}
	n, length := c.Divisions(), p.Ring.Size
	product, lengths := p.Ring.One(), 0
	for k := 1; k <= n; k++ {
		product, lengths = p.Ring.Mul(product, c.Quotient(k)), lengths+length(c.Quotient(k))
	}
	on.Math(0, `\len a = #1, \quad \len b = #2`, length(c.A), length(c.B))
	on.Math(1, `#1 = #2 ≤ #3`, joined("×", 1, n, func(k int) any { return chain.Q(c, k) }), product, c.A)
	on.Math(2, `#1 = #2 ≤ #3 + #4`, joined("+", 1, n, func(k int) any { return length(c.Quotient(k)) }), lengths, length(c.A), n)
	on.Math(3, `#1 ≤ 2 × #2`, n, length(c.B))
	costs := joined("+", 1, n, func(k int) any { return f.New(`#1 × #2`, length(c.Remainder(k)), length(c.Quotient(k))) })
	on.Math(4, `#1 = #2 ≤ 3 × #3 × #4`, costs, int(c.Cost(n)), length(c.A), length(c.B))
}

func showPolynomialCost(p *lesson.Problem, on *lesson.Instance) {
	degree := func(x lesson.Value) int { return p.Ring.Size(x) - 1 }
	if on.Unless(p.Ring.Polynomial, lesson.NeedsPolynomials) || on.Unless(min(degree(p.Value("a")), degree(p.Value("b"))) >= 1, lesson.OutsideHypotheses) {
		return
	}
	c := shownOn(p, on, true)
	n, a, b := c.Divisions(), degree(c.A), degree(c.B)
	on.Math(1, `#1 ≤ #2 + 1`, n, b)
	on.Math(2, `#1 ≤ #2`, joined("+", 1, n, func(k int) any { return degree(c.Quotient(k)) }), a)
	on.Each(3, 1, n, func(k int) *f.Node {
		return f.New(`#1 ≤ (#2 + 1)(#3 + 1)`, c.Ops(k).Muls-c.Ops(k-1).Muls, degree(c.Quotient(k)), b)
	})
	on.Math(4, `#1 ≤ (2 × #2 + 1)(#3 + 1) = #4`, c.Ops(n).Muls, a, b, (2*a+1)*(b+1))
}

// positivePair returns |a| and |b|, for a theorem on positive integers, unless it declines.
func positivePair(p *lesson.Problem, on *lesson.Instance) (a, b *big.Int, ok bool) {
	if on.Unless(p.Ring.IsZ(), lesson.NeedsIntegers) || on.Unless(p.Int("a").Sign()*p.Int("b").Sign() != 0, lesson.OutsideHypotheses) {
		return nil, nil, false
	}
	if p.Int("a").Sign() < 0 || p.Int("b").Sign() < 0 {
		on.Say(0, withoutSigns)
	}
	return size(p.Ring, p.Int("a")), size(p.Ring, p.Int("b")), true
}

func showCentredCount(p *lesson.Problem, on *lesson.Instance) {
	a, b, ok := positivePair(p, on)
	if !ok {
		return
	}
	t := euclid.Centred(a, b, p.Ring.Meter())
	n := t.Divisions()
	on.Math(0, `a = #1, \quad b = #2, \quad n = #3`, a, b, n)
	on.Each(1, 1, n, func(k int) *f.Node { return f.New(`2 × |#1| ≤ |#2|`, t.Remainder(k+1), t.Remainder(k)) })
	on.Math(2, `2^{#1} ≤ #2`, n-1, b)
	on.Math(3, `#1 ≤ \len b = #2`, n, b.BitLen())
}

var afterTwos = text.T{
	EN: "Once the common power of $2$ is set aside, the method starts from $u = #1$ and $v = #2$.",
	FR: "Une fois la puissance de $2$ commune mise de côté, la méthode part de $u = #1$ et $v = #2$.",
}

func showBinaryCount(p *lesson.Problem, on *lesson.Instance) {
	a, b, ok := positivePair(p, on)
	if !ok {
		return
	}
	t := euclid.Binary(a, b, p.Ring.Meter())
	n, bits := t.Iterations(), func(k int) any { u, v := t.Pair(k); return u.BitLen() + v.BitLen() }
	u, v := t.Pair(0)
	last, _ := t.Pair(n)
	on.Say(0, afterTwos, u, v)
	on.Math(1, `#1`, joined("=", 0, n, func(k int) any { u, v := t.Pair(k); return f.New(`\gcd(#1, #2)`, u, v) }))
	on.Math(2, `#1`, joined(">", 0, n, bits))
	on.Math(3, `#1 ≤ #2, \quad \gcd(#3, #4) = #5`, n, bits(0), u, v, last)
}
