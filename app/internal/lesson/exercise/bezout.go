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
	tableTask = text.T{
		EN: "Fill in the table row by row, so that $r_k = x_k r_0 + y_k r_1$, then give $d = ua + vb$.",
		FR: "Complétez le tableau ligne par ligne, de sorte que $r_k = x_k r_0 + y_k r_1$, puis donnez $d = ua + vb$.",
	}
	backTask = text.T{
		EN: "Do the divisions, work back through them, regrouping after each substitution, then give $d = ua + vb$.",
		FR: "Effectuez les divisions, remontez-les en regroupant après chaque substitution, puis donnez $d = ua + vb$.",
	}
	recursiveTask = text.T{
		EN: "Do the division of each call on the way down, find what each returns on the way up, then give $d = ua + vb$.",
		FR: "Effectuez la division de chaque appel, puis remontez en calculant ce que chacun renvoie ; donnez enfin $d = ua + vb$.",
	}
	equationTask = text.T{EN: "End with a solution of $ax + by = c$.", FR: "Terminez par une solution de $ax + by = c$."}

	rowRule      = text.T{EN: "Take the row two above, minus $q$ times the row above.", FR: "On prend la ligne située deux rangs plus haut, moins $q$ fois la précédente."}
	climbRule    = text.T{EN: "After the pair $(u', v')$ comes $(v', u' - qv')$.", FR: "Après le couple $(u', v')$ vient $(v', u' - qv')$."}
	deepestCall  = text.T{EN: "The call on $(a, 0)$ returns $u = 1$ and $v = 0$.", FR: "L'appel sur $(a, 0)$ renvoie $u = 1$ et $v = 0$."}
	equationRule = text.T{
		EN: "There are solutions if $d$ divides $c$: multiply $u$ and $v$ by $c/d$. Any solution will do.",
		FR: "Il y a des solutions si $d$ divise $c$ : on multiplie $u$ et $v$ par $c/d$. Toute solution convient.",
	}
	backTitle = text.T{EN: "Going back up", FR: "La remontée"}
	callHead  = text.T{EN: "call", FR: "appel"}
)

// A working is what a method of Bézout's writes before the relation. It has found rₙ = x·r₀ + y·r₁.
type working struct {
	x, y e.Term
	draw func(b e.Board) []scene.Block
}

func setBezout(ex *e.Exercise, p *lesson.Problem) {
	c := pairChain(ex, p)
	var w working
	var zeroRow [2]e.Term
	switch p.Method.Name {
	case "back":
		ex.Task, w = f.Say(backTask), c.run().backSubstitution()
	case "recursive":
		ex.Task, w = f.Say(recursiveTask), c.run().recursion()
	default:
		ex.Task = f.Say(tableTask)
		w, zeroRow = c.extended()
	}
	r := c.relation(p, w.x, w.y)
	if zeroRow[0] != nil {
		r.u.Slip(e.WrongRow, zeroRow[0])
		r.v.Slip(e.WrongRow, zeroRow[1])
	}
	var x, y *e.Cell
	if p.Value("c") != nil {
		ex.Task = ex.Task.Then(f.Say(equationTask)).Then(f.Say(orNone))
		x, y = r.solve(ex, e.Given("c", p.Value("c")))
	}
	ex.Draw = func(b e.Board) scene.Frame {
		work := append(w.draw(b), r.line(b))
		if x != nil {
			work = append(work, scene.Line(`#1 = #2 × #3 + #4 × #5`, p.Value("c"), b.Field(x), b.Show(r.a, f.Dividend), b.Field(y), b.Show(r.b, f.Divisor)))
		}
		return beside(b, work)
	}
}

// solve asks for a solution of ax + by = c.
func (r relation) solve(ex *e.Exercise, c e.Term) (x, y *e.Cell) {
	scaled := func(coefficient e.Term) e.Term {
		return e.Choice(func(v *e.Values) e.Term {
			switch {
			case v.Is(c, ex.Ring.Zero()):
				return c
			case v.Of(e.Calc(`#1 / #2`, c, r.d)) == nil:
				return e.Constant(e.None)
			}
			return e.Calc(`#1 × #2 / #3`, coefficient, c, r.d)
		})
	}
	names := [2]string{"x", "y"}
	x, y = askPair(ex, names, names, r.a, r.b, c, scaled(r.u), scaled(r.v))
	return x.Because(equationRule).OrNone(), y.Because(equationRule).OrNone()
}

// extended asks for the table. It also returns its last row, that of the zero remainder.
func (c *chain) extended() (w working, zeroRow [2]e.Term) {
	zero, one := c.ex.Ring.Zero(), c.ex.Ring.One()
	x, y := []e.Term{given("x", 0, one), given("x", 1, zero)}, []e.Term{given("y", 0, zero), given("y", 1, one)}
	for k := 1; !c.ended(); k++ {
		c.divide(true)
		nextX, nextY := c.nextRow("x", x), c.nextRow("y", y)
		nextX.Slip(e.PairSwapped, e.Calc(remainderRule, y[k-1], c.q[k], y[k]))
		nextY.Slip(e.PairSwapped, e.Calc(remainderRule, x[k-1], c.q[k], x[k]))
		c.checkRow(k+1, nextX, nextY)
		x, y = append(x, nextX), append(y, nextY)
	}
	n := c.n()
	return working{x[n], y[n], func(b e.Board) []scene.Block {
		return blocks(downwards(b, "k", n+1, row{`q_k`, f.Quotient, c.q}, row{`r_k`, f.Remainder, c.r}, row{`x_k`, f.Coefficient, x}, row{`y_k`, f.Coefficient, y}))
	}}, [2]e.Term{x[n+1], y[n+1]}
}

// nextRow asks for the next term of a sequence that follows the remainders' recurrence.
func (c *chain) nextRow(letter string, z []e.Term) *e.Cell {
	k := len(z) - 1
	cell := ask(c.ex, letter, k+1, f.Coefficient, e.Calc(remainderRule, z[k-1], c.q[k], z[k])).Because(rowRule)
	return c.suspectRow(cell, k, z[k-1], z[k])
}

// varyBezout keeps a c that the gcd divides so, and one that it does not as it is.
func varyBezout(dice *rand.Rand, p *lesson.Problem) string {
	r := p.Ring
	a, b := likePair(dice, r, p.Value("a"), p.Value("b"))
	if c := p.Value("c"); c != nil {
		if d := gcdOf(r, p.Value("a"), p.Value("b")); !r.IsZero(d) {
			if times, rest := r.DivMod(c, d); r.IsZero(rest) {
				return lesson.Keys("a", a, "b", b, "c", r.Mul(like(dice, r, times), gcdOf(r, a, b)))
			}
		}
	}
	return lesson.Keys("a", a, "b", b)
}
