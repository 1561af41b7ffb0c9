package exercise

import (
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// Back-substitution and the recursive version both climb from the last division to the first.

// climb asks for the uₖ and vₖ with rₙ = uₖrₖ + vₖrₖ₊₁, below the index from, where they are known.
func (c *chain) climb(u, v []e.Term, from int) {
	for k := from; k > 0; k-- {
		keep, combine := v[k], e.Calc(remainderRule, u[k], c.q[k], v[k])
		nextU := ask(c.ex, "u", k-1, f.Coefficient, keep).Because(climbRule).Slip(e.PairSwapped, combine).Slip(e.PairSwapped, u[k])
		nextV := ask(c.ex, "v", k-1, f.Coefficient, combine).Because(climbRule).Slip(e.Added, e.Calc(`#1 + #2 × #3`, u[k], c.q[k], v[k]))
		if k < c.n() {
			nextV.Slip(e.PreviousQuotient, e.Calc(remainderRule, u[k], c.q[k+1], v[k]))
		}
		nextV.Slip(e.PairSwapped, keep).Slip(e.PairSwapped, e.Calc(remainderRule, v[k], c.q[k], u[k])).
			Check(e.Equal(e.Calc(`#1 × #2 + #3 × #4`, nextU, c.r[k-1], nextV, c.r[k]), c.r[c.n()]))
		u[k-1], v[k-1] = nextU, nextV
	}
}

func (c *chain) recursion() working {
	n := c.n()
	u, v := make([]e.Term, n+1), make([]e.Term, n+1)
	u[n] = ask(c.ex, "u", n, f.Coefficient, e.Constant(c.ex.Ring.One())).Because(deepestCall)
	v[n] = ask(c.ex, "v", n, f.Coefficient, e.Constant(c.ex.Ring.Zero())).Because(deepestCall)
	c.climb(u, v, n)
	return working{u[0], v[0], func(b e.Board) []scene.Block {
		table := &scene.Table{Ruled: true, Rows: []scene.Row{scene.Heads(f.Say(callHead), `\dividend{a}`, `\divisor{b}`, `\quotient{q}`, `\coefficient{u}`, `\coefficient{v}`)}}
		for k := range n + 1 {
			var q any
			if k < n {
				q = b.Put(c.q[k+1], f.Quotient)
			}
			table.Add(false, k, b.Show(c.r[k], f.Dividend), b.Put(c.r[k+1], f.Divisor), q, b.Put(u[k], f.Coefficient), b.Put(v[k], f.Coefficient))
		}
		return blocks(table)
	}}
}

func (c *chain) backSubstitution() working {
	n, zero, one := c.n(), e.Constant(c.ex.Ring.Zero()), e.Constant(c.ex.Ring.One())
	u, v := make([]e.Term, n+1), make([]e.Term, n+1)
	if u[n], v[n] = one, zero; n > 0 {
		u[n-1], v[n-1] = e.Named(indexed("u", n-1), zero), e.Named(indexed("v", n-1), one)
		c.climb(u, v, n-1)
	}
	return working{u[0], v[0], func(b e.Board) []scene.Block {
		divisions, lines := c.layOut(b, f.Say(divisionsTitle)), &scene.Table{Title: f.Say(backTitle), Columns: []scene.Column{right, left}}
		for k := n - 1; k > 0; k-- {
			a, divisor := b.Show(c.r[k-1], f.Dividend), b.Show(c.r[k], f.Divisor)
			if rest := f.New(remainderRule, a, b.Show(c.q[k], f.Quotient), divisor); k == n-1 {
				lines.Add(false, b.Show(c.r[n], f.Remainder), f.New(`{} = #1`, rest))
			} else {
				lines.Add(false, nil, f.New(`{} = #1 × #2 + #3 × #4`, b.Show(u[k], f.Coefficient), divisor, b.Show(v[k], f.Coefficient), rest))
			}
			lines.Add(false, nil, f.New(`{} = #1 × #2 + #3 × #4`, b.Put(u[k-1], f.Coefficient), a, b.Put(v[k-1], f.Coefficient), divisor))
		}
		if n < 2 {
			return divisions
		}
		return append(divisions, lines)
	}}
}
