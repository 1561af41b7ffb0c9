package chart

import (
	"math"
	"strconv"
	"strings"

	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
)

// FontSize is the height of text on a canvas.
const FontSize = 13

// The room around the data, for the axes. Curves keep clear of the frame by inset.
const marginLeft, marginRight, marginTop, marginBottom, inset = 54, 16, 28, 42, 6

// An Axis says what a coordinate measures.
type Axis struct {
	Label string
	Log   bool
	// Seconds are written with the unit that suits them.
	Seconds bool
}

func (a Axis) shows(v float64) bool { return v-v == 0 && (v > 0 || !a.Log) }

// around widens a range of values, so that no mark touches the frame. A linear axis starts at zero.
func (a Axis) around(low, high float64) (float64, float64) {
	switch {
	case low > high:
		return 1, 10
	case a.Log:
		margin := max(1.3, math.Pow(high/low, 0.04))
		return low / margin, high * margin
	}
	return 0, max(1, 1.06*high)
}

// A Layout is a plot's place on a canvas.
type Layout struct {
	Width, Height float64
	x, y          scale
	// beside is the room that a colour scale takes.
	beside float64
}

// Area returns the rectangle that holds the data.
func (l Layout) Area() (x, y, width, height float64) {
	return marginLeft, marginTop, l.Width - marginLeft - marginRight - l.beside, l.Height - marginTop - marginBottom
}

// A scale takes the values from low to high, or their logarithms, to the places from start to end.
type scale struct {
	Axis
	low, high, start, end float64
}

func (a Axis) scale(low, high, start, end float64) scale {
	if a.Log {
		low, high = math.Log10(low), math.Log10(high)
	}
	if low == high {
		low, high = low-0.5, high+0.5
	}
	return scale{a, low, high, start, end}
}

func (s scale) place(v float64) float64 {
	if s.Log {
		v = math.Log10(v)
	}
	return s.start + (v-s.low)/(s.high-s.low)*(s.end-s.start)
}

// ticks returns round values, whole ones on a linear axis, that are about gap apart on the canvas, or more.
func (s scale) ticks(gap float64) (ticks []float64) {
	const slack = 1e-9
	least := (s.high - s.low) * gap / math.Abs(s.end-s.start)
	if !s.Log {
		step := roundStep(max(least, 1))
		for k := math.Ceil(s.low/step - slack); k*step <= s.high+slack; k++ {
			ticks = append(ticks, math.Abs(k*step)) // never −0
		}
		return ticks
	}
	leading, stride := []float64{1}, math.Ceil(least)
	if least < 0.3 {
		leading = []float64{1, 2, 5}
	} else if least < 0.47 {
		leading = []float64{1, 3}
	}
	for e := stride * math.Floor(s.low/stride); e <= s.high+slack; e += stride {
		for _, digit := range leading {
			if at := e + math.Log10(digit); at >= s.low-slack && at <= s.high+slack {
				ticks = append(ticks, digit*math.Pow10(int(e)))
			}
		}
	}
	return ticks
}

// roundStep returns the first of 1, 2 or 5 times a power of ten that reaches least.
func roundStep(least float64) float64 {
	unit := math.Pow10(int(math.Floor(math.Log10(least))))
	for _, digit := range []float64{1, 2, 5} {
		if digit*unit >= least {
			return digit * unit
		}
	}
	return 10 * unit
}

// Format writes a value: a whole number in full, any other to four digits, a time to three.
func (a Axis) Format(v float64, lang text.Lang) string {
	switch {
	case v-v != 0:
		return "–"
	case a.Seconds:
		unit := 0
		for ; v < 0.9995 && unit < 3; unit++ {
			v *= 1000
		}
		return rounded(v, 3, lang) + "\u00a0" + []string{"s", "ms", "µs", "ns"}[unit]
	case v == math.Trunc(v) && v < 1e15:
		return lang.Group(strconv.FormatFloat(v, 'f', 0, 64))
	case v >= 1e6 || v < 1e-3:
		return scientific(v, lang)
	}
	return rounded(v, 4, lang)
}

// tick writes a round value in the room of a margin.
func (a Axis) tick(v float64, lang text.Lang) string {
	if v >= 1e5 && !a.Seconds {
		return scientific(v, lang)
	}
	return a.Format(v, lang)
}

func rounded(v float64, digits int, lang text.Lang) string {
	places := max(0, digits-1-int(math.Floor(math.Log10(max(v, 1e-9)))))
	s := lang.Decimal(v, places)
	if places > 0 {
		s = strings.TrimRight(strings.TrimRight(s, "0"), ".,")
	}
	return s
}

var raised = strings.NewReplacer("-", "⁻", "0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

func scientific(v float64, lang text.Lang) string {
	digits, exponent, _ := strings.Cut(strconv.FormatFloat(v, 'e', 3, 64), "e")
	mantissa, _ := strconv.ParseFloat(digits, 64)
	e, _ := strconv.Atoi(exponent)
	return strings.TrimPrefix(rounded(mantissa, 4, lang)+"×10"+raised.Replace(strconv.Itoa(e)), "1×")
}

// axes draws the grid, the graduations and the two labels.
func axes(h *Heading, l Layout) *m.Node {
	left, top, width, height := l.Area()
	var grid path
	labels := inked("muted")
	for _, v := range l.x.ticks(58) {
		x := l.x.place(v)
		grid.line(x, top, x, top+height+4)
		labels.Add(label(x, top+height+18, "middle", h.X.tick(v, h.Lang)))
	}
	for _, v := range l.y.ticks(32) {
		y := l.y.place(v)
		grid.line(left-4, y, left+width, y)
		labels.Add(label(left-7, y+4, "end", h.Y.tick(v, h.Lang)))
	}
	var frame path
	frame.line(left, top, left, top+height)
	frame.to('L', left+width, top+height)
	return m.El("g", inked("grid", grid.stroke(1)), labels.Add(frame.stroke(1)),
		inked("ink", label(left+width/2, l.Height-5, "middle", h.X.Label), label(4, 15, "start", h.Y.Label)))
}
