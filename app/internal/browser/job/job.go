// Package job runs a computation in short slices on the page's own thread, so
// that typing goes on, progress is drawn, and a new input cancels it. Traces stay
// where they are drawn, which a worker would not allow.
package job

import (
	"errors"
	"iter"
	"time"

	"ardoise/core/ring"
)

// slice is how long a job runs before the browser gets its turn.
const slice = 20 * time.Millisecond

var errCancelled = errors.New("job: cancelled")

// A Runner runs one job at a time.
type Runner struct {
	// Later calls resume once the browser has had its turn.
	Later func(resume func())
	// Ended, if set, is called after each job's done function.
	Ended func()
	// Patient has the next job wait for a turn of its own before its first slice.
	Patient bool

	cancel func()
}

// Running reports whether a job has started and not ended.
func (r *Runner) Running() bool { return r.cancel != nil }

// Cancel abandons the running job, if any. Its done function is never called.
func (r *Runner) Cancel() {
	if cancel := r.cancel; cancel != nil {
		r.cancel = nil
		cancel()
	}
}

// Start cancels the running job, and runs work, which pauses in the pulses of meter.
// Then it calls done with work's error, or with its panic as an error. A job that
// fits within one slice is done before Start returns, unless the runner is Patient.
// After a longer one, done has a turn of its own, since it draws.
func (r *Runner) Start(meter *ring.Meter, work func() error, done func(error)) {
	r.Cancel()
	var err error
	var deadline time.Time
	next, stop := iter.Pull(func(yield func(struct{}) bool) {
		meter.Pulse = func() {
			if time.Now().After(deadline) && !yield(struct{}{}) {
				panic(errCancelled)
			}
		}
		err = Guard(work)
		meter.Pulse = nil
	})
	cancelled := false
	r.cancel = func() {
		cancelled = true
		stop()
	}
	end := func() {
		if cancelled {
			return
		}
		r.cancel = nil
		if done(err); r.Ended != nil {
			r.Ended()
		}
	}
	long := false
	var resume func()
	resume = func() {
		if cancelled {
			return
		}
		deadline = time.Now().Add(slice)
		switch _, paused := next(); {
		case paused:
			long = true
			r.Later(resume)
		case long:
			r.Later(end)
		default:
			end()
		}
	}
	if r.Patient {
		r.Patient = false
		r.Later(resume)
	} else {
		resume()
	}
}

// Guard calls work, and returns its panic, if any, as an error.
func Guard(work func() error) (err error) {
	defer func() {
		switch value := recover().(type) {
		case nil:
		case error:
			err = value
		case string:
			err = errors.New(value)
		default:
			err = errors.New("job: panic with neither an error nor a text")
		}
	}()
	return work()
}
