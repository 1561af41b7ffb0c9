package costs

import (
	"math/big"

	"ardoise/app/internal/experiment/plain"
	"ardoise/app/internal/notation/text"
	"ardoise/core/division"
	"ardoise/core/euclid"
	"ardoise/core/ring"
)

// prime is the characteristic of the polynomials: over Q, coefficients would grow too.
const prime = 65_521

func over(meter *ring.Meter) ring.Euclidean[ring.Poly] {
	return ring.Over(ring.Fp(big.NewInt(prime), meter))
}

func (in input) polynomial(degree int) ring.Poly {
	p := make(ring.Poly, degree+1)
	for i := range p {
		p[i] = big.NewRat(in.between(1, prime-1), 1)
	}
	return p
}

func operations(c ring.Count) int64 { return int64(c.Adds + c.Muls + c.Divs) }

var (
	degreeName   = text.Same("n = deg B")
	divisionName = text.Same("Division")
	euclidName   = text.T{EN: "Euclid", FR: "Euclide"}
)

var polynomials = &Experiment{
	Name: "polynomials", Label: text.T{EN: "Polynomials", FR: "Polynômes"}, Seeded: true,
	About: text.T{
		EN: `Over $𝔽_p$ with $p = 65521$, $B$ has degree $n$. The division takes an $A$ of degree $2n$, and Euclid's algorithm one of degree $n$. Its $n$ short divisions cost no more than one long one: $O(\deg A · \deg B)$ operations.`,
		FR: `Sur $𝔽_p$ avec $p = 65521$, $B$ est de degré $n$. On prend $A$ de degré $2n$ pour la division, et de degré $n$ pour l'algorithme d'Euclide. Ses $n$ petites divisions ne coûtent pas plus qu'une grande : $O(\deg A · \deg B)$ opérations.`,
	},
	Size: text.T{EN: "largest degree", FR: "degré maximal"}, Least: 16, Usual: 256, Most: 1024,
	Charts: []Chart{
		{Name: "operations", Title: text.T{EN: "Operations on coefficients", FR: "Opérations sur les coefficients"}, X: degreeName,
			Y: text.T{EN: "sums, products and inverses", FR: "sommes, produits et inverses"}, Xs: halvings(2), Curves: []Curve{
				{Name: divisionName, Law: quadratic, count: func(in input) int64 {
					t := division.Long(over(in.meter), in.polynomial(2*in.n), in.polynomial(in.n))
					return operations(t.Ops(t.Steps()))
				}},
				{Name: euclidName, Law: quadratic, count: func(in input) int64 {
					t := euclid.Classic(over(in.meter), in.polynomial(in.n), in.polynomial(in.n))
					return operations(t.Ops(t.Divisions()))
				}},
			}},
		timeChart(degreeName, halvings(2),
			Curve{Name: divisionName, Law: quadratic, timed: func(in input) func() {
				r, a, b := over(nil), in.polynomial(2*in.n), in.polynomial(in.n)
				return func() { r.DivMod(a, b) }
			}},
			Curve{Name: euclidName, Law: quadratic, timed: func(in input) func() {
				r, a, b := over(nil), in.polynomial(in.n), in.polynomial(in.n)
				return func() { plain.Euclid(r, a, b) }
			}}),
	},
}
