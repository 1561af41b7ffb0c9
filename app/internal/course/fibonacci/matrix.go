package fibonacci

import (
	"math/big"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/fibonacci"
	"ardoise/core/ring"
)

var (
	matrixPlan = text.T{
		EN: "The matrix $M$ sends $(F_{k-1}, F_k)$ to $(F_k, F_{k+1})$. So $F_{#1}$ is an entry of $M^{#1}$, which fast exponentiation finds in a few products.",
		FR: "La matrice $M$ envoie $(F_{k-1}, F_k)$ sur $(F_k, F_{k+1})$. On lit donc $F_{#1}$ dans $M^{#1}$, que l'exponentiation rapide calcule en quelques produits.",
	}
	matrixSquared = text.T{
		EN: "The top right entry becomes $#1 × #2 + #2 × #3 = #4$.",
		FR: "Le coefficient en haut à droite devient $#1 × #2 + #2 × #3 = #4$.",
	}
	matrixMultiplied = text.T{
		EN: "Each row $(u, v)$ becomes $(v, u + v)$, so the top right entry is $#1 + #2 = #3$.",
		FR: "Chaque ligne $(u, v)$ devient $(v, u + v)$ : le coefficient en haut à droite vaut $#1 + #2 = #3$.",
	}
	topRight       = text.T{EN: "We read the top right entry of $M^{#1}$.", FR: "On lit le coefficient en haut à droite de $M^{#1}$."}
	matrixProducts = text.T{EN: "Matrix products", FR: "Produits de matrices"}
)

type matrix = [2][2]*big.Int

func solveMatrix(n int, meter *ring.Meter) *lesson.Solution {
	trace := fibonacci.Matrix(n, meter)
	corner := func(x matrix) *f.Node { return f.Of(x[0][1]).As(f.Remainder) }
	l := &ladder[matrix]{
		Trace: trace.Trace, n: n, base: "M", products: matrixProducts,
		write: func(x matrix, k int, mark func(*f.Node) *f.Node) *f.Node {
			side := mark(term(k, x[0][1], ""))
			return f.Matrix(2, mark(term(k-1, x[0][0], "")), side.As(f.Remainder), side, mark(term(k+1, x[1][1], "")))
		},
		squared:    func(x, y matrix) f.Prose { return f.Say(matrixSquared, x[0][0], x[0][1], x[1][1], corner(y)) },
		multiplied: func(x, y matrix) f.Prose { return f.Say(matrixMultiplied, x[0][0], x[0][1], corner(y)) },
	}
	var script lesson.Script
	l.schedule(&script)
	ending := script.Add(1)
	const heading = `\dividend{M}^n = \matrix{0 & 1 \\ 1 & 1}^n = \matrix{F_{n-1} & \remainder{F_n} \\ F_n & F_{n+1}}`
	return &lesson.Solution{Steps: script.Steps, Results: result(n, trace.Value()), Frame: func(step int, view scene.View) scene.Frame {
		frame := l.frame(step, heading, ending.Has(step), view)
		switch value := term(n, trace.Value(), f.Remainder); {
		case step == 0:
			frame.Sentence = f.Say(matrixPlan, n)
		case ending.Has(step):
			frame.Sentence, frame.Line = f.Say(topRight, n).Then(f.Say(conclusion, n, value)), readLine
			frame.Work = append(frame.Work, answer(n, value.From("F", n)))
		default:
			frame.Sentence, frame.Line = l.explain(step)
		}
		return frame
	}}
}
