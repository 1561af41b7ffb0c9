package karatsuba

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/ring"
)

// radix returns the base B, or X.
func (r *run) radix() lesson.Value {
	if r.polynomial {
		return ring.Monomial(big.NewRat(1, 1), 1)
	}
	return big.NewInt(int64(r.options.Base))
}

// power writes Bᵐ or Xᵐ. The base is always in decimal.
func (r *run) power(m int) *f.Node {
	if m == 1 {
		return f.Of(r.radix())
	}
	return f.New(`#1^{#2}`, r.radix(), m)
}

// shift returns the term Bᵐ or Xᵐ, which is computed only if a student's answer is marked.
func (r *run) shift(m int) work.Term {
	return work.Func(`#1`, func(in lesson.Ring, _ []lesson.Value) lesson.Value {
		x := in.One()
		for range m {
			x = in.Mul(x, r.radix())
		}
		return x
	}, work.Written(r.power(m), r.radix()))
}

func (c *call) highHalf(x work.Term, m int) work.Term {
	return chain.Division{Page: c.page, A: x, B: c.shift(m)}.QuotientRule()
}

func (c *call) lowHalf(x work.Term, m int) work.Term { return work.Calc(`#1 \mod #2`, x, c.shift(m)) }

// writeHalves cuts a factor in two. Practice asks for the halves of the first call, and gives the others.
func (c *call) writeHalves(s *work.Step, x, high, low *work.Cell) {
	if c.First > 1 {
		s.Copy(high, low)
		return
	}
	m := c.Split().M
	s.Write(high, c.highHalf(x, m)).
		Slip(halvesSwapped, c.lowHalf(x, m)).
		Slip(wrongPower, work.Calc(`#1 × #2`, c.highHalf(x, m), c.shift(m))).
		Slip(wrongPower, c.highHalf(x, c.Width/2))
	s.Write(low, c.lowHalf(x, m)).
		Slip(halvesSwapped, c.highHalf(x, m)).
		Slip(wrongPower, c.lowHalf(x, c.Width/2)).
		Check(work.Equal(work.Calc(`#1 × #2 + #3`, high, c.shift(m), low), x))
}

// writeFactorOfN works out a ± b, or c ± d.
func (c *call) writeFactorOfN(s *work.Step, factor, high, low *work.Cell) {
	sum, difference := work.Calc(`#1 + #2`, high, low), work.Calc(`#1 - #2`, high, low)
	if c.byDifferences() {
		s.Write(factor, difference).Slip(work.Added, sum)
	} else {
		s.Write(factor, sum).Slip(work.Subtracted, difference)
	}
}

// writeNWithCarries works out N = st + (αt + βs)Bᵐ + αβB²ᵐ. A carry is 0 or 1, so it only keeps or drops a term.
func (c *call) writeNWithCarries(s *work.Step, p *parts) {
	m, zero, one := c.Split().M, c.page.Ring.Zero(), c.page.Ring.One()
	of := func(template string) work.Term {
		return work.Calc(template, work.Named(nameOfST, p.calls[2].product), p.alpha, p.beta, p.s, p.t, c.shift(m), c.shift(2*m))
	}
	s.Write(p.third, work.Choice(func(v *work.Values) work.Term {
		switch known := v.Filled(p.alpha, p.beta); {
		case known && v.Is(p.alpha, one) && v.Is(p.beta, zero):
			return of(`#1 + #5 × #6`)
		case known && v.Is(p.alpha, zero) && v.Is(p.beta, one):
			return of(`#1 + #4 × #6`)
		case known && v.Is(p.alpha, one) && v.Is(p.beta, one):
			return of(`#1 + (#4 + #5) × #6 + #7`)
		}
		return of(`#1 + (#2 × #5 + #3 × #4) × #6 + #2 × #3 × #7`)
	}))
	p.third.Slip(carryLost, of(`#1`)).Slip(carryLost, of(`#1 + (#2 × #5 + #3 × #4) × #6`)).Slip(carryLost, of(`#1 + #2 × #3 × #7`)).
		Slip(carriesSwapped, of(`#1 + (#2 × #4 + #3 × #5) × #6 + #2 × #3 × #7`)).
		Slip(wrongPower, of(`#1 + #2 × #5 + #3 × #4 + #2 × #3 × #7`)).Slip(wrongPower, of(`#1 + (#2 × #5 + #3 × #4 + #2 × #3) × #6`)).
		Check(c.castOut(p.third, p.left, p.right))
}

// writeMiddle works out ad + bc, from ac (#1), bd (#2) and N (#3).
func (c *call) writeMiddle(s *work.Step, p *parts) {
	of := func(template string) work.Term { return work.Calc(template, append(p.products(), p.middle)...) }
	if c.byDifferences() {
		s.Write(p.middle, work.Calc(`#1 + #2 - #3`, p.products()...))
		p.middle.Slip(work.Added, of(`#1 + #2 + #3`)).Slip(work.Sign, of(`#3 - #1 - #2`)).Slip(middleTerm, of(`#3`)).
			Check(work.Equal(of(`#1 + #2 - #4`), p.products()[2]))
		return
	}
	s.Write(p.middle, work.Calc(`#3 - #1 - #2`, p.products()...))
	p.middle.Slip(middleTerm, of(`#3`)).Slip(middleTerm, of(`#3 - #1`)).Slip(middleTerm, of(`#3 - #2`)).
		Slip(work.Added, of(`#3 + #1 + #2`)).Slip(work.Added, of(`#3 - #1 + #2`)).
		Check(work.Equal(of(`#1 + #2 + #4`), p.products()[2]))
}

// writeProduct works out xy = acB²ᵐ + MBᵐ + bd.
func (c *call) writeProduct(s *work.Step, p *parts) {
	m, products := c.Split().M, p.products()
	shifted := func(high int, middle work.Term, low int) work.Term {
		return work.Calc(`#1 × #2 + #3 × #4 + #5`, products[0], c.shift(high), middle, c.shift(low), products[1])
	}
	s.Write(c.product, shifted(2*m, p.middle, m))
	for _, powers := range [][2]int{{m, m}, {2 * m, 2 * m}, {m, 2 * m}, {c.Width, m}, {2, 1}, {4 * m, 2 * m}, {2*m - 1, m}, {2*m + 1, m}, {2 * m, m - 1}, {2 * m, m + 1}} {
		c.product.Slip(wrongPower, shifted(powers[0], p.middle, powers[1]))
	}
	c.product.Slip(middleTerm, shifted(2*m, products[2], m)).Check(c.castOut(c.product, c.x, c.y))
}

// castOut checks a product as by casting out nines: modulo B − 1, or at X = 1.
func (c *call) castOut(product, x, y work.Term) work.Test {
	return work.Congruent(product, work.Calc(`#1 × #2`, x, y), work.Constant(c.page.Ring.Sub(c.radix(), c.page.Ring.One())))
}

// withSign returns the product of x and y, given that of their absolute values.
func withSign(product, x, y work.Term) work.Term {
	return work.Choice(func(v *work.Values) work.Term {
		if algebra.IsNegative(v.Of(x)) != algebra.IsNegative(v.Of(y)) {
			return work.Calc(`-#1`, product)
		}
		return product
	})
}
