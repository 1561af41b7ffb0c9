package division

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// thumbnail is three hops and a remainder.
func thumbnail() *scene.Picture {
	const y, start, stride, end = 78.0, 20.0, 54.0, 216.0
	p := &scene.Picture{Width: 240, Height: 120}
	p.Add(scene.Stroke(f.Muted, scene.Point{X: 8, Y: y}, scene.Point{X: 232, Y: y}))
	for i := range 3 {
		from := scene.Point{X: start + stride*float64(i), Y: y}
		p.Add(arc(from, stride), scene.Label(scene.Point{X: from.X + stride/2, Y: 38}, 20, f.New(`\divisor{b}`)))
	}
	rest := scene.Rect(scene.Box{X: start + 3*stride, Y: y - 4, W: end - start - 3*stride, H: 8}, f.Remainder, scene.Solid)
	p.Add(rest, scene.Label(scene.Point{X: rest.Box.Centre().X, Y: 58}, 20, f.New(`\remainder{r}`)),
		scene.Label(scene.Point{X: start, Y: 98}, 20, f.Of(0).As(f.Muted)),
		scene.Label(scene.Point{X: start + 3*stride - 4, Y: 98}, 20, f.New(`\divisor{b} \quotient{q}`)),
		scene.Label(scene.Point{X: end + 2, Y: 98}, 20, f.New(`\dividend{a}`)))
	return p
}
