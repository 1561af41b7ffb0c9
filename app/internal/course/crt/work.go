package crt

import (
	"ardoise/app/internal/course/shared/residue"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	checksTitle = text.T{EN: "The other direction", FR: "Dans l'autre sens"}
	clashTitle  = text.T{EN: "Congruences #1 and #2", FR: "Congruences #1 et #2"}
	contradicts = text.T{EN: "These conflict: no solution", FR: "Contradiction : pas de solution"}
)

// given returns the remainder and the modulus of congruence i, from 0.
func (r *run) given(i int, role f.Role) (remainder, modulus *f.Node) {
	c := r.System[i]
	return f.Of(c.Residue).As(role).Key("r", i+1), f.Of(c.Modulus).As(role).Key("m", i+1)
}

// solved returns the solution after k folds, and its modulus.
func (r *run) solved(k int, role f.Role) (x, modulus *f.Node) {
	if k == 0 {
		return r.given(0, role)
	}
	c := r.Folds[k-1].Result
	return f.Of(c.Residue).As(role).Key("x", k), f.Of(c.Modulus).As(role).Key("l", k)
}

func (r *run) congruent(x, modulus *f.Node) *f.Node {
	return f.New(r.unknown()+` ≡ #1 \pmod{#2}`, x, modulus)
}

func (r *run) commonFactor() *f.Node { return f.Of(r.Conflict.D).Key("d", 0) }

// demands returns what the two congruences in conflict ask for, modulo their common factor.
func (r *run) demands() (first, second *f.Node) {
	return f.Of(r.Conflict.X).As(f.Dividend).Key("w", 1), f.Of(r.Conflict.Y).As(f.Divisor).Key("w", 2)
}

// division returns the solution divided by modulus i.
func (r *run) division(i int, fresh bool) *f.Node {
	x, _ := r.solved(len(r.Folds), f.Remainder)
	if r.isLong(len(r.Folds) - 1) {
		x = f.New(r.unknown()).As(f.Remainder)
	}
	_, m := r.given(i, f.Divisor)
	c := r.checks[i]
	return f.New(`#1 = #2 × #3 + #4`, x, f.Of(c.Quotient).Key("k", i+1).FreshIf(fresh), m, f.Of(c.Value).As(f.Divisor).Key("c", i+1).FreshIf(fresh))
}

// checksAside reports whether the checks go under the picture, which leaves a short working room to be seen whole.
func (r *run) checksAside(view scene.View) bool {
	const few = 3
	return view.Rows == 0 && !view.Cramped() && len(r.checks) > 1 && len(r.checks) <= few && !r.isLong(len(r.Folds)-1)
}

func (r *run) work(step int, view scene.View) []scene.Block {
	blocks := append([]scene.Block{r.system(step, view)}, r.folds(step, view)...)
	if r.checking.Begun(step) && !r.checksAside(view) {
		blocks = append(blocks, r.checkTable(step, view))
	}
	if c := r.Conflict; r.clashing.Begun(step) {
		_, a := r.given(c.First, f.Dividend)
		_, b := r.given(c.Second, f.Divisor)
		line := residue.Line(r.clashing.Has(step), `\gcd(#1, #2) = #3`, a, b, r.commonFactor().FreshIf(r.clashing.Has(step)))
		line.Title = f.Say(clashTitle, c.First+1, c.Second+1)
		blocks = append(blocks, line)
	}
	switch {
	case !r.ending.Has(step):
		return blocks
	case r.Conflict != nil:
		first, second := r.demands()
		return append(blocks,
			scene.Line(`#1`, r.congruent(first.Fresh(), r.commonFactor())),
			scene.Line(`#1`, r.congruent(second.Fresh(), r.commonFactor())),
			&scene.Note{Body: f.Say(contradicts), Large: true, Current: true})
	}
	if last, ok := blocks[len(blocks)-1].(*scene.Table); ok && r.checksAside(view) {
		last.Rows = last.Rows[:len(last.Rows)-1] // the answer takes the place of the line that it would repeat
	}
	x, m := r.solved(len(r.Folds), f.Remainder)
	return append(blocks, residue.Congruence(true, f.New(r.unknown()+` ≡ #1`, x.Boxed()), m))
}

// roles returns the colours of the congruences that a step reads, by their index.
func (r *run) roles(step int) map[int]f.Role {
	switch k, _ := r.progress(step); {
	case r.folding.Has(step) && k == 0:
		return map[int]f.Role{0: f.Dividend, 1: f.Divisor}
	case r.folding.Has(step):
		return map[int]f.Role{k + 1: f.Divisor}
	case r.clashing.Begun(step):
		return map[int]f.Role{r.Conflict.First: f.Dividend, r.Conflict.Second: f.Divisor}
	case r.checking.Has(step):
		return map[int]f.Role{r.checking.Done(step) - 1: f.Divisor}
	}
	return nil
}

// system returns the congruences, numbered. Of very many, it keeps the ends and those that the step reads.
func (r *run) system(step int, view scene.View) *scene.Table {
	t := &scene.Table{Digits: 12, Terms: 5, Columns: []scene.Column{{Align: scene.Right}, {Align: scene.Left}, {Align: scene.Left}, {Align: scene.Left}}}
	const ends = 3
	roles, n := r.roles(step), len(r.typed)
	shown := func(i int) bool { return view.First(n, n) == 0 || i < ends || i >= n-ends || roles[i] != "" }
	for i, typed := range r.typed {
		if !shown(i) {
			if shown(i - 1) {
				t.Add(false, nil, `\muted{⋮}`, nil, nil)
			}
			continue
		}
		remainder, modulus := r.given(i, roles[i])
		cells := []any{f.Math(`(#1)`, i+1), f.New(r.unknown()+` ≡ #1`, remainder), f.New(`\pmod{#1}`, modulus), nil}
		if now := r.tidying.Has(step); r.isUntidy(i) {
			cells[1], cells[2] = f.New(r.unknown()+` ≡ #1`, typed.Residue), f.New(`\pmod{#1}`, typed.Modulus)
			if r.tidying.Begun(step) {
				cells[3] = f.New(`\quad ⇔ \quad #1`, r.congruent(remainder.FreshIf(now), modulus.FreshIf(now && !r.ring.Equal(typed.Modulus, r.System[i].Modulus))))
			}
		}
		t.Add(false, cells...)
	}
	return t
}

func (r *run) checkTable(step int, view scene.View) *scene.Table {
	t := &scene.Table{Title: f.Say(checksTitle), Digits: 9, Terms: 6, Columns: []scene.Column{{Align: scene.Left}}}
	done := r.checking.Done(step)
	if done == 0 {
		t.Title = f.Prose{}
	}
	first := view.First(done, len(r.checks))
	t.Gap(first)
	for i := first; i < done; i++ {
		now := r.checking.Has(step) && i == done-1
		t.Add(now, r.division(i, now))
	}
	return t
}
