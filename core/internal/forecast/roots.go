package forecast

import (
	"math"
	"math/cmplx"

	"ardoise/core/ring"
)

// archimedeanBits returns a lower bound on the length of aⁿ modulo m, whatever the
// degree. At a complex root α of m that remainder is worth a(α)ⁿ, so one of its d
// coefficients is at least |a(α)|ⁿ / (d·max(1, |α|)ᵈ). Newton's method looks for some roots.
func archimedeanBits(a, m ring.Poly, n float64, meter *ring.Meter) (bits float64) {
	const starts, iterations = 6, 60
	base, modulus, d := floats(a), floats(m), float64(m.Degree())
	for start := range starts {
		z, radius := cmplx.Rect(1+2/d, 0.3+0.55*float64(start)), math.Inf(1)
		for i := 0; i < iterations && !(radius < 1e-9); i++ {
			meter.Spend(8 * len(m))
			at := evaluate(modulus, z)
			// A root lies within d·|m/m′| of any point.
			radius = d * (cmplx.Abs(at.value) + at.valueError) / max(0, cmplx.Abs(at.slope)-at.slopeError)
			step := at.value / at.slope
			if z -= step; radius < math.Inf(1) {
				radius += cmplx.Abs(step)
			}
		}
		at, farthest := evaluate(base, z), cmplx.Abs(z)+radius
		least := cmplx.Abs(at.value) - at.valueError - radius*evaluate(base, complex(farthest, 0)).slopeBound
		// A search that went astray gives NaN, which passes no test.
		if found := n*math.Log2(least) - d*math.Log2(max(1, farthest)) - math.Log2(d); least > 1 && found > bits {
			bits = found
		}
	}
	return bits
}

func floats(p ring.Poly) []float64 {
	list := make([]float64, len(p))
	for i, c := range p {
		list[i], _ = c.Float64()
	}
	return list
}

// An evaluation is a polynomial and its derivative at a point, with bounds on their
// rounding errors, and on the derivative anywhere as close to zero.
type evaluation struct {
	value, slope                       complex128
	valueError, slopeError, slopeBound float64
}

func evaluate(p []float64, z complex128) (e evaluation) {
	size, bound := cmplx.Abs(z), 0.0
	for i := len(p) - 1; i >= 0; i-- {
		e.slope, e.slopeBound = e.slope*z+e.value, e.slopeBound*size+bound
		e.value, bound = e.value*z+complex(p[i], 0), bound*size+math.Abs(p[i])
	}
	rounding := float64(len(p)) * 0x1p-49
	e.valueError, e.slopeError = rounding*bound, rounding*e.slopeBound
	return e
}
