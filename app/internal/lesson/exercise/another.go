package exercise

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/link"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// tries bounds a search for a problem. Most end at the first or second.
const tries = 400

func read(l *lesson.Lesson, inputs link.Link, meter *ring.Meter) (*lesson.Problem, *work.Exercise) {
	meter.Spend(20_000)
	p := l.Read(inputs, meter)
	ex, _ := Set(p)
	return p, ex
}

// Another returns the inputs of another problem with the ring, the method and the
// steps of this one, and an answer only if it has one. If it finds none, as for
// gcd(0, 0), it returns an [Easier] one and false.
func Another(dice *rand.Rand, p *lesson.Problem, ex *work.Exercise, meter *ring.Meter) (inputs link.Link, alike bool) {
	identity := Identity(p)
	for range tries {
		inputs = link.Read(p.Lesson.Name, identity).Merge(p.Lesson.Vary(dice, p))
		q, other := read(p.Lesson, inputs, meter)
		if other != nil && other.Steps == ex.Steps && hasAnswer(other) == hasAnswer(ex) && Identity(q) != identity {
			return inputs, true
		}
	}
	return Easier(dice, p, meter), false
}

func hasAnswer(ex *work.Exercise) bool { return ex.Answer(ex.Cells[len(ex.Cells)-1]) != work.None }

// Easier returns the inputs of a problem of the course's size, by the method of p
// and in its ring. A prime too large to compute with by hand gives way to 7.
func Easier(dice *rand.Rand, p *lesson.Problem, meter *ring.Meter) link.Link {
	l, r := p.Lesson, algebra.NewRing(p.Ring.RingName, nil)
	if r.P != nil && !work.ByHand(r.P) {
		r = algebra.NewRing(parse.RingName{Polynomial: true, P: big.NewInt(7)}, nil)
	}
	start := link.Link{Page: l.Name}.Carry(p.Link, l.KeyOfMethod())
	if !r.IsZ() {
		start = start.With(lesson.RingKey, r.String())
	}
	for range tries {
		inputs := link.Read(l.Name, l.Random(dice, r)).Merge(start.Fragment())
		if _, ex := read(l, inputs, meter); ex != nil {
			return inputs
		}
	}
	return link.Read(l.Name, l.Examples[0].Keys)
}
