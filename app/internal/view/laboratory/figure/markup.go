package figure

import (
	"strconv"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/chart"
	"ardoise/app/internal/view/old/ui"
)

var (
	tableName = text.T{EN: "Table", FR: "Tableau"}
	tableOf   = text.T{EN: "Table: #1", FR: "Tableau : #1"}
	saveAs    = text.T{EN: "Download as #1: #2", FR: "Télécharger en #1 : #2"}
	keysHint  = text.T{EN: "#1. The arrow keys read the values.", FR: "#1. Les flèches du clavier parcourent les valeurs."}
	pageName  = text.T{EN: "Page of the table", FR: "Page du tableau"}
	nearby    = text.T{EN: "The table follows the cursor on the map.", FR: "Le tableau suit le curseur de la carte."}
)

// still is a component that draws a large picture only when it is another one, not at each move of the cursor.
type still struct {
	goapp.Compo
	Picture *m.Node
}

func (s *still) Render() goapp.UI { return ui.Render(s) }
func (s *still) Markup() *m.Node  { return m.El("div.still", s.Picture) }

// Markup draws the figure, which must have a plot.
func (f *Figure) Markup() *m.Node {
	about := f.plot.About()
	lang, title := about.Lang, about.Title
	heat, mapped := f.plot.(*chart.Heat)
	name, hint := keysHint.With(lang, title), ""
	if mapped {
		name, hint = name+" "+heat.Hint, heat.Hint
	}

	var cursor *m.Node
	reading := m.El("div.readout", nil).Set("aria-live", "polite").SetBool("aria-atomic", true)
	if f.pointing {
		marks, x, keys := f.plot.Point(f.layout, f.cursor)
		cursor = chart.Canvas(f.layout.Width, f.layout.Height, marks).Set("class", "cursor").SetBool("aria-hidden", true).Freeze()
		reading.Flag("data-left", x > f.layout.Width/2).Flag("data-low", about.High).Children[0] = list(keys)
	}
	plot := m.El("div.plot", m.Embed(&still{Picture: f.picture}), m.If(mapped, m.El("canvas").SetBool("aria-hidden", true)), cursor, reading).
		Set("tabindex", "0").Set("role", "application").Set("aria-label", name).
		On("pointermove", "point").On("pointerdown", "point").On("pointerout", "leave-plot").On("focusin", "focus-plot")
	if f.Open != nil {
		plot.Act("open", "")
	}

	save := func(format, action, label string) *m.Node {
		return m.Says("button.button", label).Set("type", "button").Set("data-export", format).
			Set("aria-label", saveAs.With(lang, label, title)).Act(action, "")
	}
	tools := m.El("div.figure-tools",
		m.Says("button.button", tableName.In(lang)).Set("type", "button").Set("aria-label", tableOf.With(lang, title)).
			SetBool("aria-expanded", f.Tabled).Act("table", ""),
		save("svg", "save-svg", "SVG"), save("csv", "save-csv", "CSV"))
	return m.El("figure.figure", m.El("figcaption", m.Says("h2", title), tools), plot,
		m.El("div.legend", list(f.plot.Legend()), m.If(mapped, m.Says("p", hint))), f.table(mapped)).
		Set("id", f.id).Flag("data-map", mapped)
}

func list(keys []chart.Key) *m.Node {
	items := m.El("ul").Freeze()
	for _, key := range keys {
		swatch := chart.Canvas(28, 14, key.Swatch).SetBool("aria-hidden", true)
		items.Add(m.El("li", swatch, m.Says("span", key.Name+" "), m.If(key.Note != "", m.Says("b", key.Note))))
	}
	return items
}

func (f *Figure) table(mapped bool) *m.Node {
	if !f.Tabled {
		return nil
	}
	about, lastPage := f.plot.About(), f.plot.Extent().I/chart.PageRows
	var pager *m.Node
	switch {
	case mapped:
		pager = m.Says("p", nearby.In(about.Lang))
	case lastPage > 0:
		pager = m.El("label", m.Says("span", pageName.In(about.Lang)), Slider(0, lastPage, f.cursor.I/chart.PageRows).Act("page", ""))
	}
	return m.El("div.figure-table", pager, Frame(tableOf.With(about.Lang, about.Title), f.plot.Table(f.cursor)))
}

// Frame puts a table where it can scroll, by keyboard too.
func Frame(name string, table *m.Node) *m.Node {
	return m.El("div.values", table.Freeze()).Set("tabindex", "0").Set("role", "region").Set("aria-label", name)
}

// Slider returns a range of whole numbers. A value outside it is shown at its end.
func Slider(least, most, value int) *m.Node {
	return m.El("input").Set("type", "range").SetInt("min", least).SetInt("max", most).Holds(strconv.Itoa(min(max(value, least), most)))
}
