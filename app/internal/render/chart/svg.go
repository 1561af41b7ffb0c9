package chart

import (
	"math"
	"strconv"

	m "ardoise/app/internal/notation/markup"
)

// inks are the colours on white, as files have them; on the page the stylesheet
// replaces them by data-ink. The pens have Okabe and Ito's hues, which
// colour-blind readers tell apart, darkened for contrast.
var inks = map[string]string{
	"ink": "#1b2228", "muted": "#58626b", "grid": "#e6e3dc", "paper": "#ffffff", "shade": "#007d58",
	"0": "#1b2228", "1": "#0072b2", "2": "#bf4e00", "3": "#007d58", "4": "#a84a86", "5": "#8a6d00",
}

// inked returns a group whose currentColor is one of the inks.
func inked(ink string, children ...*m.Node) *m.Node {
	return m.El("g", children...).Set("color", inks[ink]).Set("data-ink", ink)
}

func number(v float64) string { return strconv.FormatFloat(math.Round(10*v)/10, 'f', -1, 64) }

func label(x, y float64, anchor, s string) *m.Node {
	return m.Says("text", s).Set("x", number(x)).Set("y", number(y)).Set("text-anchor", anchor).Set("fill", "currentColor")
}

func rect(x, y, width, height float64, fill string) *m.Node {
	return m.El("rect").Set("x", number(x)).Set("y", number(y)).Set("width", number(width)).Set("height", number(height)).Set("fill", fill)
}

// A path is the data of an SVG path, at places that are not negative.
type path []byte

func (p *path) to(command byte, x, y float64) {
	*p = appendTenths(append(appendTenths(append(*p, command), x), ' '), y)
}

// appendTenths is several times quicker than AppendFloat, which a cloud of points would feel.
func appendTenths(out []byte, v float64) []byte {
	tenths := int64(10*max(0, v) + 0.5)
	return append(strconv.AppendInt(out, tenths/10, 10), '.', byte('0'+tenths%10))
}

func (p *path) line(x1, y1, x2, y2 float64) {
	p.to('M', x1, y1)
	p.to('L', x2, y2)
}

// shape adds an outline that is given relative to a point.
func (p *path) shape(x, y float64, outline string) {
	p.to('M', x, y)
	*p = append(*p, outline...)
}

func (p path) stroke(width float64) *m.Node {
	return m.El("path").Set("d", string(p)).Set("fill", "none").Set("stroke", "currentColor").
		Set("stroke-width", number(width)).Set("stroke-linejoin", "round").Set("stroke-linecap", "round")
}

// Canvas returns an SVG element.
func Canvas(width, height float64, children ...*m.Node) *m.Node {
	return m.El("svg", children...).Set("viewBox", "0 0 "+number(width)+" "+number(height)).SetInt("font-size", FontSize)
}

// Picture draws a plot for the page, which sets its title and legend around it.
func Picture(p Plot, l Layout) *m.Node {
	return Canvas(l.Width, l.Height, axes(p.About(), l), p.Marks(l)).Set("role", "img").Set("aria-label", p.About().Title)
}

// File returns a plot as an SVG file that needs nothing else: with its title and legend, on white.
func File(p Plot) string {
	const width, margin, titleHeight, lineHeight = 640, 12, 34, 20
	l, title := p.Lay(width), p.About().Title
	if subject := p.About().Subject; subject != "" {
		title = subject + " — " + title
	}
	body := m.El("g", axes(p.About(), l), nil, p.Marks(l)).Set("transform", translation(margin, titleHeight))
	if heat, ok := p.(*Heat); ok {
		body.Children[1] = heat.image(l)
	}
	words := inked("ink", label(margin+4, 24, "start", title).SetInt("font-size", 16).Set("font-weight", "bold"))
	y := titleHeight + l.Height + 8
	for _, key := range p.Legend() {
		if key.Note != "" {
			key.Name += " — " + key.Note
		}
		words.Add(m.El("g", key.Swatch, label(36, 11.5, "start", key.Name)).Set("transform", translation(margin+4, y)))
		y += lineHeight
	}
	wide, high := float64(width+2*margin), y+margin
	svg := Canvas(wide, high, m.Says("title", title), rect(0, 0, wide, high, inks["paper"]), body, words).
		Set("xmlns", "http://www.w3.org/2000/svg").Set("xmlns:xlink", "http://www.w3.org/1999/xlink").Set("xml:lang", string(p.About().Lang)).
		Set("width", number(wide)).Set("height", number(high)).Set("font-family", "Helvetica, Arial, sans-serif")
	return `<?xml version="1.0" encoding="UTF-8"?>` + "\n" + svg.String() + "\n"
}

func translation(x, y float64) string { return "translate(" + number(x) + " " + number(y) + ")" }
