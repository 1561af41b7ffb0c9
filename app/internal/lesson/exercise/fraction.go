package exercise

import (
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

var (
	fractionTask = text.T{
		EN: "Find the quotients, rounding down, and their remainders; then the convergents $h_i/k_i$.",
		FR: "Trouvez les quotients, arrondis par défaut, et leurs restes ; puis les réduites $h_i/k_i$.",
	}
	firstConvergent = text.T{EN: "The first convergent is $q_1/1$.", FR: "La première réduite est $q_1/1$."}
)

// terms returns a fraction's numerator and its denominator, made positive.
func terms(p *lesson.Problem) (a, b e.Value) {
	return signedAs(p.Ring, p.Value("b"), p.Value("a")), unsigned(p.Value("b"))
}

func setFraction(ex *e.Exercise, p *lesson.Problem) {
	ex.Task = f.Say(fractionTask)
	a, b := terms(p)
	c := newChain(ex, given("r", 0, a), given("r", 1, b))
	for !c.ended() {
		c.divide(false)
	}
	one := ex.Ring.One()
	h := []e.Term{given("h", 0, one), ask(ex, "h", 1, f.Coefficient, c.q[1]).Because(firstConvergent)}
	k := []e.Term{given("k", 0, ex.Ring.Zero()), ask(ex, "k", 1, f.Coefficient, e.Constant(one)).Because(firstConvergent)}
	for i, sign := 2, one; i <= c.n(); i, sign = i+1, ex.Ring.Neg(sign) {
		next := func(letter string, z []e.Term) *e.Cell {
			return c.continuant(func(rule e.Term) *e.Cell { return ask(ex, letter, i, f.Coefficient, rule) }, i, z[i-1], z[i-2])
		}
		top, bottom := next("h", h), next("k", k)
		top.Check(e.Congruent(e.Calc(`#1 × #2`, top, k[i-1]), e.Constant(sign), h[i-1]))
		bottom.Check(e.Equal(e.Calc(`#1 × #2 - #3 × #4`, top, k[i-1], h[i-1], bottom), e.Constant(sign)))
		h, k = append(h, top), append(k, bottom)
	}

	ex.Draw = func(b e.Board) scene.Frame {
		n := c.n()
		var quotients []*f.Node
		for _, q := range c.q[1:] {
			quotients = append(quotients, b.Show(q, f.Quotient))
		}
		list := quotients[0]
		if n > 1 {
			list = f.Join(";", list, f.Join(",", quotients[1:]...))
		}
		table := sideways(b, n, row{`r_i`, f.Remainder, c.r}, row{`q_i`, f.Quotient, c.q}, row{`h_i`, f.Coefficient, h}, row{`k_i`, f.Coefficient, k})
		return scene.Frame{Work: blocks(table, scene.Line(`#1/#2 = [#3]`, p.Value("a"), p.Value("b"), list))}
	}
}

// varyFraction varies the floor and the fractional part, whose chain has no sign.
func varyFraction(dice *rand.Rand, p *lesson.Problem) string {
	r := p.Ring
	a, b := terms(p)
	floor, _ := r.DivMod(a, b)
	denominator, rest := likePair(dice, r, b, ring.Reduce(r.Euclidean, a, b))
	return lesson.Keys("a", r.Add(r.Mul(likeQuotient(dice, r, floor, 1), denominator), rest), "b", denominator)
}
