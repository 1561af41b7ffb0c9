package crt

import (
	"slices"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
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
	typed   []congruence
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
	begun, merged   int
	pair            pair
	// roles colours the congruences that the step in view reads, by their index.
	roles map[int]f.Role
}

// write tidies the congruences, merges them one at a time, and checks the solution.
func (r *run) write(w *work.Page) {
	sys := &system{run: r, Page: w, tidied: !r.untidy}
	if len(r.Folds) > 0 {
		sys.pair = pair{left: r.System[0], right: r.System[1], fold: &r.Folds[0]}
	} else if r.Conflict != nil {
		sys.pair = sys.conflicting()
	}
	w.Task(len(r.Folds), systemTask, r.unknown)
	w.Counts(sys.counts)

	w.Step(func(s *work.Step) {
		if s.Say(0, opening, r.unknown, len(r.System)); len(r.System) == 1 {
			s.Say(0, alone)
		}
		if i := slices.IndexFunc(r.typed, func(c congruence) bool { return residue.IsZeroRing(r.ring, c.Modulus) }); i >= 0 {
			residue.NoteZeroRing(s, r.ring, r.typed[i].Modulus)
		} else if r.isInterpolation() {
			s.Then(points)
		}
		w.Work.State(sys.table)
		w.Aside.Picture(sys.picture)
	})
	before := 1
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
	sys.check(x)
	w.Step(func(s *work.Step) {
		if s.Say(returnLine, solutions, x, m); len(r.System) > 1 {
			w.Work.Add(residue.Congruence(s, f.New(`#1 ≡ #2`, r.unknown, x.Formula().Boxed()), m))
			return
		}
		chain.WriteResidue(s, x, work.Given(`r_1`, r.typed[0].Residue), m)
		w.Work.Add(residue.Congruence(s, f.New(`#1 ≡ #2`, r.unknown, x.Place().Boxed()), m))
	})
}

// check divides the solution x by each modulus, which gives the remainders back.
func (sys *system) check(x *work.Cell) {
	lines := &scene.Table{Digits: 9, Terms: 6, Columns: []scene.Column{{Align: scene.Left}}}
	sys.Rows(lines, 0, len(sys.checks)-1, func(s *work.Step, i int) {
		dividend, c := x.Formula(), sys.checks[i]
		if sys.isLong(len(sys.System)) {
			dividend = sys.unknown.As(f.Remainder)
		}
		modulus, rest := f.Of(sys.System[i].Modulus).As(f.Divisor), f.Of(c.Value).As(f.Divisor)
		s.Say(returnLine, wayBack, f.New(`#1 = #2 × #3 + #4`, dividend, c.Quotient, modulus, rest), i+1)
		s.Row(lines, f.New(`#1 = #2 × #3 + #4`, dividend, s.New(c.Quotient), modulus, s.New(rest)))
		lines.Title = f.Say(checksTitle)

		undone := &sys.Folds[max(0, i-1)] // the merge that took this congruence in
		sys.pair = pair{left: undone.Left, right: undone.Right, fold: undone, at: reduced, returning: true}
		if s.Now() {
			sys.roles = map[int]f.Role{i: f.Divisor}
		}
	})
	if sys.checksAside() && sys.tidied { // still empty at first, so that the picture stays put
		sys.Aside.Add(lines)
	} else if len(lines.Rows) > 0 {
		sys.Work.Add(lines)
	}
}

// checksAside reports whether the checks go under the picture, which leaves a short working room to be seen whole.
func (sys *system) checksAside() bool {
	const few = 3
	return sys.View.Rows == 0 && !sys.View.Cramped() && len(sys.checks) > 1 && len(sys.checks) <= few && !sys.isLong(len(sys.System))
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
		s.Say(conflictLine, noSolution, c.First+1, c.Second+1, c.D, first, second)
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
	return !r.ring.Equal(r.typed[i].Residue, r.System[i].Residue) || !r.ring.Equal(r.typed[i].Modulus, r.System[i].Modulus)
}

// table returns the congruences, numbered. Of very many, it keeps the ends and those that the step reads.
func (sys *system) table() scene.Block {
	const ends = 3
	left, n := scene.Column{Align: scene.Left}, len(sys.typed)
	t := &scene.Table{Digits: 12, Terms: 5, Columns: []scene.Column{{Align: scene.Right}, left, left, left}}
	shown := func(i int) bool { return sys.View.First(n, n) == 0 || i < ends || i >= n-ends || sys.roles[i] != "" }
	for i, typed := range sys.typed {
		if !shown(i) {
			if shown(i - 1) {
				t.Add(false, nil, `\muted{⋮}`, nil, nil)
			}
			continue
		}
		role, tidied := sys.roles[i], any(nil)
		if sys.isUntidy(i) {
			if remainder, modulus := sys.given(i + 1); sys.tidied {
				rescaled := !sys.ring.Equal(typed.Modulus, sys.System[i].Modulus)
				tidied = f.New(`\quad ⇔ \quad #1`, sys.congruent(remainder.As(role).FreshIf(sys.tidying), modulus.As(role).FreshIf(sys.tidying && rescaled)))
			}
			role = ""
		}
		t.Add(false, f.Math(`(#1)`, i+1), f.New(`#1 ≡ #2`, sys.unknown, f.Of(typed.Residue).As(role)), f.New(`\pmod{#1}`, f.Of(typed.Modulus).As(role)), tidied)
	}
	return t
}

func (sys *system) counts() []scene.Count {
	merges := scene.Count{Label: foldsLabel, Value: sys.begun, Against: f.Say(chain.AtMost, len(sys.System)-1)}
	if !sys.ring.Polynomial {
		return []scene.Count{merges, chain.LameCount(sys.divisions[sys.begun], sys.lame)}
	}
	order := 0
	for _, fold := range sys.Folds {
		degree := sys.ring.Size(fold.Left.Modulus) + sys.ring.Size(fold.Right.Modulus) - 2
		order += degree * degree
	}
	cost := scene.Count{Label: residue.InField, Against: f.Say(residue.OfOrder, f.New(`∑ \deg^2(ab)`), order)}
	if sys.merged > 0 {
		cost.Value = sys.Folds[sys.merged-1].Ops.Muls
	}
	return []scene.Count{merges, cost}
}
