package costs

import (
	"math/big"

	"ardoise/app/internal/course/shared/defined"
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
		EN: `The coefficients are integers modulo the prime $65521$, so that each operation on them costs the same. $B$ has degree $n$. One long division divides an $A$ of degree $2n$ by $B$. Euclid's algorithm runs on $B$ and an $A$ of degree $n$: it makes about $n$ divisions, but each has a short quotient. Both take $O(n^2)$ operations on coefficients.`,
		FR: `Les coefficients sont des entiers modulo le nombre premier $65521$, pour que chaque opération ait le même coût. $B$ est de degré $n$. La division posée divise par $B$ un polynôme $A$ de degré $2n$. L'algorithme d'Euclide porte sur $B$ et un polynôme $A$ de degré $n$ : il fait environ $n$ divisions, mais chacune a un quotient court. Les deux demandent $O(n^2)$ opérations sur les coefficients.`,
	},
	Definitions: []text.T{defined.BigO},
	Size:        text.T{EN: "largest degree", FR: "degré maximal"}, Least: 16, Usual: 256, Most: 1024,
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
