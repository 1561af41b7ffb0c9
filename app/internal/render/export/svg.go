package export

import (
	"math"
	"slices"
	"strconv"

	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/render/pagination"
)

// pictureRows is how many rows of a long table a picture shows.
const pictureRows = 24

// ImageMagick's own renderer fails on a list of fonts, and draws nothing of what is
// clipped. Both are therefore in the file's style, which it does not read.
const (
	font      = "Latin Modern Math"
	fallbacks = `svg text { font-family: "Latin Modern Roman", "Times New Roman", "Liberation Serif", serif }`
)

// pictures returns those of the step on screen, under their titles. A step that has none is itself drawn.
func (r request) pictures() (pictures []*scene.Picture) {
	frame := r.frame(r.shown, pictureRows)
	blocks := slices.Concat(frame.Work, frame.Aside)
	for _, block := range blocks {
		if tree, ok := block.(*scene.Tree); ok {
			block = pagination.A4(r.lang).Drawn(tree).Picture
		}
		if picture, ok := block.(*scene.Picture); ok && len(picture.Shapes) > 0 {
			if !picture.Title.IsZero() {
				pictures = append(pictures, pagination.Sketch(r.lang, &scene.Note{Body: picture.Title}))
			}
			pictures = append(pictures, pagination.Crop(picture))
		}
	}
	if pictures != nil {
		return pictures
	}
	for _, block := range append(blocks, &scene.Note{Body: frame.Sentence}) {
		r.breathe()
		pictures = append(pictures, pagination.Sketch(r.lang, block))
	}
	return pictures
}

// svg returns the pictures one under the other, on white, as a file that needs no stylesheet.
func svg(r request) string {
	const margin, gap = 16.0, 10.0
	pen := html.In(r.lang)
	pen.Portable = true
	var layers []*m.Node
	width, y, style := 0.0, margin, fallbacks
	for i, picture := range r.pictures() {
		r.breathe()
		shapes := pen.SVG(plainLabels(picture, pen.Style)).Children[0]
		for _, shape := range shapes.Children {
			paint(shape)
		}
		if overflows(picture) {
			id := "canvas" + strconv.Itoa(i)
			layers = append(layers, m.El("clipPath", box(picture.Width, picture.Height)).Set("id", id))
			shapes.Set("id", "on-"+id)
			style += " svg g#on-" + id + " { clip-path: url(#" + id + ") }"
		}
		layers = append(layers, m.El("g", shapes).Set("transform", "translate("+pixels(margin)+" "+pixels(y)+")"))
		width, y = max(width, picture.Width), y+picture.Height+gap
	}
	width, height := width+2*margin, y-gap+margin
	root := m.El("svg", m.Says("title", r.Problem.Lesson.Title.In(r.lang)), m.Says("desc", pen.Sentence(r.frame(r.shown, 0).Sentence)),
		m.Says("style", style), box(width, height).Set("fill", "#FFFFFF")).Add(layers...).
		Set("xmlns", "http://www.w3.org/2000/svg").Set("width", pixels(width)).Set("height", pixels(height)).
		Set("viewBox", "0 0 "+pixels(width)+" "+pixels(height)).Set("stroke-linejoin", "round").Set("stroke-linecap", "round").
		Set("font-family", font).Set("stroke", "none")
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
		if s.Form == scene.RectForm {
			return outside(scene.Point{X: s.Box.X, Y: s.Box.Y}) || outside(scene.Point{X: s.Box.X + s.Box.W, Y: s.Box.Y + s.Box.H})
		}
		return slices.ContainsFunc(s.Points, outside)
	})
}
