package laboratory

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/experiment/costs"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/chart"
	"ardoise/app/internal/view/laboratory/figure"
	"ardoise/app/internal/view/ui"
)

const maxSeed = 999_999_999

var (
	howMeasured = text.T{
		EN: `On these axes, a cost $Cn^e$ is a straight line of slope $e$. The *exponent* in the legend is that slope, measured on the last #1 sizes. Each time is the median of #2 measurements on this device. On short inputs, most of it goes into starting each operation, so the measured exponent is often below the theorem's.`,
		FR: `Sur ces axes, un coût $Cn^e$ donne une droite de pente $e$. L'*exposant* de la légende est cette pente, mesurée sur les #1 dernières tailles. Chaque temps est la médiane de #2 mesures sur cet appareil. Sur de petites données, il sert surtout à lancer chaque opération : l'exposant mesuré est alors souvent inférieur à celui du théorème.`,
	}
	crossoverAt   = text.T{EN: "With a cutoff of #1, Karatsuba is faster from #2 digits on.", FR: "Avec un seuil de #1, Karatsuba l'emporte à partir de #2 chiffres."}
	noCrossover   = text.T{EN: "With a cutoff of #1, Karatsuba is still not faster at #2 digits.", FR: "Avec un seuil de #1, Karatsuba ne l'emporte pas encore à #2 chiffres."}
	crossoverName = text.T{EN: "crossover", FR: "croisement"}
	cutoffName    = text.T{EN: "cutoff", FR: "seuil"}
)

func costsPage() ui.Page {
	title := text.T{EN: "Measuring costs", FR: "Mesurer les coûts"}
	return ui.Page{
		Name: "costs", Title: title, Thumbnail: costsThumbnail,
		Summary: text.T{
			EN: "Operations and times against the size of the input, beside the theorems. O, Ω, Θ, ∼, and five recurrences.",
			FR: "Opérations et temps selon la taille des données, face aux théorèmes. O, Ω, Θ, ∼, et cinq récurrences.",
		},
		Screen: func(v ui.Visit) app.UI {
			return &screen{Visit: v, title: title, newTabs: costsTabs, kept: []string{"seed"}}
		},
	}
}

func costsTabs() (tabs []tab) {
	for _, e := range costs.Experiments {
		tabs = append(tabs, experimentTab(e))
	}
	return append(tabs, boundsTab(), recurrencesTab())
}

func experimentTab(e *costs.Experiment) tab {
	fields := []field{labelled("n ≤", integerField("n", e.Size, strconv.Itoa(e.Usual), e.Least, e.Most))}
	if e == costs.Products {
		cutoff := integerField("cutoff", text.T{EN: "the length up to which the schoolbook method is used", FR: "la longueur jusqu'à laquelle on pose la multiplication"}, "4", 1, costs.MaxCutoff)
		cutoff.Label, cutoff.stops = cutoffName, []float64{1, 2, 4, 8, 16, 32, 64, 128, costs.MaxCutoff}
		fields = append(fields, cutoff)
	}
	if e.Seeded {
		seed := integerField("seed", text.T{EN: "which fixes the random inputs", FR: "qui fixe les données aléatoires"}, "1", 0, maxSeed)
		seed.Label = text.T{EN: "seed", FR: "graine"}
		fields = append(fields, seed)
	}
	return tab{
		name: e.Name, label: e.Label, inputs: func(options) inputs { return inputs{fields: fields} },
		open: func(r *settings) (*study, *lesson.Mistake) {
			run := newMeasurements(e, costs.Plan{Experiment: e.Name, N: r.numbers["n"], Seed: r.numbers["seed"], Cutoff: r.numbers["cutoff"]})
			return &study{
				task:    func() *task { plan := run.plan; return &task{Plan: &plan} },
				receive: func(rows []float64) { eachReading(rows, run.take) },
				draw:    run.draw,
			}, nil
		},
	}
}

// measurements are the readings of an experiment that have come so far.
type measurements struct {
	*costs.Experiment
	plan costs.Plan
	// readings are by chart, curve and point.
	readings [][][]costs.Reading
}

func newMeasurements(e *costs.Experiment, plan costs.Plan) *measurements {
	t := &measurements{Experiment: e, plan: plan}
	for _, c := range e.Charts {
		t.readings = append(t.readings, make([][]costs.Reading, len(c.Curves)))
	}
	return t
}

// take keeps a reading. The points of a curve first come in their order.
func (t *measurements) take(r costs.Reading) {
	if points := &t.readings[r.Chart][r.Curve]; r.Point < len(*points) {
		(*points)[r.Point] = r
	} else {
		*points = append(*points, r)
	}
}

func (t *measurements) draw(lang text.Lang) content {
	shown := content{below: m.El("div", remark(lang, f.Say(t.About)), remark(lang, f.Say(howMeasured, costs.Fitted, costs.Rounds)))}
	for _, definition := range t.Definitions {
		shown.below.Add(remark(lang, f.Say(definition)))
	}
	var charts []*chart.Curves
	for i := range t.Charts {
		charts = append(charts, t.chart(i, lang))
		shown.figures = append(shown.figures, &figure.Figure{Plot: charts[i]})
	}
	if t.Experiment == costs.Products {
		charts[2].Rule = chart.Rule{Name: cutoffName.In(lang), X: min(max(float64(t.plan.Cutoff), charts[2].Xs[0]), float64(t.plan.N))}
		shown.results = []*m.Node{t.crossover(charts[1], lang)}
	}
	return shown
}

func (t *measurements) chart(index int, lang text.Lang) *chart.Curves {
	c := &t.Charts[index]
	curves := &chart.Curves{Heading: chart.Heading{
		Lang: lang, Name: t.Name + "-" + c.Name, Title: c.Title.In(lang), Subject: t.Label.In(lang),
		X: chart.Axis{Label: c.X.In(lang), Log: true}, Y: chart.Axis{Label: c.Y.In(lang), Log: true, Seconds: c.Timed()},
	}}
	for _, x := range c.Xs(t.plan.N) {
		curves.Xs = append(curves.Xs, float64(x))
	}
	for k, curve := range c.Curves {
		s := chart.Series{Name: curve.Name.In(lang), Pen: k + 1}
		if curve.Guide {
			s.Style, s.Pen = chart.Guide, 0
		}
		for _, r := range t.readings[index][k] {
			if s.Y = append(s.Y, r.Value); c.Timed() {
				s.Low, s.High = append(s.Low, r.Low), append(s.High, r.High)
			}
		}
		s.Note = curve.Law.Compare(curves.Xs, s.Y, lang)
		curves.Series = append(curves.Series, s)
	}
	return curves
}

// crossover marks on the chart of times where Karatsuba's method gets ahead, and says so.
func (t *measurements) crossover(times *chart.Curves, lang text.Lang) *m.Node {
	school, karatsuba := times.Series[0].Y, times.Series[1].Y
	if len(karatsuba) < len(times.Xs) {
		return nil
	}
	at := costs.Crossover(times.Xs, school, karatsuba, t.plan.Cutoff)
	if at < 0 {
		return result("crossover", "none", lang, f.Say(noCrossover, t.plan.Cutoff, t.plan.N))
	}
	times.Rule = chart.Rule{Name: crossoverName.In(lang), X: times.Xs[at]}
	size := int(times.Xs[at])
	return result("crossover", strconv.Itoa(size), lang, f.Say(crossoverAt, t.plan.Cutoff, size))
}
