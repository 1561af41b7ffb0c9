// Command bench measures the built site in Chromium, and prints each figure beside
// its baseline and its target. docs/performance.md gives the method.
//
//	go run ./e2e/cmd/bench [-dist dist] [-v] [-only start,steps,bezout,limits,memory,lab,tasks,corners]
package main

import (
	_ "embed"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/css"
	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/network"

	"ardoise/e2e/internal/browser"
	"ardoise/e2e/internal/lessons"
)

var (
	dist    = flag.String("dist", "dist", "the built site's `folder`")
	only    = flag.String("only", "", "the `parts` to run, separated by commas; all by default")
	verbose = flag.Bool("v", false, "also print the figures of each problem at the limits")
)

//go:embed probe.js
var probe string

// A bench is one run: a browser, and a host that compresses nothing.
type bench struct {
	t        browser.T
	chromium *browser.Chromium
	server   *browser.Server
}

var parts = []struct {
	name string
	run  func(*bench)
}{
	{"start", (*bench).start}, {"steps", (*bench).steps}, {"bezout", (*bench).bezout},
	{"limits", (*bench).limits}, {"memory", (*bench).memory}, {"lab", (*bench).lab},
	{"tasks", (*bench).tasks}, {"corners", (*bench).corners},
}

func main() {
	flag.Parse()
	ok := browser.RunTool(func(t browser.T) {
		chromium, err := browser.Launch()
		if err != nil {
			t.Fatalf("%v", err)
		}
		t.Cleanup(chromium.Close)
		b := &bench{t, chromium, browser.Serve(*dist)}
		t.Cleanup(b.server.Stop)
		fmt.Println("| what | measured | baseline | target | |\n| --- | --- | --- | --- | --- |")
		for _, part := range parts {
			if *only == "" || slices.Contains(strings.Split(*only, ","), part.name) {
				part.run(b)
			}
		}
	})
	if !ok {
		os.Exit(1)
	}
}

// links returns the lessons' inputs of one kind.
func (b *bench) links(kind string) (links []string) {
	for _, input := range lessons.Benchmarks(b.t, kind) {
		links = append(links, input.Link)
	}
	return links
}

// open returns a tab of a new profile, with the probe, showing a link of the site.
func (b *bench) open(link string, options ...browser.Option) *browser.Page {
	return b.openAt(b.server, link, options...)
}

func (b *bench) openAt(server *browser.Server, link string, options ...browser.Option) *browser.Page {
	p := b.chromium.NewPage(b.t, server.URL, append(options, browser.Script(probe))...)
	// The driver's inspectors report every change of the page and copy every response, as no reader's browser does.
	browser.Call(p, css.Disable, cdp.Empty{})
	browser.Call(p, dom.Disable, cdp.Empty{})
	browser.Call(p, network.Disable, cdp.Empty{})
	p.Open(link)
	return p
}

// call returns the result of one of the probe's functions.
func call(p *browser.Page, function string, args ...string) float64 {
	quoted := make([]string, len(args))
	for i, arg := range args {
		quoted[i] = browser.Quote(arg)
	}
	return browser.Eval[float64](p, "probe."+function+"("+strings.Join(quoted, ", ")+")")
}

// samples are repeated measurements.
type samples []float64

func repeat(n int, measure func(i int) float64) samples {
	s := make(samples, n)
	for i := range s {
		s[i] = measure(i)
	}
	return s
}

func (s samples) quantile(q float64) float64 {
	return slices.Sorted(slices.Values(s))[int(q*float64(len(s)-1)+0.5)]
}

func (s samples) median() float64 { return s.quantile(0.5) }

func verdict(met bool) string {
	if met {
		return "met"
	}
	return "**missed**"
}

// noted prints a figure that has no target.
func noted(what string, value float64, unit string) {
	fmt.Printf("| %s | %.1f %s | | none | |\n", what, value, unit)
}

// atMost prints a figure that has a limit of its own.
func atMost(what string, value, limit float64, unit string) {
	fmt.Printf("| %s | %.1f %s | | ≤ %.4g %s | %s |\n", what, value, unit, limit, unit, verdict(value <= limit))
}

// against prints a figure that may be so many times its baseline.
func against(what string, value, baseline float64, unit, baselineName string, factor float64) {
	fmt.Printf("| %s | %.1f %s (%.2f×) | %.1f %s, %s | ≤ %g× | %s |\n",
		what, value, unit, value/baseline, baseline, unit, baselineName, factor, verdict(value <= factor*baseline))
}
