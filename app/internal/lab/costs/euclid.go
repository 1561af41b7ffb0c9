package costs

import (
	"math/big"

	"ardoise/app/internal/lab/plain"
	"ardoise/app/internal/text"
	"ardoise/core/division"
	"ardoise/core/euclid"
	"ardoise/core/ring"
)

// The names of the three gcds.
var (
	Classic = text.T{EN: "Classic", FR: "Classique"}
	Centred = text.T{EN: "Centred", FR: "Centré"}
	Binary  = text.T{EN: "Binary", FR: "Binaire"}
)

var (
	pairBits    = text.T{EN: "n = len a = len b, in bits", FR: "n = len a = len b, en bits"}
	modulusBits = text.T{EN: "n = len m, in bits", FR: "n = len m, en bits"}
	bitSizes    = halvings(32)
	stepsName   = text.T{EN: "divisions or iterations", FR: "divisions ou itérations"}
	divisions   = text.Same("divisions")
	bitCost     = text.T{EN: "Bit cost of the divisions", FR: "Coût binaire des divisions"}
	bitCostSum  = text.Same("Σ len(rᵢ)·len(qᵢ)")
	tableName   = text.T{EN: "Inverse table", FR: "Tableau de l'inverse"}
)

func (in input) pair() (a, b *big.Int) { return in.integer(in.n), in.integer(in.n) }

func (in input) classic() *euclid.Trace[*big.Int] {
	a, b := in.pair()
	return euclid.Classic(ring.Z(in.meter), a, b)
}

func (in input) centred() *euclid.Trace[*big.Int] {
	a, b := in.pair()
	return euclid.Centred(a, b, in.meter)
}

func cost(t *euclid.Trace[*big.Int]) int64 { return t.Cost(t.Divisions()) }
func square(in input) int64                { return int64(in.n) * int64(in.n) }

func timedGCD(gcd func(a, b *big.Int) *big.Int) func(input) func() {
	return func(in input) func() {
		a, b := in.pair()
		return func() { gcd(a, b) }
	}
}

var gcds = &Experiment{
	Name: "gcd", Label: text.T{EN: "Gcd", FR: "Pgcd"}, Seeded: true,
	About: text.T{
		EN: `The three gcds run on two random integers of $n$ bits. They take $O(n)$ steps, each on numbers of $O(n)$ bits, so $O(n^2)$ in all: the sum of the $\len(r_i)·\len(q_i)$ stays proportional to $\len(a)·\len(b)$.`,
		FR: `On lance les trois algorithmes sur deux entiers aléatoires de $n$ bits. Ils font $O(n)$ étapes sur des nombres de $O(n)$ bits, soit $O(n^2)$ en tout : la somme des $\len(r_i)·\len(q_i)$ reste proportionnelle à $\len(a)·\len(b)$.`,
	},
	Size: text.T{EN: "largest length, in bits", FR: "longueur maximale, en bits"}, Least: 256, Usual: 16_384, Most: 32_768,
	Charts: []Chart{
		{Name: "steps", Title: text.T{EN: "Number of steps", FR: "Nombre d'étapes"}, X: pairBits, Y: stepsName, Xs: bitSizes, Curves: []Curve{
			{Name: Classic, Law: linear, count: func(in input) int64 { return int64(in.classic().Divisions()) }},
			{Name: Centred, Law: linear, count: func(in input) int64 { return int64(in.centred().Divisions()) }},
			{Name: Binary, Law: linear, count: func(in input) int64 {
				a, b := in.pair()
				return int64(euclid.Binary(a, b, in.meter).Iterations())
			}},
		}},
		{Name: "bits", Title: bitCost, X: pairBits, Y: bitCostSum, Xs: bitSizes, Curves: []Curve{
			{Name: Classic, Law: quadratic, count: func(in input) int64 { return cost(in.classic()) }},
			{Name: Centred, Law: quadratic, count: func(in input) int64 { return cost(in.centred()) }},
			{Name: text.Same("len a · len b"), Guide: true, count: square},
		}},
		timeChart(pairBits, bitSizes,
			Curve{Name: Classic, Law: quadratic, timed: timedGCD(plain.Classic)},
			Curve{Name: Centred, Law: quadratic, timed: timedGCD(plain.Centred)},
			Curve{Name: Binary, Law: quadratic, timed: timedGCD(plain.Binary)}),
	},
}

// unit draws a modulus of n bits and a class that has an inverse, and returns their table.
func (in input) unit() euclid.InverseTable {
	m := in.integer(in.n)
	for {
		if table := euclid.Invert(in.integer(in.n-1), m, in.meter); table.Last().BitLen() == 1 {
			return table
		}
	}
}

var inverse = &Experiment{
	Name: "inverse", Label: text.Same("Inverse"), Seeded: true,
	About: text.T{
		EN: `A random class is inverted modulo a random $m$ of $n$ bits. The row of the $S_i$ adds one product to each of Euclid's divisions, so the cost is still $O(\len(m)^2)$.`,
		FR: `On inverse une classe aléatoire modulo un entier $m$ aléatoire de $n$ bits. La ligne des $S_i$ ajoute un produit à chaque division d'Euclide : le coût reste en $O(\len(m)^2)$.`,
	},
	Size: gcds.Size, Least: gcds.Least, Usual: gcds.Usual, Most: gcds.Most,
	Charts: []Chart{
		{Name: "steps", Title: text.T{EN: "Number of divisions", FR: "Nombre de divisions"}, X: modulusBits, Y: divisions, Xs: bitSizes, Curves: []Curve{
			{Name: tableName, Law: linear, count: func(in input) int64 { return int64(in.unit().Divisions()) }},
		}},
		{Name: "bits", Title: bitCost, X: modulusBits, Y: bitCostSum, Xs: bitSizes, Curves: []Curve{
			{Name: tableName, Law: quadratic, count: func(in input) int64 { return cost(in.unit().Trace) }},
			{Name: text.Same("len² m"), Guide: true, count: square},
		}},
		timeChart(modulusBits, bitSizes,
			Curve{Name: tableName, Law: quadratic, timed: func(in input) func() {
				table := in.unit()
				a, m := table.Remainder(1), table.Remainder(0)
				return func() { plain.Inverse(a, m) }
			}},
			Curve{Name: text.T{EN: "The gcd alone", FR: "Le pgcd seul"}, Law: quadratic, timed: func(in input) func() {
				table := in.unit()
				a, m := table.Remainder(1), table.Remainder(0)
				return func() { plain.Classic(m, a) }
			}}),
	},
}

// prime is the characteristic of the polynomials: over Q, coefficients would grow too.
const prime = 65_521

type polynomialRing = ring.Euclidean[ring.Poly]

func over(meter *ring.Meter) polynomialRing { return ring.Over(ring.Fp(big.NewInt(prime), meter)) }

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
