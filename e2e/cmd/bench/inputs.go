package main

import (
	"fmt"
	"math/rand/v2"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/heapprofiler"
	"github.com/chromedp/cdproto/runtime"

	"ardoise/e2e/internal/browser"
)

func digits(dice *rand.Rand, n int) string {
	number := []byte{'1' + byte(dice.IntN(9))}
	for len(number) < n {
		number = append(number, '0'+byte(dice.IntN(10)))
	}
	return string(number)
}

// bezout times a new input until its answer is painted, against a loop in JavaScript whose answer it checks.
func (b *bench) bezout() {
	p, dice := b.open("bezout.html"), rand.New(rand.NewPCG(1, 2))
	measure := func(size int) (app, loop, elements float64) {
		second := digits(dice, size)
		call(p, "type", "[name=b]", second)
		var loops samples
		app = repeat(9, func(int) float64 {
			first := digits(dice, size)
			took := call(p, "type", "[name=a]", first)
			want := browser.Eval[struct {
				U, V string
				Time float64
			}](p, fmt.Sprintf("(({u, v, time}) => ({U: u, V: v, Time: time}))(probe.bezout(%q, %q))", first, second))
			if p.Result("u") != want.U || p.Result("v") != want.V {
				b.t.Errorf("Bézout on %d digits differs from the loop's", size)
			}
			loops = append(loops, want.Time)
			return took
		}).median()
		p.Wait(`document.querySelector("#theory[aria-busy=false]")`) // The theorems come once the typing stops.
		return app, loops.median(), float64(p.Count("*"))
	}
	small, _, fewElements := measure(1000)
	large, loop, elements := measure(10_000)
	against("Bézout on 10,000 digits, input to answer", large, loop, "ms", "BigInt loop", 1)
	against("ten times the digits: time", large, small, "ms", "1,000 digits", 100)
	against("ten times the digits: elements", elements, fewElements, "elements", "1,000 digits", 2)
	p.Visit("about:blank")
}

// memory compares what the page holds after 200 changes of input, and after 1,000 more.
func (b *bench) memory() {
	p, dice := b.open("bezout.html#a=1&b=3^200"), rand.New(rand.NewPCG(3, 4))
	after := func(changes int) float64 {
		for range changes {
			call(p, "type", "[name=a]", digits(dice, 96))
		}
		browser.Call(p, heapprofiler.CollectGarbage, cdp.Empty{})
		return call(p, "megabytes") + browser.Call(p, runtime.GetHeapUsage, cdp.Empty{}).UsedSize/1e6
	}
	before := after(200)
	against("memory after 1,000 more changes of input", after(1000), before, "MB", "after 200", 1.1)
	p.Visit("about:blank")
}

// lab times the laboratory's curves, from the link to the last point, with a new worker.
func (b *bench) lab() {
	for _, target := range []struct {
		n     string
		limit float64
	}{{"1000", 1000}, {"10000", 10_000}} {
		p := b.open("index.html")
		atMost("the laboratory's curves to n = "+target.n, call(p, "open", "counts.html#view=means&n="+target.n), target.limit, "ms")
		atMost("longest task meanwhile", call(p, "longestTask"), 100, "ms")
		p.Visit("about:blank")
	}
}
