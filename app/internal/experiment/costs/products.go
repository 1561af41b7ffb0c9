package costs

import (
	"math/big"
	"slices"

	"ardoise/app/internal/experiment/plain"
	"ardoise/app/internal/notation/text"
	"ardoise/core/karatsuba"
	"ardoise/core/ring"
)

// MaxCutoff is the largest cutoff of [Products].
const MaxCutoff = 256

// digits draws a number of exactly n digits.
func (in input) digits() plain.Digits {
	digits := make(plain.Digits, in.n)
	for i := range digits {
		digits[i] = in.between(0, 9)
	}
	digits[in.n-1] = in.between(1, 9)
	return digits
}

// product traces the multiplication of the numbers that are timed.
func (in input) product() *karatsuba.Trace[*big.Int] {
	operand := func() *big.Int {
		var written []byte
		for _, digit := range slices.Backward(in.digits()) {
			written = append(written, '0'+byte(digit))
		}
		x, _ := new(big.Int).SetString(string(written), 10)
		return x
	}
	return karatsuba.Multiply(ring.Z(in.meter), operand(), operand(), karatsuba.Options{Method: karatsuba.Difference, Cutoff: in.cutoff})
}

func timedSchool(in input) func() {
	x, y := in.digits(), in.digits()
	return func() { plain.School(x, y) }
}

func timedKaratsuba(in input) func() {
	x, y := in.digits(), in.digits()
	return func() { plain.Karatsuba(x, y, in.cutoff) }
}

var (
	digitsName    = text.T{EN: "n, in decimal digits", FR: "n, en chiffres décimaux"}
	schoolName    = text.T{EN: "Schoolbook method", FR: "Multiplication posée"}
	karatsubaName = text.Same("Karatsuba")
)

// Products is the experiment that has a cutoff. Its second chart has the times of the
// schoolbook method, then of Karatsuba's.
var Products = &Experiment{
	Name: "karatsuba", Label: karatsubaName, Seeded: true,
	About: text.T{
		EN: `Two random numbers of $n$ digits are multiplied. Karatsuba's method (here by differences) makes fewer multiplications than the schoolbook method, but more additions, so it wins only on long numbers. It therefore leaves short ones to the schoolbook method: those whose length is at most a number called the *cutoff*.`,
		FR: `On multiplie deux nombres aléatoires de $n$ chiffres. La méthode de Karatsuba (ici par différences) fait moins de multiplications que la multiplication posée, mais plus d'additions : elle ne gagne que sur de longs nombres. Elle pose donc la multiplication des nombres courts, ceux dont la longueur ne dépasse pas un nombre appelé le *seuil*.`,
	},
	Size: text.T{EN: "largest length, in digits", FR: "longueur maximale, en chiffres"}, Least: 16, Usual: 2048, Most: 4096,
	Charts: []Chart{
		{Name: "products", Title: text.T{EN: "Products of two digits", FR: "Produits de deux chiffres"}, X: digitsName,
			Y: multiplications, Xs: halvings(2), Curves: []Curve{
				{Name: schoolName, Law: quadratic, count: func(in input) int64 {
					in.cutoff = in.n // the schoolbook method is one leaf
					return int64(in.product().Root().Multiplications)
				}},
				{Name: karatsubaName, Law: subquadratic, count: func(in input) int64 { return int64(in.product().Root().Multiplications) }},
			}},
		timeChart(digitsName, halvings(2),
			Curve{Name: schoolName, Law: quadratic, timed: timedSchool},
			Curve{Name: karatsubaName, Law: subquadratic, timed: timedKaratsuba}),
		{Name: "cutoff", Title: text.T{EN: "Choosing the cutoff", FR: "Choix du seuil"},
			X: text.T{EN: "cutoff, at the largest n", FR: "seuil, au plus grand n"}, Y: medianTime, byCutoff: true,
			Xs:     func(n int) []int { return halvings(1)(min(n, MaxCutoff)) },
			Curves: []Curve{{Name: schoolName, timed: timedSchool}, {Name: karatsubaName, timed: timedKaratsuba}}},
	},
}
