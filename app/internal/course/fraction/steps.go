package fraction

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
)

var (
	zeroBelow = text.T{EN: "A denominator cannot be 0. Type another integer.", FR: "Un dénominateur ne peut pas être nul. Saisissez un autre entier."}
	opening   = text.T{
		EN: "We expand $#1$: take out its integer part, invert what is left, and repeat.",
		FR: "On développe $#1$ : on extrait sa partie entière, on inverse ce qui reste, et l'on recommence.",
	}
	moveSign   = text.T{EN: "Change both signs, so that the denominator is positive: the fraction is $#1$.", FR: "On change les deux signes pour avoir un dénominateur positif : la fraction s'écrit $#1$."}
	firstFloor = text.T{
		EN: "Since $#1$, the integer part is $q_1 = #2$, and $#3$ is left.",
		FR: "Comme $#1$, la partie entière est $q_1 = #2$, et il reste $#3$.",
	}
	roundsDown = text.T{EN: "We round down, so that what is left is positive.", FR: "On arrondit par défaut, pour que ce reste soit positif."}
	nextFloor  = text.T{
		EN: "Invert $#4$. Since $#1$, the next quotient is $q_{#5} = #2$, and $#3$ is left.",
		FR: "On inverse $#4$. Comme $#1$, le quotient suivant est $q_{#5} = #2$, et il reste $#3$.",
	}
	lastFloor = text.T{
		EN: "The division $#1$ is exact: the last quotient is $q_{#3} = #2$.",
		FR: "La division $#1$ tombe juste : le dernier quotient est $q_{#3} = #2$.",
	}
	firstConvergent = text.T{EN: "Stopping here gives the first convergent, $h_1 / k_1 = #1 / #2$.", FR: "En s'arrêtant là, on obtient la première réduite, $h_1 / k_1 = #1 / #2$."}
	nextConvergent  = text.T{
		EN: "The next convergent has $h_{#1} = #2$ and $k_{#1} = #3$.",
		FR: "La réduite suivante est donnée par $h_{#1} = #2$ et $k_{#1} = #3$.",
	}
	fallsBelow = text.T{EN: "It lies below $a/b$.", FR: "Elle approche $a/b$ par défaut."}
	fallsAbove = text.T{EN: "It lies above $a/b$.", FR: "Elle approche $a/b$ par excès."}
	fallsOn    = text.T{EN: "It is $a/b$ itself.", FR: "C'est exactement $a/b$."}
	closing    = text.T{
		EN: "The continued fraction is $#1$. Its last convergent, $#2$, is $a/b$ in lowest terms.",
		FR: "La fraction continue est $#1$. Sa dernière réduite, $#2$, est la forme irréductible de $a/b$.",
	}
)

// An expansion takes two steps for each quotient: its division, then its convergent.
type expansion struct {
	*euclid.Fraction
	a, b *big.Int
	lame int

	signs, unfolding, ending lesson.Phase
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	e := &expansion{a: p.Int("a"), b: p.Int("b")}
	if e.b.Sign() == 0 {
		return nil, lesson.Refuse("b", zeroBelow)
	}
	e.Fraction = euclid.ContinuedFraction(e.a, e.b, p.Ring.Meter())
	n := e.Divisions()
	e.Convergent(n)                           // runs the recurrences now, so that no frame has to
	e.lame = euclid.Lame(e.b, p.Ring.Meter()) // only the first quotient depends on the size of a
	var script lesson.Script
	e.signs, e.unfolding, e.ending = script.If(e.b.Sign() < 0), script.Add(2*n), script.Add(1)
	quotients := lesson.Sequence{Length: n, At: func(i int) lesson.Value { return e.Quotient(i + 1) }}
	return &lesson.Solution{Steps: script.Steps, Frame: e.frame, Results: []lesson.Result{{Name: "quotients", Value: quotients}}}, nil
}

// progress returns how many quotients and convergents are on the board.
func (e *expansion) progress(step int) (quotients, convergents int) {
	done := e.unfolding.Done(step)
	return (done + 1) / 2, done / 2
}

func (e *expansion) q(i int) *f.Node { return chain.Q(e.Fraction, i) }
func (e *expansion) r(i int) *f.Node { return chain.R(e.Fraction, i, f.Remainder) }

// convergent returns hᵢ and kᵢ.
func (e *expansion) convergent(i int) [2]*f.Node {
	h, k := e.Convergent(i)
	return [2]*f.Node{f.Of(h).As(f.Coefficient).Key("h", i), f.Of(k).As(f.Coefficient).Key("k", i)}
}

func over(above, below any) *f.Node { return f.New(`#1 / #2`, above, below) }

func (e *expansion) sentence(step int) (f.Prose, int) {
	i, convergents := e.progress(step)
	switch {
	case step == 0:
		return f.Say(opening, over(e.a, e.b)), 0
	case e.signs.Has(step):
		return f.Say(moveSign, over(e.r(0), e.r(1))), startLine
	case e.ending.Has(step):
		last := e.convergent(i)
		return f.Say(closing, e.list(i, false), over(last[0], last[1])), returnLine
	case convergents < i:
		return e.divisionSentence(i), divideLine
	}
	return e.convergentSentence(i), convergentLine
}

func (e *expansion) divisionSentence(i int) f.Prose {
	equation := f.New(`#1 = #2 × #3 + #4`, e.r(i-1), e.q(i), e.r(i), e.r(i+1))
	left := over(e.r(i+1), e.r(i))
	switch {
	case i == e.Divisions():
		return f.Say(lastFloor, f.New(`#1 = #2 × #3`, e.r(i-1), e.q(i), e.r(i)), e.q(i), i)
	case i > 1:
		return f.Say(nextFloor, equation, e.q(i), left, over(e.r(i), e.r(i-1)), i)
	case e.Remainder(0).Sign() < 0:
		return f.Say(firstFloor, equation, e.q(i), left).Then(f.Say(roundsDown))
	}
	return f.Say(firstFloor, equation, e.q(i), left)
}

func (e *expansion) convergentSentence(i int) f.Prose {
	side, now := []text.T{fallsAbove, fallsBelow}[i%2], e.convergent(i)
	if i == e.Divisions() {
		side = fallsOn
	}
	if i == 1 {
		return f.Say(firstConvergent, now[0], now[1]).Then(f.Say(side))
	}
	last, before := e.convergent(i-1), e.convergent(i-2)
	sum := func(j int) *f.Node { return f.New(`#1 × #2 + #3 = #4`, e.q(i), last[j], before[j], now[j]) }
	return f.Say(nextConvergent, i, sum(0), sum(1)).Then(f.Say(side))
}
