package fibonacci

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/fibonacci"
)

type matrix = [2][2]*big.Int

func (u sequence) solveMatrix() *lesson.Solution {
	trace := fibonacci.Matrix(u.n, u.meter)
	value, _ := trace.From(u.start, u.meter)
	l := &ladder[matrix]{
		Trace: trace.Trace, sequence: u, base: "M", products: matrixProducts, task: matrixTask,
		declare: declareMatrix, square: squareMatrix, multiply: multiplyMatrix,
		write: func(x []*work.Cell) *f.Node {
			return f.Matrix(2, x[0].Place(), x[1].Place(), x[1].As(""), x[2].Place())
		},
	}
	return &lesson.Solution{Results: u.result(value), Write: func(w *work.Page) {
		answer := u.newAnswer(w, value)
		if u.isUsual() {
			x := l.climb(w, matrixPlan, f.New(`\dividend{M}^n = \matrix{0 & 1 \\ 1 & 1}^n = \matrix{F_{n-1} & \remainder{F_n} \\ F_n & F_{n+1}}`))
			w.Step(func(s *work.Step) {
				s.Say(readLine, topRight, u.n)
				s.Then(conclusion, answer.Name, answer)
				s.Write(answer, x[1]).Slip(wrongEntry, x[0]).Slip(wrongEntry, x[2])
				s.Line(`#1 = #2`, answer.Name, answer.Place().FromKey(x[1].Key).Boxed())
			})
			return
		}
		x := l.climb(w, matrixPlanFromStart, f.New(`\matrix{\remainder{u_n} \\ u_{n+1}} = \dividend{M}^n #1, \quad \dividend{M} = \matrix{0 & 1 \\ 1 & 1}`, f.Matrix(1, u.start.U0, u.start.U1)))
		w.Step(func(s *work.Step) {
			of := func(template string) work.Term { return rule(template, x, u.given(0), u.given(1)) }
			s.Say(readLine, firstRow, u.n)
			s.Then(conclusion, answer.Name, answer)
			s.Write(answer, of(`#1 × #4 + #2 × #5`)).Slip(work.WrongRow, of(`#2 × #4 + #3 × #5`)).Slip(wrongEntry, of(`#1 × #5 + #2 × #4`))
			s.Line(`#1 = #2 = #3`, answer.Name, answer.Calculation(), answer.Place().Boxed())
		})
	}}
}

// declareMatrix returns the three different entries of Mᵏ, which is symmetric: Fₖ₋₁, Fₖ and Fₖ₊₁.
func declareMatrix(w *work.Page, x matrix, k, i int) []*work.Cell {
	cells := []*work.Cell{w.Indexed("a", i, "", x[0][0]), w.Indexed("b", i, f.Remainder, x[0][1]), w.Indexed("c", i, "", x[1][1])}
	for j, cell := range cells {
		cell.Name = f.New(`F_{#1}`, k-1+j)
	}
	return cells
}

func squareMatrix(s *work.Step, x, y []*work.Cell) {
	for j, template := range []string{`#1^2 + #2^2`, `#1 × #2 + #2 × #3`, `#2^2 + #3^2`} {
		s.Write(y[j], rule(template, x)).Slip(entriesSquared, rule(`#1^2`, x[j:])).Slip(work.Doubled, rule(`2 × #1`, x[j:]))
	}
	s.Then(matrixSquared, y[1].Calculation(), y[1])
}

func multiplyMatrix(s *work.Step, x, y []*work.Cell) {
	for j, template := range []string{`#2`, `#1 + #2`, `#2 + #3`} {
		s.Write(y[j], rule(template, x))
	}
	s.Then(matrixMultiplied, y[1].Calculation(), y[1])
}
