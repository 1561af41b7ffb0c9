package course

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/link"
	"ardoise/core/ring"
)

// attempt solves "lesson#keys", and counts the meter's pulses, which measure the work on any machine.
func attempt(address string) (p *lesson.Problem, solved bool, pulses int) {
	name, fragment, _ := strings.Cut(address, "#")
	lessons, meter := Lessons(), &ring.Meter{}
	p = lessons[slices.IndexFunc(lessons, func(l *lesson.Lesson) bool { return l.Name == name })].Read(link.Read("", fragment), meter)
	meter.Pulse = func() { pulses++ }
	return p, p.Solve() != nil, pulses
}

// hundred returns a list of a hundred items, with 1, 2, … in the format's place.
func hundred(format string) string {
	items := make([]string, 100)
	for i := range items {
		items[i] = fmt.Sprintf(format, i+1)
	}
	return strings.Join(items, ";")
}

func TestExplodingCoefficientsAreRefusedBeforeTheyAreComputed(t *testing.T) {
	// A pulse is about a quarter of a millisecond in a browser. Reaching these coefficients takes thousands.
	const mostPulses = 200
	for _, address := range []string{
		"euclid#a=(X+1)^40+X^7&b=(X-2)^39+1",
		"bezout#a=(X^2+99X+3)^20+(X+5)^38&b=(7X-10)^39+(X+1)^39",
		"modular#a=(X+1)^39+X^7&m=(X-2)^40+1",
		"crt#r=1;X&m=(X+1)^40+X^7;(X-2)^39+1",
		"crt#r=" + hundred("%d") + "&m=" + hundred("X-%d^30"),
		"division#a=(X+1)^1024&b=10^30X^100+(X+1)^99",
		"division#a=X^1024&b=(X^50+10^700)(X+1)^50",
		"modular#a=(X+1)^1024&m=10^30X^30+(X+1)^29",
		"modular#op=mul&a=(X+1)^500&b=(X+2)^500&m=10^30X^501+(X+1)^500",
		"karatsuba#a=(X+10^9)^1024&b=(X+10^9)^1024",
		"power#a=X&n=10^9&m=X^1024-X-1",
		"power#a=X/2&n=10^6&m=X^40+(X+1)^20",
		"power#a=X&n=10^2000&m=(X-1)^30",
		"power#a=X^2+X/10^100+1&n=500",
	} {
		p, solved, pulses := attempt(address)
		if solved || !strings.Contains(p.Mistakes[0].Error(), "A coefficient") || pulses > mostPulses {
			t.Errorf("%s: %v after %d pulses", address, p.Mistakes, pulses)
		}
	}
}

func TestTheForecastSparesWhatStaysWithinTheLimit(t *testing.T) {
	for _, address := range []string{
		"division#a=X^1000&b=X-10^9",                                    // the remainder has 9,001 digits
		"division#a=(X+10^9)^1000&b=X+10^9",                             // exact, with coefficients of up to 8,992 digits
		"division#a=X^1000(X+10^200)^20&b=X&ring=Q",                     // the growth is the dividend's, and stops
		"division#a=X^1024-10^2000X^1004&b=X-10^100",                    // the dividend cancels the growth after 20 terms
		"division#a=X^999/3^99+X^998/5^99+X^997/7^99+X^996/11^99&b=X-1", // four denominators meet, and no more
		"power#a=X&n=47000&m=X^2-X-1",                                   // F(47000) has 9,823 digits
		"power#a=X&n=10^200&m=(X-1)^3(X^2+X+1)",                         // about n², so 400 digits
		"power#a=X+1&n=10^20&m=(X+1)^40",                                // zero, after forty powers that grow
		"euclid#a=(X+10^200)^40&b=(X+10^200)^39(X+1)",                   // two divisions
	} {
		if p, solved, _ := attempt(address); !solved {
			t.Errorf("%s: %v", address, p.Mistakes)
		}
	}
}
