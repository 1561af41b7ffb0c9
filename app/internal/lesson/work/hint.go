package work

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// The stages of a cell's hints.
const (
	ruleHint = iota + 1
	numbersHint
	lastHint
)

var (
	theRule     = text.T{EN: "*The rule:* $#2$. #1", FR: "*La règle :* $#2$. #1"}
	inWords     = text.T{EN: "*The rule.* #1", FR: "*La règle.* #1"}
	withNumbers = text.T{EN: "*With the numbers:* $#1$.", FR: "*Avec les nombres :* $#1$."}
	theValue    = text.T{EN: "*The value:* $#1$.", FR: "*La valeur :* $#1$."}
	afterSlip   = text.T{
		EN: "This comes from your values, one of which is wrong; the correct result is $#1$.",
		FR: "C'est ce que donnent vos valeurs, dont l'une est fausse ; le bon résultat est $#1$.",
	}
)

// AskHint goes to a cell's next hint. It reports false if there is none left.
func (a *Attempt) AskHint(c *Cell) bool {
	if !a.HasHintLeft(c) {
		return false
	}
	a.entries[c.index].Hints++
	return true
}

// HasHintLeft reports whether a cell's value is still to be given away.
func (a *Attempt) HasHintLeft(c *Cell) bool { return a.entries[c.index].Hints < lastHint }

// Hint returns the last hint asked for in a cell: its rule, the rule with the
// student's numbers, or its value. It is empty before the first.
func (a *Attempt) Hint(c *Cell) f.Prose {
	stage, own, right := a.entries[c.index].Hints, a.own.Of(c.rule), a.right.Of(c.rule)
	switch {
	case stage < ruleHint:
		return f.Prose{}
	case stage < lastHint && own == None:
		return f.Say(inWords, c.reason)
	case stage == ruleHint:
		return f.Say(theRule, c.reason, c.statement(a.own))
	case stage == numbersHint:
		return f.Say(withNumbers, chain(c.Name, a.own.Numbers(c.rule)))
	case own == nil:
		return f.Say(theValue, chain(c.Name, a.Write(right)))
	}
	hint := f.Say(theValue, chain(c.Name, a.own.Numbers(c.rule), a.Write(own)))
	if !a.equal(own, right) {
		hint = hint.Then(f.Say(afterSlip, a.Write(right)))
	}
	return hint
}
