package parse

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

var testPhrases = []string{"gcd", "pgcd", "∧", "reste", "ordre", "à l'ordre", "plus grand commun diviseur", "φ", "Bézout", "Euclid", "coefficient"}

// sketch writes the parts of a question on one line.
func sketch(parts []*Tree) string {
	var all []string
	for _, part := range parts {
		switch part.Op {
		case "word", "ring":
			all = append(all, "<"+part.Name+">")
		case "mod", "by":
			all = append(all, part.Op+" "+part.Args[0].String())
		default:
			all = append(all, part.String())
		}
	}
	return strings.Join(all, " | ")
}

// questionSpellings is keyed by the sketch of the parts.
var questionSpellings = map[string][]string{
	"gcd(84; 60)": {"gcd(84, 60)", "gcd(84;60)", "GCD (84,60)", `$\gcd(84,60)$`, `\operatorname{gcd}\left(84,\,60\right)`, "Find gcd(84, 60).",
		"gcd(84 and 60) = ?", "1. gcd(84,60)", "(b) Compute gcd(84,\n60)", `gcd ( 84 , 60 ) {\displaystyle \gcd(84,60)}`, "Exercise 12: gcd(84, 60)", "Exercice 2 - Calculer gcd(84, 60)"},
	"gcd(105; 140; 175)":                    {"gcd(105,140,175)", "gcd(105, 140, and 175)"},
	"gcd(1000000; 1234567)":                 {"gcd(1,000,000, 1,234,567)", "gcd(1 000 000; 1 234 567)"},
	"gcd((1/2)X; X)":                        {"gcd(0,5X; X)", "gcd(0.5X,X)", "gcd(½X, X)"},
	"∧(84; 60; 18)":                         {"84 ∧ 60 ∧ 18", `84\wedge 60\land18`},
	"φ(360)":                                {"φ(360)", `\varphi (360)`, "ϕ(360)"},
	"<pgcd> | 84 | 60":                      {"Calculer le PGCD de 84 et 60.", "pgcd 84 60", "D´eterminer le pgcd d de 84 et de 60", `D\'eterminer le \text{pgcd} de $84$ et $60$`},
	"<plu grand commun diviseur> | 84 | 60": {"Quel est le plus grand commun diviseur des entiers 84 et 60 ?"},
	"<coefficient> | <bezout> | 84 | 60":    {"coeﬃcients de Bézout de 84 et 60", "coefficients de Be\u0301zout u et v de 84 et 60"},
	"<euclid> | gcd(1; 2)":                  {"Using Euclid's algorithm, find gcd(1, 2)", "By the Euclid algorithm: gcd(1,2)"},
	"<reste> | 3^100 | by 7":                {"reste de 3^100 par 7", "le reste r de 3¹⁰⁰ divisé par 7", "reste de 3 puissance 100 par l'entier 7"},
	"X^3 + 1 | by X + 2":                    {"X^3+1 par X+2", "X3 + 1 ÷ X + 2", "X^3 +\n1 by X\n+ 2", "X³+1 : X+2"},
	"2 + 6/3":                               {"2 + 6 ÷ 3"},
	"1234*5678":                             {"1234 × 5678", "1234x5678", "1234 x 5678", "1234 fois 5678"},
	"(3; 7; 16)":                            {"[3; 7, 16]", "[3;7,16]", "[3,7,16]"},
	"3n + 5 = 0 | mod 11":                   {"3n+5 est divisible par 11", "Is 3n + 5 divisible by 11?", "3n+5 est-il divisible par 11 ?"},
	"<pgcd> | 84 | 60 | <euclid>":           {"pgcd de 84 et 60 a l aide de l algorithme d Euclid", "pgcd de 84 et 60 à l'aide d'Euclid"},
	"a*d + 2a*l = 1":                        {"a d + 2 a l = 1"},
	"a*x + b*y = 1":                         {"ax + by = 1"},
	"(X^2 + 1)*U + X*V = 1":                 {"(X^2+1)U(X) + X V(X) = 1"},
	"7x + 9y = 100 | <N>":                   {"7x + 9y = 100 dans N", "7x+9y=100 in ℕ²", `7x+9y=100 \text{ dans } \mathbb{N}\times\mathbb{N}`, "7x+9y=100 in natural numbers"},
	"(x; y) | <Z> | x = y":                  {"(x, y) ∈ Z² tels que x = y", `$(x,y)\in\Z^2$, (E) : x=y`},
	"15x = 1 | mod 26":                      {"15x ≡ 1 (mod 26)", "15x=1 mod 26", "15x≡1[26]", "15x ≡ 1 (26)", `15x \equiv 1 \pmod{26}`, "15x = 1 dans Z/26Z", "15x = 1 in Z_26", `\overline{15}x=\bar 1 \bmod 26`, "15x est congru à 1 modulo 26"},
	"x = 3 | mod 5 | x = 4 | mod 7":         {"x ≡ 3 [5] et x ≡ 4 [7]", "x≡3[5],x≡4[7]", "X=3 mod 5 x=4 mod 7", "{ x ≡ 3 (mod 5)\nx ≡ 4 (mod 7)", `\begin{cases} x \equiv 3 \pmod{5} \\ x &\equiv 4 \pmod 7 \end{cases}`, `\left\{\begin{array}{l} x=3\ [5]\\ x=4\ [7]\end{array}\right.`},
	"<ordre> | 3 | mod 13 | <unit>":         {"ordre de 3 dans (Z/13Z)*", `l ordre de 3 dans le groupe $(\mathbb{Z}/13\mathbb{Z})^{\times}$`},
	"<ordre> | mod 13 | 3":                  {"ordre₁₃(3)", "ordre modulo 13 de 3"},
	"X | <a l ordre> | 3":                   {"X à l'ordre 3", "X a l’ordre 3"},
	"X | <F5>":                              {"X dans F_5[X]", "X in Z_5[x]", "X dans (Z/5Z)[X]", "X over GF(5)[t]", `X \in \mathbb{F}_{5}[X]`, "X (dans 𝔽₅[Y])"},
	"X | mod 2":                             {"X over GF(2)", "X sur le corps F2"},
	"X | <Q>":                               {"X dans R[X]", "X in ℂ[x]", "X, Q[X]"},
	"X | <F2> | mod X^2 + X + 1":            {"X dans F_2[X]/(X^2+X+1)"},
	"1 + i | <Zi>":                          {"1+i dans Z[i]"},
	"F(10) | F(15)":                         {"F_10 et F(15)", "F10, F15"},
}

func TestQuestionSpellings(t *testing.T) {
	for want, texts := range questionSpellings {
		for _, text := range texts {
			if parts, _, err := Question(text, testPhrases); err != nil || sketch(parts) != want {
				t.Errorf("%q: got %s, %v, want %s", text, sketch(parts), err, want)
			}
		}
	}
}

var questionRefusals = []refusal{
	{"‹› ", Empty}, {"la ‹somme› de 1 et 2", NotUnderstood}, {"x is ‹not› 1", NotUnderstood}, {"‹sin›(x)", UnknownFunction}, {`‹\sqrt›{2}`, UnknownFunction},
	{"x ‹<› 5", NotUnderstood}, {"x = 1 dans ‹N*›", NotUnderstood}, {"X dans ‹Z[X]›", UnknownRing}, {"X over GF(‹4›)", PrimePower}, {"X dans Z_‹6›[X]", NotPrime},
	{"3 ‹mod›", MissingOperand}, {"2x ‹=› mod 5", MissingOperand}, {"gcd‹(›84, 60", UnclosedBracket}, {"1 = 2 ‹=› 3", UnknownSymbol},
	{"gcd(‹12,18›, 24)", AmbiguousList}, {"gcd(‹4x2›, 6x3)", LostExponent}, {"‹1 1/2›", MixedNumber},
}

func TestQuestionRefusals(t *testing.T) {
	read := func(text string) error {
		_, _, err := Question(text, testPhrases)
		return err
	}
	checkRefusals(t, read, questionRefusals)
	if err := refusalIn(read(strings.Repeat("1+", 2001) + "1")); err == nil || err.Kind != TooManyOperations {
		t.Errorf("2,001 operations: got %v", err)
	}
}

func TestAQuestionHasItsOtherReadings(t *testing.T) {
	for text, want := range map[string][]string{
		"pgcd 840 600":   {"pgcd 840; 600"},
		"pgcd 84,60":     {"pgcd 84; 60"},
		"φ(123,456)":     {"φ(123456)"},
		"2^10+1 ÷ 7":     {"2^10+1  divided by  7"},
		"gcd(4x2, 6x3)":  {"gcd(4*2, 6*3)", "gcd(4x^2, 6x^3)"},
		"gcd(12,18, 24)": {"gcd(12; 18, 24)", "gcd(1218, 24)", "gcd(12.18, 24)"},
	} {
		if _, got, _ := Question(text, testPhrases); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestAnAmbiguousValueHasItsReadings(t *testing.T) {
	for text, want := range map[string][]string{
		"1 1/2":    {"3/2", "1*1/2"},
		"2¾x":      {"11/4x", "2*¾x"},
		"1,234x":   {"1234x", "(1234/1000)x", "1; 234x"},
		"12 34":    {"1234", "12; 34"},
		"1.2E+15":  {"12e14"},
		"6/2(1+2)": {"(6/2)*(1+2)", "6/(2(1+2))"},
		"2⁶4":      {"2^64", "2⁶*4"},
		"(2)3":     {"(2)^3", "(2)*3"},
		"2²^3":     {"(2²)^3", "2^2^3"},
		"2³!":      {"(2³)!", "2^3!"},
		"2+":       nil,
	} {
		if got := refusalIn(polynomialError(field(0))(text)).Readings(text); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestAnExpressionIsNotComputed(t *testing.T) {
	for text, want := range map[string]string{
		"9^9^9^9":          "9^9^9^9",
		"(2^3)^4":          "(2^3)^4",
		"3⁴⁴⁴⁴ + 4**3333":  "3^4444 + 4^3333",
		"1-(2-3)*-4":       "1 - (2 - 3)(-4)",
		`\frac{6}{2}(1+2)`: "(6/2)(1 + 2)",
		"2^-3^2":           "2^(-3^2)",
		"(3!)!+F_10/1e3":   "(3!)! + F(10)/1000",
	} {
		if tree, err := Expression(text); err != nil || tree.String() != want {
			t.Errorf("%q: got %v, %v, want %s", text, tree, err, want)
		}
	}
	if tree, _ := Expression("3^3^3"); tree.Args[0].Op != "number" || tree.Args[1].Op != "^" {
		t.Errorf("a tower is not read from the top")
	}
}

func TestSides(t *testing.T) {
	for text, want := range map[string]string{
		"8x + 1 = 5": "1 8|5|x", `y^2 \equiv 4`: "0 0 1|4|y", "n2 ≡ n": "0 0 1|0 1|n", "X^2+x": "0 1 1||x", "3 = 0": "3||x",
	} {
		left, right, unknown, err := Sides(text, 10, nil)
		if got := coefficients(left) + "|" + coefficients(right) + "|" + string(unknown); err != nil || got != want {
			t.Errorf("%q: got %s, %v, want %s", text, got, err, want)
		}
	}
	checkRefusals(t, func(text string) error {
		_, _, _, err := Sides(text, 10, nil)
		return err
	}, []refusal{
		{"x = ‹y›", SeveralUnknowns}, {"‹x/2› = 1", FractionalCoefficient}, {"x ‹=›", MissingOperand}, {"1 = ‹x =› 2", Equation},
		{"‹x^11› = 1", DegreeTooHigh}, {"2^‹x› = 1", BadExponent},
	})
}

func TestAHigherLimitOnTheDegree(t *testing.T) {
	if f, _, err := PolynomialUpTo("X^10000 - 1", field(0), 10_000); err != nil || f.Degree() != 10_000 {
		t.Errorf("got degree %d, %v", f.Degree(), err)
	}
	if _, _, err := PolynomialUpTo("X^10001", field(0), 10_000); err == nil || refusalIn(err).Limit != 10_000 {
		t.Errorf("got %v", err)
	}
}

// FuzzQuestion checks that no number of a question is lost, and that a tree is spelled as it was read.
func FuzzQuestion(f *testing.F) {
	for _, texts := range questionSpellings {
		for _, text := range texts {
			f.Add(text)
		}
	}
	for _, r := range slices.Concat(questionRefusals, integerRefusals) {
		f.Add(unmarked(r.marked))
	}
	f.Fuzz(checkQuestion)
}

// Pieces of questions in a random order reach more of the grammar than random bytes do.
func TestSplicedQuestions(t *testing.T) {
	var texts [][]rune
	for _, want := range slices.Sorted(maps.Keys(questionSpellings)) {
		for _, text := range questionSpellings[want] {
			texts = append(texts, []rune(text))
		}
	}
	dice := rand.New(rand.NewPCG(14, 1))
	for range 5000 {
		text := ""
		for range 1 + dice.IntN(4) {
			from := texts[dice.IntN(len(texts))]
			start := dice.IntN(len(from)) * dice.IntN(2)
			text += string(from[start : start+1+dice.IntN(len(from)-start)])
		}
		t.Run("", func(t *testing.T) {
			t.Log(text)
			checkQuestion(t, text)
		})
	}
}

func checkQuestion(t *testing.T, text string) {
	fuzzExpression(t, text)
	if item := Modulus(text); item.Offset > len(text) {
		t.Errorf("the modulus is %+v", item)
	}
	_, _, _, err := Sides(text, 20, boundedMeter(t))
	accepted(t, text, err)
	parts, _, err := Question(text, testPhrases)
	if !accepted(t, text, err) {
		return
	}
	for _, part := range parts {
		if part.Start < 0 || part.Start > part.End || part.End > len(text) {
			t.Errorf("%s is at bytes %d to %d", sketch([]*Tree{part}), part.Start, part.End)
		}
	}
	checkNoNumberIsLost(t, text, parts)
}

// checkNoNumberIsLost leaves out the digits that are no value: the number of an exercise, and the echo of a formula.
func checkNoNumberIsLost(t *testing.T, text string, parts []*Tree) {
	if strings.ContainsAny(text, `.):`) || strings.Contains(text, "style") || strings.Contains(strings.ToLower(text), "ex") {
		return
	}
	for i, r := range text {
		covers := func(part *Tree) bool { return part.Start <= i && i < part.End }
		if isDigit(r) && (i == 0 || text[i-1] != '\\') && !slices.ContainsFunc(parts, covers) {
			t.Errorf("the digit at byte %d is in none of %s", i, sketch(parts))
		}
	}
}

func fuzzExpression(t *testing.T, text string) {
	tree, err := Expression(text)
	if !accepted(t, text, err) {
		refusalIn(err).Readings(text)
		return
	}
	if x, _, err := Integer(text, nil); err == nil {
		if y, _, err := Integer(tree.String(), nil); err == nil && y.Cmp(x) != 0 || err != nil && refusalIn(err).Kind < TooLong {
			t.Errorf("%v is spelled %s, which is %v, %v", x, tree, y, err)
		}
	}
}
