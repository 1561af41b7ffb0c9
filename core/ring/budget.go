package ring

import "errors"

// ErrTooMuchWork is what [Meter.Within] returns when a budget is used up.
var ErrTooMuchWork = errors.New("ring: too much work")

// Patience is a budget for [Meter.Within]: the work of about two seconds in a browser.
const Patience = 80_000_000

// Within calls run, and abandons it with [ErrTooMuchWork] once it has done more work
// than the budget. Work is counted in products of two machine words and never timed,
// so a problem meets the same fate on a slow machine as on a fast one.
//
// Only run is on the budget: a trace that it made can be read freely afterwards.
// A nil Meter counts nothing, and lets run finish.
func (m *Meter) Within(budget int64, run func()) (err error) {
	if m == nil {
		run()
		return nil
	}
	outer, own := m.allowance, &allowance{left: budget}
	own.outer, m.allowance = outer, own
	defer func() {
		m.allowance = outer
		if own.left < 0 && recover() != nil {
			err = ErrTooMuchWork
		}
	}()
	run()
	return nil
}

// An allowance is what is left of a budget. One budget may be spent within another.
type allowance struct {
	left  int64
	outer *allowance
}

// charge takes work from the budgets in force, and panics if one is used up.
// The outermost is charged first, so that at most one is ever overdrawn.
func (a *allowance) charge(work int64) {
	if a.outer != nil {
		a.outer.charge(work)
	}
	if a.left -= work; a.left < 0 {
		panic(ErrTooMuchWork)
	}
}
