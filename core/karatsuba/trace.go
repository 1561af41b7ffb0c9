package karatsuba

import (
	"math/big"

	"ardoise/core/ring"
)

// Options choose a variant. The zero value is the sum method in base 10, down to single digits.
type Options struct {
	Method Method
	Base   int // 2 to 36, for integers; 0 means 10
	Cutoff int // the width up to which a call is a leaf; 0 means 1
}

// A Trace is a run of the algorithm. Its steps are numbered from 1, depth first:
// a leaf is one step, and any other node is its split, the steps of ac, those of
// bd, its sums, the steps of N, and its recombination.
type Trace[E any] struct {
	multiplier       multiplier[E]
	root             *Node[E]
	levels           []Level
	product          E
	negative         bool
	lengthX, lengthY int
	expansions       int // since the tree was last folded
}

// Multiply computes xy in r, whose elements must hold a *big.Int or a [ring.Poly].
// The root multiplies |x| by |y|, at the width of the longer one.
func Multiply[E any](r ring.Ring[E], x, y E, options Options) *Trace[E] {
	t := &Trace[E]{multiplier: multiplier[E]{method: options.Method, cutoff: max(1, options.Cutoff), meter: r.Meter()}}
	k := &t.multiplier
	var length func(E) int
	switch any(x).(type) {
	case *big.Int:
		base := options.Base
		if base == 0 {
			base = 10
		}
		if base < 2 || base > 36 {
			panic("karatsuba: base out of range")
		}
		k.numerals = integers[E]{r, base, map[int]*big.Int{}}
		k.useWords(base)
		length = func(x E) int { return len(any(x).(*big.Int).Text(base)) }
	case ring.Poly:
		k.numerals = polynomials[E]{r}
		length = func(x E) int { return max(1, len(any(x).(ring.Poly))) }
	default:
		panic("karatsuba: operands are neither integers nor polynomials")
	}

	x, y, t.negative = k.magnitudes(x, y)
	t.lengthX, t.lengthY = length(x), length(y)
	call := Call[E]{x, y, max(t.lengthX, t.lengthY)}
	t.root = t.node(call, k.run(call, position{levels: &t.levels, length: wholeRun}), 1, 0)
	t.product = t.root.Product
	if t.negative {
		t.product = r.Neg(t.product)
	}
	return t
}

// Root returns the first call.
func (t *Trace[E]) Root() *Node[E] { return t.root }

// Product returns xy: the root's product, with its sign put back.
func (t *Trace[E]) Product() E { return t.product }

// Negative reports whether xy is minus the root's product.
func (t *Trace[E]) Negative() bool { return t.negative }

// Steps returns the number of the last step.
func (t *Trace[E]) Steps() int { return t.root.Last }

// School returns the digit products that the school method makes: the length of
// x times that of y, without padding. Zero has one digit.
func (t *Trace[E]) School() int { return t.lengthX * t.lengthY }

// A Phase is what a step does at its node.
type Phase uint8

// The phases of a step.
const (
	Splitting   Phase = iota // cut both operands in two
	Summing                  // form a+b and c+d, or a−b and c−d
	Multiplying              // multiply directly, at a leaf
	Recombining              // put the three products together
)

// At returns the nodes from the root to the one where step k happens, and what
// happens there, for 1 ≤ k ≤ Steps().
func (t *Trace[E]) At(k int) (path []*Node[E], phase Phase) {
	if k < 1 || k > t.Steps() {
		panic("karatsuba: step out of range")
	}
	for n := t.root; ; {
		path = append(path, n)
		switch {
		case n.IsLeaf():
			return path, Multiplying
		case k == n.First:
			return path, Splitting
		case k == n.Last:
			return path, Recombining
		case k == n.SumsStep():
			return path, Summing
		}
		for _, child := range n.Children() {
			if child.First <= k {
				n = child
			}
		}
	}
}

// Multiplications returns the digit products made by the first k steps, for
// 0 ≤ k ≤ Steps().
func (t *Trace[E]) Multiplications(k int) int {
	if k == 0 {
		return 0
	}
	path, phase := t.At(k)
	switch n := path[len(path)-1]; phase {
	case Splitting:
		return n.Before
	case Summing:
		return n.Children()[2].Before
	default:
		return n.Before + n.Multiplications
	}
}
