package euclid

import (
	"testing"

	rt "ardoise/core/internal/ringtest"
)

func TestNaturalsAgreeWithASearch(t *testing.T) {
	// A finite set of solutions has x, y ≤ |c|, so one beyond that shows an infinite set.
	const reach, far = 14, 45
	for a := -6; a <= 6; a++ {
		for b := -6; b <= 6; b++ {
			for c := -reach; c <= reach; c++ {
				found, infinite := map[string]bool{}, false
				for i := range far * far {
					if x, y := i/far, i%far; a*x+b*y == c {
						found[rt.Show(x, y)], infinite = true, infinite || max(x, y) > reach
					}
				}
				s := SolveInNaturals(rt.Int(a), rt.Int(b), rt.Int(c), nil)
				if infinite != (s.Count == nil) || !infinite && s.Count.Int64() != int64(len(found)) {
					t.Fatalf("%dx + %dy = %d: %v solutions, want %d (infinite: %t)", a, b, c, s.Count, len(found), infinite)
				}
				for k := rt.Int(-20); s.OnLine && len(found) > 0 && k.Int64() <= 20; k.Add(k, rt.Int(1)) {
					x, y := int(s.X.At(k).Int64()), int(s.Y.At(k).Int64())
					within := (s.Least == nil || k.Cmp(s.Least) >= 0) && (s.Most == nil || k.Cmp(s.Most) <= 0)
					if a*x+b*y != c || within != (x >= 0 && y >= 0) {
						t.Fatalf("%dx + %dy = %d: k = %v gives (%d, %d), with bounds %v and %v", a, b, c, k, x, y, s.Least, s.Most)
					}
				}
			}
		}
	}
}
