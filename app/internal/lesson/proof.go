package lesson

import (
	"slices"
	"strconv"

	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// ProofKey is the link's key for the theorem, counted from 1, whose proof takes the solution's place.
const ProofKey = "proof"

// OnYourNumbers heads the lines of an [Instance].
var OnYourNumbers = text.T{EN: "On your numbers", FR: "Sur vos données"}

var (
	proofBegins = text.T{
		EN: "We prove this theorem step by step. Each step has its reason.",
		FR: "On démontre ce théorème pas à pas. Chaque étape a sa justification.",
	}
	numbered = text.Same("*#1.* #2")
)

// Proved returns the number of the theorem that a link asks to prove, or 0 if it names none.
func (l *Lesson) Proved(from link.Link) int {
	if n, err := strconv.Atoi(from.Get(ProofKey)); err == nil && n >= 1 && n <= len(l.Theorems) {
		return n
	}
	return 0
}

// OrProof returns the proof that a link asks for, on the solution's numbers, or else the solution.
// A proof is a solution with no results, so the player, the board and the exports serve it as they are.
func (s *Solution) OrProof(from link.Link) *Solution {
	if s == nil || s.Problem.Lesson.Proved(from) == 0 {
		return s
	}
	t := &s.Problem.Lesson.Theorems[s.Problem.Lesson.Proved(from)-1]
	on := t.On(s.Problem)
	return &Solution{Problem: s.Problem, Steps: len(t.Steps), Write: func(w *work.Page) { t.write(w, on) }}
}

func (t *Theorem) write(w *work.Page, on *Instance) {
	w.Step(func(s *work.Step) {
		s.Say(0, proofBegins)
		w.Work.Add(&scene.Note{Title: f.Say(t.Name), Body: f.Say(t.Given).Then(f.Say(t.Statement)), Large: true})
		on.write(w, s, 0)
	})
	for i, claim := range t.Steps {
		w.Step(func(s *work.Step) {
			s.Say(0, claim.Because)
			w.Work.Add(&scene.Note{Body: f.Say(numbered, i+1, claim.That), Large: true, Current: s.Now()})
			on.write(w, s, i+1)
		})
	}
	if !on.Declined.IsZero() {
		w.Aside.Add(&scene.Note{Title: f.Say(OnYourNumbers), Body: on.Declined})
	}
}

// write shows the letters' values and the step in view aside. A file that has room for them
// has every step's lines, each under its claim.
func (on *Instance) write(w *work.Page, s *work.Step, step int) {
	inFile := w.View.Rows > len(on.Lines)+len(slices.Concat(on.Lines...))
	for i, line := range on.Lines[step] {
		note := &scene.Note{Body: line, Large: !inFile}
		if step == 0 && i == 0 {
			note.Title = f.Say(OnYourNumbers)
		}
		if inFile {
			w.Work.Add(note)
		} else if step == 0 || s.Now() {
			note.Current = step > 0
			w.Aside.Add(note)
		}
	}
}
