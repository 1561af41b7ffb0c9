package parse

import (
	"slices"
	"strings"
	"testing"
)

// polynomialSpellings is keyed by the coefficients over Q, from degree 0 up.
var polynomialSpellings = map[string][]string{
	"-1 3/2 -1/2 1": {"X^3 - 1/2 X^2 + 3/2 X - 1", "-1 + 3t/2 + t^3 - t^2/2", "x^3 + x - 1/2*x^2 + x/2 - 1",
		"x**3 - x**2/2 + 3*x/2 - 1", "𝑥³ − ½𝑥² + 1,5𝑥 − 1", "X^3 - 0.5x^2 + 1.5x - 1", "X³ − (1/2)X² + (3/2)X − 1",
		`$X^{3} - \dfrac{1}{2} \, X^{2} + \tfrac32 X - 1$`, `x^{3}-{\frac {1}{2}}x^{2}+{\frac {3}{2}}x-1`, "x^3 - x^2/2 +\n3x/2 - 1"},
	"1 0 -2 1": {"X3 − 2X2 + 1", "X 3 − 2X 2 + 1", "P = X^3-2X^2+1", "a(x) = x3-2x2+1", "P_1(X) = X³ − 2X² + 1", "f(t) = t^3-2t^2+1"},
	"8 12 6 1": {"(X + 2)3", "(X + 2)2(X + 2)", "[x+2] 3"},
	"0 0 3/2":  {"3/2x^2", "3/2 x x", "3/2.X^2"},
	"0 1/2":    {"x/2", `\frac{1}{2}X`, "½x", "0.5x", "0,5x", ".5x", "0{,}5x", "1⁄2x", `\frac x2`, "1/2x", "2^-1x", "5e-1x"},
	"0 0 -1":   {"-x^2", "−x²", "-T^2"},
	"0 0 1":    {"x²", "x**2", "xˆ2", "x^^2", "x^²", "x̂2", "ｘ＾２", "х^2", `\mathrm{X}^2`, "x.x", "(-x)^2", "x^(4/2)", "x^2+0x", "x^2+0x^3"},
	"0 2":      {"2*x", "2·x", "2.x", "2 x", `2\cdot x`, "x*2", "x+x", "2{x}", "2\u2062𝑡"},
	"4 0 -3 1": {"(x+1)(x−2)^2", `\left(x+1\right)\left(x-2\right)^{2}`, "[x+1].(x-2)²", `\bigl(x+1\bigr)\{x-2\}^2`},
	"1 1": {`x + 1 {\displaystyle x+1}`, "x\n+\n1\n{\\displaystyle x+1}",
		`x + 1 , {\displaystyle x+1,}`, `{\displaystyle x+1} x+1`, `{\displaystyle x+1}{\displaystyle x+1}`, `\lparen x\rparen+1`, "= x+1",
		"x\t+\t1", "x + 1 + 0 + 0 + 0 + 0 + 0 + 0 + 0 + 0 + 0 + 1\n2 - 12"},
	"1/2 1/2":                      {"1/2(x+1)", `\frac{x+1}{2}`},
	"":                             {"0", "x-x", "0(x+1)", "(x-x)^5"},
	"1":                            {"x^0", "(x+1)^0", "(x-x+1)^99999"},
	"0 0 0 1/8 1/4 1/6 1/27":       {"(x/2+x^2/3)^3"},
	strings.Repeat("0 ", 22) + "1": {"x²²"},
	strings.Repeat("0 ", 10) + "1": {"X^{10}", "X^10"},
}

func TestPolynomialSpellings(t *testing.T) {
	for want, texts := range polynomialSpellings {
		for _, text := range texts {
			f, reading, err := Polynomial(text, field(0))
			if err != nil || coefficients(f) != want || reading.Vanished != nil {
				t.Errorf("%q: got [%s], %v, %v, want [%s]", text, coefficients(f), reading, err, want)
			} else if reading.Differs == (text == plain(f)) {
				t.Errorf("%q: Differs is %v", text, reading.Differs)
			}
		}
	}
}

func TestPrimeFields(t *testing.T) {
	for _, c := range []struct {
		text     string
		p        int64
		want     string
		vanished []int
	}{
		{"5x^2+x+1", 5, "1 1", []int{2}},
		{"x/2", 7, "0 4", nil},
		{"-X", 7, "0 6", nil},
		{"2x+3x+10", 5, "", []int{0, 1}},
		{"x-x+1", 5, "1", nil},
		{"(x+1)^3", 3, "1 0 0 1", []int{1, 2}},
		{"x^(6/2)", 2, "0 0 0 1", nil},
		{"0.5x", 5, "0 3", nil},
		{"3!x^7", 7, "0 0 0 0 0 0 0 6", nil},
		{"(10^9000x+1)^2", 7, "1 2 1", nil}, // 10⁶ ≡ 1
	} {
		f, reading, err := Polynomial(c.text, field(c.p))
		if err != nil || coefficients(f) != c.want || !slices.Equal(reading.Vanished, c.vanished) || !reading.Differs {
			t.Errorf("%q over F%d: got [%s], %v, %v", c.text, c.p, coefficients(f), reading, err)
		}
	}
}

var polynomialRefusals = []refusal{
	{"‹x1›", LostExponent}, {"3‹x 0›+1", LostExponent}, {"‹x2›^3", LostExponent}, {"‹x1.5›", LostExponent}, {"‹x¹0›", LostExponent},
	{"x+‹y›", OtherIndeterminate}, {"x+‹t›", OtherIndeterminate}, {"‹xx›", UnknownWord}, {"‹sin›(x)", UnknownWord},
	{"1/‹(2x)›", DivisionByPolynomial}, {`\frac{1}‹{x}›`, DivisionByPolynomial}, {"(x^2-1)/‹(x-1)›", DivisionByPolynomial},
	{"‹x^-1›", BadExponent}, {"‹x⁻¹›", BadExponent}, {"x^‹1.5›", BadExponent}, {"2^‹x›", BadExponent},
	{"‹1,234›x", AmbiguousCoefficient}, {"‹x/2x›", AmbiguousDivision}, {"‹1½›x", MixedNumber},
	{"x+‹1\nx›-1", SeveralValues}, {"x^2+‹1\r\n2›x+3", SeveralValues}, {"‹x\tx›+1", SeveralValues}, {"(x+1‹)\n(›x-1)", SeveralValues},
	{"\n" + strings.Repeat("1+", 19) + "‹1\nx›", SeveralValues},
	{"x^2 -‹\n›- x", MissingOperand}, {"x^2+1 ‹= 0›", Equation},
	{"‹x =› 2x+1", Equation}, {"‹x(x+1) =› 6", Equation}, {"‹a(x+1) =› 6", Equation}, {"x‹'›", UnknownSymbol}, {"x‹₁›", UnknownSymbol}, {"‹x!›", BadArgument},
	{`1+x+‹\cdots›+x^9`, Shortened}, {`1 + ‹x {\displaystyle x}›`, MissingOperator},
}

func TestPolynomialRefusals(t *testing.T) {
	checkRefusals(t, polynomialError(field(0)), polynomialRefusals)
	checkRefusals(t, polynomialError(field(7)), []refusal{
		{"x/‹7›", NotInvertible}, {"7x/‹7›", NotInvertible}, {"‹14›^-1", NotInvertible}, {"x/‹0›", DivisionByZero},
	})
	checkRefusals(t, polynomialError(field(2)), []refusal{{"‹0.5›x", NotInvertible}, {"‹½›x", NotInvertible}})
}

func TestIndeterminate(t *testing.T) {
	for want, texts := range map[rune][]string{
		0:   {"", "12", "0x1F", `2\times3`, `\frac12`, `\left(1\right)`, `\text{ }5`, "F(30)", "factorial(3)", "text", "3×5", "y", "x = 5", "P(X) = 1"},
		'x': {"x", "0x", "0x^2", "2𝑥+", `\frac{x}{2}`, "1; x", "% x + t"},
		'X': {"X^2+x", "Ｘ"},
		't': {"t²", "T+1"},
	} {
		for _, text := range texts {
			if got := Indeterminate(text); got != want {
				t.Errorf("%q: got %q, want %q", text, got, want)
			}
		}
	}
}
