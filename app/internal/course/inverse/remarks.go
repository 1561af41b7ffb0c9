package inverse

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// mostFloors keeps the continued fraction low, as it only stands beside the table.
const mostFloors = 5

// continuedFraction returns m/a as far as the divisions have expanded it.
func (t *table) continuedFraction(c *chain.Cells) scene.Block {
	if c.N == 0 {
		return nil
	}
	line := f.New(`\cfrac{m}{a}`)
	if c.R(0).Written() {
		line = f.New(`\cfrac{#1}{#2}`, c.R(0), c.R(1))
	}
	switch depth := c.Remainders.Reached() - 1; {
	case c.Q(c.N).Written():
		line = f.New(`#1 = #2`, line, chain.Floors(t.Trace, c.N, mostFloors, c.Q(c.N).Formula()))
	case depth > 0:
		rest := f.New(`#1 + \cfrac{#2}{#3}`, c.Q(depth), c.R(depth+1), c.R(depth))
		line = f.New(`#1 = #2`, line, chain.Floors(t.Trace, depth, mostFloors, rest))
	}
	note := scene.Line(`#1`, line)
	note.Title = f.Say(fractionTitle)
	return note
}

// recurrences are the rule that builds the sums, and the same one as it rebuilds the remainders.
const recurrences = `\coefficient{S_i} = \quotient{q_i} \coefficient{S_{i-1}} + \coefficient{S_{i-2}}, \quad ` +
	`\remainder{r_{i-1}} = \quotient{q_i} \remainder{r_i} + \remainder{r_{i+1}}`

// matrixProduct returns the product of the Qᵢ, with i going from first to last, applied to the column (1, 0).
func matrixProduct(s *work.Step, first, last int, top, bottom *big.Int, role f.Role) *f.Node {
	name := f.New(`Q_{#1} ⋯ Q_{#2}`, first, last)
	switch max(first, last) {
	case 1:
		name = f.New(`Q_1`)
	case 2:
		name = f.New(`Q_{#1} Q_{#2}`, first, last)
	case 3:
		name = f.New(`Q_{#1} Q_2 Q_{#2}`, first, last)
	}
	return f.New(`#1 = #2`, f.Join("", name, f.Matrix(1, 1, 0)), f.Matrix(1, s.New(top).As(role), s.New(bottom).As(role)))
}
