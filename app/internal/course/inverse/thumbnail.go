package inverse

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// thumbnail is the table of 7 modulo 26.
func thumbnail() *scene.Picture {
	p := &scene.Picture{Width: 240, Height: 120}
	for i, row := range []struct {
		name   string
		role   f.Role
		values []int
	}{{"q", f.Quotient, []int{0, 3, 1, 2, 2}}, {"r", f.Remainder, []int{26, 7, 5, 2, 1}}, {"S", f.Coefficient, []int{1, 3, 4, 11, 26}}} {
		y := 26 + 34*float64(i)
		p.Add(scene.Label(scene.Point{X: 26, Y: y}, 20, f.New(row.name+"_i").As(f.Muted)))
		for column, value := range row.values {
			if value > 0 {
				p.Add(scene.Label(scene.Point{X: 68 + 36*float64(column), Y: y}, 21, f.Of(value).As(row.role)))
			}
		}
		if i > 0 {
			p.Add(scene.Stroke(f.Muted, scene.Point{X: 10, Y: y - 17}, scene.Point{X: 230, Y: y - 17}))
		}
	}
	p.Add(scene.Stroke(f.Muted, scene.Point{X: 46, Y: 10}, scene.Point{X: 46, Y: 110}))
	return p
}
