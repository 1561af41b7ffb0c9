package karatsuba

import (
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// write multiplies the two factors, then puts their signs back.
func (r *run) write(w *work.Page) {
	tree := r.newTree(w)
	root := tree.newCall(r.Root(), work.Constant(algebra.Abs(r.x)), work.Constant(algebra.Abs(r.y)), "xy", "")
	signed := algebra.IsNegative(r.x) || algebra.IsNegative(r.y)
	otherBase, baseToType := !r.polynomial && r.options.Base != 10, f.Prose{}
	if otherBase && w.Practising() {
		w.TypedInBase(r.options.Base)
		baseToType = f.Say(typeInBase, r.options.Base)
	}
	w.Task(r.Steps(), task, baseToType)
	w.Counts(func() []scene.Count {
		return []scene.Count{{Label: multiplications, Value: r.Multiplications(min(w.InView(), r.Steps())), Against: f.Say(school, r.School())}}
	})

	w.Step(func(s *work.Step) {
		if s.Say(1, opening, root.told(f.New(`xy`), f.New(`#1 × #2`, r.x, r.y))); otherBase {
			s.Then(writtenInBase, r.options.Base)
		}
		if signed {
			s.Then(signsAside)
		}
		if w.Work.Draw(tree.draw); root.IsLeaf() {
			return
		}
		if w.Aside.Picture(tree.saving); w.View.Rows == 0 { // On paper, the figures beside the tree are enough.
			w.More.Add(&scene.Note{Body: f.Say(levelsMeaning)}, r.levels())
		}
	})
	root.multiply()
	w.Step(func(s *work.Step) {
		made := r.Multiplications(r.Steps())
		if s.Say(returnLine, finish, r.x, r.y, r.Product()); root.isLong() {
			s.Say(returnLine, finishLong)
		}
		switch s.Then(tally, made, r.School()); {
		case made > r.School() && r.widens():
			s.Then(carriesCost)
		case made > r.School():
			s.Then(paddingCosts)
		}
		if signed {
			product := w.Cell("product", `xy`, "", r.Product())
			product.Name = f.New(`#1 × #2`, r.spell(r.x, 0), r.spell(r.y, 0))
			s.Write(product, withSign(root.product, work.Constant(r.x), work.Constant(r.y))).Because(signOfWhole)
		}
	})
}

// multiply declares the steps of a call, and of those that it makes.
func (c *call) multiply() {
	c.page.Group(c.Last-c.First+1, c.leadsToShown(c), func() {
		if c.IsLeaf() {
			c.multiplyDirectly(c.product, c.x, c.y)
		} else {
			c.multiplyByHalves()
		}
	})
	c.page.Also(func(s *work.Step) { s.Copy(c.product) })
}

func (c *call) multiplyDirectly(product *work.Cell, x, y work.Term) {
	w := c.page
	w.Step(func(s *work.Step) {
		s.Say(leafLine, direct, c.x, c.y, c.product)
		s.Write(product, work.Calc(`#1 × #2`, x, y)).Check(c.castOut(product, x, y))
	})
	if c.shown.First == c.First && (c.First == 1 || !w.Practising()) {
		w.Aside.Draw(func() scene.Block {
			line := scene.Line(`#1`, c.question())
			if product.Written() {
				line = scene.Line(`#1 = #2`, c.question(), c.product.Place())
			}
			line.Title = f.Say(callTitle, c.question())
			return line
		})
	}
}

func (c *call) multiplyByHalves() {
	w, p, power := c.page, c.split(), c.power(c.Split().M)
	lines := c.newCalculation()
	if c.shown.First == c.First || w.Practising() {
		w.Aside.Add(lines.Table)
	}

	w.Step(func(s *work.Step) {
		s.Say(splitLine, split, c.cut(c.x, p.a, p.b), c.cut(c.y, p.c, p.d))
		c.writeHalves(s, c.x, p.a, p.b)
		c.writeHalves(s, c.y, p.c, p.d)
		lines.erase(2)
		lines.write(`x`, `#1 × #2 + #3`, p.a.Place(), power, p.b.Place())
		lines.write(`y`, `#1 × #2 + #3`, p.c.Place(), power, p.d.Place())
	})

	for i, factors := range [2][2]*work.Cell{{p.a, p.c}, {p.b, p.d}} {
		p.calls[i].multiply()
		w.Also(func(*work.Step) {
			lines.product(branchNames[i].As(branchRoles[i]), factors[0], factors[1], p.calls[i].product, p.calls[i].IsLeaf())
		})
	}

	if p.hasCarries() {
		c.multiplySumsWithoutCarries(lines, p)
	} else {
		c.multiplySums(lines, p)
	}

	w.Step(func(s *work.Step) {
		if p.hasCarries() {
			c.writeNWithCarries(s, p)
			lines.write(`\quotient{N}`, `#1 = #2`, p.third.Calculation(), p.third.Place())
		}
		c.writeMiddle(s, p)
		c.writeProduct(s, p)
		lines.write(`\coefficient{M}`, `#1 = #2`, p.middle.Calculation(), p.middle.Place())
		lines.write(`xy`, `#1`, c.product.Calculation())
		lines.write(`{}`, `#1`, c.product.Place().As("").Boxed())
		if s.Now() && p.hasCarries() {
			s.Say(returnLine, carriesBack, c.ruleAndValue(p.third), c.ruleAndValue(p.middle), c.ruleAndValue(c.product))
		} else if s.Now() {
			s.Say(returnLine, recombine, c.ruleAndValue(p.middle), c.ruleAndValue(c.product))
		}
	})
}

// multiplySums declares the steps of N, the product of the sums or of the differences.
func (c *call) multiplySums(lines calculation, p *parts) {
	inner, name := p.calls[2], branchNames[2].As(f.Quotient)
	c.page.Step(func(s *work.Step) {
		c.writeFactorsOfN(s, lines, p)
		s.Say(thirdLine, thirdProduct, c.nameAndValue(p.left), c.nameAndValue(p.right))
		switch split := c.Split(); {
		case split.LeftCarry || split.RightCarry:
			s.Then(carryWidens)
		case split.Negative:
			s.Then(negative)
		case c.polynomial && !c.byDifferences():
			s.Then(noCarries)
		}
	})
	if c.signed() && inner.IsLeaf() {
		inner.multiplyDirectly(p.third, p.left, p.right)
	} else {
		inner.multiply()
	}
	c.page.Also(func(s *work.Step) {
		if s.Copy(inner.product); c.signed() && !inner.IsLeaf() {
			s.Write(p.third, withSign(work.Named(f.New("|N|"), inner.product), p.left, p.right)).Because(signOfN)
		}
		lines.product(name, p.left, p.right, p.third, inner.IsLeaf() || c.signed())
	})
}

// multiplySumsWithoutCarries declares the steps of st, the product of what the sums are without their carries.
func (c *call) multiplySumsWithoutCarries(lines calculation, p *parts) {
	inner := p.calls[2]
	c.page.Step(func(s *work.Step) {
		c.writeFactorsOfN(s, lines, p)
		s.Say(thirdLine, carriesAside, c.nameAndValue(p.left), c.nameAndValue(p.right),
			f.New(`α = #1`, p.alpha), f.New(`β = #1`, p.beta), c.nameAndValue(p.s), c.nameAndValue(p.t))
	})
	inner.multiply()
	c.page.Also(func(*work.Step) { lines.product(nameOfST.As(f.Quotient), p.s, p.t, inner.product, inner.IsLeaf()) })
}

// writeFactorsOfN works out a ± b and c ± d.
func (c *call) writeFactorsOfN(s *work.Step, lines calculation, p *parts) {
	c.writeFactorOfN(s, p.left, p.a, p.b)
	c.writeFactorOfN(s, p.right, p.c, p.d)
	if !p.hasCarries() {
		lines.write(p.left.Name, `#1`, p.left.Place())
		lines.write(p.right.Name, `#1`, p.right.Place())
		return
	}
	s.Copy(p.alpha, p.s, p.beta, p.t)
	lines.write(p.left.Name, `#1 = #2 × #3 + #4`, p.left.Place(), p.alpha, c.power(c.Split().M), p.s)
	lines.write(p.right.Name, `#1 = #2 × #3 + #4`, p.right.Place(), p.beta, c.power(c.Split().M), p.t)
}
