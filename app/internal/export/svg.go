package export

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"ardoise/app/internal/draw"
	f "ardoise/app/internal/formula"
	m "ardoise/app/internal/markup"
	"ardoise/app/internal/paper"
	"ardoise/app/internal/scene"
)

// pictureRows is how many rows of a long table a picture shows.
const pictureRows = 24

// pictures returns those of the step on screen, under their titles. A step that has none is itself drawn.
func (r request) pictures() (pictures []*scene.Picture) {
	frame := r.frame(r.shown, pictureRows)
	blocks := slices.Concat(frame.Work, frame.Aside)
	for _, block := range blocks {
		if tree, ok := block.(*scene.Tree); ok {
			block = paper.Still(tree)
		}
		if picture, ok := block.(*scene.Picture); ok && len(picture.Shapes) > 0 {
			if !picture.Title.IsZero() {
				pictures = append(pictures, paper.Sketch(r.lang, &scene.Note{Body: picture.Title}))
			}
			pictures = append(pictures, paper.Crop(picture))
		}
	}
	if pictures != nil {
		return pictures
	}
	for _, block := range append(blocks, &scene.Note{Body: frame.Sentence}) {
		r.breathe()
		pictures = append(pictures, paper.Sketch(r.lang, block))
	}
	return pictures
}

// svg returns the pictures one under the other, on white, as a file that needs no stylesheet.
func svg(r request) string {
	const margin, gap = 16.0, 10.0
	pen := draw.In(r.lang)
	pen.Portable = true
	var layers []*m.Node
	width, y := 0.0, margin
	for i, picture := range r.pictures() {
		r.breathe()
		shapes := painted(pen.SVG(picture).Children[0], "")
		if overflows(picture) {
			id := "canvas" + strconv.Itoa(i)
			layers = append(layers, m.El("clipPath", box(picture.Width, picture.Height)).Set("id", id))
			shapes.Set("clip-path", "url(#"+id+")")
		}
		layers = append(layers, m.El("g", shapes).Set("transform", "translate("+pixels(margin)+" "+pixels(y)+")"))
		width, y = max(width, picture.Width), y+picture.Height+gap
	}
	width, height := width+2*margin, y-gap+margin
	root := m.El("svg", m.Says("title", r.Problem.Lesson.Title.In(r.lang)), m.Says("desc", pen.Sentence(r.frame(r.shown, 0).Sentence)),
		box(width, height).Set("fill", "#FFFFFF")).Add(layers...).
		Set("xmlns", "http://www.w3.org/2000/svg").Set("width", pixels(width)).Set("height", pixels(height)).
		Set("viewBox", "0 0 "+pixels(width)+" "+pixels(height)).Set("stroke-linejoin", "round").Set("stroke-linecap", "round").
		Set("font-family", "Latin Modern Roman, Times New Roman, Liberation Serif, Times, serif")
	return `<?xml version="1.0" encoding="UTF-8"?>` + "\n" + root.String() + "\n"
}

func pixels(x float64) string { return strconv.Itoa(int(math.Ceil(x))) }

func box(width, height float64) *m.Node {
	return m.El("rect").Set("width", pixels(width)).Set("height", pixels(height))
}

// overflows reports whether a picture counts on its canvas to cut its shapes.
func overflows(p *scene.Picture) bool {
	outside := func(at scene.Point) bool { return at.X < -2 || at.Y < -2 || at.X > p.Width+2 || at.Y > p.Height+2 }
	return slices.ContainsFunc(p.Shapes, func(s scene.Shape) bool {
		corners := []scene.Point{{X: s.Box.X, Y: s.Box.Y}, {X: s.Box.X + s.Box.W, Y: s.Box.Y + s.Box.H}}
		return slices.ContainsFunc(append(corners, s.Points...), outside)
	})
}

// painted gives an element, as attributes, the look that the stylesheet gives it on the page.
func painted(element *m.Node, role f.Role) *m.Node {
	data := map[string]string{}
	element.Attrs = slices.DeleteFunc(element.Attrs, func(a m.Attr) bool {
		name, isData := strings.CutPrefix(a.Name, "data-")
		data[name] = a.Value
		return isData
	})
	if data["role"] != "" {
		role = f.Role(data["role"])
	}
	colour := "#" + paper.Colours[role]
	switch element.Tag {
	case "text", "tspan":
		element.Set("fill", colour)
	case "rect", "circle", "path":
		fills := map[scene.Fill]string{scene.Hollow: "none", scene.Paper: "#FFFFFF", scene.Tint: tint(role), scene.Solid: colour}
		width := "1.3"
		if data["thick"] != "" || data["lit"] != "" {
			width = "2.4"
		}
		element.Set("fill", fills[scene.Fill(data["fill"])]).Set("stroke", colour).Set("stroke-width", width)
		if data["dashed"] != "" {
			element.Set("stroke-dasharray", "5,4")
		}
	}
	if data["faint"] != "" {
		element.Set("opacity", "0.28")
	}
	// Some programs draw hidden text.
	element.Children = slices.DeleteFunc(element.Children, func(child *m.Node) bool {
		return slices.Contains(child.Attrs, m.Attr{Name: "visibility", Value: "hidden"})
	})
	for _, child := range element.Children {
		painted(child, role)
	}
	return element
}

// tint returns 14 % of a role's colour on white.
func tint(role f.Role) string {
	colour := "#"
	for i := 0; i < 6; i += 2 {
		channel, _ := strconv.ParseInt(paper.Colours[role][i:i+2], 16, 0)
		colour += strconv.FormatInt(255-(255-channel)*14/100, 16)
	}
	return colour
}
