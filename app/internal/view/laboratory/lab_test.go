package laboratory

import (
	"slices"
	"strings"
	"testing"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/experiment/growth"
	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/chart"
	"ardoise/core/ring"
)

// opened does what the screen does with a link, but for the times. Its study is nil if the link is refused.
func opened(page, fragment string) (*study, *settings) {
	tabs, l := costsTabs(), link.Read(page, fragment)
	if page == "counts" {
		tabs = countsTabs()
	}
	v := &tabs[max(0, slices.IndexFunc(tabs, func(v tab) bool { return v.name == l.Get("view") }))]
	r := v.choose(l)
	s := v.read(r, &ring.Meter{})
	if s != nil && s.prepare != nil {
		s.prepare(nil)
	}
	if s != nil && s.task != nil && s.task() != nil {
		t := s.task()
		if t.Plan != nil {
			t.Plan.Untimed = true
		}
		newWorkbench().work(t, &ring.Meter{}, func(row ...float64) { s.receive(row) })
	}
	return s, r
}

// drawn returns all that a link shows and exports, in both languages.
func drawn(t *testing.T, page, fragment string) string {
	t.Helper()
	s, r := opened(page, fragment)
	if s == nil {
		t.Fatalf("%s is refused: %v", fragment, r.problem.Mistakes)
	}
	var all strings.Builder
	for _, lang := range text.Langs {
		c := s.draw(lang)
		all.WriteString(m.El("div", c.below).Add(c.results...).String())
		for _, part := range []app.UI{c.above, c.beside} {
			if component, ok := part.(app.Composer); ok {
				part = component.Render()
			}
			if part != nil {
				all.WriteString(app.HTMLString(part))
			}
		}
		for _, shown := range c.figures {
			p := shown.Plot
			l := p.Lay(320)
			marks, _, _ := p.Point(l, p.Extent())
			all.WriteString(m.El("div", chart.Picture(p, l), marks, p.Table(p.Extent())).String() + p.CSV())
		}
	}
	for _, fault := range []string{"NaN", "Inf", "$", "922337203685"} {
		if strings.Contains(all.String(), fault) {
			t.Errorf("%s shows %s", fragment, fault)
		}
	}
	return all.String()
}

func TestResults(t *testing.T) {
	for address, results := range map[string]string{
		"counts#": "worst=10 mean=114/25 tau=26/5",
		"counts#n=10^2&method=centred&view=means":         "worst=6 tau=41/10",
		"counts#n=1000&view=worst":                        "worst=15 tau=182/25",
		"counts#n=1":                                      "worst=1 mean=1 tau=1",
		"counts#n=1&method=binary&view=worst":             "worst=0 mean=0 tau=0",
		"counts#n=1597":                                   "worst=16",
		"costs#view=bounds":                               "holds=true",
		"costs#view=bounds&bound=equivalent":              "holds=false",
		"costs#view=bounds&bound=equivalent&g=triple":     "holds=true",
		"costs#view=bounds&bound=equivalent&f=sum&g=cube": "holds=true",
		"costs#view=bounds&n0=13":                         "holds=false",
		"costs#view=bounds&c=3,5&n0=25":                   "holds=true",
		"costs#view=bounds&c=7/2&n0=24":                   "holds=false",
		"costs#view=bounds&f=nlog&g=n&c=100":              "holds=false",
		"costs#view=recurrences&n=8":                      "u=65",
		"costs#view=recurrences&recurrence=sum&k=2":       "u=141",
	} {
		page, fragment, _ := strings.Cut(address, "#")
		shown := drawn(t, page, fragment)
		for result := range strings.FieldsSeq(results) {
			if name, value, _ := strings.Cut(result, "="); !strings.Contains(shown, `data-result="`+name+`" data-value="`+value+`"`) {
				t.Errorf("%s does not give %s", address, result)
			}
		}
	}
}

func TestEveryViewDrawsAtItsLimits(t *testing.T) {
	for _, v := range costsTabs() {
		in := v.inputs(nil)
		drawn(t, "costs", link.Link{}.With("view", v.name).With("n", text.EN.Count(in.fields[0].least)).With("cutoff", "256").Fragment())
	}
	for _, r := range recurrences {
		for _, keys := range []string{"n=1&lambda=1&k=0", "step=0", "step=2", "step=-1", "lambda=10&k=5&n=" + text.FR.Count(r.most)} {
			drawn(t, "costs", "view=recurrences&recurrence="+r.value+"&"+keys)
		}
	}
	for i, f := range growth.Functions {
		for k, g := range growth.Functions {
			drawn(t, "costs", "view=bounds&n0=100&c=3&f="+f.Name+"&g="+g.Name+"&bound="+notations[(i+k)%len(notations)].name)
		}
	}
	drawn(t, "counts", "view=guess")
	drawn(t, "counts", "view=guess&pairs=1/1")
}

func TestRefusals(t *testing.T) {
	for address, key := range map[string]string{
		"counts#n=0": "n", "counts#n=10001": "n", "counts#n=": "n", "counts#n=1,5": "n", "counts#n=9^9^9": "n", "counts#n=x": "n",
		"counts#view=guess&b=100": "b", "costs#n=32769": "n", "costs#seed=-1": "seed", "costs#view=karatsuba&cutoff=0": "cutoff",
		"costs#view=bounds&c=0": "c", "costs#view=bounds&c=-2": "c", "costs#view=bounds&c=x": "c", "costs#view=bounds&c=1/0": "c",
		"costs#view=recurrences&recurrence=sum&n=41": "n",
	} {
		page, fragment, _ := strings.Cut(address, "#")
		if s, r := opened(page, fragment); s != nil || len(r.problem.Mistakes) != 1 || r.problem.Mistakes[0].Key != key {
			t.Errorf("%s: mistakes %v, want one at %s", address, r.problem.Mistakes, key)
		}
	}
}

func TestFibonacciPairs(t *testing.T) {
	series := fibonacciPairs(text.EN).Series
	if series[0].Y[49] != 32951280099 || series[1].Y[0] != 1 {
		t.Errorf("F₅₂ = %v and F₂ = %v", series[0].Y[49], series[1].Y[0])
	}
	for n := 1; n <= 50; n++ {
		if classic, centred := int(series[2].Y[n-1]), int(series[3].Y[n-1]); classic != n || centred != n/2+1 {
			t.Errorf("n = %d: t = %d, t′ = %d", n, classic, centred)
		}
	}
}

func TestGuesses(t *testing.T) {
	if got := writeGuesses(readGuesses("55/89;<b>;0/3;100/2;7; 24 / 87 ;55/89;")); got != "24/87;55/89" {
		t.Errorf("the guesses are %s", got)
	}
	if lanes := (guess{24, 87}).lanes(); len(lanes[0]) != 6 || len(lanes[2]) != 7 || lanes[2][3][0].Int64() != 42 {
		t.Errorf("the lanes are %v", lanes)
	}
}
