package job

import (
	"testing"

	"ardoise/core/ring"
)

// turns stands in for the browser's queue of tasks.
type turns []func()

func (q *turns) runner() *Runner {
	return &Runner{Later: func(resume func()) { *q = append(*q, resume) }}
}

func (q *turns) drain() {
	for len(*q) > 0 {
		next := (*q)[0]
		*q = (*q)[1:]
		next()
	}
}

// until works for as long as *stop is false.
func until(stop *bool, meter *ring.Meter) func() error {
	return func() error {
		for !*stop {
			meter.Spend(1000)
		}
		return nil
	}
}

func TestLongWorkGivesWayAndResumes(t *testing.T) {
	var queue turns
	var meter ring.Meter
	runner, stop, done := queue.runner(), false, false
	runner.Start(&meter, until(&stop, &meter), func(err error) { done = err == nil })
	if done || !runner.Running() || len(queue) != 1 {
		t.Fatal("the job did not pause")
	}
	stop = true
	if queue.drain(); !done || runner.Running() {
		t.Fatal("the job did not end")
	}
}

func TestALongJobCanBeCancelledBetweenItsLastSliceAndItsEnd(t *testing.T) {
	var queue turns
	var meter ring.Meter
	runner, stop := queue.runner(), false
	runner.Start(&meter, until(&stop, &meter), func(error) { t.Error("the cancelled job was heard") })
	stop = true
	if queue[0](); len(queue) != 2 || !runner.Running() {
		t.Fatal("the job ended in the turn of its last slice")
	}
	runner.Cancel()
	queue.drain()
}

func TestANewJobSilencesTheOldOne(t *testing.T) {
	var queue turns
	var old, next ring.Meter
	runner, never, heard := queue.runner(), false, ""
	runner.Start(&old, until(&never, &old), func(error) { heard += "old" })
	runner.Start(&next, func() error { return nil }, func(error) { heard += "new" })
	if queue.drain(); heard != "new" {
		t.Fatalf("heard %q", heard)
	}
}

func TestAPanicBecomesAnError(t *testing.T) {
	var got error
	new(turns).runner().Start(&ring.Meter{}, func() error { panic("bug") }, func(err error) { got = err })
	if got == nil || got.Error() != "bug" {
		t.Fatalf("got %v", got)
	}
}

func TestOnlyThePatientRunnersFirstJobWaits(t *testing.T) {
	var queue turns
	runner, ended := queue.runner(), 0
	runner.Patient, runner.Ended = true, func() { ended++ }
	start := func() { runner.Start(&ring.Meter{}, func() error { return nil }, func(error) {}) }
	if start(); ended != 0 || !runner.Running() {
		t.Fatal("the first job did not wait")
	}
	queue.drain()
	if start(); ended != 2 {
		t.Fatalf("%d jobs ended", ended)
	}
}
