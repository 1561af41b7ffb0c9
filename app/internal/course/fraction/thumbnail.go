package fraction

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// thumbnail is the continued fraction of 17/12, cut short.
func thumbnail() *scene.Picture {
	p := &scene.Picture{Width: 240, Height: 120}
	const right, size = 204, 19
	for floor, q := range []int{1, 2, 2} {
		x, y := 36+42*float64(floor), 29+30*float64(floor)
		p.Add(scene.Label(scene.Point{X: x, Y: y}, size, f.New(`\quotient{#1} + {}`, q)).Aligned(scene.Left),
			scene.Stroke("", scene.Point{X: x + 38, Y: y}, scene.Point{X: right, Y: y}),
			scene.Label(scene.Point{X: (x + 38 + right) / 2, Y: y - 12}, size, 1))
	}
	p.Add(scene.Label(scene.Point{X: (158 + right) / 2, Y: 102}, size, f.Of(2).As(f.Quotient)))
	return p
}
