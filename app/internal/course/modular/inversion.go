package modular

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// inverted returns the operand that is inverted: a, or b in a quotient.
func (c *calculation) inverted() *work.Cell {
	if c.op == "div" {
		return c.second
	}
	return c.first
}

// invert runs Euclid's algorithm on m and an operand x, keeping rᵢ ≡ uᵢx, and reads the inverse of x off its table.
func (c *calculation) invert() {
	i, x, m := c.inversion, c.inverted(), c.modulus
	n := i.Euclid.Divisions()
	divisions := chain.NewCells(c.Page, i.Euclid, n+1)
	multipliers := c.Sequence("u", f.Coefficient, 0, max(1, n), func(k int) work.Value { return i.Euclid.Row(k).Y })
	q, r, u := divisions.Q, divisions.R, multipliers.At
	r(1).Following(x)
	c.inverse = c.result
	then := f.Prose{}
	if c.op == "div" {
		c.inverse, then = c.Cell("inverse", `b`, f.Coefficient, i.Result.Value), f.Say(thenMultiply)
	}
	c.inverse.Name = f.New(`#1^{-1}`, x.Name)
	c.Task(n, inversionTask, x.Name, chain.OrNone, then)
	c.Counts(func() []scene.Count { return c.inversionCounts(divisions.Quotients.Reached()) })

	c.Step(func(s *work.Step) {
		s.Say(euclidLine, startRows, residue.BriefCell(x))
		s.Copy(r(0), r(1), u(0), u(1))
		c.Work.Draw(func() scene.Block { return c.rows(divisions, u) })
	})
	c.Each(1, n, func(s *work.Step, k int) {
		divisions.WriteQuotient(s, k)
		divisions.WriteRemainder(s, k)
		division := residue.Brief(divisions.Equation(k), f.New(`#1 = #2 #3 + #4`, r(k-1).Name, q(k).Name, r(k).Name, r(k+1).Name))
		if k == n {
			s.Say(euclidLine, lastRow, division)
			return
		}
		next := divisions.WriteRow(s, u(k+1), k, u(k-1), u(k)).Check(work.Congruent(work.Calc(`#1 × #2`, u(k+1), x), r(k+1), m))
		rule := f.New(`#1 = #2`, next.Name, c.Letters(next.Rule()))
		s.Say(euclidLine, nextRow, division, residue.Brief(f.Join("=", rule, next.Calculation(), next.Formula()), rule))
	})

	// In K[X] the last row is divided by a constant, to make the gcd monic.
	bezoutU := f.Of(i.U).As(f.Coefficient)
	c.Step(func(s *work.Step) {
		written := bezoutU
		if s.Say(bezoutLine, relation, i.D, x.Name, n); !c.Ring.IsOne(i.Euclid.Unit()) {
			s.Say(bezoutLine, scaledRelation, i.D, x.Name, n)
			written = s.New(bezoutU)
		}
		s.Read(r(n), u(n))
		s.Line(`#1 × #2 + #3 × #4 = #5`, x, written, m, s.New(i.V), i.D).Opens = lesson.Relating.On(c.Ring, i.A.Value, c.m)
	})
	c.Step(func(s *work.Step) {
		c.writeInverse(s, r(n), u(n))
		switch product := residue.Brief(f.New(`#1 × #2`, x, bezoutU), f.New(`#1 u`, x.Name)); {
		case !i.Exists:
			residue.ShowNoInverse(c.Page, s, noInverseLine, i, x, m)
			c.referToCongruence()
			return
		case c.Ring.IsZero(i.Result.Quotient):
			s.Say(inverseLine, foundAsIs, product)
		default:
			s.Say(inverseLine, found, product, residue.Brief(c.inverse.Formula(), f.New(`u \mod m`)))
		}
		if c.op == "div" {
			s.Line(`#1^{-1} ≡ #2`, x, c.inverse.Place())
		} else {
			c.conclude(s)
		}
	})
}

// referToCongruence says that bx ≡ a may have solutions even when b has no inverse.
func (c *calculation) referToCongruence() {
	if c.op != "div" || c.Ring.Polynomial {
		return
	}
	remark := noSolutionEither
	if _, rest := c.Ring.DivMod(c.a.Value, c.inversion.D); c.Ring.IsZero(rest) {
		remark = solutionsAnyway
	}
	c.Work.Add(&scene.Note{
		Body:  f.Say(remark, f.New(`#1 x ≡ #2 \pmod{#3}`, c.second, c.first, c.modulus), c.inversion.D, c.first),
		Opens: residue.OpenCongruence(c.Ring, c.b.Value, c.a.Value, c.m),
	})
}

// writeInverse works the inverse out from the row of the last non-zero remainder r.
func (c *calculation) writeInverse(s *work.Step, r, u work.Term) {
	m := c.modulus
	gcd, rule := r, work.Calc(`#1 \mod #2`, u, m)
	if c.Ring.Polynomial {
		gcd, rule = work.Calc(`#1 / #2`, r, chain.Lead(r)), work.Calc(`(#1 / #2) \mod #3`, u, r, m)
		c.inverse.Slip(work.NotMonic, u)
	}
	s.Write(c.inverse, chain.IfUnit(gcd, rule)).Because(unitRule).Modulo(m).OrNone().
		Slip(work.Sign, work.Calc(`(-#1) \mod #2`, u, m)).
		Check(work.Congruent(work.Calc(`#1 × #2`, c.inverted(), c.inverse), work.Calc(`1`), m))
}

// rows returns Euclid's table so far. A quotient stands in the row that it makes.
func (c *calculation) rows(divisions *chain.Cells, u func(k int) *work.Cell) *scene.Table {
	right := scene.Column{Align: scene.Right}
	t := &scene.Table{Name: "rows", Ruled: true, Columns: []scene.Column{{}, right, right, right}}
	t.Rows = append(t.Rows, scene.Heads(`i`, `\quotient{q_{i-1}}`, `\remainder{r_i}`, `\coefficient{u_i}`))
	last := divisions.Remainders.Reached()
	first := c.View.First(last+1, divisions.N+2)
	t.Gap(first)
	for k := first; k <= last; k++ {
		cells := []any{scene.Cell{Math: f.Of(k), Head: true}, nil, residue.Entry(divisions.R(k)), nil}
		if k >= 2 {
			cells[1] = residue.Entry(divisions.Q(k - 1))
		}
		if k <= max(1, divisions.N) {
			cells[3] = residue.Entry(u(k))
		}
		if t.Add(divisions.R(k).IsNew(), cells...); k >= 2 && c.Ring.Polynomial {
			work.Opens(t, lesson.Dividing.On(c.Ring, c.Answer(divisions.R(k-2)), c.Answer(divisions.R(k-1))))
		}
	}
	return t
}

// inversionCounts returns the counts after k divisions.
func (c *calculation) inversionCounts(k int) []scene.Count {
	if !c.Ring.Polynomial {
		return []scene.Count{chain.LameCount(k, c.mostDivisions)}
	}
	ops := c.inversion.Euclid.Ops(k).Plus(c.inversion.Euclid.RowOps(k))
	if c.hasResult() {
		ops = ops.Plus(c.operation.Ops)
	}
	return []scene.Count{{Label: chain.DivisionsLabel, Value: k, Against: f.Say(chain.AtMost, c.mostDivisions)}, c.fieldCount(ops)}
}
