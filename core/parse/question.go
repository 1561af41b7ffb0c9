package parse

import (
	"errors"
	"slices"
	"strings"
)

// The grammar of a question, on top of that of an expression:
//
//	question = { filler | separator | word | "mod" value | "by" relation | ring | relation }
//	relation = value [ "=" value ]
//	value    = sum { symbol sum }
//	atom     = … | word "(" value { "," value } ")" | "[" value { "," value } "]"

// Question reads a question in French or English, such as "Calculer le PGCD de 84 et 60", and
// returns its parts in order. The grammar knows the words that ask for nothing in particular;
// phrases are the others, such as "gcd", "plus grand commun diviseur" or the symbol "∧". Any
// other word is refused, so nothing that bears on the question is left out of the parts.
//
// A part is an expression, in which a letter may stand anywhere, or one of these:
//
//	"word"  Name, one of the phrases, as [Phrase] spells it; "unit" for the star of (Z/13Z)*;
//	        or a word such as "then" that parts two lists of values
//	"call"  Name, such a phrase, applied to Args: gcd(84, 60) or 84 ∧ 60
//	"list"  Args, within the bracket Name
//	"="     Args[0] = Args[1]; Name is "≡" if that was the sign
//	"mod"   the modulus Args[0], from "mod 5", "[5]", "in Z/5Z" or "over GF(5)"
//	"by"    the divisor or the factor Args[0], from "by 7" or "÷ 7"
//	"ring"  Name, as [RingName.String] spells it; "N"; or "field", for Q, R or C without [X]
//
// Readings are the text rewritten in the other ways that it could be meant. With an error they
// are its ambiguity; without, they are less likely than the parts, as 840; 600 is for 840 600.
func Question(text string, phrases []string) (parts []*Tree, readings []string, err error) {
	q := questionReader{parser: parser{alphabet: anyLetters}, planter: newPlanter(), text: text}
	func() {
		defer catch(&err)
		checkLength(text)
		q.readTokens(newVocabulary(phrases))
		parts = q.parts()
	}()
	if refusal, ok := errors.AsType[*Error](err); ok {
		return nil, append(refusal.Readings(text), q.readings...), err
	}
	return parts, q.readings, nil
}

type questionReader struct {
	parser
	*planter
	text     string
	readings []string
}

// maxReadings bounds the other readings of a question, each of which is as long as it.
const maxReadings = 4

// alsoReads notes that a place could also be spelled otherwise.
func (q *questionReader) alsoReads(place span, spelling string) {
	if len(q.readings) < maxReadings {
		q.readings = append(q.readings, q.text[:place.start]+spelling+q.text[place.end:])
	}
}

func (q *questionReader) readTokens(words vocabulary) {
	g := prose(q.text)
	q.tokens = scan(g, words)
	q.partNumbers(g)
	q.tokens = scan(g, words)
	if i := slices.IndexFunc(q.tokens, func(t token) bool { return t.class == tFault }); i >= 0 {
		if t := q.tokens[i]; Kind(t.fault) != UnknownSymbol {
			t.refuse(Kind(t.fault))
		}
		q.tokens[i].refuse(NotUnderstood)
	}
	equations := q.has(tEquals)
	q.drop(func(i int) int { return q.idle(i, equations) })
	q.drop(q.numbering)
	q.drop(q.answerName)
	q.openBrackets()
	q.readCrosses()
	q.readDivisions()
	q.lowerFirstLetter()
}

func (q *questionReader) parts() (parts []*Tree) {
	for {
		switch t := q.peek(); {
		case t.class == tEnd && len(parts) == 0 && strings.TrimSpace(q.text) == "":
			span{}.refuse(Empty)
		case t.class == tEnd:
			return parts
		case t.class == tSeparator && q.startsOtherValues(parts):
			parts = append(parts, q.named("word", q.take()))
		case t.class == tSeparator || t.class == tFiller:
			q.take()
		case t.class == tRing:
			parts = append(parts, q.named("ring", q.take()))
		case t.class == tModulo:
			parts = append(parts, q.clause("mod", q.take(), q.modulus))
		case t.class == tBy:
			if q.take(); startsValue(q.token(q.pastFillers())) { // and not "by Euclid's algorithm"
				parts = append(parts, q.clause("by", t, q.relation))
			}
		case t.class == tWord && !q.isCall():
			if parts = append(parts, q.named("word", q.take())); q.peek().class == tIndex { // ord₁₃(3)
				parts = append(parts, q.clause("mod", q.take(), func() *Tree { return q.tree(q.atom()) }))
			}
		default:
			parts = append(parts, q.relation())
		}
	}
}

// startsOtherValues reports whether the next token is the "puis" or the second "et" of
// "pgcd de 84 et 60, et de 12 et 18". It is kept as a word, so that the values are not taken for one list.
func (q *questionReader) startsOtherValues(parts []*Tree) bool {
	isValue := func(i int) bool {
		return i >= 0 && !slices.Contains([]string{"word", "=", "mod", "by", "ring"}, parts[i].Op)
	}
	last, name := len(parts)-1, q.peek().name
	if name == "" || !isValue(last) {
		return false
	}
	q.next++
	next := q.pastFillers()
	q.next--
	// In "de 84 et de 60 et de 18", each "et" has its "de".
	more := q.token(next+1).name == name && startsValue(q.token(next+2))
	return startsValue(q.tokens[next]) && (name == Phrase("puis") || name == "then" || isValue(last-1) && next > q.next+1 && more)
}

func (q *questionReader) named(op string, t *token) *Tree {
	part := q.branch(op, t.span)
	if part.Name = t.name; op == "ring" && strings.Contains(t.name, "n") { // a word such as "natural"
		part.Name = "N"
	}
	return part
}

// pastFillers returns the index of the next token that is no filler.
func (q *questionReader) pastFillers() int {
	i := q.next
	for q.tokens[i].class == tFiller {
		i++
	}
	return i
}

// clause reads what the word t introduces.
func (q *questionReader) clause(op string, t *token, read func() *Tree) *Tree {
	if q.next = q.pastFillers(); !startsValue(*q.peek()) {
		t.refuse(MissingOperand)
	}
	argument := read()
	return q.branch(op, span{t.start, max(t.end, int32(argument.End))}, argument)
}

// isCall reports whether the next word takes the bracket after it as its arguments, which
// "factor (2^8) − 1" does not.
func (q *questionReader) isCall() bool {
	word, open := q.peek(), q.tokens[q.next+1]
	if open.class != tOpen || open.r == '[' {
		return false
	}
	if word.end == open.start || !isLatin(word.r) {
		return true
	}
	depth := 0
	for _, t := range q.tokens[q.next+1:] {
		switch t.class {
		case tOpen:
			depth++
		case tClose:
			depth--
		}
		if depth == 0 || depth == 1 && t.class == tSeparator {
			break
		}
	}
	return depth > 0
}

// modulus stops at the first number of "mod 5 x ≡ 4", where the lines of a system were joined.
func (q *questionReader) modulus() *Tree {
	rest := q.tokens[q.next:]
	rest = afterOperand(rest[:slices.IndexFunc(rest, isProse)])
	if slices.ContainsFunc(rest, func(t token) bool { return t.class == tEquals }) && !isOperator(rest[0]) {
		return q.tree(q.atom())
	}
	return q.value()
}

func (q *questionReader) relation() *Tree {
	left := q.tree(q.infix())
	if q.peek().class != tEquals {
		return q.ended(left)
	}
	sign := q.take()
	if isProse(*q.peek()) && q.peek().class != tWord {
		sign.refuse(MissingOperand)
	}
	equation := q.join("=", left, q.value())
	if sign.r == '≡' || strings.Contains(sign.name, "congru") {
		equation.Name = "≡"
	}
	return equation
}

func (q *questionReader) value() *Tree { return q.ended(q.tree(q.infix())) }

// ended refuses what follows t, unless it is another part of the question.
func (q *questionReader) ended(t *Tree) *Tree {
	if !isProse(*q.peek()) {
		q.unexpected()
	}
	return t
}
