package player

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/view/ui"
)

// A Series is solutions that are projected one after another, such as those of a worksheet.
type Series struct {
	HasPrevious, HasNext bool
	// Turn goes on to the next solution (1), or back to the previous one (−1). It is nil for a lesson's own page.
	Turn func(by int)
}

// InSeries returns the player of a lesson's link, whose steps run on into the neighbouring solutions.
func (c Course) InSeries(v ui.Visit, series Series) app.UI {
	i := slices.IndexFunc(c.Lessons, func(l *lesson.Lesson) bool { return l.Name == v.Link.Page })
	return &player{Visit: v, course: c, lesson: c.Lessons[i], speed: usualSpeed, series: series}
}
