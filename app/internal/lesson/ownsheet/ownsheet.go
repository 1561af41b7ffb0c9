// Package ownsheet reads the questions that a teacher pastes, and makes variants of them.
package ownsheet

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/reader"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// A Question is a line of the sheet.
type Question struct {
	// Typed is its text, without its number.
	Typed string
	// Answer is how it was read. Its Lesson is nil if it cannot be solved, and Message then says why.
	reader.Answer
	Message f.Prose

	solution *lesson.Solution
}

// A Sheet reads questions for a course. All its work pauses in the pulses of Meter.
type Sheet struct {
	Reader *reader.Reader
	Lang   text.Lang
	Meter  *ring.Meter
}

// Read returns the questions of a pasted sheet, those that cannot be solved included.
func (s Sheet) Read(pasted string) (questions []Question) {
	for _, typed := range split(pasted) {
		questions = append(questions, s.read(typed))
	}
	return questions
}

// Count returns how many questions a pasted sheet has.
func Count(pasted string) int { return len(split(pasted)) }

func (s Sheet) read(typed string) Question {
	const effort = 50_000 // of reading a question, in the meter's units
	s.Meter.Spend(effort)
	result := s.Reader.Read(typed, s.Lang)
	if len(result.Answers) == 0 {
		return Question{Typed: typed, Message: result.Message}
	}
	answer := result.Answers[0]
	problem := answer.Lesson.Read(answer.Link, s.Meter)
	solution := problem.Solve()
	if solution == nil {
		return Question{Typed: typed, Message: problem.Mistakes[0].Message(s.Lang)}
	}
	return Question{Typed: typed, Answer: answer, solution: solution}
}

var (
	solve   = text.T{EN: "Solve #1.", FR: "Résoudre #1."}
	compute = text.T{EN: "Compute #1.", FR: "Calculer #1."}
)

// Statement returns the question as the sheet prints it. A bare formula gets its verb.
func (q Question) Statement() f.Prose {
	first := q.Reading.Runs(text.EN)[0].Math
	switch {
	case first == nil:
		return f.Say(text.Same("#1."), q.Reading)
	case first.Has(func(n *f.Node) bool { return n.Kind == f.Operator && (n.Text == "=" || n.Text == "≡") }):
		return f.Say(solve, q.Reading)
	}
	return f.Say(compute, q.Reading)
}
