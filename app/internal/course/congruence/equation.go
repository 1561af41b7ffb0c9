package congruence

import (
	"math/big"
	"slices"
	"strings"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// takenLetters have a meaning of their own on the page. An unknown that is one of them is called x.
const takenLetters = "abdmrP"

// mostItems is how many terms or solutions are written out. Of more, the ends are.
const mostItems = 40

// An equation is left ≡ right (mod m), that is difference ≡ 0. The coefficients are integers.
type equation struct {
	left, right, difference ring.Poly
	modulus                 *big.Int
	// typed is the student's letter, and letter the one on the page, of which unknown is the formula.
	typed, letter string
	unknown       *f.Node
}

func read(p *lesson.Problem) (*equation, error) {
	left, right, letter, err := parse.Sides(p.Text("e"), highestDegree, p.Ring.Meter())
	if err != nil {
		return nil, p.Misread("e", err)
	}
	e := &equation{left: left, right: right, difference: ring.Over(ring.Q(nil)).Sub(left, right), modulus: p.Int("m"), typed: string(letter), letter: string(letter)}
	if strings.Contains(takenLetters, e.typed) {
		e.letter = "x"
	}
	e.unknown = f.New(e.letter)
	p.ReadAs("e", e.formula())
	return e, nil
}

func (e *equation) isLinear() bool { return e.difference.Degree() <= 1 }

// coefficient returns that of degree n in the difference.
func (e *equation) coefficient(n int) *big.Int { return coefficient(e.difference, n) }

func coefficient(p ring.Poly, n int) *big.Int {
	if n >= len(p) {
		return new(big.Int)
	}
	return p[n].Num()
}

func integers(p ring.Poly) (all []*big.Int) {
	for _, c := range p {
		all = append(all, c.Num())
	}
	return all
}

// formula keeps the unknown even if its coefficient is 0: without it, the equation would read as a claim.
func (e *equation) formula() *f.Node {
	left := written(e.left, e.unknown)
	switch constant := e.left.Degree() < 1 && e.right.Degree() < 1; {
	case constant && len(e.left) == 0:
		left = f.New(`0 #1`, e.unknown)
	case constant:
		left = f.New(`0 #1 + #2`, e.unknown, e.left[0])
	}
	return f.New(`#1 ≡ #2`, left, written(e.right, e.unknown))
}

// written returns p with a letter or a number in place of its indeterminate.
func written(p ring.Poly, x *f.Node) *f.Node {
	var degrees []int
	for n, c := range slices.Backward(p) {
		if c.Sign() != 0 {
			degrees = append(degrees, n)
		}
	}
	if len(degrees) == 0 {
		return f.Of(0)
	}
	var row []*f.Node
	for i, n := range degrees {
		switch {
		case len(degrees) > mostItems && i == 3:
			row = append(row, operator("+"), operator("⋯"))
			continue
		case len(degrees) > mostItems && i > 3 && i < len(degrees)-2:
			continue
		case p[n].Sign() < 0:
			row = append(row, operator("−"))
		case i > 0:
			row = append(row, operator("+"))
		}
		row = append(row, monomial(new(big.Int).Abs(p[n].Num()), x, n))
	}
	return f.Join("", row...)
}

func operator(symbol string) *f.Node { return &f.Node{Kind: f.Operator, Text: symbol} }

func monomial(c *big.Int, x *f.Node, n int) *f.Node {
	power := x
	if n > 1 {
		power = f.New(`#1^{#2}`, x, n)
	}
	switch {
	case n == 0:
		return f.Of(c)
	case c.BitLen() == 1:
		return power
	case x.Kind == f.Letter:
		return f.New(`#1 #2`, c, power)
	}
	return f.New(`#1 × #2`, c, power)
}

// state writes the problem, in step 0.
func (e *equation) state(s *work.Step, m *work.Cell) {
	s.Line(`#1 \pmod{#2}`, e.formula(), m)
	if e.typed != e.letter {
		s.Then(renamed, f.New(e.typed))
	}
}

// answer writes the solutions from 0 to m − 1, of which there are count.
func (e *equation) answer(s *work.Step, m *work.Cell, count *big.Int, at func(i *big.Int) *f.Node) {
	var items []*f.Node
	shown := int64(3)
	if count.Cmp(big.NewInt(mostItems)) <= 0 {
		shown = count.Int64()
	}
	for i := range shown {
		items = append(items, at(big.NewInt(i)))
	}
	if count.Cmp(big.NewInt(shown)) > 0 {
		items = append(items, operator("…"), at(new(big.Int).Sub(count, big.NewInt(1))))
	}
	s.Line(`#1 ≡ #2 \pmod{#3}`, e.unknown, f.Join(";", items...), m)
}

// noSolution writes the conclusion where there is none.
func noSolution(w *work.Page) {
	w.Work.Add(&scene.Note{Large: true, Current: true, Body: f.Say(none)})
}
