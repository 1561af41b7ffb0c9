package lesson

import (
	"errors"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// A Theorem is a statement with its proof. Its texts are written as for [f.Say], but for its plain Name.
type Theorem struct {
	Name text.T
	// Given holds the hypotheses, and Statement what follows from them.
	Given, Statement text.T
	// Steps are the proof. They are numbered from 1.
	Steps []Claim
	// Show works the proof out on the numbers of a problem that the lesson accepts, in any of its rings and methods.
	Show func(p *Problem, on *Instance)
}

// A Claim is a step of a proof: what is true, and why.
type Claim struct{ That, Because text.T }

// An Instance is a proof on the numbers of one problem.
type Instance struct {
	// Lines holds the lines of each step. Those of step 0 say what the letters of the hypotheses stand for.
	Lines [][]f.Prose
	// Declined, if set, says why the theorem cannot be shown on these numbers. There are then no lines.
	Declined f.Prose
}

// Reasons to decline.
var (
	// NeedsIntegers is for a theorem about Z, when the problem is in another ring.
	NeedsIntegers = text.T{
		EN: "This theorem is about integers. Choose the ring $ℤ$ to see it on your numbers.",
		FR: "Ce théorème porte sur des entiers. Choisissez l'anneau $ℤ$ pour le voir sur vos nombres.",
	}
	// NeedsPolynomials is for a theorem about K[X], when the problem is in another ring.
	NeedsPolynomials = text.T{
		EN: "This theorem is about polynomials. Type polynomials to see it on an example.",
		FR: "Ce théorème porte sur des polynômes. Saisissez des polynômes pour le voir sur un exemple.",
	}
	// OutsideHypotheses is for numbers of which the theorem says nothing.
	OutsideHypotheses = text.T{
		EN: "Your numbers do not meet the hypotheses. Change them to see the proof on an example.",
		FR: "Vos données ne vérifient pas les hypothèses. Changez-les pour voir la démonstration sur un exemple.",
	}
	// TooLargeToShow is for numbers on which the proof would be unreadable, or slow.
	TooLargeToShow = text.T{
		EN: "Your numbers are too large to follow the proof on them. Try smaller ones.",
		FR: "Vos données sont trop grandes pour y suivre la démonstration. Essayez-en de plus petites.",
	}
)

// Math adds a formula, as for [f.New], beside a step.
func (on *Instance) Math(step int, template string, args ...any) {
	on.Lines[step] = append(on.Lines[step], f.Math(template, args...))
}

// Say adds a sentence, as for [f.Say], beside a step.
func (on *Instance) Say(step int, sentence text.T, args ...any) {
	on.Lines[step] = append(on.Lines[step], f.Say(sentence, args...))
}

// Each adds a formula beside a step for each i from first to last. Of more than five it keeps both ends.
func (on *Instance) Each(step, first, last int, line func(i int) *f.Node) {
	for i := first; i <= last; i++ {
		if i == first+2 && last-first >= 5 {
			on.Math(step, `⋮`)
			i = last - 1
		}
		on.Math(step, `#1`, line(i))
	}
}

// Unless declines, for a reason that is written as for [f.Say], unless something holds. It reports whether it declined.
func (on *Instance) Unless(holds bool, reason text.T, args ...any) bool {
	if !holds {
		on.Declined = f.Say(reason, args...)
	}
	return !holds
}

// longestShown is the size of the largest inputs that a proof is shown on, as [bitsOf] counts:
// two integers of 300 digits, or two polynomials of degree 14.
const longestShown = 2100

// On works the proof out on a problem that the lesson accepts.
func (t *Theorem) On(p *Problem) (on *Instance) {
	on = &Instance{Lines: make([][]f.Prose, len(t.Steps)+1)}
	defer func() {
		if fault := recover(); fault != nil {
			if err, _ := fault.(error); !errors.Is(err, ring.ErrTooLarge) {
				panic(fault)
			}
			on.Declined = f.Say(TooLargeToShow)
		}
		if !on.Declined.IsZero() {
			clear(on.Lines)
		}
	}()
	bits := 0
	for _, input := range p.Inputs {
		bits += bitsOf(input.Values)
	}
	if !on.Unless(bits <= longestShown, TooLargeToShow) {
		t.Show(p, on)
	}
	return on
}
