package parse

import "testing"

var ringSpellings = map[string][]string{
	"Z":  {"z", "ℤ", "ZZ", `\mathbb{Z}`, `\Z`, " Z ", "Integer Ring"},
	"Zi": {"Z[i]", "ℤ[i]", `\mathbb{Z}[\mathrm{i}]`, "zi"},
	"Q":  {"R[X]", `\mathbb{R}[X]`, "ℂ[X]", "Q[X]", "ℚ", "ℚ[x]", "QQ['x']", "QQ[]", "Q[X].", "Rational Field", `\mathbb Q[t]`, `$\mathbb{Q}\left[X\right]$`},
	"F7": {"f_7", "GF(7)", "Z/7Z", "7", "F₇[X]", `\mathbb{F}_7`, `\mathbb{F}_{7}[X]`, "𝔽₇", "ℤ/7ℤ", "(Z/7Z)[X]", "Z / 7 Z", "Z/7",
		"(Z/7Z)", "Z/(7Z)", "IF7", "mod 7", "modulo 7", "p = 7", "Finite Field of size 7", "IntegerModRing(7)",
		"Z/(7)", "Z_7", "Zmod(7)", "F 7", "gf7", "F_{2^{3}-1}", "F(2³−1)", `\mathbb{Z}/7\mathbb{Z}`, `F 7 {\displaystyle \mathbb {F} _{7}}`},
	"F2":                   {"F₂"},
	"F65537":               {"F65 537", "F₆₅₅₃₇"},
	"F2305843009213693951": {"F(2^61-1)", "2^61-1"},
}

func TestRingSpellings(t *testing.T) {
	for want, texts := range ringSpellings {
		for _, text := range append(texts, want) {
			name, err := Ring(text)
			if err != nil || name.String() != want || name.Polynomial != (want[0] != 'Z') {
				t.Errorf("%q: got %v, %v, want %s", text, name, err, want)
			}
		}
	}
}

func TestRingRefusals(t *testing.T) {
	checkRefusals(t, ringError, []refusal{
		{"‹›", Empty},
		{"F‹6›", NotPrime}, {"F‹1›", NotPrime}, {"‹0›", NotPrime}, {"F‹561›", NotPrime}, {"F‹36›", NotPrime}, {"Z/‹4›Z", NotPrime}, {"F(‹-7›)", NotPrime},
		{"GF(‹4›)", PrimePower}, {"F‹2^8›", PrimePower}, {"F‹729›", PrimePower}, {"‹(2^127-1)^7›", PrimePower},
		{"‹K›", UnknownRing}, {` ‹\mathbb{K}[X]› `, UnknownRing}, {"‹Z[X]›", UnknownRing}, {"‹Fp›", UnknownRing}, {"‹F›", UnknownRing}, {"‹Q7›", UnknownRing}, {"‹F7[y]›", UnknownRing},
		{"F‹10^300+331›", PrimeTooLarge}, {"F‹9^9^9›", PrimeTooLarge},
	})
}

func TestLargestPrime(t *testing.T) {
	const text = "10^300-69" // precprime(10^300) in PARI/GP
	if name, err := Ring(text); err != nil || len(name.P.String()) != 300 {
		t.Errorf("got %v, %v", name, err)
	}
}

func TestAFieldOfPrimePowerOrderNamesItsPrime(t *testing.T) {
	if got := refusalIn(ringError("GF(2^8)")); got.Kind != PrimePower || got.Instead != "2" {
		t.Errorf("got %+v", got)
	}
}

func TestModulus(t *testing.T) {
	for want, texts := range map[string][]string{
		"26":     {"26", "Z/26Z", "ℤ/26ℤ", `\mathbb{Z}/26\mathbb{Z}`, "Z_26", "Z₂₆", "mod 26", "(mod 26)", "modulo 26", `\pmod{26}`, "Z/(26)", "m = 26"},
		"256":    {"Z/2^8Z", `\mathbb{Z}/2^{8}\mathbb{Z}`},
		"refuse": {"Z", "Z/Z", "mod", "Q/26Z"},
	} {
		for _, text := range texts {
			item, got := Modulus(text), "refuse"
			if x, _, err := Integer(item.Text, nil); err == nil {
				got = x.String()
			}
			if got != want {
				t.Errorf("%q: got %s from %q, want %s", text, got, item.Text, want)
			}
		}
	}
}
