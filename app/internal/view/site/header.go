package site

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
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

func brand() *m.Node {
	return m.El("a.brand", logo.Markup(), m.Says("span", name.EN)).Set("href", link.Link{Page: link.Home}.Href())
}

// header is the component at the top of every page.
type header struct {
	app.Compo
	Page string
	Lang text.Lang
	site *site

	menuOpen bool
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

func (h *header) OnUpdate(app.Context) { h.menuOpen = false }

func (h *header) Render() app.UI {
	other := text.FR
	if h.Lang == text.FR {
		other = text.EN
	}
	return app.Elem("header").Body(
		ui.Markup(brand()),
		ui.Button(html.Menu, menuName.In(h.Lang)).Aria("expanded", h.menuOpen).DataSet("action", "menu").OnClick(h.toggleMenu),
		h.menu(),
		ui.Button("", otherLang.In(h.Lang)).Class("language").Attr("lang", string(other)).DataSet("action", "lang").
			OnClick(func(app.Context, app.Event) { h.site.settings.chooseLang(other) }, string(other)),
		ui.IconButton(html.Theme, themeName.In(h.Lang)).DataSet("action", "theme").
			OnClick(func(app.Context, app.Event) { h.site.settings.switchTheme() }))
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
		app.Elem("nav").Class("menu").Aria("label", menuName.In(h.Lang)).Body(sections...))
}
