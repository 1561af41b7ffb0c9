package ring

import "math/big"

// Z returns the ring of integers, watched by meter, which may be nil.
func Z(meter *Meter) Euclidean[*big.Int] { return integers{meter} }

type integers struct{ meter *Meter }

func (z integers) Meter() *Meter          { return z.meter }
func (integers) Zero() *big.Int           { return new(big.Int) }
func (integers) One() *big.Int            { return big.NewInt(1) }
func (integers) Neg(x *big.Int) *big.Int  { return new(big.Int).Neg(x) }
func (integers) IsZero(x *big.Int) bool   { return x.Sign() == 0 }
func (integers) Equal(x, y *big.Int) bool { return x.Cmp(y) == 0 }
func (integers) Size(x *big.Int) int      { return x.BitLen() }

func (z integers) Add(x, y *big.Int) *big.Int {
	z.meter.add(words(x) + words(y))
	return new(big.Int).Add(x, y)
}

func (z integers) Sub(x, y *big.Int) *big.Int {
	z.meter.add(words(x) + words(y))
	return new(big.Int).Sub(x, y)
}

func (z integers) Mul(x, y *big.Int) *big.Int {
	z.meter.mul(words(x) * words(y))
	return new(big.Int).Mul(x, y)
}

func (z integers) DivMod(a, b *big.Int) (q, r *big.Int) {
	z.meter.div(words(b) * max(1, words(a)-words(b)+1))
	return new(big.Int).DivMod(a, b, new(big.Int))
}

func (integers) Normalizer(x *big.Int) *big.Int {
	if x.Sign() < 0 {
		return big.NewInt(-1)
	}
	return big.NewInt(1)
}
