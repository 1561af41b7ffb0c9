package site

import (
	"ardoise/app/internal/draw"
	"ardoise/app/internal/link"
	m "ardoise/app/internal/markup"
	"ardoise/app/internal/text"
	"ardoise/app/internal/ui"
)

var (
	name    = text.Same("Ardoise")
	tagline = text.T{EN: "Effective algebra, step by step", FR: "L'algèbre effective, pas à pas"}
	summary = text.T{
		EN: "The algorithms of a first course in effective algebra, step by step, on your own integers and polynomials.",
		FR: "Les algorithmes d'un premier cours d'algèbre effective, pas à pas, sur les entiers et les polynômes de votre choix.",
	}
	offline = text.T{
		EN: "Everything is computed on your device, and works offline after one visit.",
		FR: "Tout est calculé sur votre appareil, et fonctionne hors ligne dès la première visite.",
	}
	singleFile = text.T{EN: "Download Ardoise as one file", FR: "Télécharger Ardoise en un seul fichier"}
)

func (c *Contents) home() ui.Page {
	return ui.Page{
		Name: link.Home, Title: name, Summary: summary, Preview: c.cards,
		Screen: func(host *ui.Host, _ string) ui.Screen { return &home{host: host, contents: c} },
	}
}

func (c *Contents) cards(lang text.Lang) *m.Node {
	all := m.El("div.chapters").Freeze()
	for _, s := range c.sections {
		list := m.El("ul.cards")
		for _, page := range s.pages {
			card := m.El("a.card", draw.In(lang).SVG(page.Thumbnail()), m.Says("h3", page.Title.In(lang)), m.Says("p", page.Summary.In(lang)))
			list.Add(m.El("li", card.Set("href", link.Link{Page: page.Name}.Href())))
		}
		all.Add(m.El("section", m.Says("h2", s.title.In(lang)), list))
	}
	if !link.SingleFile {
		download := draw.Download.Labelled("a", singleFile.In(lang)).Set("href", "ardoise.html").Set("download", "ardoise.html")
		all.Add(m.El("div.take-away", m.Says("p", offline.In(lang)), download))
	}
	return all
}

// home is the screen of the home page.
type home struct {
	host     *ui.Host
	contents *Contents
}

func (*home) Open(link.Link)       {}
func (*home) Handle(ui.Event) bool { return false }
func (*home) Close()               {}

func (h *home) Markup() *m.Node {
	return ui.Main("home", ui.Ready, opening(h.contents.home(), h.host.Lang()))
}

// opening returns what a page can show without knowing its link.
func opening(page ui.Page, lang text.Lang) *m.Node {
	content := m.El("div.opening", m.Says("h1", page.Title.In(lang)), m.Says("p.summary", page.Summary.In(lang)))
	if page.Preview != nil {
		content.Add(page.Preview(lang))
	}
	return content
}

// Static returns what a page's file shows until the app runs, in both languages.
func Static(page ui.Page) *m.Node {
	class := "waiting"
	if page.Name == link.Home {
		class = "home"
	}
	main := ui.Main(class, ui.Loading)
	for _, lang := range text.Langs {
		main.Add(opening(page, lang).Set("data-only", string(lang)))
	}
	return m.El("div", m.El("div.site", m.El("header", brand()), main)).Set("id", "app")
}
