package ring

import (
	"math/big"

	"ardoise/core/internal/fraction"
)

// Q returns the field of rationals, watched by meter, which may be nil.
func Q(meter *Meter) Field { return rationals{scalars{meter}} }

// scalars holds what Q and F_p have in common.
type scalars struct{ meter *Meter }

func (s scalars) Meter() *Meter        { return s.meter }
func (scalars) Zero() *big.Rat         { return new(big.Rat) }
func (scalars) One() *big.Rat          { return big.NewRat(1, 1) }
func (scalars) IsZero(x *big.Rat) bool { return x.Sign() == 0 }

// Equal compares lowest terms, which spares the two products of Rat.Cmp.
func (scalars) Equal(x, y *big.Rat) bool {
	return x.Num().Cmp(y.Num()) == 0 && x.Denom().Cmp(y.Denom()) == 0
}

type rationals struct{ scalars }

func (rationals) Characteristic() *big.Int            { return new(big.Int) }
func (rationals) FromRat(x *big.Rat) (*big.Rat, bool) { return x, true }
func (rationals) Neg(x *big.Rat) *big.Rat             { return new(big.Rat).Neg(x) }

func (q rationals) Add(x, y *big.Rat) *big.Rat {
	q.meter.add(fractionWork(x, y))
	return q.apply((*big.Int).Add, fraction.Add, x, y)
}

func (q rationals) Sub(x, y *big.Rat) *big.Rat {
	q.meter.add(fractionWork(x, y))
	return q.apply((*big.Int).Sub, fraction.Sub, x, y)
}

func (q rationals) Mul(x, y *big.Rat) *big.Rat {
	q.meter.mul(fractionWork(x, y))
	return q.apply((*big.Int).Mul, fraction.Mul, x, y)
}

func (q rationals) Inv(x *big.Rat) *big.Rat {
	q.meter.div(words(x.Num()))
	return new(big.Rat).Inv(x)
}

// apply spares two integers the gcd that reduces a fraction.
func (q rationals) apply(onIntegers func(z, x, y *big.Int) *big.Int, onFractions func(x, y *big.Rat) *big.Rat, x, y *big.Rat) *big.Rat {
	if !x.IsInt() || !y.IsInt() {
		return q.meter.bound(onFractions(x, y))
	}
	z := new(big.Rat)
	onIntegers(z.Num(), x.Num(), y.Num())
	return q.meter.bound(z)
}

// fractionWork estimates an operation on x and y: mostly the gcds that reduce it.
func fractionWork(x, y *big.Rat) int {
	if x.IsInt() && y.IsInt() {
		return words(x.Num())*words(y.Num()) + words(x.Num()) + words(y.Num())
	}
	m, n := fraction.Bits(x)/64+1, fraction.Bits(y)/64+1
	return 8*m*n + 50*(m+n)
}
