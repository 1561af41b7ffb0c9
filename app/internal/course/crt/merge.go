package crt

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/euclid"
)

// stages is the number of steps of a merge.
const stages = int(reduced)

// longestCalculation is the width, in ems, past which a calculation is clearer with its letters, whose values stand just above.
const longestCalculation = 14

// given returns the remainder and the modulus of congruence k, once tidied.
func (sys *system) given(k int) (remainder, modulus *work.Cell) {
	if k == 1 {
		return sys.solved(1)
	}
	c := sys.System[k-1]
	return sys.Cell(f.Key("r", k), `s`, f.Divisor, c.Residue), sys.Cell(f.Key("b", k), `b`, f.Divisor, c.Modulus)
}

// solved returns the solution of the first k congruences, and its modulus.
func (sys *system) solved(k int) (x, modulus *work.Cell) {
	c := sys.System[0]
	if k > 1 {
		c = sys.Folds[k-2].Result
	}
	x = sys.Cell(f.Key("x", k), `x`, f.Remainder, c.Residue)
	x.Name = sys.unknown
	return x, sys.Cell(f.Key("m", k), `M`, f.Remainder, c.Modulus)
}

// A merge joins r mod a, the solution so far, with congruence k, which is s mod b.
type merge struct {
	*system
	k                   int
	r, a, s, b, d, u, v *work.Cell
}

func (sys *system) newMerge(k int, d, u, v lesson.Value) *merge {
	m := &merge{system: sys, k: k}
	x, a := sys.solved(k - 1)
	m.r, m.a = m.cell("left", `r`, f.Dividend, sys.Answer(x)).Following(x), m.cell("a", `a`, f.Dividend, sys.Answer(a)).Following(a)
	m.s, m.b = sys.given(k)
	m.d, m.u, m.v = m.cell("d", `d`, "", d), m.cell("u", `u`, f.Quotient, u), m.cell("v", `v`, f.Quotient, v)
	m.lines = &scene.Table{Name: f.Key("merge", k), Columns: []scene.Column{{Align: scene.Left}}}
	m.lines.Title = f.Say(foldTitle, sys.congruent(m.r, m.a), sys.congruent(m.s, m.b))
	return m
}

func (m *merge) cell(key, name string, role f.Role, value lesson.Value) *work.Cell {
	return m.Cell(f.Key(key, m.k), name, role, value)
}

func (m *merge) line(s *work.Step, template string, args ...any) {
	s.Row(m.lines, f.New(template, args...))
}

// mergeAll declares the merges, of whose steps the one in view is number step, from 0. Of many, it writes the latest.
func (sys *system) mergeAll(step int) {
	total := len(sys.Folds)
	begun := min(total, max(0, step+stages)/stages)
	first := sys.View.First(stages*begun, stages*total) / stages
	if sys.View.Rows > 0 {
		first = sys.View.First(begun, total)
	}
	if first > 0 {
		sys.Work.Add(&scene.Note{Body: f.Say(earlierFolds, first)})
	}
	for i := range sys.Folds {
		sys.Group(stages, first <= i && i < begun, func() { sys.merge(i+2, &sys.Folds[i]) })
	}
}

// merge declares the steps that take in congruence k.
func (sys *system) merge(k int, fold *fold) {
	m := sys.newMerge(k, fold.D, fold.U, fold.V)
	left, a, right, b, d, u, v := m.r, m.a, m.s, m.b, m.d, m.u, m.v
	leftWeight, rightWeight := m.cell("e", `e`, f.Coefficient, fold.BV), m.cell("f", `f`, f.Coefficient, fold.AU)
	sum, noFactor := m.cell("s", `z`, "", fold.Sum), sys.ring.IsOne(fold.D)
	result, lcm := sys.solved(k)
	step := func(at stage, write func(s *work.Step)) {
		sys.Step(func(s *work.Step) {
			write(s)
			sys.begun, sys.pair = k-1, pair{left: fold.Left, right: fold.Right, fold: fold, at: at, moving: s.Now()}
			if s.Now() {
				if sys.roles = map[int]f.Role{k - 1: f.Divisor}; k == 2 {
					sys.roles[0] = f.Dividend
				}
			}
		})
	}

	step(related, func(s *work.Step) {
		if m.relate(s); noFactor {
			s.Say(bezoutLine, coprime, quoted(a), quoted(b))
		} else {
			s.Say(conflictLine, agreeing, quoted(a), quoted(b), d, residue.Brief(f.New(`#1 - #2`, right, left), f.New(`s - r`)))
		}
	})
	step(based, func(s *work.Step) {
		const share = `#1 × #2 / #3`
		bv, au := work.Calc(share, b, v, d), work.Calc(share, a, u, d)
		s.Write(leftWeight, bv).Slip(work.PairSwapped, au).Slip(work.PairSwapped, work.Calc(share, b, u, d))
		s.Write(rightWeight, au).Slip(work.PairSwapped, bv).Slip(work.PairSwapped, work.Calc(share, a, v, d)).
			Check(work.Equal(work.Calc(`#1 + #2`, leftWeight, rightWeight), work.Calc(`1`)))
		first, second := `e = bv/d = #1`, `f = au/d = #2`
		if s.Say(basisLine, dividedBasis); noFactor {
			s.Say(basisLine, basis, f.New(`e = bv`).As(f.Coefficient), f.New(`f = au`).As(f.Coefficient), residue.BriefCell(a), residue.BriefCell(b))
		}
		if noFactor && !sys.Practising() {
			first, second = `e = bv = #1`, `f = au = #2`
		}
		m.line(s, first+`, \quad `+second, leftWeight.Place(), rightWeight.Place())
	})
	step(summed, func(s *work.Step) {
		s.Write(sum, work.Calc(chain.Combination, left, leftWeight, right, rightWeight)).
			Slip(work.PairSwapped, work.Calc(chain.Combination, left, rightWeight, right, leftWeight)).
			Check(work.Congruent(sum, left, a)).Check(work.Congruent(sum, right, b))
		s.Say(sumLine, combine, quoted(left), quoted(right), residue.BriefCell(a), residue.BriefCell(b))
		calculation := f.New(chain.Combination, left, leftWeight.Arriving(s, f.Coefficient), right, rightWeight.Arriving(s, f.Coefficient))
		m.line(s, `z = #1 = #2`, scene.Fitting(longestCalculation, 1, calculation, f.New(`re + sf`)), sum.Place())
	})
	step(reduced, func(s *work.Step) {
		s.Write(lcm, work.Calc(`#1 × #2 / #3`, a, b, d)).Slip(work.NotLCM, work.Calc(`#1 × #2`, a, b))
		chain.WriteResidue(s, result, sum, lcm).Because(agreeRule).OrNone()
		if s.Say(reduceLine, byLCM, residue.Brief(f.New(`\lcm(#1, #2) = #3`, a, b, lcm), f.New(`\lcm(a, b)`))); noFactor {
			s.Say(reduceLine, byProduct, residue.Brief(f.New(`#1 × #2 = #3`, a, b, lcm), f.New(`ab`)))
		}
		if sys.merged = k - 1; sys.Practising() {
			m.line(s, `\lcm(a, b) = #1`, lcm.Place())
		}
		m.line(s, `#1`, sys.congruent(result.Place(), lcm))
	})
}

// relate finds au + bv = d, and starts the merge's lines with it.
func (m *merge) relate(s *work.Step) {
	bezout := func(template string, which int) work.Term {
		return work.Func(template, func(r lesson.Ring, x []work.Value) work.Value {
			d, u, v := euclid.Classic(r.Euclidean, x[0], x[1]).Bezout()
			return [3]work.Value{d, u, v}[which]
		}, m.a, m.b)
	}
	chain.SuspectNotMonic(m.ring, s.Write(m.d, bezout(`\gcd(#1, #2)`, 0)))
	chain.Relation{A: m.a, B: m.b, D: m.d, U: m.u.Because(byEuclid), V: m.v.Because(byEuclid)}.
		WritePair(s, bezout(`\text{Bézout}(#1, #2)_1`, 1), bezout(`\text{Bézout}(#1, #2)_2`, 2))
	m.Work.Add(m.lines)
	m.line(s, `#5 = `+chain.Combination, m.a, m.u.Place(), m.b, m.v.Place(), m.d.Place())
	if !m.Practising() {
		work.Opens(m.lines, lesson.Relating.On(m.ring, m.Answer(m.a), m.Answer(m.b)))
	}
}

// tryMerging is how a student finds that congruence k conflicts with the earlier ones: the merge fails.
func (sys *system) tryMerging(s *work.Step, k int) {
	_, a := sys.solved(k - 1)
	d, u, v := euclid.Classic(sys.Ring.Euclidean, sys.Answer(a), sys.System[k-1].Modulus).Bezout()
	m := sys.newMerge(k, d, u, v)
	m.relate(s)
	x := m.cell("x", `x`, f.Remainder, nil)
	x.Name = sys.unknown
	m.line(s, `#1 ≡ #2`, sys.unknown, s.Write(x, work.Constant(work.None)).Because(agreeRule).OrNone().Place())
}

// quoted introduces a cell in a sentence, as in a = 5.
func quoted(c *work.Cell) *f.Node {
	return residue.Brief(f.New(`#1 = #2`, c.Name, c), c.Name.As(c.Role))
}
