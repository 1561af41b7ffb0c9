package latex

import (
	"math"
	"strconv"
	"strings"

	"ardoise/app/internal/notation/scene"
)

// picture returns a tikzpicture, in the scene's own coordinates.
func (w Writer) picture(p *scene.Picture) string {
	style, unit := p.Style(w.style()), w.Scale(p)
	w.Digits, w.Terms, w.nested, w.label, w.Slide = style.Digits, style.Terms, true, true, false
	// TeX's lengths end at 5 m, so coordinates shrink with a picture that is very large.
	c := canvas{w, unit, min(1, 2000/max(p.Width, p.Height)), p}
	em := number(unit/c.zoom, 5) + "em"
	var out strings.Builder
	out.WriteString(`\begin{tikzpicture}[x=` + em + ",y=-" + em + ",line width=" + c.stroke(1.1) + ",line join=round,inner sep=0]\n")
	out.WriteString(`\clip ` + c.point(scene.Point{X: -2, Y: -2}) + " rectangle " + c.point(scene.Point{X: p.Width + 2, Y: p.Height + 2}) + ";\n")
	for _, shape := range p.Shapes {
		switch {
		case shape.Passing:
		case shape.Form == scene.LabelForm:
			out.WriteString(c.text(shape))
		case shape.Each > 0:
			for piece := range shape.Pieces() {
				shape.Points = piece
				out.WriteString(`\draw[` + c.options(shape) + "] " + c.path(shape) + ";\n")
			}
		case shape.Form == scene.RectForm || len(shape.Points) > 0:
			out.WriteString(`\draw[` + c.options(shape) + "] " + c.path(shape) + ";\n")
		}
	}
	return out.String() + `\end{tikzpicture}`
}

type canvas struct {
	Writer
	unit, zoom float64
	drawn      *scene.Picture
}

func number(x float64, places int) string {
	scale := math.Pow10(places)
	return strconv.FormatFloat(math.Round(x*scale)/scale+0, 'f', -1, 64)
}

// point writes p, brought back to near the canvas if it is far outside.
func (c canvas) point(p scene.Point) string {
	near := func(x, size float64) string { return number(min(max(x, -2*size), 3*size)*c.zoom, 1) }
	return "(" + near(p.X, c.drawn.Width) + "," + near(p.Y, c.drawn.Height) + ")"
}

func (c canvas) stroke(width float64) string { return number(width*c.unit, 4) + "em" }

func colour(s scene.Shape) string {
	if s.Role == "" {
		return "black"
	}
	return string(s.Role)
}

func (c canvas) options(s scene.Shape) string {
	options := colour(s)
	switch s.Fill {
	case scene.Paper:
		options += ",fill=white"
	case scene.Tint:
		options += ",fill=" + colour(s) + "!14"
	case scene.Solid:
		options += ",fill"
	}
	if s.Thick || s.Lit {
		options += ",line width=" + c.stroke(2.2)
	}
	if s.Dashed {
		options += ",densely dashed"
	}
	if s.Faint {
		options += ",opacity=0.28"
	}
	if s.Arrow {
		options += ",->"
	}
	if s.Form == scene.RectForm && s.Radius > 0 {
		options += ",rounded corners=" + c.stroke(min(s.Radius, s.Box.W/2, s.Box.H/2))
	}
	return options
}

func (c canvas) path(s scene.Shape) string {
	points := make([]string, len(s.Points))
	for i, p := range s.Points {
		points[i] = c.point(p)
	}
	switch s.Form {
	case scene.RectForm:
		return c.point(scene.Point{X: s.Box.X, Y: s.Box.Y}) + " rectangle " + c.point(scene.Point{X: s.Box.X + s.Box.W, Y: s.Box.Y + s.Box.H})
	case scene.CircleForm:
		return points[0] + " circle[radius=" + c.stroke(s.Radius) + "]"
	case scene.CurveForm:
		return points[0] + " .. controls " + points[1] + " and " + points[2] + " .. " + points[3]
	case scene.PolygonForm:
		points = append(points, "cycle")
	}
	return strings.Join(points, " -- ")
}

var anchors = map[scene.Align]string{scene.Centre: "base", scene.Left: "base west", scene.Right: "base east"}

func (c canvas) text(s scene.Shape) string {
	const halfDigit = 0.33 // from the middle of a digit down to the baseline, in em
	options := "anchor=" + anchors[s.Align] + ",scale=" + number(max(0.01, s.Size*c.unit), 3)
	if s.Role != "" {
		options += "," + colour(s)
	}
	if s.Faint {
		options += ",opacity=0.28"
	}
	at := scene.Point{X: s.Points[0].X, Y: s.Points[0].Y + halfDigit*s.Size}
	return `\node[` + options + "] at " + c.point(at) + " {" + c.Inline(s.Math) + "};\n"
}
