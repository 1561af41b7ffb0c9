package laboratory

import (
	"time"

	"ardoise/app/internal/browser/worker"
	"ardoise/core/ring"
)

// After work that is longer than this, the browser gets a turn before the charts are drawn.
const brief = 10 * time.Millisecond

// run does some work on the page's thread, in slices, and goes on if it ends well.
func (s *screen) run(work func(*ring.Meter), then func()) {
	meter, start := &ring.Meter{}, time.Now()
	s.meter = meter
	s.runner.Start(meter, func() error { work(meter); return nil }, func(err error) {
		if s.host.Redraw(); err != nil {
			s.drop()
			s.host.Fail(err)
			return
		}
		if time.Since(start) < brief {
			then()
			return
		}
		s.resting = true
		s.host.After(&s.rest, 0, func() {
			s.resting = false
			s.host.Redraw()
			then()
		})
	})
}

// work starts, or takes up again, what the sheet has left to do.
func (s *screen) work() {
	s.stop()
	var t *task
	if s.sheet.task != nil {
		t = s.sheet.task()
	}
	s.unfinished = t != nil
	s.draw()
	switch {
	case t == nil:
	case s.alone:
		s.workAlone(t)
	default:
		s.worker.Start(t.request(), s.receive, func(ok bool) {
			if s.alone = !ok; ok {
				s.finish()
			} else {
				s.work()
			}
		})
	}
}

// workAlone does a task without the worker. A sample cannot be sliced, so nothing is timed.
func (s *screen) workAlone(t *task) {
	if t.Plan != nil {
		t.Plan.Untimed = true
	}
	var rows []float64
	pace := worker.NewPace()
	s.run(func(meter *ring.Meter) {
		newWorkbench().work(t, meter, func(row ...float64) {
			if rows = append(rows, row...); pace.Due(meter.Progress) {
				s.receive(rows)
				rows = nil
			}
		})
	}, func() {
		s.sheet.receive(rows)
		s.finish()
	})
}

func (s *screen) receive(rows []float64) {
	s.sheet.receive(rows)
	s.draw()
}

func (s *screen) finish() {
	s.unfinished = false
	s.draw()
}
