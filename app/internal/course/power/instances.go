package power

import (
	"math/big"

	"ardoise/app/internal/course/shared/exponent"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/power"
)

// This file shows the proofs on the numbers of a problem.

// raiseFor runs a method for a proof, and says what a and n are. It returns nil if it declines.
func raiseFor(p *lesson.Problem, on *lesson.Instance, method power.Method) *run {
	const longest = 2000 // bits, or coefficients
	r := newRun(p, method)
	if on.Unless(r.Trace != nil && r.n.Sign() > 0, lesson.OutsideHypotheses) || on.Unless(p.Ring.Size(r.Power()) <= longest, lesson.TooLargeToShow) {
		return nil
	}
	if on.Math(0, `a = #1, \quad n = #2`, r.Base(), r.n); r.m != nil {
		on.Math(0, `m = #1`, r.m)
	}
	return r
}

// holding joins the members of an equality, which is a congruence if there is a modulus.
func (r *run) holding(members ...*f.Node) *f.Node {
	if r.m == nil {
		return f.Join("=", members...)
	}
	return f.New(`#1 \pmod{#2}`, f.Join("≡", members...), r.m)
}

func showRecursive(p *lesson.Problem, on *lesson.Instance) {
	r := raiseFor(p, on, power.Recursive)
	if r == nil {
		return
	}
	last, template := r.Steps(), `#1^2`
	if r.n.Bit(0) == 1 {
		template = `#1^2 × #2`
	}
	y := r.Row(last - 1)
	on.Math(1, `#1`, r.holding(f.New(`y`), f.New(`a^{#1}`, y.Exponent), f.Of(y.Value)))
	on.Math(1, `#1`, r.holding(f.New(`a^{#1}`, r.n), f.New(template, y.Value, r.Base()), f.Of(r.Power())))
	on.Each(2, 1, last, func(call int) *f.Node {
		n := r.Row(last + 1 - call).Exponent
		return f.New(`#1 \quad \muted{(#2)}`, n, f.Digits(n, 2, 0))
	})
	on.Math(3, `#1 ≤ 2 × (#2 - 1)`, r.Multiplications(), last)
}

func showIterative(p *lesson.Problem, on *lesson.Instance) {
	r := raiseFor(p, on, power.Iterative)
	if r == nil {
		return
	}
	on.Each(1, 1, r.Steps(), func(row int) *f.Node {
		return r.holding(f.New(`s`), f.New(`a^{#1}`, exponent.Weight(row-1, row <= 10)), f.Of(r.Row(row).Square))
	})
	on.Each(2, 1, r.Steps(), func(row int) *f.Node {
		return r.holding(f.New(`r`), f.New(`a^{#1}`, r.Row(row).Exponent), f.Of(r.Row(row).Value))
	})
	on.Math(3, `#1 ≤ 2 × (#2 - 1)`, r.Multiplications(), r.Steps())
}

func showBitCost(p *lesson.Problem, on *lesson.Instance) {
	if on.Unless(!p.Ring.Polynomial, lesson.NeedsIntegers) || on.Unless(p.Value("m") != nil, lesson.OutsideHypotheses) {
		return
	}
	r := raiseFor(p, on, power.Recursive)
	if r == nil {
		return
	}
	y, m := r.Row(max(1, r.Steps()-1)).Value.(*big.Int), p.Int("m")
	square := new(big.Int).Mul(y, y)
	q, rest := new(big.Int).DivMod(square, m, new(big.Int))
	on.Math(1, `#1^2 = #2 ≡ #3 \pmod{#4}`, y, square, rest, m)
	on.Math(2, `#1 = #2 × #3 + #4, \quad \len m = #5`, square, q, m, rest, m.BitLen())
	on.Math(3, `#1 < 2 × #2, \quad \len n × \len^2 m = #3`, r.Multiplications(), r.Steps(), r.Steps()*m.BitLen()*m.BitLen())
}
