// Package app is Ardoise's interface: Run starts it in a browser, and Pages
// gives the build what each page shows until then.
package app

import (
	"runtime"
	"runtime/debug"
	"time"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/laboratory"
	"ardoise/app/internal/view/site"
)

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
	var pages []Page
	contents := site.NewContents()
	for _, page := range contents.Pages() {
		file := Page{page.Name, map[string]string{}, map[string]string{}, contents.Static(page).String()}
		for _, lang := range text.Langs {
			file.Title[string(lang)], file.Description[string(lang)] = site.Title(page, lang), page.Summary.In(lang)
		}
		pages = append(pages, file)
	}
	return pages
}

// Run starts the app, or in a worker the laboratory's server, and never returns.
func Run() {
	// A collection stops the only thread, so it is made rare while memory is plentiful.
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(160 << 20)
	if !browser.Document().Truthy() {
		laboratory.Serve()
	}
	// The first collection also compiles the collector, which should hold up neither the first screen nor a step.
	browser.AfterDraw(func() { time.AfterFunc(time.Second/4, runtime.GC) })
	link.SingleFile = browser.Loader().Get("single").Truthy()
	site.Run()
}
