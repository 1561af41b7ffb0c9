// Package worksheets is the page that makes sheets of distinct and equally hard exercises:
//
//	link → request → exercises → sheet → the page, LaTeX or Moodle XML
package worksheets

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/player"
	"ardoise/app/internal/view/ui"
)

var (
	pageTitle = text.T{EN: "Worksheets", FR: "Feuilles d'exercices"}
	summary   = text.T{
		EN: "Different exercises of equal difficulty for a whole class, with their worked solutions.",
		FR: "Des exercices tous différents et de même difficulté pour toute une classe, avec leur corrigé.",
	}
)

// Pages returns the page that makes worksheets for a course.
func Pages(course player.Course) []ui.Page {
	return []ui.Page{{
		Name: "worksheet", Title: pageTitle, Summary: summary, Thumbnail: thumbnail, Projected: true,
		Screen: func(v ui.Visit) app.UI { return &screen{Visit: v, course: course} },
	}}
}

// thumbnail is a pile of variants.
func thumbnail() *scene.Picture {
	p := &scene.Picture{Width: 240, Height: 120}
	for i := range 3 {
		page := scene.Rect(scene.Box{X: 62 - 12*float64(i), Y: 6 + 7*float64(i), W: 140, H: 94}, f.Muted, scene.Paper)
		page.Radius = 4
		p.Add(page)
	}
	for i, pair := range [][2]int{{228, 144}, {264, 208}, {183, 126}} {
		y := 41 + 26*float64(i)
		p.Add(scene.Label(scene.Point{X: 58, Y: y}, 16, f.Of(strconv.Itoa(i+1)+".").As(f.Muted)))
		p.Add(scene.Label(scene.Point{X: 120, Y: y}, 18, f.New(`(#1, #2)`, f.Of(pair[0]).As(f.Dividend), f.Of(pair[1]).As(f.Divisor))))
	}
	return p
}
