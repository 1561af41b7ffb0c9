package question

import (
	"slices"
	"strings"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
)

var (
	severalQuestions = text.T{
		EN: "This looks like several questions. Ask them one at a time.",
		FR: "Il semble y avoir plusieurs questions. Posez-les une à une.",
	}
	leftOver = text.T{
		EN: "Ardoise cannot take “#1” into account in this question.",
		FR: "Ardoise ne sait pas tenir compte de « #1 » dans cette question.",
	}
	parameter = text.T{
		EN: "Ardoise cannot compute with a parameter or a second indeterminate, and here there are both $#1$ and $#2$. Give one of them a value.",
		FR: "Ardoise ne sait pas calculer avec un paramètre ou une seconde indéterminée, or il y a ici $#1$ et $#2$. Donnez une valeur à l'une des deux lettres.",
	}
	notPolynomial = text.T{
		EN: "Ardoise cannot compute with $#1$: a letter may not stand in an exponent, an index or a denominator.",
		FR: "Ardoise ne sait pas calculer avec $#1$ : une lettre ne peut figurer ni en exposant, ni en indice, ni au dénominateur.",
	}
	nested = text.T{
		EN: "Ardoise cannot use $#1$ inside another calculation. Ask for it first, then use its value.",
		FR: "Ardoise ne sait pas utiliser $#1$ dans un autre calcul. Demandez-le d'abord, puis utilisez sa valeur.",
	}
	inRing = text.T{EN: "in $#1$", FR: "dans $#1$"}
)

// An Attempt is what a form makes of a question: the keys of a link, or else why it gives none.
type Attempt struct {
	Answer
	// Keys has the inputs, and no page.
	Keys link.Link
	// Ring is the value of the link's key for the ring; "" for the integers.
	Ring string
	// Left counts the parts that the form did not take. Of several refusals, the one that leaves fewest is the most to the point.
	Left int
}

// Try returns what a form makes of q, whose text is typed. It is nil if the question has another shape.
func (q *Question) Try(form Form, typed string) *Attempt {
	first := q.try(form, typed, -1)
	if first != nil && first.Refusal.IsZero() || q.ring != "" {
		return first
	}
	// A number as the modulus of polynomials is the characteristic of their field: gcd(X² + 1, X + 1) mod 2.
	for i, p := range slices.Backward(q.parts) {
		if p.Op == "mod" && !Has(p.Tree, "letter") {
			if second := q.try(form, typed, i); second != nil && (first == nil || second.Left < first.Left) {
				return second
			}
			break
		}
	}
	return first
}

// try gives the form its own copy of q. The part of index field, unless that is −1, names the ring.
func (q Question) try(form Form, typed string, field int) *Attempt {
	q.parts = slices.Clone(q.parts)
	if field >= 0 {
		q.ring = "F" + q.parts[field].Args[0].String()
		q.parts = slices.Delete(q.parts, field, field+1)
	}
	words := strings.Join(form.Words, ",")
	for _, p := range q.free(func(p *part) bool { return p.isWord(words) }) {
		p.taken = true
	}
	answer := form.Read(&q)
	if q.several {
		return &Attempt{Answer: *Cannot(severalQuestions)}
	}
	if answer == nil {
		return nil
	}
	// Only the solutions of an equation over Z are narrowed by "in N".
	if !slices.ContainsFunc(q.parts, func(p part) bool { return p.Op == "=" }) || slices.ContainsFunc(q.parts, isModulus) {
		q.Natural()
	}
	left := q.free(func(*part) bool { return true })
	a := &Attempt{Answer: *answer, Left: len(left)}
	letters := a.write()
	isPolynomial := len(letters) > 0 && letters[0] != "i"
	switch a.Ring = q.ring; {
	case field >= 0 && !isPolynomial:
		return nil
	case isPolynomial && slices.ContainsFunc(q.parts, func(p part) bool { return isModulus(p) && p.taken && !Has(p.Tree, "letter") }):
		return nil
	case !a.Refusal.IsZero():
	case len(left) > 0:
		a.Refusal = f.Say(leftOver, excerpt(typed[left[0].Start:left[0].End]))
	default:
		a.chooseRing(letters, isPolynomial)
	}
	return a
}

func isModulus(p part) bool { return p.Op == "mod" }

func excerpt(s string) string {
	if runes := []rune(s); len(runes) > 40 {
		return string(runes[:39]) + "…"
	}
	return s
}

// write spells the inputs, and returns the letters of their polynomials. It sets the refusal if one cannot be computed.
func (a *Attempt) write() (letters []string) {
	for _, in := range a.inputs {
		items := make([]string, len(in.trees))
		for i, t := range in.trees {
			own := distinct(Letters(t))
			name := "X"
			switch {
			case len(own) == 0:
			case t.Op == "=" && len([]rune(own[0])) == 1 && !strings.EqualFold(own[0], "f"), own[0] == "i":
				name = own[0]
			}
			if t.Op != "=" {
				letters = distinct(append(letters, own...))
				own = letters
			}
			if why := unusable(t, own); a.Refusal.IsZero() {
				a.Refusal = why
			}
			items[i] = renamed(t, name).String()
		}
		a.Keys = a.Keys.With(in.key, in.text+strings.Join(items, "; "))
	}
	return letters
}

// distinct takes x and X for one letter, as the fields do.
func distinct(letters []string) (kept []string) {
	for _, letter := range letters {
		if !slices.ContainsFunc(kept, func(other string) bool {
			return other == letter || strings.EqualFold(other, "x") && strings.EqualFold(letter, "x")
		}) {
			kept = append(kept, letter)
		}
	}
	return kept
}

// unusable says why t, in a question with these letters, is no integer and no polynomial.
func unusable(t *Tree, letters []string) f.Prose {
	if inner := Find(t, func(part *Tree) bool { return part.Op == "call" || part.Op == "list" || part.Op == "=" && part != t }); inner != nil {
		return f.Say(nested, Formula(inner))
	}
	misplacesLetter := func(part *Tree) bool {
		return (part.Op == "/" || part.Op == "^" || part.Op == "!" || part.Op == "F") && Has(part.Args[len(part.Args)-1], "letter")
	}
	if inner := Find(t, misplacesLetter); inner != nil {
		return f.Say(notPolynomial, Formula(inner))
	}
	if len(letters) > 1 {
		return f.Say(parameter, Formula(&Tree{Op: "letter", Name: letters[0]}), Formula(&Tree{Op: "letter", Name: letters[1]}))
	}
	return f.Prose{}
}

var (
	notInField = text.T{
		EN: "Ardoise answers this question in $ℤ$, and not in $ℚ$, $ℝ$ or $ℂ$.",
		FR: "Ardoise traite cette question dans $ℤ$, et non dans $ℚ$, $ℝ$ ou $ℂ$.",
	}
	notComplex = text.T{
		EN: "Ardoise computes with $i$ in $ℤ[i]$ alone, not in polynomials.",
		FR: "Ardoise ne calcule avec $i$ que dans $ℤ[i]$, pas dans des polynômes.",
	}
	notInteger = text.T{
		EN: "Ardoise cannot compute with an unknown integer $#1$. Give it a value or, for polynomials, name the ring $ℚ[X]$.",
		FR: "Ardoise ne sait pas calculer avec un entier inconnu $#1$. Donnez-lui une valeur ou, pour des polynômes, précisez l'anneau $ℚ[X]$.",
	}
)

// chooseRing settles the ring from the one that the question names and the letters of its values.
func (a *Attempt) chooseRing(letters []string, isPolynomial bool) {
	isGaussian, named := len(letters) > 0 && !isPolynomial, a.Ring
	switch {
	case isGaussian && (named == "" || named == "Zi"):
		a.Ring = "Zi"
	case isGaussian:
		a.Refusal = f.Say(notComplex)
	case isPolynomial && (named == "Z" || named == "Zi" || named == "" && !strings.Contains("xXtTyYzZ", letters[0])): // gcd(n, n + 2) is about integers
		a.Refusal = f.Say(notInteger, Formula(&Tree{Op: "letter", Name: letters[0]}))
	case isPolynomial && (named == "" || named == "field"):
		a.Ring = "Q"
	case named == "field":
		a.Refusal = f.Say(notInField)
	case named == "Z":
		a.Ring = ""
	}
}

// In adds the ring to the reading.
func (a *Attempt) In(ring *f.Node) f.Prose { return a.Reading.Then(f.Say(inRing, ring)) }
