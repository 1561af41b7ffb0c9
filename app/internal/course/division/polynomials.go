package division

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/division"
	"ardoise/core/ring"
)

var polynomialCode = []text.T{
	integerCode[0],
	{EN: `*while* $\deg r ≥ \deg b$`, FR: `*tant que* $\deg r ≥ \deg b$`},
	{EN: `  $\quotient{t} ← \lead(r) / \lead(b)$`, FR: `  $\quotient{t} ← \dom(r) / \dom(b)$`},
	integerCode[subtractLine-1],
	returnCode,
}

var (
	polynomialOpening = text.T{
		EN: "We divide $#1$ by $#2$. Each term of the quotient will cancel the leading term of what is left.",
		FR: "On pose la division de $#1$ par $#2$. Chaque terme du quotient va éliminer le terme dominant de ce qui reste.",
	}
	findTerm = text.T{
		EN: "Divide the leading terms: $#1$ by $#2$ gives $#3$, a term of the quotient.",
		FR: "On divise les termes dominants : $#1$ par $#2$ donne $#3$, que l'on écrit au quotient.",
	}
	byInverse = text.T{EN: "Modulo $#1$, dividing by $#2$ is multiplying by $#3$.", FR: "Modulo $#1$, diviser par $#2$, c'est multiplier par $#3$."}
	multiply  = text.T{
		EN: "Multiply the divisor by this term: $#1 × #2 = #3$, lining up terms of the same degree.",
		FR: "On multiplie le diviseur par ce terme : $#1 × #2 = #3$, en alignant les termes de même degré.",
	}
	subtract = text.T{EN: "Subtract: the leading terms cancel, and $#1$ is left.", FR: "On soustrait : les termes dominants s'éliminent, il reste $#1$."}
	goOn     = text.T{EN: "Its degree is at least $#1$, so we go on.", FR: "Son degré est au moins $#1$ : on continue."}
	tooLow   = text.T{
		EN: "What is left has degree $#3$, less than the divisor's $#4$, so we stop: the quotient is $#1$ and the remainder $#2$.",
		FR: "Ce qui reste est de degré $#3 < #4$ : on s'arrête. Le quotient est $#1$ et le reste $#2$.",
	}
	exact = text.T{
		EN: "Nothing is left: the divisor divides the dividend, with quotient $#1$ and remainder $#2$.",
		FR: "Il ne reste rien : la division tombe juste. Le quotient est $#1$ et le reste $#2$.",
	}

	termsLabel    = text.T{EN: "Terms", FR: "Termes"}
	productsLabel = text.T{EN: "Multiplications in K", FR: "Multiplications dans K"}
)

// The three steps that each term of the quotient takes.
const (
	findingTerm = iota
	multiplying
	subtracting
	stepsPerTerm
)

// long is a long division of polynomials.
type long struct {
	*division.Trace[lesson.Value]
	outcome
	ring lesson.Ring
	// whole is true if the division is small enough to be set in one piece.
	whole bool

	dividing, ending lesson.Phase
}

func solvePolynomials(p *lesson.Problem) *lesson.Solution {
	a, b := p.Value("a"), p.Value("b")
	l := &long{Trace: division.Long(p.Ring.Euclidean, a, b), ring: p.Ring}
	l.outcome = outcome{a, b, l.Quotient(), l.Remainder()}
	l.whole = l.fitsWhole()
	var script lesson.Script
	l.dividing, l.ending = script.Add(stepsPerTerm*l.Steps()), script.Add(1)
	return &lesson.Solution{Steps: script.Steps, Frame: l.frame, Results: l.results()}
}

func poly(x lesson.Value) ring.Poly { return x.(ring.Poly) }

func leadingTerm(x lesson.Value) *f.Node {
	return f.Of(ring.Monomial(poly(x).Lead(), poly(x).Degree()))
}

// progress returns the number of terms on the board, and the last thing done with the last of them.
func (l *long) progress(step int) (k, stage int) {
	done := l.dividing.Done(step) + stepsPerTerm - 1
	return done / stepsPerTerm, done % stepsPerTerm
}

func (l *long) frame(step int, view scene.View) scene.Frame {
	k, stage := l.progress(step)
	products := l.Ops(k).Muls
	if stage == findingTerm {
		products = l.Ops(k-1).Muls + 1
	}
	most := max(0, len(poly(l.a))-len(poly(l.b))+1)
	frame := scene.Frame{Counts: []scene.Count{
		{Label: termsLabel, Value: k, Against: f.Say(chain.AtMost, most)},
		{Label: productsLabel, Value: products, Against: f.Say(chain.AtMost, most*len(poly(l.b)))},
	}}
	frame.Sentence, frame.Line = l.sentence(step)
	frame.Work = l.sheets(step, view)
	if l.ending.Has(step) {
		frame.Work = append(frame.Work, l.conclusion())
	}
	return frame
}

func (l *long) sentence(step int) (f.Prose, int) {
	k, stage := l.progress(step)
	b, now := poly(l.b), l.Step(k)
	term := f.Of(now.Term).As(f.Quotient).Key("t", k)
	switch {
	case step == 0:
		return f.Say(polynomialOpening, l.dividend(), l.divisor()), startLine
	case l.ending.Has(step) && l.ring.IsZero(l.r):
		return f.Say(exact, l.quotient(), l.remainder()), returnLine
	case l.ending.Has(step):
		return f.Say(tooLow, l.quotient(), l.remainder(), poly(l.r).Degree(), b.Degree()), returnLine
	case stage == findingTerm:
		sentence := f.Say(findTerm, leadingTerm(l.Step(k-1).Rest).As(restRole(k-1)), leadingTerm(b).As(f.Divisor), term)
		if inverse := l.ring.Normalizer(b); l.ring.P != nil && !l.ring.IsOne(inverse) {
			sentence = sentence.Then(f.Say(byInverse, l.ring.P, b.Lead(), inverse))
		}
		return sentence, termLine
	case stage == multiplying:
		return f.Say(multiply, term, l.divisor(), now.Product), subtractLine
	}
	sentence := f.Say(subtract, f.Of(now.Rest).As(f.Remainder))
	if k < l.Steps() {
		sentence = sentence.Then(f.Say(goOn, b.Degree()))
	}
	return sentence, subtractLine
}

// restRole is the colour of what is left after k terms.
func restRole(k int) f.Role {
	if k == 0 {
		return f.Dividend
	}
	return f.Remainder
}
