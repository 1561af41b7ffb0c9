package costs

import (
	"math/big"

	"ardoise/app/internal/course/shared/defined"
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
		EN: `The three algorithms run on two random integers $a$ and $b$ of $n$ bits. Each takes $O(n)$ steps: that is its unit cost. But a step on long numbers takes longer. Dividing by the remainder $r_i$, with quotient $q_i$, costs about $\len r_i × \len q_i$ bit operations, and these add up to $O(n^2)$. The binary method only subtracts and halves, at $O(n)$ a step: $O(n^2)$ again. The measured time follows the bit cost, not the unit cost.`,
		FR: `On lance les trois algorithmes sur deux entiers aléatoires $a$ et $b$ de $n$ bits. Chacun fait $O(n)$ étapes : c'est son coût unitaire. Mais une étape sur de longs nombres prend plus de temps. Diviser par le reste $r_i$, avec le quotient $q_i$, coûte environ $\len r_i × \len q_i$ opérations sur les bits, soit $O(n^2)$ au total. La méthode binaire ne fait que soustraire et diviser par $2$, pour $O(n)$ par étape : encore $O(n^2)$. Le temps mesuré suit le coût binaire, et non le coût unitaire.`,
	},
	Definitions: []text.T{defined.Len, defined.BigO, defined.BitCost},
	Size:        text.T{EN: "largest length, in bits", FR: "longueur maximale, en bits"}, Least: 256, Usual: 16_384, Most: 32_768,
	Charts: []Chart{
		{Name: "steps", Title: text.T{EN: "Unit cost: the steps", FR: "Coût unitaire : les étapes"}, X: pairBits, Y: stepsName, Xs: bitSizes, Curves: []Curve{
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
		EN: `A random integer is inverted modulo a random $m$ of $n$ bits. To each of Euclid's divisions, with quotient $q_i$, the inverse table adds one product $q_i S_{i-1}$. As $S_{i-1} ≤ m$, that product costs $O(n × \len q_i)$. The product of all the quotients is at most $m$, and there are $O(n)$ of them, so their lengths add up to $O(n)$: $∑ \len q_i = O(n)$. All the products together therefore cost $O(n^2)$, like the divisions.`,
		FR: `On inverse un entier aléatoire modulo un entier $m$ aléatoire de $n$ bits. À chaque division d'Euclide, de quotient $q_i$, le tableau de l'inverse ajoute un produit $q_i S_{i-1}$. Comme $S_{i-1} ≤ m$, ce produit coûte $O(n × \len q_i)$. Le produit de tous les quotients vaut au plus $m$, et il y en a $O(n)$ : la somme de leurs longueurs vérifie $∑ \len q_i = O(n)$. Tous les produits réunis coûtent donc $O(n^2)$, comme les divisions.`,
	},
	Definitions: gcds.Definitions,
	Size:        gcds.Size, Least: gcds.Least, Usual: gcds.Usual, Most: gcds.Most,
	Charts: []Chart{
		{Name: "steps", Title: text.T{EN: "Unit cost: the divisions", FR: "Coût unitaire : les divisions"}, X: modulusBits, Y: divisions, Xs: bitSizes, Curves: []Curve{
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
