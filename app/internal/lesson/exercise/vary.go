package exercise

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/euclid"
	"ardoise/core/ring"
)

// like returns a value with the sign and the digits, or the degree, of x. Zero stays zero.
func like(dice *rand.Rand, r lesson.Ring, x e.Value) e.Value {
	if r.IsZero(x) {
		return x
	}
	if poly, ok := x.(ring.Poly); ok {
		y := r.Random(dice, poly.Degree())
		if poly.Lead().Cmp(big.NewRat(1, 1)) == 0 {
			return r.Mul(y, r.Normalizer(y))
		}
		return y
	}
	return r.Mul(r.Normalizer(x), r.Random(dice, len(f.Typed(unsigned(x)))))
}

// varyEach draws every element anew, and keeps the settings.
func varyEach(dice *rand.Rand, p *lesson.Problem) string {
	var pairs []any
	for _, input := range p.Inputs {
		if input.Kind == lesson.Integer {
			continue
		}
		values := make([]e.Value, len(input.Values))
		for i, x := range input.Values {
			values[i] = like(dice, p.Ring, x)
		}
		pairs = append(pairs, input.Key, values)
	}
	return lesson.Keys(pairs...)
}

// likeQuotient is [like], but keeps small quotients small: each one multiplies the numbers before it.
func likeQuotient(dice *rand.Rand, r lesson.Ring, q e.Value, least int64) e.Value {
	if n, ok := q.(*big.Int); ok && n.Sign() > 0 && n.BitLen() <= 3 {
		return big.NewInt(max(least, n.Int64()-1+dice.Int64N(3)))
	}
	return like(dice, r, q)
}

// likePair builds a chain backwards, with as many divisions as that of a and b. They stay coprime if they were.
func likePair(dice *rand.Rand, r lesson.Ring, a, b e.Value) (x, y e.Value) {
	trace := euclid.Classic(r.Euclidean, a, b)
	x, y = like(dice, r, trace.Last()), r.Zero()
	if !r.Polynomial {
		if x = trace.Last(); !r.IsOne(x) {
			x = likeQuotient(dice, r, x, 2)
		}
	}
	// A last quotient of 1 would belong to the division before.
	for i, least := trace.Divisions(), int64(2); i >= 1; i, least = i-1, 1 {
		x, y = r.Add(r.Mul(likeQuotient(dice, r, trace.Quotient(i), least), x), y), x
	}
	return signedAs(r, a, x), signedAs(r, b, y)
}

func signedAs(r lesson.Ring, model, x e.Value) e.Value {
	if algebra.IsNegative(model) {
		return r.Neg(x)
	}
	return x
}

func varyPair(dice *rand.Rand, p *lesson.Problem) string {
	a, b := likePair(dice, p.Ring, p.Value("a"), p.Value("b"))
	return lesson.Keys("a", a, "b", b)
}

// varyUnit draws a class and its modulus m, whose chain is as long as that of the field key.
func varyUnit(dice *rand.Rand, p *lesson.Problem, key string) string {
	r := p.Ring
	m, a := likePair(dice, r, p.Value("m"), ring.Reduce(r.Euclidean, p.Value(key), p.Value("m")))
	return lesson.Keys(key, a, "m", r.Mul(m, r.Normalizer(m)))
}

func gcdOf(r lesson.Ring, a, b e.Value) e.Value { return euclid.Classic(r.Euclidean, a, b).GCD() }

// varyClasses draws the modulus, if there is one, and these fields. One that was
// reduced stays so. It is 0 or 1, which leave nothing to compute, only in a ring that has little else.
func varyClasses(dice *rand.Rand, p *lesson.Problem, keys ...string) string {
	r, old := p.Ring, p.Value("m")
	var m e.Value
	var pairs []any
	if old != nil {
		if m = like(dice, r, old); r.IsOne(m) {
			m = old
		}
		pairs = append(pairs, "m", m)
	}
	for _, key := range keys {
		x := r.Zero()
		for try := 0; try < 8 && (r.IsZero(x) || r.IsOne(x)); try++ {
			if x = like(dice, r, p.Value(key)); m != nil && r.Equal(ring.Reduce(r.Euclidean, p.Value(key), old), p.Value(key)) {
				x = ring.Reduce(r.Euclidean, x, m)
			}
		}
		pairs = append(pairs, key, x)
	}
	return lesson.Keys(pairs...)
}
