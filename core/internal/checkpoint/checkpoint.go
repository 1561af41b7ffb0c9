// Package checkpoint gives any state of a long run without keeping them all.
package checkpoint

import (
	"container/list"
	"sort"
)

// window is how many consecutive states a reader can keep asking for, while
// moving either way, at the price of one replay for each stride that it crosses.
const window = 40

// A Sequence holds the states s₀, s₁, … of a run. It keeps one in every stride,
// and those last used; it replays the others from the nearest one before them.
// States are never modified. A replay that panics leaves the Sequence valid.
type Sequence[S any] struct {
	next   func(k int, previous S) S
	stride int
	marks  []entry[S] // the checkpoints, by increasing index
	last   entry[S]
	gap    int // the longest replay

	recent list.List // of entry[S], most recently used first
	cached map[int]*list.Element
}

type entry[S any] struct {
	k     int
	state S
}

// New starts a sequence at s₀ = first; next returns sₖ from sₖ₋₁.
func New[S any](first S, stride int, next func(k int, previous S) S) *Sequence[S] {
	start := entry[S]{0, first}
	return &Sequence[S]{
		next: next, stride: stride, gap: stride,
		marks: []entry[S]{start}, last: start,
		cached: map[int]*list.Element{},
	}
}

// Len returns the index of the last state recorded.
func (s *Sequence[S]) Len() int { return s.last.k }

// Last returns the last state recorded.
func (s *Sequence[S]) Last() S { return s.last.state }

// Due reports whether sₖ would become a checkpoint. A run that works in place
// needs to copy and record only those states, and its last one.
func (s *Sequence[S]) Due(k int) bool { return k-s.marks[len(s.marks)-1].k >= s.stride }

// Record notes that the run has reached sₖ. It may skip indices, but not go back.
func (s *Sequence[S]) Record(k int, state S) {
	s.last = entry[S]{k, state}
	if s.Due(k) {
		s.gap = max(s.gap, k-s.marks[len(s.marks)-1].k)
		s.marks = append(s.marks, s.last)
	}
	s.remember(s.last)
}

// Step computes and records the state after the last one.
func (s *Sequence[S]) Step() {
	k := s.Len() + 1
	s.Record(k, s.next(k, s.Last()))
}

// At returns sₖ, for 0 ≤ k ≤ Len().
func (s *Sequence[S]) At(k int) S {
	if k < 0 || k > s.Len() {
		panic("checkpoint: step out of range")
	}
	e := s.nearest(k)
	for e.k < k {
		e = entry[S]{e.k + 1, s.next(e.k+1, e.state)}
		s.remember(e)
	}
	return e.state
}

// nearest returns the last state at hand whose index is at most k.
func (s *Sequence[S]) nearest(k int) entry[S] {
	if k == s.last.k {
		return s.last
	}
	mark := s.marks[sort.Search(len(s.marks), func(i int) bool { return s.marks[i].k > k })-1]
	for ; k > mark.k; k-- {
		if element, ok := s.cached[k]; ok {
			s.recent.MoveToFront(element)
			return element.Value.(entry[S])
		}
	}
	return mark
}

func (s *Sequence[S]) remember(e entry[S]) {
	if _, ok := s.cached[e.k]; ok {
		return
	}
	s.cached[e.k] = s.recent.PushFront(e)
	if s.recent.Len() > s.gap+window {
		delete(s.cached, s.recent.Remove(s.recent.Back()).(entry[S]).k)
	}
}
