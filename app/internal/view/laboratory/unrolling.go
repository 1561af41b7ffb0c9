package laboratory

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/experiment/growth"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/chart"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/laboratory/figure"
	"ardoise/app/internal/view/ui"
)

var (
	levelsTitle = text.T{EN: "Level by level", FR: "Niveau par niveau"}
	levelsShown = text.T{EN: "Levels unrolled", FR: "Niveaux déroulés"}
	growthTitle = text.T{EN: "u(n) and its order", FR: "u(n) et son ordre de grandeur"}
	levelHeads  = []text.T{
		{EN: "level", FR: "niveau"}, {EN: "size", FR: "taille"}, {EN: "calls × cost of each", FR: "appels × coût de chacun"},
		{EN: "cost of the level", FR: "coût du niveau"}, {EN: "sum", FR: "somme"},
	}
)

// An unrolling is a recurrence at some n, of which step levels are written out.
type unrolling struct {
	*recurrence
	parameter int
	levels    []growth.Level
	step      int
}

func openRecurrence(r *settings) (*study, *lesson.Mistake) {
	u := &unrolling{recurrence: &recurrences[r.chosen["recurrence"]]}
	u.parameter = r.numbers[u.recurrence.parameter.Key]
	u.levels = u.of(u.parameter).Unroll(r.numbers["n"])
	u.step = len(u.levels)
	if step, err := strconv.Atoi(r.link.Get("step")); err == nil {
		u.step = min(max(step, 0), u.step)
	}
	return &study{draw: func(lang text.Lang) content {
		return content{
			above: ui.Markup(remark(lang, u.statement(u.parameter))), beside: &levelTable{Unrolling: u, Lang: lang},
			figures: []*figure.Figure{{Plot: u.chart(lang)}},
		}
	}}, nil
}

// equality is uₙ as the costs of the levels that are unrolled, plus the calls of the next.
func (u *unrolling) equality() *f.Node {
	const written = 8 // costs; more are summed
	var terms []*f.Node
	for _, level := range u.levels[:u.step] {
		if level.Cost.Sign() > 0 {
			terms = append(terms, f.Of(level.Cost))
		}
	}
	if len(terms) > written {
		terms = slices.Replace(terms, written/2, len(terms)-written/2+1, f.New("⋯"))
	}
	whole := f.New("u_{#1}", u.levels[0].Size)
	switch {
	case u.step == 0:
		return whole
	case u.step == len(u.levels) && len(terms) == 1:
		return f.New("#1 = #2", whole, terms[0].Boxed())
	case u.step == len(u.levels):
		return f.New("#1 = #2 = #3", whole, f.Join("+", terms...), f.Of(u.levels[u.step-1].Sum).Boxed())
	}
	next := u.levels[u.step]
	rest := f.New("u_{#1}", next.Size)
	if next.Calls.BitLen() > 1 {
		rest = f.New("#1 #2", next.Calls, rest)
	}
	return f.New("#1 = #2", whole, f.Join("+", append(terms, rest)...))
}

// levelTable is the component that writes out an unrolling, as far as its slider says.
type levelTable struct {
	app.Compo
	Unrolling *unrolling
	Lang      text.Lang
}

// Render implements [app.Composer].
func (t *levelTable) Render() app.UI {
	u, lang := t.Unrolling, t.Lang
	heads, body := m.El("tr"), m.El("tbody")
	for _, head := range levelHeads {
		heads.Add(chart.Head("col", head.In(lang)))
	}
	dearest := slices.MaxFunc(u.levels, func(a, b growth.Level) int { return a.Cost.Cmp(b.Cost) }).Cost
	write := func(x *big.Int) string { return lang.Group(x.String()) }
	for i, level := range u.levels[:u.step] {
		body.Add(m.El("tr", chart.Head("row", strconv.Itoa(i)), m.Says("td", lang.Count(level.Size)),
			m.Says("td", write(level.Calls)+" × "+write(level.Work)),
			m.El("td", m.Text(write(level.Cost)), bar(level, dearest)), m.Says("td", write(level.Sum))))
	}
	equality := m.El("p.equality", html.In(lang).Prose(f.Math("#1", u.equality()))).Set("aria-live", "polite")
	if u.step == len(u.levels) {
		equality.Set("data-result", "u").Set("data-value", u.levels[u.step-1].Sum.String())
	}
	title := levelsTitle.In(lang)
	slider := figure.Slider(0, len(u.levels), u.step).Attr("name", "step").
		OnInput(func(_ app.Context, e app.Event) { browser.Replace(browser.Link().With("step", ui.Value(e))) })
	return app.Elem("section").Class("figure levels").Body(
		app.Div().Class("figure-head").Body(app.Elem("h2").Text(title), app.Elem("label").Body(app.Span().Text(levelsShown.In(lang)), slider)),
		ui.Markup(equality), ui.Markup(figure.Scrolling(title, m.El("table", m.El("thead", heads), body))))
}

// bar draws a level's cost to the scale of the dearest one, cut into its calls while they can be seen.
func bar(level growth.Level, dearest *big.Int) *m.Node {
	const width, narrowest = 160, 2.5
	share, _ := new(big.Rat).SetFrac(level.Cost, dearest).Float64()
	calls, _ := level.Calls.Float64()
	decimal := func(x float64) string { return strconv.FormatFloat(x, 'f', 3, 64) }
	line := m.El("path").Set("d", "M0 7h"+decimal(width*share))
	if each := width * share / calls; each >= narrowest {
		line.Set("stroke-dasharray", decimal(each-1)+" 1")
	}
	return chart.Canvas(width, 14, line).Set("class", "bar").SetBool("aria-hidden", true)
}

// chart compares the recurrence with its order, on every index up to 40, then on fewer and fewer.
func (u *unrolling) chart(lang text.Lang) *chart.Curves {
	rule, n := u.of(u.parameter), u.levels[0].Size
	curves := &chart.Curves{Heading: chart.Heading{
		Lang: lang, Name: "recurrence", Title: growthTitle.In(lang),
		X: chart.Axis{Label: "n", Log: rule.Calls == 1 || rule.Last > 0}, Y: chart.Axis{Label: valueName.In(lang), Log: true},
	}}
	values := chart.Series{Name: "u(n)", Pen: 1}
	for k := 1; len(curves.Xs) == 0 || curves.Xs[len(curves.Xs)-1] < float64(n); k = min(n, k+1+k/41) {
		levels := rule.Unroll(k)
		value, _ := levels[len(levels)-1].Sum.Float64()
		curves.Xs, values.Y = append(curves.Xs, float64(k)), append(values.Y, value)
	}
	curves.Series = []chart.Series{values, guide(u.boundName, curves.Xs, func(n float64) float64 { return u.bound(n, float64(u.parameter)) })}
	return curves
}
