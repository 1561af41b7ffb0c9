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
		EN: "The gcd is the last non-zero remainder, divided by its leading coefficient (written lc).",
		FR: "Le pgcd est le dernier reste non nul, divisé par son coefficient dominant (noté cd).",
	}
	turnedLast = text.T{
		EN: `The gcd is the last non-zero remainder, times the unit $ε$ among $1$, $i$, $-1$, $-i$ that makes $\Re > 0$ and $\Im ≥ 0$.`,
		FR: `Le pgcd est le dernier reste non nul, multiplié par l'inversible $ε$, parmi $1$, $i$, $-1$, $-i$, qui donne $\Re > 0$ et $\Im ≥ 0$.`,
	}
	isNotTurned = text.T{EN: `Multiply it by $#1$, to have $\Re > 0$ and $\Im ≥ 0$.`, FR: `Multipliez-le par $#1$, pour avoir $\Re > 0$ et $\Im ≥ 0$.`}
	notTurned   = work.NewSlip("not-turned", text.T{EN: "A gcd, but not the one agreed on", FR: "Un pgcd, mais pas celui dont on est convenu"})
	isNotMonic  = text.T{EN: "Divide it by its leading coefficient, $#1$.", FR: "Divisez-le par son coefficient dominant, $#1$."}
	notLast     = text.T{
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

// Turned returns x times the unit of Z[i] that gives by a positive real part and an imaginary part that is not negative.
func Turned(x, by work.Term) work.Term {
	unit := work.Func(`#1`, func(r lesson.Ring, x []work.Value) work.Value { return r.Normalizer(x[0]) }, by)
	return work.Calc(`#1 × #2`, work.Named(f.New(`ε`), unit), x)
}

// WriteGCD works d out: the last non-zero remainder, made positive or monic, or [Turned].
func (c *Cells) WriteGCD(s *work.Step, d *work.Cell) *work.Cell {
	n, r := c.N, c.page.Ring
	rule, reason := work.Term(c.R(n)), lastRemainder
	if r.Polynomial {
		rule, reason = work.Calc(`#1 / #2`, rule, Lead(rule)), monicLast
	} else if r.Gaussian {
		rule, reason = Turned(rule, rule), turnedLast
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

// SuspectNotMonic recognises a gcd that is off by a unit, in K[X] or Z[i].
func SuspectNotMonic(r lesson.Ring, d *work.Cell) *work.Cell {
	if r.Gaussian {
		return d.Suspect(notTurned, func(v *work.Values) f.Prose {
			return work.SayIf(v.Is(Turned(d, d), v.Of(d.Rule())), isNotTurned, v.Ring.Normalizer(v.Of(d)))
		})
	}
	if !r.Polynomial {
		return d
	}
	return d.Suspect(work.NotMonic, func(v *work.Values) f.Prose {
		return work.SayIf(v.Is(work.Calc(`#1 / #2`, d, Lead(d)), v.Of(d.Rule())), isNotMonic, v.Of(Lead(d)))
	})
}
