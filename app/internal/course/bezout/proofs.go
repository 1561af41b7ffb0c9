package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"

	f "ardoise/app/internal/notation/formula"
)

// shown returns a theorem's Show. It gives show the run on the problem's a and b, unless both are zero.
func shown(show func(r *run, on *lesson.Instance)) func(*lesson.Problem, *lesson.Instance) {
	return func(p *lesson.Problem, on *lesson.Instance) {
		r := &run{Chain: chain.New(p.Ring, p.Value("a"), p.Value("b"))}
		if r.d, r.u, r.v = r.Bezout(); !on.Unless(!r.bothZero(), lesson.OutsideHypotheses) {
			r.findSolution(p.Value("c"))
			show(r, on)
		}
	}
}

func (r *run) introduce(on *lesson.Instance) {
	on.Math(0, `a = #1, \quad b = #2, \quad d = #3, \quad n = #4`, f.Of(r.A).As(f.Dividend), f.Of(r.B).As(f.Divisor), f.Of(r.d).As(f.Remainder), r.Divisions())
}

// combination returns z = x × a + y × b.
func combination(z, x, a, y, b any) *f.Node {
	return f.New(`#5 = `+chain.Combination, coefficient(x), f.Of(a).As(f.Dividend), coefficient(y), f.Of(b).As(f.Divisor), f.Of(z).As(f.Remainder))
}

func showIdentity(r *run, on *lesson.Instance) {
	n := r.Divisions()
	row := func(k int) *f.Node {
		return combination(r.Remainder(k), r.Row(k).X, r.Remainder(0), r.Row(k).Y, r.Remainder(1))
	}
	r.introduce(on)
	on.Each(1, 0, 1, row)
	on.Each(2, min(2, n), n, row)
	on.Each(3, 0, n, func(k int) *f.Node {
		return f.New(`(r_{#1}, r_{#2}) = (#3, #4)`, k, k+1, r.Remainder(k), r.Remainder(k+1))
	})
	on.Math(4, `#1`, combination(r.d, r.u, r.A, r.v, r.B))
}

func showCoprimality(r *run, on *lesson.Instance) {
	r.introduce(on)
	on.Math(2, `au + bv = #1 × (#2 × u + #3 × v)`, r.d, r.aOverD, r.bOverD)
	if r.Ring.IsOne(r.d) {
		on.Math(1, `#1`, combination(r.d, r.u, r.A, r.v, r.B))
		on.Math(3, `d = #1`, r.d)
	} else {
		on.Say(1, notCoprime, r.d)
		on.Say(3, neverOne, r.d)
	}
}

func showWorkingBack(r *run, on *lesson.Instance) {
	n := r.Divisions()
	line := func(back int) *f.Node {
		u, v := r.Back(n - back)
		return combination(r.Last(), u, r.Remainder(n-back), v, r.Remainder(n-back+1))
	}
	r.introduce(on)
	on.Each(1, 0, n, line)
	on.Math(2, `#1`, line(n))
	on.Math(3, `x_n = #1, \quad y_n = #2`, coefficient(r.Row(n).X), coefficient(r.Row(n).Y))
}

func showEquation(r *run, on *lesson.Instance) {
	on.Math(0, `a = #1, \quad b = #2, \quad d = #3, \quad a' = #4, \quad b' = #5`, r.A, r.B, r.d, r.aOverD, r.bOverD)
	switch {
	case r.c == nil:
		on.Say(0, takeD)
		r.findSolution(r.d)
	case !r.solvable():
		on.Say(1, notAMultiple, r.d, r.c)
		r.findSolution(r.d)
	}
	on.Math(1, `c = #1 = #2 × #3`, r.c, r.factor, r.d)
	on.Math(2, `#1`, combination(r.c, r.x, r.A, r.y, r.B))
	on.Math(3, `#1 × s + #2 × t = 0`, r.aOverD, r.bOverD)
	on.Math(4, `k = 1, \quad #1`, combination(r.c, r.Ring.Add(r.x, r.bOverD), r.A, r.Ring.Sub(r.y, r.aOverD), r.B))
}

func showMinimalPair(r *run, on *lesson.Instance) {
	if on.Unless(r.Ring.IsZ(), lesson.NeedsIntegers) || on.Unless(r.hasMinimalPair(), lesson.OutsideHypotheses) {
		return
	}
	n, z, rest := r.Divisions(), r.Ring, r.Remainder
	x := func(k int) *f.Node { return coefficient(r.Row(k).X) }
	if r.SignsDropped() {
		on.Say(0, withoutSigns)
	}
	on.Math(0, `a = #1, \quad b = #2, \quad d = #3, \quad n = #4`, rest(0), rest(1), r.d, n)
	on.Each(1, 0, n, func(k int) *f.Node {
		return f.New(`|#1 × #2 - #3 × #4| = #5`, rest(k), x(k+1), rest(k+1), x(k), rest(1))
	})
	on.Math(2, `|#1| = #2 / #3`, x(n+1), rest(1), r.d)
	on.Math(3, `|#1| = |#2| + #3 × |#4|`, x(n+1), x(n-1), r.Quotient(n), x(n))
	u, v, s, t := r.Row(n).X, r.Row(n).Y, algebra.Abs(r.bOverD), algebra.Abs(r.aOverD)
	on.Math(4, `|#1| ≤ \frac{#2}{2}, \quad |#3| ≤ \frac{#4}{2}`, coefficient(u), s, coefficient(v), t)
	on.Say(5, nearestPairs, z.Add(u, s), z.Sub(v, t), z.Sub(u, s), z.Add(v, t))
}

// degree returns that of a polynomial that is not zero.
func (r *run) degree(x lesson.Value) int { return r.Ring.Size(x) - 1 }

func showLowestPair(r *run, on *lesson.Instance) {
	if on.Unless(r.Ring.Polynomial, lesson.NeedsPolynomials) || on.Unless(r.hasMinimalPair(), lesson.OutsideHypotheses) {
		return
	}
	deg := r.degree
	r.introduce(on)
	on.Each(1, 1, r.Divisions(), func(k int) *f.Node {
		return f.New(`\deg x_{#1} = #2 = #3 - #4`, k+1, deg(r.Row(k+1).X), deg(r.B), deg(r.Remainder(k)))
	})
	on.Math(2, `u = #1, \quad #2 < #3 - #4`, coefficient(r.u), deg(r.u), deg(r.B), deg(r.d))
	on.Math(3, `v = #1, \quad #2 < #3 - #4`, coefficient(r.v), deg(r.v), deg(r.A), deg(r.d))
	on.Math(4, `u + b/d = #1`, r.Ring.Add(r.u, r.bOverD))
}

func showCost(r *run, on *lesson.Instance) {
	deg, n := r.degree, r.Divisions()
	if on.Unless(r.Ring.Polynomial, lesson.NeedsPolynomials) || on.Unless(deg(r.A) >= deg(r.B) && deg(r.B) >= 1, lesson.OutsideHypotheses) {
		return
	}
	// made returns the number of multiplications of the first k divisions and their rows.
	made := func(k int) int { return r.Ops(k).Plus(r.RowOps(k)).Muls }
	product := func(letter *f.Node, i, j int) *f.Node { return f.New(`\deg a × \deg #1 = #2 × #3`, letter, i, j) }
	on.Math(0, `\deg a = #1, \quad \deg b = #2, \quad n = #3`, deg(r.A), deg(r.B), n)
	on.Say(1, multiplications, made(1), product(f.New(`b`), deg(r.A), deg(r.B)))
	sum := 0
	for k := 2; k <= n; k++ {
		on.Say(2, multiplications, made(k)-made(k-1), product(f.New(`q_{#1}`, k), deg(r.A), deg(r.Quotient(k))))
		sum += deg(r.Quotient(k))
	}
	if n == 1 {
		on.Math(2, `n = 1`)
	}
	on.Math(3, `#1 = #2 - #3 ≤ #2`, sum, deg(r.B), deg(r.d))
	on.Say(4, multiplications, made(n), product(f.New(`b`), deg(r.A), deg(r.B)))
}
