package ring

import (
	"math/big"
	"math/bits"
	"slices"

	"ardoise/core/internal/fraction"
)

// Long dense polynomials take quicker ways than the school method's, to the same
// result. The meter still gets the school method's counts, which are the ones taught.

// denseTerms is the number of terms from which the quicker ways pay.
const denseTerms = 12

// countTerms returns the number of non-zero coefficients.
func countTerms(x []*big.Rat) (n int) {
	for _, c := range x {
		n += c.Sign() & 1
	}
	return n
}

// isDense reports whether the school method would make many operations for each coefficient.
func isDense(x, y []*big.Rat) bool {
	return min(len(x), len(y)) > denseTerms/2 && 2*countTerms(x)*countTerms(y) >= denseTerms*(len(x)+len(y))
}

// denseProduct returns xy by a quicker way, if one pays.
func (r polynomials) denseProduct(x, y Poly) (z Poly, ok bool) {
	if !isDense(x, y) {
		return nil, false
	}
	if z = r.packedProduct(x, y); z == nil {
		return nil, false
	}
	products := countTerms(x) * countTerms(y)
	r.Meter().count(Count{Adds: products, Muls: products})
	return z, true
}

// denseDivMod divides a by b by a quicker way, if one pays.
func (r polynomials) denseDivMod(a, b Poly) (q, rest Poly, ok bool) {
	depth, overQ := min(len(a)-b.Degree(), countTerms(b)), r.k.Characteristic().Sign() == 0
	switch {
	case overQ && depth >= denseTerms:
		return r.integralDivMod(a, b)
	case !overQ && depth >= 3*denseTerms:
		q, rest = r.newtonDivMod(a, b)
		return q, rest, true
	}
	return nil, nil, false
}

// packedProduct evaluates x and y at a large power of two, multiplies the two
// integers, and reads the coefficients off their product (Kronecker's substitution).
// It returns nil where very unequal coefficients would make that wasteful.
func (r polynomials) packedProduct(x, y Poly) Poly {
	meter := r.Meter()
	a, belowA, bitsA := evenNumerators(x, meter)
	b, belowB, bitsB := evenNumerators(y, meter)
	if a == nil || b == nil {
		return nil
	}
	slot := (bitsA+bitsB+bits.Len(uint(min(len(a), len(b)))))/8 + 1 // bytes, with room for a sign
	packed := integers{meter}.product(pack(a, slot), pack(b, slot))

	z, denominator := make(Poly, len(x)+len(y)-1), new(big.Int).Mul(belowA, belowB)
	p, values, scratch := r.k.Characteristic(), make([]big.Rat, len(z)), new(big.Int)
	unpack(packed, slot, len(z), func(i int, c *big.Int) {
		meter.Spend(words(c) * (words(c) + 50) / 4)
		z[i] = &values[i]
		switch {
		case p.IsUint64() && c.IsUint64() && p.Sign() > 0:
			z[i].Num().SetUint64(c.Uint64() % p.Uint64())
		case p.Sign() > 0:
			z[i].Num().Set(scratch.Mod(c, p))
		case denominator.BitLen() == 1:
			z[i].Num().Set(c)
		default:
			z[i].SetFrac(c, denominator)
		}
		if p.Sign() == 0 {
			meter.bound(z[i])
		}
	})
	return z
}

// evenNumerators writes x over one denominator, and returns the length of the
// longest numerator. The list is nil unless they are of much the same length.
func evenNumerators(x Poly, meter *Meter) (numerators []*big.Int, denominator *big.Int, longest int) {
	const slack = 256
	numerators, denominator, _ = fraction.Common(x, 2*fraction.Longest(x)+slack, meter.Spend)
	total := 0
	for _, c := range numerators {
		longest, total = max(longest, c.BitLen()), total+c.BitLen()
	}
	if longest > 8*total/len(x)+slack {
		return nil, nil, 0
	}
	return numerators, denominator, longest
}

// pack returns Σ cᵢ·256^(slot·i).
func pack(coefficients []*big.Int, slot int) *big.Int {
	size := slot * len(coefficients)
	positive, negative := make([]byte, size), make([]byte, size)
	for i, c := range coefficients {
		into := positive
		if c.Sign() < 0 {
			into = negative
		}
		c.FillBytes(into[size-(i+1)*slot:][:slot])
	}
	sum := new(big.Int).SetBytes(positive)
	return sum.Sub(sum, new(big.Int).SetBytes(negative))
}

// unpack undoes pack, from the highest coefficient down. Half a slot is added to
// each, so that a negative one borrows nothing from the next. visit must not keep c.
func unpack(packed *big.Int, slot, n int, visit func(i int, c *big.Int)) {
	bytes := make([]byte, slot*n)
	for i := range n {
		bytes[i*slot] = 0x80
	}
	half, c := new(big.Int).SetBytes(bytes[:slot]), new(big.Int).SetBytes(bytes)
	c.Add(c, packed).FillBytes(bytes)
	c = new(big.Int)
	for i := range n {
		visit(n-1-i, c.Sub(c.SetBytes(bytes[i*slot:][:slot]), half))
	}
}

// newtonDivMod divides over F_p by a few products. With their coefficients
// reversed, q = a/b as power series, and Newton's iteration inverts b.
func (r polynomials) newtonDivMod(a, b Poly) (q, rest Poly) {
	start, n, terms := r.Meter().Count(), b.Degree(), len(a)-b.Degree()
	series, inverse, two := reversed(b), r.Normalizer(b), r.Add(r.One(), r.One())
	for shift := bits.Len(uint(terms-1)) - 1; shift >= 0; shift-- {
		known := (terms-1)>>shift + 1
		inverse = truncated(r.Mul(inverse, r.Sub(two, truncated(r.Mul(truncated(series, known), inverse), known))), known)
	}
	q = zeros(terms)
	copy(q, r.Mul(truncated(reversed(a), terms), inverse))
	slices.Reverse(q)
	rest = r.Sub(truncated(a, n), truncated(r.Mul(truncated(q, n), truncated(b, n)), n))
	r.Meter().recount(start.Plus(divisionCount(q, b)))
	return q, rest
}

func reversed(x Poly) Poly {
	x = slices.Clone(x)
	slices.Reverse(x)
	return x
}

// truncated returns x modulo Xⁿ.
func truncated(x Poly, n int) Poly { return NewPoly(x[:min(n, len(x))]...) }

// divisionCount returns the operations of a long division by b whose quotient is q.
func divisionCount(q, b Poly) Count {
	products := countTerms(q) * (countTerms(b) - 1)
	return Count{Adds: products, Muls: products + len(q), Divs: 1}
}

// integralDivMod divides over Q by a monic b with integer coefficients. Once a is
// over one denominator, no fraction appears, and so no gcd until the end.
func (r polynomials) integralDivMod(a, b Poly) (q, rest Poly, ok bool) {
	meter := r.Meter()
	if b.Lead().Num().BitLen() != 1 || slices.ContainsFunc(b, func(c *big.Rat) bool { return !c.IsInt() }) {
		return nil, nil, false
	}
	numerators, denominator, _ := evenNumerators(a, meter)
	if numerators == nil {
		return nil, nil, false
	}
	n, work, product := b.Degree(), make([]big.Int, len(a)), new(big.Int)
	for i, c := range numerators {
		work[i].Set(c)
	}
	z := make(Poly, len(a))
	for i := len(a) - 1; i >= 0; i-- {
		c := &work[i]
		if i >= n && c.Sign() != 0 {
			c.Mul(c, b.Lead().Num())
			r.visit(n)
			for j, d := range b[:n] {
				if d.Sign() != 0 {
					meter.Spend(words(c) * words(d.Num()))
					work[i-n+j].Sub(&work[i-n+j], product.Mul(c, d.Num()))
				}
			}
		}
		meter.Spend(words(denominator) * (words(c) + 50))
		z[i] = meter.bound(new(big.Rat).SetFrac(c, denominator))
	}
	meter.count(divisionCount(z[n:], b))
	return z[n:], NewPoly(slices.Clone(z[:n])...), true
}
