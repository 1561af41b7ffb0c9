// Package app is Ardoise's interface: Run starts it in a browser, and Pages
// gives the build what each page shows until then.
package app

import goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

// A Page is one HTML file of the site.
type Page struct {
	// Name is the file's name without ".html"; the home page is "index".
	Name string
	// Title and Description are plain text, by language code ("en", "fr").
	Title, Description map[string]string
	// Body is the HTML of the first element of <body>, which Run replaces. It
	// holds both languages, and the stylesheet shows the one that <html lang> names.
	Body string
}

// Pages returns every page of the site, the home page first.
func Pages() []Page {
	name := map[string]string{"en": "Ardoise", "fr": "Ardoise"}
	body := `<div id="app"><main data-state="loading"><h1>Ardoise</h1></main></div>`
	return []Page{{"index", name, name, body}, {"euclid", name, name, body}}
}

type root struct{ goapp.Compo }

func (*root) Render() goapp.UI {
	return goapp.Div().ID("app").Body(goapp.Main().DataSet("state", "ready").Text("Ardoise"))
}

// Run starts the app and never returns.
func Run() {
	if !goapp.Window().Get("document").Truthy() {
		select {}
	}
	goapp.RouteWithRegexp(".*", &root{})
	goapp.RunWhenOnBrowser()
}
