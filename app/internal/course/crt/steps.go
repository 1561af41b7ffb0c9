package crt

import (
	"slices"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/crt"
)

type (
	congruence = crt.Congruence[lesson.Value]
	fold       = crt.Fold[lesson.Value]
)

// A run is the solution of a system.
type run struct {
	*crt.Trace[lesson.Value]
	ring    lesson.Ring
	unknown *f.Node
	// renamed says why the unknown does not have the student's letter, if it does not.
	renamed f.Prose
	// typed holds the right-hand sides and the moduli, and plain the same congruences without their coefficients.
	typed, plain []congruence
	// linear solves the congruences that have a coefficient, and is nil for the others.
	linear []*linear
	// untidy is true if a congruence was typed with a remainder to reduce, or a modulus to make monic.
	untidy bool
	// checks divides the solution by each modulus.
	checks []residue.Reduction
	// divisions[k] is the number that the first k merges make, and lame the bound on them all.
	divisions []int
	lame      int
	// plot is nil unless the system is an interpolation that can be drawn.
	plot *plot
}

// A system is a run as it is written on a page. Its congruences are numbered from 1, and indexed from 0.
type system struct {
	*run
	*work.Page
	// The steps keep the rest up to date, for the blocks that are drawn after them.
	tidied, tidying bool
	// These count the congruences rid of their coefficient, the merges begun and made, and the checks.
	isolated, begun, merged, checked int
	// lines are those of the latest merge.
	lines *scene.Table
	pair  pair
	// roles colours the congruences that the step in view reads, by their index.
	roles map[int]f.Role
}

// write tidies the congruences, merges them one at a time, and checks the solution.
func (r *run) write(w *work.Page) {
	sys := &system{run: r, Page: w, tidied: !r.untidy && r.isPlain()}
	if len(r.Folds) > 0 {
		sys.pair = pair{left: r.System[0], right: r.System[1], fold: &r.Folds[0]}
	} else if r.Conflict != nil {
		sys.pair = sys.conflicting()
	}
	task := f.Say(systemTask, r.unknown)
	if !r.isPlain() {
		task = f.Say(isolateFirst).Then(task)
	}
	w.Task(len(r.Folds), text.Same("#1"), task)

	w.Step(func(s *work.Step) {
		if s.Say(0, opening, r.unknown, len(r.typed)); len(r.typed) == 1 {
			s.Say(0, alone)
		}
		if !r.renamed.IsZero() {
			s.Then(text.Same("#1"), r.renamed)
		}
		if i := slices.IndexFunc(r.typed, func(c congruence) bool { return residue.IsZeroRing(r.ring, c.Modulus) }); i >= 0 {
			residue.NoteZeroRing(s, r.ring, r.typed[i].Modulus)
		} else if r.isPlain() && r.isInterpolation() {
			s.Then(points)
		}
		w.Work.State(sys.table)
		w.Aside.Picture(sys.picture)
	})
	before := 1 + sys.isolateAll()
	if len(r.plain) < len(r.typed) {
		return
	}
	w.Counts(sys.counts)
	if r.untidy {
		before++
		w.Step(func(s *work.Step) {
			if s.Say(startLine, tidy); r.ring.Polynomial {
				s.Say(startLine, tidyPolynomials)
			}
			sys.tidied, sys.tidying = true, s.Now()
		})
	}
	sys.mergeAll(w.InView() - before)
	if r.Conflict != nil {
		sys.contradict()
		return
	}

	x, m := sys.solved(len(r.System))
	sys.check()
	w.Step(func(s *work.Step) {
		s.Say(returnLine, solutions, residue.Brief(x.Formula(), f.Of(framedValue)), residue.Brief(m.Formula(), f.Of(itsModulus)))
		answer := x.Formula()
		if len(r.System) == 1 && r.isPlain() {
			answer = chain.WriteResidue(s, x, work.Constant(r.typed[0].Residue), m).Place()
		}
		if sys.lines != nil && !w.Practising() { // the answer takes the place of the line that it would repeat
			sys.lines.Rows = sys.lines.Rows[:len(sys.lines.Rows)-1]
		}
		w.Work.Add(residue.Congruence(s, f.New(`#1 ≡ #2`, r.unknown, answer.Boxed()), m))
	})
}

// check divides the solution by each modulus, which gives the remainders back.
func (sys *system) check() {
	sys.Each(0, len(sys.checks)-1, func(s *work.Step, i int) {
		s.Say(returnLine, wayBack, i+1, f.Of(sys.checks[i].Value).As(f.Divisor))
		undone := &sys.Folds[max(0, i-1)] // the merge that took this congruence in
		sys.checked, sys.pair = i+1, pair{left: undone.Left, right: undone.Right, fold: undone, at: reduced, returning: true}
		if s.Now() {
			sys.roles = map[int]f.Role{i: f.Divisor}
		}
	})
}

// division returns the check of congruence i, which is new if fresh.
func (sys *system) division(i int, fresh bool) *f.Node {
	c := sys.checks[i]
	x := f.Of(c.Raw).As(f.Remainder)
	return f.New(`\quad #1 = #2 × #3 + #4`, x, f.Of(c.Quotient).FreshIf(fresh), sys.System[i].Modulus, f.Of(c.Value).As(f.Divisor).FreshIf(fresh))
}

func (sys *system) conflicting() pair {
	return pair{left: sys.System[sys.Conflict.First], right: sys.System[sys.Conflict.Second], moving: true}
}

// contradict shows two congruences that ask for different remainders modulo a common factor.
func (sys *system) contradict() {
	c := sys.Conflict
	sys.Step(func(s *work.Step) {
		sys.pair, sys.roles = sys.conflicting(), map[int]f.Role{c.First: f.Dividend, c.Second: f.Divisor}
		s.Say(bezoutLine, clash, c.First+1, c.Second+1, c.D, sys.unknown)
		a, b := f.Of(sys.pair.left.Modulus).As(f.Dividend), f.Of(sys.pair.right.Modulus).As(f.Divisor)
		s.Line(`\gcd(#1, #2) = #3`, a, b, s.New(c.D)).Title = f.Say(clashTitle, c.First+1, c.Second+1)
	})
	sys.Step(func(s *work.Step) {
		first, second := f.Of(c.X).As(f.Dividend), f.Of(c.Y).As(f.Divisor)
		s.Say(conflictLine, noSolution, c.First+1, c.Second+1, c.D, first, second, sys.unknown)
		s.Line(`#1`, sys.congruent(s.New(first), c.D))
		s.Line(`#1`, sys.congruent(s.New(second), c.D))
		sys.Work.Add(&scene.Note{Body: f.Say(contradicts), Large: true, Current: true})
		if sys.pair.at = reduced; sys.Practising() {
			sys.tryMerging(s, c.Second+1)
		}
	})
}

func (r *run) congruent(x, modulus any) *f.Node {
	return f.New(`#1 ≡ #2 \pmod{#3}`, r.unknown, x, modulus)
}

func (r *run) isUntidy(i int) bool {
	return !r.ring.Equal(r.plain[i].Residue, r.System[i].Residue) || !r.ring.Equal(r.plain[i].Modulus, r.System[i].Modulus)
}

// table returns the congruences, numbered, with their checks. Of very many, it keeps the ends and those that the step reads.
func (sys *system) table() scene.Block {
	const ends = 3
	n := len(sys.typed)
	t := &scene.Table{Name: "system", Columns: []scene.Column{{Align: scene.Right}, {Align: scene.Left}, {Align: scene.Left}}}
	shown := func(i int) bool { return sys.View.First(n, n) == 0 || i < ends || i >= n-ends || sys.roles[i] != "" }
	for i := range sys.typed {
		switch {
		case !shown(i):
			if shown(i - 1) {
				t.Add(false, nil, `\muted{⋮}`, nil)
			}
			continue
		case i < sys.checked && !sys.Practising():
			checking := sys.roles[i] != ""
			t.Add(checking, f.Math(`(#1)`, i+1), sys.restated(i), sys.division(i, checking))
		default:
			t.Add(false, f.Math(`(#1)`, i+1), sys.restated(i), nil)
		}
		if l := sys.linear[i]; l != nil && i < sys.isolated && !sys.ring.Polynomial {
			work.Opens(t, residue.OpenCongruence(sys.ring, l.A.Raw, l.B.Raw, sys.typed[i].Modulus))
		}
	}
	return t
}

// restated returns congruence i as it was typed, and its plain form once a step has found it.
func (sys *system) restated(i int) *f.Node {
	typed, role := sys.typed[i], sys.roles[i]
	switch l := sys.linear[i]; {
	case l != nil:
		line := f.New(`#1 #2 ≡ #3 \pmod{#4}`, l.A.Raw, sys.unknown, typed.Residue, typed.Modulus)
		if i >= min(sys.isolated, len(sys.plain)) {
			return line
		}
		remainder, modulus := sys.given(i + 1)
		return f.New(`#1 \, ⇔ \, #2`, line, sys.congruent(remainder.Place().As(role), modulus.Place().As(role)))
	case i >= len(sys.plain) || !sys.isUntidy(i):
		return sys.congruent(f.Of(typed.Residue).As(role), f.Of(typed.Modulus).As(role))
	case !sys.tidied:
		return sys.congruent(typed.Residue, typed.Modulus)
	}
	remainder, modulus := sys.given(i + 1)
	rescaled := !sys.ring.Equal(typed.Modulus, sys.System[i].Modulus)
	tidied := sys.congruent(remainder.As(role).FreshIf(sys.tidying), modulus.As(role).FreshIf(sys.tidying && rescaled))
	return f.New(`#1 \, ⇔ \, #2`, sys.congruent(typed.Residue, typed.Modulus), tidied)
}

func (sys *system) counts() []scene.Count {
	merges := scene.Count{Label: foldsLabel, Value: sys.begun, Against: f.Say(chain.AtMost, len(sys.System)-1)}
	if !sys.ring.Polynomial {
		return []scene.Count{merges, chain.LameCount(sys.divisions[sys.begun], sys.lame)}
	}
	if len(sys.Folds) == 0 {
		return []scene.Count{merges}
	}
	order := 0
	for _, fold := range sys.Folds {
		size := sys.ring.Size(fold.Left.Modulus) + sys.ring.Size(fold.Right.Modulus) - 1
		order += size * size
	}
	cost := residue.FieldCost(0, `∑ (1 + \deg ab)^2`, order)
	if sys.merged > 0 {
		cost.Value = sys.Folds[sys.merged-1].Ops.Muls
	}
	return []scene.Count{merges, cost}
}
