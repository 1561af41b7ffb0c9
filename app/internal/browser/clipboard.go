package browser

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/clipping"
)

// longestClipping is the most HTML that is read from the clipboard, in bytes.
const longestClipping = 2 << 20

// Pasted returns the text of a paste event, with the exponents and fractions that only its HTML has.
// Plain is the text that the browser would insert.
func Pasted(e app.Event) (text, plain string) {
	get := func(format string) string { return e.Get("clipboardData").Call("getData", format).String() }
	plain = get("text")
	if html := get("text/html"); len(html) <= longestClipping {
		if text, ok := clipping.Text(html); ok {
			return text, plain
		}
	}
	return plain, plain
}

// Insert types a text at the caret. Unlike setting the field's value, this can be undone.
func Insert(s string) { Document().Call("execCommand", "insertText", false, s) }
