package site

import (
	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/ask"
	"ardoise/app/internal/view/ui"
)

// Static returns what a page's file shows until the app runs, in both languages.
func (c *Contents) Static(page ui.Page) *m.Node {
	site, main := "div.site.previewing", m.El("main.waiting", opening(page))
	if page.Name == link.Home {
		site, main = "div.site", m.El("main.home", opening(page).Add(ask.Static(), c.front(sayBoth)))
	}
	return m.El("div", m.El(site, m.El("header", brand()), main.Set("data-state", string(ui.Loading)))).Set("id", "app")
}

// sayBoth returns an element whose text the stylesheet shows in the page's language.
func sayBoth(tag string, t text.T) *m.Node {
	element := m.El(tag)
	for _, lang := range text.Langs {
		element.Add(m.Says("span", t.In(lang)).Set("data-only", string(lang)))
	}
	return element
}

// opening returns what a page can show without knowing its link.
func opening(page ui.Page) *m.Node {
	content := m.El("div.opening", sayBoth("h1", page.Title), sayBoth("p.lede", page.Summary))
	for _, lang := range text.Langs {
		if page.Preview != nil {
			content.Add(page.Preview(lang).Set("data-only", string(lang)))
		}
	}
	return content
}
