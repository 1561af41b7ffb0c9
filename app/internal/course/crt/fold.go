package crt

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	foldTitle    = text.T{EN: "Merging $#1$ and $#2$", FR: "Fusion de $#1$ et $#2$"}
	earlierFolds = text.T{EN: "⋮ Merges left out: #1", FR: "⋮ Fusions omises : #1"}
)

// terms are the formulas of a fold, which merges x mod a with y mod b.
type terms struct {
	x, a, y, b, d, u, v, e, f, sum, result, lcm *f.Node
	coprime                                     bool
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
		blocks = append(blocks, r.fold(k, reduced, false))
	}
	return append(blocks, r.fold(last, at, r.folding.Has(step)))
}

// fold returns the lines of fold k up to a stage, which is the step's own if moving.
func (r *run) fold(k int, at stage, moving bool) *scene.Table {
	t := r.terms(k)
	table := &scene.Table{Digits: 9, Terms: 6, Columns: []scene.Column{{Align: scene.Left}}}
	table.Title = f.Say(foldTitle, r.congruent(t.x, t.a), r.congruent(t.y, t.b))
	now := func(s stage) bool { return moving && at == s }
	write := func(s stage, template string, args ...any) {
		if at >= s {
			table.Add(now(s), f.New(template, args...))
		}
	}
	u, v, d := t.u.FreshIf(now(related)), t.v.FreshIf(now(related)), t.d.FreshIf(now(related))
	basisE, basisF, sum := t.e.FreshIf(now(based)), t.f.FreshIf(now(based)), t.sum.FreshIf(now(summed)).LitIf(now(reduced))
	result, lcm := t.result.FreshIf(now(reduced)), t.lcm.FreshIf(now(reduced))
	first, second := `e = bv = #1`, `f = au = #2`
	if !t.coprime {
		first, second = `e = bv/d = #1`, `f = au/d = #2`
	}
	if r.isLong(k) {
		write(related, `au + bv = #1`, d)
		write(related, `u = #1, \quad v = #2`, u, v)
		write(based, first, basisE.LitIf(now(summed)))
		write(based, second, nil, basisF.LitIf(now(summed)))
		write(summed, `\dividend{x}e + \divisor{y}f = #1`, sum)
		write(reduced, `\lcm(a, b) = #1`, lcm)
		write(reduced, r.unknown()+` ≡ #1`, result)
	} else {
		write(related, `#1 × #2 + #3 × #4 = #5`, t.a, u, t.b, v, d)
		write(based, first+`, \quad `+second, basisE, basisF)
		if now(summed) {
			t.e, t.f = t.e.From("e", k+1), t.f.From("f", k+1)
		}
		write(summed, `#1 × #2 + #3 × #4 = #5`, t.x, t.e, t.y, t.f, sum)
		write(reduced, `#1`, r.congruent(result, lcm))
	}
	return table
}

// isLong reports whether the values of fold k are too long for a line to hold five of them.
func (r *run) isLong(k int) bool {
	const mostBits = 16
	return r.ring.Polynomial || r.ring.Size(r.Folds[k].Result.Modulus) > mostBits
}
