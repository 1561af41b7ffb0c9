package parse

import (
	"math/big"
	"strings"
	"testing"
	"time"

	"ardoise/core/ring"
)

func FuzzParse(f *testing.F) {
	for _, spellings := range []map[string][]string{integerSpellings, polynomialSpellings, listSpellings, ringSpellings} {
		for _, texts := range spellings {
			for _, text := range texts {
				f.Add(text)
			}
		}
	}
	for _, r := range append(integerRefusals, polynomialRefusals...) {
		f.Add(unmarked(r.marked))
	}
	f.Fuzz(func(t *testing.T, text string) {
		start := time.Now()
		x := fuzzInteger(t, text)
		f, g := fuzzPolynomial(t, text, field(0)), fuzzPolynomial(t, text, field(7))
		if x != nil && (f == nil || Indeterminate(text) != 0 || f.Degree() > 0 || f.Lead().Cmp(new(big.Rat).SetInt(x)) != 0) {
			t.Errorf("the integer %v is the polynomial %v", x, f)
		}
		if f != nil && g != nil {
			for i := range max(len(*f), len(*g)) {
				if c, ok := field(7).FromRat(f.Coefficient(i)); !ok || c.Cmp(g.Coefficient(i)) != 0 {
					t.Errorf("%v over Q is %v over F7", f, g)
				}
			}
		}
		fuzzLines(t, text)
		if name, err := Ring(text); accepted(t, text, err) {
			if again, err := Ring(name.String()); err != nil || again.String() != name.String() {
				t.Errorf("%v is read back as %v, %v", name, again, err)
			}
		}
		if elapsed := time.Since(start); elapsed > time.Minute { // loose, for a busy machine
			t.Errorf("took %v", elapsed)
		}
	})
}

// accepted reports whether err is nil, and checks the place of one that is not.
func accepted(t *testing.T, text string, err error) bool {
	if err == nil {
		return true
	}
	e := refusalIn(err)
	boundary := map[int]bool{len(text): true}
	for i := range text {
		boundary[i] = true
	}
	if !boundary[e.Start] || !boundary[e.End] || e.Start > e.End || (e.Start == e.End) != (e.Kind == Empty) {
		t.Errorf("bad place: %v", e)
	}
	return false
}

// boundedMeter fails a reading that does more work than any may.
func boundedMeter(t *testing.T) *ring.Meter {
	pulses := 0
	return &ring.Meter{Pulse: func() {
		if pulses++; pulses > 50_000 {
			t.Fatal("the work is not bounded")
		}
	}}
}

func fuzzInteger(t *testing.T, text string) *big.Int {
	x, reading, err := Integer(text, boundedMeter(t))
	if !accepted(t, text, err) {
		return nil
	}
	if reading.Differs == (strings.Trim(text, " ") == x.String()) {
		t.Errorf("%v: Differs is %v", x, reading.Differs)
	}
	if y, _, err := Integer(x.String(), nil); err != nil || y.Cmp(x) != 0 {
		t.Errorf("%v is read back as %v, %v", x, y, err)
	}
	return x
}

func fuzzPolynomial(t *testing.T, text string, k ring.Field) *ring.Poly {
	watched := ring.Q(boundedMeter(t))
	if p := k.Characteristic(); p.Sign() != 0 {
		watched = ring.Fp(p, boundedMeter(t))
	}
	f, reading, err := Polynomial(text, watched)
	if !accepted(t, text, err) {
		return nil
	}
	spelling := plain(f)
	if f.Degree() > maxDegree || reading.Differs == (strings.Trim(text, " ") == spelling) {
		t.Errorf("%s: Differs is %v", spelling, reading.Differs)
	}
	if g, _, err := Polynomial(spelling, k); len(spelling) <= maxCharacters && (err != nil || !ring.Over(k).Equal(f, g)) {
		t.Errorf("%s is read back as %v, %v", spelling, g, err)
	}
	return &f
}

// fuzzLines checks that OneLine keeps the reading, of a value and of a list.
func fuzzLines(t *testing.T, text string) {
	value := func(text string) string {
		f, _, err := Polynomial(text, field(0))
		if err != nil {
			return "refused"
		}
		return coefficients(f)
	}
	values := func(text string) (all string) {
		items, err := List(text)
		if !accepted(t, text, err) {
			return "refused"
		}
		for _, item := range items {
			if item.Text == "" || !strings.HasPrefix(text[item.Offset:], item.Text) {
				t.Errorf("%+v is misplaced", item)
			}
			v := value(item.Text)
			if v == "refused" {
				return v
			}
			all += v + ";"
		}
		return all
	}
	for list, read := range map[bool]func(string) string{false: value, true: values} {
		line := OneLine(text, list)
		if want := read(text); strings.ContainsAny(line, "\r\n") || line != text && read(line) != want {
			t.Errorf("as a list (%v), one line is %q: %s, not %s", list, line, read(line), want)
		}
	}
}
