package karatsuba

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/karatsuba"
)

// rectangles draws the four products that three are enough for, each painted once it is known.
func (n *call) rectangles(step int) *scene.Picture {
	const left, top, wide, narrow, tall, short = 34.0, 28.0, 130.0, 100.0, 58.0, 46.0
	p := &scene.Picture{Alt: f.Say(rectanglesAlt), Width: 480, Height: 142}
	calls := n.Children()
	cell := func(box scene.Box, name string, role f.Role, known int) {
		shape := scene.Rect(box, f.Muted, scene.Paper)
		if known <= step {
			shape.Role, shape.Fill, shape.Fresh = role, scene.Tint, known == step
		}
		p.Add(shape, scene.Label(box.Centre(), 24, f.New(name).As(shape.Role)))
	}
	cell(scene.Box{X: left, Y: top, W: wide, H: tall}, "ac", f.Dividend, calls[0].Last)
	cell(scene.Box{X: left + wide, Y: top + tall, W: narrow, H: short}, "bd", f.Divisor, calls[1].Last)
	cell(scene.Box{X: left + wide, Y: top, W: narrow, H: tall}, "bc", f.Coefficient, n.Last)
	cell(scene.Box{X: left, Y: top + tall, W: wide, H: short}, "ad", f.Coefficient, n.Last)
	for _, side := range []struct {
		name string
		at   scene.Point
	}{
		{`\dividend{a}`, scene.Point{X: left + wide/2, Y: 11}}, {`\divisor{b}`, scene.Point{X: left + wide + narrow/2, Y: 11}},
		{`\dividend{c}`, scene.Point{X: 14, Y: top + tall/2}}, {`\divisor{d}`, scene.Point{X: 14, Y: top + tall + short/2}},
	} {
		p.Add(scene.Label(side.at, 22, f.New(side.name)))
	}
	third := `\quotient{N} = (a + b)(c + d)`
	whole := scene.Rect(scene.Box{X: left - 3, Y: top - 3, W: wide + narrow + 6, H: tall + short + 6}, f.Quotient, scene.Hollow)
	whole.Thick, whole.Dashed = true, calls[2].Last > step
	if n.options.Method == karatsuba.Difference {
		third = `\quotient{N} = (a - b)(c - d)` // the four rectangles, two of them counted negatively
	}
	if step >= n.SumsStep() {
		p.Add(whole, scene.Label(scene.Point{X: left + wide + narrow + 16, Y: top + 28}, 21, f.New(third)).Aligned(scene.Left))
	}
	if step >= n.Last {
		p.Add(scene.Label(scene.Point{X: left + wide + narrow + 16, Y: top + 72}, 21, f.New(`\coefficient{M = ad + bc}`)).Aligned(scene.Left))
	}
	return p
}
