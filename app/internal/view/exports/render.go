package exports

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/export"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

var (
	panelTitle = text.T{EN: "Export and share", FR: "Exporter et partager"}
	copyFormat = text.T{EN: "Copy #1", FR: "Copier en #1"}
	printName  = text.T{EN: "Print", FR: "Imprimer"}
	linkName   = text.T{EN: "Copy link", FR: "Copier le lien"}
	embedName  = text.T{EN: "Copy embed code", FR: "Copier le code d'intégration"}
	fromName   = text.T{EN: "From step", FR: "De l'étape"}
	toName     = text.T{EN: "to step", FR: "à l'étape"}
	preparing  = text.T{EN: "Preparing the export…", FR: "Préparation de l'export…"}
	cancelName = text.T{EN: "Cancel", FR: "Annuler"}
	nothingYet = text.T{EN: "There is no solution to export yet.", FR: "Il n'y a pas encore de solution à exporter."}
	badRange   = text.T{
		EN: "Type two step numbers from 0 to #1, the smaller first.",
		FR: "Saisissez deux numéros d'étape entre 0 et #1, le plus petit d'abord.",
	}
	tooManySteps = text.T{
		EN: "#1 steps are too many for one document: slides and long tables will keep steps #2 to #3. You can choose another range.",
		FR: "#1 étapes, c'est trop pour un seul document : les diapositives et les longs tableaux garderont les étapes #2 à #3. Vous pouvez choisir une autre plage.",
	}
	tooManyBytes = text.T{
		EN: "This export would be too large to be useful (over #1 MB). Choose a shorter range of steps.",
		FR: "Cet export serait trop volumineux (plus de #1 Mo). Choisissez une plage d'étapes plus courte.",
	}
)

const (
	printIcon html.Icon = "M7 8V4h10v4M7 17H4V8h16v9h-3M7 13h10v7H7z"
	linkIcon  html.Icon = "M10 14l4-4M11 7l1.5-1.5a4.2 4.2 0 0 1 6 6L17 13M13 17l-1.5 1.5a4.2 4.2 0 0 1-6-6L7 11"
	embedIcon html.Icon = "M8 7l-5 5 5 5M16 7l5 5-5 5"
)

// Render implements [app.Composer].
func (p *Panel) Render() app.UI {
	if p.Hidden {
		return app.Elem("section").Hidden(true)
	}
	lang, steps := p.Lang, p.Steps
	from, to, valid := export.ReadRange(p.from, p.to, steps)
	ready := p.Solved && valid
	var notice, complaint string
	switch {
	case !p.Solved:
	case !valid:
		complaint = badRange.With(lang, lang.Count(steps))
	case p.tooLarge:
		complaint = tooManyBytes.With(lang, strconv.Itoa(export.MostBytes>>20))
	case to-from > export.MostSteps:
		notice = tooManySteps.With(lang, lang.Count(to-from), lang.Count(to-export.MostSteps+1), lang.Count(to))
	}
	field := func(name text.T, action string, typed *string, usual int) app.UI {
		return app.Elem("label").Body(app.Span().Text(name.In(lang)),
			ui.TextInput(*typed).Attr("inputmode", "numeric").Attr("placeholder", usual).DataSet("action", action).
				Aria("describedby", "export-remarks").Aria("invalid", p.Solved && !valid).
				OnInput(func(_ app.Context, e app.Event) { *typed = ui.Value(e) }))
	}
	return app.Elem("section").Class("exports").ID("exports").TabIndex(-1).Body(
		app.Elem("h2").Text(panelTitle.In(lang)),
		&formats{Lang: lang, Ready: ready, panel: p},
		app.Div().Class("export-range").Body(field(fromName, "export-from", &p.from, 0), field(toName, "export-to", &p.to, steps)),
		app.Div().Class("export-remarks").ID("export-remarks").Aria("live", "polite").Body(
			ui.If(notice != "", app.P().Text(notice)),
			ui.If(complaint != "", app.P().Class("export-complaint").Text(complaint)),
			ui.If(p.runner.Running(), app.P().Class("export-progress").Body(
				app.Elem("progress").Aria("label", preparing.In(lang)),
				ui.Button("", cancelName.In(lang)).DataSet("action", "export-cancel").OnClick(func(app.Context, app.Event) { p.runner.Cancel() })))),
		app.Div().Class("export-share").Body(
			ui.Button(printIcon, printName.In(lang)).DataSet("action", "export-print").Disabled(!ready).OnClick(p.print),
			ui.Button(linkIcon, linkName.In(lang)).DataSet("action", "copy-link").OnClick(p.copyLink),
			ui.Button(embedIcon, embedName.In(lang)).DataSet("action", "copy-embed").OnClick(p.copyEmbedCode)))
}

// formats is the component of each format's two buttons. Typing does not draw it again.
type formats struct {
	app.Compo
	Lang  text.Lang
	Ready bool
	panel *Panel
}

// Render returns one piece of HTML, which the page takes in several times faster than its hundred elements one by one.
func (c *formats) Render() app.UI {
	list := m.El("ul.export-formats").Freeze()
	for _, as := range export.Formats {
		copyName := copyFormat.With(c.Lang, as.Label)
		list.Add(m.El("li",
			m.El("button.button", html.Download.Markup(), m.Says("b", as.Label), m.Says("span", " "+as.Purpose.In(c.Lang))).
				Set("data-export", as.Name).Act("export-save", as.Name).Flag("disabled", !c.Ready),
			m.El("button.icon-button", html.Copy.Markup()).Set("type", "button").Set("aria-label", copyName).Set("title", copyName).
				Act("export-copy", as.Name).Flag("disabled", !c.Ready)))
	}
	return app.Div().OnClick(c.onClick).Body(ui.Markup(list))
}

func (c *formats) onClick(_ app.Context, e app.Event) {
	action, name := ui.Action(e)
	i := slices.IndexFunc(export.Formats, func(as export.Format) bool { return as.Name == name })
	if i < 0 || !c.Ready {
		return
	}
	switch action {
	case "export-save":
		c.panel.save(export.Formats[i])
	case "export-copy":
		c.panel.copy(export.Formats[i])
	}
}
