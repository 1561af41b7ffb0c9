package ui

import m "ardoise/app/internal/notation/markup"

// Place shows the text around a mistake, with the mistake marked. It is nil if that has no place.
func Place(before, at, after string) *m.Node {
	const context = 10
	if at == "" {
		return nil
	}
	return m.El("p.place", m.Text(Shorten(before, 0, context)), m.Says("mark", Shorten(at, context, context)), m.Text(Shorten(after, context, 0))).Freeze()
}

// Shorten keeps so many characters at the start and the end of a long text.
func Shorten(s string, head, tail int) string {
	runes := []rune(s)
	if len(runes) <= head+tail+1 {
		return s
	}
	return string(runes[:head]) + "…" + string(runes[len(runes)-tail:])
}
