package question

import (
	"slices"
	"strings"
)

// maxNodes bounds a question once its letters are replaced by their values, which can double it each time.
const maxNodes = 10_000

// New arranges the parts that [parse.Question] returns. It is nil if they grow too large.
func New(trees []*Tree) *Question {
	q := &Question{defined: map[string]*Tree{}}
	for _, t := range trees {
		if t.Op == "ring" && t.Name != "N" && (q.ring == "" || q.ring == t.Name) {
			q.ring = t.Name
		} else {
			q.parts = append(q.parts, part{Tree: t})
		}
	}
	q.readDefinitions()
	if !q.substitute() {
		return nil
	}
	q.dropUnknowns()
	q.openCalls()
	return q
}

// isDefinition reports whether t gives a letter a value.
func isDefinition(t *Tree) bool {
	return t.Op == "=" && t.Args[0].Op == "letter" && !slices.ContainsFunc(Letters(t.Args[1]), func(letter string) bool {
		return strings.EqualFold(letter, t.Args[0].Name)
	})
}

// readDefinitions turns a = 84 into a value with a label. The lines of a system stay equations.
func (q *Question) readDefinitions() {
	hasModulus := func(i int) bool { return q.parts[i].Op == "=" && i+1 < len(q.parts) && q.parts[i+1].Op == "mod" }
	congruences := 0
	for i := range q.parts {
		if hasModulus(i) {
			congruences++
		}
	}
	for i := range q.parts {
		switch p := &q.parts[i]; {
		case p.Op == "by" && isDefinition(p.Args[0]): // divide A = X³ + 1 by B = X + 2
			p.Tree = withArgs(p.Tree, p.Args[0].Args[1])
		case isDefinition(p.Tree) && (congruences < 2 || !hasModulus(i)) && q.defined[p.Args[0].Name] == nil:
			value := *p.Args[1]
			value.Start, p.label = p.Start, p.Args[0].Name
			p.Tree, q.defined[p.label] = &value, &value
		}
	}
}

// substitute replaces the letters that are defined, and drops the definitions that it has used.
func (q *Question) substitute() (ok bool) {
	used, nodes := map[string]bool{}, 0
	var replace func(t *Tree) *Tree
	replace = func(t *Tree) *Tree {
		if nodes++; nodes > maxNodes { // also ends a = b, b = a
			return t
		}
		if value := q.defined[t.Name]; t.Op == "letter" && value != nil {
			used[t.Name] = true
			placed := *replace(value)
			placed.Start, placed.End = t.Start, t.End
			return &placed
		}
		args := make([]*Tree, len(t.Args))
		for i, arg := range t.Args {
			args[i] = replace(arg)
		}
		return withArgs(t, args...)
	}
	for i := range q.parts {
		q.parts[i].Tree = replace(q.parts[i].Tree)
	}
	for _, p := range q.parts {
		if p.label != "" {
			q.defined[p.label] = p.Tree
		}
	}
	q.parts = slices.DeleteFunc(q.parts, func(p part) bool { return used[p.label] })
	q.substituted = len(used) > 0
	return nodes <= maxNodes
}

// dropUnknowns drops the letters that announce the unknowns of an equation: "find u and v such that".
func (q *Question) dropUnknowns() {
	var unknowns []string
	for _, p := range q.parts {
		if p.Op == "=" {
			unknowns = append(unknowns, Letters(p.Tree)...)
		}
	}
	isOther := func(t *Tree) bool { return t.Op != "letter" || !slices.Contains(unknowns, t.Name) }
	q.parts = slices.DeleteFunc(q.parts, func(p part) bool {
		return p.label == "" && (!isOther(p.Tree) || p.Op == "list" && !slices.ContainsFunc(p.Args, isOther))
	})
}

// openCalls rewrites gcd(84, 60) as "gcd of 84 and 60", so that forms see one shape. Several calls
// are one question only if they have the same arguments, as in "gcd(84, 60) and lcm(84, 60)".
func (q *Question) openCalls() {
	calls := q.free(func(p *part) bool { return p.isValue() && (p.label == "" || p.Op == "call") })
	others := slices.DeleteFunc(slices.Clone(calls), func(p *part) bool { return p.Op == "call" })
	if calls = slices.DeleteFunc(calls, func(p *part) bool { return p.Op != "call" }); len(calls) == 0 {
		return
	}
	first := *calls[0].Tree
	// The arguments may be said again: "gcd(84, 60) as a combination of 84 and 60".
	if len(others) > 0 && !slices.EqualFunc(others, first.Args, func(p *part, arg *Tree) bool { return Same(p.Tree, arg) }) {
		return
	}
	for _, p := range calls {
		if !slices.EqualFunc(p.Args, first.Args, Same) {
			q.several = true
			return
		}
	}
	for _, p := range calls {
		*p = part{Tree: &Tree{Op: "word", Name: p.Name, Start: p.Start, End: p.End}}
	}
	if len(others) > 0 {
		return
	}
	values := make([]part, len(first.Args))
	for i, arg := range first.Args {
		values[i].Tree = arg
	}
	q.parts = slices.Insert(q.parts, q.index(calls[0])+1, values...)
}
