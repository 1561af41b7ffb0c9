package worksheets

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

var (
	shownName   = text.T{EN: "What to show", FR: "Document affiché"}
	sheetName   = text.T{EN: "Sheet", FR: "Énoncé"}
	keyName     = text.T{EN: "Answer key", FR: "Corrigé"}
	lectureName = text.T{EN: "Lecture", FR: "Mode cours"}
	printName   = text.T{EN: "Print", FR: "Imprimer"}
	linkName    = text.T{EN: "Link", FR: "Lien"}
	linkHint    = text.T{EN: "Copy the link to this sheet", FR: "Copier le lien de cette feuille"}
	workingName = text.T{EN: "Preparing…", FR: "Préparation en cours…"}
	noSheet     = text.T{EN: "The settings need a correction.", FR: "Les réglages sont à corriger."}
)

const printer html.Icon = "M7 9V3h10v6M7 18H3V9h18v9h-4M7 14h10v7H7z"

// Render implements [app.Composer].
func (s *screen) Render() app.UI {
	if s.projects() && s.sheet != nil {
		var links []link.Link
		for _, e := range s.sheet.Variants[0] {
			links = append(links, e.Link)
		}
		return app.Div().Body(ui.Nothing(), &lecture{Visit: s.Visit, Links: links, course: s.course})
	}
	settings, state := &requestForm{Visit: s.Visit, Request: s.request, Shortage: s.shortage, Remarks: s.remarks, lessons: s.course.Lessons}, s.state()
	if s.sheet != nil {
		settings.Shared = s.sheet.Shared
	}
	return app.Div().Body(ui.Main("worksheet", state).Body(
		app.Elem("h1").Text(pageTitle.In(s.Lang)),
		settings,
		app.Div().Class("sheet-side").Body(
			app.Div().Class("page-head").Body(s.sheetOrKey(), s.tools()),
			app.Div().Class("sheet-status").Body(
				ui.If(state == ui.Working, app.Elem("progress").Class("working").Aria("label", workingName.In(s.Lang))),
				ui.If(state == ui.Failed, app.P().Text(noSheet.In(s.Lang)))),
			app.Div().Class("sheet-paper"))), ui.Nothing()) // OnUpdate fills it.
}

func (s *screen) sheetOrKey() app.UI {
	choice := func(name text.T, value string, pressed bool) app.UI {
		return app.Button().Type("button").Aria("pressed", pressed).DataSet("action", "show").DataSet("arg", value).Text(name.In(s.Lang)).
			OnClick(func(app.Context, app.Event) { browser.Push(browser.Link().With(showKey, value)) })
	}
	return app.Div().Class("choices").Attr("role", "group").Aria("label", shownName.In(s.Lang)).Body(
		choice(sheetName, "sheet", !s.showsKey()), choice(keyName, "key", s.showsKey()))
}

func (s *screen) tools() app.UI {
	tools := []app.UI{
		ui.Button(printer, printName.In(s.Lang)).Disabled(s.sheet == nil).OnClick(func(app.Context, app.Event) { browser.Print() }),
		ui.Button(html.Screen, lectureName.In(s.Lang)).DataSet("arg", "lecture").Disabled(s.sheet == nil).
			OnClick(func(app.Context, app.Event) {
				browser.Push(browser.Link().Without("step", exerciseKey).With("mode", "lecture"))
			}),
	}
	for _, as := range formats {
		tools = append(tools, ui.Button(html.Download, as.label.In(s.Lang)).DataSet("export", as.name).Disabled(s.sheet == nil).
			OnClick(func(app.Context, app.Event) { s.export(as) }))
	}
	return app.Div().Class("tools").Body(append(tools,
		ui.Button(html.Copy, linkName.In(s.Lang)).Attr("title", linkHint.In(s.Lang)).DataSet("action", "copy-link").
			OnClick(func(app.Context, app.Event) { ui.Copy(browser.URL(s.Link)) }))...)
}
