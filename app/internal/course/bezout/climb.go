package bezout

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
)

// A climb is the uₖ and vₖ with rₙ = uₖrₖ + vₖrₖ₊₁, where rₙ is the last non-zero remainder.
// Back-substitution and the recursion both find them, from k = n down to 0.
type climb struct {
	divisions *chain.Cells
	us, vs    *work.Sequence
}

func (b *board) newClimb() climb {
	sequence := func(letter string, side int) *work.Sequence {
		return b.w.Sequence(letter, f.Coefficient, 0, b.N, func(k int) work.Value {
			u, v := b.run.Back(k)
			return [2]work.Value{u, v}[side]
		}).Backwards()
	}
	return climb{b.Cells, sequence("u", 0), sequence("v", 1)}
}

// writeAbove works out the pair k − 1 from the pair k and division k.
func (c climb) writeAbove(s *work.Step, k int) {
	u, v, q, r, n := c.us.At, c.vs.At, c.divisions.Q, c.divisions.R, c.divisions.N
	combine := work.Calc(chain.Difference, u(k), q(k), v(k))
	s.Write(u(k-1), v(k)).Because(climbRule).Slip(work.PairSwapped, combine).Slip(work.PairSwapped, u(k))
	s.Write(v(k-1), combine).Because(climbRule).Slip(work.Added, work.Calc(`#1 + #2 × #3`, u(k), q(k), v(k)))
	if k < n {
		v(k-1).Slip(work.PreviousQuotient, work.Calc(chain.Difference, u(k), q(k+1), v(k)))
	}
	v(k-1).Slip(work.PairSwapped, v(k)).Slip(work.PairSwapped, work.Calc(chain.Difference, v(k), q(k), u(k))).
		Check(work.Equal(work.Calc(chain.Combination, u(k-1), r(k-1), v(k-1), r(k)), r(n)))
}
