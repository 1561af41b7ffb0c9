package ui

import (
	"time"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/job"
)

// The browser compiles code as it first runs, so a first drawing is several times as
// slow as the next. Past these times, what remains to do gets a task of its own.
const (
	slowCode    = 12 * time.Millisecond // the drawing remains
	slowDrawing = 30 * time.Millisecond // the page's layout remains
)

// enter runs code for the browser, then draws if it asked for that.
func (h *Host) enter(code func()) {
	start, outer := time.Now(), h.acting
	if err := job.Guard(func() error { code(); return nil }); err != nil {
		h.Fail(err)
	}
	switch {
	case !h.dirty || h.ctx == nil:
	case h.acting || h.postponed == nil && time.Since(start) < slowCode:
		h.resumeDrawing()
		h.dirty = false
		h.ctx.Dispatch(nil)
		h.ctx.Dispatcher().Dispatch(goapp.Dispatch{Mode: goapp.Next, Function: func(ctx goapp.Context) { h.draw(ctx, start) }})
	case h.postponed == nil:
		h.postpone()
	}
	h.acting = outer
}

// postpone leaves the drawing to the next task. Meanwhile the page is out of date, and must not say that it is ready.
func (h *Host) postpone() {
	main := Find("main")
	state := Attr(main, "data-state")
	main.Call("setAttribute", "data-state", string(Working))
	h.postponed = func() { main.Call("setAttribute", "data-state", state) } // as go-app believes it to be
	h.soon(func() {
		h.resumeDrawing()
		h.render() // If that is slow too, the document is updated in yet another task.
	})
}

func (h *Host) resumeDrawing() {
	if restore := h.postponed; restore != nil {
		h.postponed = nil
		restore()
	}
}

// render returns the page as go-app elements. It does the work once for each change,
// whereas go-app asks again after mounting.
func (h *Host) render() goapp.UI {
	if !h.upToDate {
		h.upToDate = true                 // unless a fault in rendering asks for another
		h.dirty = h.dirty && h.ctx != nil // The first drawing is go-app's own.
		h.rendered = Render(&root{})
	}
	return h.rendered
}

// draw updates the page now: go-app's own clock would wait half a frame.
func (h *Host) draw(ctx goapp.Context, start time.Time) {
	focus := focusedAction()
	ctx.Dispatcher().(goapp.ClientDispatcher).Consume()
	h.enter(func() {
		fillFields()
		h.openDialog()
		restoreFocus(focus)
		if time.Since(start) < slowDrawing {
			h.finishDrawing()
		} else {
			h.finishAtFrame()
		}
		h.catchUp()
	})
}

// mounted follows go-app's own first drawing.
func (h *Host) mounted(ctx goapp.Context) {
	h.ctx = ctx
	h.enter(func() {
		fillFields()
		h.finishAtFrame()
		h.catchUp()
	})
}

// finishAtFrame leaves what measures the page to the browser's next frame, which lays it out in any case.
func (h *Host) finishAtFrame() {
	var finish goapp.Func
	finish = h.Func(func(goapp.Value) {
		finish.Release()
		h.finishDrawing()
	})
	goapp.Window().Call("requestAnimationFrame", finish)
}

func (h *Host) finishDrawing() {
	if h.postponed != nil {
		return
	}
	pending := h.afterDraw
	h.afterDraw = nil
	for _, code := range pending {
		code()
	}
}

// Redraw asks for the page to be drawn again.
func (h *Host) Redraw() { h.dirty, h.upToDate = true, false }

// AfterDraw draws the page again, then runs code, which may measure it.
func (h *Host) AfterDraw(code func()) {
	h.afterDraw = append(h.afterDraw, code)
	h.Redraw()
}
