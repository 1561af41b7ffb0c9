package ring

import "math/big"

// A Gaussian is the Gaussian integer Re + Im·i. Neither part may be nil.
type Gaussian struct{ Re, Im *big.Int }

// Norm returns N(x) = Re² + Im², the gauge of Z[i].
func (x Gaussian) Norm() *big.Int { return gaussians{}.norm(x) }

// Zi returns the ring Z[i] of Gaussian integers, watched by meter, which may be nil.
// The meter counts the operations on their parts.
func Zi(meter *Meter) Euclidean[Gaussian] { return gaussians{integers{meter}} }

type gaussians struct{ z integers }

func (r gaussians) Meter() *Meter           { return r.z.meter }
func (r gaussians) Zero() Gaussian          { return gaussian(0, 0) }
func (r gaussians) One() Gaussian           { return gaussian(1, 0) }
func (r gaussians) IsZero(x Gaussian) bool  { return x.Re.Sign() == 0 && x.Im.Sign() == 0 }
func (r gaussians) Size(x Gaussian) int     { return x.Norm().BitLen() }
func (r gaussians) Neg(x Gaussian) Gaussian { return Gaussian{r.z.Neg(x.Re), r.z.Neg(x.Im)} }

func (r gaussians) Equal(x, y Gaussian) bool { return r.z.Equal(x.Re, y.Re) && r.z.Equal(x.Im, y.Im) }

func (r gaussians) Add(x, y Gaussian) Gaussian {
	return Gaussian{r.z.Add(x.Re, y.Re), r.z.Add(x.Im, y.Im)}
}

func (r gaussians) Sub(x, y Gaussian) Gaussian {
	return Gaussian{r.z.Sub(x.Re, y.Re), r.z.Sub(x.Im, y.Im)}
}

func (r gaussians) Mul(x, y Gaussian) Gaussian {
	z := r.z
	return Gaussian{z.Sub(z.Mul(x.Re, y.Re), z.Mul(x.Im, y.Im)), z.Add(z.Mul(x.Re, y.Im), z.Mul(x.Im, y.Re))}
}

// DivMod rounds each part of a/b = a·conj(b)/N(b) to the nearest integer. Each is
// then at most 1/2 away, so N(rest) ≤ N(b)/2.
func (r gaussians) DivMod(a, b Gaussian) (q, rest Gaussian) {
	top, norm := r.Mul(a, Gaussian{b.Re, r.z.Neg(b.Im)}), r.norm(b)
	q = Gaussian{r.nearest(top.Re, norm), r.nearest(top.Im, norm)}
	return q, r.Sub(a, r.Mul(b, q))
}

// nearest returns the integer nearest to x/n, for n > 0. A tie goes down.
func (r gaussians) nearest(x, n *big.Int) *big.Int {
	floor, rest := r.z.DivMod(x, n)
	if new(big.Int).Lsh(rest, 1).Cmp(n) > 0 {
		return r.z.Add(floor, r.z.One())
	}
	return floor
}

// Normalizer turns x by quarter turns into the quadrant Re > 0, Im ≥ 0.
func (r gaussians) Normalizer(x Gaussian) Gaussian {
	switch re, im := x.Re.Sign(), x.Im.Sign(); {
	case re <= 0 && im > 0:
		return gaussian(0, -1)
	case re < 0 && im <= 0:
		return gaussian(-1, 0)
	case re >= 0 && im < 0:
		return gaussian(0, 1)
	}
	return r.One()
}

func (r gaussians) norm(x Gaussian) *big.Int {
	return r.z.Add(r.z.Mul(x.Re, x.Re), r.z.Mul(x.Im, x.Im))
}

func gaussian(re, im int64) Gaussian { return Gaussian{big.NewInt(re), big.NewInt(im)} }
