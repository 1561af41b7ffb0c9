package ui

import (
	"time"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser/job"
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
	case h.acting || !h.postponed && time.Since(start) < slowCode:
		h.dirty, h.postponed = false, false
		h.ctx.Dispatch(nil)
		h.ctx.Dispatcher().Dispatch(goapp.Dispatch{Mode: goapp.Next, Function: func(ctx goapp.Context) { h.draw(ctx, start) }})
	case !h.postponed:
		h.postpone()
		h.soon(func() {
			h.postponed = false
			h.render() // If that is slow too, the document is updated in yet another task.
		})
	}
	h.acting = outer
}

// postpone holds the drawing back. Meanwhile the page is out of date, and must not say that it is ready.
func (h *Host) postpone() {
	h.postponed = true
	setState(Working)
}

// setState writes what go-app would not, since it believes that the attribute is as it left it.
func setState(state State) {
	if main := Find("main"); main.Truthy() && Attr(main, "data-state") != string(state) {
		main.Call("setAttribute", "data-state", string(state))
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
		restoreFocus(focus)
		h.followDrawing(time.Since(start) >= slowDrawing)
	})
}

// mounted follows go-app's own first drawing.
func (h *Host) mounted(ctx goapp.Context) {
	h.ctx = ctx
	h.enter(func() { h.followDrawing(true) })
}

func (h *Host) followDrawing(slow bool) {
	fillFields()
	h.openDialog()
	defer h.catchUp()
	if len(h.unfinished) > 0 {
		h.drawNextPortion()
		return
	}
	if !h.postponed {
		setState(h.state)
	}
	if slow {
		h.NextFrame(h.finishDrawing) // which lays the page out in any case
	} else {
		h.finishDrawing()
	}
}

// drawNextPortion lays out what is in the page, then adds to it, each in a task of its own.
func (h *Host) drawNextPortion() {
	h.postpone()
	h.After(&h.nextPortion, 0, func() {
		Document().Get("body").Get("offsetHeight")
		h.After(&h.nextPortion, 0, func() {
			h.postponed = false
			for _, part := range h.unfinished {
				part.goOn()
			}
			h.unfinished = nil
			h.Redraw()
		})
	})
}

// NextFrame runs code as the browser's next frame starts.
func (h *Host) NextFrame(code func()) {
	var callback goapp.Func
	callback = h.Func(func(goapp.Value) {
		callback.Release()
		code()
	})
	goapp.Window().Call("requestAnimationFrame", callback)
}

// finishDrawing runs what measures the page.
func (h *Host) finishDrawing() {
	if h.postponed || len(h.unfinished) > 0 {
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
