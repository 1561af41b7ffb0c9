package board

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/render/layout"
)

// underBoard is the height, in pixels, that the link to the costs, the counts, the sentence and the controls take from a page's first screen.
const underBoard = 200

// measure returns the room that the stylesheet gives the board, with the sizes of text that suit it.
func (b *Board) measure() layout.Room {
	stage, window := b.JSValue(), app.Window()
	mode := browser.Attr(browser.Document().Get("documentElement"), "data-mode")
	room := layout.Room{Width: stage.Get("clientWidth").Float(), Height: stage.Get("clientHeight").Float(), Fixed: mode == "lecture" || mode == "embed"}
	if !room.Fixed {
		room.Height = window.Get("innerHeight").Float() - window.Get("scrollY").Float() - boxOf(stage).Y - underBoard
	}
	switch {
	case room.Width < 560:
		room.Least, room.Usual, room.Most = 16, 17, 22
	case mode == "lecture":
		// 28 px can be read from the back of a hall, at 768 lines. A screen with more lines is no larger.
		least := 28 * max(1, min(window.Get("innerHeight").Float()/768, window.Get("innerWidth").Float()/1024))
		room.Least, room.Usual, room.Most = least, least, 2*least
	case room.Width < 1200:
		room.Least, room.Usual, room.Most = 18, 21, 32
	default:
		room.Least, room.Usual, room.Most = 20, 26, 42
	}
	return room
}

// plan lays out the frame's problem, unless that is done.
func (b *Board) plan() {
	frame := b.Frame
	if b.Mounted() && b.room.Width == 0 {
		b.room, b.plannedFor = b.measure(), nil
	}
	if b.plannedFor == frame.Finished && b.plannedSize == b.TextSize {
		return
	}
	b.plannedFor, b.plannedSize = frame.Finished, b.TextSize
	room := b.room
	if b.Steady {
		room.Most = room.Usual + 3
	}
	b.layout = layout.Make(frame.Pen().Style, *frame.Finished, room)
	if b.TextSize != 0 { // The lecturer's own size is kept, and the lines break as they must.
		size := b.layout.Work.Size * (1 + float64(b.TextSize)/10)
		room.Least, room.Usual, room.Most = size, size, size
		b.layout = layout.Make(frame.Pen().Style, *frame.Finished, room)
	}
}

// remeasure lays the board out again if its room has changed. A page that grows ignores its
// height, which changes whenever a phone hides its bar or shows its keyboard.
func (b *Board) remeasure() {
	if now := b.measure(); now.Width != b.room.Width || now.Fixed != b.room.Fixed || now.Fixed && now.Height != b.room.Height {
		b.room, b.plannedFor = now, nil
		b.Update()
		browser.AfterDraw(func() {
			if b.Mounted() {
				b.size()
				b.settle(false, false)
			}
		})
	}
}
