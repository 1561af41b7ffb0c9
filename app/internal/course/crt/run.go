package crt

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/crt"
	"ardoise/core/modular"
)

// mostDigits is the limit on the moduli together.
const mostDigits = 100_000

var (
	unequalLists = text.T{
		EN: "Each remainder needs its modulus, but the lists have different lengths: #1 for the remainders, #2 for the moduli.",
		FR: "Il faut un module par reste, or les listes n'ont pas la même longueur : #1 pour les restes, #2 pour les modules.",
	}
	tooManyDigits = text.T{
		EN: "The moduli are limited to #1 digits in total.",
		FR: "Les modules sont limités à #1 chiffres en tout.",
	}
	degreeTooHigh = text.T{
		EN: "The degrees of the moduli add up to #1, and the limit is #2.",
		FR: "La somme des degrés des modules vaut #1, et la limite est #2.",
	}
	foldsLabel = text.T{EN: "Bézout identities", FR: "Relations de Bézout"}
)

type (
	congruence = crt.Congruence[lesson.Value]
	fold       = crt.Fold[lesson.Value]
)

// A stage is one of the steps of a fold.
type stage int

const (
	waiting stage = iota
	related       // Bézout's relation
	based         // e and f
	summed
	reduced
	stages = int(reduced)
)

type run struct {
	*crt.Trace[lesson.Value]
	ring  lesson.Ring
	typed []congruence
	// checks divides the solution by each modulus.
	checks []modular.Reduction[lesson.Value]
	// divisions[k] is the number that the first k folds make, and lame the bound on them all.
	divisions []int
	lame      int
	// plot is nil unless the system is an interpolation that can be drawn.
	plot *plot

	tidying, folding, clashing, checking, ending lesson.Phase
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	if err := check(p); err != nil {
		return nil, err
	}
	r := &run{ring: p.Ring, divisions: []int{0}}
	for i, m := range p.List("m") {
		r.typed = append(r.typed, congruence{Residue: p.List("r")[i], Modulus: m})
	}
	r.Trace = crt.Solve(r.ring.Euclidean, r.typed)
	for k, fold := range r.Folds {
		r.divisions = append(r.divisions, r.divisions[k]+fold.Divisions)
		if a, ok := fold.Left.Modulus.(*big.Int); ok {
			r.lame += chain.LameBound(a, fold.Right.Modulus.(*big.Int), r.ring.Meter())
		}
	}
	untidy := false
	for i, c := range r.System {
		untidy = untidy || r.isUntidy(i)
		if r.Conflict == nil && len(r.System) > 1 {
			r.checks = append(r.checks, modular.Reduce(r.ring.Euclidean, r.Solution.Residue, c.Modulus))
		}
	}
	r.plot = newPlot(r)
	var script lesson.Script
	r.tidying, r.folding = script.If(untidy), script.Add(stages*len(r.Folds))
	r.clashing, r.checking, r.ending = script.If(r.Conflict != nil), script.Add(len(r.checks)), script.Add(1)
	x := lesson.Result{Name: "x", Label: f.New(r.unknown()), Value: r.Solution.Residue}
	modulus := lesson.Result{Name: "modulus", Value: r.Solution.Modulus}
	if r.Conflict == nil { // else the lcm exists, but is the modulus of no solution
		modulus.Label = f.New(`\lcm(m_i)`)
	}
	return &lesson.Solution{Steps: script.Steps, Frame: r.frame, Results: []lesson.Result{x, modulus}}, nil
}

func check(p *lesson.Problem) error {
	if r, m := len(p.List("r")), len(p.List("m")); r < m {
		return lesson.Refuse("r", unequalLists, r, m)
	} else if r > m {
		return lesson.Refuse("m", unequalLists, r, m)
	}
	if err := residue.CheckModuli(p, "m"); err != nil {
		return err
	}
	size := 0
	for _, m := range p.List("m") {
		if p.Ring.Polynomial {
			size += p.Ring.Size(m) - 1
		} else if size += len(f.Typed(m)); size > mostDigits {
			return lesson.Refuse("m", tooManyDigits, mostDigits)
		}
	}
	if p.Ring.Polynomial && size > residue.HighestDegree {
		return lesson.Refuse("m", degreeTooHigh, size, residue.HighestDegree)
	}
	return chain.CheckDegree(p, "m")
}

// unknown returns the unknown's letter. Next to X, an x would be misread.
func (r *run) unknown() string {
	if r.ring.Polynomial {
		return "P"
	}
	return "x"
}

// isUntidy reports whether congruence i was typed with a remainder to reduce, or a modulus to make monic.
func (r *run) isUntidy(i int) bool {
	return !r.ring.Equal(r.typed[i].Residue, r.System[i].Residue) || !r.ring.Equal(r.typed[i].Modulus, r.System[i].Modulus)
}

// progress returns the last fold that is begun at a step, from 0, and how far it has got.
func (r *run) progress(step int) (k int, at stage) {
	done := r.folding.Done(step)
	if done == 0 {
		return 0, waiting
	}
	return (done - 1) / stages, stage((done-1)%stages + 1)
}

func (r *run) frame(step int, view scene.View) scene.Frame {
	frame := scene.Frame{Work: r.work(step, view), Counts: r.counts(step)}
	frame.Sentence, frame.Line = r.sentence(step)
	if picture := r.picture(step); picture != nil {
		frame.Aside = []scene.Block{picture}
		if r.checksAside(view) { // still empty at first, so that the picture stays put
			frame.Aside = append(frame.Aside, r.checkTable(step, view))
		}
	}
	return frame
}

func (r *run) counts(step int) []scene.Count {
	done := r.folding.Done(step)
	begun := (done + stages - 1) / stages
	folds := scene.Count{Label: foldsLabel, Value: begun, Against: f.Say(chain.AtMost, len(r.System)-1)}
	if !r.ring.Polynomial {
		return []scene.Count{folds, chain.LameCount(r.divisions[begun], r.lame)}
	}
	order := 0
	for _, fold := range r.Folds {
		degree := r.ring.Size(fold.Left.Modulus) + r.ring.Size(fold.Right.Modulus) - 2
		order += degree * degree
	}
	cost := scene.Count{Label: residue.InField, Against: f.Say(residue.OfOrder, f.New(`∑ \deg^2(ab)`), order)}
	if done >= stages {
		cost.Value = r.Folds[done/stages-1].Ops.Muls
	}
	return []scene.Count{folds, cost}
}
