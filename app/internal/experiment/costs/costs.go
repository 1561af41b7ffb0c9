// Package costs holds the experiments that measure algorithms against the size of
// their input. Operations are counted by the traces of core; times are those of
// package plain, on the same seeded inputs.
package costs

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// An Experiment compares some algorithms on a few charts.
type Experiment struct {
	// Name is the link's view.
	Name string
	// Label is short; About says what is run, and may hold formulas.
	Label, About text.T
	// Definitions are those of the words and symbols in About.
	Definitions []text.T
	// Size says what n is. The largest n is Usual, or the link's, from Least to Most.
	Size               text.T
	Least, Usual, Most int
	// Seeded experiments draw their inputs.
	Seeded bool
	Charts []Chart
}

// Experiments lists them all.
var Experiments = []*Experiment{gcds, inverse, Products, powers, fibonaccis, polynomials}

// A Chart has curves that all count, or are all timed.
type Chart struct {
	Name        string
	Title, X, Y text.T
	// Xs returns the abscissas, given the largest n.
	Xs     func(n int) []int
	Curves []Curve
	// byCutoff charts keep n, and take the cutoff as their abscissa.
	byCutoff bool
}

// Timed reports whether the chart shows times.
func (c *Chart) Timed() bool { return c.Curves[0].timed != nil }

// A Curve is one measure of one algorithm.
type Curve struct {
	Name text.T
	Law  Law
	// Guide curves are computed from the input, to compare the others with.
	Guide bool

	// until, if positive, is the largest n that the algorithm can take.
	until int
	count func(in input) int64
	// timed draws the operands, and returns what is timed.
	timed func(in input) func()
}

// A Plan says what to measure.
type Plan struct {
	Experiment      string
	N, Seed, Cutoff int
	// Untimed plans only count.
	Untimed bool
}

// An input is one point of a chart. Its operands depend on the seed and on n alone.
type input struct {
	n, cutoff int
	dice      *rand.PCG
	meter     *ring.Meter
}

// integer draws a number of exactly so many bits.
func (in input) integer(bits int) *big.Int {
	bytes := make([]byte, (bits+7)/8)
	for i := range bytes {
		bytes[i] = byte(in.dice.Uint64())
	}
	x := new(big.Int).SetBytes(bytes)
	return x.Rsh(x, uint(8*len(bytes)-bits)).SetBit(x, bits-1, 1)
}

// between draws a number from least to most.
func (in input) between(least, most int64) int64 {
	return least + int64(in.dice.Uint64()%uint64(most-least+1))
}

// halvings returns the sizes n, n/2, n/4… down to least, in increasing order.
func halvings(least int) func(n int) []int {
	return func(n int) (sizes []int) {
		for ; n >= least; n /= 2 {
			sizes = append(sizes, n)
		}
		slices.Reverse(sizes)
		return sizes
	}
}

// timeChart returns the chart of an experiment's times.
func timeChart(x text.T, xs func(int) []int, curves ...Curve) Chart {
	return Chart{Name: "time", Title: text.T{EN: "Measured time", FR: "Temps mesuré"}, X: x, Y: medianTime, Xs: xs, Curves: curves}
}

var medianTime = text.T{EN: "median time, with its quartiles", FR: "temps médian et quartiles"}
