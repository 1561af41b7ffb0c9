package parse

import "slices"

// An Item is one entry of a list, to be read by [Integer] or [Polynomial].
type Item struct {
	Text   string
	Offset int // of Text in the list, in bytes
}

// List splits text into 1 to 100 items: at semicolons, line breaks, tabs, "and"
// and "et", and at the commas that cannot belong to a number. The list may stand
// in brackets and end with a separator.
func List(text string) (items []Item, err error) {
	defer catch(&err)
	checkLength(text)
	tokens := lex(spell(text).dropEcho().dropLabel().trim(), false)
	tokens, square := unbracket(tokens[:len(tokens)-1])
	s := splitter{text: text, square: square}
	tokens = outermost(tokens)
	s.punctuated = slices.ContainsFunc(tokens, s.isClearSeparator)
	for i, t := range tokens {
		switch {
		case t.class == tNumber:
			s.number(t)
		case t.class != tSeparator:
			s.extend(t.span)
		case t.r == ',' || t.r == ';':
			s.separate(t.span)
		case i > 0 && !awaitsOperand(tokens[i-1].class):
			s.finish()
		}
	}
	if s.finish(); len(s.items) == 0 {
		span{}.refuse(Empty)
	}
	return s.items, nil
}

func awaitsOperand(c class) bool {
	return c == tPlus || c == tMinus || c == tTimes || c == tOver || c == tCaret
}

// outermost replaces each bracket and its content with one token, and each run
// of line breaks and tabs with its first.
func outermost(tokens []token) (outer []token) {
	isBreak := func(t token) bool { return t.class == tSeparator && isBlank(t.r) }
	depth := 0
	for i, t := range tokens {
		if depth > 0 {
			outer[len(outer)-1].end = t.end
		} else if i == 0 || !isBreak(t) || !isBreak(tokens[i-1]) {
			outer = append(outer, t)
		}
		if t.class == tOpen {
			depth++
		} else if t.class == tClose && depth > 0 {
			depth--
		}
	}
	return outer
}

// unbracket removes the brackets around the whole list, and reports whether they
// are square, as programs print a list.
func unbracket(tokens []token) (inner []token, square bool) {
	for range maxDepth {
		last := len(tokens) - 1
		if last < 1 || tokens[0].class != tOpen || tokens[last].r != closer(tokens[0].r) {
			break
		}
		depth := 0
		for _, t := range tokens[:last] {
			if t.class == tOpen {
				depth++
			}
			if t.class == tClose {
				if depth--; depth == 0 {
					return tokens, square
				}
			}
		}
		tokens, square = tokens[1:last], tokens[0].r == '['
	}
	return tokens, square
}

type splitter struct {
	text       string
	square     bool // the list is in square brackets
	punctuated bool // some items are separated by more than a bare comma, so a bare comma is part of a number
	items      []Item
	item       span // the item being read; empty between items
	ended      bool // an item has ended since the last comma or semicolon
}

func (s *splitter) isClearSeparator(t token) bool {
	if t.class != tSeparator || t.r != ',' {
		return t.class == tSeparator
	}
	if int(t.end) == len(s.text) {
		return false
	}
	after, _ := nextCharacter(s.text[t.end:])
	return isBlank(after)
}

func (s *splitter) extend(place span) {
	if s.item == (span{}) {
		s.item = place
	}
	s.item.end = place.end
}

func (s *splitter) finish() {
	if s.item == (span{}) {
		return
	}
	if len(s.items) == maxItems {
		s.item.to(whole(s.text)).refuse(TooManyItems)
	}
	s.items = append(s.items, Item{s.text[s.item.start:s.item.end], int(s.item.start)})
	s.item, s.ended = span{}, true
}

func (s *splitter) separate(at span) {
	if s.finish(); !s.ended {
		span{at.start, at.start}.refuse(Empty)
	}
	s.ended = false
}

// number decides whether the commas between the digits of t separate items.
func (s *splitter) number(t token) {
	n := t.literal
	var commas []span
	padded := false // as in 1,000: no item starts with a needless zero
	for i, g := range n.gaps {
		if g.mark != ',' || s.text[g.start] == '{' {
			continue
		}
		end := len(n.digits)
		if i+1 < len(n.gaps) {
			end = n.gaps[i+1].after
		}
		commas, padded = append(commas, g.span), padded || n.digits[g.after] == '0' && end-g.after > 1
	}
	switch {
	case len(commas) == 0 || padded:
		commas = nil
	case n.fault == IrregularGroups:
	case s.punctuated:
		commas = nil
	case !s.square:
		t.refuse(AmbiguousList)
	}
	for _, comma := range commas {
		s.extend(span{t.start, comma.start})
		s.separate(comma)
		t.start = comma.end
	}
	s.extend(t.span)
}
