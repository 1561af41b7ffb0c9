package crt

import (
	"math/big"
	"slices"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/crt"
	"ardoise/core/ring"
)

// This file shows the proofs on the numbers of a problem.

var (
	noSolutionHere = text.T{EN: `Your system has no solution.`, FR: `Votre système n'a pas de solution.`}
	sizesHere      = text.T{
		EN: `In the last merge, $e$, $f$ and $z$ have sizes #1, #2 and #3.`,
		FR: `Dans la dernière fusion, $e$, $f$ et $z$ ont pour tailles #1, #2 et #3.`,
	}
)

// solveFor solves a system for a proof. It returns nil if it declines, for want of two congruences.
func solveFor(p *lesson.Problem, on *lesson.Instance) *run {
	r := &run{ring: p.Ring}
	if on.Unless(r.read(p) && len(r.plain) > 1, lesson.OutsideHypotheses) {
		return nil
	}
	r.Trace = crt.Solve(r.ring.Euclidean, r.plain)
	return r
}

func introduce(on *lesson.Instance, left, right congruence) {
	on.Math(0, `r = #1, \quad a = #2, \quad s = #3, \quad b = #4`, left.Residue, left.Modulus, right.Residue, right.Modulus)
}

// showMerge gives the letters of a merge, and shows at a step that two of its solutions differ by a multiple of the lcm.
func showMerge(r lesson.Ring, on *lesson.Instance, m fold, step int) {
	introduce(on, m.Left, m.Right)
	on.Math(0, `e = #1, \quad f = #2, \quad z = #3`, m.BV, m.AU, m.Sum)
	other := m.Result.Residue
	if r.Equal(other, m.Sum) {
		other = r.Sub(other, m.Result.Modulus)
	}
	times, _ := r.DivMod(r.Sub(m.Sum, other), m.Result.Modulus)
	on.Math(step, `w = #1 - #2 = #3 × #4`, m.Sum, other, times, m.Result.Modulus)
}

func showCoprime(p *lesson.Problem, on *lesson.Instance) {
	r := solveFor(p, on)
	if r == nil {
		return
	}
	i := slices.IndexFunc(r.Folds, func(m fold) bool { return r.ring.IsOne(m.D) })
	if on.Unless(i >= 0, lesson.OutsideHypotheses) {
		return
	}
	m := r.Folds[i]
	showMerge(r.ring, on, m, 3)
	const congruent = `#1 ≡ #2 \pmod{#3}`
	for side, c := range []congruence{m.Left, m.Right} {
		on.Math(1, congruent, m.BV, 1-side, c.Modulus)
		on.Math(1, congruent, m.AU, side, c.Modulus)
		on.Math(2, congruent, m.Sum, c.Residue, c.Modulus)
	}
	on.Math(4, `#1 ↦ (#2, #3)`, m.Result.Residue, m.Left.Residue, m.Right.Residue)
}

func showCommonFactor(p *lesson.Problem, on *lesson.Instance) {
	r := solveFor(p, on)
	if r == nil {
		return
	}
	if c := r.Conflict; c != nil {
		left, right := r.System[c.First], r.System[c.Second]
		introduce(on, left, right)
		on.Math(1, `#1 ≢ #2 \pmod{#3}`, left.Residue, right.Residue, c.D)
		on.Say(2, noSolutionHere)
		on.Say(3, noSolutionHere)
		return
	}
	m := r.Folds[max(0, slices.IndexFunc(r.Folds, func(m fold) bool { return !r.ring.IsOne(m.D) }))]
	showMerge(r.ring, on, m, 3)
	k, _ := r.ring.DivMod(r.ring.Sub(m.Right.Residue, m.Left.Residue), m.D)
	on.Math(1, `#1 ≡ #2 \pmod{#3}`, m.Left.Residue, m.Right.Residue, m.D)
	const difference = `#1 - #2 = #3 × #4 × #5`
	on.Math(2, difference, m.Sum, m.Left.Residue, k, m.Left.Modulus, m.U)
	on.Math(2, difference, m.Sum, m.Right.Residue, r.ring.Neg(k), m.Right.Modulus, m.V)
}

func showInterpolation(p *lesson.Problem, on *lesson.Instance) {
	if on.Unless(p.Ring.Polynomial, lesson.NeedsPolynomials) {
		return
	}
	r := solveFor(p, on)
	if r == nil || on.Unless(r.isInterpolation() && r.Conflict == nil && r.ring.Size(r.Solution.Modulus) > len(r.System), lesson.OutsideHypotheses) {
		return
	}
	k, solution := len(r.System), r.Solution.Residue
	point := func(i int) *big.Rat { return r.ring.Neg(r.System[i-1].Modulus).(ring.Poly).Coefficient(0) }
	on.Each(0, 1, k, func(i int) *f.Node {
		return f.New(`t_{#1} = #2, \quad r_{#1} = #3`, i, point(i), r.System[i-1].Residue)
	})
	on.Each(1, 1, k, func(i int) *f.Node {
		return f.New(`#1 ≡ #2 \pmod{#3}`, solution, r.System[i-1].Residue, r.System[i-1].Modulus)
	})
	on.Each(2, 0, k-2, func(i int) *f.Node {
		return f.New(`\gcd(#1, #2) = 1`, r.Folds[i].Left.Modulus, r.Folds[i].Right.Modulus)
	})
	on.Math(3, `P = #1, \quad k = #2`, solution, k)
}

func showCost(p *lesson.Problem, on *lesson.Instance) {
	r := solveFor(p, on)
	if r == nil || on.Unless(len(r.Folds) > 0, noSolutionHere) {
		return
	}
	k, n, size := len(r.System), 0, r.ring.Size
	for _, c := range r.System {
		n += size(c.Modulus)
	}
	last := r.Folds[len(r.Folds)-1]
	on.Math(0, `k = #1, \quad N = #2`, k, n)
	on.Each(1, 0, len(r.Folds)-1, func(i int) *f.Node {
		return f.New(`#1 + #2 ≤ #3`, size(r.Folds[i].Left.Modulus), size(r.Folds[i].Right.Modulus), n)
	})
	on.Say(2, sizesHere, size(last.BV), size(last.AU), size(last.Sum))
	on.Math(3, `#1 × #2^2 = #3`, len(r.Folds), n, len(r.Folds)*n*n)
}
