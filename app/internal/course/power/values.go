package power

import (
	"math/big"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

func (r *run) modulus() *f.Node            { return f.Of(r.m).As(f.Divisor) }
func (r *run) exponent(n *big.Int) *f.Node { return f.Of(n).As(f.Quotient) }
func (r *run) reduced() *f.Node            { return f.Of(r.reduction.Value).As(f.Dividend).Key("a", 0) }

// base returns what is raised: a, reduced, or its inverse.
func (r *run) base() *f.Node {
	if r.inversion != nil {
		return f.Of(r.Base()).As(f.Dividend).Key("a", 1)
	}
	return r.reduced()
}

func (r *run) value(row int) *f.Node  { return f.Of(r.Row(row).Value).As(f.Remainder).Key("p", row) }
func (r *run) square(row int) *f.Node { return f.Of(r.Row(row).Square).As(f.Coefficient).Key("s", row) }

// asked returns the power as it was typed.
func (r *run) asked() *f.Node {
	return f.New(`#1^{#2}`, f.Of(r.a).As(f.Dividend), r.exponent(r.signed))
}

// line returns a line of working, with the modulus if there is one.
func (r *run) line(current bool, x *f.Node) *scene.Note {
	if r.m == nil {
		return residue.Line(current, `#1`, x)
	}
	return residue.Congruence(current, x, r.modulus())
}

// equals returns the sign that joins a product to its value.
func (r *run) equals() string {
	if r.m == nil {
		return "="
	}
	return "≡"
}

func (r *run) conclusion(answer *f.Node) *f.Node {
	return f.New(`#1`+r.equals()+`#2`, r.asked(), answer)
}

// worked returns "product = result", where product is the formula of xy. If a
// modulus reduces it, the whole product stands between them, when it is short enough to read.
func (r *run) worked(product *f.Node, x, y lesson.Value, result *f.Node) *f.Node {
	short := 48 // bits
	if r.ring.Polynomial {
		short = 7 // coefficients
	}
	if r.m != nil && r.ring.Size(x)+r.ring.Size(y) <= short {
		whole := r.ring.Mul(x, y)
		if _, rest := r.ring.DivMod(whole, r.m); r.ring.Equal(whole, rest) {
			return f.New(`#1 = #2`, product, result)
		}
		if plain := (f.Style{}); plain.Text(product) != plain.Text(f.Of(whole)) { // not X² = X²
			product = f.New(`#1 = #2`, product, whole)
		}
	}
	return f.New(`#1`+r.equals()+`#2`, product, result)
}

// written returns x if it is on the board, and else a blank of its size.
func written(x *f.Node, onBoard bool) *f.Node {
	if onBoard {
		return x
	}
	return x.Hidden()
}
