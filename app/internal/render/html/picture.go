package html

import (
	"math"
	"strings"

	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/scene"
)

// SVG draws a picture. Colours come from the stylesheet, by data-role and data-fill.
func (p Pen) SVG(picture *scene.Picture) *m.Node {
	alt := p.Sentence(picture.Alt)
	p.Style = picture.Style(p.Style)
	layer, role := m.El("g"), "img"
	for _, shape := range picture.Shapes {
		if p.Portable && shape.Passing {
			continue
		}
		if shape.Action != "" && !p.Portable {
			role = "group"
		}
		layer.Add(p.shape(shape))
	}
	content := layer
	if was := picture.Was; was != nil && !p.Portable {
		// The transform that lays the previous canvas back over this one.
		zoom := picture.Width / was.W
		layer.Set("data-zoom", numbers(-was.X*zoom, -was.Y*zoom, zoom*1000))
		// An inner <svg> clips to the canvas, where the outer one clips to its box.
		content = m.El("svg", layer).Set("width", number(picture.Width)).Set("height", number(picture.Height))
	}
	svg := m.El("svg.picture", content).Set("viewBox", numbers(0, 0, picture.Width, picture.Height)).
		Set("width", number(picture.Width)).Set("height", number(picture.Height)).Freeze()
	if alt == "" {
		return svg.SetBool("aria-hidden", true)
	}
	return svg.Set("role", role).Set("aria-label", alt)
}

func (p Pen) shape(s scene.Shape) *m.Node {
	element := s.Mark(p.geometry(s)).Set("data-fill", string(s.Fill)).
		Flag("data-dashed", s.Dashed).Flag("data-thick", s.Thick).Flag("data-faint", s.Faint)
	if p.Portable {
		return element
	}
	if s.Origin != (scene.Point{}) {
		element.Set("data-origin", numbers(s.Origin.X, s.Origin.Y))
	}
	if s.Delay > 0 {
		element.Set("data-delay", number(s.Delay))
	}
	if element.Act(s.Action, s.Arg).Set("data-node", s.Node); !s.Hint.IsZero() {
		element.Set("role", "button").Set("tabindex", "0").Set("aria-label", p.Sentence(s.Hint))
	}
	return element.Flag("data-passing", s.Passing)
}

func (p Pen) geometry(s scene.Shape) *m.Node {
	switch s.Form {
	case scene.RectForm:
		rect := m.El("rect").Set("x", number(s.Box.X)).Set("y", number(s.Box.Y)).
			Set("width", number(s.Box.W)).Set("height", number(s.Box.H))
		if s.Radius > 0 {
			rect.Set("rx", number(s.Radius))
		}
		return rect
	case scene.CircleForm:
		return m.El("circle").Set("cx", number(s.Points[0].X)).Set("cy", number(s.Points[0].Y)).Set("r", number(s.Radius))
	case scene.LabelForm:
		return p.label(s)
	}
	return m.El("path").Set("d", path(s))
}

func path(s scene.Shape) string {
	var d strings.Builder
	for piece := range s.Pieces() {
		for i, point := range piece {
			switch {
			case i == 0:
				d.WriteString("M")
			case i == 1 && s.Form == scene.CurveForm:
				d.WriteString("C")
			default:
				d.WriteString(" ")
			}
			d.WriteString(numbers(point.X, point.Y))
		}
		if s.Form == scene.PolygonForm {
			d.WriteString("Z")
		}
	}
	if n := len(s.Points); s.Arrow && n > 1 {
		const length, spread = 9, 0.45
		tip, tail := s.Points[n-1], s.Points[n-2]
		angle := math.Atan2(tail.Y-tip.Y, tail.X-tip.X)
		d.WriteString("M" + numbers(
			tip.X+length*math.Cos(angle-spread), tip.Y+length*math.Sin(angle-spread), tip.X, tip.Y,
			tip.X+length*math.Cos(angle+spread), tip.Y+length*math.Sin(angle+spread)))
	}
	return d.String()
}

var anchors = map[scene.Align]string{scene.Centre: "middle", scene.Right: "end"}

func (p Pen) label(s scene.Shape) *m.Node {
	const (
		halfDigit   = 0.33 // from the middle of a digit down to the baseline, in em
		scriptSize  = 0.72
		scriptRaise = 0.38
		scriptDrop  = 0.2
	)
	label := m.El("text").Set("x", number(s.Points[0].X)).Set("y", number(s.Points[0].Y+halfDigit*s.Size)).
		Set("font-size", number(s.Size)).Set("text-anchor", anchors[s.Align])
	height := 0.0
	for _, span := range p.Spans(s.Math) {
		tspan, raised := span.Tag.Mark(p.tspan(span)), 0.0
		if span.Level != 0 {
			tspan.Set("font-size", number(s.Size*scriptSize))
			if raised = scriptRaise * s.Size; span.Level < 0 {
				raised = -scriptDrop * s.Size
			}
		}
		if raised != height {
			tspan.Set("dy", number(height-raised))
		}
		if height = raised; len(tspan.Attrs) == 0 {
			tspan = tspan.Children[0]
		}
		label.Add(tspan)
	}
	return label
}

func (p Pen) tspan(span f.Span) *m.Node {
	words := strings.ReplaceAll(span.Text, " ", "\u00a0")
	switch {
	case span.Hidden:
		return m.Says("tspan", f.Blank(words)).Set("visibility", "hidden")
	case span.Italic && p.Portable:
		return m.Says("tspan", words).Set("font-style", "italic")
	case span.Italic:
		words = strings.Map(mathItalic, words)
	}
	return m.Says("tspan", words)
}

// mathItalic returns the character that a math font draws as an italic letter.
func mathItalic(r rune) rune {
	switch {
	case r == 'h':
		return 'ℎ'
	case r >= 'a' && r <= 'z':
		return '𝑎' + r - 'a'
	case r >= 'A' && r <= 'Z':
		return '𝐴' + r - 'A'
	case r >= 'α' && r <= 'ω':
		return '𝛼' + r - 'α'
	}
	return r
}
