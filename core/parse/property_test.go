package parse

import (
	"cmp"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ardoise/core/ring"
)

// plain prints f as -X^3 + 1/2 X^2 - 3X + 47/2.
func plain(f ring.Poly) string {
	var terms []string
	for degree, c := range slices.Backward(f) {
		power := fmt.Sprintf("X^%d", degree)
		if degree < 2 {
			power = strings.Repeat("X", degree)
		}
		switch s := c.RatString(); {
		case s == "0":
		case degree > 0 && (s == "1" || s == "-1"):
			terms = append(terms, strings.TrimSuffix(s, "1")+power)
		case degree > 0 && !c.IsInt():
			terms = append(terms, s+" "+power)
		default:
			terms = append(terms, s+power)
		}
	}
	return cmp.Or(strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "- "), "0")
}

var (
	exponents   = regexp.MustCompile(`\^\d+`)
	longNumbers = regexp.MustCompile(`\d{5,}`)
)

// typeset rewrites a plain spelling with true minus signs, superscripts and groups.
func typeset(s, separator string) string {
	s = exponents.ReplaceAllStringFunc(s, func(exponent string) string {
		return strings.Map(func(r rune) rune { return []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[r-'0'] }, exponent[1:])
	})
	s = longNumbers.ReplaceAllStringFunc(s, func(digits string) string {
		for i := len(digits) - 3; i > 0; i -= 3 {
			digits = digits[:i] + separator + digits[i:]
		}
		return digits
	})
	return strings.ReplaceAll(s, "-", "−")
}

func integers(maxBytes int) *rapid.Generator[*big.Int] {
	return rapid.Custom(func(t *rapid.T) *big.Int {
		n := rapid.IntRange(0, maxBytes).Draw(t, "length")
		x := new(big.Int).SetBytes(rapid.SliceOfN(rapid.Byte(), n, n).Draw(t, "bytes"))
		if rapid.Bool().Draw(t, "negative") {
			x.Neg(x)
		}
		return x
	})
}

func polynomials(k ring.Field, maxTerms, maxBytes int) *rapid.Generator[ring.Poly] {
	coefficient := rapid.Custom(func(t *rapid.T) *big.Rat {
		c := new(big.Rat).SetInt(integers(maxBytes).Draw(t, "numerator"))
		if d := integers(maxBytes).Draw(t, "denominator"); d.Sign() > 0 && k.Characteristic().Sign() == 0 {
			c.SetFrac(c.Num(), d)
		}
		return image(k, c)
	})
	return rapid.Map(rapid.SliceOfN(coefficient, 0, maxTerms), func(c []*big.Rat) ring.Poly { return ring.NewPoly(c...) })
}

var fields = rapid.Map(rapid.SampledFrom([]int64{0, 0, 0, 2, 7, 1<<61 - 1}), field)

// checkTypeset checks the displayed forms of a plain spelling. With commas, a
// number of 5 or 6 digits is refused, since 12,345 is a decimal in French.
func checkTypeset(t *rapid.T, spelling string, read func(string) (string, error)) {
	ambiguous := slices.ContainsFunc(longNumbers.FindAllString(spelling, -1), func(s string) bool { return len(s) <= 6 })
	for _, separator := range []string{"\u202f", ","} {
		text := typeset(spelling, separator)
		got, err := read(text)
		if e := refusalIn(err); ambiguous && separator == "," {
			if e == nil || e.Kind != AmbiguousInteger && e.Kind != AmbiguousCoefficient {
				t.Fatalf("%q: got %s, %v", text, got, err)
			}
		} else if err != nil || got != spelling {
			t.Fatalf("%q: got %s, %v", text, got, err)
		}
	}
}

func TestIntegerRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := integers(4152).Draw(t, "x") // up to 10,000 digits
		if y, reading, err := Integer(x.String(), nil); err != nil || y.Cmp(x) != 0 || reading.Differs {
			t.Fatalf("got %v, %v, %v", y, reading, err)
		}
		checkTypeset(t, x.String(), func(text string) (string, error) {
			y, _, err := Integer(text, nil)
			return y.String(), err
		})
	})
}

func TestPolynomialRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		k := fields.Draw(t, "k")
		f := polynomials(k, 40, 30).Draw(t, "f")
		if g, reading, err := Polynomial(plain(f), k); err != nil || !ring.Over(k).Equal(f, g) || reading.Differs {
			t.Fatalf("%q: got %v, %v, %v", plain(f), g, reading, err)
		}
		checkTypeset(t, plain(f), func(text string) (string, error) {
			g, _, err := Polynomial(text, k)
			return plain(g), err
		})
	})
}

// The parser expands by its own methods, so the ring's school product is an
// independent reference.
func TestExpansionAgreesWithTheRing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		k := fields.Draw(t, "k")
		r, n := ring.Over(k), rapid.IntRange(0, 12).Draw(t, "n")
		f, g, h := polynomials(k, 6, 4).Draw(t, "f"), polynomials(k, 6, 4).Draw(t, "g"), polynomials(k, 6, 4).Draw(t, "h")
		want := g
		for range n {
			want = r.Mul(want, f)
		}
		want = r.Sub(h, want)
		text := fmt.Sprintf("%s - (%s)^%d(%s)", plain(h), plain(f), n, plain(g))
		if got, _, err := Polynomial(text, k); err != nil || !r.Equal(got, want) {
			t.Fatalf("%q: got %v, %v, want %v", text, got, err, want)
		}
	})
}
