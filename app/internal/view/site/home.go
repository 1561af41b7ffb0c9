package site

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/course"
	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ask"
	"ardoise/app/internal/view/ui"
)

var (
	name    = text.Same("Ardoise")
	tagline = text.T{EN: "Effective algebra, step by step", FR: "L'algèbre effective, pas à pas"}
	summary = text.T{
		EN: "The algorithms of a first course in effective algebra, step by step, on your own integers and polynomials.",
		FR: "Les algorithmes d'un premier cours d'algèbre effective, pas à pas, sur les entiers et les polynômes de votre choix.",
	}
	onDevice     = text.T{EN: "Everything is computed on your device.", FR: "Tout est calculé sur votre appareil."}
	centralTitle = text.T{EN: "The heart of the course", FR: "Le cœur du cours"}
	singleFile   = text.T{EN: "Download Ardoise as one file", FR: "Télécharger Ardoise en un seul fichier"}
)

func (c *Contents) home() ui.Page {
	return ui.Page{
		Name: link.Home, Title: name, Summary: summary,
		Screen: func(v ui.Visit) app.UI { return &home{Visit: v, contents: c} },
	}
}

// front returns the course as the home page shows it under the box, with its texts as set by say. It is an element tree, since the static page shows it too.
func (c *Contents) front(say func(tag string, t text.T) *m.Node) *m.Node {
	central := m.El("ul.central")
	for _, l := range course.Central {
		central.Add(m.El("li", say("a.button", l.Title).Set("href", link.Link{Page: l.Name}.Href())))
	}
	all := m.El("div.chapters", m.El("section", say("h2", centralTitle), central))
	for _, s := range c.sections {
		list := m.El("ul.cards")
		for _, page := range s.pages {
			card := m.El("a.card", html.In(text.EN).SVG(page.Thumbnail()), say("h3", page.Title), say("p", page.Summary))
			list.Add(m.El("li", card.Set("href", link.Link{Page: page.Name}.Href())))
		}
		all.Add(m.El("section", say("h2", s.title), list))
	}
	if !link.SingleFile {
		download := m.El("a.button", html.Download.Markup(), say("span", singleFile)).Set("href", "ardoise.html").Set("download", "ardoise.html")
		all.Add(m.El("div.take-away", say("p", onDevice), download))
	}
	return all.Freeze()
}

// home is the screen of the home page.
type home struct {
	app.Compo
	ui.Visit
	contents *Contents

	// front is the content as drawn in the language drawnIn: its thumbnails take time.
	front   app.UI
	drawnIn text.Lang
}

func (h *home) Render() app.UI {
	if h.drawnIn != h.Lang {
		h.drawnIn, h.front = h.Lang, ui.Markup(h.contents.front(func(tag string, t text.T) *m.Node { return m.Says(tag, t.In(h.Lang)) }))
	}
	// A question that can be read has been replaced by its lesson's link.
	state, refused := ui.Ready, h.Link.Get(ask.Key)
	if refused != "" {
		state = ui.Failed
	}
	return ui.Main("home", state).Body(app.Div().Class("opening").Body(
		app.Elem("h1").Text(name.In(h.Lang)), app.P().Class("lede").Text(summary.In(h.Lang)),
		&ask.Box{Lang: h.Lang, Refused: refused}, h.front, &offlineStatus{Lang: h.Lang}))
}
