package euclid

import (
	"ardoise/core/internal/checkpoint"
	"ardoise/core/internal/tally"
	"ardoise/core/ring"
)

// A Row of the extended algorithm satisfies R = X·r₀ + Y·r₁.
type Row[E any] struct{ R, X, Y E }

// Row returns (rₖ, xₖ, yₖ), for 0 ≤ k ≤ n+1. The table starts from
// (x₀, x₁) = (1, 0) and (y₀, y₁) = (0, 1); each later row is the row two above
// minus q times the row above.
func (t *Trace[E]) Row(k int) Row[E] {
	return Row[E]{t.Remainder(k), t.xs().term(k), t.ys().term(k)}
}

// Matrix returns the product of the matrices [[0, 1], [1, −qᵢ]] of the first k
// divisions, each new one on the left, for 0 ≤ k ≤ n. It sends (r₀, r₁) to
// (rₖ, rₖ₊₁), so its rows are (xₖ, yₖ) and (xₖ₊₁, yₖ₊₁).
func (t *Trace[E]) Matrix(k int) [2][2]E {
	x, y := t.xs().pairs.At(k), t.ys().pairs.At(k)
	return [2][2]E{{x.this, y.this}, {x.next, y.next}}
}

// Bezout returns the gcd d with au + bv = d: row n, multiplied by the unit, with
// the signs of a and b put back. For a = b = 0, u = v = 0.
func (t *Trace[E]) Bezout() (d, u, v E) {
	row := t.Row(t.Divisions())
	return t.relation(row.X, row.Y)
}

// RowOps returns the operations on scalars that the columns x and y cost during
// the first k divisions, that is, down to row k+1.
func (t *Trace[E]) RowOps(k int) ring.Count { return t.xs().count(k).Plus(t.ys().count(k)) }

// Back returns (uₖ, vₖ) with rₙ = uₖrₖ + vₖrₖ₊₁, for 0 ≤ k ≤ n. It starts from
// (uₙ, vₙ) = (1, 0), and (uₖ₋₁, vₖ₋₁) = (vₖ, uₖ − qₖvₖ). These are the lines of
// back-substitution, and what the recursive version returns for (rₖ, rₖ₊₁).
func (t *Trace[E]) Back(k int) (u, v E) {
	p := t.backs().pairs.At(t.Divisions() - k)
	return p.this, p.next
}

// BackBezout returns the same relation as [Trace.Bezout], read off Back(0).
func (t *Trace[E]) BackBezout() (d, u, v E) { return t.relation(t.Back(0)) }

// BackOps returns the operations on scalars made from Back(n) to Back(k).
func (t *Trace[E]) BackOps(k int) ring.Count { return t.backs().count(t.Divisions() - k) }

// relation turns rₙ = x·r₀ + y·r₁ into d = au + bv.
func (t *Trace[E]) relation(x, y E) (d, u, v E) {
	r := t.ring
	if r.IsZero(t.gcd) {
		return t.gcd, r.Zero(), r.Zero()
	}
	u, v = r.Mul(t.unit, x), r.Mul(t.unit, y)
	if t.signA < 0 {
		u = r.Neg(u)
	}
	if t.signB < 0 {
		v = r.Neg(v)
	}
	return t.gcd, u, v
}

func (t *Trace[E]) xs() *recurrence[E] {
	if t.x == nil {
		t.x = t.unroll(t.ring.One(), t.ring.Zero(), t.Quotient)
	}
	return t.x
}

func (t *Trace[E]) ys() *recurrence[E] {
	if t.y == nil {
		t.y = t.unroll(t.ring.Zero(), t.ring.One(), t.Quotient)
	}
	return t.y
}

func (t *Trace[E]) backs() *recurrence[E] {
	if t.back == nil {
		t.back = t.unroll(t.ring.One(), t.ring.Zero(), func(i int) E { return t.Quotient(t.Divisions() + 1 - i) })
	}
	return t.back
}

// A recurrence is a sequence with zᵢ₊₁ = zᵢ₋₁ − qᵢzᵢ.
type recurrence[E any] struct {
	pairs *checkpoint.Sequence[pair[E]]
	ops   *tally.Tally // nil when steps were taken in leaps
}

// unroll runs the recurrence from (z₀, z₁) through the n quotients q(1), …, q(n).
func (t *Trace[E]) unroll(z0, z1 E, q func(i int) E) *recurrence[E] {
	r, n := t.ring, t.Divisions()
	z := &recurrence[E]{}
	z.pairs = checkpoint.New(pair[E]{z0, z1}, stride(z0), func(i int, p pair[E]) pair[E] {
		return pair[E]{p.next, r.Sub(p.this, r.Mul(q(i), p.next))}
	})
	if t.natural {
		z.unrollByLehmer(q, n, r.Meter())
		return z
	}
	z.ops = tally.Start(r.Meter())
	for i := 1; i <= n; i++ {
		z.pairs.Step()
		z.ops.Step()
		r.Meter().Report(i, n)
	}
	return z
}

func (z *recurrence[E]) term(i int) E { return term(z.pairs, i) }

func (z *recurrence[E]) count(steps int) ring.Count {
	if z.ops == nil {
		return ring.Count{Adds: steps, Muls: steps}
	}
	return z.ops.After(steps)
}
