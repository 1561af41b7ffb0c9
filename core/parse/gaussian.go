package parse

import (
	"math/big"
	"slices"
	"strings"

	"ardoise/core/ring"
)

// Gaussian reads an expression in i whose value is a Gaussian integer, such as 11 + 3i or
// (1 + i)^10. An exponent of i or of a bracket that holds it is at most 1,024. The meter is as for [Integer].
func Gaussian(text string, meter *ring.Meter) (z ring.Gaussian, reading Reading, err error) {
	defer catch(&err)
	checkLength(text)
	n := parse(spell(text), imaginaryUnit)
	parts := [2]*big.Rat{new(big.Rat), new(big.Rat)}
	for _, t := range evaluate(n, nil, maxDegree, meter) {
		// The powers of i are 1, i, −1, −i, and again.
		if part := parts[t.degree%2]; t.degree%4 < 2 {
			part.Add(part, t.coefficient)
		} else {
			part.Sub(part, t.coefficient)
		}
	}
	for _, part := range parts {
		if !part.IsInt() {
			n.refuse(NotGaussian)
		} else if !fits(part.Num()) {
			n.refuse(TooManyDigits)
		}
	}
	z = ring.Gaussian{Re: parts[0].Num(), Im: parts[1].Num()}
	return z, Reading{Differs: strings.Trim(text, " ") != plainGaussian(z)}, nil
}

// plainGaussian writes z as 11 + 3i, 2 - i, -4i or 7.
func plainGaussian(z ring.Gaussian) string {
	if z.Im.Sign() == 0 {
		return z.Re.String()
	}
	imaginary := strings.Replace(plainTerm(new(big.Rat).SetInt(z.Im), 1), "X", "i", 1)
	switch {
	case z.Re.Sign() != 0 && z.Im.Sign() > 0:
		return z.Re.String() + " + " + imaginary
	case z.Re.Sign() != 0:
		return z.Re.String() + " - " + imaginary
	case z.Im.Sign() < 0:
		return "-" + imaginary
	}
	return imaginary
}

// HasImaginaryUnit reports whether text uses the letter i, as a Gaussian integer does. The text need not be valid.
func HasImaginaryUnit(text string) bool {
	if len(text) > 4*maxCharacters || isPlain(text) {
		return false
	}
	return slices.ContainsFunc(lex(spell(text).dropEcho().dropLabel(), true), func(t token) bool { return t.class == tLetter && t.r == 'i' })
}
