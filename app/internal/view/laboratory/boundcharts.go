package laboratory

import (
	"ardoise/app/internal/experiment/growth"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/chart"
)

var (
	boundTitle = text.T{EN: "f and its bound", FR: "f et sa borne"}
	ratioTitle = text.T{EN: "The ratio f/g for larger n", FR: "Le rapport f/g pour n plus grand"}
	valueName  = text.T{EN: "value", FR: "valeur"}
	holdsHere  = text.T{EN: "the bound holds", FR: "l'inégalité est vraie"}
)

// curves returns a chart from 1 to last, shaded where the bound holds.
func (c *claim) curves(heading chart.Heading, last int) *chart.Curves {
	curves := &chart.Curves{
		Heading: heading, Xs: upTo(last), Shading: holdsHere.In(heading.Lang), Rule: chart.Rule{Name: "n₀", X: float64(c.n0)},
	}
	for n := 1; n <= last; n++ {
		if !c.Holds(n) {
			continue
		}
		if k := len(curves.Shaded) - 1; k >= 0 && curves.Shaded[k][1] == float64(n)-0.5 {
			curves.Shaded[k][1]++
		} else {
			curves.Shaded = append(curves.Shaded, [2]float64{float64(n) - 0.5, float64(n) + 0.5})
		}
	}
	return curves
}

// graphs adds a function's graph, then those of its bounds, which are multiples of unit.
func (c *claim) graphs(curves *chart.Curves, name string, at func(n int) float64, unitName string, unit func(n int) float64) *chart.Curves {
	main := guide(name, curves.Xs, func(n float64) float64 { return at(int(n)) })
	main.Style, main.Pen = chart.Line, 1
	curves.Series = append(curves.Series, main)
	for i, side := range []struct {
		name   string
		factor float64
	}{{c.high, c.High}, {c.low, c.Low}} {
		if side.name != "" {
			s := guide(side.name+unitName, curves.Xs, func(n float64) float64 { return side.factor * unit(int(n)) })
			s.Pen = 2 + 2*i
			curves.Series = append(curves.Series, s)
		}
	}
	return curves
}

func (c *claim) values(lang text.Lang) *chart.Curves {
	last := 40
	if c.n0 > last {
		last = 3 * maxN0 / 2
	}
	// An exponential would flatten everything else.
	steep := max(c.F.At(last), c.G.At(last)) > 1e7
	heading := chart.Heading{Lang: lang, Name: "bound", Title: boundTitle.In(lang), X: chart.Axis{Label: "n"}, Y: chart.Axis{Label: valueName.In(lang), Log: steep}}
	return c.graphs(c.curves(heading, last), "f(n)", c.F.At, " · g(n)", c.G.At)
}

func (c *claim) ratios(lang text.Lang) *chart.Curves {
	heading := chart.Heading{Lang: lang, Name: "ratio", Title: ratioTitle.In(lang), X: chart.Axis{Label: "n", Log: true}, Y: chart.Axis{Label: "f(n) / g(n)", Log: true}}
	ratio := func(n int) float64 { return growth.Ratio(c.F, c.G, n) }
	last := 1000
	if r := ratio(last); r > 1e30 || r < 1e-30 {
		last = maxN0
	}
	return c.graphs(c.curves(heading, last), "f(n) / g(n)", ratio, "", func(int) float64 { return 1 })
}
