package growth

import (
	"math"
	"slices"
	"testing"
)

func named(name string) Function {
	return Functions[slices.IndexFunc(Functions, func(f Function) bool { return f.Name == name })]
}

func TestValues(t *testing.T) {
	at16 := []float64{1, 4, 4, 16, 100, 64, 81, 120, 128, 256, 768, 978, 4096, 3*1496 + 136, math.Pow(math.Phi, 16), 65536}
	for i, f := range Functions {
		if got := f.At(16); math.Abs(got-at16[i]) > 1e-9 {
			t.Errorf("%s at 16 is %v, want %v", f.Label, got, at16[i])
		}
	}
}

func TestBounds(t *testing.T) {
	infinity := math.Inf(1)
	for _, c := range []struct {
		f, g            string
		low, high       float64
		n0, first, last int
		lasts           bool
	}{
		{"quadratic", "square", 0, 4, 14, 0, 13, true}, // n² − 10n − 50 has its root at 13.66
		{"quadratic", "square", 0, 4, 5, 5, 13, true},
		{"quadratic", "square", 0, 3, 1, 1, Horizon, true}, // the limit itself is never reached
		{"quadratic", "square", 3, infinity, 1, 0, 0, true},
		{"affine", "n", 0, 7, 10, 0, 9, true}, // equality at 10
		{"square", "exponential", 0, 1, 1, 3, 3, true},
		{"triangle", "square", 0.25, 4, 1, 1, 1, true},
		{"nlog", "n", 0, 100, 1, 0, 0, false}, // fails from 2¹⁰⁰ on
		{"log", "log", 1, 1, 1, 0, 0, true},
		{"one", "log", 1, infinity, 1, 3, Horizon, false},
	} {
		b := Bound{named(c.f), named(c.g), c.low, c.high}
		if first, last := b.Failures(c.n0); first != c.first || last != c.last || b.Lasts() != c.lasts {
			t.Errorf("%+v: fails first at %d and last at %d; lasts: %v", c, first, last, b.Lasts())
		}
	}
	if got := ExactLimit(named("triangle"), named("quadratic")); got.String() != "1/6" {
		t.Errorf("the limit is %v", got)
	}
}

func TestUnrollingGivesTheClosedForms(t *testing.T) {
	for k := range 12 {
		n, three := 1<<k, int64(math.Pow(3, float64(k)))
		for _, c := range []struct {
			r    Recurrence
			n    int
			want int64
		}{
			{Geometric(3), k, three},
			{Sum(2), k, int64(1 + (k-1)*k*(2*k-1)/6)},
			{Halving, 2*n - 1, int64(k + 1)},
			{Merging, n, int64(n * (k + 1))},
			{Karatsuba, n, 3*three - 2*int64(n)},
			{Merging, 5, 5 + 2*(2+2*1)},
			{Karatsuba, 5, 5 + 3*(3+3*(2+3*1))},
		} {
			if levels := c.r.Unroll(c.n); levels[len(levels)-1].Sum.Int64() != c.want {
				t.Errorf("%d calls, n = %d: %v, want %d", c.r.Calls, c.n, levels[len(levels)-1].Sum, c.want)
			}
		}
	}
}
