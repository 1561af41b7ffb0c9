package euclid

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// thumbnail tiles a rectangle of 19 by 8.
func thumbnail() *scene.Picture {
	const unit = 11.5
	p := &scene.Picture{Width: 240, Height: 120}
	for _, s := range []struct {
		x, y, side float64
		role       f.Role
	}{
		{0, 0, 8, f.Dividend}, {8, 0, 8, f.Dividend}, {16, 0, 3, f.Divisor}, {16, 3, 3, f.Divisor},
		{16, 6, 2, f.Quotient}, {18, 6, 1, f.Remainder}, {18, 7, 1, f.Remainder},
	} {
		p.Add(scene.Rect(scene.Box{X: 11 + s.x*unit, Y: 14 + s.y*unit, W: s.side * unit, H: s.side * unit}, s.role, scene.Tint))
	}
	return p
}
