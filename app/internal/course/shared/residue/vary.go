package residue

import (
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	"ardoise/core/ring"
)

// Vary draws the modulus, if there is one, and these fields. One that was
// reduced stays so. It is 0 or 1, which leave nothing to compute, only in a ring that has little else.
func Vary(dice *rand.Rand, p *lesson.Problem, keys ...string) string {
	r, old := p.Ring, p.Value("m")
	var m lesson.Value
	var pairs []any
	if old != nil {
		if m = r.Like(dice, old); r.IsOne(m) {
			m = old
		}
		pairs = append(pairs, "m", m)
	}
	for _, key := range keys {
		x := r.Zero()
		for try := 0; try < 8 && (r.IsZero(x) || r.IsOne(x)); try++ {
			if x = r.Like(dice, p.Value(key)); m != nil && r.Equal(ring.Reduce(r.Euclidean, p.Value(key), old), p.Value(key)) {
				x = ring.Reduce(r.Euclidean, x, m)
			}
		}
		pairs = append(pairs, key, x)
	}
	return lesson.Keys(pairs...)
}
