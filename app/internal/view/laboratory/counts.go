package laboratory

import (
	"math/big"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/experiment/costs"
	"ardoise/app/internal/experiment/steps"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/chart"
	"ardoise/app/internal/view/ui"
	"ardoise/core/ring"
)

const (
	maxCounts = 10_000
	// maxMap is the side of the largest heat map. Up to it the page counts by itself,
	// in less time than a worker takes to start.
	maxMap = 1000
)

// methods are in the order of [steps.Methods].
var methods = []struct {
	option
	// prime follows t, T and τ.
	prime string
	// unit is what is counted.
	unit text.T
	// champions names the worst pairs.
	champions text.T
}{
	{option{"classic", costs.Classic}, "", divisionsName, text.T{EN: "Worst pairs: Fibonacci numbers", FR: "Pires couples : nombres de Fibonacci"}},
	{option{"centred", costs.Centred}, "′", divisionsName, text.T{EN: "Worst pairs: Pell numbers 1, 2, 5, 12…", FR: "Pires couples : nombres de Pell 1, 2, 5, 12…"}},
	{option{"binary", costs.Binary}, "′′", text.T{EN: "iterations", FR: "itérations"}, text.T{EN: "Worst pairs", FR: "Pires couples"}},
}

var (
	divisionsName = text.Same("divisions")
	worstResult   = text.T{EN: "At worst $#1(#2, #3) = #4$", FR: "Au pire $#1(#2, #3) = #4$"}
)

func countsPage() ui.Page {
	title := text.T{EN: "Counting Euclid's steps", FR: "Compter les étapes d'Euclide"}
	return ui.Page{
		Name: "counts", Title: title, Thumbnail: countsThumbnail,
		Summary: text.T{
			EN: "How many divisions does a gcd take, at worst and on average? Every pair up to 10,000, by three methods.",
			FR: "Combien de divisions pour un pgcd, au pire et en moyenne ? Tous les couples jusqu'à 10\u202f000, par trois méthodes.",
		},
		Screen: func(v ui.Visit) app.UI {
			return &screen{Visit: v, title: title, newTabs: countsTabs, kept: []string{"n", "method"}}
		},
	}
}

// pairCounts holds what the page has counted. A smaller n, or another tab, counts nothing again.
type pairCounts struct {
	bench   *workbench
	surveys [len(steps.Methods)]steps.Survey
}

func countsTabs() []tab {
	c := &pairCounts{bench: newWorkbench()}
	return []tab{
		c.tab("map", text.T{EN: "Map", FR: "Carte"}, false, c.mapTab),
		c.tab("means", text.T{EN: "Means", FR: "Moyennes"}, true, c.meansTab),
		c.tab("worst", text.T{EN: "Worst case", FR: "Pire cas"}, true, c.worstTab),
		c.guessTab(),
	}
}

// tab returns an experiment on the pairs up to n, for the link's method or for all three.
func (c *pairCounts) tab(name string, label text.T, all bool, open func(n int, method steps.Method) func(text.Lang) content) tab {
	method := choice{key: "method", name: text.T{EN: "Method", FR: "Méthode"}}
	for _, each := range methods {
		method.options = append(method.options, each.option)
	}
	bound := integerField("n", text.T{EN: "the largest number", FR: "le plus grand entier"}, "100", 1, maxCounts)
	bound.stops = []float64{10, 20, 50, 100, 200, 500, 1000, 2000, 5000, maxCounts}
	return tab{
		name: name, label: label,
		inputs: func(options) inputs { return inputs{choices: []choice{method}, fields: []field{bound}} },
		open: func(r *settings) (*study, *lesson.Mistake) {
			n, chosen := r.numbers["n"], steps.Method(r.chosen["method"])
			s, draw := c.study(n, func(each steps.Method) bool { return all || each == chosen }), open(n, chosen)
			s.draw = func(lang text.Lang) content {
				shown := draw(lang)
				shown.results = c.results(n, chosen, lang)
				return shown
			}
			return s, nil
		},
	}
}

// study returns the work of counting the wanted methods up to n. The caller adds how it is drawn.
func (c *pairCounts) study(n int, wanted func(steps.Method) bool) *study {
	add := func(method steps.Method, line steps.Line) { c.surveys[method].Add(line) }
	missing := func(n int) (s sweep, some bool) {
		s.N = n
		for _, method := range steps.Methods {
			if s.Known[method] = n; wanted(method) && c.surveys[method].Len() < n {
				s.Known[method], some = c.surveys[method].Len(), true
			}
		}
		return s, some
	}
	return &study{
		prepare: func(meter *ring.Meter) {
			s, _ := missing(min(n, maxMap))
			c.bench.sweep(s, meter, add)
		},
		task: func() *task {
			if s, some := missing(n); some {
				return &task{Sweep: &s}
			}
			return nil
		},
		receive: func(rows []float64) { eachLine(rows, add) },
	}
}

// worst returns the first pair that is the worst of those counted up to n.
func (c *pairCounts) worst(method steps.Method, n int) steps.Line {
	records := c.surveys[method].Records(n)
	return records[len(records)-1]
}

// results are those of the last n that has been counted.
func (c *pairCounts) results(n int, method steps.Method, lang text.Lang) []*m.Node {
	survey, prime, worst := &c.surveys[method], methods[method].prime, c.worst(method, n)
	n = min(n, survey.Len())
	mean := func(name, letter string, value *big.Rat) *m.Node {
		approximate, _ := value.Float64()
		sentence := f.Math(letter+prime+"(#1) = #2", n, value)
		if !value.IsInt() {
			sentence = f.Math(letter+prime+"(#1) = #2/#3 ≈ #4", n, value.Num(), value.Denom(), f.Decimal(approximate, 3))
		}
		return result(name, value.RatString(), lang, sentence)
	}
	return []*m.Node{
		result("worst", strconv.Itoa(worst.Worst), lang, f.Say(worstResult, f.New("t"+prime), worst.K, worst.N, worst.Worst)),
		mean("mean", "T", survey.Mean(n)), mean("tau", "τ", survey.Tau(n)),
	}
}

// lessonOn returns the link to a method's steps on a pair.
func lessonOn(a, b string, method steps.Method) link.Link {
	return link.Link{Page: "euclid"}.With("a", a).With("b", b).With("method", methods[method].value)
}

// upTo returns 1, 2, …, n.
func upTo(n int) []float64 {
	xs := make([]float64, n)
	for i := range xs {
		xs[i] = float64(i + 1)
	}
	return xs
}

// series returns the values that have been counted up to n.
func series(name string, style chart.Style, pen int, values []float64, n int) chart.Series {
	return chart.Series{Name: name, Style: style, Pen: pen, Y: values[:min(n, len(values))]}
}

// guide returns the graph of a function.
func guide(name string, xs []float64, at func(x float64) float64) chart.Series {
	s := chart.Series{Name: name, Style: chart.Guide, Y: make([]float64, len(xs))}
	for i, x := range xs {
		s.Y[i] = at(x)
	}
	return s
}
