package chain

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// A lesson may set its Degree to HighestDegree. Past UsualDegree, it then computes through [Afford].
const (
	UsualDegree   = 1024
	HighestDegree = 10_000
)

var tooMuchWork = text.T{
	EN: "Past degree #1, Ardoise gives up on a calculation that is too long, and this one is. Try a lower degree, fewer terms, or $𝔽_p[X]$ with a small $p$.",
	FR: "Au-delà du degré #1, Ardoise renonce aux calculs trop longs, et celui-ci en est un. Essayez un degré plus bas, moins de termes, ou $𝔽_p[X]$ avec un petit $p$.",
}

// UsualDegreeForEuclid is the degree up to which Euclid's algorithm needs no budget.
func UsualDegreeForEuclid(r lesson.Ring) int {
	if r.P == nil {
		return highestDegreeOverQ
	}
	return UsualDegree
}

// Afford calls compute. If a field of the problem passes the usual degree, it does so on a budget of
// work, which is counted and not timed, and refuses that field if the budget runs out.
func Afford(p *lesson.Problem, usual int, compute func()) error {
	for _, input := range p.Inputs {
		for _, value := range input.Values {
			if poly, _ := value.(ring.Poly); poly.Degree() > usual {
				if p.Ring.Meter().Within(ring.Patience, compute) != nil {
					return lesson.Refuse(input.Key, tooMuchWork, usual)
				}
				return nil
			}
		}
	}
	compute()
	return nil
}
