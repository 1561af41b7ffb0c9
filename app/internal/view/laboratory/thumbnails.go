package laboratory

import (
	"ardoise/app/internal/experiment/steps"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// countsThumbnail is a corner of the map: the more divisions, the larger the dot.
func countsThumbnail() *scene.Picture {
	const columns, rows, cell = 16, 8, 13.5
	p, table := &scene.Picture{Width: 240, Height: 120}, steps.NewTable(steps.Classic)
	for a := 1; a <= columns; a++ {
		for b := 1; b <= rows; b++ {
			count, role := table.Count(a, b), f.Dividend
			if count >= 5 {
				role = f.Remainder
			}
			p.Add(scene.Circle(scene.Point{X: 5 + float64(a)*cell, Y: 121 - float64(b)*cell}, 0.95*float64(count), role, scene.Solid))
		}
	}
	return p
}

// costsThumbnail is two slopes that cross.
func costsThumbnail() *scene.Picture {
	p := &scene.Picture{Width: 240, Height: 120}
	p.Add(scene.Stroke(f.Muted, scene.Point{X: 24, Y: 10}, scene.Point{X: 24, Y: 110}, scene.Point{X: 220, Y: 110}))
	for _, line := range []struct {
		role        f.Role
		start, rise float64
	}{{f.Dividend, 101, 17.5}, {f.Quotient, 80, 8.5}} {
		var points []scene.Point
		for i := range 6 {
			points = append(points, scene.Point{X: 38 + 34*float64(i), Y: line.start - line.rise*float64(i)})
		}
		p.Add(scene.Stroke(line.role, points...))
		for _, point := range points {
			p.Add(scene.Circle(point, 3.5, line.role, scene.Paper))
		}
	}
	return p
}
