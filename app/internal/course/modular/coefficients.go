package modular

import (
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

var coefficientsTitle = text.T{
	EN: "One coefficient for each degree below $#1$",
	FR: "Un coefficient par degré strictement inférieur à $#1$",
}

// coefficients lines up the classes that are known at a step, degree by degree.
func (r *run) coefficients(step int) *scene.Table {
	degree := r.ring.Size(r.m) - 1
	t := &scene.Table{Title: f.Say(coefficientsTitle, degree), Ruled: true, Small: true, Digits: 7}
	heads := []any{nil}
	for d := degree - 1; d >= 0; d-- {
		heads = append(heads, f.Term(r.ring.Field.One(), d))
	}
	t.Rows = append(t.Rows, scene.Heads(heads...))
	add := func(name *f.Node, x lesson.Value, role f.Role, known, fresh bool) {
		if x == nil {
			return
		}
		cells := []any{scene.Cell{Math: name.As(role), Head: true}}
		for d := degree - 1; d >= 0; d-- {
			c := f.Of(x.(ring.Poly).Coefficient(d)).As(role).FreshIf(fresh)
			if !known {
				c = c.Hidden()
			}
			cells = append(cells, c)
		}
		t.Add(false, cells...)
	}
	add(f.New("a"), r.a.Value, f.Dividend, isReduced(r.reducingA, step), r.reducingA.Has(step))
	add(f.New("b"), r.b.Value, f.Quotient, isReduced(r.reducingB, step), r.reducingB.Has(step))
	if i := r.inverse; i != nil && i.Exists && i.concluding.Begun(step) {
		add(f.New(i.name+`^{-1}`), i.Result.Value, i.answer().Tag.Role, true, i.concluding.Has(step))
	}
	if r.operating.Begun(step) {
		found := r.wrapping
		if !r.wraps() {
			found = r.operating
		}
		add(r.expression(f.New("a"), f.New("b")), r.operation.Result.Value, f.Remainder, found.Begun(step), found.Has(step))
	}
	return t
}
