// Package exercise turns a lesson's problem into an exercise to practise, and finds others like it.
package exercise

import (
	"errors"
	"slices"
	"strings"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
)

// Has reports whether a lesson can be practised.
func Has(l *lesson.Lesson) bool { return l.Vary != nil }

// Offered returns the inputs of the exercise that is offered beside a lesson's link.
func Offered(l *lesson.Lesson, from link.Link) link.Link {
	if (link.Link{}).Carry(from, l.InputKeys()...).Fragment() == "" {
		from = link.Read(l.Name, l.FirstExercise)
	}
	return l.Inputs(from)
}

// ErrRefused is returned for a problem that its lesson refuses; its Mistakes say why.
var ErrRefused = errors.New("exercise: the lesson refuses the problem")

// Set returns a problem's exercise, or [ErrRefused] or [work.ErrTooLong].
func Set(p *lesson.Problem) (*work.Exercise, error) {
	if len(p.Mistakes) > 0 {
		return nil, ErrRefused
	}
	for _, input := range p.Inputs {
		if len(input.Values) > work.MostCells || slices.ContainsFunc(input.Values, func(x work.Value) bool { return !work.ByHand(x) }) {
			return nil, work.ErrTooLong
		}
	}
	solution := p.Solve()
	if solution == nil {
		return nil, ErrRefused
	}
	return work.Set(p.Ring, solution.Write)
}

// Identity returns the inputs in one spelling, so that a problem keeps its work however it is typed.
func Identity(p *lesson.Problem) string {
	var pairs []any
	for _, input := range p.Inputs {
		if input.Extra && input.Text == "" || input.Default != "" && !input.IsUsedBy(p.Method.Name) {
			continue
		}
		if input.Kind == lesson.Text {
			if typed := strings.Join(strings.Fields(input.Text), " "); typed != "" {
				pairs = append(pairs, input.Key, typed)
			}
		} else if input.Default == "" || f.Typed(input.Values[0]) != input.Default {
			pairs = append(pairs, input.Key, input.Values)
		}
	}
	for _, option := range p.Lesson.Options {
		if p.Ticked(option) {
			pairs = append(pairs, option.Key, option.On())
		}
	}
	if !p.Ring.IsZ() {
		pairs = append(pairs, lesson.RingKey, p.Ring.String())
	}
	if p.Method != &p.Lesson.Methods[0] {
		pairs = append(pairs, p.Lesson.KeyOfMethod(), p.Method.Name)
	}
	return lesson.Keys(pairs...)
}
