package site

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ask"
	"ardoise/app/internal/view/ui"
)

var (
	menuName  = text.T{EN: "Lessons", FR: "Leçons"}
	themeName = text.T{EN: "Light or dark theme", FR: "Thème clair ou sombre"}
	// otherLang is written in the language that it leads to.
	otherLang = text.T{EN: "Français", FR: "English"}
)

// logo is a rectangle tiled by squares.
const logo html.Icon = "M2 5h20v14H2zM15 5v14M15 12h7M18.5 12v7"

// questionMark stands in a circle.
const questionMark html.Icon = "M12 2.5a9.5 9.5 0 1 0 0 19 9.5 9.5 0 0 0 0-19zM9.2 9.5a2.8 2.8 0 1 1 4.3 2.4c-1 .6-1.5 1.1-1.5 2.1M12 17v.1"

func brand() *m.Node {
	return m.El("a.brand", logo.Markup(), m.Says("span", name.EN)).Set("href", link.Link{Page: link.Home}.Href())
}

// header is the component at the top of every page.
type header struct {
	app.Compo
	Page string
	Lang text.Lang
	site *site

	menuOpen, asking bool
}

// OnMount has Escape close the menu. The header is never dismounted.
func (h *header) OnMount(app.Context) {
	ui.OnKey(func(key string, _ app.Event) {
		if key == "Escape" && h.menuOpen {
			h.menuOpen = false
			h.Update()
		}
	})
}

func (h *header) OnUpdate(app.Context) { h.menuOpen, h.asking = false, false }

func (h *header) Render() app.UI {
	other := text.FR
	if h.Lang == text.FR {
		other = text.EN
	}
	return app.Elem("header").Body(
		ui.Markup(brand()),
		ui.Button(html.Menu, menuName.In(h.Lang)).Aria("expanded", h.menuOpen).DataSet("action", "menu").OnClick(h.toggleMenu),
		h.menu(),
		ui.Button(questionMark, ask.Title.In(h.Lang)).DataSet("action", "question").OnClick(h.openBox),
		ui.If(h.asking, &ui.Dialog{Lang: h.Lang, Title: ask.Title, OnClose: h.closeBox, Body: []app.UI{&ask.Box{Lang: h.Lang, OnOpen: h.closeBox}}}),
		ui.Button("", otherLang.In(h.Lang)).Class("language").Attr("lang", string(other)).DataSet("action", "lang").
			OnClick(func(app.Context, app.Event) { h.site.settings.chooseLang(other) }, string(other)),
		ui.IconButton(html.Theme, themeName.In(h.Lang)).DataSet("action", "theme").
			OnClick(func(app.Context, app.Event) { h.site.settings.switchTheme() }))
}

// openBox goes to the box of the home page, or opens one over any other.
func (h *header) openBox(app.Context, app.Event) {
	if box := browser.Find("main .ask input"); box.Truthy() {
		box.Call("focus")
	} else {
		h.asking = true
	}
}

func (h *header) closeBox() {
	h.asking = false
	h.Update()
}

func (h *header) toggleMenu(app.Context, app.Event) { h.menuOpen = !h.menuOpen }

func (h *header) menu() app.UI {
	if !h.menuOpen {
		return ui.Nothing()
	}
	var sections []app.UI
	for _, s := range h.site.contents.sections {
		var items []app.UI
		for _, page := range s.pages {
			anchor := app.Elem("a").Attr("href", link.Link{Page: page.Name}.Href()).Text(page.Title.In(h.Lang)).OnClick(h.toggleMenu)
			if page.Name == h.Page {
				anchor.Aria("current", "page")
			}
			items = append(items, app.Elem("li").Body(anchor))
		}
		sections = append(sections, app.Div().Body(app.P().Text(s.title.In(h.Lang)), app.Elem("ul").Body(items...)))
	}
	return app.Div().Body(
		app.Div().Class("menu-backdrop").OnClick(h.toggleMenu),
		app.Elem("nav").Class("menu").Aria("label", menuName.In(h.Lang)).Body(append(sections, &offlineStatus{Lang: h.Lang})...))
}
