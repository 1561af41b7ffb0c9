package power

import (
	"math"
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

const (
	mostDigits   = 2_500 // of the exponent and the modulus
	resultDigits = 100_000
	mostNaive    = 10_000
)

var (
	exponentTooLong = text.T{EN: "The exponent is limited to #1 digits.", FR: "L'exposant est limité à #1 chiffres."}
	modulusTooLong  = text.T{EN: "The modulus of a power is limited to #1 digits.", FR: "Le module d'une puissance est limité à #1 chiffres."}
	needsModulus    = text.T{
		EN: "A negative exponent needs a modulus, for $a$ to have an inverse. Type one in $m$.",
		FR: "Un exposant négatif demande un module, pour pouvoir inverser $a$. Saisissez-en un dans $m$.",
	}
	resultTooLong = text.T{
		EN: "This power has more than #1 digits, which is the limit. Lower the exponent, or give a modulus.",
		FR: "Cette puissance dépasse la limite de #1 chiffres. Baissez l'exposant, ou donnez un module.",
	}
	degreeTooHigh = text.T{
		EN: "This power has a degree above #1, which is the limit. Lower the exponent, or give a modulus.",
		FR: "Le degré de cette puissance dépasse la limite de #1. Baissez l'exposant, ou donnez un module.",
	}
	coefficientTooLong = text.T{
		EN: "A coefficient of this power has more than #1 digits, which is the limit. Lower the exponent.",
		FR: "Un coefficient de cette puissance dépasse la limite de #1 chiffres. Baissez l'exposant.",
	}
	tooSlow = text.T{
		EN: "The naive method is limited to an exponent of #1, since it takes one multiplication per factor.",
		FR: "La méthode naïve est limitée à l'exposant #1, car elle fait une multiplication par facteur.",
	}
)

// check refuses a problem that is past a limit, without computing its power.
func check(p *lesson.Problem) error {
	if err := residue.CheckModuli(p, "m"); err != nil {
		return err
	}
	n, m := p.Int("n"), p.Value("m")
	var err error
	switch {
	case residue.IsLongerThan(n, mostDigits):
		return lesson.Refuse("n", exponentTooLong, mostDigits)
	case residue.IsLongerThan(m, mostDigits):
		return lesson.Refuse("m", modulusTooLong, mostDigits)
	case m == nil && n.Sign() < 0:
		return lesson.Refuse("n", needsModulus)
	case m == nil:
		err = checkSize(p, n)
	case n.Sign() < 0:
		err = chain.CheckDegree(p, "m")
	}
	if err == nil && p.Method.Name == "naive" && n.CmpAbs(big.NewInt(mostNaive)) > 0 {
		return lesson.Refuse("n", tooSlow, mostNaive).OrMethod(p.Lesson, "recursive")
	}
	return err
}

// checkSize refuses a power that no modulus keeps small.
func checkSize(p *lesson.Problem, exponent *big.Int) error {
	n := float64(math.MaxInt64) // enough for any base but 0 and ±1 to pass the limits
	if exponent.IsInt64() {
		n = float64(exponent.Int64())
	}
	a, isPolynomial := p.Value("a").(ring.Poly)
	switch {
	case !isPolynomial && n*log10(p.Int("a")) >= resultDigits:
		return lesson.Refuse("n", resultTooLong, resultDigits)
	case n*float64(a.Degree()) > residue.HighestDegree:
		return lesson.Refuse("n", degreeTooHigh, residue.HighestDegree)
	case p.Ring.P == nil && n*max(log10(a.Lead().Num()), log10(a.Lead().Denom())) >= lesson.MaxDigits:
		// The leading coefficient of aⁿ is the nth power of that of a. The others are checked as they are computed.
		return lesson.Refuse("n", coefficientTooLong, lesson.MaxDigits)
	}
	return nil
}

// log10 returns the logarithm of |x|, and 0 for 0. It errs upwards by a few units
// in the last place, so that a power of ten is never taken for the number below it.
func log10(x *big.Int) float64 {
	if x.BitLen() <= 1 {
		return 0
	}
	shift := max(0, x.BitLen()-63)
	top := new(big.Int).Rsh(new(big.Int).Abs(x), uint(shift))
	return (math.Log10(float64(top.Int64())) + float64(shift)*math.Log10(2)) * (1 + 1e-15)
}
