package karatsuba

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// write multiplies the two factors, then puts their signs back.
func (r *run) write(w *work.Page) {
	a, b := work.Constant(r.a), work.Constant(r.b)
	root := r.newCall(w, r.Root(), work.Constant(algebra.Abs(r.a)), work.Constant(algebra.Abs(r.b)), "xy", "")
	signed := algebra.IsNegative(r.a) || algebra.IsNegative(r.b)
	otherBase, baseToType := !r.polynomial && r.options.Base != 10, f.Prose{}
	if otherBase && w.Practising() {
		w.TypedInBase(r.options.Base)
		baseToType = f.Say(typeInBase, r.options.Base)
	}
	w.Task(r.Steps(), task, baseToType)
	w.Counts(func() []scene.Count {
		return []scene.Count{{Label: multiplications, Value: r.Multiplications(min(w.InView(), r.Steps())), Against: f.Say(school, r.School())}}
	})

	tree := newTree(root)
	w.Step(func(s *work.Step) {
		if s.Say(1, opening, r.a, r.b); otherBase {
			s.Then(writtenInBase, r.options.Base)
		}
		if signed {
			s.Then(signsAside)
		}
		w.Work.Draw(tree.draw)
	})
	root.multiply(tree)
	w.Step(func(s *work.Step) {
		made := r.Multiplications(r.Steps())
		s.Say(returnLine, finish, r.a, r.b, r.Product())
		if s.Then(tally, made, r.School()); made > r.School() && !r.polynomial {
			s.Then(carriesCost)
		}
		if signed {
			product := w.Cell("product", `xy`, "", r.Product())
			product.Name = f.New(`#1 × #2`, r.spell(r.a), r.spell(r.b))
			s.Write(product, withSign(root.product, a, b)).Because(signOfWhole)
		}
	})
}

// multiply declares the steps of a call, and of those that it makes.
func (c *call) multiply(tree *tree) {
	c.page.Group(c.Last-c.First+1, tree.leadsToShown(c), func() {
		if c.IsLeaf() {
			c.multiplyDirectly(tree, c.product, c.x, c.y)
		} else {
			c.multiplyByHalves(tree)
		}
	})
	c.page.Also(func(s *work.Step) { s.Copy(c.product) })
}

func (c *call) multiplyDirectly(tree *tree, product *work.Cell, x, y work.Term) {
	w := c.page
	w.Step(func(s *work.Step) {
		s.Say(leafLine, direct, c.x, c.y, c.product)
		s.Write(product, work.Calc(`#1 × #2`, x, y)).Check(c.castOut(product, x, y))
	})
	if tree.shown.First == c.First && (c.First == 1 || !w.Practising()) {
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

func (c *call) multiplyByHalves(tree *tree) {
	w, p, m := c.page, c.split(), c.Split().M
	lines := c.newCalculation()
	if tree.shown.First == c.First || w.Practising() {
		w.Aside.Picture(func() *scene.Picture { return c.rectangles(w.InView()) })
		w.Aside.Add(lines.Table)
	}

	w.Step(func(s *work.Step) {
		s.Say(splitLine, split, c.power(m), c.x, p.a, p.b, c.y, p.c, p.d)
		c.writeHalves(s, c.x, p.a, p.b)
		c.writeHalves(s, c.y, p.c, p.d)
		lines.erase(2)
		lines.write(`x`, `#1 × #2 + #3`, p.a.Place(), c.power(m), p.b.Place())
		lines.write(`y`, `#1 × #2 + #3`, p.c.Place(), c.power(m), p.d.Place())
	})

	for i, factors := range [2][2]*work.Cell{{p.a, p.c}, {p.b, p.d}} {
		p.calls[i].multiply(tree)
		w.Also(func(*work.Step) {
			lines.product(i, factors[0].Formula(), factors[1].Formula(), p.calls[i].product, p.calls[i].IsLeaf())
		})
	}

	inner := p.calls[2]
	w.Step(func(s *work.Step) {
		c.writeFactorOfN(s, p.left, p.a, p.b)
		c.writeFactorOfN(s, p.right, p.c, p.d)
		c.announceN(s, p)
		lines.write(`\quotient{N}`, `#1 × #2`, p.left.Place(), p.right.Place())
	})
	if c.signed() && inner.IsLeaf() {
		inner.multiplyDirectly(tree, p.third, p.left, p.right)
	} else {
		inner.multiply(tree)
	}
	w.Also(func(s *work.Step) {
		if s.Copy(inner.product); c.signed() && !inner.IsLeaf() {
			s.Write(p.third, withSign(work.Named(f.New("|N|"), inner.product), p.left, p.right)).Because(signOfN)
		}
		lines.erase(1)
		lines.product(2, p.left.Place(), p.right.Place(), p.third, inner.IsLeaf() || c.signed())
	})

	w.Step(func(s *work.Step) {
		c.writeMiddle(s, p)
		c.writeProduct(s, p)
		s.Say(returnLine, recombine, p.middle.Calculation(), c.product, p.middle)
		lines.recombination(p)
	})
}

// announceN says which product the third call makes, and what is special about it.
func (c *call) announceN(s *work.Step, p *parts) {
	if c.byDifferences() {
		s.Say(thirdLine, differences, p.left, p.right)
	} else {
		s.Say(thirdLine, sums, p.left, p.right)
	}
	switch split := c.Split(); {
	case split.LeftCarry || split.RightCarry:
		s.Then(carries)
	case split.Negative:
		s.Then(negative)
	case c.polynomial:
		s.Then(noCarries)
	}
}

// spell writes a value in the run's base.
func (r *run) spell(x lesson.Value) *f.Node {
	if r.polynomial {
		return f.Of(x)
	}
	return f.Digits(x.(*big.Int), r.options.Base, 0)
}
