// Package growth compares orders of growth, and unrolls the course's five recurrences.
package growth

import (
	"cmp"
	"math"
	"math/big"
)

// A Function of n ≥ 1 is lead · baseⁿ · n^power · (log₂ n)^logs, plus terms of lower order.
type Function struct {
	// Name is the link's; Label is plain text, and Formula a template.
	Name, Label, Formula string

	lead, base, power, logs float64
	// lower, if set, returns the other terms as a share of the leading one.
	lower func(n float64) float64
}

// Functions lists those that can be picked, by increasing order.
var Functions = []Function{
	{"one", "1", `1`, 1, 1, 0, 0, nil},
	{"log", "log₂ n", `\log_2 n`, 1, 1, 0, 1, nil},
	{"sqrt", "√n", `\sqrt{n}`, 1, 1, 0.5, 0, nil},
	{"n", "n", `n`, 1, 1, 1, 0, nil},
	{"affine", "5n + 20", `5n + 20`, 5, 1, 1, 0, func(n float64) float64 { return 4 / n }},
	{"nlog", "n log₂ n", `n\log_2 n`, 1, 1, 1, 1, nil},
	{"karatsuba", "n^log₂3", `n^{\log_2 3}`, 1, 1, math.Log2(3), 0, nil},
	{"triangle", "n(n − 1)/2", `n(n − 1)/2`, 0.5, 1, 2, 0, func(n float64) float64 { return -1 / n }},
	{"half", "n²/2", `n^2/2`, 0.5, 1, 2, 0, nil},
	{"square", "n²", `n^2`, 1, 1, 2, 0, nil},
	{"triple", "3n²", `3n^2`, 3, 1, 2, 0, nil},
	{"quadratic", "3n² + 10n + 50", `3n^2 + 10n + 50`, 3, 1, 2, 0, func(n float64) float64 { return (10*n + 50) / (3 * n * n) }},
	{"cube", "n³", `n^3`, 1, 1, 3, 0, nil},
	// The sum of 3k² + k for k from 1 to n is n(n + 1)².
	{"sum", "Σ (3k² + k), k ≤ n", `∑_{k ≤ n} (3k^2 + k)`, 1, 1, 3, 0, func(n float64) float64 { return (2*n + 1) / (n * n) }},
	{"golden", "φⁿ", `φ^n`, 1, math.Phi, 0, 0, nil},
	{"exponential", "2ⁿ", `2^n`, 1, 2, 0, 0, nil},
}

// log returns the logarithm of f(n), which does not overflow.
func (f Function) log(n float64) float64 {
	sum := math.Log(f.lead) + n*math.Log(f.base) + f.power*math.Log(n)
	if f.logs > 0 {
		sum += f.logs * math.Log(math.Log2(n))
	}
	if f.lower != nil {
		sum += math.Log1p(f.lower(n))
	}
	return sum
}

// At returns f(n), to twelve digits: a whole value is then whole.
func (f Function) At(n int) float64 { return tidy(math.Exp(f.log(float64(n)))) }

// Ratio returns f(n)/g(n).
func Ratio(f, g Function, n int) float64 {
	return tidy(math.Exp(f.log(float64(n)) - g.log(float64(n))))
}

func tidy(x float64) float64 {
	if whole := math.Round(x); math.Abs(x-whole) < 1e-12*x {
		return whole
	}
	return x
}

// Limit returns the limit of f/g, which may be 0 or +∞.
func Limit(f, g Function) float64 {
	switch cmp.Or(cmp.Compare(f.base, g.base), cmp.Compare(f.power, g.power), cmp.Compare(f.logs, g.logs)) {
	case -1:
		return 0
	case 1:
		return math.Inf(1)
	}
	return f.lead / g.lead
}

// ExactLimit returns the limit of f/g if they have the same order, and nil otherwise.
func ExactLimit(f, g Function) *big.Rat {
	if limit := Limit(f, g); limit == 0 || math.IsInf(limit, 1) {
		return nil
	}
	return new(big.Rat).Quo(new(big.Rat).SetFloat64(f.lead), new(big.Rat).SetFloat64(g.lead))
}

// A Bound is f = O(g), Ω(g) or Θ(g) with its constant: Low·g ≤ f ≤ High·g.
// For O, Low is 0; for Ω, High is +∞.
type Bound struct {
	F, G      Function
	Low, High float64
}

// Horizon is the last n at which a bound is tried.
const Horizon = 10_000

// Holds reports whether the bound holds at n. Values that agree to eleven digits are equal.
func (b Bound) Holds(n int) bool {
	const slack = 1e-11
	f, g := b.F.log(float64(n)), b.G.log(float64(n))
	return f >= math.Log(b.Low)+g-slack && (math.IsInf(b.High, 1) || f <= math.Log(b.High)+g+slack)
}

// Lasts reports whether the limit of f/g lets the bound hold for every large n.
func (b Bound) Lasts() bool {
	limit := Limit(b.F, b.G)
	return b.Low <= limit && limit <= b.High
}

// Failures returns the first n from n₀ on, and the last n of all, at which the bound
// fails, up to the horizon. Either is 0 if there is none.
func (b Bound) Failures(n0 int) (first, last int) {
	for n := 1; n <= Horizon; n++ {
		if !b.Holds(n) {
			if last = n; first == 0 && n >= n0 {
				first = n
			}
		}
	}
	return first, last
}
