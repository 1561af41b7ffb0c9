// Package familytest checks a lesson's family of exercises against its criteria.
package familytest

import (
	"errors"
	"maps"
	"math/big"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/notation/link"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// Draw returns the draw that a fragment such as "ring=F7&count=3&divisions=2" asks of a lesson.
// Unlike a worksheet's link, it may ask for any count.
func Draw(t testing.TB, l *lesson.Lesson, fragment string) family.Draw {
	t.Helper()
	keys := link.Read("", fragment)
	d := family.Draw{Seed: "1", Criteria: map[string]int{}}
	if name, given := keys.Lookup(lesson.RingKey); given {
		var err error
		if d.Ring, err = parse.Ring(name); err != nil {
			t.Fatal(err)
		}
	}
	d.Family = l.Worksheet.Family(l.Worksheet.Tasks[0].Method, d.Ring)
	d.Count, _ = strconv.Atoi(keys.Get("count"))
	for _, criterion := range d.Family.Criteria {
		if value, err := strconv.Atoi(keys.Get(criterion.Key)); err == nil {
			d.Criteria[criterion.Key] = value
		}
	}
	return d
}

// Gives checks what a draw gives: "" for all its problems, or else a shortage such as "only 4 problems: relax digits".
func Gives(t *testing.T, l *lesson.Lesson, fragment, want string) {
	t.Helper()
	_, err := Draw(t, l, fragment).Problems(nil)
	if (err == nil) != (want == "") || err != nil && err.Error() != "generate: "+want {
		t.Errorf("%s: got %v, want %q", fragment, err, want)
	}
}

// A Problem is one that was drawn, as its lesson reads it.
type Problem struct {
	*lesson.Problem
	t *rapid.T
	// criteria are those that it should meet.
	criteria map[string]int
	measured map[string]bool
}

// MeetsCriteria draws problems to random criteria, by every method and in every kind of ring.
// They must all differ, and measure must find that each one meets every criterion.
func MeetsCriteria(t *testing.T, l *lesson.Lesson, measure func(p Problem)) {
	rapid.Check(t, func(t *rapid.T) {
		method := rapid.SampledFrom(l.Worksheet.Tasks).Draw(t, "task").Method
		d := anyDraw(t, l, method)
		batch, err := d.Problems(nil)
		if shortage, short := errors.AsType[*family.Shortage](err); short {
			if len(shortage.Relax) == 0 {
				t.Fatal("the refusal names no criterion")
			}
			if d.Count = shortage.Possible; d.Count == 0 {
				return
			}
			batch, err = d.Problems(nil)
		}
		if distinct := slices.Compact(slices.Sorted(slices.Values(batch.Problems))); err != nil || len(distinct) != d.Count {
			t.Fatalf("%d distinct problems, %v", len(distinct), err)
		}
		wanted := maps.Clone(batch.Shared)
		maps.Copy(wanted, d.Criteria)
		for _, fragment := range batch.Problems {
			to := link.Read(l.Name, fragment).With(lesson.RingKey, d.Ring.String()).With(l.KeyOfMethod(), method)
			p := Problem{l.Read(to, &ring.Meter{}), t, wanted, map[string]bool{}}
			p.Require(len(p.Mistakes) == 0, "the lesson cannot read it")
			measure(p)
			for key := range wanted {
				p.Require(p.measured[key], "nothing measures its "+key)
			}
		}
	})
}

func anyDraw(t *rapid.T, l *lesson.Lesson, method string) family.Draw {
	d := family.Draw{Seed: rapid.String().Draw(t, "seed"), Count: rapid.IntRange(1, 30).Draw(t, "count"), Criteria: map[string]int{}}
	if l.Rings {
		d.Ring, _ = parse.Ring(rapid.SampledFrom([]string{"Z", "Z", "Q", "F2", "F7", "GF(2^89-1)"}).Draw(t, "ring"))
	}
	d.Family = l.Worksheet.Family(method, d.Ring)
	for _, criterion := range d.Family.Criteria {
		if rapid.Bool().Draw(t, "set") {
			d.Criteria[criterion.Key] = rapid.IntRange(criterion.Least, criterion.Most).Draw(t, criterion.Key)
		}
	}
	return d
}

// Require fails the test with a complaint about the problem, unless the condition holds.
func (p Problem) Require(condition bool, complaint string) {
	if !condition {
		p.t.Fatalf("%s: %s (criteria: %v)", p.Link.Fragment(), complaint, p.criteria)
	}
}

// Has checks a measure against the criterion of that key, if that is set.
func (p Problem) Has(key string, value int) {
	want, set := p.criteria[key]
	p.Require(!set || value == want, key+" is "+strconv.Itoa(value))
	p.measured[key] = true
}

// HasAtMost is [Problem.Has] for a criterion that is an upper bound.
func (p Problem) HasAtMost(key string, value int) { p.Has(key, max(value, p.criteria[key])) }

// HasSize checks a value against the criterion that [family.Size] makes.
func (p Problem) HasSize(x lesson.Value) {
	p.Has(family.Digits, p.Size(x))
	p.Has(family.Degree, p.Size(x))
}

// Size returns the digits of a positive integer, or the degree of a polynomial.
func (p Problem) Size(x lesson.Value) int {
	if n, ok := x.(*big.Int); ok {
		return len(n.String())
	}
	return x.(ring.Poly).Degree()
}

// Euclid runs the algorithm forwards, which no family does.
func (p Problem) Euclid(a, b lesson.Value) (gcd lesson.Value, quotients []lesson.Value) {
	for !p.Ring.IsZero(b) {
		q, r := p.Ring.DivMod(a, b)
		a, b, quotients = b, r, append(quotients, q)
	}
	return a, quotients
}
