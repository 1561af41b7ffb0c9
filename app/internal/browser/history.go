package browser

import (
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/link"
)

// Browsers stop a page that rewrites its address too often (Safari at 100 times in
// 30 s), as a held key would. Past a burst, the address is written at a pause.
const (
	burstWrites = 30
	writeCost   = 500 * time.Millisecond
	writePause  = 400 * time.Millisecond
)

// So that the page is painted first, the address waits this long for a key or a slider
// to be let go. A long one, which takes more than a frame to write, always waits.
const (
	heldDelay   = 60 * time.Millisecond
	longAddress = 4000
)

// Edits that follow each other within this time make one entry of the history.
const editBurst = 1500 * time.Millisecond

var history struct {
	link link.Link
	// changed tells the site that the link is another.
	changed func()
	// paidUntil advances by writeCost at each write.
	paidUntil time.Time
	// behind is true while the address is not yet that of the link. pending then writes it.
	behind  bool
	pending Timer
	// held is true while a key or a slider is held.
	held bool
	// edited is the time of the last call of Edit, or zero if the link has been pushed since.
	edited time.Time
}

// WatchLink calls changed now, and whenever [Link] changes. It takes over from go-app's
// navigation, which intercepts every <a>, adds no entry for a fragment, and dies on a bad escape.
func WatchLink(changed func()) {
	history.changed = changed
	window := app.Window()
	window.Set("onclick", nil)
	window.Set("onpopstate", nil)
	Listen(window, "popstate", func(app.Event) { readAddress() })
	Listen(window, "click", follow)
	ListenFirst("keydown", func(app.Event) { history.held = true })
	ListenFirst("pointerdown", func(e app.Event) { history.held = Within(e, "[type=range]") })
	ListenFirst("keyup", func(app.Event) { history.held = false })
	ListenFirst("change", func(app.Event) { history.held = false })
	readAddress()
}

// Link returns the link that is shown. A handler starts from it; Render reads its component's fields.
func Link() link.Link { return history.link }

// Push shows a link as a new entry of the history. It keeps the language that the current link names.
func Push(l link.Link) {
	if _, named := l.Lookup("lang"); !named {
		l = l.Carry(history.link, "lang")
	}
	WriteAddress()
	history.edited = time.Time{}
	if !l.Equal(history.link) {
		history.link = l
		write("pushState")
	}
	history.changed()
}

// Replace shows a link in place of the current entry of the history.
func Replace(l link.Link) {
	history.link, history.behind = l, true
	history.changed()
}

// Edit shows a link that typing has made. A burst of typing makes one entry of the history.
func Edit(l link.Link) {
	if time.Since(history.edited) < editBurst {
		Replace(l)
	} else {
		Push(l)
	}
	history.edited = time.Now()
}

// WriteAddress brings the address up to date at once.
func WriteAddress() {
	if history.behind {
		write("replaceState")
	}
}

// writeAddressSoon runs once the page is drawn: writing wakes the rest of the browser, which would slow the drawing.
func writeAddressSoon() {
	if !history.behind {
		return
	}
	switch long := len(history.link.Fragment()) > longAddress; {
	case time.Until(history.paidUntil) >= burstWrites*writeCost:
		history.pending.After(writePause, WriteAddress)
	case history.held, long:
		history.pending.After(heldDelay, WriteAddress)
	default:
		WriteAddress()
	}
}

func write(method string) {
	history.pending.Stop()
	history.behind = false
	if now := time.Now(); history.paidUntil.Before(now) {
		history.paidUntil = now
	}
	history.paidUntil = history.paidUntil.Add(writeCost)
	href, location := history.link.Href(), app.Window().Get("location")
	if _, fragment, ok := strings.Cut(href, "#"); ok && history.link.Page == linkOf(location).Page {
		href = "#" + fragment // keeps the query, and a host's own spelling of the path
	}
	written := Try(func() { app.Window().Get("history").Call(method, nil, "", href) })
	if !written && method == "pushState" {
		// From file://, the history cannot name another file: load it.
		location.Set("href", href)
	}
}

// linkOf returns the link of a location or of an <a> element.
func linkOf(address app.Value) link.Link {
	return link.At(address.Get("pathname").String(), address.Get("hash").String())
}

func readAddress() {
	history.pending.Stop()
	history.link, history.behind, history.edited = linkOf(app.Window().Get("location")), false, time.Time{}
	history.changed()
}

// follow opens a link of the site without loading anything: the program keeps running.
func follow(click app.Event) {
	anchor := Closest(click, "a[href]:not([download], [target])")
	if !anchor.Truthy() || IsShortcut(click) || click.Get("shiftKey").Truthy() {
		return
	}
	if path, _, _ := strings.Cut(Attr(anchor, "href"), "#"); !strings.Contains(path, "/") {
		click.PreventDefault()
		Push(linkOf(anchor))
	}
}

// URL returns the full address of a link, or its relative one where the page has no address to resolve it against.
func URL(l link.Link) string {
	window, address := app.Window(), l.Href()
	Try(func() {
		address = window.Get("URL").New(address, window.Get("location").Get("href")).Get("href").String()
	})
	return address
}

// IsLocal reports whether the page's address means nothing on another device.
func IsLocal() bool {
	name := app.Window().Get("location").Get("hostname").String()
	return name == "" || name == "localhost" || name == "[::1]" || strings.HasPrefix(name, "127.")
}
