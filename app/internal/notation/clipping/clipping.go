// Package clipping turns a piece of a web page, as the clipboard holds it, into text that the
// parser reads. The clipboard's own text has lost the layout: 14²⁰⁰ is 14200 there.
package clipping

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Text returns the text of a piece of HTML, with its exponents, indices and fractions.
// Ok is false if it has no such layout, so that the clipboard's own text is as good.
func Text(html string) (text string, ok bool) {
	w := writer{hasMath: strings.Contains(html, "<math")}
	var lines []string
	for line := range strings.Lines(w.row(read(html).kids)) {
		if words := strings.FieldsFunc(line, func(r rune) bool { return r == ' ' || r == '\n' }); len(words) > 0 {
			lines = append(lines, strings.Trim(strings.Join(words, " "), "\t "))
		}
	}
	text = strings.Join(lines, "\n")
	return text, w.hasLayout && text != ""
}

type writer struct {
	// hasMath is set if the clipping has MathML, of which what is hidden from screen readers is a second copy.
	hasMath   bool
	hasLayout bool
}

var blocks = []string{"p", "div", "br", "li", "tr", "mtr", "h1", "h2", "h3", "h4", "dd", "dt", "blockquote"}

func (w *writer) text(e *element) string {
	style, class := strings.ReplaceAll(e.text, " ", ""), e.attribute("class")
	switch {
	case e.name == "":
		return strings.NewReplacer("\n", " ", "\r", " ", "\t", " ").Replace(e.text)
	case slices.Contains([]string{"head", "annotation", "annotation-xml", "mphantom"}, e.name),
		w.hasMath && e.attribute("aria-hidden") == "true":
		return ""
	case e.name == "img": // Wikipedia's picture of a formula has its LaTeX
		if alt := e.attribute("alt"); !w.hasMath && strings.HasPrefix(alt, `{\`) {
			w.hasLayout = true
			return alt
		}
		return ""
	case e.name == "sub", strings.Contains(style, "vertical-align:sub"), class == "msupsub" && e.has("vlist-t2"):
		return w.script(w.row(e.kids), "_", "₀₁₂₃₄₅₆₇₈₉₊₋₋")
	case e.name == "sup", strings.Contains(style, "vertical-align:super"), class == "msupsub": // the last is KaTeX's
		inside := strings.TrimSpace(w.row(e.kids))
		if strings.HasPrefix(inside, "[") { // the mark of a footnote
			w.hasLayout = true
			return ""
		}
		if slices.Contains([]string{"st", "nd", "rd", "th", "ème", "ième"}, inside) {
			return inside
		}
		return w.exponent(inside)
	case e.name == "td" || e.name == "th":
		return w.row(e.kids) + "\t"
	case slices.Contains(blocks, e.name):
		return "\n" + w.row(e.kids) + "\n"
	}
	return w.mathML(e)
}

// has reports whether an element inside e has this class.
func (e *element) has(class string) bool {
	return slices.ContainsFunc(e.kids, func(kid *element) bool {
		return kid.name != "" && strings.Contains(kid.attribute("class"), class) || kid.has(class)
	})
}

func (w *writer) mathML(e *element) string {
	isMath := strings.HasPrefix(e.name, "m") && !slices.Contains([]string{"main", "mark", "meta", "mtext", "mn", "mi", "mo"}, e.name) || e.name == "semantics"
	kids := e.kids
	if isMath { // where the spaces between elements mean nothing
		w.hasLayout = true
		kids = slices.DeleteFunc(slices.Clone(kids), func(kid *element) bool { return kid.name == "" && strings.TrimSpace(kid.text) == "" })
	}
	kid := func(i int) string { return strings.TrimSpace(w.text(kids[i])) }
	switch n := len(kids); {
	case e.name == "msup" && n == 2:
		return operand(kid(0)) + w.exponent(kid(1))
	case e.name == "msub" && n == 2, e.name == "msubsup" && n == 3:
		indexed := kid(0) + w.script(kid(1), "_", "₀₁₂₃₄₅₆₇₈₉₊₋₋")
		if n == 3 {
			return indexed + w.exponent(kid(2))
		}
		return indexed
	case e.name == "mfrac" && n == 2:
		return operand(kid(0)) + "/" + operand(kid(1))
	case e.name == "msqrt" || e.name == "mroot":
		return "sqrt(" + w.row(kids) + ")"
	case (e.name == "mover" || e.name == "munder") && n > 0: // a bar, or a label
		return kid(0)
	case e.name == "mfenced":
		items := make([]string, n)
		for i := range items {
			items[i] = kid(i)
		}
		return "(" + strings.Join(items, ", ") + ")"
	case e.name == "mspace":
		return " "
	case e.name == "mtd":
		return w.row(kids) + " "
	}
	inside := w.row(kids)
	switch {
	case e.name == "mo" && inside == "," || inside == ";":
		return inside + " "
	case e.name == "mo" && (inside == "mod" || strings.Contains("+−=≡×", inside) && e.attribute("lspace") != "0"):
		return " " + inside + " "
	}
	return inside
}

// row writes elements side by side. A fraction gets brackets if a factor touches it.
func (w *writer) row(elements []*element) string {
	texts := make([]string, len(elements))
	for i, e := range elements {
		texts[i] = w.text(e)
	}
	for i := 1; i < len(elements); i++ {
		before, after := elements[i-1].bare(), elements[i].bare()
		last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(texts[i-1], " "))
		first, _ := utf8.DecodeRuneInString(strings.TrimLeft(texts[i], " \u2062"))
		switch {
		case before.name == "mfrac" && (isAlphanumeric(first) || first == '(' || first == '/'):
			texts[i-1] = "(" + texts[i-1] + ")"
		case after.name == "mfrac" && (last == '/' || last == '÷'):
			texts[i] = "(" + texts[i] + ")"
		case after.name == "mfrac" && isAlphanumeric(last), before.name == "mi" && len(texts[i-1]) > 1 && isAlphanumeric(first):
			texts[i] = " " + texts[i] // 1 1/2 is not 11/2
		}
	}
	return strings.Join(texts, "")
}

// bare returns the one element that e wraps, or else e.
func (e *element) bare() *element {
	if len(e.kids) == 1 && e.kids[0].name != "" {
		return e.kids[0].bare()
	}
	return e
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// operand puts brackets around anything but a number, a letter or what one pair already encloses.
func operand(s string) string {
	inner, opened := strings.CutPrefix(s, "(")
	inner, closed := strings.CutSuffix(inner, ")")
	isNumber := !strings.ContainsFunc(s, func(r rune) bool { return !unicode.IsDigit(r) })
	if isNumber || utf8.RuneCountInString(s) == 1 || opened && closed && !strings.ContainsAny(inner, "()") {
		return s
	}
	return "(" + s + ")"
}

func (w *writer) exponent(s string) string {
	return w.script(s, "^", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")
}

// script writes s in small characters, which no digit after them can join, or else in brackets after a mark.
func (w *writer) script(s, mark, small string) string {
	w.hasLayout = true
	s = strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Cf, r) {
			return -1
		}
		return r
	}, strings.TrimSpace(s))
	var out []rune
	for _, r := range strings.ReplaceAll(s, " ", "") {
		i := slices.Index([]rune("0123456789+-−"), r)
		if i < 0 {
			return mark + "(" + s + ")"
		}
		out = append(out, []rune(small)[i])
	}
	return string(out)
}
