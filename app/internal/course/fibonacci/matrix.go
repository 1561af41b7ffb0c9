package fibonacci

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/fibonacci"
	"ardoise/core/ring"
)

type matrix = [2][2]*big.Int

func solveMatrix(n int, meter *ring.Meter) *lesson.Solution {
	trace := fibonacci.Matrix(n, meter)
	corner := func(x matrix) *f.Node { return f.Of(x[0][1]).As(f.Remainder) }
	l := &ladder[matrix]{
		Trace: trace.Trace, n: n, walk: newWalk(n), base: "M", products: matrixProducts,
		write: func(x matrix, k int, mark func(*f.Node) *f.Node) *f.Node {
			side := mark(term(k, x[0][1], ""))
			return f.Matrix(2, mark(term(k-1, x[0][0], "")), side.As(f.Remainder), side, mark(term(k+1, x[1][1], "")))
		},
		squared:    func(s *work.Step, x, y matrix) { s.Then(matrixSquared, x[0][0], x[0][1], x[1][1], corner(y)) },
		multiplied: func(s *work.Step, x, y matrix) { s.Then(matrixMultiplied, x[0][0], x[0][1], corner(y)) },
	}
	const heading = `\dividend{M}^n = \matrix{0 & 1 \\ 1 & 1}^n = \matrix{F_{n-1} & \remainder{F_n} \\ F_n & F_{n+1}}`
	return &lesson.Solution{Results: result(n, trace.Value()), Write: func(w *work.Page) {
		answer := newAnswer(w, trace.Value())
		l.climb(w, matrixPlan, heading, answer)
		w.Step(func(s *work.Step) {
			s.Say(readLine, topRight, n)
			s.Then(conclusion, n, answer)
			writeAnswer(s, n, answer)
		})
	}}
}
