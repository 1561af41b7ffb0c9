package crt

import (
	f "ardoise/app/internal/formula"
	"ardoise/app/internal/lessons/residue"
	"ardoise/app/internal/scene"
	"ardoise/app/internal/text"
)

var (
	foldTitle    = text.T{EN: "Merging $#1$ and $#2$", FR: "Fusion de $#1$ et $#2$"}
	earlierFolds = text.T{EN: "⋮ Merges left out: #1", FR: "⋮ Fusions omises : #1"}
	checksTitle  = text.T{EN: "The other direction", FR: "Dans l'autre sens"}
	clashTitle   = text.T{EN: "Congruences #1 and #2", FR: "Congruences #1 et #2"}
	contradicts  = text.T{EN: "No solution: $#1$ and $#2$", FR: "Pas de solution : $#1$ et $#2$"}
)

// terms are the formulas of a fold, which merges x mod a with y mod b.
type terms struct {
	x, a, y, b, d, u, v, e, f, sum, result, lcm *f.Node
	coprime                                     bool
}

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

func (r *run) terms(k int) terms {
	fold := r.Folds[k]
	keyed := func(x any, letter string, role f.Role) *f.Node { return f.Of(x).As(role).Key(letter, k+1) }
	t := terms{
		d: keyed(fold.D, "d", ""), u: keyed(fold.U, "u", f.Quotient), v: keyed(fold.V, "v", f.Quotient),
		e: keyed(fold.BV, "e", f.Coefficient), f: keyed(fold.AU, "f", f.Coefficient), sum: keyed(fold.Sum, "s", ""),
		coprime: r.ring.IsOne(fold.D),
	}
	t.x, t.a = r.solved(k, f.Dividend)
	t.y, t.b = r.given(k+1, f.Divisor)
	t.result, t.lcm = r.solved(k+1, f.Remainder)
	return t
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
	_, m := r.given(i, f.Divisor)
	c := r.checks[i]
	return f.New(`#1 = #2 × #3 + #4`, x, f.Of(c.Quotient).Key("k", i+1).FreshIf(fresh), m, f.Of(c.Value).As(f.Divisor).Key("c", i+1).FreshIf(fresh))
}

func (r *run) work(step int, view scene.View) []scene.Block {
	blocks := append([]scene.Block{r.system(step)}, r.folds(step, view)...)
	if r.checking.Begun(step) {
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
		body := f.Say(contradicts, f.New(r.unknown()+` ≡ #1`, first.Fresh()), r.congruent(second.Fresh(), r.commonFactor()))
		return append(blocks, &scene.Note{Body: body, Large: true, Current: true})
	}
	x, m := r.solved(len(r.Folds), f.Remainder)
	return append(blocks, residue.Line(true, `#1`, r.congruent(x.Boxed(), m)))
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

// system returns the congruences, numbered. There are at most a hundred, so all are written.
func (r *run) system(step int) *scene.Table {
	t := &scene.Table{Digits: 12, Terms: 5, Columns: []scene.Column{{Align: scene.Right}, {Align: scene.Left}, {Align: scene.Left}, {Align: scene.Left}}}
	roles := r.roles(step)
	for i, typed := range r.typed {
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

// folds returns the lines of the folds that are begun. Of many, it keeps the latest.
func (r *run) folds(step int, view scene.View) []scene.Block {
	const lines = 4
	if !r.folding.Begun(step) {
		return nil
	}
	last, at := r.progress(step)
	first := view.First(lines*(last+1), lines*len(r.Folds)) / lines
	if view.Rows > 0 {
		first = view.First(last+1, len(r.Folds))
	}
	var blocks []scene.Block
	if first > 0 {
		blocks = append(blocks, &scene.Note{Body: f.Say(earlierFolds, first)})
	}
	for k := first; k < last; k++ {
		blocks = append(blocks, r.wrapped(r.fold(k, reduced, false))...)
	}
	return append(blocks, r.wrapped(r.fold(last, at, r.folding.Has(step)))...)
}

// wrapped returns a table of one column as it is, or for polynomials, whose lines are long, as lines that wrap.
func (r *run) wrapped(t *scene.Table) []scene.Block {
	if !r.ring.Polynomial {
		return []scene.Block{t}
	}
	var blocks []scene.Block
	for i, row := range t.Rows {
		line := residue.Line(row.Current, `#1`, row.Cells[0].Math)
		if i == 0 {
			line.Title = t.Title
		}
		blocks = append(blocks, line)
	}
	return blocks
}

// fold returns the lines of fold k up to a stage, which is the step's own if moving.
func (r *run) fold(k int, at stage, moving bool) *scene.Table {
	t := r.terms(k)
	table := &scene.Table{Digits: 9, Terms: 4, Columns: []scene.Column{{Align: scene.Left}}}
	table.Title = f.Say(foldTitle, r.congruent(t.x, t.a), r.congruent(t.y, t.b))
	now := func(s stage) bool { return moving && at == s }
	write := func(s stage, template string, args ...any) {
		if at >= s {
			table.Add(now(s), f.New(template, args...))
		}
	}
	write(related, `#1 × #2 + #3 × #4 = #5`, t.a, t.u.FreshIf(now(related)), t.b, t.v.FreshIf(now(related)), t.d.FreshIf(now(related)))
	basis := `e = bv = #1, \quad f = au = #2`
	if !t.coprime {
		basis = `e = bv/d = #1, \quad f = au/d = #2`
	}
	write(based, basis, t.e.FreshIf(now(based)), t.f.FreshIf(now(based)))
	if now(summed) {
		t.e, t.f = t.e.From("e", k+1), t.f.From("f", k+1)
	}
	write(summed, `#1 × #2 + #3 × #4 = #5`, t.x, t.e, t.y, t.f, t.sum.FreshIf(now(summed)).LitIf(now(reduced)))
	write(reduced, `#1`, r.congruent(t.result.FreshIf(now(reduced)), t.lcm.FreshIf(now(reduced))))
	return table
}

func (r *run) checkTable(step int, view scene.View) *scene.Table {
	t := &scene.Table{Title: f.Say(checksTitle), Digits: 9, Terms: 4, Columns: []scene.Column{{Align: scene.Left}}}
	done := r.checking.Done(step)
	first := view.First(done, len(r.checks))
	t.Gap(first)
	for i := first; i < done; i++ {
		now := r.checking.Has(step) && i == done-1
		t.Add(now, r.division(i, now))
	}
	return t
}
