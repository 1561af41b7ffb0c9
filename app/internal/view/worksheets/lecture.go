package worksheets

import (
	"math"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/player"
	"ardoise/app/internal/view/ui"
)

// exerciseKey is the link's key for the exercise that is projected, from 1.
const exerciseKey = "exercise"

var placeOnSheet = text.T{EN: "Exercise #1 of #2", FR: "Exercice #1 sur #2"}

// lecture is the component that projects a sheet's first variant, one solution after another.
type lecture struct {
	app.Compo
	ui.Visit
	Links  []link.Link
	course player.Course
}

// shown returns the index of the link's exercise, or of the nearest one.
func (l *lecture) shown() int {
	number, _ := strconv.Atoi(l.Link.Get(exerciseKey))
	return min(max(number, 1), len(l.Links)) - 1
}

// Render implements [app.Composer].
func (l *lecture) Render() app.UI {
	i := l.shown()
	visit := ui.Visit{Link: l.Links[i].Carry(l.Link, "mode", "step", "lang", "ask", "proof"), Lang: l.Lang}
	// go-app matches children by position. In the other place than the last, each exercise has a new player.
	body := []app.UI{ui.Nothing(), ui.Nothing(), app.P().Class("sheet-place").Text(placeOnSheet.With(l.Lang, strconv.Itoa(i+1), strconv.Itoa(len(l.Links))))}
	body[i%2] = l.course.InSeries(visit, player.Series{HasPrevious: i > 0, HasNext: i+1 < len(l.Links), Turn: l.turn})
	return app.Div().Class("sheet-lecture").Body(body...)
}

// turn goes to the start of the next exercise, or back to the end of the previous one.
func (l *lecture) turn(by int) {
	to := browser.Link().Without("step", "proof").With(exerciseKey, strconv.Itoa(l.shown()+1+by))
	if by < 0 {
		to = to.With("step", strconv.Itoa(math.MaxInt32))
	}
	browser.Replace(to)
}
