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

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser/job"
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

// InBatches runs work, and gathers the rows that it reports into batches for send. Each batch makes the
// page draw, so they are spaced out; on a slow device by progress too, or the drawing would starve the work.
func InBatches(meter *ring.Meter, work func(report func(row ...float64)), send func(rows []float64)) {
	var rows []float64
	sentAt, sentProgress := time.Now(), 0.0
	work(func(row ...float64) {
		rows = append(rows, row...)
		if since := time.Since(sentAt); since >= 3*time.Second || since >= 200*time.Millisecond && meter.Progress >= sentProgress+0.04 {
			send(rows)
			rows, sentAt, sentProgress = nil, time.Now(), meter.Progress
		}
	})
	send(rows)
}

// Serve answers requests in a worker, and never returns.
func Serve(work Work) {
	// A message to itself lets the worker read the page's between two slices of work.
	var waiting []func()
	channel := app.Window().Get("MessageChannel").New()
	channel.Get("port1").Set("onmessage", app.FuncOf(func(app.Value, []app.Value) any {
		resume := waiting[0]
		waiting = waiting[1:]
		resume()
		return nil
	}))
	runner := &job.Runner{Later: func(resume func()) {
		waiting = append(waiting, resume)
		channel.Get("port2").Call("postMessage", nil)
	}}
	app.Window().Set("onmessage", app.FuncOf(func(_ app.Value, args []app.Value) any {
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
	meter := &ring.Meter{}
	answer := func(status int, rows []float64) {
		app.Window().Call("postMessage", app.Window().Get("Array").Call("of", id, status, meter.Progress, encode(rows)))
	}
	runner.Start(meter, func() error {
		InBatches(meter, func(report func(...float64)) { work(request, meter, report) }, func(rows []float64) { answer(running, rows) })
		return nil
	}, func(err error) {
		if err == nil {
			answer(finished, nil)
			return
		}
		app.Window().Get("console").Call("error", "Ardoise: "+err.Error())
		answer(faulty, nil)
	})
}

// encode packs numbers into bytes, which cross to JavaScript in one copy.
func encode(numbers []float64) app.Value {
	var bytes []byte
	for _, x := range numbers {
		bytes = binary.LittleEndian.AppendUint64(bytes, math.Float64bits(x))
	}
	array := app.Window().Get("Uint8Array").New(len(bytes))
	app.CopyBytesToJS(array, bytes)
	return array
}

func decode(array app.Value) []float64 {
	bytes := make([]byte, array.Length())
	app.CopyBytesToGo(bytes, array)
	numbers := make([]float64, len(bytes)/8)
	for i := range numbers {
		numbers[i] = math.Float64frombits(binary.LittleEndian.Uint64(bytes[8*i:]))
	}
	return numbers
}
