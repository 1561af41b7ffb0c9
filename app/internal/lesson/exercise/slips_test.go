package exercise

import (
	"strings"
	"testing"

	e "ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
)

const (
	euclid87   = "euclid#a=87&b=24"
	bezout87   = "bezout#a=87&b=24"
	matrix931  = "matrix#a=931&b=513"
	inverse7   = "inverse#a=7&m=26"
	karatsuba4 = "karatsuba#a=1234&b=5678&cutoff=3"
	overF7     = "division#a=X^3+2X+5&b=3X+1&ring=F7"
	overQ      = "#a=X^4-1&b=X^3+2X^2-X-2&ring=Q"
	sunzi      = "crt#r=2;3;2&m=3;5;7"
)

// A worked case enters the right answers up to a cell, then its own.
type worked struct {
	address, answers string
	// want is the last answer's verdict, and its slip if it has one; words are in its message.
	want, words string
}

var cases = []worked{
	{euclid87, "q:1=2", "wrong off-by-one", "87 − 2 × 24 = 39"},
	{euclid87, "q:1=4", "wrong off-by-one", "= −9"},
	{euclid87, "q:1=7", "wrong other", "87 − 7 × 24 = −81"},
	{euclid87, "r:2=39", "wrong remainder-range", "too large: we need 0 ≤ r < 24"},
	{euclid87, "r:2=-9", "wrong remainder-range", "negative: we need 0 ≤ r < 24"},
	{euclid87, "r:2=159", "wrong added", "87 + 3 × 24"},
	{euclid87, "r:3=-21", "wrong previous-quotient", "24 − 3 × 15"},
	{euclid87, "r:2=14", "wrong other", "3 × 24 + 14 = 86, not 87"},
	{euclid87, "q:1=2; r:2=39", "follows", ""},
	{euclid87, "r:2=14; q:2=1", "right", ""},
	{euclid87, "r:2=14; q:2=1; r:3=10", "follows", ""},
	{euclid87, "r:2=0; q:2=5", "wrong other", "correct those first"},
	{euclid87, "q:1=(1+2)", "right", ""},
	{euclid87, "gcd=0", "wrong wrong-row", "not zero"},
	{euclid87, "gcd=-3", "wrong sign", ""},
	{euclid87, "gcd=5", "wrong other", "87 ≡ 2, not 0"},
	{euclid87 + "&method=centred", "q:1=3", "wrong off-by-one", "= 15"},
	{euclid87 + "&method=centred", "r:2=15", "wrong remainder-range", ""},
	{"euclid#a=24&b=87&method=binary", "u:4=84", "wrong not-halved", "87 − 3"},
	{"euclid#a=24&b=87&method=binary", "v:4=87", "wrong uv-swapped", ""},
	{"euclid#a=48&b=36&method=binary", "gcd=3", "wrong twos-forgotten", ""},
	{"euclid" + overQ, "gcd=5X^2-5", "wrong not-monic", "coefficient, 5"},
	{"euclid" + overQ, "gcd=(x+1)(x−1)", "right", ""},
	{"euclid" + overQ, "r:2=X^3", "wrong remainder-range", "deg"},

	{bezout87, "y:2=3", "wrong added", "0 + 3 × 1"},
	{bezout87, "y:3=10", "wrong previous-quotient", "1 − 3 × (−3)"},
	{bezout87, "y:4=7", "wrong rows-swapped", ""},
	{bezout87, "x:4=-7", "wrong uv-swapped", ""},
	{bezout87, "y:3=5", "wrong other", "not 9"},
	{bezout87, "y:2=3; x:3=-1; y:3=-2", "follows", ""},
	{bezout87, "u=11", "wrong uv-swapped", ""},
	{bezout87, "u=8", "wrong wrong-row", ""},
	{bezout87, "u=5", "right", ""},
	{bezout87, "u=5; v=-18", "right", ""},
	{bezout87, "u=5; v=11", "wrong other", "87 × 5 + 24 × 11 = 699, not 3"},
	{bezout87, "v=-18", "wrong other", "not 3"},
	{bezout87 + "&c=6", "x=2; y=-7", "right", ""},
	{bezout87 + "&c=7", "x=none", "right", ""},
	{bezout87 + "&method=back", "v:2=0", "wrong added", ""},
	{bezout87 + "&method=recursive", "u:0=11", "wrong uv-swapped", ""},
	{"bezout#a=-87&b=24", "u=-3", "wrong sign", ""},
	{"bezout" + overQ, "u=1", "wrong not-monic", "leading coefficient"},
	{"bezout" + overQ, "u=1/5 + X + 2; v=-X/5 + 2/5 - X^2 - 1", "right", ""},

	// M₂ = [[1, −1], [−1, 2]] and q₃ = 4: M₂A₃ = [[−1, 5], [2, −9]], whereas A₃M₂ = [[−1, 2], [5, −9]].
	{matrix931, "m12:3=5", "wrong matrix-order", "on the left"},
	{matrix931, "m21:3=2", "wrong matrix-order", ""},
	{matrix931, "m22:3=7", "wrong added", ""},
	{matrix931, "m12:3=-9", "wrong rows-swapped", ""},
	{matrix931, "m22:1=1", "wrong sign", ""},

	{inverse7, "s:2=10", "wrong previous-quotient", "3 × 3 + 1"},
	{inverse7, "s:3=5", "wrong subtracted", ""},
	{inverse7, "s:3=10", "wrong rows-swapped", ""},
	{inverse7, "s:3=12", "wrong other", "not 26"},
	{inverse7, "s:2=5; s:3=13", "follows", ""},
	{inverse7, "inverse=11", "wrong even-rule", ""},
	{inverse7, "inverse=-11", "right unreduced", "Right, now reduce it: write x between 0 and 25"},
	{inverse7, "inverse=41", "right unreduced", "now reduce it"},
	{inverse7, "inverse=9", "wrong other", "7 × 9 ≡ 11, not 1"},
	{inverse7, "inverse=none", "wrong other", "This value does exist"},
	{"inverse#a=5&m=7", "inverse=4", "wrong odd-rule", ""},
	{"inverse#a=24&m=87", "inverse=Aucun", "right", ""},
	{"inverse#a=24&m=87", "inverse=11", "wrong other", "not 1"},

	{"fraction#a=-17&b=12", "q:1=-1", "wrong off-by-one", "= −5"},
	{"fraction#a=87&b=24", "h:2=10", "wrong previous-quotient", ""},
	{"fraction#a=87&b=24", "k:3=5", "wrong other", "not −1"},

	{karatsuba4, "m:1=6164", "wrong middle-term", "N − ac − bd"},
	{karatsuba4, "m:1=5492", "wrong middle-term", ""},
	{karatsuba4, "m:1=2841", "wrong other", "672 + 2652 + 2841 = 6165, not 6164"},
	{karatsuba4, "m:1=9488", "wrong added", ""},
	{karatsuba4, "m:1=6164; p:1=7339052", "follows", ""},
	{karatsuba4, "p:1=353852", "wrong base-power", "672 × 10² + 2840 × 10² + 2652"},
	{karatsuba4, "p:1=7006651", "wrong other", "(mod 9)"},
	{karatsuba4, "a:1=34", "wrong halves-swapped", ""},
	{karatsuba4 + "&method=difference", "l:1=46", "wrong added", ""},
	{"karatsuba#a=11&b=13&base=2&cutoff=3", "a:1=10; p:1=1000 1111", "right", ""},

	{"division#a=-17&b=5", "quotient=-3", "wrong off-by-one", "= −2"},
	{"division#a=-17&b=5", "remainder=-2", "wrong remainder-range", ""},
	{overF7, "t:1=X^2", "wrong leading-term", ""},
	{overF7, "t:1=12X^2", "right coefficient", "not reduced modulo 7"},
	{overF7, "t:1=X^2/3", "right coefficient", "now reduce it"},
	{overF7, "t:1=-2X^2", "right", ""},
	{overF7, "r:1=5X^2+2X+5", "wrong added", "Only the first term"},

	{"power#a=3&n=13&m=100", "s:2=6", "wrong doubled", ""},
	{"power#a=3&n=13&m=100", "p:2=9", "wrong bit-misread", ""},
	{"power#a=3&n=13&m=100", "p:3=729", "right unreduced", "between 0 and 99"},
	{"power#a=3&n=13&m=100&method=iterative", "b:1=1", "wrong bit-misread", "from the right"},
	{"power#a=3&n=13&m=100&method=iterative", "b:1=1; s:1=9; r:1=27", "follows", ""},
	{"power#a=3&n=-2&m=7", "inverse=3", "wrong not-inverted", ""},

	{"modular#a=5&b=9&m=12&op=sub", "raw=14", "wrong added", ""},
	{"modular#a=5&b=9&m=12&op=sub", "value=4", "wrong sign", ""},
	{"modular#a=7&m=26", "value=-11", "right unreduced", ""},
	{"modular#a=X+1&m=X^2+1", "value=1-X", "wrong not-monic", ""},
	{"modular#a=X+1&b=X&m=X^2+1&op=mul", "value=X^2+X", "right unreduced", "remainder"},

	{sunzi, "u:2=-3; v:2=2; e:2=10; f:2=-9; s:2=-7; m:2=15; x:2=8", "right", ""},
	{sunzi, "s:2=-3", "wrong uv-swapped", ""},
	{"crt#r=3;5&m=4;6", "m:2=24", "wrong not-lcm", ""},
	{"crt#r=1;2&m=4;6", "x:2=none", "right", ""},
}

func TestWorkedCases(t *testing.T) {
	for _, c := range cases {
		a := start(t, c.address)
		first, _, _ := strings.Cut(c.answers, "=")
		for _, cell := range a.Cells {
			if cell.Key == first {
				break
			}
			enter(a, cell, spell(a, a.Answer(cell)))
		}
		mark := a.Mark(fill(t, a, c.answers))
		got, message := strings.TrimSpace(string(mark.Verdict)+" "+string(mark.Slip)), english(mark.Message)
		if got != c.want || !strings.Contains(message, c.words) {
			t.Errorf("%s, %s: got %q: %s\nwant %q with %q", c.address, c.answers, got, message, c.want, c.words)
		}
	}
}

func TestPairInEitherOrder(t *testing.T) {
	a := start(t, bezout87)
	fill(t, a, "v=-18; u=5")
	if u, v := a.Mark(a.Cell("u")), a.Mark(a.Cell("v")); u.Verdict != e.Right || v.Verdict != e.Right || len(a.Summary().Slips) > 0 {
		t.Errorf("u is %s and v is %s, with the slips %v", u.Verdict, v.Verdict, a.Summary().Slips)
	}
}

func TestWorkingShowsTheStudentsValues(t *testing.T) {
	a := start(t, "euclid#a=87&b=24")
	fill(t, a, "q:1=3; r:2=14")
	const want = "87 = [q:1] × 24 + [r:2]\n24 = [q:2] × 14 + [r:3]\n14 = [q:3] × r₃ + [r:4]"
	if got := drawn(a, text.EN); !strings.Contains(got, want) {
		t.Errorf("got\n%s", got)
	}
}
