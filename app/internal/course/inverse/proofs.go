package inverse

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"

	f "ardoise/app/internal/notation/formula"
	"ardoise/core/euclid"
)

// tableOf returns a problem's table, and says what its letters are.
func tableOf(p *lesson.Problem, on *lesson.Instance) euclid.InverseTable {
	t := euclid.Invert(p.Int("a"), p.Int("m"), p.Ring.Meter())
	on.Math(0, `a = #1, \quad m = #2, \quad n = #3, \quad r_n = #4`, p.Int("a"), p.Int("m"), t.Divisions(), t.Last())
	return t
}

func showInverse(p *lesson.Problem, on *lesson.Instance) {
	t := tableOf(p, on)
	a, m, n := p.Int("a"), p.Int("m"), t.Divisions()
	if on.Unless(n > 0, lesson.OutsideHypotheses) {
		return
	}
	S := func(i int) *f.Node { return f.Of(t.S(i)).As(f.Coefficient) }
	r := func(i int) *f.Node { return f.Of(t.Remainder(i)).As(f.Remainder) }
	congruence := func(i int) *f.Node {
		if i%2 == 1 && i < n {
			return f.New(`#1 × #2 ≡ -#3 \pmod{#4}`, S(i), a, r(i+1), m)
		}
		return f.New(`#1 × #2 ≡ #3 \pmod{#4}`, S(i), a, r(i+1), m)
	}
	on.Each(1, 0, n, congruence)
	on.Each(2, 1, n, func(i int) *f.Node { return f.New(chain.Combination+` = #5`, S(i), r(i), S(i-1), r(i+1), m) })

	// Steps 3, 4 and 5 are the three cases.
	switch x, invertible := t.Inverse(); {
	case !invertible:
		on.Math(5, `#1, \quad 0 < #2 < #3`, congruence(n), S(n), m)
	case n%2 == 1:
		on.Math(3, `#1`, congruence(n-1))
	default:
		on.Math(4, `#1 - #2 = (#3 - 1) × #2 + #4 = #5`, m, S(n-1), t.Quotient(n), S(n-2), x)
		on.Math(4, `#1 × #2 ≡ 1 \pmod{#3}`, x, a, m)
	}
	for step := 3; step <= 5; step++ {
		if len(on.Lines[step]) == 0 {
			on.Say(step, otherCase, t.Last(), n)
		}
	}
}

func showSymmetry(p *lesson.Problem, on *lesson.Instance) {
	t := tableOf(p, on)
	n := t.Divisions()
	if _, invertible := t.Inverse(); on.Unless(invertible && n > 0, lesson.OutsideHypotheses) {
		return
	}
	// sends writes Qᵢ (x, y) = (z, x).
	sends := func(i int, x, y, z any) *f.Node {
		return f.New(`#1 #2 = #3`, f.Matrix(2, f.Of(t.Quotient(i)).As(f.Quotient), 1, 1, 0), f.Matrix(1, x, y), f.Matrix(1, z, x))
	}
	on.Each(1, 0, n-1, func(back int) *f.Node {
		i := n - back
		return sends(i, t.Remainder(i), t.Remainder(i+1), t.Remainder(i-1))
	})
	on.Each(2, 1, n, func(i int) *f.Node {
		if i == 1 {
			return sends(1, 1, 0, t.S(1))
		}
		return sends(i, t.S(i-1), t.S(i-2), t.S(i))
	})
	q := t.Product(n)
	on.Math(3, `Q_1 ⋯ Q_n = #1, \quad Q_n ⋯ Q_1 = #2`, f.Matrix(2, q[0][0], q[0][1], q[1][0], q[1][1]), f.Matrix(2, q[0][0], q[1][0], q[0][1], q[1][1]))
}
