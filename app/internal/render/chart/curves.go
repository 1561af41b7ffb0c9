package chart

import (
	"math"
	"strconv"

	m "ardoise/app/internal/notation/markup"
)

// pens tell series apart without their colours. Markers are hollow, so that equal values all show.
var pens = []struct{ marker, dashes string }{
	{"", "6 5"},
	{"m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0", ""},
	{"m-3.5-3.5h7v7h-7z", "8 4"},
	{"m0-5l4.6 8h-9.2z", "2 4"},
	{"m0-5l5 5-5 5-5-5z", "10 4 2 4"},
	{"m-4-4l8 8m0-8l-8 8", "4 4"},
}

// Past so many points, a line keeps only a few markers, and dots lose their shapes.
const jaggedPoints, densePoints = 20, 150

// Marks implements [Plot].
func (c *Curves) Marks(l Layout) *m.Node {
	left, top, width, height := l.Area()
	shades := inked("shade")
	for _, span := range c.Shaded {
		from, to := max(left, l.x.place(span[0])), min(left+width, l.x.place(span[1]))
		shades.Add(shade(from, top, to-from, height))
	}
	all := m.El("g", shades)
	if c.Rule.Name != "" {
		var rule path
		x := l.x.place(c.Rule.X)
		rule.line(x, top, x, top+height)
		name := label(x+5, top+13, "start", c.Rule.Name)
		if x > left+width/2 {
			name = label(x-5, top+13, "end", c.Rule.Name)
		}
		all.Add(inked("ink", rule.stroke(1.2), name))
	}
	xs := make([]float64, len(c.Xs))
	for i, x := range c.Xs {
		xs[i] = l.x.place(x)
	}
	for i := range c.Series {
		if s := &c.Series[i]; s.Style != Tabulated {
			all.Add(s.draw(xs, l))
		}
	}
	return all
}

func shade(x, y, width, height float64) *m.Node {
	return rect(x, y, width, height, "currentColor").Set("fill-opacity", "0.13")
}

// draw draws the series over abscissas that are already placed.
func (s *Series) draw(xs []float64, l Layout) *m.Node {
	points := make([][2]float64, 0, len(xs))
	var whiskers path
	for i, y := range s.Y[:min(len(s.Y), len(xs))] {
		if !l.y.shows(y) {
			continue
		}
		points = append(points, [2]float64{xs[i], l.y.place(y)})
		if s.Low != nil {
			low, high := l.y.place(s.Low[i]), l.y.place(s.High[i])
			whiskers.line(xs[i], low, xs[i], high)
			whiskers.line(xs[i]-3, low, xs[i]+3, low)
			whiskers.line(xs[i]-3, high, xs[i]+3, high)
		}
	}
	group, dense := inked(strconv.Itoa(s.Pen), m.If(whiskers != nil, whiskers.stroke(1))), len(xs) > densePoints
	switch {
	case len(points) == 0:
		return group
	case s.Style == Guide:
		return group.Add(s.dashed(outline(points)))
	case s.Style == Dots && dense:
		return group.Add(cloud(points, l).stroke(2.2).Set("stroke-opacity", "0.6"))
	case s.Style == Dots:
		return group.Add(s.markers(points, 0))
	case s.Style == Stairs:
		steps, corners := stairs(points)
		return group.Add(s.dashed(steps), s.markers(corners, 0))
	case len(points) > jaggedPoints: // dashes would be lost in a jagged line
		return group.Add(outline(points).stroke(1.4), s.markers(points, 48))
	}
	return group.Add(s.dashed(outline(points)), s.markers(points, 0))
}

func (s *Series) dashed(p path) *m.Node {
	return p.stroke(1.8).Set("stroke-dasharray", pens[s.Pen].dashes)
}

// markers marks the points that are at least gap apart, from the last one back.
func (s *Series) markers(points [][2]float64, gap float64) *m.Node {
	var p path
	next := math.Inf(1)
	for i := len(points) - 1; i >= 0; i-- {
		if x, y := points[i][0], points[i][1]; x <= next {
			p.shape(x, y, pens[s.Pen].marker)
			next = x - gap
		}
	}
	return p.stroke(1.5)
}

// outline joins points. Of those in one column of the canvas it keeps the highest and the lowest.
func outline(points [][2]float64) (p path) {
	command := byte('M')
	for first := 0; first < len(points); {
		top, bottom, next := first, first, first+1
		for ; next < len(points) && int(points[next][0]) == int(points[first][0]); next++ {
			if y := points[next][1]; y < points[top][1] {
				top = next
			} else if y > points[bottom][1] {
				bottom = next
			}
		}
		a, b := points[min(top, bottom)], points[max(top, bottom)]
		p.to(command, a[0], a[1])
		if top != bottom {
			p.to('L', b[0], b[1])
		}
		first, command = next, 'L'
	}
	return p
}

// stairs returns the steps through points, and the points at which one begins.
func stairs(points [][2]float64) (p path, corners [][2]float64) {
	p.to('M', points[0][0], points[0][1])
	corners = append(corners, points[0])
	for i, point := range points[1:] {
		if before := points[i][1]; point[1] != before {
			p.to('L', point[0], before)
			p.to('L', point[0], point[1])
			corners = append(corners, point)
		}
	}
	p.to('L', points[len(points)-1][0], points[len(points)-1][1])
	return p, corners
}

// cloud draws points as dots, leaving out those that would fall on another.
func cloud(points [][2]float64, l Layout) (p path) {
	const cell = 2
	taken := make([]int, int(l.Height)/cell+1) // for each row, its last column with a dot, plus one
	for _, point := range points {
		if row, column := int(point[1])/cell, int(point[0])/cell+1; taken[row] != column {
			taken[row] = column
			p.shape(point[0], point[1], "h.1")
		}
	}
	return p
}
