package crt

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	"ardoise/core/euclid"
	"ardoise/core/ring"
)

// random returns coprime moduli: small integers, or X − c for different c.
func random(dice *rand.Rand, r lesson.Ring) string {
	var residues, moduli []lesson.Value
	if !r.Polynomial {
		powers := [][]int64{{4, 8}, {3, 9}, {5}, {7}, {11}}
		for _, i := range dice.Perm(len(powers))[:2+dice.IntN(2)] {
			m := powers[i][dice.IntN(len(powers[i]))]
			residues, moduli = append(residues, big.NewInt(1+dice.Int64N(m-1))), append(moduli, big.NewInt(m))
		}
		return lesson.Keys("r", residues, "m", moduli)
	}
	scalar := func(c int) *big.Rat {
		x, _ := r.Field.FromRat(big.NewRat(int64(c), 1))
		return x
	}
	points, first := 3, dice.IntN(4)-2
	if r.P != nil && r.P.Cmp(big.NewInt(2)) == 0 {
		points = 2
	}
	for c := first; c < first+points; c++ {
		residues = append(residues, ring.NewPoly(scalar(dice.IntN(9)-3)))
		moduli = append(moduli, ring.NewPoly(scalar(-c), scalar(1)))
	}
	return lesson.Keys("r", residues, "m", moduli)
}

// vary draws the residues, and other moduli if it finds some that are coprime as these are.
func vary(dice *rand.Rand, p *lesson.Problem) string {
	r, moduli := p.Ring, p.List("m")
	for try := 0; try < 30 && arePairwiseCoprime(r, moduli); try++ {
		drawn := make([]lesson.Value, len(moduli))
		for i, m := range moduli {
			drawn[i] = r.Like(dice, m)
		}
		if arePairwiseCoprime(r, drawn) {
			moduli = drawn
			break
		}
	}
	residues := make([]lesson.Value, len(moduli))
	for i, m := range moduli {
		residues[i] = ring.Reduce(r.Euclidean, r.Add(r.Like(dice, m), r.Random(dice, 1)), m)
	}
	return lesson.Keys("r", residues, "m", moduli)
}

// arePairwiseCoprime reports whether no two moduli have a common factor, and none is a unit.
func arePairwiseCoprime(r lesson.Ring, moduli []lesson.Value) bool {
	product := r.One()
	for _, m := range moduli {
		if r.Size(m) == 1 || !r.IsOne(euclid.Classic(r.Euclidean, product, m).GCD()) {
			return false
		}
		product = r.Mul(product, m)
	}
	return true
}
