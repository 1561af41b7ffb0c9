package latex

import (
	"strings"
	"unicode"
	"unicode/utf8"

	f "ardoise/app/internal/notation/formula"
)

// Inline returns a formula between dollars. It breaks across lines, and a part that cannot is scaled to fit.
func (w Writer) Inline(n *f.Node) string {
	if math := w.Math(n); math != "" {
		return "$" + math + "$"
	}
	return ""
}

// Math returns a formula, to be put in math mode.
func (w Writer) Math(n *f.Node) string {
	n = w.style().Lower(n)
	switch n.Kind {
	case f.Literal:
		return w.literal(n.Text)
	case f.Letter:
		return w.symbols(n.Text)
	case f.Operator:
		return w.operator(n.Text)
	case f.Name:
		if utf8.RuneCountInString(n.Text) == 1 && !isLatin([]rune(n.Text)[0]) {
			return "{" + w.symbols(n.Text) + "}"
		}
		return `\mathrm{` + w.symbols(n.Text) + `}`
	case f.Words:
		return w.words(n.Text)
	case f.Space:
		return w.space(n.Text)
	case f.Sequence:
		return w.sequence(n.Kids)
	case f.Tagged:
		return w.tagged(n)
	case f.Widget:
		return `\square`
	case f.Shortened:
		if !w.nested && w.style().Measure(n).Width > w.Width/2 {
			gap := `\enspace`
			if w.Web {
				gap = w.space("0.5")
			}
			return join(w.Math(n.Kids[0]), gap, w.coloured(f.Muted, w.words("("+n.Text+")")))
		}
	case f.Fenced:
		if left, right := n.Brackets(); !isTall(n) {
			return join(w.bracket(left, `\lvert`), w.Math(n.Kids[0]), w.bracket(right, `\rvert`))
		}
	}
	return w.unbroken(n, func(w Writer) string { return w.compound(n) })
}

// unbroken writes a part that no line break can enter.
func (w Writer) unbroken(n *f.Node, write func(Writer) string) string {
	wide := !w.nested && !w.Web && w.style().Measure(n).Width > w.Width/2
	if !w.nested && !w.Web && (w.Digits == 0 || w.Digits > 60) {
		w.Digits = 60 // more could not be read on one line
	}
	if w.nested = true; wide {
		// The margin leaves room for the sign or the full stop that clings to it.
		return `\allowbreak{\advance\linewidth-3em\fitline{$` + write(w) + `$}}`
	}
	return write(w)
}

func (w Writer) compound(n *f.Node) string {
	kid := func(i int) string { return "{" + w.Math(n.Kids[i]) + "}" }
	switch n.Kind {
	case f.Fraction:
		if n.Text == "large" && w.Web {
			return `\dfrac` + kid(0) + kid(1) // pandoc has no \cfrac
		}
		if n.Text == "large" && !w.label {
			return `\cfrac` + kid(0) + kid(1)
		}
		w.Slide = false // a highlight is of full size
		return `\frac` + kid(0) + kid(1)
	case f.Power, f.Index:
		return w.scripted(n)
	case f.Root:
		return `\sqrt` + kid(0)
	case f.Fenced:
		left, right := n.Brackets()
		return join(`\left`, w.symbols(left), w.Math(n.Kids[0]), `\right`, w.symbols(right))
	case f.Grid:
		return w.grid(n)
	case f.Overline:
		return `\overline` + kid(0)
	case f.Braced:
		return `\underbrace` + kid(0) + "_" + kid(1)
	case f.Phantom:
		return `\phantom` + f.Blank(kid(0))
	}
	if w.label {
		return kid(0)
	}
	return `\underset{` + w.coloured(f.Muted, w.words(n.Text)) + "}" + kid(0)
}

func (w Writer) scripted(n *f.Node) string {
	base, mark := w.Math(n.Kids[0]), "_"
	if n.Kind == f.Power {
		mark = "^"
	}
	switch kind := w.style().Lower(n.Kids[0]).Kind; {
	case kind == f.Letter || kind == f.Literal || kind == f.Name || kind == f.Fenced || kind == f.Operator:
	case kind == f.Index && n.Kind == f.Power && n.Kids[0].Kids[0].Kind != f.Power:
	default:
		base = "{" + base + "}"
	}
	w.Slide = false
	return base + mark + "{" + w.Math(n.Kids[1]) + "}"
}

func (w Writer) grid(n *f.Node) string {
	rows := make([]string, len(n.Kids))
	for i, row := range n.Kids {
		entries := make([]string, len(row.Kids))
		for j, entry := range row.Kids {
			entries[j] = w.Math(entry)
		}
		rows[i] = strings.Join(entries, " & ")
	}
	name, separator := "matrix", ` \\ `
	if w.label {
		name = "smallmatrix"
	} else if isTall(&f.Node{Kids: n.Kids}) {
		separator = ` \\[0.3em] `
	}
	return `\begin{` + name + "}" + strings.Join(rows, separator) + `\end{` + name + "}"
}

func isTall(n *f.Node) bool {
	return n.Has(func(part *f.Node) bool { return part.Kind == f.Grid || part.Kind == f.Fraction })
}

func (w Writer) sequence(kids []*f.Node) string {
	parts := make([]string, 0, len(kids))
	for _, kid := range kids {
		if kid.Kind == f.Sequence && len(kid.Kids) == 0 {
			parts = append(parts, "{}") // gives the operator that follows its two sides
			continue
		}
		if len(parts) > 0 && strings.Contains(parts[len(parts)-1], `\fitline`) && isTall(kid) {
			parts = append(parts, `\allowbreak`) // A matrix that fills its line leaves no room for the vector after it.
		}
		parts = append(parts, w.Math(kid))
		if len(kids) > 8 && !w.nested && !w.Web && kid.Kind == f.Operator && strings.Contains(",;", kid.Text) {
			parts = append(parts, `\allowbreak`)
		}
	}
	return join(parts...)
}

// join puts parts side by side, with a space where a command would run into a letter.
func join(parts ...string) string {
	var out strings.Builder
	afterCommand := false
	for _, part := range parts {
		if part == "" {
			continue
		}
		if afterCommand && (isLatin(rune(part[0])) || unicode.IsDigit(rune(part[0]))) {
			out.WriteByte(' ')
		}
		out.WriteString(part)
		stem := strings.TrimRightFunc(part, isLatin)
		afterCommand = len(stem) < len(part) && strings.HasSuffix(stem, `\`)
	}
	return out.String()
}

func isLatin(r rune) bool { return r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z' }

func (w Writer) tagged(n *f.Node) string {
	kid, tag := n.Kids[0], n.Tag
	width := 0.0
	if tag.Boxed || tag.Fresh && w.Slide || !w.nested {
		width = w.style().Measure(kid).Width
	}
	// A value too long for a frame runs over the lines instead.
	if framed := tag.Boxed || tag.Fresh && w.Slide; framed && (w.nested || w.Web || width < 0.7*w.Width) {
		command := `\boxed{`
		if strings.Contains(w.Math(kid), `\frac`) {
			command += `\textstyle `
		}
		if !tag.Boxed {
			command = `\fresh{`
		}
		return w.unbroken(kid, func(w Writer) string { return w.coloured(tag.Role, command+w.Math(kid)+"}") })
	}
	if tag.Role != "" && !w.Black && !w.Web && (kid.Kind == f.Operator || !w.nested && width > 8) {
		return join(`\begingroup\color{`+string(tag.Role)+"}", w.Math(kid), `\endgroup`) // braces would forbid a break
	}
	return w.coloured(tag.Role, w.Math(kid))
}

func (w Writer) coloured(role f.Role, math string) string {
	if role == "" || w.Black || w.Web {
		return math
	}
	return `\textcolor{` + string(role) + "}{" + math + "}"
}
