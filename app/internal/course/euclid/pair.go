package euclid

import (
	"strconv"

	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// A pair is the part of the page on which a run works out the gcd of a and b.
type pair struct {
	*work.Page
	a, b, gcd *work.Cell
	// rank counts the pairs before this one, and alone is true if there is no other.
	rank  int
	alone bool

	// The run sets these. Its picture and counts are called once the steps have run.
	task       f.Prose
	difficulty int
	picture    func() *scene.Picture
	counts     func() []scene.Count
	begun      bool
}

// key returns a name that tells this pair's cells and tables from the others': q for the first, then q2, q3, …
func (p *pair) key(name string) string {
	if p.rank == 0 {
		return name
	}
	return name + strconv.Itoa(p.rank+1)
}

// state declares the step that states the pair.
func (p *pair) state(opening text.T, a, b *f.Node) (heading *scene.Note) {
	p.Step(func(s *work.Step) {
		if s.Say(0, opening); p.rank > 0 {
			s.Say(0, nextValue)
		}
		heading, p.begun = s.Restate(`\gcd(#1, #2)`, a, b), true
	})
	return heading
}

// start declares the steps that state the pair and drop its signs, which leaves x and y.
func (p *pair) start(opening text.T, x, y *work.Cell) {
	if p.rank > 0 {
		x.Following(p.a)
	}
	if !algebra.IsNegative(p.Answer(p.a)) && !algebra.IsNegative(p.Answer(p.b)) {
		p.state(opening, x.As(f.Dividend), y.As(f.Divisor))
		return
	}
	heading := p.state(opening, p.a.As(""), p.b.As(""))
	p.Step(func(s *work.Step) {
		s.Say(signsLine, dropSigns, x.As(f.Dividend), y.As(f.Divisor))
		s.Copy(x, y)
		*heading = *s.Note(`\gcd(#1, #2) = \gcd(#3, #4)`, p.a.As(""), p.b.As(""), x.As(f.Dividend), y.As(f.Divisor))
	})
}

// name returns what the gcd is the gcd of.
func (p *pair) name() *f.Node {
	if p.alone {
		return f.New(`\gcd(a, b)`)
	}
	return f.New(`\gcd(#1, #2)`, p.a.As(""), p.b.As(""))
}

// conclude writes the gcd. It slides in from the cell of that key, or comes from a
// calculation, which practice leaves to the student.
func (p *pair) conclude(s *work.Step, from string, calculation *f.Node) {
	answer := p.gcd.Place()
	if p.alone {
		answer = answer.Boxed()
	}
	switch {
	case p.Practising():
		s.Line(`#1 = #2 = #3`, p.gcd.Name, p.name(), answer)
	case calculation != nil:
		s.Line(`#1 = #2 = #3`, p.name(), calculation, answer)
	case s.Now():
		s.Line(`#1 = #2`, p.name(), answer.FromKey(from))
	default:
		s.Line(`#1 = #2`, p.name(), answer)
	}
}
