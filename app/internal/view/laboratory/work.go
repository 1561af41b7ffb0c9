package laboratory

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser/worker"
	"ardoise/app/internal/view/ui"
	"ardoise/core/ring"
)

// run does some work on the page's thread, with a new meter, and goes on if it ends well.
func (s *screen) run(work, then func()) {
	s.meter = &ring.Meter{}
	s.runner.Start(s.meter, func() error { work(); return nil }, func(err error) {
		if err != nil {
			s.study = nil
			ui.Fail(err)
			return
		}
		then()
	})
}

// work starts, or takes up again, the study's task. It goes to a worker: a timed sample cannot be
// cut into slices, and the counts to 10,000 need all of a thread, and memory that can be given back.
func (s *screen) work() {
	s.stop()
	var t *task
	if s.study.task != nil {
		t = s.study.task()
	}
	s.unfinished = t != nil
	switch s.draw(); {
	case t == nil:
	case s.workerFailed:
		if t.Plan != nil {
			t.Plan.Untimed = true
		}
		s.run(func() {
			worker.InBatches(s.meter, func(report func(...float64)) { newWorkbench().work(t, s.meter, report) }, s.receive)
		}, s.finish)
	default:
		s.worker.Start(t.request(), s.receive, func(ok bool) {
			if s.workerFailed = !ok; ok {
				s.finish()
			} else {
				s.work()
			}
		})
	}
}

func (s *screen) receive(rows []float64) {
	s.study.receive(rows)
	s.draw()
}

func (s *screen) finish() {
	s.unfinished = false
	s.Update()
}

func (s *screen) running() bool { return s.runner.Running() || s.worker.Running() }

func (s *screen) stop() {
	s.runner.Cancel()
	s.worker.Cancel()
}

func (s *screen) stopOrResume(app.Context, app.Event) {
	if s.running() {
		s.stop()
	} else if s.study != nil {
		s.work()
	}
}

func (s *screen) retryWorker(app.Context, app.Event) {
	if s.study != nil {
		s.workerFailed = false
		s.work()
	}
}
