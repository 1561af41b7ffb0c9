// Package tally keeps the operation counts of a run, step by step.
package tally

import "ardoise/core/ring"

// A Tally reads a meter after each step of a run. Its counts are fixed from
// then on, whatever else the meter sees.
type Tally struct {
	meter  *ring.Meter
	start  ring.Count
	counts []ring.Count
}

// Start begins a tally at step 0. With a nil meter all its counts are zero.
func Start(meter *ring.Meter) *Tally {
	return &Tally{meter: meter, start: meter.Count(), counts: []ring.Count{{}}}
}

// Step ends a step.
func (t *Tally) Step() { t.counts = append(t.counts, t.meter.Since(t.start)) }

// After returns the operations of the first k steps.
func (t *Tally) After(k int) ring.Count { return t.counts[k] }
