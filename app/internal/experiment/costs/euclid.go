package costs

import (
	"math/big"

	"ardoise/app/internal/experiment/plain"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
	"ardoise/core/ring"
)

// The names of the three gcds.
var (
	Classic = text.T{EN: "Classic", FR: "Classique"}
	Centred = text.T{EN: "Centred", FR: "Centrée"}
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
		EN: `The three algorithms run on two random integers of $n$ bits. They take $O(n)$ steps, and $O(n^2)$ bit operations in all: the sum of the $\len(r_i)·\len(q_i)$ stays proportional to $\len(a)·\len(b)$.`,
		FR: `On lance les trois algorithmes sur deux entiers aléatoires de $n$ bits. Ils font $O(n)$ étapes, pour un coût binaire total en $O(n^2)$ : la somme des $\len(r_i)·\len(q_i)$ reste proportionnelle à $\len(a)·\len(b)$.`,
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
		EN: `A random class is inverted modulo a random $m$ of $n$ bits. The row of the $S_i$ adds one product to each of Euclid's divisions, so the cost is still $O(n^2)$.`,
		FR: `On inverse une classe aléatoire modulo un entier $m$ aléatoire de $n$ bits. La ligne des $S_i$ ajoute un produit à chaque division d'Euclide : le coût reste en $O(n^2)$.`,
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
