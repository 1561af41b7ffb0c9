package bezout

import (
	"math/big"

	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/euclid"
)

// mostListed is how many solutions are written out. Of more, the first few and the last are.
const mostListed = 12

// keepNaturals finds the solutions with x ≥ 0 and y ≥ 0: each of the two conditions bounds the k of the general solution.
func (b *board) keepNaturals() {
	w, r, found := b.w, b.run, b.run.naturals
	x, y := b.solution()
	onSlope := r.solvable() && !r.hasZero()
	if onSlope {
		b.bound(x, found.X, func(s *work.Step) *f.Node { return b.shifted(s, x, r.bOverD, false, f.Divisor) })
		b.bound(y, found.Y, func(s *work.Step) *f.Node { return b.shifted(s, y, r.aOverD, true, f.Dividend) })
	}
	w.Step(func(s *work.Step) {
		none, line := found.Count != nil && found.Count.Sign() == 0, f.New(`#1`, noneInWords)
		switch {
		case !r.solvable():
			s.Say(0, noIntegers)
		case !onSlope && none:
			s.Say(0, fixedNegative)
		case !onSlope:
			s.Say(0, freeNatural)
			line = f.New(`#1`, infinitelyMany)
		case none:
			s.Say(0, boundsClash, found.Least, found.Most)
		case found.Count == nil:
			s.Say(0, oneSided, kRange(found))
			line = listed(s, found)
		default:
			s.Say(0, bothSides, kRange(found), found.Count)
			line = listed(s, found)
		}
		if b.remark(s, w.Say(naturalsTitle), `#1`, line); onSlope {
			b.figure.Picture(func() *scene.Picture { return b.linePicture(s.Now()) })
		}
		if found.Count != nil {
			count := s.Write(w.Cell("count", `N`, "", found.Count), work.Constant(found.Count)).Because(countRule).
				Suspect(endLeftOut, func(v *work.Values) f.Prose {
					return work.SayIf(onSlope && v.Is(work.Calc(`#1 + 1`, v.Cell("count")), found.Count), bothEnds)
				})
			if w.Practising() {
				b.remark(s, w.Say(countTitle), `N = #1`, count.Place())
			}
		}
	})
}

// bound declares the step that turns "this unknown is at least 0" into a bound on k.
func (b *board) bound(unknown *work.Cell, values euclid.Progression, general func(s *work.Step) *f.Node) {
	b.w.Step(func(s *work.Step) {
		side := "≥"
		if values.Step.Sign() < 0 {
			side = "≤"
		}
		exact := f.New(`k `+side+` #1`, new(big.Rat).SetFrac(new(big.Int).Neg(values.Start), values.Step))
		rounded := f.New(`k `+side+` #1`, s.New(values.Bound()))
		if new(big.Int).Rem(values.Start, values.Step).Sign() == 0 {
			s.Say(0, boundIsWhole, unknown.Name, rounded)
		} else {
			s.Say(0, boundIsRounded, unknown.Name, exact, rounded)
		}
		b.remark(s, f.Prose{}, `#1 ≥ 0 \, ⟺ \, #2`, general(s), rounded)
	})
}

// kRange writes the condition on k.
func kRange(found *euclid.Naturals) *f.Node {
	switch {
	case found.Most == nil:
		return f.New(`k ≥ #1`, found.Least)
	case found.Least == nil:
		return f.New(`k ≤ #1`, found.Most)
	}
	return f.New(`#1 ≤ k ≤ #2`, found.Least, found.Most)
}

// nthK returns the k of natural solution i, counted from 0 at a bound. It may be past either end.
func nthK(found *euclid.Naturals, i int) *big.Int {
	if found.Least == nil {
		return new(big.Int).Sub(found.Most, big.NewInt(int64(i)))
	}
	return new(big.Int).Add(found.Least, big.NewInt(int64(i)))
}

// atMost returns the number of natural solutions, and whether there are no more than most.
func atMost(found *euclid.Naturals, most int64) (count int, few bool) {
	if found.Count == nil || found.Count.Cmp(big.NewInt(most)) > 0 {
		return 0, false
	}
	return int(found.Count.Int64()), true
}

func pairAt(found *euclid.Naturals, k *big.Int) *f.Node {
	return f.New(`(#1, #2)`, f.Of(found.X.At(k)).As(f.Coefficient), f.Of(found.Y.At(k)).As(f.Coefficient))
}

// listed writes the natural solutions, of which there is at least one.
func listed(s *work.Step, found *euclid.Naturals) *f.Node {
	count, few := atMost(found, mostListed)
	if !few {
		count = 3
	}
	var pairs []*f.Node
	for i := range count {
		pairs = append(pairs, s.New(pairAt(found, nthK(found, i))))
	}
	if !few {
		if pairs = append(pairs, f.New(`…`)); found.Count != nil {
			pairs = append(pairs, s.New(pairAt(found, found.Most)))
		}
	}
	return f.Join(",", pairs...)
}
