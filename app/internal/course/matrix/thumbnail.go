package matrix

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// thumbnail is the matrix of a division, beside that of all of them.
func thumbnail() *scene.Picture {
	p := &scene.Picture{Width: 240, Height: 120}
	matrix := func(x float64, entries ...*f.Node) {
		for side, sign := range []float64{-1, 1} {
			edge := x - 40 + 80*float64(side)
			p.Add(scene.Curve("", scene.Point{X: edge, Y: 24}, scene.Point{X: edge + 11*sign, Y: 44},
				scene.Point{X: edge + 11*sign, Y: 76}, scene.Point{X: edge, Y: 96}))
		}
		for i, entry := range entries {
			p.Add(scene.Label(scene.Point{X: x - 21 + 40*float64(i%2), Y: 43 + 34*float64(i/2)}, 23, entry))
		}
	}
	matrix(64, f.Of(0), f.Of(1), f.Of(1), f.New(`-q`).As(f.Quotient))
	matrix(176, f.New(`u`).As(f.Coefficient), f.New(`v`).As(f.Coefficient), f.New(`s`).As(f.Muted), f.New(`t`).As(f.Muted))
	return p
}
