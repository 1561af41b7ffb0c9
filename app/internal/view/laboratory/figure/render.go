package figure

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/chart"
	"ardoise/app/internal/view/ui"
)

var (
	tableName = text.T{EN: "Table", FR: "Tableau"}
	tableOf   = text.T{EN: "Table: #1", FR: "Tableau : #1"}
	saveAs    = text.T{EN: "Download as #1: #2", FR: "Télécharger en #1 : #2"}
	keysHint  = text.T{EN: "#1. The arrow keys read the values.", FR: "#1. Les flèches du clavier parcourent les valeurs."}
	pageName  = text.T{EN: "Page of the table", FR: "Page du tableau"}
	nearby    = text.T{EN: "The table follows the cursor on the map.", FR: "Le tableau suit le curseur de la carte."}
)

// Render implements [app.Composer].
func (f *Figure) Render() app.UI {
	if f.drawn != f.Plot {
		f.takePlot()
	}
	about := f.Plot.About()
	lang, title := about.Lang, about.Title
	heat, mapped := f.Plot.(*chart.Heat)
	name, hint := keysHint.With(lang, title), ""
	if mapped {
		name, hint = name+" "+heat.Hint, heat.Hint
	}

	var cursor *m.Node
	reading := m.El("div.readout", nil).Set("aria-live", "polite").SetBool("aria-atomic", true)
	if f.pointing {
		marks, x, keys := f.Plot.Point(f.layout, f.cursor)
		cursor = chart.Canvas(f.layout.Width, f.layout.Height, marks).Set("class", "cursor").SetBool("aria-hidden", true).Freeze()
		reading.Flag("data-left", x > f.layout.Width/2).Flag("data-low", about.High).Children[0] = list(keys)
	}
	plot := app.Div().Class("plot").TabIndex(0).Attr("role", "application").Aria("label", name).
		On("pointermove", f.onPoint).On("pointerdown", f.onPoint).On("pointerout", f.onLeave).On("focusin", f.onFocus).OnKeyDown(f.onKey).
		Body(app.Div().Class("still").Body(f.picture), ui.If(mapped, app.Elem("canvas").Aria("hidden", true)), ui.Markup(cursor), ui.Markup(reading))
	if f.OnOpen != nil {
		plot.DataSet("action", "open").OnClick(f.onClick)
	}

	tools := app.Div().Class("figure-tools").Body(
		ui.Button("", tableName.In(lang)).DataSet("action", "table").Aria("label", tableOf.With(lang, title)).
			Aria("expanded", f.tableOpen).OnClick(f.toggleTable),
		ui.Button("", "SVG").DataSet("export", "svg").Aria("label", saveAs.With(lang, "SVG", title)).OnClick(f.saveSVG),
		ui.Button("", "CSV").DataSet("export", "csv").Aria("label", saveAs.With(lang, "CSV", title)).OnClick(f.saveCSV))
	root := app.Elem("figure").Class("figure").Attr("id", "figure-"+about.Name)
	if mapped {
		root.DataSet("map", true)
	}
	return root.Body(app.Elem("figcaption").Body(app.Elem("h2").Text(title), tools), plot,
		ui.Markup(m.El("div.legend", list(f.Plot.Legend()), m.If(mapped, m.Says("p", hint)))), f.table(mapped))
}

func list(keys []chart.Key) *m.Node {
	items := m.El("ul").Freeze()
	for _, key := range keys {
		swatch := chart.Canvas(28, 14, key.Swatch).SetBool("aria-hidden", true)
		items.Add(m.El("li", swatch, m.Says("span", key.Name+" "), m.If(key.Note != "", m.Says("b", key.Note))))
	}
	return items
}

func (f *Figure) table(mapped bool) app.UI {
	if !f.tableOpen {
		return ui.Nothing()
	}
	about, lastPage, pager := f.Plot.About(), f.Plot.Extent().I/chart.PageRows, ui.Nothing()
	switch {
	case mapped:
		pager = app.P().Text(nearby.In(about.Lang))
	case lastPage > 0:
		pager = app.Elem("label").Body(app.Span().Text(pageName.In(about.Lang)), Slider(0, lastPage, f.cursor.I/chart.PageRows).OnInput(f.turnPage))
	}
	return app.Div().Class("figure-table").Body(pager, ui.Markup(Scrolling(tableOf.With(about.Lang, about.Title), f.Plot.Table(f.cursor))))
}

// Scrolling puts a table where it can scroll, by keyboard too.
func Scrolling(name string, table *m.Node) *m.Node {
	return m.El("div.values", table.Freeze()).Set("tabindex", "0").Set("role", "region").Set("aria-label", name)
}

// Slider returns a range of whole numbers. A value outside it is shown at its end.
func Slider(least, most, value int) app.HTMLInput {
	return app.Input().Type("range").Attr("min", least).Attr("max", most).Attr(ui.Holds(strconv.Itoa(min(max(value, least), most))))
}
