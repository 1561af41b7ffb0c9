// Package browser is what the app asks of the browser: callbacks, the address and
// its history, storage, files, the clipboard, and a few helpers for the document.
//
// A callback given to this package runs in go-app's loop, as an event handler does.
// If it changes what a component shows, it calls that component's Update.
package browser

import (
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser/job"
)

var (
	engine    app.ClientDispatcher
	afterDraw []func()
	// started is true once the first screen is drawn.
	started bool
)

// Loop runs start, then takes the place of go-app's loop and never returns.
//
// go-app's own loop ends the program on a panic; this one gives it to fail and goes on.
// go-app's also draws on a clock, so that a step would wait a tick for each component
// that it goes through; this one has drawn before the browser's event returns.
// In exchange it waits for ctx.Async and ctx.After: use a [job.Runner] or a [Timer].
// Nor does it forget a dismounted component that called ctx.Handle: only one that lasts the whole visit may.
func Loop(ctx app.Context, start func(), fail func(error)) {
	engine = ctx.Dispatcher().(app.ClientDispatcher)
	guard := func(code func()) {
		if err := job.Guard(func() error { code(); return nil }); err != nil {
			fail(err)
		}
	}
	// A microtask runs once go-app has nothing left to do, and before the page is painted.
	due := false
	settle := app.FuncOf(func(app.Value, []app.Value) any {
		pending := afterDraw
		afterDraw, due, started = nil, false, true
		guard(func() { Loader().Call("fillFields") })
		for _, code := range pending {
			guard(code)
		}
		guard(writeAddressSoon)
		return nil
	})
	dispatch(start)
	for {
		guard(func() {
			engine.ConsumeNext()
			engine.Consume()
		})
		if !due {
			due = true
			app.Window().Call("queueMicrotask", settle)
		}
	}
}

func dispatch(code func()) {
	engine.Dispatch(app.Dispatch{Mode: app.Next, Function: func(app.Context) { code() }})
}

// AfterDraw runs code once every component is up to date, before the page is painted.
// It may measure the page. ctx.Defer would not wait for the updates that a link sets off.
func AfterDraw(code func()) { afterDraw = append(afterDraw, code) }

// Func returns a JavaScript function that runs code with its first argument.
// Release it once it can no longer be called.
func Func(code func(arg app.Value)) app.Func {
	return app.FuncOf(func(_ app.Value, args []app.Value) any {
		args = append(args, app.Undefined())
		dispatch(func() { code(args[0]) })
		return nil
	})
}

// Listen runs code on each event of a target that no component draws, such as the window, until stop is called.
func Listen(target app.Value, event string, code func(app.Event)) (stop func()) {
	return listen(target, event, false, code)
}

// ListenFirst runs code on each event of the document, before the handlers of its elements.
// It is not for "input": the field would get its old value back before its own handler read the new one.
func ListenFirst(event string, code func(app.Event)) { listen(Document(), event, true, code) }

func listen(target app.Value, event string, capture bool, code func(app.Event)) (stop func()) {
	listener := Func(func(e app.Value) { code(app.Event{Value: e}) })
	target.Call("addEventListener", event, listener, capture)
	return func() {
		target.Call("removeEventListener", event, listener, capture)
		listener.Release()
	}
}

// Await runs code with a promise's value, or with its reason and false.
func Await(promise app.Value, code func(value app.Value, ok bool)) {
	var settlers [2]app.Func
	for i := range settlers {
		settlers[i] = Func(func(value app.Value) {
			settlers[0].Release()
			settlers[1].Release()
			code(value, i == 0)
		})
	}
	promise.Call("then", settlers[0], settlers[1])
}

// A Timer runs one piece of code later, and unlike ctx.After can be stopped. The zero value is ready to use.
type Timer struct{ stop func() }

// After sets the timer to run code after a delay, in place of what it was going to run.
func (t *Timer) After(delay time.Duration, code func()) {
	t.Stop()
	callback := Func(func(app.Value) {
		t.Stop()
		code()
	})
	id := app.Window().Call("setTimeout", callback, int(delay.Milliseconds()))
	t.stop = func() {
		app.Window().Call("clearTimeout", id)
		callback.Release()
	}
}

// Stop cancels what the timer was going to run.
func (t *Timer) Stop() {
	if stop := t.stop; stop != nil {
		t.stop = nil
		stop()
	}
}

// progressPeriod is how often a component is drawn again while its job runs.
const progressPeriod = 150 * time.Millisecond

// Runner returns a runner of jobs for a component. It updates the component a few
// times a second while a job runs, for its progress, and when the job ends.
//
// The browser compiles code as it first runs, so mounting a screen and drawing its first
// result would hold the page too long in one task. Only the first screen of a visit does both at once.
func Runner(c app.Composer) *job.Runner {
	var drawn time.Time
	return &job.Runner{Ended: c.Update, Patient: started, Later: func(resume func()) {
		if time.Since(drawn) > progressPeriod {
			drawn = time.Now()
			c.Update()
		}
		soon(resume)
	}}
}

// soon runs code in a task of its own. It goes by message, since timers are throttled.
func soon(code func()) {
	if channel == nil {
		channel = app.Window().Get("MessageChannel").New()
		channel.Get("port1").Set("onmessage", Func(func(app.Value) {
			next := waiting[0]
			waiting = waiting[1:]
			next()
		}))
	}
	waiting = append(waiting, code)
	channel.Get("port2").Call("postMessage", nil)
}

var (
	channel app.Value
	waiting []func()
)
