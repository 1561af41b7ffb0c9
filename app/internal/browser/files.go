package browser

import (
	"time"
	"unsafe"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// Blob returns a file in the browser's memory.
func Blob(mime, content string) app.Value {
	// As a string, it would be decoded and encoded again.
	bytes := app.Window().Get("Uint8Array").New(len(content))
	app.CopyBytesToJS(bytes, unsafe.Slice(unsafe.StringData(content), len(content)))
	return app.Window().Get("Blob").New(app.Window().Get("Array").Call("of", bytes), map[string]any{"type": mime})
}

// Download saves a [Blob] under a name.
func Download(name string, blob app.Value) {
	urls, anchor := app.Window().Get("URL"), Document().Call("createElement", "a")
	url := urls.Call("createObjectURL", blob)
	anchor.Set("href", url)
	anchor.Set("download", name)
	anchor.Call("click")
	new(Timer).After(time.Minute, func() { urls.Call("revokeObjectURL", url) })
}

// Copy puts text on the clipboard, then tells done whether that worked.
func Copy(content string, done func(ok bool)) {
	if clipboard := app.Window().Get("navigator").Get("clipboard"); clipboard.Truthy() {
		Await(clipboard.Call("writeText", content), func(_ app.Value, ok bool) { done(ok || copyBySelection(content)) })
	} else {
		done(copyBySelection(content))
	}
}

// copyBySelection is the way that still works on plain http and in frames.
func copyBySelection(content string) bool {
	// The event comes during the command, so it cannot wait for its turn in the loop.
	listener := app.FuncOf(func(_ app.Value, args []app.Value) any {
		args[0].Get("clipboardData").Call("setData", "text/plain", content)
		args[0].Call("preventDefault")
		return nil
	})
	defer listener.Release()
	Document().Call("addEventListener", "copy", listener)
	defer Document().Call("removeEventListener", "copy", listener)
	return Document().Call("execCommand", "copy").Truthy()
}
