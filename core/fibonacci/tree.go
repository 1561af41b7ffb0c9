package fibonacci

import (
	"math/big"

	"ardoise/core/ring"
)

// A Tree holds the calls of the recursion, where F(k) calls F(k−1), then F(k−2).
// Its steps are numbered from 1, depth first: a leaf is one step, and any other
// call is its entry, the steps of its two calls, and the addition that it returns.
//
// Calls with the same argument have the same subtree, so the tree is kept as one
// value and one size for each argument, and a call is built when it is asked for.
type Tree struct {
	memoised bool
	terms    *Sequence
	calls    []int // calls[k] is the size of the subtree of the first call to F(k)
}

// A Call is a node of the tree.
type Call struct {
	N           int  // its argument; it returns Term(N)
	Depth       int  // 0 at the root
	Number      int  // its rank among the calls, from 1
	First, Last int  // its first and last steps, the same for a leaf
	Repeat      bool // F(N) has been computed before
}

// IsLeaf reports whether the call returns at once: N < 2, or a memoised repeat.
func (c Call) IsLeaf() bool { return c.First == c.Last }

// maxNaive is the last n whose steps can be numbered in 32 bits.
const maxNaive = 43

// Naive returns the tree of the plain recursion. It panics if n > 43.
func Naive(n int, meter *ring.Meter) *Tree { return usual().Naive(n, meter) }

// Naive returns the tree of the plain recursion for uₙ. It panics if n > 43.
func (start Start) Naive(n int, meter *ring.Meter) *Tree {
	if n > maxNaive {
		panic("fibonacci: too many calls to number")
	}
	return grow(start.Iterative(n, meter), false)
}

// Memoised returns the same tree pruned: a repeat reads the table, and is a leaf.
func Memoised(n int, meter *ring.Meter) *Tree { return usual().Memoised(n, meter) }

// Memoised returns the pruned tree for uₙ.
func (start Start) Memoised(n int, meter *ring.Meter) *Tree {
	return grow(start.Iterative(n, meter), true)
}

func grow(terms *Sequence, memoised bool) *Tree {
	t := &Tree{memoised: memoised, terms: terms, calls: make([]int, terms.n+1)}
	for k := range t.calls {
		t.calls[k] = 1
		if k >= 2 {
			t.calls[k] += t.size(k-1, false) + t.size(k-2, true)
		}
	}
	return t
}

// size returns the number of calls in the subtree of a call to F(n).
func (t *Tree) size(n int, repeat bool) int {
	if t.memoised && repeat {
		return 1
	}
	return t.calls[n]
}

// placed fills in a call's last step. Of the s calls of its subtree, (s−1)/2 are
// not leaves and take a second step.
func (t *Tree) placed(c Call) Call {
	s := t.size(c.N, c.Repeat)
	c.Last = c.First + s + (s-1)/2 - 1
	return c
}

// leftmost returns the first call at a depth.
func (t *Tree) leftmost(depth int) Call {
	return t.placed(Call{N: t.terms.n - depth, Depth: depth, Number: depth + 1, First: depth + 1})
}

// Root returns the call to F(n).
func (t *Tree) Root() Call { return t.leftmost(0) }

// Children returns the calls to F(N−1) and F(N−2), and nil for a leaf.
func (t *Tree) Children(c Call) []Call {
	if c.IsLeaf() {
		return nil
	}
	left := t.placed(Call{N: c.N - 1, Depth: c.Depth + 1, Number: c.Number + 1, First: c.First + 1, Repeat: c.Repeat})
	right := t.placed(Call{
		N: c.N - 2, Depth: c.Depth + 1, Number: left.Number + t.size(left.N, left.Repeat), First: left.Last + 1,
		Repeat: c.Repeat || c.N > 2, // the left call has met every smaller argument, unless it is F(1)
	})
	return []Call{left, right}
}

// Levels returns the number of calls at each depth from the root's, for at most limit depths.
func (t *Tree) Levels(limit int) (calls []int) {
	// Calls that agree on N and Repeat have the same subtree, so one stands for all.
	level := map[Call]int{{N: t.terms.n}: 1}
	for len(level) > 0 && len(calls) < limit {
		below, total := map[Call]int{}, 0
		for c, count := range level {
			total += count
			for _, child := range t.Children(t.placed(c)) {
				below[Call{N: child.N, Repeat: child.Repeat}] += count
			}
		}
		level, calls = below, append(calls, total)
	}
	return calls
}

// Steps returns the number of the last step.
func (t *Tree) Steps() int { return t.Root().Last }

// Path returns the calls in progress at step k, outermost first, for
// 1 ≤ k ≤ Steps(). A memoised tree is n deep, so it returns only the innermost
// limit ≥ 1 of them. Step k is the First or the Last step of the last one.
func (t *Tree) Path(k, limit int) []Call {
	if k < 1 || k > t.Steps() {
		panic("fibonacci: step out of range")
	}
	depth := 0
	if t.memoised {
		// Each level takes one step on the way down, and two on the way up.
		depth = max(0, min(k-1, (t.Steps()-k)/2)-limit)
	}
	c := t.leftmost(depth)
	path := []Call{c}
	for k != c.First && k != c.Last {
		children := t.Children(c)
		if c = children[0]; k > c.Last {
			c = children[1]
		}
		path = append(path, c)
	}
	return path[max(0, len(path)-limit):]
}

// Calls returns the number of calls made by the first k steps, for
// 0 ≤ k ≤ Steps(). The other k − Calls(k) steps are the additions.
func (t *Tree) Calls(k int) int {
	if k == 0 {
		return 0
	}
	c := t.Path(k, 1)[0]
	if k == c.First {
		return c.Number
	}
	return c.Number + t.size(c.N, c.Repeat) - 1
}

// Term returns Fₖ, the value of any call with that argument, for 0 ≤ k ≤ n.
func (t *Tree) Term(k int) *big.Int { return t.terms.Term(k) }

// Value returns Fₙ, the value of the root.
func (t *Tree) Value() *big.Int { return t.terms.Value() }
