package laboratory

import (
	"math"
	"math/big"
	"strconv"

	"ardoise/app/internal/course/shared/defined"
	"ardoise/app/internal/experiment/steps"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/chart"
	"ardoise/app/internal/view/laboratory/figure"
	"ardoise/core/euclid"
	"ardoise/core/fibonacci"
	"ardoise/core/ring"
)

// lastFibonacci is the last n of the table of (Fₙ₊₂, Fₙ₊₁).
const lastFibonacci = 50

var (
	worstTitle     = text.T{EN: "The worst pair up to N", FR: "Le pire couple jusqu'à N"}
	mostSteps      = text.T{EN: "largest number of steps", FR: "nombre maximal d'étapes"}
	lameName       = text.T{EN: "Lamé's bound", FR: "borne de Lamé"}
	fibonacciTitle = text.T{EN: "On (Fₙ₊₂, Fₙ₊₁)", FR: "Sur (Fₙ₊₂, Fₙ₊₁)"}
	stepsName      = text.T{EN: "number of steps", FR: "nombre d'étapes"}
	recordsTitle   = text.T{EN: "#1: the records", FR: "#1 : les records"}
	firstPair      = text.T{EN: "first pair", FR: "premier couple"}
	lameAllows     = text.T{EN: "Lamé's bound on t", FR: "borne de Lamé sur t"}
	lame           = text.T{
		EN: `*Lamé's theorem.* If Euclid's algorithm takes $n$ divisions on $a > b > 0$, then $a ≥ F_{n+2}$ and $b ≥ F_{n+1}$. With the smaller number first, it takes one division more, which only swaps the two. So among all pairs up to $N$, the largest $t$ is the largest $r$ such that $F_{r+1} ≤ N$, and the pair $(F_r, F_{r+1})$ reaches it. For $N = #1$ the theorem gives $#2$, and trying every pair gives $#3$.`,
		FR: `*Théorème de Lamé.* Si l'algorithme d'Euclide fait $n$ divisions sur $a > b > 0$, alors $a ≥ F_{n+2}$ et $b ≥ F_{n+1}$. Quand le plus petit nombre vient en premier, il fait une division de plus, qui ne fait que les échanger. Parmi les couples jusqu'à $N$, le maximum de $t$ est donc le plus grand $r$ tel que $F_{r+1} ≤ N$, et le couple $(F_r, F_{r+1})$ l'atteint. Pour $N = #1$, le théorème donne $#2$, et l'essai de tous les couples donne $#3$.`,
	}
)

func (c *pairCounts) worstTab(n int, method steps.Method) func(text.Lang) content {
	xs := upTo(n)
	bound := guide("log N / log φ + 1", xs, func(n float64) float64 { return math.Log(n)/math.Log(math.Phi) + 1 })
	var onFibonacci *chart.Curves
	return func(lang text.Lang) content {
		if onFibonacci == nil || onFibonacci.Lang != lang {
			onFibonacci = fibonacciPairs(lang)
		}
		worsts := &chart.Curves{Xs: xs, Heading: chart.Heading{
			Lang: lang, Name: "worst", Title: worstTitle.In(lang), X: chart.Axis{Label: "N", Log: true}, Y: chart.Axis{Label: mostSteps.In(lang)},
		}}
		for i, about := range methods {
			s := series("t"+about.prime, chart.Stairs, i+1, c.surveys[i].Worsts, n)
			s.Note = about.label.In(lang)
			worsts.Series = append(worsts.Series, s)
		}
		bound.Note = lameName.In(lang)
		worsts.Series = append(worsts.Series, bound)
		searched := min(n, c.surveys[steps.Classic].Len())
		return content{
			figures: []*figure.Figure{{Plot: worsts}, {Plot: onFibonacci, Tabled: true}},
			below: m.El("div.records",
				remark(lang, f.Say(lame, searched, lameBound(searched), c.worst(steps.Classic, searched).Worst)), c.records(n, method, lang),
				remark(lang, f.Say(definitions).Then(f.Say(defined.Fibonacci)).Then(f.Say(defined.GoldenRatio)))),
		}
	}
}

func lameBound(n int) int { return euclid.Lame(big.NewInt(int64(n)), nil) }

// records lists the first pair to reach each count.
func (c *pairCounts) records(n int, method steps.Method, lang text.Lang) *m.Node {
	records, title := c.surveys[method].Records(n), recordsTitle.With(lang, methods[method].label.In(lang))
	counts, pairs := m.El("tr", chart.Head("row", "t"+methods[method].prime)), m.El("tr", chart.Head("row", firstPair.In(lang)))
	bounds := m.El("tr", chart.Head("row", lameAllows.In(lang)))
	for _, record := range records {
		a, b := strconv.Itoa(record.K), strconv.Itoa(record.N)
		counts.Add(m.Says("td", strconv.Itoa(record.Worst)))
		pairs.Add(m.El("td", m.Says("a", "("+a+", "+b+")").Set("href", lessonOn(a, b, method).Href())))
		bounds.Add(m.Says("td", strconv.Itoa(lameBound(record.N))))
	}
	table := m.El("table", m.El("tbody", pairs, counts, m.If(method == steps.Classic, bounds)))
	return m.El("section.figure", m.Says("h2", title), figure.Scrolling(title, table))
}

// fibonacciPairs runs the lesson's own algorithms on (Fₙ₊₂, Fₙ₊₁).
func fibonacciPairs(lang text.Lang) *chart.Curves {
	terms := fibonacci.Iterative(lastFibonacci+2, nil)
	var fs, classic, centred []float64
	for n := range lastFibonacci + 3 {
		term, _ := terms.Term(n).Float64()
		fs = append(fs, term)
	}
	for n := 1; n <= lastFibonacci; n++ {
		a, b := terms.Term(n+2), terms.Term(n+1)
		classic = append(classic, float64(euclid.Classic(ring.Z(nil), a, b).Divisions()))
		centred = append(centred, float64(euclid.Centred(a, b, nil).Divisions()))
	}
	return &chart.Curves{
		Heading: chart.Heading{
			Lang: lang, Name: "fibonacci", Title: fibonacciTitle.In(lang), X: chart.Axis{Label: "n"}, Y: chart.Axis{Label: stepsName.In(lang)},
		},
		Xs: upTo(lastFibonacci),
		Series: []chart.Series{
			{Name: "Fₙ₊₂", Style: chart.Tabulated, Y: fs[3:]},
			{Name: "Fₙ₊₁", Style: chart.Tabulated, Y: fs[2 : len(fs)-1]},
			{Name: "t", Note: "= n", Style: chart.Dots, Pen: 1, Y: classic},
			{Name: "t′", Note: "= ⌊n/2⌋ + 1", Style: chart.Dots, Pen: 2, Y: centred},
		},
	}
}
