package bezout

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// The picture's size, the margin that holds its axes' names, and the size of its labels.
const (
	lineWidth, lineHeight = 400.0, 230.0
	lineMargin, pointSize = 28.0, 25.0
)

// linePicture draws the line ax + by = c through its integer points: the natural ones, and a neighbour outside each end.
// It is nil if there are too many to tell apart, or if they are too far away.
func (b *board) linePicture(fresh bool) *scene.Picture {
	const mostPoints, longestBits, finestGrid = 40, 40, 32
	found := b.run.naturals
	count, few := atMost(found, mostPoints)
	last := count
	switch {
	case found.Count == nil:
		count, last = 4, 3
	case !few:
		return nil
	}
	var points []scene.Point
	low, high := scene.Point{}, scene.Point{X: 1, Y: 1}
	for i := -1; i <= last; i++ {
		x, y := found.X.At(nthK(found, i)), found.Y.At(nthK(found, i))
		if max(x.BitLen(), y.BitLen()) > longestBits {
			return nil
		}
		point := scene.Point{X: float64(x.Int64()), Y: float64(y.Int64())}
		low, high = scene.Point{X: min(low.X, point.X), Y: min(low.Y, point.Y)}, scene.Point{X: max(high.X, point.X), Y: max(high.Y, point.Y)}
		points = append(points, point)
	}
	at := func(x, y float64) scene.Point {
		return scene.Point{
			X: lineMargin + (x-low.X)/(high.X-low.X)*(lineWidth-2*lineMargin),
			Y: lineMargin + (high.Y-y)/(high.Y-low.Y)*(lineHeight-2*lineMargin),
		}
	}

	p := &scene.Picture{Title: f.Say(lineTitle), Alt: b.w.Say(lineAlt, b.equation()), Width: lineWidth, Height: lineHeight}
	origin, right, top := at(0, 0), lineWidth-4, 4.0
	quadrant := scene.Rect(scene.Box{X: origin.X, Y: top, W: right - origin.X, H: origin.Y - top}, f.Divisor, scene.Tint)
	quadrant.Faint = true
	p.Add(quadrant)
	if high.X-low.X <= finestGrid && high.Y-low.Y <= finestGrid {
		faint := func(from, to scene.Point) {
			line := scene.Stroke(f.Muted, from, to)
			line.Faint = true
			p.Add(line)
		}
		for x := low.X; x <= high.X; x++ {
			faint(at(x, low.Y), at(x, high.Y))
		}
		for y := low.Y; y <= high.Y; y++ {
			faint(at(low.X, y), at(high.X, y))
		}
	}
	across, up := scene.Stroke("", scene.Point{X: 4, Y: origin.Y}, scene.Point{X: right, Y: origin.Y}), scene.Stroke("", scene.Point{X: origin.X, Y: lineHeight - 4}, scene.Point{X: origin.X, Y: top})
	across.Arrow, up.Arrow = true, true
	x, y := b.solution()
	first, end := points[0], points[len(points)-1]
	p.Add(across, up, scene.Stroke(f.Coefficient, at(first.X, first.Y), at(end.X, end.Y)),
		scene.Label(scene.Point{X: right - 8, Y: origin.Y + 14}, pointSize, x.Name), scene.Label(scene.Point{X: origin.X - 14, Y: top + 8}, pointSize, y.Name))

	// A label stands clear of the line, on the right if it fits there. Among many points, only the two ends have one.
	rises := (end.X > first.X) == (end.Y > first.Y)
	for i, point := range points {
		centre := at(point.X, point.Y)
		if point.X < 0 || point.Y < 0 {
			p.Add(scene.Circle(centre, 5, f.Coefficient, scene.Paper))
			continue
		}
		dot := scene.Circle(centre, 5.5, f.Coefficient, scene.Solid)
		dot.Fresh = fresh
		if p.Add(dot); count > 5 && i != 1 && i != count {
			continue
		}
		pair := pairAt(found, nthK(found, i-1))
		width, side, above := scene.LabelWidth(pair)*pointSize+8, 1.0, !rises
		if centre.X+width > lineWidth {
			side, above = -1, rises
		}
		label := scene.Label(scene.Point{X: centre.X + side*width/2, Y: centre.Y + 18}, pointSize, pair)
		if label.Fresh = fresh; above {
			label.Points[0].Y = centre.Y - 18
		}
		if width < lineWidth/2 {
			p.Add(label)
		}
	}
	return p
}
