package formula

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"ardoise/app/internal/notation/text"
)

// New builds a formula from a template in a small dialect of TeX, where #1 to #9
// stand for the arguments, of any type that [Of] takes. Symbols are typed as they
// are (× ≡ ≤ ⌊ ⌋), and spaces mean nothing. An argument gets the brackets that its
// place calls for, so "#1 × #2" is right for −3 and for X + 1.
//
// Beside ^, _ and {}, it knows \frac, \cfrac, \sqrt, \bar, \underbrace{x}{label},
// \matrix{a & b \\ c & d}, \text, \pmod, \mod, \, and \quad, \{ and \}, and a
// role such as \quotient{q}. Any other \name is set upright; \gcd and \lcm follow
// the language. Templates are part of the program: a malformed one panics.
func New(template string, args ...any) *Node {
	p := parser{template, args}
	n := p.until("")
	if p.rest != "" {
		panic("formula: unbalanced template: " + template)
	}
	return n
}

var closers = map[rune]string{'(': ")", '[': "]", '⌊': "⌋", '⌈': "⌉", '|': "|"}

var translatedNames = map[string]text.T{"gcd": {EN: "gcd", FR: "pgcd"}, "lcm": {EN: "lcm", FR: "ppcm"}}

type parser struct {
	rest string
	args []any
}

func (p *parser) skipSpaces() { p.rest = strings.TrimLeftFunc(p.rest, unicode.IsSpace) }

func (p *parser) take(prefix string) bool {
	p.skipSpaces()
	rest, found := strings.CutPrefix(p.rest, prefix)
	p.rest = rest
	return found
}

func (p *parser) takeWhile(set string) string {
	rest := strings.TrimLeft(p.rest, set)
	taken := p.rest[:len(p.rest)-len(rest)]
	p.rest = rest
	return taken
}

// until reads a sequence, and the closer that ends it.
func (p *parser) until(closer string) *Node {
	var row []item
	for {
		p.skipSpaces()
		if closer != "" && p.take(closer) {
			return sequence(row)
		}
		if p.rest == "" || p.rest[0] == '}' || p.rest[0] == '&' || strings.HasPrefix(p.rest, `\\`) {
			if closer != "" {
				panic("formula: missing " + closer)
			}
			return sequence(row)
		}
		row = append(row, p.scripted())
	}
}

func (p *parser) scripted() item {
	it := p.atom()
	for {
		kind := Power
		var script *Node
		switch {
		case p.take("^"):
			script = p.atom().node
		case p.take("_"):
			kind, script = Index, p.atom().node
		case p.take("'"), p.take("’"):
			script = op("′")
		default:
			return it
		}
		if it.argument && shapeOf(it.node) != simple {
			it.node = fenced("()", it.node)
		}
		it = item{node: &Node{Kind: kind, Kids: []*Node{it.node, script}}}
	}
}

func (p *parser) atom() item {
	p.skipSpaces()
	if digits := p.takeWhile("0123456789"); digits != "" {
		return item{node: &Node{Kind: Literal, Text: digits}}
	}
	r, size := utf8.DecodeRuneInString(p.rest)
	p.rest = p.rest[size:]
	switch {
	case r == '#':
		arg := p.args[p.rest[0]-'1']
		p.rest = p.rest[1:]
		return item{node: Of(arg), argument: true}
	case r == '{':
		return item{node: p.until("}")}
	case r == '\\':
		return item{node: p.command()}
	case r == '-':
		return item{node: op("−")}
	case closers[r] != "":
		return item{node: fenced(string(r)+closers[r], p.until(closers[r]))}
	case strings.ContainsRune("ℤℚℕℝ𝔽∞?ΩΘ", r):
		return item{node: &Node{Kind: Name, Text: string(r)}}
	case unicode.IsLetter(r):
		return item{node: &Node{Kind: Letter, Text: string(r)}}
	}
	return item{node: op(string(r))}
}

func space(em string) *Node { return &Node{Kind: Space, Text: em} }

func (p *parser) command() *Node {
	switch {
	case p.take(","):
		return space("0.17")
	case p.take("{"):
		return fenced("{}", p.until(`\}`))
	}
	name := p.takeWhile("abcdefghijklmnopqrstuvwxyz")
	switch name {
	case "quad":
		return space("1")
	case "frac":
		return &Node{Kind: Fraction, Kids: p.operands(2)}
	case "cfrac":
		return &Node{Kind: Fraction, Text: "large", Kids: p.operands(2)}
	case "sqrt":
		return &Node{Kind: Root, Kids: p.operands(1)}
	case "bar":
		return &Node{Kind: Overline, Kids: p.operands(1)}
	case "underbrace":
		return &Node{Kind: Braced, Kids: p.operands(2)}
	case "matrix":
		return p.matrix()
	case "text":
		words, rest, _ := strings.Cut(p.rest[1:], "}")
		p.rest = rest
		return Of(words)
	case "mod":
		return op("mod")
	case "pmod":
		return Join("", space("0.5"), Modulo(p.atom().node))
	}
	if slices.Contains(Roles, Role(name)) {
		return p.atom().node.As(Role(name))
	}
	if both, ok := translatedNames[name]; ok {
		return &Node{Kind: translated, value: both, Kids: []*Node{{Kind: Name}}}
	}
	return &Node{Kind: Name, Text: name}
}

func (p *parser) operands(n int) []*Node {
	kids := make([]*Node, n)
	for i := range kids {
		kids[i] = p.atom().node
	}
	return kids
}

func (p *parser) matrix() *Node {
	p.take("{")
	var entries []any
	rows := 1
	for {
		entries = append(entries, p.until(""))
		if p.take(`\\`) {
			rows++
		} else if !p.take("&") {
			p.take("}")
			return Matrix(len(entries)/rows, entries...)
		}
	}
}
