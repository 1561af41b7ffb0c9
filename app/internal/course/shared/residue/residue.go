// Package residue is what the lessons that work modulo m share: the check on a
// modulus, the name of the quotient ring, and the wording of an inversion.
package residue

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/work"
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
	inField         = text.T{EN: "Multiplications of coefficients", FR: "Multiplications de coefficients"}
	ofOrder         = text.T{EN: "(of the order of $#1 = #2$)", FR: "(de l'ordre de $#1 = #2$)"}
	fieldMeaning    = text.T{
		EN: "A product or a division of polynomials is made of such multiplications, so their number measures the work.",
		FR: "Un produit ou une division de polynômes se compose de telles multiplications : leur nombre mesure le travail.",
	}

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
		EN: "Modulo $m$, we may replace $#1$ by its remainder. The division $#2$ gives $#3$.",
		FR: "Modulo $m$, on peut remplacer $#1$ par son reste. La division $#2$ donne $#3$.",
	}
	noInverse = text.T{
		EN: "The gcd is $#1$, not $1$: there is *no inverse*. Indeed $#2 × #3 ≡ 0$ while $#3 ≢ 0$: an inverse would let us cancel the factor $#2$.",
		FR: "Le pgcd vaut $#1$, et non $1$ : *pas d'inverse*. En effet $#2 × #3 ≡ 0$ alors que $#3 ≢ 0$ : un inverse permettrait de simplifier par $#2$.",
	}
	witness = text.T{EN: "No inverse: $#1 × #2 ≡ 0$ $#3$", FR: "Pas d'inverse : $#1 × #2 ≡ 0$ $#3$"}
)

// FieldCost returns a count of products of coefficients, beside the formula and the value of its order of magnitude.
func FieldCost(made int, formula string, order int) scene.Count {
	return scene.Count{Label: inField, Value: made, Against: f.Say(ofOrder, f.New(formula), order), Meaning: f.Say(fieldMeaning)}
}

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

// IsLongerThan reports whether x is an integer of more than so many digits.
func IsLongerThan(x lesson.Value, digits int) bool {
	n, ok := x.(*big.Int)
	return ok && n.BitLen() > 3*digits && n.CmpAbs(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(digits)), nil)) >= 0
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

// NoteZeroRing adds to a step's sentence that everything is 0 modulo m, if it is.
func NoteZeroRing(s *work.Step, r lesson.Ring, m lesson.Value) {
	if IsZeroRing(r, m) {
		s.Then(zeroRing, m)
	}
}

// A Reduction is a value, with its quotient and its remainder by the modulus.
type Reduction = modular.Reduction[lesson.Value]

// Division returns x = q × m + rest, where rest stands for the remainder of x.
func Division(x Reduction, m, rest *work.Cell) *f.Node {
	return f.New(`#1 = #2 × #3 + #4`, x.Raw, x.Quotient, m, rest)
}

// SayReduced says, on a line of the pseudocode, that x gives way to its remainder.
func SayReduced(s *work.Step, line int, x Reduction, m, rest *work.Cell) {
	s.Say(line, reduced, rest.Name, Division(x, m, rest), rest)
}

// ShowNoInverse says and writes why a has no inverse.
func ShowNoInverse(w *work.Page, s *work.Step, line int, i *modular.Inversion[lesson.Value], a, m *work.Cell) {
	zeroed := f.Of(i.Witness).As(f.Coefficient)
	s.Say(line, noInverse, i.D, BriefCell(a), zeroed)
	w.Work.Add(&scene.Note{Body: f.Say(witness, a, s.New(zeroed), f.Modulo(m.Formula())), Large: true, Current: true})
}

// Congruence returns a line of working that ends with (mod m), and may wrap before it.
func Congruence(s *work.Step, x *f.Node, m *work.Cell) *scene.Note {
	line := s.Note(`#1`, x)
	line.Body = line.Body.Then(f.Math(`#1`, f.Modulo(m.Formula())))
	return line
}

// Inverse is the rule of the inverse of a modulo m, which gives [work.None] if there is none.
func Inverse(a, m work.Term) work.Term {
	return work.Func(`#1^{-1} \mod #2`, func(r lesson.Ring, x []work.Value) work.Value {
		if r.IsZero(x[1]) || algebra.IsNegative(x[1]) { // a student may have typed anything as the modulus
			return nil
		}
		if inverse := modular.Inverse(r.Euclidean, x[0], x[1]); inverse.Exists {
			return inverse.Result.Value
		}
		return work.None
	}, a, m)
}

// OpenCongruence returns the link to ax ≡ b (mod m), for integers, in the lesson that solves it.
func OpenCongruence(r lesson.Ring, a, b, m lesson.Value) *scene.Opening {
	return lesson.SolvingCongruence.On(r, f.Typed(a)+"x ≡ "+f.Typed(b), m)
}

// Brief returns a formula for a sentence: with its numbers if that is short, and else with its letters, as the board has the numbers.
func Brief(numbers, letters *f.Node) *f.Node {
	const ems = 22
	return scene.Fitting(ems, 1, numbers, letters)
}

// BriefCell is [Brief] for a value that a sentence quotes among others.
func BriefCell(c *work.Cell) *f.Node {
	const ems = 6
	return scene.Fitting(ems, 1, c.Formula(), c.Name.As(c.Role))
}

// Entry returns a cell's place in a ruled table, with its name for when the row is set without the heading.
func Entry(c *work.Cell) scene.Cell { return scene.Cell{Math: c.Place(), Name: c.Name.As(c.Role)} }

// Classes defines the quotient rings, after congruences.
var Classes = text.T{
	EN: `The *class* of $a$ is the set of all that is congruent to $a$ modulo $m$; its remainder stands for it. The classes form a ring, written $ℤ/mℤ$ for integers and $K[X]/(m)$ for polynomials.`,
	FR: `La *classe* de $a$ est l'ensemble de tout ce qui est congru à $a$ modulo $m$ ; on la représente par son reste. Les classes forment un anneau, noté $ℤ/mℤ$ pour les entiers et $K[X]/(m)$ pour les polynômes.`,
}
