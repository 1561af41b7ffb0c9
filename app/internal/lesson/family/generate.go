// Package family draws problems that are all different and equally hard, to a teacher's criteria.
// Each lesson says how one of its problems is built, as a [Family]; this package does the rest.
//
// Links to worksheets are kept for years, so a request must give the same problems in every release.
// Every choice made here or in a family, with its order, range and preference, is part of that
// promise. testdata/pinned.txt pins it, and so does the file of that name in a lesson's folder.
package family

import (
	"maps"
	"strconv"
	"strings"

	"ardoise/app/internal/lesson/algebra"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// A Family is the problems of one lesson, for one method and kind of ring.
type Family struct {
	Criteria []Criterion
	// Build returns a problem as a link's fragment, such as "a=87&b=24". It takes every decision
	// through the maker, and two paths through those choices must never give the same problem.
	Build func(m *Maker) string
}

// A Draw asks for Count problems of a family.
type Draw struct {
	Family Family
	Ring   parse.RingName
	Seed   string
	Count  int
	// Criteria holds those that the teacher set, by key. Each is within its range.
	Criteria map[string]int
}

// A Batch is the problems that were drawn.
type Batch struct {
	// Problems are as [Family.Build] returns them.
	Problems []string
	// Shared holds the criteria that all of them meet: the teacher's, and the values found for the others.
	Shared map[string]int
}

// A Shortage is the error for criteria that too few problems meet.
type Shortage struct {
	// Possible is the largest count that could be asked for.
	Possible int
	// Relax has the key of each criterion that it is enough to drop or, if none is enough, of all that were set.
	Relax []string
}

func (s *Shortage) Error() string {
	return "generate: only " + strconv.Itoa(s.Possible) + " problems: relax " + strings.Join(s.Relax, " or ")
}

// Problems draws the problems, or returns a *[Shortage]. The meter may be nil.
func (d Draw) Problems(meter *ring.Meter) (Batch, error) {
	batch := d.search(meter)
	if len(batch.Problems) == d.Count {
		return batch, nil
	}
	shortage := &Shortage{Possible: len(batch.Problems)}
	var set []string
	for _, criterion := range d.Family.Criteria {
		if _, ok := d.Criteria[criterion.Key]; !ok {
			continue
		}
		relaxed := d
		relaxed.Criteria = maps.Clone(d.Criteria)
		delete(relaxed.Criteria, criterion.Key)
		if set = append(set, criterion.Key); len(relaxed.search(meter).Problems) == d.Count {
			shortage.Relax = append(shortage.Relax, criterion.Key)
		}
	}
	if shortage.Relax == nil {
		shortage.Relax = set
	}
	return Batch{}, shortage
}

// search gives each criterion that was not set one value for the whole batch: the nearest
// to its usual one that allows enough problems. Failing that, it returns the largest batch.
func (d Draw) search(meter *ring.Meter) (best Batch) {
	shared := map[string]int{}
	maps.Copy(shared, d.Criteria)
	var settle func(criteria []Criterion) bool
	settle = func(criteria []Criterion) bool {
		if len(criteria) == 0 {
			if problems := d.drawAll(shared, meter); len(problems) > len(best.Problems) {
				best = Batch{problems, maps.Clone(shared)}
			}
			return len(best.Problems) == d.Count
		}
		criterion, rest := criteria[0], criteria[1:]
		if _, set := shared[criterion.Key]; set || criterion.Usual == nil {
			return settle(rest)
		}
		for _, value := range criterion.candidates(shared) {
			if shared[criterion.Key] = value; settle(rest) {
				return true
			}
		}
		delete(shared, criterion.Key)
		return criterion.MayVary && settle(rest)
	}
	settle(d.Family.Criteria)
	return best
}

func (d Draw) drawAll(criteria map[string]int, meter *ring.Meter) (problems []string) {
	m := &Maker{Ring: algebra.NewRing(d.Ring, meter), Criteria: criteria, dice: newDice(d.Seed)}
	for len(problems) < d.Count {
		problem, ok := m.draw(func() string { return d.Family.Build(m) })
		if !ok {
			break
		}
		problems = append(problems, problem)
	}
	return problems
}
