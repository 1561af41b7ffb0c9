package karatsuba

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

var z = ring.Z(nil)

func TestCourseValues(t *testing.T) {
	root := Multiply(z, rt.Int(1234), rt.Int(5678), Options{}).Root()
	rt.Want(t, "7006652", root.Product)
	for i, want := range []string{"12 56 2 672", "34 78 2 2652", "46 134 3 6164"} {
		child := root.Children()[i]
		rt.Want(t, want, child.X, child.Y, child.Width, child.Product)
	}
	rt.Want(t, "{2 12 34 56 78 46 134 false true false <nil> <nil> <nil> <nil>} {672 2652 6164 2840 6720000 284000 <nil> <nil>}", root.Split(), root.Terms())

	for _, method := range []Method{Sum, Difference, Carry} {
		options := Options{Method: method}
		rt.Want(t, "974169", Multiply(z, rt.Int(987), rt.Int(987), options).Product())
		rt.Want(t, "1400", Multiply(z, rt.Int(100), rt.Int(14), options).Product())
		p := Multiply(ring.Over(ring.Q(nil)), rt.Poly("1 2 3 4"), rt.Poly("5 6 7 8"), options)
		rt.Want(t, "[5 16 34 60 61 52 32] 9 16", p.Product(), p.Multiplications(p.Steps()), p.School())
	}
}

func TestEverySmallPair(t *testing.T) {
	for _, options := range []Options{{Sum, 2, 1}, {Sum, 3, 1}, {Sum, 10, 1}, {Difference, 2, 1}, {Difference, 10, 1}, {Carry, 2, 1}, {Carry, 10, 1}} {
		for a := -20; a <= 130; a++ {
			for b := -20; b <= 130; b++ {
				rt.Same(t, z, "product", Multiply(z, rt.Int(a), rt.Int(b), options).Product(), rt.Int(a*b))
			}
		}
	}
}

// The largest operands of each width carry the most, and come closest to
// overflowing a machine word.
func TestLargestOperandsInEveryBase(t *testing.T) {
	for base := 2; base <= 36; base++ {
		for x := rt.Int(base - 1); x.BitLen() < 70; x = z.Add(z.Mul(x, rt.Int(base)), rt.Int(base-1)) {
			for _, method := range []Method{Sum, Difference, Carry} {
				rt.Same(t, z, "square", Multiply(z, x, x, Options{method, base, 1}).Product(), z.Mul(x, x))
			}
		}
	}
}

func TestThreeToTheK(t *testing.T) {
	for width, want := 1, 1; width <= 128; width, want = 2*width, 3*want {
		n := Multiply(z, rt.Digits(width, 7, 1), rt.Digits(width, 7, 2), Options{Difference, 7, 1})
		nines := z.Sub(new(big.Int).Exp(rt.Int(10), rt.Int(width), nil), z.One())
		rt.Want(t, rt.Show(want), Multiply(z, nines, rt.Digits(width, 10, 3), Options{Method: Carry}).Root().Multiplications)
		meter := new(ring.Meter)
		p := Multiply(ring.Over(ring.Q(meter)), rt.Dense(width-1, rt.Int(9), 1), rt.Dense(width-1, rt.Int(9), 2), Options{})
		rt.Want(t, rt.Show(want, want, want, width*width), n.Root().Multiplications, p.Root().Multiplications, meter.Muls, n.School())
	}
}

// A walk visits a tree depth first, checking each node and each step's number.
type walk struct {
	t           *rapid.T
	r           ring.Euclidean[any]
	trace       *Trace[any]
	base        any
	options     Options
	step, count int
}

func (w *walk) power(m int) any {
	p := w.r.One()
	for range m {
		p = w.r.Mul(p, w.base)
	}
	return p
}

func (w *walk) fits(x any, width int) bool {
	q, _ := w.r.DivMod(x, w.power(width))
	return w.r.IsZero(q)
}

func (w *walk) expect(n *Node[any], depth int, phase Phase) {
	w.step++
	path, got := w.trace.At(w.step)
	rt.Want(w.t, rt.Show(n.First, depth, phase, w.count), path[len(path)-1].First, len(path), got, w.trace.Multiplications(w.step))
}

func (w *walk) visit(n *Node[any], depth int) {
	t, r := w.t, w.r
	rt.Same(t, r, "product", n.Product, r.Mul(n.X, n.Y))
	rt.Want(t, rt.Show(w.step+1, w.count, n.Width <= w.options.Cutoff, true), n.First, n.Before, n.IsLeaf(), w.fits(n.X, n.Width) && w.fits(n.Y, n.Width))
	if n.IsLeaf() {
		w.count += n.Width * n.Width
		w.expect(n, depth, Multiplying)
		return
	}
	s, terms, children := n.Split(), n.Terms(), n.Children()
	rt.Same(t, r, "x", r.Add(r.Mul(s.A, w.power(s.M)), s.B), n.X)
	rt.Same(t, r, "y", r.Add(r.Mul(s.C, w.power(s.M)), s.D), n.Y)
	rt.Same(t, r, "N", terms.N, r.Mul(s.Left, s.Right))
	rt.Same(t, r, "middle", terms.Middle, r.Add(r.Mul(s.A, s.D), r.Mul(s.B, s.C)))
	rt.Same(t, r, "sum", r.Add(r.Add(terms.High, terms.Shifted), terms.BD), n.Product)
	if w.options.Method == Carry {
		rt.Same(t, r, "a+b", r.Add(r.Mul(s.Alpha, w.power(s.M)), children[2].X), r.Add(s.A, s.B))
		rt.Same(t, r, "c+d", r.Add(r.Mul(s.Beta, w.power(s.M)), children[2].Y), r.Add(s.C, s.D))
		rt.Want(t, rt.Show(s.S, s.T, s.M, terms.ST), children[2].X, children[2].Y, children[2].Width, children[2].Product)
		rt.Want(t, rt.Show(r.Equal(s.Alpha, r.One()), r.Equal(s.Beta, r.One())), s.LeftCarry, s.RightCarry)
	} else {
		rt.Want(t, rt.Show(!w.fits(children[2].X, s.M), !w.fits(children[2].Y, s.M)), s.LeftCarry, s.RightCarry)
	}

	w.expect(n, depth, Splitting)
	w.visit(children[0], depth+1)
	w.visit(children[1], depth+1)
	w.expect(n, depth, Summing)
	w.visit(children[2], depth+1)
	w.expect(n, depth, Recombining)
	rt.Want(t, rt.Show(w.step, children[0].Leaves+children[1].Leaves+children[2].Leaves), n.Last, n.Leaves)
}

func TestEveryNodeAndStep(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, elements := rt.AnyRing(t, 120, 36)
		a, b := elements.Draw(t, "a"), elements.Draw(t, "b")
		options := Options{Method(rapid.IntRange(0, 2).Draw(t, "method")), rapid.IntRange(2, 36).Draw(t, "base"), rapid.IntRange(1, 5).Draw(t, "cutoff")}
		w := walk{t: t, r: r, trace: Multiply(r, a, b, options), base: rt.Poly("0 1"), options: options}
		if _, ok := a.(*big.Int); ok {
			w.base = rt.Int(options.Base)
		}
		rt.Same(t, r, "product", w.trace.Product(), r.Mul(a, b))
		w.visit(w.trace.Root(), 1)
		rt.Want(t, rt.Show(levels([]*Node[any]{w.trace.Root()})), w.trace.Levels())
	})
}

// levels sums up a row of nodes and the rows below it, node by node.
func levels(row []*Node[any]) []Level {
	if len(row) == 0 {
		return nil
	}
	var below []*Node[any]
	l := Level{Calls: len(row), Narrowest: row[0].Width}
	for _, n := range row {
		l.Narrowest, l.Widest, l.Digits = min(l.Narrowest, n.Width), max(l.Widest, n.Width), l.Digits+n.Width
		if below = append(below, n.Children()...); n.IsLeaf() {
			l.Leaves, l.Multiplications = l.Leaves+1, l.Multiplications+n.Multiplications
		}
	}
	return append([]Level{l}, levels(below)...)
}

func TestAtTheLimit(t *testing.T) {
	meter := new(ring.Meter)
	a, b := rt.Digits(4096, 10, 1), rt.Digits(4096, 10, 2)
	trace := Multiply(ring.Z(meter), a, b, Options{Method: Difference})
	rt.Same(t, z, "product", trace.Product(), z.Mul(a, b))
	rt.Want(t, "531441 1", trace.Multiplications(trace.Steps()), meter.Progress)

	// Enough jumps to fold the tree, abandoned and resumed along the way.
	rt.Interrupt(t, meter, func() {
		for k := 1; k <= trace.Steps(); k += 301 {
			path, _ := trace.At(k)
			n := path[len(path)-1]
			if k < n.First || k > n.Last {
				t.Fatalf("step %d is outside its node", k)
			}
			rt.Same(t, z, "product", n.Product, z.Mul(n.X, n.Y))
		}
	})
}

func TestMisuse(t *testing.T) {
	leaf := Multiply(z, rt.Int(2), rt.Int(3), Options{})
	rt.Want(t, "true true true",
		rt.Panics(func() { Multiply(z, rt.Int(2), rt.Int(3), Options{Base: 37}) }),
		rt.Panics(func() { leaf.At(2) }),
		rt.Panics(func() { leaf.Root().Split() }))
}

func BenchmarkLimit(b *testing.B) {
	meter := &ring.Meter{Pulse: func() {}}
	integers, polynomials := rt.Boxed(ring.Z(meter)), rt.Boxed(ring.Over(ring.Q(meter)))
	run := func(name string, r ring.Ring[any], x, y any, options Options) {
		var trace *Trace[any]
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				trace = Multiply(r, x, y, options)
			}
		})
		b.Run(name+"-jump", func(b *testing.B) {
			for k := 0; b.Loop(); k += 104_729 {
				trace.At(1 + k%trace.Steps())
			}
		})
	}
	for _, base := range []int{2, 10, 36} {
		run("base-"+rt.Show(base), integers, rt.Digits(4096, base, 1), rt.Digits(4096, base, 2), Options{Base: base})
	}
	run("polynomials", polynomials, rt.Dense(1024, rt.Int(100), 1), rt.Dense(1024, rt.Int(100), 2), Options{})
}
