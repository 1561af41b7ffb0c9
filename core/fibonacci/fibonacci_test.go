package fibonacci

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

var z = ring.Z(nil)

func TestCourseValues(t *testing.T) {
	naive := Naive(10, nil)
	rt.Want(t, "55 177 308061521170129", naive.Value(), naive.Calls(naive.Steps()), Binet(71, nil).Value())
	for _, value := range []*big.Int{Memoised(100, nil).Value(), Iterative(100, nil).Value(), Matrix(100, nil).Value(), Binet(100, nil).Value()} {
		rt.Want(t, "354224848179261915075", value)
	}
	rt.Want(t, "true true true", rt.Panics(func() { Naive(44, nil) }), rt.Panics(func() { Memoised(-1, nil) }), rt.Panics(func() { Matrix(-1, nil) }))
}

func TestEverySmallIndex(t *testing.T) {
	f, g := rt.Int(0), rt.Int(1)
	for n := range 400 {
		s := Iterative(n, nil)
		rt.Want(t, rt.Show(f, f, f, f, max(0, n-1)), s.Value(), Memoised(n, nil).Value(), Matrix(n, nil).Value(), Binet(n, nil).Value(), s.Additions())
		f, g = g, z.Add(f, g)
	}
}

// A recursion really runs, and holds each of its steps against the tree.
type recursion struct {
	t            *testing.T
	tree         *Tree
	known        map[int]int
	stack        []int
	steps, calls int
}

func (r *recursion) step() Call {
	r.steps++
	path := r.tree.Path(r.steps, 3)
	want := r.stack[max(0, len(r.stack)-3):]
	rt.Want(r.t, rt.List(0, len(want)-1, func(i int) int { return want[i] }), rt.List(0, len(path)-1, func(i int) int { return path[i].N }))
	rt.Want(r.t, rt.Show(r.calls), r.tree.Calls(r.steps))
	return path[len(path)-1]
}

func (r *recursion) f(n int) int {
	r.calls++
	r.stack = append(r.stack, n)
	value, repeat := r.known[n]
	call := r.step()
	want := Call{N: n, Depth: len(r.stack) - 1, Number: r.calls, First: r.steps, Repeat: repeat}
	if n < 2 {
		value = n
	} else if !repeat || !r.tree.memoised {
		value = r.f(n-1) + r.f(n-2)
		r.step()
	}
	want.Last = r.steps
	rt.Want(r.t, rt.Show(want, value), call, r.tree.Term(n))
	r.known[n], r.stack = value, r.stack[:len(r.stack)-1]
	return value
}

func TestTreesFollowTheRecursion(t *testing.T) {
	for n := range 40 {
		for _, tree := range []*Tree{Naive(n%15, nil), Memoised(n, nil)} {
			r := recursion{t: t, tree: tree, known: map[int]int{}}
			r.f(tree.Root().N)
			rt.Want(t, rt.Show(r.steps), tree.Steps())
		}
	}
}

func TestEveryRowOfThePowers(t *testing.T) {
	s := Iterative(5001, nil)
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(1, 5000).Draw(t, "n")
		matrix, binet := Matrix(n, nil), Binet(n, nil)
		for row := 1; row <= matrix.Steps(); row++ {
			k := int(matrix.Row(row).Exponent.Int64())
			before, f, after := s.Term(k-1), s.Term(k), s.Term(k+1)
			rt.Want(t, rt.Show([2][2]*big.Int{{before, f}, {f, after}}, Surd{z.Add(before, after), f}), matrix.Row(row).Value, binet.Row(row).Value)
		}
	})
}

func TestAtTheLimits(t *testing.T) {
	naive := Naive(40, nil)
	rt.Want(t, "102334155 331160281", naive.Value(), naive.Calls(naive.Steps()))

	meter := new(ring.Meter)
	memo := Memoised(100_000, meter)
	rt.Want(t, "199999", memo.Calls(memo.Steps()))
	rt.Same(t, z, "F(100000)", memo.Value(), Matrix(100_000, nil).Value())
	rt.Interrupt(t, meter, func() { memo.Term(77_777) })
	rt.Same(t, z, "F(77777)", memo.Term(77_777), Binet(77_777, nil).Value())

	million := Matrix(1_000_000, &ring.Meter{Pulse: func() {}}).Value()
	rt.Same(t, z, "F(1000000)", Binet(1_000_000, nil).Value(), million)
	digits := million.String()
	rt.Want(t, "208988 1953282128 8242546875", len(digits), digits[:10], digits[len(digits)-10:])
}
