package question

import (
	"slices"
	"strings"

	"ardoise/core/parse"
)

// A Question is the parts of a question, as one form looks at them. A method that returns a
// part takes it: call it only for a part that the answer accounts for.
type Question struct {
	parts []part
	// defined holds the values of the letters that the question defines, as in a = 84.
	defined map[string]*Tree
	// substituted is set if some of them were used, so that the others are no values of the question.
	substituted bool
	// ring is the one named, as [parse.Question] spells it, or "".
	ring string
	// several is set when the values turn out to belong to more than one question.
	several bool
}

// A part is one that [parse.Question] returns.
type part struct {
	*Tree
	// label is the letter that names a value, or "".
	label string
	taken bool
}

func (p *part) isValue() bool {
	return !slices.Contains([]string{"word", "=", "mod", "by", "ring"}, p.Op)
}

func (p *part) isWord(words string) bool {
	return p.Op == "word" && isOneOf(p.Name, words)
}

func isOneOf(phrase, words string) bool {
	for word := range strings.SplitSeq(words, ",") {
		if parse.Phrase(word) == phrase {
			return true
		}
	}
	return false
}

// free returns the parts that pass a test and are not taken yet.
func (q *Question) free(test func(*part) bool) (found []*part) {
	for i := range q.parts {
		if p := &q.parts[i]; !p.taken && test(p) {
			found = append(found, p)
		}
	}
	return found
}

// clause takes the first clause of this kind and returns its argument, or nil.
func (q *Question) clause(op string) *Tree {
	for _, p := range q.free(func(p *part) bool { return p.Op == op }) {
		p.taken = true
		return p.Args[0]
	}
	return nil
}

// Says reports whether the question has one of the words, which are among the form's own.
func (q *Question) Says(words string) bool {
	return slices.ContainsFunc(q.parts, func(p part) bool { return p.isWord(words) })
}

// Modulus takes the m of "mod m", "[m]" or "in Z/mZ". It is nil if there is none.
func (q *Question) Modulus() *Tree { return q.clause("mod") }

// By takes the b of "by b" or "÷ b". It is nil if there is none.
func (q *Question) By() *Tree { return q.clause("by") }

// Natural takes "in N", and reports whether it was there.
func (q *Question) Natural() bool {
	found := q.free(func(p *part) bool { return p.Op == "ring" && p.Name == "N" })
	for _, p := range found {
		p.taken = true
	}
	return len(found) > 0
}

// Named takes the value that the question gives a letter, as in e = 17. It is nil if there is none.
func (q *Question) Named(letter string) *Tree {
	for _, p := range q.free(func(p *part) bool { return p.label == letter }) {
		p.taken = true
		return p.Tree
	}
	return q.defined[letter]
}

// After takes the value that follows one of the words, as in "to order 3". It is nil if there is none.
// Call it before [Question.Values].
func (q *Question) After(words string) *Tree {
	for i := 1; i < len(q.parts); i++ {
		if p := &q.parts[i]; q.parts[i-1].isWord(words) && p.isValue() && !p.taken {
			p.taken = true
			return p.Tree
		}
	}
	return nil
}

// Values takes the values that the question is about: the 84 and 60 of "gcd(84, 60)", of "pgcd de 84 et 60"
// and of "gcd of a = 84 and b = 60". A list in brackets gives its items if a word asks for something.
func (q *Question) Values() (values []*Tree) {
	found := q.free(func(p *part) bool { return p.isValue() && p.label == "" })
	if len(found) == 0 && !q.substituted {
		found = q.free((*part).isValue)
	}
	for _, p := range found {
		p.taken, values = true, append(values, p.Tree)
	}
	isWord := func(p part) bool { return p.Op == "word" }
	if len(found) == 1 && values[0].Op == "list" && slices.ContainsFunc(q.parts, isWord) {
		return values[0].Args
	}
	// In "gcd of 84 and 60 and lcm of 12 and 18", a word stands between the values.
	if len(found) > 1 && found[0].label == "" && slices.ContainsFunc(q.parts[q.index(found[0]):q.index(found[len(found)-1])], isWord) {
		q.several = true
		return nil
	}
	return values
}

func (q *Question) index(p *part) int {
	for i := range q.parts {
		if &q.parts[i] == p {
			return i
		}
	}
	return -1
}

// Value is [Question.Values] for a question about one value. It is nil for any other.
func (q *Question) Value() *Tree {
	if values := q.Values(); len(values) == 1 {
		return values[0]
	}
	return nil
}

// List takes the items of a list in square brackets, or returns nil.
func (q *Question) List() []*Tree {
	for _, p := range q.free(func(p *part) bool { return p.Op == "list" && p.Name == "[" }) {
		p.taken = true
		return p.Args
	}
	return nil
}

// Residue takes a value and a modulus from "a mod m", "remainder of a by m" or "last two digits of a".
// A claim such as "a ≡ b mod m" or "m divides a" gives the difference of its sides, which is to be 0.
// Both are nil for any other question. The form must have [ResidueWords].
func (q *Question) Residue() (a, m *Tree) {
	if claims := q.Equations(); len(claims) > 0 {
		if claim := claims[0]; len(claims) == 1 && claim.Modulus != nil && !Has(claim.Tree, "letter") {
			return difference(claim.Args[0], claim.Args[1]), claim.Modulus
		}
		return nil, nil
	}
	if a, m = q.divides(); a != nil {
		return a, m
	}
	var moduli []*Tree
	for i, words := range []string{lastDigit, lastTwo, lastThree} {
		if q.Says(words) {
			moduli = append(moduli, Number([]int64{10, 100, 1000}[i]))
		}
	}
	if len(moduli) == 0 && q.Says(Remainder) {
		m = q.By()
	}
	if m == nil && len(moduli) == 0 && (q.Says(Remainder) || !q.Says(Division)) {
		m = q.Modulus()
	}
	if len(moduli) == 1 {
		m = moduli[0]
	}
	if a = q.Value(); a == nil || m == nil {
		return nil, nil
	}
	return a, m
}

// divides takes the values of "m divides a" or "m | a", if they are the whole question.
func (q *Question) divides() (a, m *Tree) {
	if len(q.parts) != 3 || !q.parts[2].isValue() {
		return nil, nil
	}
	switch first, second := &q.parts[0], &q.parts[1]; {
	case first.isValue() && second.isWord("divides, divise"):
		first.taken, m = true, first.Tree
	case first.isWord("|") && second.isValue():
		second.taken, m = true, second.Tree
	default:
		return nil, nil
	}
	q.parts[2].taken = true
	return q.parts[2].Tree, m
}

// Equations takes the equations, each with the modulus that follows it. One equation alone also
// takes a modulus from elsewhere, as in "modulo 12, solve 8x = 4".
func (q *Question) Equations() (equations []Equation) {
	for i := range q.parts {
		p := &q.parts[i]
		if p.Op != "=" {
			continue
		}
		equation := Equation{Tree: p.Tree}
		if p.taken = true; i+1 < len(q.parts) && q.parts[i+1].Op == "mod" {
			q.parts[i+1].taken, equation.Modulus = true, q.parts[i+1].Args[0]
		}
		equations = append(equations, equation)
	}
	if len(equations) == 1 && equations[0].Modulus == nil {
		equations[0].Modulus = q.Modulus()
	}
	return equations
}

// Equation is [Question.Equations] for a question that has one. Ok is false for any other.
func (q *Question) Equation() (equation Equation, ok bool) {
	if equations := q.Equations(); len(equations) == 1 {
		return equations[0], true
	}
	return Equation{}, false
}
