// Package family builds distinct and equally hard problems, backwards from a
// teacher's wishes.
//
// Links to worksheets are kept for years, so a request must give the same problems
// in every release. Every choice made here, with its order, range and preference, is
// part of that promise, and is pinned by testdata/pinned.txt.
package family

import (
	"maps"
	"strconv"
	"strings"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// A Request asks for problems.
type Request struct {
	// Method is one of the lesson's [Methods]; empty, it is the first.
	Lesson, Method string
	Ring           parse.RingName
	Seed           string
	Count          int
	// Wishes holds those that are made, by key. Each is within the range that [Request.Offered] gives.
	Wishes map[string]int
}

// A Batch is the answer to a request.
type Batch struct {
	// Problems are link fragments with the lesson's fields and the ring, such as "a=87&b=24".
	Problems []string
	// Shared holds what all of them have in common: the wishes, and the values found for those not made.
	Shared map[string]int
}

// A Shortage is the error for wishes that too few problems meet.
type Shortage struct {
	// Possible is the largest count that could be asked for.
	Possible int
	// Relax has the keys of the wishes of which dropping one is enough or, if there are none, of all that were made.
	Relax []string
}

func (s *Shortage) Error() string {
	return "generate: only " + strconv.Itoa(s.Possible) + " problems: relax " + strings.Join(s.Relax, " or ")
}

// Problems answers a request whose lesson has [Methods], or returns a *[Shortage].
// The meter may be nil.
func (r Request) Problems(meter *ring.Meter) (Batch, error) {
	batch := r.search(meter)
	if len(batch.Problems) == r.Count {
		return batch, nil
	}
	shortage := &Shortage{Possible: len(batch.Problems)}
	var made []string
	for _, wish := range r.Offered() {
		if _, ok := r.Wishes[wish.Key]; !ok {
			continue
		}
		relaxed := r
		relaxed.Wishes = maps.Clone(r.Wishes)
		delete(relaxed.Wishes, wish.Key)
		if made = append(made, wish.Key); len(relaxed.search(meter).Problems) == r.Count {
			shortage.Relax = append(shortage.Relax, wish.Key)
		}
	}
	if shortage.Relax == nil {
		shortage.Relax = made
	}
	return Batch{}, shortage
}

// search gives each wish that was not made one value for the whole batch, the
// nearest to its usual one that allows enough problems. Failing that, it returns the largest batch.
func (r Request) search(meter *ring.Meter) (best Batch) {
	family, shared := r.family(), map[string]int{}
	maps.Copy(shared, r.Wishes)
	var settle func(wishes []Wish) bool
	settle = func(wishes []Wish) bool {
		if len(wishes) == 0 {
			if problems := r.drawAll(family, shared, meter); len(problems) > len(best.Problems) {
				best = Batch{problems, maps.Clone(shared)}
			}
			return len(best.Problems) == r.Count
		}
		wish, rest := wishes[0], wishes[1:]
		if _, made := shared[wish.Key]; made || wish.usual == nil {
			return settle(rest)
		}
		for _, value := range wish.candidates(shared) {
			if shared[wish.Key] = value; settle(rest) {
				return true
			}
		}
		delete(shared, wish.Key)
		return wish.mayVary && settle(rest)
	}
	settle(family.wishes)
	return best
}

func (r Request) drawAll(family family, wishes map[string]int, meter *ring.Meter) (problems []string) {
	m := &maker{urn: urn{dice: newDice(r.Seed), meter: meter}, ring: algebra.NewRing(r.Ring, meter), wishes: wishes}
	for len(problems) < r.Count {
		problem, ok := m.draw(func() string { return family.build(m) })
		if !ok {
			break
		}
		if r.Ring.Polynomial {
			problem += "&" + lesson.Keys(lesson.RingKey, r.Ring.String())
		}
		problems = append(problems, problem)
	}
	return problems
}

// A maker builds problems in one ring, to one set of wishes.
type maker struct {
	urn
	ring   lesson.Ring
	wishes map[string]int
	// growths is filled by the first chain of integers.
	growths []growth
}
