package ring

import "math/big"

// Fp returns the field of integers modulo p, watched by meter, which may be nil.
// The caller makes sure that p is prime.
func Fp(p *big.Int, meter *Meter) Field { return primeField{scalars{meter}, p} }

// A primeField computes in the numerator of a zero Rat, whose denominator
// stays 1, so no operation pays for reducing a fraction.
type primeField struct {
	scalars
	p *big.Int
}

func (f primeField) Characteristic() *big.Int { return f.p }

func (f primeField) FromRat(x *big.Rat) (*big.Rat, bool) {
	z := new(big.Rat)
	if z.Num().ModInverse(x.Denom(), f.p) == nil {
		return nil, false
	}
	z.Num().Mul(z.Num(), x.Num()).Mod(z.Num(), f.p)
	return z, true
}

func (f primeField) Add(x, y *big.Rat) *big.Rat {
	f.meter.add(words(f.p))
	z := new(big.Rat)
	if sum := z.Num().Add(x.Num(), y.Num()); sum.Cmp(f.p) >= 0 {
		sum.Sub(sum, f.p)
	}
	return z
}

func (f primeField) Sub(x, y *big.Rat) *big.Rat {
	f.meter.add(words(f.p))
	z := new(big.Rat)
	if difference := z.Num().Sub(x.Num(), y.Num()); difference.Sign() < 0 {
		difference.Add(difference, f.p)
	}
	return z
}

func (f primeField) Neg(x *big.Rat) *big.Rat {
	z := new(big.Rat)
	if x.Sign() != 0 {
		z.Num().Sub(f.p, x.Num())
	}
	return z
}

func (f primeField) Mul(x, y *big.Rat) *big.Rat {
	f.meter.mul(2 * words(f.p) * words(f.p))
	z := new(big.Rat)
	if f.p.BitLen() <= 32 {
		z.Num().SetUint64(x.Num().Uint64() * y.Num().Uint64() % f.p.Uint64())
		return z
	}
	z.Num().Mod(new(big.Int).Mul(x.Num(), y.Num()), f.p)
	return z
}

// accumulate adds c·y[j] to z[j], for a p of at most 32 bits. Allocating the results
// together, and not the products, makes it several times as quick as Mul and Add.
func (f primeField) accumulate(z []*big.Rat, c *big.Rat, y []*big.Rat) {
	p, factor, terms := f.p.Uint64(), c.Num().Uint64(), countTerms(y)
	f.meter.Spend(20 * terms)
	f.meter.count(Count{Adds: terms, Muls: terms})
	sums, digits := make([]big.Rat, terms), make([]big.Word, terms)
	for j, d := range y {
		if d.Sign() != 0 {
			terms--
			digits[terms] = big.Word((z[j].Num().Uint64() + factor*d.Num().Uint64()) % p)
			z[j] = &sums[terms]
			z[j].Num().SetBits(digits[terms : terms+1 : terms+1])
		}
	}
}

func (f primeField) Inv(x *big.Rat) *big.Rat {
	f.meter.div(50 * words(f.p) * words(f.p))
	z := new(big.Rat)
	if z.Num().ModInverse(x.Num(), f.p) == nil {
		panic("ring: division by zero")
	}
	return z
}
