package parse

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"ardoise/core/ring"
)

var repeat = strings.Repeat

// joined writes format for each i from 1 to n.
func joined(format string, n int) string {
	var s strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&s, format, i)
	}
	return s.String()
}

var pastLimits = []struct {
	name, text string
	kind       Kind
}{
	{"tower", "9^9^9", TooManyDigits},
	{"factorial", "1000000!", TooManyDigits},
	{"first factorial", "3249!", TooManyDigits},
	{"Fibonacci", "F(10^9)", TooManyDigits},
	{"first Fibonacci", "F(47852)", TooManyDigits},
	{"huge argument", "F(10^9999)", TooManyDigits},
	{"exponent", "1e99999999", TooManyDigits},
	{"negative exponent", "1e-99999999", TooManyDigits},
	{"one digit more", "10^10000", TooManyDigits},
	{"denominator", "x/10^10000", TooManyDigits},
	{"digits", repeat("9", 10_001), TooManyDigits},
	{"hexadecimal", "0x" + repeat("f", 99_000), TooManyDigits},
	{"coefficient", "(10^20x+1)^1000", TooManyDigits},
	{"coefficient of a product", "(10^9000(x+1)^256)(10^1500(x+1)^16)", TooManyDigits},
	{"long tower", repeat("2^", 49_000) + "2", TooManyDigits},
	{"degree", "(x+1)^99999", DegreeTooHigh},
	{"one degree more", "x^1025", DegreeTooHigh},
	{"product", "(x+1)^600(x-1)^600", DegreeTooHigh},
	{"many factors", joined("(x-%d)", 1025), DegreeTooHigh},
	{"late fault", "(x+2)^512(x-3)^512+9^9^9", TooManyDigits},
	{"last fault", repeat("1+", 49_000) + "9^9^9", TooManyDigits},
	{"many powers", repeat("9^9999+", 14_000) + "1", TooMuchWork},
	{"many factorials", repeat("3000!-", 16_000) + "1", TooMuchWork},
	{"many Fibonaccis", repeat("F(47000)-", 11_000) + "1", TooMuchWork},
	{"many expansions", repeat("(x+1)^1024+", 9_000) + "1", TooMuchWork},
	{"many fractions", "0" + joined("+1/%d", 12_000), TooMuchWork},
	{"characters", repeat(" ", 100_000) + "1", TooLong},
	{"brackets", repeat("(", 101) + "1" + repeat(")", 101), TooDeep},
	{"open brackets", repeat("(", 100_000), TooDeep},
}

func TestPastLimits(t *testing.T) {
	for _, c := range pastLimits {
		pulses := 0
		_, _, err := Polynomial(c.text, ring.Q(&ring.Meter{Pulse: func() { pulses++ }}))
		if e := refusalIn(err); e == nil || e.Kind != c.kind {
			t.Errorf("%s: got %v, want kind %d", c.name, err, c.kind)
		}
		if pulses > 200 {
			t.Errorf("%s: refused only after %d pulses", c.name, pulses)
		}
	}
}

// The values at X = 2, modulo 1,000,003, come from PARI/GP.
var atLimits = []struct {
	name, text string
	value      int64
}{
	{"nines", "10^10000-1", 484620},
	{"power of ten", "10^9999", 348463},
	{"exponent", "1e9999", 348463},
	{"digits", repeat("9", 10_000), 484620},
	{"groups", "9" + repeat("\u202f999", 3333), 484620},
	{"zeros", repeat("0", 99_999) + "7", 7},
	{"factorial", "3248!", 58411},
	{"Fibonacci", "F(47851)", 886231},
	{"binomial", "(x+1)^1024", 96172},
	{"fractions", "(x/3+1/11)^1024", 351476},
	{"long coefficients", "(5*10^9x+1)^1024", 50101},
	{"product", "(x+1)^512(x-5)^512", 96172},
	{"many factors", joined("(x+%d)", 1024), 306517},
	{"dense", "1" + joined(" + 12345/%[1]d X^%[1]d", 1024), 40881},
	{"terms", repeat("1+", 49_999) + "1", 50_000},
	{"signs", repeat("-", 99_998) + "1", 1},
	{"tower", repeat("1^", 49_999) + "1", 1},
	{"brackets", repeat("(", 100) + "x²" + repeat(")", 100), 4},
	{"characters", repeat("\u202f", 99_999) + "1", 1},
}

func TestAtLimits(t *testing.T) {
	const p = 1_000_003
	k := field(p)
	for _, c := range atLimits {
		for _, over := range []ring.Field{field(0), k} {
			f, _, err := Polynomial(c.text, over)
			value := k.Zero()
			for i := f.Degree(); i >= 0; i-- {
				value = k.Add(k.Add(value, value), image(k, f[i]))
			}
			if err != nil || value.Num().Int64() != c.value {
				t.Errorf("%s in characteristic %v: got %v, %v, want %d", c.name, over.Characteristic(), value, err, c.value)
			}
		}
	}
}

func TestFieldFullOfLongFractions(t *testing.T) {
	power := func(base, n int64) *big.Int { return new(big.Int).Exp(big.NewInt(base), big.NewInt(n), nil) }
	var f ring.Poly
	for i := range int64(5) {
		f = append(f, new(big.Rat).SetFrac(power(3, 20_930+i), power(7, 11_820)))
	}
	if g, _, err := Polynomial(plain(f), field(0)); err != nil || !ring.Over(field(0)).Equal(f, g) {
		t.Errorf("%d characters: %v", len(plain(f)), err)
	}
}

func TestPowerOverLargestField(t *testing.T) {
	name, _ := Ring("10^300-69")
	f, _, err := Polynomial("(3^600x+1)^1024", ring.Fp(name.P, nil))
	if err != nil {
		t.Fatal(err)
	}
	want := new(big.Int).Exp(big.NewInt(3), big.NewInt(600*500), name.P)
	want.Mul(want, new(big.Int).Binomial(1024, 500)).Mod(want, name.P)
	if got := f.Coefficient(500).Num(); got.Cmp(want) != 0 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestErrorNamesItsLimit(t *testing.T) {
	for text, want := range map[string]int{"9^9^9": 10_000, "x^2000": 1024, repeat("(", 200): 100, repeat("1", 100_001): 100_000} {
		if got := refusalIn(polynomialError(field(0))(text)).Limit; got != want {
			t.Errorf("%.10s: got %d, want %d", text, got, want)
		}
	}
}

func TestMeterBoundIsALimit(t *testing.T) {
	checkRefusals(t, polynomialError(ring.Q(&ring.Meter{MaxBits: 64})), []refusal{{"‹2^60*2^60›", TooManyDigits}})
}

func TestPulseCancels(t *testing.T) {
	defer func() {
		if got := recover(); got != "cancelled" {
			t.Errorf("recovered %v", got)
		}
	}()
	_, _, _ = Polynomial("(x+1)^512(x-1)^512", ring.Q(&ring.Meter{Pulse: func() { panic("cancelled") }}))
}

func BenchmarkPlainInteger(b *testing.B) {
	text := repeat("1234567890", 1000)
	for b.Loop() {
		_ = integerError(text)
	}
}

func BenchmarkLimits(b *testing.B) {
	run := func(name, text string) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				_ = polynomialError(field(0))(text)
			}
		})
	}
	for _, c := range pastLimits {
		run("past/"+c.name, c.text)
	}
	for _, c := range atLimits {
		run("at/"+c.name, c.text)
	}
}

func BenchmarkRing(b *testing.B) {
	for _, text := range []string{"10^300-69", "10^300-71", "(2^127-1)^7"} {
		b.Run(text, func(b *testing.B) {
			for b.Loop() {
				_ = ringError(text)
			}
		})
	}
}
