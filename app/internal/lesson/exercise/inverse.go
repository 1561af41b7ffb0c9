package exercise

import (
	"ardoise/app/internal/lesson"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	inverseTask = text.T{
		EN: "Fill in the quotients and remainders, then the $S_i$, and give the inverse $x$.",
		FR: "Complétez les quotients et les restes, puis les $S_i$, et donnez l'inverse $x$.",
	}
	orNone     = text.T{EN: "Type “none” if there is none.", FR: "S'il n'y en a pas, saisissez « aucun »."}
	sumsStart  = text.T{EN: "The row starts with $S_0 = 1$ and $S_1 = q_1$.", FR: "La ligne commence par $S_0 = 1$ et $S_1 = q_1$."}
	parityRule = text.T{
		EN: "There is an inverse if the last non-zero remainder $r_n$ is $1$. It is $S_{n-1}$ for odd $n$, and $m - S_{n-1}$ for even $n$.",
		FR: "L'inverse existe si le dernier reste non nul $r_n$ vaut $1$. C'est $S_{n-1}$ si $n$ est impair, $m - S_{n-1}$ si $n$ est pair.",
	}
)

func setInverse(ex *e.Exercise, p *lesson.Problem) {
	ex.Task = f.Say(inverseTask).Then(f.Say(orNone))
	a, m := e.Given("a", p.Value("a")), e.Given("m", p.Value("m"))
	c := newChain(ex, given("r", 0, p.Value("m")), reduced(ex, "r:1", indexed("r", 1), f.Remainder, a, m))
	for !c.ended() {
		c.divide(false)
	}
	s := c.sums()
	x := c.inverse(s, m)
	x.Check(e.Congruent(e.Calc(`#1 × #2`, a, x), e.Calc(`1`), m))

	ex.Draw = func(b e.Board) scene.Frame {
		n := c.n()
		table := sideways(b, max(n, 1), row{`q_i`, f.Quotient, c.q}, row{`r_i`, f.Remainder, c.r[:max(n+1, 2)]}, row{`S_i`, f.Coefficient, s})
		heading := scene.Line(`#1 × x ≡ 1 \pmod{#2}`, p.Value("a"), p.Value("m"))
		return scene.Frame{Work: blocks(heading, table, scene.Line(`x = #1`, b.Field(x)))}
	}
}

// sums asks for S₀ to Sₙ.
func (c *chain) sums() (s []e.Term) {
	for i := 0; i <= c.n(); i++ {
		askSum := func(rule e.Term) *e.Cell { return c.ex.Ask(f.Key("s", i), indexed("S", i), f.Coefficient, rule) }
		switch i {
		case 0:
			s = append(s, askSum(e.Constant(c.ex.Ring.One())).Because(sumsStart))
		case 1:
			s = append(s, askSum(c.q[1]).Because(sumsStart))
		default:
			cell := c.continuant(askSum, i, s[i-1], s[i-2])
			s = append(s, cell.Check(e.Equal(e.Calc(`#1 × #2 + #3 × #4`, cell, c.r[i], s[i-1], c.r[i+1]), c.r[0])))
		}
	}
	return s
}

// continuant asks for zᵢ = qᵢzᵢ₋₁ + zᵢ₋₂, with its slips.
func (c *chain) continuant(ask func(rule e.Term) *e.Cell, i int, last, before e.Term) *e.Cell {
	const rule = `#1 × #2 + #3`
	cell := ask(e.Calc(rule, c.q[i], last, before))
	if i > 1 {
		cell.Slip(e.PreviousQuotient, e.Calc(rule, c.q[i-1], last, before))
	}
	return cell.Slip(e.Subtracted, e.Calc(`#1 × #2 - #3`, c.q[i], last, before)).Slip(e.RowsSwapped, e.Calc(rule, c.q[i], before, last))
}

// inverse asks for x, by the rule for odd or even n.
func (c *chain) inverse(s []e.Term, m e.Term) *e.Cell {
	n, rule := c.n(), e.Calc(`0`) // n = 0 has an inverse only modulo 1
	if n%2 == 1 {
		rule = s[n-1]
	} else if n > 0 {
		rule = e.Calc(`(#1 - 1) × #2 + #3`, c.q[n], s[n-1], s[n-2])
	}
	x := c.ex.Ask("inverse", f.New("x"), f.Coefficient, ifUnit(c.r[n], rule)).Because(parityRule).Modulo(m).OrNone()
	if n%2 == 1 {
		x.Slip(e.OddRule, e.Calc(`#1 - #2`, m, s[n-1]))
	} else if n > 0 {
		x.Slip(e.EvenRule, s[n-1]).Slip(e.PreviousQuotient, e.Calc(`(#1 - 1) × #2 + #3`, c.q[n-1], s[n-1], s[n-2]))
	}
	return x.Slip(e.WrongRow, s[n])
}

// ifUnit returns a rule that holds if a gcd is 1, and gives no answer otherwise.
func ifUnit(gcd, rule e.Term) e.Term {
	return e.Choice(func(v *e.Values) e.Term {
		if v.Is(gcd, v.Ring.One()) {
			return rule
		}
		return e.Constant(e.None)
	})
}
