package formula

import (
	"math/big"
	"strings"

	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// A Style says in which language, and how fully, values are written.
type Style struct {
	Lang text.Lang
	// Digits and Terms are the longest number and polynomial that are written
	// whole; longer ones show their ends and their length. Zero is no limit.
	Digits, Terms int
	// TallFractions are set in the size of the line, as on a blackboard.
	TallFractions bool
}

// Board returns the style of the screen. Homework is never shortened in it: a number has to pass 30
// digits, and a polynomial the terms of a product of two of degree 11.
func Board(lang text.Lang) Style {
	return Style{Lang: lang, Digits: 30, Terms: 24, TallFractions: true}
}

var (
	digitCount = text.T{EN: "#1 digits", FR: "#1 chiffres"}
	termCount  = text.T{EN: "#1 terms", FR: "#1 termes"}
)

// Lower returns n as one of the exported kinds. Its kids may need lowering in turn.
func (s Style) Lower(n *Node) *Node {
	switch n.Kind {
	case integer:
		return s.integer(n)
	case polynomial:
		return s.Lower(s.polynomial(n.value.(ring.Poly)))
	case translated:
		return &Node{Kind: n.Kids[0].Kind, Text: n.value.(text.T).In(s.Lang)}
	}
	return n
}

func (s Style) integer(n *Node) *Node {
	x, base, sign := n.value.(*big.Int), n.base, ""
	if x.Sign() < 0 {
		x, sign = new(big.Int).Neg(x), "−"
	}
	if base == 0 {
		base = 10
	}
	limit := s.Digits
	if base == 2 {
		limit *= 2 // bits are the point of a lesson that shows them, and say little each
	}
	if limit == 0 || x.BitLen() <= 6*limit && n.width <= limit {
		digits := pad(Spell(x, base), n.width)
		if limit == 0 || len(digits) <= limit {
			if n.base == 0 {
				digits = s.Lang.Group(digits)
			}
			return &Node{Kind: Literal, Text: sign + digits}
		}
	}
	head, tail, length := ends(x, base, n.width, min(max(3, limit/3), 20))
	return &Node{
		Kind:  Shortened,
		Text:  digitCount.With(s.Lang, s.Lang.Count(length)),
		Kids:  []*Node{{Kind: Literal, Text: sign + head + "…" + tail}},
		Whole: n,
	}
}

func pad(digits string, width int) string {
	return strings.Repeat("0", max(0, width-len(digits))) + digits
}

func rational(x *big.Rat) *Node {
	if x.IsInt() {
		return Of(x.Num())
	}
	fraction := &Node{Kind: Fraction, Kids: []*Node{Of(new(big.Int).Abs(x.Num())), Of(x.Denom())}}
	if x.Sign() < 0 {
		return Join("", op("−"), fraction)
	}
	return fraction
}

// Term returns |c|Xⁿ, without a coefficient or an exponent of 1.
func Term(c *big.Rat, n int) *Node {
	size := rational(new(big.Rat).Abs(c))
	if n == 0 {
		return size
	}
	power := &Node{Kind: Letter, Text: "X"}
	if n > 1 {
		power = &Node{Kind: Power, Kids: []*Node{power, Of(n)}}
	}
	if c.IsInt() && c.Num().BitLen() == 1 {
		return power
	}
	return Join("", size, power)
}

// polynomial writes p from its highest degree down.
func (s Style) polynomial(p ring.Poly) *Node {
	count, lowest := 0, 0
	for n := p.Degree(); n >= 0; n-- {
		if p[n].Sign() != 0 {
			count, lowest = count+1, n
		}
	}
	if count == 0 {
		return Of(0)
	}
	terms := &Node{}
	write := func(from, count int) {
		for n := from; count > 0; n-- {
			switch sign := p[n].Sign(); {
			case sign == 0:
				continue
			case sign < 0:
				terms.Kids = append(terms.Kids, op("−"))
			case len(terms.Kids) > 0:
				terms.Kids = append(terms.Kids, op("+"))
			}
			terms.Kids, count = append(terms.Kids, Term(p[n], n)), count-1
		}
	}
	most := s.Terms
	if !s.TallFractions && (s.isHuge(p.Lead()) || s.isHuge(p[lowest])) {
		most = min(most, 2)
	}
	if most == 0 || count <= most {
		write(p.Degree(), count)
		return terms
	}
	write(p.Degree(), min(max(1, most/3), 3))
	terms.Kids = append(terms.Kids, op("+"), op("⋯"))
	write(lowest, 1)
	return &Node{Kind: Shortened, Text: termCount.With(s.Lang, s.Lang.Count(count)), Kids: []*Node{s.unlabelled(terms)}, Whole: Of(p)}
}

// isHuge reports whether a coefficient is far too long to be written whole.
func (s Style) isHuge(c *big.Rat) bool {
	return s.Digits > 0 && max(c.Num().BitLen(), c.Denom().BitLen()) > 7*s.Digits
}

// unlabelled leaves long numbers their ends alone, in a polynomial that opens whole with them.
func (s Style) unlabelled(n *Node) *Node {
	if n.Kind == integer {
		if short := s.integer(n); short.Kind == Shortened {
			return short.Kids[0]
		}
		return n
	}
	for i, kid := range n.Kids {
		n.Kids[i] = s.unlabelled(kid)
	}
	return n
}

// Typed returns a value as one would type it into a field: 1234, or
// -X^3 + 1/2 X^2 - 3X. It takes what [Of] takes, and the Whole of a shortened value.
func Typed(value any) string {
	switch v := value.(type) {
	case *big.Int:
		return Spell(v, 10)
	case *big.Rat:
		if v.IsInt() {
			return Typed(v.Num())
		}
		return Typed(v.Num()) + "/" + Typed(v.Denom())
	case ring.Poly:
		return typedPolynomial(v)
	case ring.Gaussian:
		return typedGaussian(v)
	case *Node:
		if v.base != 0 {
			return Style{}.integer(v).Text
		}
		return Typed(v.value)
	}
	return Typed(Of(value).value)
}

func typedPolynomial(p ring.Poly) string {
	var out strings.Builder
	for n := p.Degree(); n >= 0; n-- {
		switch sign := p[n].Sign(); {
		case sign == 0:
			continue
		case n == p.Degree() && sign < 0:
			out.WriteString("-")
		case sign < 0:
			out.WriteString(" - ")
		case n < p.Degree():
			out.WriteString(" + ")
		}
		if size := Typed(new(big.Rat).Abs(p[n])); size != "1" || n == 0 {
			out.WriteString(size)
		}
		if n > 0 && !p[n].IsInt() {
			out.WriteString(" ")
		}
		if n > 0 {
			out.WriteString("X")
		}
		if n > 1 {
			out.WriteString("^" + Typed(n))
		}
	}
	if out.Len() == 0 {
		return "0"
	}
	return out.String()
}

// Integer returns the value of a formula that is one integer, in whatever base it is written, or else nil.
func (n *Node) Integer() *big.Int {
	x, _ := n.value.(*big.Int)
	return x
}
