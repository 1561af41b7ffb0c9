// Package exercise turns a lesson's problem into an exercise to practise, and finds others like it.
package exercise

import (
	"errors"
	"math/rand/v2"
	"slices"

	"ardoise/app/internal/lesson"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/scene"
)

// A drill is how one lesson is practised.
type drill struct {
	// set fills an exercise for a problem that the lesson accepts.
	set func(ex *e.Exercise, p *lesson.Problem)
	// vary returns new inputs, as made by [lesson.Keys], that are likely to take as many steps.
	vary func(dice *rand.Rand, p *lesson.Problem) string
}

var drills = map[string]drill{}

// Has reports whether a lesson can be practised.
func Has(l *lesson.Lesson) bool { return l.Vary != nil || drills[l.Name].set != nil }

// Offered returns the inputs of the exercise that is offered beside a lesson's link.
func Offered(l *lesson.Lesson, from link.Link) link.Link {
	if (link.Link{}).Carry(from, l.InputKeys()...).Fragment() == "" {
		from = link.Read(l.Name, l.FirstExercise)
	}
	return l.Inputs(from)
}

// ErrRefused is returned for a problem that its lesson refuses; its Mistakes say why.
var ErrRefused = errors.New("exercise: the lesson refuses the problem")

// Set returns a problem's exercise, or [ErrRefused] or [e.ErrTooLong].
func Set(p *lesson.Problem) (*e.Exercise, error) {
	if len(p.Mistakes) > 0 {
		return nil, ErrRefused
	}
	for _, input := range p.Inputs {
		if len(input.Values) > e.MostCells || slices.ContainsFunc(input.Values, func(x e.Value) bool { return !e.ByHand(x) }) {
			return nil, e.ErrTooLong
		}
	}
	solution := p.Solve()
	if solution == nil {
		return nil, ErrRefused
	}
	if p.Lesson.Vary != nil {
		return e.Set(p.Ring, solution.Write)
	}
	return e.New(p.Ring, func(ex *e.Exercise) { drills[p.Lesson.Name].set(ex, p) })
}

// Identity returns the inputs in one spelling, so that a problem keeps its work however it is typed.
func Identity(p *lesson.Problem) string {
	var pairs []any
	for _, input := range p.Inputs {
		if input.Default == "" || f.Typed(input.Values[0]) != input.Default {
			pairs = append(pairs, input.Key, input.Values)
		}
	}
	if p.Ring.Polynomial {
		pairs = append(pairs, lesson.RingKey, p.Ring.String())
	}
	if p.Method != &p.Lesson.Methods[0] {
		pairs = append(pairs, p.Lesson.KeyOfMethod(), p.Method.Name)
	}
	return lesson.Keys(pairs...)
}

// indexed returns a name such as q₃.
func indexed(letter string, i int) *f.Node { return f.New(letter+`_{#1}`, i) }

// ask adds the cell that a lesson's letter and index name.
func ask(ex *e.Exercise, letter string, i int, role f.Role, rule e.Term) *e.Cell {
	return ex.Ask(f.Key(letter, i), indexed(letter, i), role, rule)
}

func given(letter string, i int, x e.Value) e.Term { return e.Named(indexed(letter, i), e.Constant(x)) }

var (
	left  = scene.Column{Align: scene.Left}
	right = scene.Column{Align: scene.Right}
)

func blocks(list ...scene.Block) []scene.Block { return list }

// beside puts the rest of a working beside its first block, or under it if it holds polynomials, which are wide.
func beside(b e.Board, working []scene.Block) scene.Frame {
	if b.Ring.Polynomial {
		return scene.Frame{Work: working}
	}
	return scene.Frame{Work: working[:1], Aside: working[1:]}
}
