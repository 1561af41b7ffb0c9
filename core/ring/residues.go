package ring

// Modulo returns R/(m), for m not zero. A class is kept as its remainder by m,
// and the operands of its methods must be remainders already: see [Reduce].
func Modulo[E any](r Euclidean[E], m E) Ring[E] { return residues[E]{r, m} }

// Reduce returns the remainder of x by m: 0 to |m|−1 in Z, of degree below
// deg m in K[X].
func Reduce[E any](r Euclidean[E], x, m E) E {
	_, rest := r.DivMod(x, m)
	return rest
}

type residues[E any] struct {
	Euclidean[E]
	m E
}

func (r residues[E]) reduce(x E) E { return Reduce(r.Euclidean, x, r.m) }
func (r residues[E]) One() E       { return r.reduce(r.Euclidean.One()) }
func (r residues[E]) Add(x, y E) E { return r.reduce(r.Euclidean.Add(x, y)) }
func (r residues[E]) Sub(x, y E) E { return r.reduce(r.Euclidean.Sub(x, y)) }
func (r residues[E]) Mul(x, y E) E { return r.reduce(r.Euclidean.Mul(x, y)) }
func (r residues[E]) Neg(x E) E    { return r.reduce(r.Euclidean.Neg(x)) }
