package costs

import (
	"math/big"

	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/experiment/plain"
	"ardoise/app/internal/notation/text"
	"ardoise/core/fibonacci"
	"ardoise/core/power"
	"ardoise/core/ring"
)

var (
	multiplications = text.Same("multiplications")
	naiveName       = text.T{EN: "Naive", FR: "Naïve"}
	recursiveName   = text.T{EN: "Recursive", FR: "Récursive"}
	iterativeName   = text.T{EN: "Iterative", FR: "Itérative"}
	memoName        = text.T{EN: "Memoised", FR: "Mémoïsée"}
	matrixName      = text.T{EN: "Matrix", FR: "Matricielle"}
	binetName       = text.Same("Binet")
	exponentName    = text.T{EN: "exponent n", FR: "exposant n"}
	indexName       = text.T{EN: "index n", FR: "indice n"}
)

// residue draws a ring of residues and one of them.
func (in input) residue(meter *ring.Meter) (ring.Ring[*big.Int], *big.Int) {
	const bits = 256
	return ring.Modulo(ring.Z(meter), in.integer(bits)), in.integer(bits - 1)
}

func countedPower(method power.Method) func(input) int64 {
	return func(in input) int64 {
		r, a := in.residue(in.meter)
		return int64(power.Raise(r, a, big.NewInt(int64(in.n)), method).Multiplications())
	}
}

func timedPower(raise func(mul func(x, y *big.Int) *big.Int, a *big.Int, n int) *big.Int) func(input) func() {
	return func(in input) func() {
		r, a := in.residue(nil)
		return func() { raise(r.Mul, a, in.n) }
	}
}

var powers = &Experiment{
	Name: "power", Label: text.T{EN: "Powers", FR: "Puissances"}, Seeded: true,
	About: text.T{
		EN: `We compute $a^n$ modulo a random integer of 256 bits, so that every multiplication costs the same. The naive method makes $n - 1$ of them. The two fast methods make equally many, at most $2\log_2 n$. A logarithm grows more slowly than any power of $n$, so their curve flattens out and its exponent tends to $0$.`,
		FR: `On calcule $a^n$ modulo un entier aléatoire de 256 bits, pour que toutes les multiplications aient le même coût. La méthode naïve en fait $n - 1$. Les deux méthodes rapides en font autant l'une que l'autre, au plus $2\log_2 n$. Un logarithme croît moins vite que toute puissance de $n$ : leur courbe s'aplatit, et son exposant tend vers $0$.`,
	},
	Size: text.T{EN: "largest exponent", FR: "exposant maximal"}, Least: 16, Usual: 10_000, Most: 10_000,
	Charts: []Chart{
		{Name: "products", Title: text.T{EN: "Number of multiplications", FR: "Nombre de multiplications"}, X: exponentName,
			Y: multiplications, Xs: halvings(2), Curves: []Curve{
				{Name: naiveName, Law: linear, count: countedPower(power.Naive)},
				{Name: recursiveName, Law: logarithmic, count: countedPower(power.Recursive)},
				{Name: iterativeName, Law: logarithmic, count: countedPower(power.Iterative)},
			}},
		timeChart(exponentName, halvings(2),
			Curve{Name: naiveName, Law: linear, timed: timedPower(plain.NaivePower)},
			Curve{Name: recursiveName, Law: logarithmic, timed: timedPower(plain.RecursivePower)},
			Curve{Name: iterativeName, Law: logarithmic, timed: timedPower(plain.IterativePower)}),
	},
}

// lastNaive is where the naive Fibonacci stops: each further index takes φ times as long.
const lastNaive = 24

func indices(n int) []int { return append([]int{4, 8, 12, 16, 20, lastNaive}, halvings(32)(n)...) }

// additions are the steps of a tree that are not calls.
func additions(t *fibonacci.Tree) int64 { return int64(t.Steps() - t.Calls(t.Steps())) }

func timedFibonacci(f func(n int) *big.Int) func(input) func() {
	return func(in input) func() { return func() { f(in.n) } }
}

var fibonaccis = &Experiment{
	Name: "fibonacci", Label: text.Same("Fibonacci"),
	About: text.T{
		EN: `$F_n$ has about $n\log_2 φ$ bits. So $n$ additions have a unit cost of $n$, but a bit cost of $O(n^2)$. The matrix and Binet methods make only $O(\log n)$ operations; nearly all their time goes into the last few products, which Karatsuba's method does in $O(n^{\log_2 3})$. The naive recursion takes about $φ$ times longer for each further index, so it is stopped at $n = 24$.`,
		FR: `$F_n$ a environ $n\log_2 φ$ bits. Ainsi $n$ additions ont un coût unitaire de $n$, mais un coût binaire en $O(n^2)$. Les méthodes matricielle et de Binet ne font que $O(\log n)$ opérations ; presque tout leur temps passe dans les derniers produits, que la méthode de Karatsuba fait en $O(n^{\log_2 3})$. La récursion naïve prend environ $φ$ fois plus de temps à chaque nouvel indice : on l'arrête à $n = 24$.`,
	},
	Definitions: append([]text.T{defined.Fibonacci, defined.GoldenRatio}, gcds.Definitions...),
	Size:        text.T{EN: "largest index", FR: "indice maximal"}, Least: 256, Usual: 16_384, Most: 32_768,
	Charts: []Chart{
		{Name: "operations", Title: text.T{EN: "Operations on integers", FR: "Opérations sur les entiers"}, X: indexName,
			Y: text.T{EN: "sums and products", FR: "sommes et produits"}, Xs: indices, Curves: []Curve{
				{Name: naiveName, Law: golden, until: lastNaive, count: func(in input) int64 { return additions(fibonacci.Naive(in.n, in.meter)) }},
				{Name: memoName, Law: linear, count: func(in input) int64 { return additions(fibonacci.Memoised(in.n, in.meter)) }},
				{Name: iterativeName, Law: linear, count: func(in input) int64 { return int64(fibonacci.Iterative(in.n, in.meter).Additions()) }},
				{Name: matrixName, Law: logarithmic, count: func(in input) int64 {
					t := fibonacci.Matrix(in.n, in.meter)
					return operations(t.Ops(t.Steps()))
				}},
				{Name: binetName, Law: logarithmic, count: func(in input) int64 {
					t := fibonacci.Binet(in.n, in.meter)
					return operations(t.Ops(t.Steps()))
				}},
			}},
		timeChart(indexName, indices,
			Curve{Name: naiveName, Law: golden, until: lastNaive, timed: timedFibonacci(plain.NaiveFibonacci)},
			Curve{Name: memoName, Law: quadratic, timed: timedFibonacci(plain.MemoFibonacci)},
			Curve{Name: iterativeName, Law: quadratic, timed: timedFibonacci(plain.IterativeFibonacci)},
			Curve{Name: matrixName, Law: subquadratic, timed: timedFibonacci(plain.MatrixFibonacci)},
			Curve{Name: binetName, Law: subquadratic, timed: timedFibonacci(plain.BinetFibonacci)}),
	},
}
