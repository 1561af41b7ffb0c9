package ring

import "math/big"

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
	return q.apply((*big.Int).Add, (*big.Rat).Add, x, y)
}

func (q rationals) Sub(x, y *big.Rat) *big.Rat {
	q.meter.add(fractionWork(x, y))
	return q.apply((*big.Int).Sub, (*big.Rat).Sub, x, y)
}

func (q rationals) Mul(x, y *big.Rat) *big.Rat {
	q.meter.mul(fractionWork(x, y))
	return q.apply((*big.Int).Mul, (*big.Rat).Mul, x, y)
}

func (q rationals) Inv(x *big.Rat) *big.Rat {
	q.meter.div(words(x.Num()))
	return new(big.Rat).Inv(x)
}

// apply spares two integers the gcd with which big.Rat reduces every result.
func (q rationals) apply(onIntegers func(z, x, y *big.Int) *big.Int, onFractions func(z, x, y *big.Rat) *big.Rat, x, y *big.Rat) *big.Rat {
	z := new(big.Rat)
	if x.IsInt() && y.IsInt() {
		onIntegers(z.Num(), x.Num(), y.Num())
	} else {
		onFractions(z, x, y)
	}
	return q.bounded(z)
}

func (q rationals) bounded(x *big.Rat) *big.Rat {
	if m := q.meter; m != nil && m.MaxBits > 0 {
		if x.Num().BitLen() > m.MaxBits || !x.IsInt() && x.Denom().BitLen() > m.MaxBits {
			panic(ErrTooLarge)
		}
	}
	return x
}

// fractionWork estimates an operation on x and y: mostly the gcd that reduces it.
func fractionWork(x, y *big.Rat) int {
	n := words(x.Num()) + words(y.Num())
	if x.IsInt() && y.IsInt() {
		return n * n / 4
	}
	n += words(x.Denom()) + words(y.Denom())
	return n * (n + 50)
}
