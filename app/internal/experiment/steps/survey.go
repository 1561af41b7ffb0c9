package steps

import (
	"math/big"
	"sort"
)

// A Survey gathers a method's lines for n = 1, 2, 3… The zero value is empty.
type Survey struct {
	// Means[n−1] is T(n), the mean over 1 ≤ k ≤ n, and Taus[n−1] is τ(n), the mean
	// over the k coprime to n. Worsts[n−1] is the largest count on any pair up to n.
	Means, Taus, Worsts []float64

	sums []sums
	// No method takes more steps on (n, k) than on (k, n), so lines hold every record.
	records []Line
}

type sums struct{ total, coprimeTotal, coprimes int }

// Len returns the last n.
func (s *Survey) Len() int { return len(s.sums) }

// Add takes the next line, and ignores any other.
//
// A pair takes as many steps as its quotient by its gcd. So the line of n is made of
// the coprime pairs of the divisors of n, and its own are what the others leave.
func (s *Survey) Add(line Line) {
	n := line.N
	if n != s.Len()+1 {
		return
	}
	own := sums{line.Total, line.Total, n}
	leaveOut := func(d int) {
		own.coprimeTotal -= s.sums[d-1].coprimeTotal
		own.coprimes -= s.sums[d-1].coprimes
	}
	for d := 1; d*d <= n && d < n; d++ {
		if n%d == 0 {
			if leaveOut(d); d > 1 && d*d < n {
				leaveOut(n / d)
			}
		}
	}
	if n == 1 || line.Worst > s.records[len(s.records)-1].Worst {
		s.records = append(s.records, line)
	}
	s.sums = append(s.sums, own)
	s.Means = append(s.Means, float64(own.total)/float64(n))
	s.Taus = append(s.Taus, float64(own.coprimeTotal)/float64(own.coprimes))
	s.Worsts = append(s.Worsts, float64(s.records[len(s.records)-1].Worst))
}

// Mean returns T(n) exactly.
func (s *Survey) Mean(n int) *big.Rat { return big.NewRat(int64(s.sums[n-1].total), int64(n)) }

// Tau returns τ(n) exactly.
func (s *Survey) Tau(n int) *big.Rat {
	return big.NewRat(int64(s.sums[n-1].coprimeTotal), int64(s.sums[n-1].coprimes))
}

// Records returns the lines up to n that beat all those before them. The last is the worst.
func (s *Survey) Records(n int) []Line {
	return s.records[:sort.Search(len(s.records), func(i int) bool { return s.records[i].N > n })]
}
