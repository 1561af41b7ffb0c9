package modular

import (
	"slices"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
	"ardoise/core/factor"
	"ardoise/core/modular"
)

// This file shows the proofs on the numbers of a problem.

var (
	needsOperands = text.T{
		EN: `Choose an operation on $a$ and $b$ to see this proof on your numbers.`,
		FR: `Choisissez une opération sur $a$ et $b$ pour voir cette démonstration sur vos nombres.`,
	}
	cannotFactor = text.T{
		EN: `Ardoise does not factor this modulus. Try an integer of at most 9 digits, or a small polynomial over $𝔽_2$.`,
		FR: `Ardoise ne factorise pas ce module. Essayez un entier d'au plus 9 chiffres, ou un petit polynôme sur $𝔽_2$.`,
	}
	otherCase = text.T{EN: `Your numbers are in the other case.`, FR: `Vos données relèvent de l'autre cas.`}
	sizes     = text.T{EN: `Quotients: #1. Sum of their sizes: #2.`, FR: `Quotients : #1. Somme de leurs tailles : #2.`}
)

// operandsFor returns a, b and m, with a again if there is no b. All are nil if it declines.
func operandsFor(p *lesson.Problem, on *lesson.Instance) (a, b, m lesson.Value) {
	if on.Unless(p.Method.Name != "expression", needsOperands) {
		return nil, nil, nil
	}
	if a, b = p.Value("a"), p.Value("b"); p.Method.Name == "inv" {
		b = a
	}
	return a, b, p.Value("m")
}

func showClasses(p *lesson.Problem, on *lesson.Instance) {
	r := p.Ring
	a, b, m := operandsFor(p, on)
	if m == nil {
		return
	}
	// other returns x′ and k with x − x′ = km. It is the remainder of x, unless x is one already.
	other := func(x lesson.Value) (rest, k lesson.Value) {
		if k, rest = r.DivMod(x, m); r.IsZero(k) {
			return r.Add(x, m), r.Neg(r.One())
		}
		return rest, k
	}
	a2, k := other(a)
	b2, l := other(b)
	on.Math(0, `a = #1, \quad a' = #2, \quad b = #3, \quad b' = #4, \quad m = #5`, a, a2, b, b2, m)
	const difference = `#1 - #2 = #3 × #4`
	on.Math(1, difference, a, a2, k, m)
	on.Math(1, difference, b, b2, l, m)
	on.Math(2, difference, r.Add(a, b), r.Add(a2, b2), r.Add(k, l), m)
	on.Math(3, difference, r.Mul(a, b), r.Mul(a2, b2), r.Add(r.Mul(k, b), r.Mul(a2, l)), m)
}

func showUnits(p *lesson.Problem, on *lesson.Instance) {
	a, b, m := operandsFor(p, on)
	if m == nil {
		return
	}
	if p.Method.Name == "div" {
		a = b
	}
	i := modular.Inverse(p.Ring.Euclidean, a, m)
	a = i.A.Value
	on.Math(0, `a = #1, \quad m = #2, \quad d = #3`, a, m, i.D)
	on.Math(1, chain.Combination+` = #5`, a, i.U, m, i.V, i.D)
	if i.Exists {
		on.Math(2, `#1 × #2 ≡ 1 \pmod{#3}`, a, i.U, m)
		skip(on, 3, 4)
		return
	}
	skip(on, 2)
	on.Math(3, `#1 × #2 ≡ 0 \pmod{#3}`, a, i.Witness, m)
	on.Math(4, `#1 ≢ 0 \pmod{#2}`, i.Witness, m)
}

func skip(on *lesson.Instance, steps ...int) {
	for _, step := range steps {
		on.Say(step, otherCase)
	}
}

// properDivisor returns a divisor of m that is neither a unit nor m times one, or nil if there is none.
// It reports false if m is too large for it to tell.
func properDivisor(r lesson.Ring, m lesson.Value) (divisor lesson.Value, known bool) {
	const mostBits = 32
	switch t := tabulate(r, m); {
	case !r.Polynomial && r.Size(m) <= mostBits:
		if prime := factor.Trial(integer(m), r.Meter()).Powers()[0].Prime; !r.Equal(prime, m) {
			divisor = prime
		}
		return divisor, true
	case t != nil:
		i := slices.IndexFunc(t.classes[1:], func(x lesson.Value) bool {
			_, rest := r.DivMod(m, x)
			return r.Size(x) > 1 && r.IsZero(rest)
		})
		if i >= 0 {
			divisor = t.classes[1+i]
		}
		return divisor, true
	}
	return nil, r.Size(m) == 2
}

func showField(p *lesson.Problem, on *lesson.Instance) {
	r, m := p.Ring, p.Value("m")
	if on.Unless(!residue.IsZeroRing(r, m), lesson.OutsideHypotheses) {
		return
	}
	b, known := properDivisor(r, m)
	if on.Unless(known, cannotFactor) {
		return
	}
	if on.Math(0, `m = #1`, m); b != nil {
		c, _ := r.DivMod(m, b)
		skip(on, 1, 2)
		on.Math(3, `#1 = #2 × #3`, m, b, c)
		on.Math(4, `#1 × #2 ≡ 0 \pmod{#3}`, b, c, m)
		return
	}
	i := modular.Inverse(r.Euclidean, r.Neg(r.One()), m)
	if a := p.Value("a"); p.Method.Name != "expression" && modular.Inverse(r.Euclidean, a, m).Exists {
		i = modular.Inverse(r.Euclidean, a, m)
	}
	on.Math(1, `\gcd(#1, #2) = 1`, i.A.Value, m)
	on.Math(2, `#1 × #2 ≡ 1 \pmod{#3}`, i.A.Value, i.Result.Value, m)
	skip(on, 3, 4)
}

func showCosts(p *lesson.Problem, on *lesson.Instance) {
	r := p.Ring
	a, b, m := operandsFor(p, on)
	if m == nil {
		return
	}
	sum, product, inversion := modular.Add(r.Euclidean, a, b, m), modular.Mul(r.Euclidean, a, b, m).Result, modular.Inverse(r.Euclidean, a, m).Euclid
	a, b = sum.A.Value, sum.B.Value
	n, total := r.Size(m), 0
	for i := 1; i <= inversion.Divisions(); i++ {
		total += r.Size(inversion.Quotient(i))
	}
	on.Math(0, `a = #1, \quad b = #2, \quad m = #3, \quad n = #4`, a, b, m, n)
	on.Math(1, `#1 + #2 ≡ #3 \pmod{#4}`, a, b, sum.Result.Value, m)
	on.Math(2, `#1 × #2 = #3 × #4 + #5`, a, b, product.Quotient, m, product.Value)
	on.Say(3, sizes, inversion.Divisions(), total)
	on.Math(4, `n × #1 = #2, \quad n^2 = #3`, total, n*total, n*n)
}
