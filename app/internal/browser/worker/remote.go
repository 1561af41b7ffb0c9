// Package worker runs long work in a Web Worker, on the same module as the page.
//
// The page sends [id, request]; a new one, or an empty one, ends the one before. The
// worker answers [id, status, progress, numbers] as it goes. The page drops
// an answer whose id is not its last, so an older result never follows a newer one.
package worker

import (
	"encoding/binary"
	"math"
	"time"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/view/old/ui"
	"ardoise/core/ring"
)

// Work carries out a request. It reports its progress to meter, whose pulses may
// abandon it, and its results as rows of numbers, which are never cut apart.
type Work func(request string, meter *ring.Meter, report func(row ...float64))

// The statuses of an answer.
const (
	running = iota
	finished
	faulty
)

// A Pace spaces out the batches of rows, each of which makes the page draw. On a slow
// device it waits for progress too, or the drawing would starve the work.
type Pace struct {
	last     time.Time
	progress float64
}

// NewPace returns a pace that starts now.
func NewPace() *Pace { return &Pace{last: time.Now()} }

// Due reports whether a batch should go, and if so starts the next.
func (p *Pace) Due(progress float64) bool {
	since := time.Since(p.last)
	if since < 200*time.Millisecond || since < 3*time.Second && progress < p.progress+0.04 {
		return false
	}
	p.last, p.progress = time.Now(), progress
	return true
}

// Serve answers requests in a worker, and never returns.
func Serve(work Work) {
	// A message to itself lets the worker read the page's between two slices of work.
	var waiting []func()
	channel := goapp.Window().Get("MessageChannel").New()
	channel.Get("port1").Set("onmessage", goapp.FuncOf(func(goapp.Value, []goapp.Value) any {
		resume := waiting[0]
		waiting = waiting[1:]
		resume()
		return nil
	}))
	runner := &job.Runner{Later: func(resume func()) {
		waiting = append(waiting, resume)
		channel.Get("port2").Call("postMessage", nil)
	}}
	goapp.Window().Set("onmessage", goapp.FuncOf(func(_ goapp.Value, args []goapp.Value) any {
		message := args[0].Get("data")
		if request := message.Index(1).String(); request == "" {
			runner.Cancel()
		} else {
			serve(runner, work, message.Index(0).Int(), request)
		}
		return nil
	}))
	select {}
}

func serve(runner *job.Runner, work Work, id int, request string) {
	meter, pace := &ring.Meter{}, NewPace()
	var pending []byte
	answer := func(status int) {
		numbers := goapp.Window().Get("Uint8Array").New(len(pending))
		goapp.CopyBytesToJS(numbers, pending)
		goapp.Window().Call("postMessage", goapp.Window().Get("Array").Call("of", id, status, meter.Progress, numbers))
		pending = pending[:0]
	}
	runner.Start(meter, func() error {
		work(request, meter, func(row ...float64) {
			for _, x := range row {
				pending = binary.LittleEndian.AppendUint64(pending, math.Float64bits(x))
			}
			if pace.Due(meter.Progress) {
				answer(running)
			}
		})
		return nil
	}, func(err error) {
		if err == nil {
			answer(finished)
			return
		}
		ui.Log(err)
		answer(faulty)
	})
}

func decode(array goapp.Value) []float64 {
	bytes := make([]byte, array.Length())
	goapp.CopyBytesToGo(bytes, array)
	numbers := make([]float64, len(bytes)/8)
	for i := range numbers {
		numbers[i] = math.Float64frombits(binary.LittleEndian.Uint64(bytes[8*i:]))
	}
	return numbers
}
