package costs

import (
	"math"

	"ardoise/app/internal/notation/text"
)

// A Law is the growth that the theory gives a curve. The zero value is none.
type Law struct {
	kind lawKind
	// value is the exponent, or the base of an exponential.
	value text.T
}

type lawKind uint8

const (
	powerLaw lawKind = iota + 1
	exponentialLaw
)

var (
	logarithmic  = Law{powerLaw, text.Same("0 (log n)")}
	linear       = Law{powerLaw, text.Same("1")}
	subquadratic = Law{powerLaw, text.T{EN: "log₂3\u00a0≈\u00a01.58", FR: "log₂3\u00a0≈\u00a01,58"}}
	quadratic    = Law{powerLaw, text.Same("2")}
	golden       = Law{exponentialLaw, text.T{EN: "φ ≈ 1.62", FR: "φ ≈ 1,62"}}
)

// Fitted is the number of sizes, the largest ones, through which a law is fitted.
const Fitted = 4

// Fit returns the exponent e of the least-squares fit of y = c·xᵉ to the last points;
// for an exponential law, the base b of y = c·bˣ. It needs [Fitted] of them.
func (law Law) Fit(xs, ys []float64) (fit float64, ok bool) {
	if law.kind == 0 || len(ys) < Fitted {
		return 0, false
	}
	var sumX, sumY, sumXX, sumXY float64
	for i := len(ys) - Fitted; i < len(ys); i++ {
		x, y := xs[i], math.Log(ys[i])
		if law.kind == powerLaw {
			x = math.Log(x)
		}
		sumX, sumY, sumXX, sumXY = sumX+x, sumY+y, sumXX+x*x, sumXY+x*y
	}
	slope := (Fitted*sumXY - sumX*sumY) / (Fitted*sumXX - sumX*sumX)
	if law.kind == exponentialLaw {
		return math.Exp(slope), true
	}
	return slope, true
}

var (
	exponents = text.T{EN: "exponent #1; theorem: #2", FR: "exposant #1 ; théorème : #2"}
	bases     = text.T{EN: "base #1; theorem: #2", FR: "base #1 ; théorème : #2"}
)

// Compare words the fit of some points beside the law.
func (law Law) Compare(xs, ys []float64, lang text.Lang) string {
	wording, fitted := exponents, "…"
	switch law.kind {
	case 0:
		return ""
	case exponentialLaw:
		wording = bases
	}
	if fit, ok := law.Fit(xs, ys); ok {
		fitted = lang.Decimal(fit, 2)
	}
	return wording.With(lang, fitted, law.value.In(lang))
}

// Crossover returns the first of the sizes from which fast stays below slow, or −1.
// Sizes up to the cutoff do not count: there both are the same algorithm.
func Crossover(sizes, slow, fast []float64, cutoff int) int {
	first := -1
	for i := min(len(slow), len(fast)) - 1; i >= 0 && fast[i] < slow[i] && sizes[i] > float64(cutoff); i-- {
		first = i
	}
	return first
}
