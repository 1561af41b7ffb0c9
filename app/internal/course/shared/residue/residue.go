// Package residue is what the lessons that work modulo m share: the check on a
// modulus, the name of the quotient ring, and the wording of an inversion.
package residue

import (
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/modular"
)

// HighestDegree is the limit on a polynomial that a lesson computes.
const HighestDegree = 1024

var (
	// ModulusName says what the field m is for.
	ModulusName = text.T{EN: "the modulus", FR: "le module"}
	// Multiplications names a count of products in the ring.
	Multiplications = text.Same("Multiplications")
	// InField names a count of products of coefficients.
	InField = text.T{EN: "Multiplications in K", FR: "Multiplications dans K"}
	// OfOrder stands beside a count, with the order's formula and its value.
	OfOrder = text.T{EN: "(of the order of $#1 = #2$)", FR: "(de l'ordre de $#1 = #2$)"}

	notPositive = text.T{
		EN: "A modulus must be positive. Type 1 or more.",
		FR: "Un module doit être strictement positif. Saisissez au moins 1.",
	}
	zeroPolynomial = text.T{
		EN: "A modulus cannot be zero. Type a non-zero polynomial.",
		FR: "Un module ne peut pas être nul. Saisissez un polynôme non nul.",
	}
	zeroRing = text.T{
		EN: "The modulus $#1$ divides everything, so there is only one class: $0$.",
		FR: "Le module $#1$ divise tout : il n'y a qu'une classe, celle de $0$.",
	}
	reduced = text.T{
		EN: "Only the class of $#1$ matters, so we take its remainder: $#2$.",
		FR: "Seule compte la classe de $#1$ : on prend son reste, $#2$.",
	}
	noInverse = text.T{
		EN: "The gcd is $#1$, not $1$: there is *no inverse*. Indeed $#2$ times the non-zero class $#3$ is $0$, which is impossible for a unit.",
		FR: "Le pgcd vaut $#1$, et non $1$ : il n'y a *pas d'inverse*. En effet $#2$ annule la classe non nulle $#3$, ce qui est exclu pour un inversible.",
	}
	witness = text.T{EN: "No inverse: $#1 × #2 ≡ 0$ $#3$", FR: "Pas d'inverse : $#1 × #2 ≡ 0$ $#3$"}
)

// CheckModuli refuses a field that holds zero or a negative integer.
func CheckModuli(p *lesson.Problem, key string) error {
	for _, m := range p.List(key) {
		switch {
		case p.Ring.Polynomial && p.Ring.IsZero(m):
			return lesson.Refuse(key, zeroPolynomial)
		case p.Ring.IsZero(m) || algebra.IsNegative(m):
			return lesson.Refuse(key, notPositive)
		}
	}
	return nil
}

// Ring returns ℤ/mℤ or K[X]/(m).
func Ring(r lesson.Ring, m *f.Node) *f.Node {
	if r.Polynomial {
		return f.New(`#1/(#2)`, r.Formula(), m)
	}
	return f.New(`ℤ/#1ℤ`, m)
}

// IsZeroRing reports whether m is 1 or a constant polynomial.
func IsZeroRing(r lesson.Ring, m lesson.Value) bool { return r.Size(m) == 1 }

// Noted adds to a sentence that everything is 0 modulo m, if it is.
func Noted(sentence f.Prose, r lesson.Ring, m lesson.Value) f.Prose {
	if IsZeroRing(r, m) {
		return sentence.Then(f.Say(zeroRing, m))
	}
	return sentence
}

// Division returns x = q × m + rest, where rest is the formula of x's remainder.
func Division(x modular.Reduction[lesson.Value], m, rest *f.Node) *f.Node {
	return f.New(`#1 = #2 × #3 + #4`, x.Raw, x.Quotient, m, rest)
}

// Reduced says that the element of that name gives way to its remainder.
func Reduced(name string, x modular.Reduction[lesson.Value], m, rest *f.Node) f.Prose {
	return f.Say(reduced, f.New(name), Division(x, m, rest))
}

// NoInverse returns the sentence and the line that show why a has no inverse.
func NoInverse(i *modular.Inversion[lesson.Value], a, m *f.Node) (f.Prose, *scene.Note) {
	w := f.Of(i.Witness).As(f.Coefficient).Key("w", 0)
	return f.Say(noInverse, f.Of(i.D).Key("d", 0), a, w),
		&scene.Note{Body: f.Say(witness, a, w.Fresh(), f.Modulo(m)), Large: true, Current: true}
}

// Congruence returns a line of working that ends with (mod m), and may wrap before it.
func Congruence(current bool, x, m *f.Node) *scene.Note {
	return &scene.Note{Body: f.Say(text.Same(`$#1$ $#2$`), x, f.Modulo(m)), Large: true, Current: current}
}

// Line returns a line of working, which is kept in view if it is current.
func Line(current bool, template string, args ...any) *scene.Note {
	line := scene.Line(template, args...)
	line.Current = current
	return line
}
