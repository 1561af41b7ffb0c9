package family

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/lesson/family/arith"
)

// dice is SplitMix64, seeded by the FNV-1a hash of a text. It is written out here
// because a sheet must never change, which math/rand does not promise.
type dice struct{ state uint64 }

func newDice(seed string) *dice {
	hash := uint64(0xcbf29ce484222325)
	for _, c := range []byte(seed) {
		hash = (hash ^ uint64(c)) * 0x100000001b3
	}
	return &dice{hash}
}

// Source returns the dice for a seed, as a source of random numbers.
func Source(seed string) rand.Source { return newDice(seed) }

// Uint64 returns the next number.
func (d *dice) Uint64() uint64 {
	d.state += 0x9e3779b97f4a7c15
	z := d.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// roll returns a member of a span that is not empty. Spare bits make the remainder's bias negligible.
func (d *dice) roll(s Span) *big.Int {
	size, x := arith.Plus(arith.Sub(s.Most, s.Least), 1), new(big.Int)
	for range (size.BitLen() + 32 + 63) / 64 {
		x.Lsh(x, 64).Or(x, new(big.Int).SetUint64(d.Uint64()))
	}
	return x.Add(x.Mod(x, size), s.Least)
}
