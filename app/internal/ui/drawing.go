package ui

import (
	"time"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/job"
)

// slowDrawing is the time after which a drawing leaves the page's layout to a task of its own.
const slowDrawing = 30 * time.Millisecond

// enter runs code for the browser, then draws if it asked for that.
func (h *Host) enter(code func()) {
	start := time.Now()
	if err := job.Guard(func() error { code(); return nil }); err != nil {
		h.Fail(err)
	}
	if h.dirty && h.ctx != nil {
		h.dirty, h.drawn = false, nil
		h.ctx.Dispatch(nil)
		h.ctx.Dispatcher().Dispatch(goapp.Dispatch{Mode: goapp.Next, Function: func(ctx goapp.Context) { h.draw(ctx, start) }})
	}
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
	pending := h.afterDraw
	h.afterDraw = nil
	for _, code := range pending {
		code()
	}
}

// Redraw asks for the page to be drawn again.
func (h *Host) Redraw() { h.dirty = true }

// AfterDraw draws the page again, then runs code, which may measure it.
func (h *Host) AfterDraw(code func()) {
	h.afterDraw = append(h.afterDraw, code)
	h.Redraw()
}
