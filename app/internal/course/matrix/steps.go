package matrix

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

var (
	opening = text.T{
		EN: "We want the gcd $d$ of $#1$ and $#2$, with $u$ and $v$ such that $au + bv = d$. A product of matrices will keep track of the divisions.",
		FR: "On cherche le pgcd $d$ de $#1$ et $#2$, ainsi que $u$ et $v$ tels que $au + bv = d$. Un produit de matrices va garder la trace des divisions.",
	}
	divide = text.T{
		EN: "The division $#1$ takes the pair $(#2, #3)$ to $(#3, #4)$. That is the effect of the matrix $A_{#5}$.",
		FR: "La division $#1$ fait passer du couple $(#2, #3)$ à $(#3, #4)$ : c'est l'effet de la matrice $A_{#5}$.",
	}
	entry = text.T{
		EN: "Row #1 of $A_{#3}$ times column #2 of $M_{#4}$: $#5$.",
		FR: "Ligne #1 de $A_{#3}$ par colonne #2 de $M_{#4}$ : $#5$.",
	}
	movesUp = text.T{EN: "The second row simply moves up.", FR: "La seconde ligne ne fait que remonter."}
	read    = text.T{
		EN: "The remainder is $0$, so $M_{#1}$ sends the starting pair to $(#2, 0)$. Its first row expresses $#2$ in terms of that pair.",
		FR: "Le reste est nul : $M_{#1}$ envoie le couple de départ sur $(#2, 0)$. Sa première ligne exprime $#2$ en fonction de ce couple.",
	}
	signsBack = text.T{
		EN: "Restore the signs of $a$ and $b$, and apply them to the coefficients: $u = #1$ and $v = #2$.",
		FR: "On rend à $a$ et $b$ leur signe, que l'on reporte sur les coefficients : $u = #1$ et $v = #2$.",
	}
	makeMonic = text.T{
		EN: "Multiply both sides by $#3$, so that the gcd is monic: $u = #1$ and $v = #2$.",
		FR: "On multiplie les deux membres par $#3$ pour que le pgcd soit unitaire : $u = #1$ et $v = #2$.",
	}
	check = text.T{
		EN: "Check: the two products add up to $#1$. This is Bézout's identity.",
		FR: "Vérification : la somme des deux produits vaut bien $#1$. C'est la relation de Bézout.",
	}
)

// Each division takes a step for its matrix, and one for each entry of the product.
// The first has no product to make, since M₁ = A₁.
const stepsPerDivision = 5

type method struct {
	*chain.Chain
	d, u, v lesson.Value
	lines   chain.Lines[lesson.Value]

	signs, dividing, reading, adjusting, checking lesson.Phase
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	c, err := chain.Solve(p)
	if err != nil {
		return nil, err
	}
	m := &method{Chain: c}
	m.lines.Trace = c.Trace
	m.d, m.u, m.v = c.Bezout()
	var script lesson.Script
	m.signs, m.dividing = script.If(c.SignsDropped()), script.Add(max(0, 1+stepsPerDivision*(c.Divisions()-1)))
	m.reading, m.adjusting = script.Add(1), script.If(c.SignsDropped() || c.NeedsScaling())
	m.checking = script.If(!m.bothZero())
	return &lesson.Solution{Steps: script.Steps, Frame: m.frame, Results: []lesson.Result{
		{Name: "gcd", Label: f.New(`d`), Value: m.d},
		{Name: "u", Label: f.New(`u`), Value: m.u},
		{Name: "v", Label: f.New(`v`), Value: m.v},
	}}, nil
}

func (m *method) bothZero() bool { return m.Ring.IsZero(m.d) }

// progress returns the number of divisions on the board, and how many entries of the last product are.
func (m *method) progress(step int) (k, entries int) {
	done := m.dividing.Done(step)
	if done <= 1 {
		return done, 4
	}
	return 2 + (done-2)/stepsPerDivision, (done - 2) % stepsPerDivision
}

func (m *method) sentence(step int) (f.Prose, int) {
	k, entries := m.progress(step)
	switch {
	case step == 0:
		return f.Say(opening, f.Of(m.A).As(f.Dividend), f.Of(m.B).As(f.Divisor)), startLine
	case m.signs.Has(step):
		return chain.SignsSentence(m.Remainder(0), m.Remainder(1)), startLine
	case m.dividing.Has(step) && (k == 1 || entries == 0):
		a, _, b, r := chain.Terms(m.Trace, k)
		return f.Say(divide, chain.Equation(m.Trace, k), a, b, r, k), divideLine
	case m.dividing.Has(step):
		return m.entrySentence(k, (entries-1)/2, (entries-1)%2), multiplyLine
	case m.bothZero():
		return f.Say(chain.BothZero), readLine
	case m.reading.Has(step):
		return f.Say(read, k, chain.R(m.Trace, k, f.Remainder)), readLine
	case m.adjusting.Has(step) && m.Ring.Polynomial:
		return f.Say(makeMonic, coefficient(m.u), coefficient(m.v), m.Unit()), readLine
	case m.adjusting.Has(step):
		return f.Say(signsBack, coefficient(m.u), coefficient(m.v)), readLine
	}
	return f.Say(check, f.Of(m.d).As(f.Remainder)), readLine
}

func (m *method) entrySentence(k, row, column int) f.Prose {
	left, right := m.factor(k), m.product(k-1)
	sum := f.New(`#1 × #2 + #3 × #4 = #5`, left[2*row], right[column], left[2*row+1], right[2+column], m.product(k)[2*row+column])
	sentence := f.Say(entry, row+1, column+1, k, k-1, sum)
	if row == 0 {
		return sentence.Then(f.Say(movesUp))
	}
	return sentence
}
