package ui

import (
	"time"
	"unsafe"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/text"
)

var (
	copied     = text.T{EN: "Copied.", FR: "Copié."}
	copyDenied = text.T{EN: "The browser did not allow copying.", FR: "Le navigateur n'a pas autorisé la copie."}
)

// Blob returns a file in the browser's memory.
func Blob(mime, content string) goapp.Value {
	// As a string, it would be decoded and encoded again.
	bytes := goapp.Window().Get("Uint8Array").New(len(content))
	goapp.CopyBytesToJS(bytes, unsafe.Slice(unsafe.StringData(content), len(content)))
	return goapp.Window().Get("Blob").New(goapp.Window().Get("Array").Call("of", bytes), map[string]any{"type": mime})
}

// Download saves a [Blob] under a name.
func (h *Host) Download(name string, blob goapp.Value) {
	urls, anchor := goapp.Window().Get("URL"), Document().Call("createElement", "a")
	url := urls.Call("createObjectURL", blob)
	anchor.Set("href", url)
	anchor.Set("download", name)
	anchor.Call("click")
	h.After(&Timer{}, time.Minute, func() { urls.Call("revokeObjectURL", url) })
}

// Copy puts text on the clipboard, and says whether that worked.
func (h *Host) Copy(content string) {
	report := func(ok bool) {
		if ok || h.copyBySelection(content) {
			h.Toast(copied)
		} else {
			h.Toast(copyDenied)
		}
	}
	if clipboard := goapp.Window().Get("navigator").Get("clipboard"); clipboard.Truthy() {
		h.Await(clipboard.Call("writeText", content), func(_ goapp.Value, ok bool) { report(ok) })
	} else {
		report(false)
	}
}

// copyBySelection is the way that still works on plain http and in frames.
func (h *Host) copyBySelection(content string) bool {
	stop := h.Listen(Document(), "copy", func(event goapp.Value) {
		event.Get("clipboardData").Call("setData", "text/plain", content)
		event.Call("preventDefault")
	})
	defer stop()
	return Document().Call("execCommand", "copy").Truthy()
}
