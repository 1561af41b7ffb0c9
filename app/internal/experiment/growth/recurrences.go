package growth

import "math/big"

// A Recurrence is uₙ = Calls · u(Smaller(n)) + Work(n) for n > Last, and 1 at n = Last.
// It is one of the course's inequalities, taken at its worst.
type Recurrence struct {
	Calls, Last int
	Smaller     func(n int) int
	Work        func(n int) *big.Int
}

func previous(n int) int   { return n - 1 }
func floorHalf(n int) int  { return n / 2 }
func whole(n int) *big.Int { return big.NewInt(int64(n)) }

// Geometric is uₙ₊₁ = λuₙ.
func Geometric(lambda int) Recurrence {
	return Recurrence{lambda, 0, previous, func(int) *big.Int { return whole(0) }}
}

// Sum is uₙ₊₁ = uₙ + nᵏ.
func Sum(k int) Recurrence {
	return Recurrence{1, 0, previous, func(n int) *big.Int { return new(big.Int).Exp(whole(n-1), whole(k), nil) }}
}

// The recurrences that halve n.
var (
	Halving   = Recurrence{1, 1, floorHalf, func(int) *big.Int { return whole(1) }}
	Merging   = Recurrence{2, 1, floorHalf, whole}
	Karatsuba = Recurrence{3, 1, func(n int) int { return (n + 1) / 2 }, whole}
)

// A Level of the recursion has Calls calls on Size, which each do Work of their own.
type Level struct {
	Size        int
	Calls, Work *big.Int
	// Cost is Calls × Work, and Sum adds it to the costs of the levels above.
	Cost, Sum *big.Int
}

// Unroll returns the levels of uₙ, from the first call down. The last Sum is uₙ.
func (r Recurrence) Unroll(n int) (levels []Level) {
	calls, sum := whole(1), whole(0)
	for ; ; n, calls = r.Smaller(n), new(big.Int).Mul(calls, whole(r.Calls)) {
		work := whole(1)
		if n > r.Last {
			work = r.Work(n)
		}
		cost := new(big.Int).Mul(calls, work)
		sum = new(big.Int).Add(sum, cost)
		if levels = append(levels, Level{n, calls, work, cost, sum}); n <= r.Last {
			return levels
		}
	}
}
