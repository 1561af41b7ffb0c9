package family

import (
	"math/big"

	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/family/arith"
)

// A Maker builds the problems of one sheet. A problem is a path through a tree of choices that is far
// too large to list. The maker remembers the paths taken and never takes one twice, so that problems
// are distinct, and it knows when none is left, so that a refusal is never a guess.
type Maker struct {
	Ring algebra.Ring
	// Criteria holds the value of each criterion that has one, by key.
	Criteria map[string]int

	dice *dice
	root fork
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

// Require gives up the problem being built, unless the condition holds.
func Require(condition bool) {
	if !condition {
		panic(deadEnd{})
	}
}

// draw returns what build makes along a new path; ok is false when there is none.
// What build asks must depend on its earlier choices alone.
func (m *Maker) draw(build func() string) (problem string, ok bool) {
	for !ok && !m.root.spent {
		m.path = append(m.path[:0], &m.root)
		problem, ok = attempt(build)
		m.spendPath()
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

func (m *Maker) spendPath() {
	for i := len(m.path) - 1; i >= 0; i-- {
		m.path[i].spent, m.path[i].taken = true, nil
		if i > 0 {
			if parent := m.path[i-1]; parent.left.Sub(parent.left, arith.Int(1)).Sign() > 0 {
				return
			}
		}
	}
}

// Choose returns one of the options: one of those that are liked, at random, or the next
// in turn if that one is spent. So the others are reached only when they are needed.
func (m *Maker) Choose(options, liked Span) *big.Int {
	return m.ChooseIf(options, liked, func(*big.Int) bool { return true })
}

// ChooseIf is [Maker.Choose] among the options that fit.
func (m *Maker) ChooseIf(options, liked Span, fits func(*big.Int) bool) *big.Int {
	Require(!options.isEmpty())
	here := m.path[len(m.path)-1]
	if here.taken == nil {
		here.taken, here.left = map[string]*fork{}, arith.Plus(arith.Sub(options.Most, options.Least), 1)
	}
	for x := m.dice.roll(nearest(options, liked)); ; x = arith.Plus(x, 1) {
		m.Ring.Meter().Spend(2000)
		if x.Cmp(options.Most) > 0 {
			x = options.Least
		}
		name := x.Text(32)
		next := here.taken[name]
		if next == nil {
			next = &fork{spent: !fits(x)}
			here.taken[name] = next
			Require(!next.spent || here.left.Sub(here.left, arith.Int(1)).Sign() > 0)
		}
		if !next.spent {
			m.path = append(m.path, next)
			return x
		}
	}
}

// nearest returns the options that are liked or, if there are none, some small ones.
func nearest(options, liked Span) Span {
	if both := options.From(liked.Least).UpTo(liked.Most); !both.isEmpty() {
		return both
	}
	return options.UpTo(arith.Add(options.Least, new(big.Int).Abs(arith.Mul(options.Least, arith.Int(3)))))
}

// Any returns one of the options.
func (m *Maker) Any(options Span) *big.Int { return m.Choose(options, options) }

// Count returns usual, unless it is out of range or spent.
func (m *Maker) Count(least, most, usual int) int {
	return int(m.Choose(Between(least, most), Exactly(min(max(usual, least), most))).Int64())
}

// Roll returns a random member of a span. It is not a choice: it may only decide which options are liked.
func (m *Maker) Roll(s Span) *big.Int { return m.dice.roll(s) }
