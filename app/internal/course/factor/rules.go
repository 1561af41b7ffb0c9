package factor

import (
	"math/big"
	"slices"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// This file holds the rules of the cells. They are replayed on whatever a student types, and are
// undefined where that makes no sense.

// writePrime works out p, the smallest prime factor of m. A student may take any other one first.
func writePrime(s *work.Step, p, m *work.Cell) {
	divides := func(v *work.Values) bool { return v.Is(work.Calc(`#1 \mod #2`, m, p), new(big.Int)) }
	s.Write(p, worded(smallestPrimeOf, smallestPrime, m)).
		Accept(func(v *work.Values, x work.Value) bool {
			return x.(*big.Int).ProbablyPrime(0) && v.Is(work.Calc(`#1 \mod #2`, m, work.Constant(x)), new(big.Int))
		}).
		IfAccepted(func(*work.Values) f.Prose { return f.Say(notSmallest) }).
		Suspect(notPrime, func(v *work.Values) f.Prose { return work.SayIf(divides(v), dividesOnly, v.Numbers(m)) }).
		Suspect(notDivisor, func(v *work.Values) f.Prose {
			rest := work.Calc(`#1 \mod #2`, m, p)
			return work.SayIf(v.Filled(m) && v.Of(rest) != nil, leaves, v.Numbers(m), v.Write(v.Of(rest)))
		})
}

// worded returns a rule that is written as words, followed by its first argument.
func worded(words text.T, compute func(x []work.Value) work.Value, args ...work.Term) work.Term {
	return work.Func(`#1 \,\, #2`, func(_ lesson.Ring, x []work.Value) work.Value { return compute(x[1:]) },
		append([]work.Term{work.Written(f.Of(words), new(big.Int))}, args...)...)
}

// smallestPrime looks only as far as a student could.
func smallestPrime(x []work.Value) work.Value {
	const farthest = 10_000
	if m := x[0].(*big.Int); m.IsInt64() && m.Int64() > 1 {
		for p := int64(2); p <= farthest; p++ {
			if p*p > m.Int64() {
				return m
			} else if m.Int64()%p == 0 {
				return big.NewInt(p)
			}
		}
	}
	return nil
}

// ranked returns the j-th smallest of the different values of a column.
func ranked(j int, column []work.Term) work.Term {
	return work.Func(`q`, func(_ lesson.Ring, x []work.Value) work.Value {
		slices.SortFunc(x, compare)
		if x = slices.CompactFunc(x, func(a, b work.Value) bool { return compare(a, b) == 0 }); j <= len(x) {
			return x[j-1]
		}
		return nil
	}, column...)
}

func compare(a, b work.Value) int { return a.(*big.Int).Cmp(b.(*big.Int)) }

// occurrences returns how many times q stands in a column.
func occurrences(q work.Term, column []work.Term) work.Term {
	return worded(timesFound, func(x []work.Value) work.Value {
		q := x[0]
		return big.NewInt(int64(len(slices.DeleteFunc(x[1:], func(p work.Value) bool { return compare(p, q) != 0 }))))
	}, append([]work.Term{q}, column...)...)
}

// phiOfPower returns φ(qᵉ) = qᵉ⁻¹(q − 1). The first factor is not written if it is q⁰.
func phiOfPower(q, e *work.Cell) work.Term {
	return work.Choice(func(v *work.Values) work.Term {
		if v.Filled(e) && v.Is(e, big.NewInt(1)) {
			return work.Calc(`#1 - 1`, q)
		}
		return work.Func(`#1^{#2 - 1} × (#1 - 1)`, func(r lesson.Ring, x []work.Value) work.Value {
			e := x[1].(*big.Int)
			if e.Sign() <= 0 || e.BitLen() > 10 { // no exponent of an accepted n reaches 2¹⁰
				return nil
			}
			return r.Mul(new(big.Int).Exp(x[0].(*big.Int), big.NewInt(e.Int64()-1), nil), r.Sub(x[0], r.One()))
		}, q, e)
	})
}

// fold joins the parts 1 to n by a template of two arguments. With no part, it is 1.
func fold(template string, n int, part func(j int) work.Term) work.Term {
	if n == 0 {
		return work.Calc(`1`)
	}
	all := part(1)
	for j := 2; j <= n; j++ {
		all = work.Calc(template, all, part(j))
	}
	return all
}
