package chain

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/core/euclid"
	"ardoise/core/ring"
)

// LikeQuotient is [lesson.Ring.Like], but keeps small quotients small: each one multiplies the numbers before it.
func LikeQuotient(dice *rand.Rand, r lesson.Ring, q lesson.Value, least int64) lesson.Value {
	if n, ok := q.(*big.Int); ok && n.Sign() > 0 && n.BitLen() <= 3 {
		return big.NewInt(max(least, n.Int64()-1+dice.Int64N(3)))
	}
	return r.Like(dice, q)
}

// LikePair builds a chain backwards, with as many divisions as that of a and b. They stay coprime if they were.
func LikePair(dice *rand.Rand, r lesson.Ring, a, b lesson.Value) (x, y lesson.Value) {
	trace := euclid.Classic(r.Euclidean, a, b)
	x, y = r.Like(dice, trace.Last()), r.Zero()
	if r.IsZ() {
		if x = trace.Last(); !r.IsOne(x) {
			x = LikeQuotient(dice, r, x, 2)
		}
	}
	// A last quotient of 1 would belong to the division before.
	for i, least := trace.Divisions(), int64(2); i >= 1; i, least = i-1, 1 {
		x, y = r.Add(r.Mul(LikeQuotient(dice, r, trace.Quotient(i), least), x), y), x
	}
	return signedAs(r, a, x), signedAs(r, b, y)
}

func signedAs(r lesson.Ring, model, x lesson.Value) lesson.Value {
	if algebra.IsNegative(model) {
		return r.Neg(x)
	}
	return x
}

// VaryPair draws an a and a b that take as many divisions as those of p.
func VaryPair(dice *rand.Rand, p *lesson.Problem) string {
	a, b := LikePair(dice, p.Ring, p.Value("a"), p.Value("b"))
	return lesson.Keys("a", a, "b", b)
}

// VaryUnit draws a class and its modulus m, whose chain is as long as that of the field key.
func VaryUnit(dice *rand.Rand, p *lesson.Problem, key string) string {
	r := p.Ring
	m, a := LikePair(dice, r, p.Value("m"), ring.Reduce(r.Euclidean, p.Value(key), p.Value("m")))
	return lesson.Keys(key, a, "m", r.Mul(m, r.Normalizer(m)))
}
