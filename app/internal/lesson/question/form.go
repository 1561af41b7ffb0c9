// Package question lets a lesson say which questions it answers.
//
// A lesson declares [Form]s. Each looks at the parts of a [Question], takes those that it
// understands, and returns the keys of the link that solves it. An [Answer] counts only if every
// part was taken, so no form can drop a part of a question in silence.
package question

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

// A Tree is an expression of a question, not yet computed.
type Tree = parse.Tree

// A Form is one shape of question.
type Form struct {
	// Example is a question of this form. Tests check that the form answers it.
	Example text.T
	// Featured puts the example on the home page.
	Featured bool
	// Words are the words that this form understands, in lists separated by commas, in both
	// languages. Case, accents and a final s do not matter. A symbol such as ∧ is infix.
	Words []string
	// Read returns nil if the question has another shape.
	Read func(q *Question) *Answer
}

// An Answer is how a form has read a question.
type Answer struct {
	// Reading is the question as it was understood.
	Reading f.Prose
	// Fallback is set if a lesson that is made for this question should be preferred.
	Fallback bool
	// Refusal, if set, says why the question cannot be answered.
	Refusal f.Prose

	inputs []input
}

type input struct {
	key, text string
	trees     []*Tree
}

// Math returns an answer whose reading is a formula, built as by [f.New]. An argument may also be a *Tree or a []*Tree.
func Math(template string, args ...any) *Answer {
	return Sentence(text.Same("$"+template+"$"), args...)
}

// Sentence is like [Math], for a sentence built as by [f.Say].
func Sentence(template text.T, args ...any) *Answer {
	return &Answer{Reading: say(template, args)}
}

// Cannot returns the answer to a question of the lesson's subject that it cannot solve.
func Cannot(why text.T, args ...any) *Answer { return &Answer{Refusal: say(why, args)} }

func say(template text.T, args []any) f.Prose {
	set := make([]any, len(args))
	for i, arg := range args {
		switch arg := arg.(type) {
		case *Tree:
			set[i] = Formula(arg)
		case []*Tree:
			set[i] = formulas(",", arg)
		default:
			set[i] = arg
		}
	}
	return f.Say(template, set...)
}

// With sets a key of the link to a string, a *Tree or a []*Tree. A nil or empty value sets nothing.
// The indeterminate of a polynomial is written X; an equation keeps its own letter.
func (a *Answer) With(key string, value any) *Answer {
	in := input{key: key}
	switch value := value.(type) {
	case string:
		in.text = value
	case []*Tree:
		in.trees = value
	case *Tree:
		if value != nil {
			in.trees = []*Tree{value}
		}
	}
	if in.text != "" || len(in.trees) > 0 {
		a.inputs = append(a.inputs, in)
	}
	return a
}

// WithIf is [Answer.With], under a condition.
func (a *Answer) WithIf(condition bool, key string, value any) *Answer {
	if condition {
		return a.With(key, value)
	}
	return a
}

// FallbackIf sets [Answer.Fallback].
func (a *Answer) FallbackIf(condition bool) *Answer {
	a.Fallback = condition
	return a
}
