package formula

import (
	"slices"
	"strings"
	"unicode/utf8"
)

var (
	onTheLine    = []rune("0123456789+−")
	superscripts = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻")
	subscripts   = []rune("₀₁₂₃₄₅₆₇₈₉₊₋")
)

// Text returns n as plain text, for screen readers and transcripts.
func (s Style) Text(n *Node) string {
	w := spanWriter{style: s, lengths: true}
	w.write(n, Span{})
	var out strings.Builder
	for i := 0; i < len(w.spans); {
		level, run := w.spans[i].Level, ""
		for ; i < len(w.spans) && w.spans[i].Level == level; i++ {
			if !w.spans[i].Hidden {
				run += w.spans[i].Text
			}
		}
		switch level {
		case 0:
			out.WriteString(run)
		case 1:
			out.WriteString(script(run, "^", superscripts))
		default:
			out.WriteString(script(run, "_", subscripts))
		}
	}
	return out.String()
}

// script writes run in small characters if they exist, and else after a mark.
func script(run, mark string, small []rune) string {
	var out []rune
	for _, r := range run {
		i := slices.Index(onTheLine, r)
		if i >= 0 {
			out = append(out, small[i])
		} else if utf8.RuneCountInString(run) == 1 {
			return mark + run
		} else {
			return mark + "(" + run + ")"
		}
	}
	return string(out)
}

// Sentence returns p as plain text.
func (s Style) Sentence(p Prose) string {
	var out strings.Builder
	for _, run := range p.Runs(s.Lang) {
		out.WriteString(run.Words)
		if run.Math != nil {
			out.WriteString(s.Text(run.Math))
		}
	}
	return out.String()
}
