package site

import (
	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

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
	goapp.Compo
	Page     string
	Lang     text.Lang
	Open     bool
	contents *Contents
}

func (h *header) Render() goapp.UI { return ui.Render(h) }
func (h *header) Markup() *m.Node {
	other := text.FR
	if h.Lang == text.FR {
		other = text.EN
	}
	return m.El("header", brand(),
		html.Menu.Labelled("button", menuName.In(h.Lang)).SetBool("aria-expanded", h.Open).Act("menu", ""),
		h.menu(),
		m.Says("button.button.language", otherLang.In(h.Lang)).Set("lang", string(other)).Act("lang", string(other)),
		html.Theme.Button(themeName.In(h.Lang)).Act("theme", ""))
}

func (h *header) menu() *m.Node {
	if !h.Open {
		return nil
	}
	menu := m.El("nav.menu").Set("aria-label", menuName.In(h.Lang))
	for _, s := range h.contents.sections {
		list := m.El("ul")
		for _, page := range s.pages {
			anchor := m.Says("a", page.Title.In(h.Lang)).Set("href", link.Link{Page: page.Name}.Href())
			if page.Name == h.Page {
				anchor.Set("aria-current", "page")
			}
			list.Add(m.El("li", anchor))
		}
		menu.Add(m.El("div", m.Says("p", s.title.In(h.Lang)), list))
	}
	return m.El("div", m.El("div.menu-backdrop").Act("menu", ""), menu).Freeze()
}
