package crt

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
	"ardoise/core/ring"
)

// system reads residue, modulus, residue, modulus, …
func system(values ...int) (s []Congruence[*big.Int]) {
	for i := 0; i < len(values); i += 2 {
		s = append(s, Congruence[*big.Int]{rt.Int(values[i]), rt.Int(values[i+1])})
	}
	return s
}

func solve(values ...int) *Trace[*big.Int] { return Solve(ring.Z(nil), system(values...)) }

func TestCourseValues(t *testing.T) {
	for want, values := range map[string][]int{
		"23 105":  {2, 3, 3, 5, 2, 7},
		"11 12":   {3, 4, 5, 6},
		"135 270": {45, 90, 0, 135},
		"4 7":     {-3, 7},
		"0 1":     {},
	} {
		s := solve(values...).Solution
		rt.Want(t, want, s.Residue, s.Modulus)
	}
	s := Solve(ring.Over(ring.Q(nil)), []Congruence[ring.Poly]{
		{rt.Poly("1"), rt.Poly("0 1")}, {rt.Poly("2"), rt.Poly("-1 1")}, {rt.Poly("5"), rt.Poly("-4 2")},
	}).Solution
	rt.Want(t, "[1 0 1] [0 2 -3 1]", s.Residue, s.Modulus)
}

func TestConflictNamesTheOriginals(t *testing.T) {
	trace := solve(1, 5, 1, 4, 0, 7, 2, 6, 0, 11)
	c := trace.Conflict
	rt.Want(t, "1 3 2 1 0 2", c.First, c.Second, c.D, c.X, c.Y, len(trace.Folds))
	rt.Want(t, "true true", rt.Panics(func() { solve(1, 0) }), rt.Panics(func() { solve(1, 3, 1, -5) }))
}

func TestEverySmallPair(t *testing.T) {
	for a := 1; a <= 18; a++ {
		for b := 1; b <= 18; b++ {
			solutions := map[[2]int]int{}
			for n := a*b - 1; n >= 0; n-- {
				solutions[[2]int{n % a, n % b}] = n
			}
			for i := range a * b {
				want, solvable := solutions[[2]int{i / b, i % b}]
				trace := solve(i/b, a, i%b, b)
				rt.Want(t, rt.Show(solvable), trace.Conflict == nil)
				if solvable {
					rt.Want(t, rt.Show(want, len(solutions)), trace.Solution.Residue, trace.Solution.Modulus)
				}
			}
		}
	}
}

func TestEveryFold(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, elements := rt.AnyRing(t, 80, 2)
		nonZero := elements.Filter(func(m any) bool { return !r.IsZero(m) })
		hidden, common, solvable := elements.Draw(t, "x"), nonZero.Draw(t, "common"), rapid.Bool().Draw(t, "solvable")
		s := make([]Congruence[any], rapid.IntRange(1, 5).Draw(t, "length"))
		for i := range s {
			m := nonZero.Draw(t, "m")
			if rapid.Bool().Draw(t, "shares") {
				m = r.Mul(m, common)
			}
			if n, ok := m.(*big.Int); ok {
				m = new(big.Int).Abs(n)
			}
			if s[i] = (Congruence[any]{hidden, m}); !solvable {
				s[i].Residue = elements.Draw(t, "r")
			}
		}
		divides := func(d, x any) bool { return r.IsZero(ring.Reduce(r, x, d)) }

		trace := Solve(r, s)
		for i, f := range trace.Folds {
			a, b := f.Left.Modulus, f.Right.Modulus
			rt.Same(t, r, "Bézout", r.Add(r.Mul(a, f.U), r.Mul(b, f.V)), f.D)
			rt.Same(t, r, "partition", r.Add(f.AU, f.BV), r.One())
			rt.Same(t, r, "lcm", r.Mul(f.Result.Modulus, f.D), r.Mul(a, b))
			rt.Same(t, r, "sum", f.Sum, r.Add(r.Mul(f.Left.Residue, f.BV), r.Mul(f.Right.Residue, f.AU)))
			for _, c := range s[:i+2] {
				rt.Want(t, "true true", divides(c.Modulus, r.Sub(f.Result.Residue, c.Residue)), divides(c.Modulus, f.Result.Modulus))
			}
		}
		if c := trace.Conflict; c != nil {
			first, second := s[c.First], s[c.Second]
			rt.Want(t, "false true true false", solvable, divides(c.D, first.Modulus), divides(c.D, second.Modulus), divides(c.D, r.Sub(first.Residue, second.Residue)))
		} else if solvable {
			rt.Same(t, r, "solution", trace.Solution.Residue, ring.Reduce(r, hidden, trace.Solution.Modulus))
		}
	})
}

func TestAHundredCongruences(t *testing.T) {
	meter, progress := new(ring.Meter), 0.0
	meter.Pulse = func() {
		if meter.Progress < progress {
			t.Fatalf("progress went back from %v to %v", progress, meter.Progress)
		}
		progress = meter.Progress
	}
	hidden, s := rt.Digits(5000, 10, 0), make([]Congruence[*big.Int], 100)
	for i := range s {
		s[i] = Congruence[*big.Int]{hidden, rt.Digits(100, 10, int64(i+1))}
	}
	z := ring.Z(meter)
	rt.Same(t, z, "solution", Solve(z, s).Solution.Residue, hidden)
	rt.Want(t, "1", meter.Progress)
}
