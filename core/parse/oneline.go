package parse

import (
	"slices"
	"strings"
)

// OneLine returns a text without line breaks that reads as text does: wrapped
// digits are joined and, in a list, the items are separated by "; ". A text
// that has no line break is returned as it is.
func OneLine(text string, list bool) string {
	if !strings.ContainsFunc(text, isLineBreak) {
		return text
	}
	if !list {
		return unwrap(text)
	}
	items, err := List(text)
	if err != nil {
		isEmpty := func(line string) bool { return len(spell(line).trim()) == 0 }
		return strings.Join(slices.DeleteFunc(strings.FieldsFunc(text, isLineBreak), isEmpty), "; ")
	}
	lines := make([]string, len(items))
	for i, item := range items {
		lines[i] = OneLine(item.Text, false)
	}
	line := strings.Join(lines, "; ")
	again, _ := List(line)
	if (len(again) != len(items) || again[0].Text != lines[0]) && !strings.HasSuffix(line, `\`) { // \; is a space
		line += ";" // keeps a lone item whole: the comma of 0,5, or its brackets
	}
	return line
}

// unwrap puts a semicolon between formulas, closes up the numbers that are
// wrapped, and turns other line breaks into spaces.
func unwrap(text string) string {
	var line strings.Builder
	copied := int32(0)
	replace := func(place span, with string) {
		line.WriteString(text[copied:place.start])
		line.WriteString(with)
		copied = place.end
	}
	commit := func() {
		text, copied = line.String()+text[copied:], 0
		line.Reset()
	}
	formula := spell(text).dropEcho().dropLabel()
	for _, i := range formula.partingBreaks() {
		replace(formula[i].span, ";\n")
	}
	commit()
	for _, t := range lex(spell(text), true) {
		n := t.literal
		if n == nil || n.fault == IrregularGroups || n.fault == SeveralValues ||
			!slices.ContainsFunc(n.gaps, func(g gap) bool { return g.wrapped }) {
			continue
		}
		for i, g := range n.gaps {
			if i != n.point {
				replace(g.span, "")
			}
		}
	}
	commit()
	for _, c := range spell(text) {
		if c.r != '\n' {
			continue
		}
		if copied > 0 && c.start == copied { // one space for CR LF
			replace(c.span, "")
		} else {
			replace(c.span, " ")
		}
	}
	commit()
	trimmed := strings.Trim(text, " ")
	if strings.HasSuffix(trimmed, `\`) { // the space after it is part of a LaTeX command
		return strings.TrimLeft(text, " ")
	}
	return trimmed
}
