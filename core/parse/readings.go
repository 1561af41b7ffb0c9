package parse

import "strings"

// Readings returns text, the one that e refuses, rewritten in each way that its author may
// have meant. It returns nothing unless the text is ambiguous.
func (e *Error) Readings(text string) (readings []string) {
	if e.Start < 0 || e.Start >= e.End || e.End > len(text) {
		return nil
	}
	for _, spelling := range e.spellings(text[e.Start:e.End]) {
		readings = append(readings, text[:e.Start]+spelling+text[e.End:])
	}
	return readings
}

// spellings returns a clear spelling for each reading of the place.
func (e *Error) spellings(place string) []string {
	cut, second := e.cuts[0], e.cuts[1]
	if max(cut, second) > len(place) {
		return nil
	}
	before, after := strings.TrimRight(place[:cut], " "), place[cut:]
	switch e.Kind {
	case AmbiguousInteger, AmbiguousCoefficient:
		return []string{e.Instead, "(" + e.Instead + "/1000)", separated(place)}
	case IrregularGroups:
		return []string{e.Instead, separated(place)}
	case AmbiguousList:
		return []string{separated(place), strings.ReplaceAll(place, ",", ""), strings.ReplaceAll(place, ",", ".")}
	case Rounded:
		return []string{e.Instead}
	case MixedNumber:
		product := before + "*" + after
		if e.Instead == "" {
			return []string{"(" + before + "+" + after + ")", product}
		}
		return []string{e.Instead, product}
	case LostExponent, MissingOperator:
		if cut == 0 {
			return nil
		}
		if head := strings.TrimRight(before, superscripts); head != before { // 2⁶4
			return []string{head + "^" + lowered(before[len(head):]) + after, before + "*" + after}
		}
		return []string{before + "^" + after, before + "*" + after}
	case AmbiguousDivision:
		return []string{"(" + place[:second] + ")*" + place[second:], place[:cut] + "(" + after + ")"}
	case AmbiguousPower:
		head := strings.TrimRight(before, superscripts)
		if head == before {
			return []string{"(" + before + ")" + after}
		}
		return []string{"(" + before + ")" + after, strings.TrimSuffix(head, "^") + "^" + lowered(before[len(head):]) + after}
	}
	return nil
}

// separated reads the groups of digits of a number as a list.
func separated(number string) string {
	return strings.Join(strings.FieldsFunc(spell(number).String(), func(r rune) bool { return !isDigit(r) }), "; ")
}

// lowered writes superscripts on the line.
func lowered(raised string) string {
	return strings.Map(func(r rune) rune { return rune(unscripted[position(superscripts, r)]) }, raised)
}
