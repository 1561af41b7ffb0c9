package parse

import (
	"cmp"
	"slices"
	"strings"
)

// partNumbers cuts the numbers of a question that are really several, as in gcd(84,60) and
// "pgcd 84 60". It changes the commas and spaces of g between them into semicolons.
func (q *questionReader) partNumbers(g glyphs) {
	type level struct {
		kind    rune // '(' for the arguments of a word, '[' for a list, else 0
		clear   rune // the strongest separator that is not a bare comma between digits
		numbers []int
	}
	levels := []level{{}}
	leave := func() {
		l := levels[len(levels)-1]
		levels = levels[:len(levels)-1]
		for _, i := range l.numbers {
			for _, cut := range q.cuts(i, l.kind, l.clear) {
				at, _ := slices.BinarySearchFunc(g, cut.start, func(c glyph, start int32) int { return cmp.Compare(c.start, start) })
				g[at].r = ';'
			}
		}
	}
	for i, t := range q.tokens {
		switch top := &levels[len(levels)-1]; {
		case t.class == tOpen && (t.r == '[' || t.r == '(' && i > 0 && q.tokens[i-1].class == tWord):
			levels = append(levels, level{kind: t.r})
		case t.class == tOpen:
			levels = append(levels, level{})
		case t.class == tClose && len(levels) > 1:
			leave()
		case t.class == tSeparator && t.r != ',':
			top.clear = ';'
		case t.class == tSeparator && top.clear == 0 && q.tokens[i+1].start > t.end:
			top.clear = ','
		case t.class == tNumber && len(t.literal.gaps) > 0 && t.literal.base == 10:
			top.numbers = append(top.numbers, i)
		}
	}
	for len(levels) > 0 {
		leave()
	}
}

// cuts returns the gaps at which the number tokens[i] is several numbers. It notes the reading that it does not take.
func (q *questionReader) cuts(i int, bracket, clear rune) []gap {
	t := q.tokens[i]
	n, typed := t.literal, q.text[t.start:t.end]
	commas := slices.DeleteFunc(slices.Clone(n.gaps), func(g gap) bool { return g.mark != ',' || q.text[g.start] == '{' })
	irregular := n.fault == IrregularGroups
	isPadded := func(g gap) bool { return n.digits[g.after] == '0' && n.groupAfter(g) > 1 } // 1,000
	switch {
	case slices.ContainsFunc(n.gaps, isPadded):
		return nil
	case len(commas) == 0:
		return q.spaceCuts(i)
	case irregular, bracket == '[':
		return commas
	case bracket == '(' && clear == 0:
		q.alsoReads(t.span, strings.ReplaceAll(typed, ",", ""))
		return commas
	case bracket == '(' && clear == ',' && n.fault == 0 && n.point >= 0:
		t.refuse(AmbiguousList)
	case n.fault == 0:
		q.alsoReads(t.span, separated(typed))
	}
	return nil
}

// spaceCuts is the part of cuts for a number that has no comma.
func (q *questionReader) spaceCuts(i int) []gap {
	t := q.tokens[i]
	n := t.literal
	isThousands := func(g gap) bool { return n.groupAfter(g) == 3 }
	switch {
	case slices.ContainsFunc(n.gaps, func(g gap) bool { return g.mark != ' ' }):
	case n.fault == 0:
		q.alsoReads(t.span, separated(q.text[t.start:t.end]))
	case q.tokens[i+1].class == tOver: // 1 1/2
	case len(n.gaps) == 1 || !slices.ContainsFunc(n.gaps, isThousands):
		q.alsoReads(t.span, n.digits)
		return n.gaps
	}
	return nil
}

// groupAfter counts the digits between a gap of n and the next one.
func (n *literal) groupAfter(g gap) int {
	next, _ := slices.BinarySearchFunc(n.gaps, g.after+1, func(h gap, after int) int { return cmp.Compare(h.after, after) })
	if next == len(n.gaps) {
		return len(n.digits) - g.after
	}
	return n.gaps[next].after - g.after
}
