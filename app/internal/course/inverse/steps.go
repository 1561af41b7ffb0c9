package inverse

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
)

// A table is a run of the algorithm on a, before it is reduced, and m = r₀.
type table struct {
	euclid.InverseTable
	a *big.Int
	// x is the inverse, or nil.
	x lesson.Value
	// lame is Lamé's bound on the number of divisions.
	lame int
	// letter stands for x. The note says so if it is not the student's.
	letter     string
	letterNote f.Prose
}

// write fills the table: the divisions of m by a, then the Sᵢ, which give the inverse.
func (t *table) write(w *work.Page) {
	w.Rename("x", t.letter)
	n := t.Divisions()
	divisions := chain.NewCells(w, t.Trace, max(1, n))
	sums := w.Sequence("S", f.Coefficient, 0, n, work.Terms(t.S))
	q, r, S := divisions.Q, divisions.R, sums.At
	a, m := w.Cell("a", `a`, "", t.a), w.Cell("m", `m`, "", t.Remainder(0))
	needsReducing := t.a.Cmp(t.Remainder(1)) != 0
	w.Task(n, task, chain.OrNone)
	w.Counts(func() []scene.Count { return []scene.Count{chain.LameCount(divisions.Quotients.Reached(), t.lame)} })

	var problem *scene.Note
	w.Step(func(s *work.Step) {
		if s.Say(0, opening, a, m); !t.letterNote.IsZero() {
			s.Then(text.Same("#1"), t.letterNote)
		}
		problem = s.Line(`#1 × x ≡ 1 \pmod{#2}`, a, m)
		w.Work.Draw(func() scene.Block { return w.Across("i", divisions.Quotients, divisions.Remainders, sums) })
		w.Aside.Draw(func() scene.Block { return t.continuedFraction(divisions) })
	})
	if needsReducing {
		w.Step(func(s *work.Step) {
			s.Say(startLine, reduce, a, r(1), m)
			*problem = *s.Note(`#1 × x ≡ #2 × x ≡ 1 \pmod{#3}`, a, s.New(r(1)), m)
		})
	}
	w.Step(func(s *work.Step) {
		s.Say(startLine, start, r(0), r(1))
		if s.Copy(r(0), r(1)); needsReducing {
			chain.WriteResidue(s, r(1), a, m)
		}
	})

	// Each division gives qᵢ and then rᵢ₊₁, but for the last, whose remainder is 0.
	findQuotient := func(s *work.Step, i int) {
		s.Say(divideLine, quotient, i, r(i-1), r(i), divisions.WriteQuotient(s, i))
		s.Calculate(q(i))
	}
	w.Each(1, n-1, findQuotient, func(s *work.Step, i int) {
		s.Say(divideLine, remainder, i+1, divisions.WriteRemainder(s, i))
		s.Calculate(r(i + 1))
	})
	if n > 0 {
		w.Step(func(s *work.Step) {
			findQuotient(s, n)
			s.Then(exact, n)
			r(n + 1).Following(work.Calc(chain.Difference, r(n-1), q(n), r(n)))
		})
	}

	w.Each(0, n, func(s *work.Step, i int) {
		switch i {
		case 0:
			s.Say(firstSumsLine, firstSum, s.Write(S(0), work.Constant(w.Ring.One())).Because(sumsStart))
		case 1:
			s.Say(firstSumsLine, secondSum, s.Write(S(1), q(1)).Because(sumsStart))
			s.Scratch(`\coefficient{S_1} = \quotient{q_1} = #1`, q(1).Arriving(s, f.Coefficient))
		default:
			divisions.WriteContinuant(s, S(i), i, S(i-1), S(i-2)).
				Check(work.Equal(work.Calc(`#1 × #2 + #3 × #4`, S(i), r(i), S(i-1), r(i+1)), r(0)))
			s.Calculate(S(i))
			if s.Say(sumLine, nextSum, i, S(i)); i == n && t.x != nil {
				s.Then(endsAtModulus)
			}
		}
	})
	t.conclude(w, divisions, S, a, m)
}

// conclude reads the inverse off the finished table, and checks it.
func (t *table) conclude(w *work.Page, divisions *chain.Cells, S func(i int) *work.Cell, a, m *work.Cell) {
	n, q, r := divisions.N, divisions.Q, divisions.R
	x := w.Cell("inverse", `x`, f.Dividend, t.x)

	// The rule depends on the parity of n. With no division at all, there is an inverse only modulo 1.
	const evenCase = `(#1 - 1) × #2 + #3`
	findInverse := func(s *work.Step) {
		switch {
		case n == 0:
			s.Write(x, chain.IfUnit(r(n), work.Calc(`0`)))
		case n%2 == 1:
			s.Write(x, chain.IfUnit(r(n), S(n-1))).Slip(usedEvenRule, work.Calc(`#1 - #2`, m, S(n-1)))
		default:
			misprint := work.Calc(evenCase, q(n-1), S(n-1), S(n-2))
			s.Write(x, chain.IfUnit(r(n), work.Calc(evenCase, q(n), S(n-1), S(n-2)))).Slip(forgotEvenRule, S(n-1)).
				Suspect(work.PreviousQuotient, func(v *work.Values) f.Prose {
					return work.SayIf(v.Is(misprint, v.Of(x)), misprinted, v.Worked(misprint), q(n).Name, q(n-1).Name)
				})
		}
		x.Because(parityRule).Modulo(m).OrNone().Slip(work.WrongRow, S(n)).
			Check(work.Congruent(work.Calc(`#1 × #2`, a, x), work.Calc(`1`), m))
	}

	if t.x == nil {
		w.Step(func(s *work.Step) {
			s.Say(noInverseLine, noInverse, n, r(n), S(n))
			findInverse(s)
			s.Read(r(n), S(n))
			multiple := new(big.Int).Quo(t.Remainder(1), t.Last())
			s.Line(`#1 × #2 = #3 × #4 ≡ 0`, r(1).Arriving(s, f.Remainder), S(n).Arriving(s, f.Coefficient), s.New(multiple), m).Title = f.Say(witnessTitle)
		})
		return
	}
	if n == 0 {
		w.Step(func(s *work.Step) {
			s.Say(moduloOneLine, moduloOne)
			findInverse(s)
			s.Line(`x = #1`, x.Formula().Boxed())
		})
		return
	}

	if n > 1 {
		w.Step(func(s *work.Step) {
			s.Say(sumLine, symmetry)
			s.Read(r(0), r(n), S(0), S(n))
			s.Scratch(recurrences)
			w.More.Add(&scene.Note{Body: f.Say(symmetry).Then(f.Math(recurrences))})
		})
	}
	w.Step(func(s *work.Step) {
		if findInverse(s); n%2 == 1 {
			s.Say(oddLine, oddRule, n, x)
			s.Line(`x = S_{#1} = #2`, n-1, S(n-1).Arriving(s, x.Role).Boxed())
		} else {
			s.Say(evenLine, evenRule, n, x)
			s.Line(`x = #1 = #2`, s.Gathered(x.Rule()), x.Formula().Boxed())
		}
	})
	w.Step(func(s *work.Step) {
		s.Say(0, check, r(1), x, m)
		s.Line(`#1 × #2 = #3 × #4 + 1`, r(1).Arriving(s, f.Remainder), x, s.New(t.Multiple()), m)
	})

	products := &scene.Table{Title: f.Say(productsTitle), Columns: []scene.Column{{Align: scene.Left}}}
	w.Step(func(s *work.Step) {
		s.Say(0, forwards)
		w.Aside.Add(products)
		s.Row(products, matrixProduct(s, 1, n, t.Product(n)[0][0], t.Product(n)[1][0], f.Remainder))
	})
	w.Step(func(s *work.Step) {
		s.Say(0, backwards)
		s.Row(products, matrixProduct(s, n, 1, t.Product(n)[0][0], t.Product(n)[0][1], f.Coefficient))
	})
}
