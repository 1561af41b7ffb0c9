package lesson

import (
	"math/big"

	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// An Operation is a calculation that one lesson explains and others use. They link to it through
// the operation, so that no lesson needs to know another.
type Operation struct {
	name   text.T
	lesson *Lesson
}

// The operations, with their operands.
var (
	// Dividing takes the dividend and the divisor.
	Dividing = &Operation{name: text.T{EN: "See this division step by step", FR: "Voir cette division pas à pas"}}
	// FindingGCD takes two values.
	FindingGCD = &Operation{name: text.T{EN: "See this gcd step by step", FR: "Voir le calcul de ce pgcd pas à pas"}}
	// Relating takes the a and b of Bézout's identity.
	Relating = &Operation{name: text.T{EN: "See this Bézout identity step by step", FR: "Voir cette relation de Bézout pas à pas"}}
	// Inverting takes an integer and the modulus.
	Inverting = &Operation{name: text.T{EN: "See this inverse step by step", FR: "Voir le calcul de cet inverse pas à pas"}}
	// Raising takes the base, the exponent and the modulus.
	Raising = &Operation{name: text.T{EN: "See this power step by step", FR: "Voir le calcul de cette puissance pas à pas"}}
	// Factoring takes an integer.
	Factoring = &Operation{name: text.T{EN: "See this factorisation step by step", FR: "Voir cette factorisation pas à pas"}}
	// Combining takes the list of residues and the list of moduli.
	Combining = &Operation{name: text.T{EN: "See this system solved step by step", FR: "Voir la résolution de ce système pas à pas"}}
	// Cycling takes the base and the modulus.
	Cycling = &Operation{name: text.T{EN: "See this cycle of powers step by step", FR: "Voir ce cycle de puissances pas à pas"}}
	// SolvingCongruence takes the text of an equation, and the modulus.
	SolvingCongruence = &Operation{name: text.T{EN: "See this congruence solved step by step", FR: "Voir la résolution de cette congruence pas à pas"}}
)

// Offer makes the lesson the one in which its operation opens. The catalog calls it.
func (l *Lesson) Offer() {
	if l.Explains != nil {
		l.Explains.lesson = l
	}
}

// longestOpening is the size, in bits, past which operands make no link: writing them out would slow every step.
const longestOpening = 40_000

// On returns the link to the operation's first step on these operands, which are as for [Keys]. It may be nil.
func (o *Operation) On(r Ring, operands ...any) *scene.Opening {
	if o.lesson == nil || bitsOf(operands) > longestOpening {
		return nil
	}
	var pairs []any
	for i, operand := range operands {
		pairs = append(pairs, o.lesson.Fields[i].Key, operand)
	}
	if name := r.String(); name != "Z" {
		pairs = append(pairs, RingKey, name)
	}
	return &scene.Opening{Link: link.Read(o.lesson.Name, Keys(pairs...)).With("step", "0"), Name: o.name}
}

func bitsOf(values []any) (bits int) {
	for _, value := range values {
		switch x := value.(type) {
		case *big.Int:
			bits += x.BitLen()
		case ring.Gaussian:
			bits += x.Re.BitLen() + x.Im.BitLen()
		case ring.Poly:
			for _, c := range x {
				bits += 64 + c.Num().BitLen() + c.Denom().BitLen()
			}
		}
	}
	return bits
}
