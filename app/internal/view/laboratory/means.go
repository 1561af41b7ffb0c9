package laboratory

import (
	"math"
	"slices"
	"strconv"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/experiment/steps"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/chart"
	"ardoise/app/internal/view/laboratory/figure"
)

var (
	mapTitle   = text.T{EN: "#1(m, n) up to #2", FR: "#1(m, n) jusqu'à #2"}
	mapHint    = text.T{EN: "A click or Enter opens the pair, step by step.", FR: "Un clic ou Entrée ouvre le couple, pas à pas."}
	meansTitle = text.T{EN: "#1: the means T#2 and τ#2", FR: "#1 : les moyennes T#2 et τ#2"}
	tausTitle  = text.T{EN: "τ against τ′ and τ′′", FR: "τ comparé à τ′ et τ′′"}
	meanSteps  = text.T{EN: "mean number of steps", FR: "nombre moyen d'étapes"}
	everyK     = text.T{EN: "all k ≤ n", FR: "tous les k ≤ n"}
	coprimeK   = text.T{EN: "k coprime to n", FR: "k premier avec n"}
	porterLaw  = text.T{EN: "0.843 ln n + 1.47", FR: "0,843 ln n + 1,47"}

	definitions = text.T{
		EN: `$t(m, n)$ is the number of divisions that Euclid's algorithm makes, starting with that of $m$ by $n$. Likewise $t′$ counts the divisions of the centred method, and $t′′$ the iterations of the binary method. $T(n)$ is the mean of $t(k, n)$ for $k$ from $1$ to $n$. $τ(n)$ is the same mean, over only the $k$ that are coprime to $n$.`,
		FR: `$t(m, n)$ est le nombre de divisions que fait l'algorithme d'Euclide, en commençant par celle de $m$ par $n$. De même, $t′$ compte les divisions de la méthode centrée, et $t′′$ les itérations de la méthode binaire. $T(n)$ est la moyenne de $t(k, n)$ pour $k$ allant de $1$ à $n$. $τ(n)$ est la même moyenne, sur les seuls $k$ premiers avec $n$.`,
	}
	scatter = text.T{
		EN: `A common factor shortens the algorithm, so $T$ is erratic: it falls when $n$ has many divisors. $τ$ is much smoother, and close to $#1\ln n + #2$.`,
		FR: `Un facteur commun abrège l'algorithme, d'où l'allure irrégulière de $T$ : elle chute quand $n$ a beaucoup de diviseurs. $τ$ est bien plus régulière, et proche de $#1\ln n + #2$.`,
	}
)

// porter is the course's estimate of τ(n): porterSlope·ln n + porterConstant.
const porterSlope, porterConstant = 0.843, 1.47

func (c *pairCounts) mapTab(n int, method steps.Method) func(text.Lang) content {
	means := c.means(n, method)
	var heat *chart.Heat
	open := func(at chart.Cursor) { browser.Push(lessonOn(strconv.Itoa(at.I+1), strconv.Itoa(at.J+1), method)) }
	return func(lang text.Lang) content {
		if heat == nil || heat.Lang != lang {
			heat = c.heat(min(n, maxMap), method, lang)
		}
		return content{figures: []*figure.Figure{{Plot: heat, OnOpen: open}, {Plot: means(lang)}}, below: remark(lang, f.Say(definitions))}
	}
}

func (c *pairCounts) heat(side int, method steps.Method, lang text.Lang) *chart.Heat {
	table, t := c.bench.table(method, side, nil), "t"+methods[method].prime
	heat := &chart.Heat{
		Heading: chart.Heading{
			Lang: lang, Name: "map", Title: mapTitle.With(lang, t, lang.Count(side)), X: chart.Axis{Label: "m"}, Y: chart.Axis{Label: "n"},
		},
		Side: side, Row: func(n int) []uint8 { return table.Row(n, side) },
		Least: table.Count(1, 1), Most: c.worst(method, side).Worst,
		Quantity: methods[method].unit.In(lang), Hint: mapHint.In(lang), Ringing: methods[method].champions.In(lang),
	}
	for _, record := range c.surveys[method].Records(side) {
		heat.Ringed = append(heat.Ringed, [2]int{record.K, record.N})
	}
	return heat
}

// means returns what draws a method's T and τ, as far as they have been counted.
func (c *pairCounts) means(n int, method steps.Method) func(text.Lang) *chart.Curves {
	xs, survey, about := upTo(n), &c.surveys[method], methods[method]
	var law []chart.Series
	if method == steps.Classic {
		law = append(law, guide("", xs, func(n float64) float64 { return porterSlope*math.Log(n) + porterConstant }))
	}
	return func(lang text.Lang) *chart.Curves {
		all := series("T"+about.prime+"(n)", chart.Dots, 2, survey.Means, n)
		coprime := series("τ"+about.prime+"(n)", chart.Line, 1, survey.Taus, n)
		all.Note, coprime.Note = everyK.In(lang), coprimeK.In(lang)
		curves := &chart.Curves{
			Heading: chart.Heading{
				Lang: lang, Name: "means", High: true, Title: meansTitle.With(lang, about.label.In(lang), about.prime),
				X: chart.Axis{Label: "n"}, Y: chart.Axis{Label: meanSteps.In(lang)},
			},
			Xs: xs, Series: slices.Concat([]chart.Series{all, coprime}, law),
		}
		if law != nil {
			curves.Series[2].Name = porterLaw.In(lang)
		}
		return curves
	}
}

func (c *pairCounts) meansTab(n int, _ steps.Method) func(text.Lang) content {
	var means []func(text.Lang) *chart.Curves
	for _, method := range steps.Methods {
		means = append(means, c.means(n, method))
	}
	return func(lang text.Lang) content {
		taus := &chart.Curves{Heading: chart.Heading{
			Lang: lang, Name: "taus", High: true, Title: tausTitle.In(lang), X: chart.Axis{Label: "n"}, Y: chart.Axis{Label: meanSteps.In(lang)},
		}}
		var figures []*figure.Figure
		for i, about := range methods {
			curves := means[i](lang)
			curves.Name += "-" + about.value
			tau := curves.Series[1]
			tau.Pen, tau.Note = i+1, about.label.In(lang)
			figures, taus.Xs, taus.Series = append(figures, &figure.Figure{Plot: curves}), curves.Xs, append(taus.Series, tau)
		}
		comment := f.Say(definitions).Then(f.Say(scatter, f.Decimal(porterSlope, 3), f.Decimal(porterConstant, 2)))
		return content{figures: slices.Insert(figures, 2, &figure.Figure{Plot: taus}), below: remark(lang, comment)}
	}
}
