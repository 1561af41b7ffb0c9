package ui

import (
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
)

// Dialog returns a modal box, which is open for as long as it is in the markup.
// Escape, its backdrop and its button send [CloseAction]. A field in it gets the focus.
func Dialog(lang text.Lang, title text.T, children ...*m.Node) *m.Node {
	head := m.El("div.dialog-head", m.Says("h2", title.In(lang)), html.Close.Button(dismiss.In(lang)).Act(CloseAction, ""))
	return m.El("dialog", m.El("div.dialog-body", head).Add(children...)).Set("aria-label", title.In(lang))
}

// openDialog opens a dialog that was just drawn, and gives the focus back when it has gone.
func (h *Host) openDialog() {
	dialog := Find("#app dialog")
	switch {
	case dialog.Truthy() && !dialog.Get("open").Bool():
		h.opener = Document().Get("activeElement")
		dialog.Call("showModal")
		if field := dialog.Call("querySelector", "input[type=text]:not([name=ring])"); field.Truthy() {
			field.Call("focus")
			field.Call("select")
		}
	case !dialog.Truthy() && h.opener != nil:
		h.opener.Call("focus", map[string]any{"preventScroll": true})
		h.opener = nil
	}
}
