package chain

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

var (
	lastRemainder = text.T{EN: "The gcd is the absolute value of the last non-zero remainder.", FR: "Le pgcd est la valeur absolue du dernier reste non nul."}
	monicLast     = text.T{
		EN: "The gcd is the last non-zero remainder, divided by its leading coefficient.",
		FR: "Le pgcd est le dernier reste non nul, divisé par son coefficient dominant.",
	}
	isNotMonic = text.T{EN: "Divide it by its leading coefficient, $#1$.", FR: "Divisez-le par son coefficient dominant, $#1$."}
	notLast    = text.T{
		EN: "That is $#1$; the gcd comes from the last remainder that is not zero.",
		FR: "C'est $#1$ ; le pgcd vient du dernier reste non nul.",
	}
)

// Lead returns the leading coefficient of a polynomial.
func Lead(x work.Term) work.Term {
	return work.Func(`#2(#1)`, func(r lesson.Ring, x []work.Value) work.Value {
		inverse, _ := r.DivMod(r.One(), r.Normalizer(x[0]))
		return inverse
	}, x, Word(text.T{EN: "lc", FR: "cd"}))
}

// Word is the name of a function in both languages, to pass to its template.
func Word(name text.T) work.Term { return work.Written(f.Of(name), new(big.Int)) }

// Absolute returns |x|.
func Absolute(x work.Term) work.Term {
	return work.Func(`|#1|`, func(_ lesson.Ring, x []work.Value) work.Value { return algebra.Abs(x[0]) }, x)
}

// WriteGCD works d out: the last non-zero remainder, made positive or monic.
func (c *Cells) WriteGCD(s *work.Step, d *work.Cell) *work.Cell {
	n, r := c.N, c.page.Ring
	rule, reason := work.Term(c.R(n)), lastRemainder
	if r.Polynomial {
		rule, reason = work.Calc(`#1 / #2`, rule, Lead(rule)), monicLast
	} else if c.Centred {
		rule = Absolute(rule)
	}
	SuspectNotMonic(r, s.Write(d, rule).Because(reason))
	for _, i := range []int{n + 1, n - 1} {
		d.Suspect(work.WrongRow, func(v *work.Values) f.Prose {
			return work.SayIf(i >= 0 && v.Is(c.R(i), v.Of(d)), notLast, f.New(`r_{#1}`, i))
		})
	}
	zero := work.Constant(r.Zero())
	return d.Check(work.Congruent(c.R(0), zero, d)).Check(work.Congruent(c.R(1), zero, d))
}

// SuspectNotMonic recognises a constant multiple of a gcd of polynomials.
func SuspectNotMonic(r lesson.Ring, d *work.Cell) *work.Cell {
	if !r.Polynomial {
		return d
	}
	return d.Suspect(work.NotMonic, func(v *work.Values) f.Prose {
		return work.SayIf(v.Is(work.Calc(`#1 / #2`, d, Lead(d)), v.Of(d.Rule())), isNotMonic, v.Of(Lead(d)))
	})
}
