package exercise

import (
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	operationTask = text.T{EN: "Compute with the reduced operands, then reduce the result modulo $m$.", FR: "Calculez avec les opérandes réduits, puis réduisez le résultat modulo $m$."}
	inversionTask = text.T{
		EN: "Run Euclid's algorithm on $m$ and $#1$, keeping $r_i ≡ u_i #1$, and give the inverse of $#1$.",
		FR: "Appliquez l'algorithme d'Euclide à $m$ et $#1$, en gardant $r_i ≡ u_i #1$, et donnez l'inverse de $#1$.",
	}
	thenMultiply = text.T{EN: "Then multiply $a$ by it.", FR: "Multipliez ensuite $a$ par cet inverse."}
	notYet       = text.T{EN: "Do not reduce yet.", FR: "Ne réduisez pas encore."}
	unitRule     = text.T{
		EN: "There is an inverse if the gcd is $1$. Read it from the row of the last non-zero remainder.",
		FR: "L'inverse existe si le pgcd vaut $1$. On le lit sur la ligne du dernier reste non nul.",
	}
)

// residues is a calculation modulo m, and the lines that it has written.
type residues struct {
	ex    *e.Exercise
	m     e.Term
	lines []func(b e.Board) scene.Block
}

func setModular(ex *e.Exercise, p *lesson.Problem) {
	r := &residues{ex: ex, m: e.Given("m", p.Value("m"))}
	ex.Task = f.Say(operationTask)
	switch a := r.operand(p, "a"); p.Method.Name {
	case "inv":
		r.invert(a, "value")
	case "div":
		b := r.operand(p, "b")
		inverse := r.invert(b, "inverse")
		if ex.Task = ex.Task.Then(f.Say(thenMultiply)); ex.Answer(inverse) != e.None {
			r.operate(`#1 × #2`, a, inverse).Slip(e.NotInverted, e.Calc(`#1 × #2`, a, b))
		}
	case "add":
		b := r.operand(p, "b")
		r.operate(`#1 + #2`, a, b).Slip(e.Subtracted, e.Calc(`#1 - #2`, a, b))
	case "sub":
		b := r.operand(p, "b")
		r.operate(`#1 - #2`, a, b).Slip(e.Added, e.Calc(`#1 + #2`, a, b))
	default:
		r.operate(`#1 × #2`, a, r.operand(p, "b"))
	}
	ex.Draw = func(b e.Board) (frame scene.Frame) {
		for _, line := range r.lines {
			frame.Work = append(frame.Work, line(b))
		}
		return frame
	}
}

// congruence writes a line that ends with a class to find.
func (r *residues) congruence(left func(b e.Board) *f.Node, class *e.Cell) {
	r.lines = append(r.lines, func(b e.Board) scene.Block {
		return scene.Line(`#1 ≡ #2 \pmod{#3}`, left(b), b.Field(class), b.Show(r.m, f.Divisor))
	})
}

func (r *residues) operand(p *lesson.Problem, key string) e.Term {
	x := reduced(r.ex, key, f.New(`\bar{`+key+`}`), f.Dividend, e.Given(key, p.Value(key)), r.m)
	cell, asked := x.(*e.Cell)
	if !asked {
		return e.Given(key, p.Value(key))
	}
	r.congruence(func(e.Board) *f.Node { return f.New(key+` = #1`, p.Value(key)) }, cell)
	return cell
}

// operate asks for an operation's result in the ring, which it returns, then for its class.
func (r *residues) operate(template string, a, b e.Term) *e.Cell {
	raw := r.ex.Ask("raw", f.New("c"), "", e.Calc(template, a, b)).Because(notYet)
	r.lines = append(r.lines, func(board e.Board) scene.Block {
		return scene.Line(template+` = #3`, board.Show(a, f.Dividend), board.Show(b, f.Quotient), board.Field(raw))
	})
	r.congruence(func(b e.Board) *f.Node { return b.Show(raw, "") }, residue(r.ex, "value", f.New(`\bar{c}`), f.Remainder, raw, r.m))
	return raw
}

// invert asks for the table of the rᵢ ≡ uᵢx, then for the inverse of x.
func (r *residues) invert(x e.Term, key string) *e.Cell {
	ex := r.ex
	ex.Task = f.Say(inversionTask, ex.Letters(x)).Then(f.Say(orNone))
	c := newChain(ex, e.Named(indexed("r", 0), r.m), e.Named(indexed("r", 1), x))
	u := []e.Term{given("u", 0, ex.Ring.Zero()), given("u", 1, ex.Ring.One())}
	for !c.ended() {
		if c.divide(true); !c.ended() {
			next := c.nextRow("u", u)
			u = append(u, next.Check(e.Congruent(e.Calc(`#1 × #2`, next, x), c.r[len(u)], r.m)))
		}
	}
	n := c.n()
	gcd, rule := c.r[n], e.Calc(`#1 \mod #2`, u[n], r.m)
	if ex.Ring.Polynomial {
		gcd, rule = e.Calc(`#1 / #2`, gcd, lead(gcd)), e.Calc(`(#1 / #2) \mod #3`, u[n], gcd, r.m)
	}
	inverse := ex.Ask(key, f.New(`#1^{-1}`, ex.Letters(x)), f.Coefficient, ifUnit(gcd, rule)).Because(unitRule).Modulo(r.m).OrNone()
	if ex.Ring.Polynomial {
		inverse.Slip(e.NotMonic, u[n])
	}
	inverse.Slip(e.Sign, e.Calc(`(-#1) \mod #2`, u[n], r.m)).Check(e.Congruent(e.Calc(`#1 × #2`, x, inverse), e.Calc(`1`), r.m))
	r.lines = append(r.lines, func(b e.Board) scene.Block {
		quotients := append([]e.Term{nil}, c.q...)
		return downwards(b, "i", n+1, row{`q_{i-1}`, f.Quotient, quotients}, row{`r_i`, f.Remainder, c.r}, row{`u_i`, f.Coefficient, u})
	})
	r.congruence(func(b e.Board) *f.Node { return f.New(`#1^{-1}`, b.Show(x, f.Dividend)) }, inverse)
	return inverse
}

func varyModular(dice *rand.Rand, p *lesson.Problem) string {
	switch p.Method.Name {
	case "inv":
		return varyUnit(dice, p, "a")
	case "div":
		return lesson.Keys("a", like(dice, p.Ring, p.Value("a"))) + "&" + varyUnit(dice, p, "b")
	}
	return varyClasses(dice, p, "a", "b")
}
