package lesson

// A Script numbers a solution's steps, which come in phases. The zero value has only step 0.
//
//	signs, divisions, end := s.If(negative), s.Add(n), s.Add(1)
type Script struct {
	// Steps is the number of the last step so far.
	Steps int
}

// A Phase is a run of steps, which may be empty.
type Phase struct{ before, length int }

// Add appends a phase of n steps.
func (s *Script) Add(n int) Phase {
	phase := Phase{s.Steps, n}
	s.Steps += n
	return phase
}

// If appends a phase of one step if it is needed, and else of none.
func (s *Script) If(needed bool) Phase {
	if needed {
		return s.Add(1)
	}
	return s.Add(0)
}

// Has reports whether step is one of the phase's.
func (p Phase) Has(step int) bool { return step > p.before && step <= p.before+p.length }

// Done returns how many of the phase's steps are on the board at step. Within the phase, that is the step's rank from 1.
func (p Phase) Done(step int) int { return min(max(step-p.before, 0), p.length) }

// Begun reports whether any of the phase's steps is on the board at step.
func (p Phase) Begun(step int) bool { return p.Done(step) > 0 }
