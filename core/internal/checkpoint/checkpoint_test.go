package checkpoint

import (
	"testing"

	"pgregory.net/rapid"

	rt "ardoise/core/internal/ringtest"
)

// triangular returns the sequence of k(k+1)/2, and the count of its replayed steps.
func triangular(n, stride int) (*Sequence[int], *int) {
	replayed := new(int)
	s := New(0, stride, func(k, previous int) int {
		*replayed++
		return previous + k
	})
	for s.Len() < n {
		s.Step()
	}
	*replayed = 0
	return s, replayed
}

func TestAnyStateWithinAStride(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n, stride := rapid.IntRange(0, 1000).Draw(t, "n"), rapid.IntRange(1, 50).Draw(t, "stride")
		s, replayed := triangular(n, stride)
		for _, k := range rapid.SliceOf(rapid.IntRange(0, n)).Draw(t, "jumps") {
			*replayed = 0
			rt.Want(t, rt.Show(k*(k+1)/2, true, true), s.At(k), *replayed < stride, len(s.cached) <= stride+window)
		}
		rt.Want(t, "true true", rt.Panics(func() { s.At(-1) }), rt.Panics(func() { s.At(n + 1) }))
	})
}

func TestAMovingWindowReplaysEachStateOnce(t *testing.T) {
	const n, rows = 2000, 32
	for _, stride := range []int{16, 32, 128} {
		for _, backward := range []bool{false, true} {
			s, replayed := triangular(n, stride)
			for move := range n - rows {
				if backward {
					move = n - rows - move
				}
				for i := range rows {
					s.At(move + i)
				}
			}
			if *replayed > n {
				t.Errorf("stride %d, backward %v: %d steps replayed for %d states", stride, backward, *replayed, n)
			}
		}
	}
}
