package work

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// A Test looks at values in which the cell holds a wrong answer. If it finds
// something the matter, it says what.
type Test func(v *Values) (finding f.Prose)

// A suspect is a slip, with the test that recognises it.
type suspect struct {
	slip Slip
	test Test
}

// Because gives the rule in words, as for [f.Say], for the first hint.
func (c *Cell) Because(reason text.T, args ...any) *Cell {
	if c.page.Practising() {
		c.reason = c.page.Say(reason, args...)
	}
	return c
}

// Modulo says that the cell is a class, unless m is nil: another member of it is right, but must be reduced.
func (c *Cell) Modulo(m Term) *Cell {
	c.modulus = m
	return c
}

// Accept makes other values right too. The later cells then start from the student's.
func (c *Cell) Accept(accepts func(v *Values, x Value) bool) *Cell {
	c.accepts = accepts
	return c
}

// IfAccepted gives what is said of a value that is right without being the rule's.
func (c *Cell) IfAccepted(remark Test) *Cell {
	c.remark = remark
	return c
}

// OrNone lets the student answer that there is no such value.
func (c *Cell) OrNone() *Cell {
	c.mayBeNone = true
	return c
}

// Suspect adds a slip that a test recognises. The first that fits is named.
func (c *Cell) Suspect(slip Slip, test Test) *Cell {
	c.suspects = append(c.suspects, suspect{slip, test})
	return c
}

// SayIf returns a test's finding, as for [f.Say], if it has found something.
func SayIf(found bool, finding text.T, args ...any) f.Prose {
	if !found {
		return f.Prose{}
	}
	return f.Say(finding, args...)
}

var replayed = text.T{EN: "Your value is $#1$, but the rule is $#2$.", FR: "Votre valeur est $#1$, or la règle est $#2$."}

// Slip adds a slip, with the term that a student who makes it computes in place of the rule.
func (c *Cell) Slip(slip Slip, instead Term) *Cell {
	return c.Suspect(slip, func(v *Values) f.Prose {
		if !v.Is(instead, v.Of(c)) {
			return f.Prose{}
		}
		return f.Say(replayed, chain(v.Letters(instead), v.Numbers(instead), v.Numbers(c)), c.statement(v))
	})
}

// statement writes the rule with letters.
func (c *Cell) statement(v *Values) *f.Node { return chain(c.Name, v.Letters(c.rule)) }

// Check adds an invariant, which is shown if it fails and no slip fits.
func (c *Cell) Check(invariant Test) *Cell {
	c.invariants = append(c.invariants, invariant)
	return c
}

var (
	notEqual = text.T{
		EN: "We should have $#1 = #2$, but $#3$, not $#4$.",
		FR: "On devrait avoir $#1 = #2$, or $#3$, et non $#4$.",
	}
	otherResidue = text.T{
		EN: "We should have $#1 ≡ #2 \\pmod{#3}$, but the two sides have remainders $#5$ and $#6$.",
		FR: "On devrait avoir $#1 ≡ #2 \\pmod{#3}$, or les deux membres ont pour restes $#5$ et $#6$.",
	}
	notCongruent = text.T{
		EN: "We should have $#1 ≡ #2 \\pmod{#3}$, but $#4 ≡ #5$, not $#6$.",
		FR: "On devrait avoir $#1 ≡ #2 \\pmod{#3}$, or $#4 ≡ #5$, et non $#6$.",
	}
)

// Equal returns the invariant left = right, where left reads the cell.
func Equal(left, right Term) Test {
	return func(v *Values) f.Prose {
		if !v.differ(left, right) {
			return f.Prose{}
		}
		return f.Say(notEqual, v.Letters(left), v.Letters(right), v.Worked(left), v.Write(v.Of(right)))
	}
}

// Congruent returns the invariant left ≡ right (mod m), where left reads the cell.
func Congruent(left, right, m Term) Test {
	x, y := Calc(`#1 \mod #2`, left, m), Calc(`#1 \mod #2`, right, m)
	return func(v *Values) f.Prose {
		if !v.differ(x, y) {
			return f.Prose{}
		}
		finding := notCongruent
		if v.Is(left, v.Of(x)) {
			finding = otherResidue
		}
		return f.Say(finding, v.Letters(left), v.Letters(right), v.Numbers(m), v.Numbers(left), v.Write(v.Of(x)), v.Write(v.Of(y)))
	}
}

// differ reports whether two terms are known to the student, and unequal.
func (v *Values) differ(s, t Term) bool {
	x, y := v.Of(s), v.Of(t)
	return v.Filled(s, t) && isElement(x) && isElement(y) && !v.equal(x, y)
}
