package fibonacci

import (
	"math/big"

	"ardoise/core/power"
	"ardoise/core/ring"
)

// A MatrixTrace raises M = [[0, 1], [1, 1]] to the power n by the recursive
// method. In every row Mᵏ = [[Fₖ₋₁, Fₖ], [Fₖ, Fₖ₊₁]].
type MatrixTrace struct{ *power.Trace[[2][2]*big.Int] }

// Matrix computes Mⁿ.
func Matrix(n int, meter *ring.Meter) MatrixTrace {
	z := ring.Z(meter)
	m := matrix{{z.Zero(), z.One()}, {z.One(), z.One()}}
	return MatrixTrace{power.Raise(matrices{z}, m, big.NewInt(int64(n)), power.Recursive)}
}

// Value returns Fₙ, the top right entry of Mⁿ.
func (t MatrixTrace) Value() *big.Int { return t.Power()[0][1] }

type matrix = [2][2]*big.Int

type matrices struct{ z ring.Ring[*big.Int] }

func (r matrices) Meter() *ring.Meter { return r.z.Meter() }
func (r matrices) One() matrix        { return matrix{{r.z.One(), r.z.Zero()}, {r.z.Zero(), r.z.One()}} }

func (r matrices) Mul(x, y matrix) (product matrix) {
	for i := range 2 {
		for j := range 2 {
			product[i][j] = r.z.Add(r.z.Mul(x[i][0], y[0][j]), r.z.Mul(x[i][1], y[1][j]))
		}
	}
	return product
}
