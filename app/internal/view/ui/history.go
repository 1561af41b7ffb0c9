package ui

import (
	"strings"
	"time"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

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

type history struct {
	// paidUntil advances by writeCost at each write.
	paidUntil time.Time
	// behind is true while the address is not yet that of the link. pending then writes it.
	behind  bool
	pending Timer
	// held is true while a key or a slider is held.
	held bool
}

// Link returns the link that is shown.
func (h *Host) Link() link.Link { return h.link }

// Push shows a link as a new entry of the history. It keeps the language that the current link names.
func (h *Host) Push(l link.Link) {
	if _, named := l.Lookup("lang"); !named {
		l = l.Carry(h.link, "lang")
	}
	if h.history.behind {
		h.write("replaceState")
	}
	if !l.Equal(h.link) {
		h.link = l
		h.write("pushState")
	}
	h.open()
}

// Replace shows a link in place of the current entry of the history.
func (h *Host) Replace(l link.Link) {
	h.link, h.history.behind = l, true
	h.open()
}

// catchUp writes the address once the page is drawn: that wakes the rest of the browser, which would slow the drawing.
func (h *Host) catchUp() {
	if !h.history.behind {
		return
	}
	switch long := len(h.link.Fragment()) > longAddress; {
	case time.Until(h.history.paidUntil) >= burstWrites*writeCost, long && h.state == Working:
		h.After(&h.history.pending, writePause, func() { h.write("replaceState") })
	case h.history.held, long:
		h.After(&h.history.pending, heldDelay, func() { h.write("replaceState") })
	default:
		h.write("replaceState")
	}
}

func (h *Host) letGo(goapp.Value) {
	h.history.held = false
	h.catchUp()
}

// URL returns the full address of a link, or its relative one where the page has no address to resolve it against.
func (*Host) URL(l link.Link) string {
	window, address := goapp.Window(), l.Href()
	Try(func() {
		address = window.Get("URL").New(address, window.Get("location").Get("href")).Get("href").String()
	})
	return address
}

func (h *Host) write(method string) {
	h.history.pending.Stop()
	h.history.behind = false
	if now := time.Now(); h.history.paidUntil.Before(now) {
		h.history.paidUntil = now
	}
	h.history.paidUntil = h.history.paidUntil.Add(writeCost)
	href := h.link.Href()
	if h.link.Page == linkOf(goapp.Window().Get("location")).Page && strings.Contains(href, "#") {
		href = "#" + strings.SplitN(href, "#", 2)[1] // keeps the query, and a host's own spelling of the path
	}
	written := Try(func() { goapp.Window().Get("history").Call(method, nil, "", href) })
	if !written && method == "pushState" {
		// From file://, the history cannot name another file: load it.
		goapp.Window().Get("location").Set("href", href)
	}
}

// linkOf returns the link of a location or of an <a> element.
func linkOf(address goapp.Value) link.Link {
	return link.At(address.Get("pathname").String(), address.Get("hash").String())
}

func (h *Host) openLocation() {
	h.history.pending.Stop()
	h.history.behind = false
	h.link = linkOf(goapp.Window().Get("location"))
	h.open()
}

func (h *Host) open() {
	SetRootAttr("lang", string(h.Lang()))
	h.Redraw()
	h.screen.Open(h.link)
}

// follow opens a link of the site without loading anything: the program keeps running.
func (h *Host) follow(anchor, click goapp.Value) {
	if !strings.Contains(strings.SplitN(Attr(anchor, "href"), "#", 2)[0], "/") {
		click.Call("preventDefault")
		h.Push(linkOf(anchor))
	}
}

// IsLocal reports whether the page's address means nothing on another device.
func (*Host) IsLocal() bool {
	name := goapp.Window().Get("location").Get("hostname").String()
	return name == "" || name == "localhost" || name == "[::1]" || strings.HasPrefix(name, "127.")
}
