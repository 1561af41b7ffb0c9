package ui

import (
	"time"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/notation/link"
)

// A Host runs a screen in the browser.
//
// All of the app's code runs inside calls from the browser, one at a time, and the
// page is drawn as each returns. So callbacks must come through [Host.Func],
// [Host.Listen] or [Host.After], never from a goroutine.
type Host struct {
	screen  Screen
	ctx     goapp.Context
	link    link.Link
	started time.Time

	dirty bool
	// rendered is the page as go-app was last given it, or is about to be.
	rendered goapp.UI
	upToDate bool
	// acting is true while the reader's action is handled: the next one needs it drawn.
	acting bool
	// postponed is true while a drawing waits for its turn, and state is the screen's own.
	postponed bool
	state     State
	// unfinished are the parts that have more to show.
	unfinished  []*keeper
	nextPortion Timer
	afterDraw   []func()
	later       []func()
	channel     goapp.Value

	settings settings
	history  history
	toast    toast
	fault    error
	// pointing is true when the last input came from a mouse or a finger.
	pointing bool
	// opener had the focus when the open dialog came.
	opener goapp.Value
}

// current is the page's host.
var current *Host

// Run shows a screen in the page, and never returns.
func Run(newScreen func(*Host) Screen) {
	h := &Host{started: time.Now()}
	current = h
	h.loadSettings()
	h.screen = newScreen(h)
	h.channel = goapp.Window().Get("MessageChannel").New()
	h.channel.Get("port1").Set("onmessage", h.Func(func(goapp.Value) {
		next := h.later[0]
		h.later = h.later[1:]
		next()
	}))
	Loader().Set("onupdate", h.Func(func(goapp.Value) { h.Redraw() }))
	h.listen()
	h.enter(h.openLocation)
	goapp.RouteWithRegexp(".*", &root{})
	goapp.RunWhenOnBrowser()
}

// Loader returns what the site's loader offers the app.
func Loader() goapp.Value { return goapp.Window().Get("ardoise") }

// Func returns a JavaScript function that runs code with its first argument.
// Release it once it can no longer be called.
func (h *Host) Func(code func(arg goapp.Value)) goapp.Func {
	return goapp.FuncOf(func(_ goapp.Value, args []goapp.Value) any {
		args = append(args, goapp.Undefined())
		h.enter(func() { code(args[0]) })
		return nil
	})
}

// Listen runs code on each event of a target, until stop is called.
func (h *Host) Listen(target goapp.Value, event string, code func(event goapp.Value)) (stop func()) {
	listener := h.Func(code)
	target.Call("addEventListener", event, listener, map[string]any{"passive": false})
	return func() {
		target.Call("removeEventListener", event, listener)
		listener.Release()
	}
}

// Await runs code with a promise's value, or with its reason and false.
func (h *Host) Await(promise goapp.Value, code func(value goapp.Value, ok bool)) {
	var settlers [2]goapp.Func
	for i := range settlers {
		settlers[i] = h.Func(func(value goapp.Value) {
			settlers[0].Release()
			settlers[1].Release()
			code(value, i == 0)
		})
	}
	promise.Call("then", settlers[0], settlers[1])
}

// A Timer runs one piece of code later. The zero value is ready to use.
type Timer struct{ stop func() }

// Stop cancels what the timer was going to run.
func (t *Timer) Stop() {
	if stop := t.stop; stop != nil {
		t.stop = nil
		stop()
	}
}

// After sets a timer to run code after a delay, in place of what it was going to run.
func (h *Host) After(t *Timer, delay time.Duration, code func()) {
	t.Stop()
	callback := h.Func(func(goapp.Value) {
		t.Stop()
		code()
	})
	id := goapp.Window().Call("setTimeout", callback, int(delay.Milliseconds()))
	t.stop = func() {
		goapp.Window().Call("clearTimeout", id)
		callback.Release()
	}
}

// startGrace is how long the first drawing waits for a job. Code is slow the first time it runs, and a short job would else be drawn twice.
const startGrace = 150 * time.Millisecond

// Runner returns a runner of jobs, which draws the page a few times a second while
// one runs, for its progress.
func (h *Host) Runner() *job.Runner {
	var drawn time.Time
	return &job.Runner{Later: func(resume func()) {
		if h.ctx == nil && time.Since(h.started) < startGrace {
			resume()
			return
		}
		if time.Since(drawn) > 150*time.Millisecond {
			drawn = time.Now()
			h.Redraw()
		}
		h.soon(resume)
	}}
}

// soon runs code in a task of its own. It goes by message, since timers are throttled.
func (h *Host) soon(code func()) {
	h.later = append(h.later, code)
	h.channel.Get("port2").Call("postMessage", nil)
}
