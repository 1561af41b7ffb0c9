package parse

import (
	"errors"
	"math/big"
	"slices"
	"strings"
	"unicode"
)

// A RingName names Z, Z[i], Q[X] or F_p[X].
type RingName struct {
	Polynomial bool     // true for Q[X] and F_p[X]
	P          *big.Int // nil but for F_p[X]
	Gaussian   bool     // true for Z[i]
}

// String returns Z, Zi, Q, or F and the prime, as in F7.
func (name RingName) String() string {
	switch {
	case name.P != nil:
		return "F" + name.P.String()
	case name.Polynomial:
		return "Q"
	case name.Gaussian:
		return "Zi"
	}
	return "Z"
}

// Ring reads the name of a ring, such as Z, Z[i], ℚ[X], F7, GF(2^61-1), Z/7Z or 7.
// A field stands for the polynomials over it. R and C stand for Q, since every
// coefficient that can be typed is rational. The prime has at most 300 digits,
// and is checked by the Baillie–PSW test.
func Ring(text string) (name RingName, err error) {
	defer catch(&err)
	checkLength(text)
	g := dropGrouping(spell(text).dropEcho()).trim()
	if len(g) == 0 {
		span{}.refuse(Empty)
	}
	place := whole(strings.TrimRight(text, " ")) // with its LaTeX commands, so that it can be quoted
	place.start = int32(len(text) - len(strings.TrimLeft(text, " ")))
	g, _ = g.cutSuffix(".", ",")
	if rest, ok := g.cutPrefix("zi", "z[i]", "zz[i]", "z(i)", "gaussianintegers"); ok && len(rest) == 0 {
		return RingName{Gaussian: true}, nil
	}
	g, adjoined := g.cutSuffix("[x]", "[t]", "['x']", "['t']", "[]")
	g = g.unparenthesised() // (Z/7Z)[X]
	if rest, ok := g.cutPrefix("rationalfield", "qq", "q", "rr", "r", "cc", "c"); ok && len(rest) == 0 {
		return RingName{Polynomial: true}, nil
	}
	if rest, ok := g.cutPrefix("integerring", "zz", "z"); ok && len(rest) == 0 && !adjoined {
		return RingName{}, nil
	}
	g, residues := g.cutPrefix("zmod", "integermodring", "integers", "modulo", "mod", "zz/", "z/", "z")
	if residues {
		g, _ = g.unparenthesised().cutSuffix("zz", "z")
	} else {
		g, _ = g.cutPrefix("finitefieldofsize", "finitefield", "gf", "ff", "if", "f", "p=")
	}
	g, _ = g.cutPrefix("_")
	if len(g) == 0 || !isDigit(g[0].r) && symbolClass(g[0].r) != tOpen {
		place.refuse(UnknownRing)
	}
	return primeField(g, place, residues), nil
}

// primeField returns F_p[X] for the size p of the ring whose name is at place. The name is
// that of the residues modulo p, as Z/7Z, or else that of a field, as GF(7).
func primeField(size glyphs, place span, residues bool) RingName {
	p, at := characteristic(size, place), size.unparenthesised().place()
	if p.ProbablyPrime(0) {
		return RingName{Polynomial: true, P: p}
	}
	refusal := at.error(NotPrime)
	if prime := primeOfPower(p); prime != nil && !residues {
		refusal.Kind, refusal.Instead = PrimePower, prime.String()
	}
	panic(refusal)
}

// Modulus returns the part of text that is a modulus: the 26 of Z/26Z, of mod 26 and of
// (mod 26), in plain digits if it is a number. Any other text is returned whole.
func Modulus(text string) Item {
	if len(text) > 4*maxCharacters || isPlain(text) {
		return Item{Text: text}
	}
	g := dropGrouping(spell(text).dropEcho().spellCommands(text).dropProseBraces()).trim().unparenthesised()
	g, found := g.cutPrefix("modulo", "mod")
	if !found {
		if g, found = g.cutPrefix("z/", "z_"); found {
			g, _ = g.cutSuffix("z")
		}
	}
	if !found || len(g) == 0 {
		return Item{Text: text}
	}
	place := g.place()
	if g.skip(0, isDigit) == len(g) { // the digits of Z₂₆ are read on the line
		return Item{g.String(), int(place.start)}
	}
	return Item{text[place.start:place.end], int(place.start)}
}

// unparenthesised removes the parentheses around g, if it has no others.
func (g glyphs) unparenthesised() glyphs {
	inner, opened := g.cutPrefix("(")
	inner, closed := inner.cutSuffix(")")
	if !opened || !closed || len(inner) == 0 || slices.ContainsFunc(inner, func(c glyph) bool { return c.r == ')' }) {
		return g
	}
	return inner
}

// characteristic reads the p of the ring whose name is at place.
func characteristic(g glyphs, place span) *big.Int {
	var p *big.Int
	var err error
	func() {
		defer catch(&err)
		p = integer(g, nil)
	}()
	refusal, _ := errors.AsType[*Error](err)
	switch {
	case refusal == nil && p.CmpAbs(powerOfTen(maxPrimeDigits)) < 0:
		return p
	case refusal == nil || refusal.Kind == TooManyDigits:
		refusal = g.place().error(PrimeTooLarge)
	case refusal.Kind == UnknownWord || refusal.Kind == UnknownSymbol || refusal.Kind == NotConstant:
		refusal = place.error(UnknownRing)
	}
	panic(refusal)
}

// dropGrouping blanks the braces of \mathbb{F}_{7}, but not those of an exponent
// or a fraction.
func dropGrouping(g glyphs) glyphs {
	var kept []bool // for each open brace
	previous := endOfText
	for i, c := range g {
		keep := true
		switch last := len(kept) - 1; {
		case c.r == '{' || c.r == displayed || c.r == scriptOpen:
			keep = previous == '^' || previous == raised || previous == fraction || previous == '}' || previous == scriptEnd
			kept = append(kept, keep)
		case (c.r == '}' || c.r == scriptEnd) && last >= 0:
			keep, kept = kept[last], kept[:last]
		}
		if !keep {
			g[i].r = boundary
		} else if !isBlank(c.r) {
			previous = c.r
		}
	}
	return g
}

// cutPrefix removes the first of these words that starts g, whatever the case
// and the blanks.
func (g glyphs) cutPrefix(words ...string) (rest glyphs, found bool) {
	for _, word := range words {
		for rest = g; word != "" && len(rest) > 0 && unicode.ToLower(rest[0].r) == rune(word[0]); {
			rest, word = rest[1:].trim(), word[1:]
		}
		if word == "" {
			return rest, true
		}
	}
	return g, false
}

// cutSuffix is like cutPrefix, at the end of g.
func (g glyphs) cutSuffix(words ...string) (rest glyphs, found bool) {
	for _, word := range words {
		for rest = g; word != "" && len(rest) > 0 && unicode.ToLower(rest[len(rest)-1].r) == rune(word[len(word)-1]); {
			rest, word = rest[:len(rest)-1].trim(), word[:len(word)-1]
		}
		if word == "" {
			return rest, true
		}
	}
	return g, false
}

// primeOfPower returns the prime p if n is pᵏ with k ≥ 2, and otherwise nil.
func primeOfPower(n *big.Int) *big.Int {
	for k := int64(2); n.Sign() > 0 && k < int64(n.BitLen()); k++ {
		if exponent := big.NewInt(k); isSmallPrime(k) {
			if r := root(n, k); new(big.Int).Exp(r, exponent, nil).Cmp(n) == 0 {
				if r.ProbablyPrime(0) {
					return r
				}
				return primeOfPower(r)
			}
		}
	}
	return nil
}

func isSmallPrime(n int64) bool {
	for d := int64(2); d*d <= n; d++ {
		if n%d == 0 {
			return false
		}
	}
	return true
}

// root returns the integer part of the k-th root of n > 0, bit by bit.
func root(n *big.Int, k int64) *big.Int {
	r, power, exponent := new(big.Int), new(big.Int), big.NewInt(k)
	for i := n.BitLen() / int(k); i >= 0; i-- {
		if power.Exp(r.SetBit(r, i, 1), exponent, nil).Cmp(n) > 0 {
			r.SetBit(r, i, 0)
		}
	}
	return r
}
