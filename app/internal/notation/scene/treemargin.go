package scene

import (
	"slices"
	"unicode/utf8"

	f "ardoise/app/internal/notation/formula"
)

// A treeMargin is the columns of figures on the left of a tree. Its lengths are in pixels.
type treeMargin struct {
	columns []float64
	// top is the height of the heads, whose text has the size headSize.
	top, headSize float64
}

// mostMeasuredLevels is more rows than any board has, so the figures of deeper levels seldom show.
const mostMeasuredLevels = 12

func (t *Tree) margin(size float64) (m treeMargin) {
	const letterWidth, padding = 0.42, 0.22 // em
	if len(t.Heads) == 0 {
		return m
	}
	m.headSize = max(14, 0.6*size)
	m.top = 1.1 * m.headSize
	for i, head := range t.Heads {
		letters := max(utf8.RuneCountInString(head.EN), utf8.RuneCountInString(head.FR)) // a picture serves both
		width := letterWidth * m.headSize * float64(letters)
		for _, figures := range t.Levels[:min(len(t.Levels), mostMeasuredLevels)] {
			width = max(width, LabelWidth(figures[i])*size)
		}
		m.columns = append(m.columns, width+padding*size)
	}
	return m
}

func (m treeMargin) width() (total float64) {
	for _, width := range m.columns {
		total += width
	}
	return total
}

// figures writes the heads, and the figures of each row that the calls have reached.
func (d *TreeDrawing) figures(t *Tree, m treeMargin) {
	left := 0.0
	for i, width := range m.columns {
		x := left + width/2
		d.Add(Label(Point{x, m.top / 2}, m.headSize, f.Of(t.Heads[i]).As(f.Muted)))
		for _, r := range d.reachedRows() {
			if figure := t.Levels[r.depth][i]; LabelWidth(figure)*d.size <= width {
				d.Add(Label(Point{x, r.middle}, d.size, figure))
			}
		}
		left += width
	}
	if len(m.columns) > 0 {
		rule := Stroke(f.Muted, Point{left - 1, 0}, Point{left - 1, d.Height})
		rule.Faint = true
		d.Add(rule)
	}
}

// reachedRows returns the rows that have a call so far. A call that has finished
// in the last whole row has been through all the levels under it.
func (d *TreeDrawing) reachedRows() []*row {
	through := false
	for i, r := range d.rows {
		if r.whole {
			through = slices.ContainsFunc(r.spots, func(s *spot) bool { return s.HasResult() })
		}
		if (r.whole || !through) && !slices.ContainsFunc(r.spots, func(s *spot) bool { return s.State != Unborn }) {
			return d.rows[:i]
		}
	}
	return d.rows
}
