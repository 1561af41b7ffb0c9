package parse

import (
	"slices"
	"strings"
	"unicode"
)

// The passes of this file settle what the signs of a question mean from their neighbours,
// so that the grammar needs to look at one token only.

func (q *questionReader) has(classes ...class) bool {
	return slices.ContainsFunc(q.tokens, func(t token) bool { return slices.Contains(classes, t.class) })
}

// token returns tokens[i], or one of class tEnd outside them.
func (q *questionReader) token(i int) token {
	if i < 0 || i >= len(q.tokens) {
		return token{}
	}
	return q.tokens[i]
}

func endsValue(t token) bool {
	return t.class == tNumber || t.class == tLetter || t.class == tClose || t.class == tBang
}

func startsValue(t token) bool {
	return t.class >= tNumber && t.class <= tMinus || t.class == tOpen
}

func isOperator(t token) bool {
	return awaitsOperand(t.class) || t.class == tRaised || t.class == tEquals || t.class == tInfix
}

// drop removes the tokens from i on, as many as count says at each i.
func (q *questionReader) drop(count func(i int) int) {
	kept := make([]token, 0, len(q.tokens))
	for i := 0; i < len(q.tokens); {
		if n := count(i); n > 0 {
			i += n
		} else {
			kept, i = append(kept, q.tokens[i]), i+1
		}
	}
	q.tokens = kept
}

// numbering counts the tokens at i that number an exercise or name an equation: "Exercice 3 :", "1.", "b)", "(E) :".
func (q *questionReader) numbering(i int) int {
	t, second, third, fourth := q.token(i), q.token(i+1), q.token(i+2), q.token(i+3)
	isMark := func(t token) bool { return t.class == tLetter || t.class == tNumber && len(t.literal.digits) <= 2 }
	atStart := i == 0 || i == 3 && q.numbering(0) == 3
	switch {
	case t.class == tFiller && (strings.HasPrefix(t.name, "ex") || t.name == "question" || t.name == "problem") && t.name != "expres":
		if second.class == tNumber && (third.class == tSeparator && third.r != ',' || third.class == tMinus && isProse(fourth)) && fourth.class != tEnd {
			return 3
		}
	case t.r == '(' && isMark(second) && third.r == ')':
		if fourth.r == ':' {
			return 4
		}
		if atStart && fourth.start > third.end && !isIndeterminate(second.r) && !isOperator(fourth) && fourth.class != tOpen &&
			fourth.class != tModulo && fourth.class != tBy {
			return 3
		}
	case atStart && isMark(t) && (second.r == ')' || second.r == '.' && second.class == tSeparator) && third.class != tEnd:
		return 2
	}
	return 0
}

// idle counts the tokens at i that say nothing: a line break inside a formula, the "= ?" after a question.
func (q *questionReader) idle(i int, equations bool) int {
	before, t, after := q.token(i-1), q.token(i), q.token(i+1)
	switch {
	case t.class == tEquals && after.r == '?':
		return 2
	case t.class == tEquals && after.class == tEnd && endsValue(before):
		return 1
	case t.class != tSeparator:
	case isBlank(t.r):
		continues := isOperator(after) && (after.class != tMinus || !equations) // a line of a system may start with a minus
		if continues || isOperator(before) || before.class == tSeparator || before.class == tOpen || after.class == tClose ||
			before.class == tModulo || after.class == tSeparator && !isBlank(after.r) {
			return 1
		}
	case t.r == ',' && after.class == tSeparator && after.name != "": // 84, 60, and 18
		return 1
	}
	return 0
}

// answerName counts the letters at i that only name the answer, as in "le reste r de la division".
func (q *questionReader) answerName(i int) int {
	if q.token(i-1).class != tWord || q.token(i).class != tLetter {
		return 0
	}
	n := 1
	if q.token(i+1).class == tSeparator && q.token(i+2).class == tLetter {
		n = 3
	}
	after := q.token(i + n)
	if after.class == tSeparator {
		after = q.token(i + n + 1)
	}
	if after.class == tFiller && !isIndeterminate(q.token(i).r) && after.name != "is" && after.name != "est" {
		return n
	}
	return 0
}

// openBrackets turns into separators the brackets that hold no value, as in (mod 5) and
// (in Z), and reads the [5] or (5) after a congruence as its modulus.
func (q *questionReader) openBrackets() {
	type bracket struct {
		at          int
		prose, list bool
	}
	var open []bracket
	bare := !q.has(tModulo) && slices.ContainsFunc(q.tokens, func(t token) bool { return t.r == '≡' })
	for i, t := range q.tokens {
		last := len(open) - 1
		switch {
		case t.class == tOpen:
			open = append(open, bracket{at: i})
		case last < 0:
		case t.class == tClose:
			b := open[last]
			first, before := &q.tokens[b.at], q.token(b.at-1)
			open = open[:last]
			isModulus := last == 0 && !b.list && !isOperator(q.token(i+1)) &&
				(first.r == '[' && endsValue(before) || first.r == '(' && bare && before.class == tNumber && q.token(i+1).class != tOpen)
			switch {
			case t.r != closer(first.r):
			case b.prose:
				first.class, q.tokens[i].class = tSeparator, tSeparator
				if last > 0 {
					open[last-1].prose = true
				}
			case isModulus:
				first.class, q.tokens[i].class = tModulo, tSeparator
			}
		case t.class == tSeparator:
			open[last].list = true
		case t.class == tEquals || isProse(t) && (t.class != tWord || q.token(i+1).class != tOpen):
			open[last].prose = true
		}
	}
}

// readCrosses reads the x of 1234 x 5678 as a product, which is how a phone types it.
func (q *questionReader) readCrosses() {
	var crosses []int
	spaced := true
	for i, t := range q.tokens {
		if t.class != tLetter {
			continue
		}
		before, after := q.token(i-1), q.token(i+1)
		if unicode.ToLower(t.r) != 'x' || !endsValue(before) || after.class != tNumber {
			return
		}
		crosses, spaced = append(crosses, i), spaced && before.end < t.start && t.end < after.start
	}
	if len(crosses) == 0 || q.has(tEquals) {
		return
	}
	if !spaced && len(crosses) > 1 && q.has(tWord, tBy) { // gcd(4x2, 6x3) may come from a PDF
		for _, sign := range []string{"*", "x^"} {
			text := q.text
			for _, i := range slices.Backward(crosses) {
				text = text[:q.tokens[i].start] + sign + text[q.tokens[i].end:]
			}
			q.readings = append(q.readings, text)
		}
		q.tokens[crosses[0]-1].to(q.tokens[crosses[0]+1].span).refuse(LostExponent)
	}
	for _, i := range crosses {
		q.tokens[i].class = tTimes
	}
}

// readDivisions reads the ÷ or : between a dividend and a divisor as "by". Among other signs
// on numbers, as in 2 + 6 ÷ 3, ÷ keeps its precedence.
func (q *questionReader) readDivisions() {
	letters, plain := q.has(tLetter), !q.has(tEquals, tModulo, tRing)
	var found, signs []int
	depth := 0
	for i, t := range q.tokens {
		switch typed := q.text[t.start:t.end]; {
		case t.class == tOpen:
			depth++
		case t.class == tClose:
			depth--
		case depth != 0 || !endsValue(q.token(i-1)) || !startsValue(q.token(i+1)):
		case typed == "÷" || typed == `\div` || t.r == ':' && plain:
			found = append(found, i)
		case t.class == tPlus || t.class == tMinus || len(found) > 0 && (t.class == tTimes || t.class == tOver):
			signs = append(signs, i)
		}
	}
	switch {
	case len(found) != 1:
	case letters || len(signs) == 0:
		q.tokens[found[0]].class = tBy
	default:
		q.alsoReads(q.tokens[found[0]].span, " divided by ")
	}
}

// lowerFirstLetter undoes the capital with which a phone starts "X ≡ 3 [5] et x ≡ 4 [7]".
func (q *questionReader) lowerFirstLetter() {
	first := &q.tokens[0]
	occurs := func(r rune) bool {
		return slices.ContainsFunc(q.tokens[1:], func(t token) bool { return t.class == tLetter && t.r == r })
	}
	if lower := unicode.ToLower(first.r); first.class == tLetter && !occurs(first.r) && occurs(lower) {
		first.r = lower
	}
}
