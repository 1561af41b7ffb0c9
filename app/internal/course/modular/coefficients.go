package modular

import (
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

var coefficientsTitle = text.T{
	EN: "One coefficient for each degree below $#1$",
	FR: "Un coefficient par degré strictement inférieur à $#1$",
}

// coefficients lines up the classes that are known so far, degree by degree.
func (c *calculation) coefficients() *scene.Table {
	degree := c.Ring.Size(c.m) - 1
	t := &scene.Table{Title: f.Say(coefficientsTitle, degree), Ruled: true, Sideways: true}
	heads := []any{nil}
	for d := degree - 1; d >= 0; d-- {
		heads = append(heads, f.Term(c.Ring.Field.One(), d))
	}
	t.Rows = append(t.Rows, scene.Heads(heads...))
	add := func(name *f.Node, class *work.Cell) {
		cells := []any{scene.Cell{Math: name.As(class.Role), Head: true}}
		for d := degree - 1; d >= 0; d-- {
			coefficient := f.Of(c.Answer(class).(ring.Poly).Coefficient(d)).As(class.Role).FreshIf(class.IsNew())
			if !class.Written() {
				coefficient = coefficient.Hidden()
			}
			cells = append(cells, coefficient)
		}
		t.Add(false, cells...)
	}
	if add(c.first.Name, c.first); c.op != "inv" {
		add(c.second.Name, c.second)
	}
	if c.inversion != nil && c.inversion.Exists && c.inverse.Written() {
		add(c.inverse.Name, c.inverse)
	}
	if name := c.expression(c.first.Name, c.second.Name); c.raw.Written() && c.wraps() {
		add(name, c.result)
	} else if c.raw.Written() {
		add(name, c.raw)
	}
	return t
}
