package formula

import (
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

func poly(coefficients ...int64) ring.Poly {
	var p ring.Poly
	for _, c := range coefficients {
		p = append(p, big.NewRat(c, 1))
	}
	return p
}

func TestArgumentsGetTheBracketsTheyNeed(t *testing.T) {
	sum, term := poly(1, 1), poly(0, 2)
	for want, n := range map[string]*Node{
		"−3 × (−4) + (−5)":     New(`#1 × #2 + #3`, -3, -4, -5),
		"(X + 1) × 2X":         New(`#1 × #2`, sum, term),
		"2X − (X + 1)":         New(`#1 - #2`, term, sum),
		"2X + X + 1":           New(`#1 + #2`, term, sum),
		"(2X)² = (−2)³":        New(`#1^2 = #2^3`, term, -2),
		"(X + 1)/(2X)":         New(`\frac{#1}{#2}`, sum, term),
		"gcd(−3, X + 1)":       New(`\gcd(#1, #2)`, -3, sum),
		"−(1/2)X² + 3":         Of(ring.NewPoly(big.NewRat(3, 1), new(big.Rat), big.NewRat(-1, 2))),
		"(−4)":                 Of(-4).As(Divisor).After("+"),
		"−4":                   Of(-4).Before("×"),
		"X + 1":                Of(sum).After("+"),
		"(X + 1)":              Of(sum).Before("×"),
		"5 × (−1) ≡ 2 (mod 7)": New(`5 × #1 ≡ 2 \pmod{7}`, Of(-1).As(Quotient).Fresh()),
	} {
		if got := (Style{Lang: text.EN}).Text(n); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestEachLanguageHasItsOwnNotation(t *testing.T) {
	n := New(`\gcd(#1, #2)`, 1234567, 1234)
	for lang, want := range map[text.Lang]string{text.EN: "gcd(1,234,567, 1234)", text.FR: "pgcd(1\u202f234\u202f567, 1234)"} {
		if got := (Style{Lang: lang}).Text(n); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestALongNumberShowsItsTrueEndsAndLength(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		base := rapid.IntRange(2, 36).Draw(t, "base")
		// Next to a multiple of a power of the base is where an approximation would show.
		x := exactPower(base, rapid.IntRange(45, 900).Draw(t, "length"))
		x.Mul(x, big.NewInt(rapid.Int64Min(1).Draw(t, "head"))).Add(x, big.NewInt(rapid.Int64Range(-2, 2).Draw(t, "offset")))
		all := strings.ToUpper(x.Text(base))
		if head, tail, length := ends(x, base, 0, 6); head != all[:6] || tail != all[len(all)-6:] || length != len(all) {
			t.Fatalf("%s…%s of %d digits, for %s", head, tail, length, all)
		}
	})
}

func TestAStringArgumentStaysText(t *testing.T) {
	const typed = `<b>$x$ *#1*`
	if got := (Style{Lang: text.EN}).Sentence(Say(text.Same("[#1]"), typed)); got != "["+typed+"]" {
		t.Errorf("got %q", got)
	}
	if got := (Typesetter{}).Math(Of(typed)).String(); strings.Contains(got, "<b>") {
		t.Errorf("not escaped: %s", got)
	}
}

func TestAHiddenValueIsNotInThePage(t *testing.T) {
	if got := (Typesetter{}).Math(Of(4321).Key("q", 1).Hidden()).String(); strings.ContainsAny(got, "1234") {
		t.Errorf("gives its value away: %s", got)
	}
}
