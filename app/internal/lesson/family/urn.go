package family

import (
	"math/big"

	"ardoise/core/ring"
)

// An urn draws without replacement from a tree of choices that is far too large to
// list. It remembers the paths taken and never takes one twice, so that problems are
// distinct, and it knows when none is left, so that a refusal is never a guess.
type urn struct {
	dice  *dice
	meter *ring.Meter
	root  fork
	// path leads from the root to the fork where the next choice is made.
	path []*fork
}

// A fork is a place where a choice is made.
type fork struct {
	taken map[string]*fork
	// A fork is spent when all its options are; left counts the others.
	left  *big.Int
	spent bool
}

// deadEnd is the panic with which a draw gives up.
type deadEnd struct{}

func require(condition bool) {
	if !condition {
		panic(deadEnd{})
	}
}

// draw returns what build makes along a new path; ok is false when there is none.
// What build asks must depend on its earlier choices alone.
func (u *urn) draw(build func() string) (problem string, ok bool) {
	for !ok && !u.root.spent {
		u.path = append(u.path[:0], &u.root)
		problem, ok = attempt(build)
		u.spendPath()
	}
	return problem, ok
}

func attempt(build func() string) (problem string, ok bool) {
	defer func() {
		if fault := recover(); fault != nil && fault != (deadEnd{}) {
			panic(fault)
		}
	}()
	return build(), true
}

func (u *urn) spendPath() {
	for i := len(u.path) - 1; i >= 0; i-- {
		u.path[i].spent, u.path[i].taken = true, nil
		if i > 0 {
			if parent := u.path[i-1]; parent.left.Sub(parent.left, integer(1)).Sign() > 0 {
				return
			}
		}
	}
}

// choose returns one of the options: at random among those it likes, and the next
// in turn if that one is spent. So the others are reached only when they are needed.
func (u *urn) choose(options, liked span) *big.Int {
	return u.chooseIf(options, liked, func(*big.Int) bool { return true })
}

// chooseIf is choose among the options that fit.
func (u *urn) chooseIf(options, liked span, fits func(*big.Int) bool) *big.Int {
	require(!options.isEmpty())
	here := u.path[len(u.path)-1]
	if here.taken == nil {
		here.taken, here.left = map[string]*fork{}, plus(sub(options.most, options.least), 1)
	}
	for x := u.dice.roll(nearest(options, liked)); ; x = plus(x, 1) {
		u.meter.Spend(2000)
		if x.Cmp(options.most) > 0 {
			x = options.least
		}
		name := x.Text(32)
		next := here.taken[name]
		if next == nil {
			next = &fork{spent: !fits(x)}
			here.taken[name] = next
			require(!next.spent || here.left.Sub(here.left, integer(1)).Sign() > 0)
		}
		if !next.spent {
			u.path = append(u.path, next)
			return x
		}
	}
}

// nearest returns the options that are liked or, if there are none, some small ones.
func nearest(options, liked span) span {
	if both := options.from(liked.least).upTo(liked.most); !both.isEmpty() {
		return both
	}
	return options.upTo(add(options.least, new(big.Int).Abs(mul(options.least, integer(3)))))
}

// any returns one of the options.
func (u *urn) any(options span) *big.Int { return u.choose(options, options) }

// count returns usual, unless it is out of range or spent.
func (u *urn) count(least, most, usual int) int {
	return int(u.choose(between(least, most), exactly(min(max(usual, least), most))).Int64())
}
