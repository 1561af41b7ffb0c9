package factor

import (
	"iter"

	"ardoise/core/ring"
)

// primesUpTo gives the primes from 2 to bound by the sieve of Eratosthenes, and reports
// how far it has gone as the run's progress.
func primesUpTo(bound int64, meter *ring.Meter) iter.Seq[int64] {
	return func(yield func(int64) bool) {
		crossed := make([]bool, bound+1)
		for p := int64(2); p <= bound; p++ {
			if crossed[p] {
				continue
			}
			if !yield(p) {
				return
			}
			for multiple := p * p; multiple <= bound; multiple += p {
				crossed[multiple] = true
			}
			meter.Report(int(p), int(bound))
		}
	}
}
