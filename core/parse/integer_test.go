package parse

import (
	"testing"
	"unicode"
)

var integerSpellings = map[string][]string{
	"1234567": {"1 234 567", "1,234,567", "1.234.567", "1'234'567", "1’234’567", "1_234_567", `1\,234\,567`,
		"1~234~567", "1{,}234{,}567", `1\ 234\;567`, `1,\!234,\!567`, `\num{1234567}`, "1  234  567", "1,234,567.00",
		"1.234.567,0", "1 234 567,000", "1234\n567", "12\r\n  34\r\n\t567\r\n", "1 234\n567", "1,234,\n567", "1 2\n34 567",
		"1234\\\n567", "\ufeff\u200e1234\u200b567\u202c", "123\u00ad4567", "\t1234567\n", `"1234567"`, "1234567.", "1234567,",
		"１２３４５６７", "١٬٢٣٤٬٥٦٧", "१२३४५६७", "𝟏𝟐𝟑𝟒𝟓𝟔𝟕", "1.234567E+06", "1.234567e6"},
	"1234567890123":        {"12345 67890 123", "123 45678 90123", "12345 67890\n123", "12345 678\n90 123"},
	"12345678901234567890": {"1234567890 1234567890", "12345 67890\n12345 67890"},
	"5":                    {"+5", "--5", "(5)", "[5]", "10/2", "10÷2", `\frac{10}{2}`, "2.5*2", "50e-1", "F(5)", "2--3", "2＋3"},
	"-5":                   {"−5", "–5", "(-5)", "- 5", "－５", "\uf02d5", `\left(-5\right)`, "5*-1", "-(2+3)"},
	"0":                    {"-0", "00", "0.0", "0e99999999", "0^5", "F(0)", "0x0"},
	"1":                    {"0^0", "0!", "1^(10^100)", "(-1)^(10^100)", "1^-1", "F_1"},
	"10":                   {"010", "0o12", "10.000000"},
	"12":                   {"12.0", "12,0", "12,00", "2(6)", "(3)(4)", "2(1+2)*2"},
	"31":                   {"0x1F", "0X1f", "0x1_F", "0x1\nF"},
	"11":                   {"0b1011", "0B10_11"},
	"1000000":              {"1e6", "1E6", "1e+6", "10⁶", `1\times10^{6}`, "1×10⁶"},
	"18446744073709551617": {"2^64+1", "2**64+1", "2^{64}+1", "2⁶⁴ + 1", "2ˆ64+1", "2^^64+1", "2\u030264+1", "2＾64+1",
		"$2^{64}+1$", `\(2^{64}+1\)`, `\[ 2^{64} + 1. \]`, `{\displaystyle 2^{64}+1}`, `2 64 + 1 {\displaystyle 2^{64}+1}`, "2^(2^6)+1",
		"=2^64+1", `2 64 + 1 {\displaystyle 2^{64}+1} 2^{64}+1`, `2\textsuperscript{64}+1`, `\boxed{2^{64}+\textbf{1}}`},
	"100":                   {"10²", "10^²", "10$^2$", "10 ²"},
	"15":                    {"3×5", "3·5", "3⋅5", "3∗5", `3\times5`, `3 \cdot 5`, "3\u20625", "(3).(5)"},
	"2432902008176640000":   {"20!", "factorial(20)", "20 !"},
	"832040":                {"F(30)", "f(30)", "F_30", "F_{30}", "F₃₀", "𝐹(30)", "fibonacci(30)", "Fib(5*6)"},
	"-4":                    {"-2^2", "-2²", "8*-2^-1"},
	"512":                   {"2^3^2", "2^3²", "2**3**2"},
	"256":                   {"$2^8$", "(2²)⁴"},
	"84":                    {"a = 84", "x=84", "n := 84", "r_2 = 84", "F₁₀ = 84", "F(10) = 84", "pgcd(168, 252) = 84", "Quotient q = 84", "$a=84$"},
	"64":                    {"2^3!"},
	"354224848179261915075": {"F(100)"},
}

func TestIntegerSpellings(t *testing.T) {
	for want, texts := range integerSpellings {
		for _, text := range append(texts, want, " "+want+" ") {
			x, reading, err := Integer(text, nil)
			if err != nil || x.String() != want {
				t.Errorf("%q: got %v, %v, want %s", text, x, err, want)
			} else if plain := text == want || text == " "+want+" "; reading.Differs == plain {
				t.Errorf("%q: Differs is %v", text, reading.Differs)
			}
		}
	}
}

func TestEverySpaceDashAndDigit(t *testing.T) {
	check := func(text string, want int64) {
		if x, _, err := Integer(text, nil); err != nil || x.Int64() != want {
			t.Errorf("%+q: got %v, %v, want %d", text, x, err, want)
		}
	}
	digits := int64(0)
	for r := range unicode.MaxRune {
		switch s := string(r); {
		case unicode.Is(unicode.Zs, r):
			check(s+"1"+s+"234"+s+"567"+s, 1234567)
		case unicode.Is(unicode.Pd, r):
			check(s+"5", -5)
		case unicode.IsDigit(r):
			check("1"+s, 10+digits%10)
			digits++
		}
	}
}

var integerRefusals = []refusal{
	{"‹›", Empty}, {"‹› \u200b\n", Empty}, {"‹›$$", Empty},
	{"‹1,5›", NotInteger}, {"‹7/2›", NotInteger}, {"‹2^-1›", NotInteger}, {"‹0,125›", NotInteger}, {"‹1 234,567›", NotInteger},
	{"‹1,234›", AmbiguousInteger}, {"2*‹1.234›", AmbiguousInteger}, {"‹1.000›", AmbiguousInteger},
	{"‹12,345›", AmbiguousInteger}, {"‹1{,}234›", AmbiguousInteger},
	{"‹12 34›", IrregularGroups}, {"‹1234 567›", IrregularGroups}, {"‹12345 678›", IrregularGroups}, {"‹1,23,456›", IrregularGroups},
	{"‹1'234 567›", IrregularGroups}, {"‹0 123›", IrregularGroups}, {"‹101_2›", IrregularGroups}, {"‹2.3.5›", IrregularGroups},
	{"‹12, 18›", SeveralValues}, {"‹12;18›", SeveralValues}, {"‹12,\n18›", SeveralValues}, {"‹123\t456›", SeveralValues},
	{"(‹12, 18›)", SeveralValues}, {"‹1$234›", SeveralValues}, {"2^‹3\n5›^2", SeveralValues},
	{"‹abc›", UnknownWord}, {"7 ‹mod› 3", UnknownWord}, {"1‹O›0", UnknownWord}, {"‹F›30", UnknownWord}, {"2‹e›", UnknownWord},
	{"5‹%›", UnknownSymbol}, {`‹\sqrt›{4}`, UnknownSymbol}, {"101‹₂›", UnknownSymbol}, {"1‹\xff›", UnknownSymbol},
	{"2 ‹.› 3", UnknownSymbol}, {"‹①›", UnknownSymbol}, {"1‹\u2064›2", UnknownSymbol}, {"‹±›1", UnknownSymbol},
	{"‹2a =› 5", Equation}, {"‹ax =› 5", Equation}, {"‹x ≡› 3 (5)", Equation}, {"a = ‹b =› 5", Equation}, {"2+3 ‹=›", Equation}, {"‹=›", Equation}, {"123‹…›789", Shortened}, {"123‹...›789", Shortened},
	{"2‹+›", MissingOperand}, {"2‹^›", MissingOperand}, {"‹*›2", MissingOperand}, {"(‹)›", MissingOperand},
	{"7/‹/›2", MissingOperand}, {`‹\frac{1}›`, MissingOperand}, {`‹\frac{4}›23`, MissingOperand}, {"‹²›", MissingOperand}, {"‹.›", MissingOperand},
	{"‹(2)3›", MissingOperator}, {"‹1729[2]›", MissingOperator}, {"‹1{234}›", MissingOperator}, {"‹2⁶4›", LostExponent},
	{"‹1½›", MixedNumber}, {"‹1 1/2›", MixedNumber}, {`‹2\frac{4}{2}›`, MixedNumber}, {"‹6/2(1+2)›", AmbiguousDivision},
	{"‹2²^›3", AmbiguousPower}, {"‹2³!›", AmbiguousPower}, {"‹5!!›", DoubleFactorial},
	{"‹(›2", UnclosedBracket}, {"‹(›2]", UnclosedBracket}, {"2‹)›", UnopenedBracket},
	{"‹1.2E+15›", Rounded}, {"‹1,23457E+11›", Rounded}, {"‹1E+15›", Rounded}, {"‹1.23456789012346e17›", Rounded},
	{"‹0b102›", BadDigit}, {"‹0x1G›", BadDigit}, {"3‹x›5", NotConstant},
	{"1/‹0›", DivisionByZero}, {"1/‹(2-2)›", DivisionByZero}, {"‹0›^-1", DivisionByZero}, {"4^‹(1/2)›", BadExponent},
	{"‹(-1)!›", BadArgument}, {"‹F(1/2)›", BadArgument},
}

func TestIntegerRefusals(t *testing.T) { checkRefusals(t, integerError, integerRefusals) }

func TestWhatIsOfferedInsteadCanBeRead(t *testing.T) {
	for text, want := range map[string]string{"1,234": "1234", "12 34": "1234", "1.2E+15": "1200000000000000"} {
		instead := refusalIn(integerError(text)).Instead
		if x, _, err := Integer(instead, nil); err != nil || x.String() != want {
			t.Errorf("%q: offers %q, read as %v, %v", text, instead, x, err)
		}
	}
}
