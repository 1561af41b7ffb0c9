package work

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// A Verdict is the value of data-verdict.
type Verdict string

// The verdicts.
const (
	Right Verdict = "right"
	Wrong Verdict = "wrong"
	// Follows is for a cell that is not right, but is what its rule gives on the student's earlier values.
	Follows Verdict = "follows"
)

// A Mark is what is said of a checked cell.
type Mark struct {
	Verdict Verdict
	// ToReduce is true for the expected class, written by another of its members.
	ToReduce bool
	Slip     Slip
	Message  f.Prose
}

func (m Mark) isDone() bool { return m.Verdict != "" && !m.ToReduce }

var (
	isRight = text.T{EN: "$#1 = #2$ is *right*.", FR: "$#1 = #2$ : *c'est juste*."}
	follows = text.T{
		EN: "$#1 = #2$ *follows* from your earlier values, but one of those is wrong.",
		FR: "$#1 = #2$ *découle* bien de vos valeurs précédentes, mais l'une d'elles est fausse.",
	}
	isWrong  = text.T{EN: "$#1 = #2$ is *wrong*.", FR: "$#1 = #2$ : *c'est faux*."}
	slipped  = text.T{EN: "$#1 = #2$ is wrong. #3 #4", FR: "$#1 = #2$ : c'est faux. #3 #4"}
	outdated = text.T{
		EN: "$#1 = #2$ followed from a value that you have changed since: *work it out again*.",
		FR: "$#1 = #2$ découlait d'une valeur que vous avez modifiée depuis : *refaites ce calcul*.",
	}
	breaksRule = text.T{EN: "It does not satisfy $#1$.", FR: "On n'a pas $#1$."}
	opposite   = text.T{EN: "It is the negative of what $#1$ gives.", FR: "C'est l'opposé de ce que donne $#1$."}
	exists     = text.T{EN: "This value does exist.", FR: "Cette valeur existe bel et bien."}
	stuck      = text.T{
		EN: "Its rule cannot be applied to your earlier values: correct those first.",
		FR: "Sa règle ne s'applique pas à vos valeurs précédentes : corrigez-les d'abord.",
	}

	rightSoFar    = text.T{EN: "*Right, now reduce it*", FR: "*C'est juste, il reste à réduire*"}
	followsSoFar  = text.T{EN: "*It follows from your values, now reduce it*", FR: "*Cela découle de vos valeurs, il reste à réduire*"}
	reduceInteger = text.T{EN: "#1: write $#2$ between $0$ and $#3$.", FR: "#1 : écrivez $#2$ entre $0$ et $#3$."}
	reducePoly    = text.T{EN: "#1: write the remainder of $#2$ modulo $#3$.", FR: "#1 : écrivez le reste de $#2$ modulo $#3$."}
	reduceModP    = text.T{
		EN: "#1: a coefficient of $#2$ is not reduced modulo $#3$.",
		FR: "#1 : un coefficient de $#2$ n'est pas réduit modulo $#3$.",
	}
)

// mark marks every cell in order, since a change to one can change what follows.
func (a *Attempt) mark() {
	a.own, a.right = &Values{Exercise: a.Exercise}, &Values{Exercise: a.Exercise}
	for i, c := range a.Cells {
		own, right, given := a.own.Of(c.rule), a.right.Of(c.rule), a.answers[i].value
		a.marks[i] = Mark{}
		if given != nil {
			reduced := c.reduce(a.right, given)
			if c.fits(a.right, reduced) {
				own, right, a.marks[i] = reduced, reduced, a.approve(c, Right, a.right)
			} else if reduced = c.reduce(a.own, given); c.fits(a.own, reduced) {
				own, a.marks[i] = reduced, a.approve(c, Follows, a.own)
			} else {
				own, a.marks[i] = given, a.diagnose(c, given)
			}
		}
		a.own.add(own, given != nil)
		a.right.add(right, given != nil)
	}
}

// fits reports whether x may stand in the cell, after these values.
func (c *Cell) fits(v *Values, x Value) bool {
	// After a slip, a rule may give a value that is not reduced.
	if expected := v.Of(c.rule); c.modulus != nil && expected != nil && isElement(expected) && v.Is(Constant(c.reduce(v, expected)), x) {
		return true
	}
	return v.Is(c.rule, x) || c.accepts != nil && isElement(x) && c.accepts(v, x)
}

func (c *Cell) reduce(v *Values, x Value) Value {
	if c.modulus != nil {
		if rest := v.Of(Calc(`#1 \mod #2`, Constant(x), c.modulus)); rest != nil {
			return rest
		}
	}
	return x
}

func (a *Attempt) approve(c *Cell, verdict Verdict, v *Values) Mark {
	given, whole, soFar := a.answers[c.index], isRight, rightSoFar
	if verdict == Follows {
		whole, soFar = follows, followsSoFar
	}
	switch {
	case !a.equal(given.value, c.reduce(v, given.value)):
		message := f.Say(reducePoly, soFar, c.Name, v.Numbers(c.modulus))
		if !a.Ring.Polynomial {
			message = f.Say(reduceInteger, soFar, c.Name, v.Numbers(Named(f.New(`#1 - 1`, v.Letters(c.modulus)), Calc(`#1 - 1`, c.modulus))))
		}
		return Mark{verdict, true, Unreduced, message}
	case given.loose:
		return Mark{verdict, true, Coefficient, f.Say(reduceModP, soFar, c.Name, a.Ring.P)}
	case c.remark != nil && !v.Is(c.rule, given.value) && v.Filled(c.rule):
		return Mark{Verdict: verdict, Message: f.Say(whole, c.Name, a.Write(given.value)).Then(c.remark(v))}
	}
	return Mark{Verdict: verdict, Message: f.Say(whole, c.Name, a.Write(given.value))}
}

// diagnose replays the cell's slips on the student's values. If none gives the
// answer, it shows an invariant that fails, and names no cause.
func (a *Attempt) diagnose(c *Cell, given Value) Mark {
	v := &Values{Exercise: a.Exercise, cells: append(slices.Clip(a.own.cells), given), filled: append(slices.Clip(a.own.filled), true)}
	shown, expected := a.Write(given), v.Of(c.rule)
	explained := func(slip Slip, finding f.Prose) Mark {
		name := text.T{EN: "*" + slip.Name().EN + ".*", FR: "*" + slip.Name().FR + ".*"}
		return Mark{Verdict: Wrong, Slip: slip, Message: f.Say(slipped, c.Name, shown, name, finding)}
	}
	unexplained := func(finding f.Prose) Mark {
		return Mark{Verdict: Wrong, Slip: Unexplained, Message: f.Say(isWrong, c.Name, shown).Then(finding)}
	}
	switch {
	case a.entries[c.index].Followed:
		return Mark{Verdict: Wrong, Message: f.Say(outdated, c.Name, shown)}
	case expected == nil:
		return unexplained(f.Say(stuck))
	case given == None:
		return unexplained(f.Say(exists).Then(c.reason))
	}
	suspects := c.suspects
	if expected == None {
		suspects = nil // no slip in a calculation explains a value where there is none
	}
	for _, s := range suspects {
		if finding := s.test(v); !finding.IsZero() {
			return explained(s.slip, finding)
		}
	}
	if v.Is(Calc(`-#1`, c), expected) {
		return explained(Sign, f.Say(opposite, v.Letters(c.rule)))
	}
	for _, invariant := range c.invariants {
		if finding := invariant(v); !finding.IsZero() {
			return unexplained(finding)
		}
	}
	if _, bare := c.rule.(constant); bare || expected == None {
		return unexplained(c.reason)
	}
	return unexplained(f.Say(breaksRule, chain(c.Name, v.Letters(c.rule), v.Numbers(c.rule))))
}
