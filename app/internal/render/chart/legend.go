package chart

import (
	"math"
	"strconv"

	m "ardoise/app/internal/notation/markup"
)

func (c *Curves) swatch(s *Series) *m.Node {
	var line, dots path
	line.line(1, 7, 27, 7)
	marker := s.markers([][2]float64{{14, 7}}, 0)
	switch {
	case s.Style == Tabulated:
		return nil
	case s.Style == Guide:
		return inked(strconv.Itoa(s.Pen), s.dashed(line))
	case s.Style == Dots && len(c.Xs) > densePoints:
		dots.shape(7, 9, "h.1m5-5h.1m4 6h.1m5-4h.1")
		return inked(strconv.Itoa(s.Pen), dots.stroke(2.6))
	case s.Style == Dots:
		return inked(strconv.Itoa(s.Pen), marker)
	case s.Style == Line && len(s.Y) > jaggedPoints:
		return inked(strconv.Itoa(s.Pen), line.stroke(1.4), marker)
	}
	return inked(strconv.Itoa(s.Pen), s.dashed(line), marker)
}

// Legend implements [Plot].
func (c *Curves) Legend() (keys []Key) {
	for i := range c.Series {
		if s := &c.Series[i]; s.Style != Tabulated {
			keys = append(keys, Key{c.swatch(s), s.Name, s.Note})
		}
	}
	if c.Shading != "" {
		keys = append(keys, Key{Swatch: inked("shade", shade(0, 0, 28, 14)), Name: c.Shading})
	}
	return keys
}

// Point implements [Plot].
func (c *Curves) Point(l Layout, at Cursor) (*m.Node, float64, []Key) {
	_, top, _, height := l.Area()
	x := l.x.place(c.Xs[at.I])
	var rule path
	rule.line(x, top, x, top+height)
	marks := inked("muted", rule.stroke(1))
	reading := []Key{{Name: c.X.Label, Note: c.X.Format(c.Xs[at.I], c.Lang)}}
	for i := range c.Series {
		s := &c.Series[i]
		if math.IsNaN(s.at(at.I)) {
			continue
		}
		reading = append(reading, Key{c.swatch(s), s.Name, c.value(s, at.I)})
		if s.Style != Tabulated && c.Y.shows(s.Y[at.I]) {
			var dot path
			dot.shape(x, l.y.place(s.Y[at.I]), "h.1")
			marks.Add(inked(strconv.Itoa(s.Pen), dot.stroke(9)))
		}
	}
	return marks, x, reading
}
