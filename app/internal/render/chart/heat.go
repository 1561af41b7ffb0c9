package chart

import (
	"math"
	"slices"
	"strconv"

	m "ardoise/app/internal/notation/markup"
)

// A Heat map colours a count below 100 for each pair (x, y) from 1 to Side.
// The cursor (I, J) is on the pair (I+1, J+1).
type Heat struct {
	Heading
	Side int
	// Row returns the counts of (1, y) to (Side, y), which are from Least to Most.
	Row         func(y int) []uint8
	Least, Most int
	// Quantity names the count, and Hint says what a click does.
	Quantity, Hint string
	// Ringed pairs stand out, and the last one is labelled. Ringing says why.
	Ringed  [][2]int
	Ringing string
}

// The colour scale takes this room to the right of the map.
const scaleWidth = 34

// shades are points of the viridis scale, which grows lighter all the way.
var shades = [][3]float64{{68, 1, 84}, {65, 68, 135}, {42, 120, 142}, {34, 168, 132}, {122, 209, 81}, {253, 231, 37}}

func (h *Heat) colour(count int) (rgb [3]byte) {
	at := float64(max(0, count-h.Least)) / float64(max(1, h.Most-h.Least)) * float64(len(shades)-1)
	i := min(int(at), len(shades)-2)
	for k := range rgb {
		rgb[k] = byte(math.Round(shades[i][k] + (at-float64(i))*(shades[i+1][k]-shades[i][k])))
	}
	return rgb
}

func (h *Heat) fill(count int) string {
	rgb := h.colour(count)
	return "#" + strconv.FormatInt(1<<24|int64(rgb[0])<<16|int64(rgb[1])<<8|int64(rgb[2]), 16)[1:]
}

// Lay implements [Plot].
func (h *Heat) Lay(width float64) Layout {
	side := math.Round(width - marginLeft - marginRight - scaleWidth)
	l := Layout{Width: width, Height: side + marginTop + marginBottom, beside: scaleWidth}
	l.x = h.X.scale(0.5, float64(h.Side)+0.5, marginLeft, marginLeft+side)
	l.y = h.Y.scale(0.5, float64(h.Side)+0.5, marginTop+side, marginTop)
	return l
}

// Marks implements [Plot]. The cells themselves are [Heat.Pixels], to be shown on the layout's area.
func (h *Heat) Marks(l Layout) *m.Node {
	left, top, width, height := l.Area()
	bar := inked("muted")
	levels := h.Most - h.Least + 1
	step := height / float64(levels)
	for i := range levels {
		y := top + float64(i)*step
		bar.Add(rect(left+width+12, y, 12, step+0.3, h.fill(h.Most-i)))
		if step > FontSize || i%2 == 0 {
			bar.Add(label(left+width+28, y+step/2+4, "start", strconv.Itoa(h.Most-i)))
		}
	}
	all := m.El("g", bar, inked("ink", label(l.Width-4, 15, "end", h.Quantity)))
	for i, pair := range h.Ringed {
		x, y := l.x.place(float64(pair[0])), l.y.place(float64(pair[1]))
		all.Add(ring(x, y))
		if i == len(h.Ringed)-1 {
			name := "(" + strconv.Itoa(pair[0]) + ", " + strconv.Itoa(pair[1]) + ")"
			wide := 0.56 * FontSize * float64(len(name))
			if x += 10; x+wide > left+width {
				x -= wide + 20
			}
			y = min(max(y-9, top), top+height-18)
			all.Add(rect(x, y, wide, 18, inks["paper"]).SetInt("rx", 4), label(x+wide/2, y+13.5, "middle", name).Set("color", inks["ink"]))
		}
	}
	return all
}

// haloed draws a path that shows on every colour of the scale.
func haloed(p path, colour string) *m.Node {
	return m.El("g", p.stroke(4).Set("color", inks["paper"]), p.stroke(1.8).Set("color", colour))
}

func ring(x, y float64) *m.Node {
	var p path
	p.shape(x, y, "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0")
	return haloed(p, "#c4161c")
}

// Legend implements [Plot].
func (h *Heat) Legend() []Key { return []Key{{Swatch: ring(14, 7), Name: h.Ringing}} }

// Extent implements [Plot].
func (h *Heat) Extent() Cursor { return Cursor{h.Side - 1, h.Side - 1} }

// Nearest implements [Plot].
func (h *Heat) Nearest(l Layout, x, y float64) Cursor {
	left, top, side, _ := l.Area()
	cells := float64(h.Side) / side
	return Cursor{int((x - left) * cells), int((top + side - y) * cells)}.Within(h.Extent())
}

// Point implements [Plot].
func (h *Heat) Point(l Layout, at Cursor) (*m.Node, float64, []Key) {
	_, _, side, _ := l.Area()
	x, y, half := l.x.place(float64(at.I+1)), l.y.place(float64(at.J+1)), max(4, side/float64(h.Side)/2)
	var box path
	box.shape(x-half, y-half, "h"+number(2*half)+"v"+number(2*half)+"h-"+number(2*half)+"z")
	count := int(h.Row(at.J + 1)[at.I])
	return haloed(box, inks["ink"]), x, []Key{
		{Name: "(" + h.X.Label + ", " + h.Y.Label + ")", Note: "(" + strconv.Itoa(at.I+1) + ", " + strconv.Itoa(at.J+1) + ")"},
		{rect(7, 0, 14, 14, h.fill(count)), h.Quantity, strconv.Itoa(count)},
	}
}

// Table implements [Plot]: a page is ten by ten.
func (h *Heat) Table(at Cursor) *m.Node {
	const page = 10
	firstX, firstY := at.I/page*page+1, at.J/page*page+1
	heads, body := m.El("tr", Head("col", h.corner())), m.El("tbody")
	for x := firstX; x < firstX+page && x <= h.Side; x++ {
		heads.Add(Head("col", strconv.Itoa(x)))
	}
	for y := min(firstY+page-1, h.Side); y >= firstY; y-- {
		row := m.El("tr", Head("row", strconv.Itoa(y)))
		for x := firstX; x < firstX+page && x <= h.Side; x++ {
			row.Add(m.Says("td", strconv.Itoa(int(h.Row(y)[x-1]))).Flag("aria-current", at == Cursor{x - 1, y - 1}))
		}
		body.Add(row)
	}
	return m.El("table", m.El("thead", heads), body)
}

func (h *Heat) corner() string { return h.Y.Label + ` \ ` + h.X.Label }

// CSV implements [Plot], as a matrix.
func (h *Heat) CSV() string {
	out := append(make([]byte, 0, 3*(h.Side+3)*(h.Side+3)), quoted(h.corner())...)
	for x := 1; x <= h.Side; x++ {
		out = strconv.AppendInt(append(out, ','), int64(x), 10)
	}
	for y := 1; y <= h.Side; y++ {
		out = strconv.AppendInt(append(out, "\r\n"...), int64(y), 10)
		out = appendCounts(out, h.Row(y))
	}
	return string(append(out, "\r\n"...))
}

// appendCounts writes a comma before each count. A million calls to AppendInt would stall the page.
func appendCounts(out []byte, counts []uint8) []byte {
	room, n := slices.Grow(out, 3*len(counts))[:len(out)+3*len(counts)], len(out)
	for _, count := range counts {
		room[n] = ','
		if count >= 10 {
			n++
			room[n], count = '0'+count/10, count%10
		}
		room[n+1] = '0' + count
		n += 2
	}
	return room[:n]
}
