package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/performance"

	"ardoise/e2e/internal/browser"
)

const frameTime = 1000.0 / 60

var courseSized = []string{
	"euclid.html#a=931&b=513", "euclid.html#a=24&b=87&method=binary", "bezout.html#a=2926&b=2046", "matrix.html#a=931&b=513",
	"inverse.html#a=7&m=26", "fraction.html#a=-17&b=12", "karatsuba.html#a=1234&b=5678", "division.html#a=X^3+2X+5&b=3X+1&ring=F7",
	"power.html#a=7&n=560&m=561", "fibonacci.html#n=10", "modular.html#a=7&m=26", "crt.html#r=2;3;2&m=3;5;7",
}

const largestPair = "a=3^20958+2&b=7^11832+4"

var atTheLimits = []string{
	"euclid.html#" + largestPair, "euclid.html#" + largestPair + "&method=binary", "bezout.html#" + largestPair,
	"matrix.html#" + largestPair, "fraction.html#" + largestPair, "inverse.html#a=7^11832&m=3^20958",
	"modular.html#a=7^11832&m=3^20958", "karatsuba.html#a=3^8584&b=7^4846", "karatsuba.html#a=(X+3)^1024&b=(X+5)^1024&ring=F65537",
	"division.html#a=(X+3)^1024&b=(X+5)^512&ring=F65537", "euclid.html#a=(X+3)^1024+X&b=(X+5)^1023+1&ring=F65537",
	"power.html#a=2&n=3^5239&m=7^2958", "fibonacci.html#n=1000000", "fibonacci.html#n=100000&method=memo", "fibonacci.html#n=40&method=naive",
}

var pastTheLimits = []string{
	"euclid.html#a=9^9^9", "euclid.html#a=1000000!", "euclid.html#a=(x+1)^99999", "euclid.html#a=(X+1)^40+X^7&b=(X-2)^39+1",
	"power.html#a=7&n=10^9", "power.html#a=X&n=10^9&m=X^1024-X-1", "fibonacci.html#n=10^7",
	"division.html#a=(X+1)^1024&b=10^30X^100+(X+1)^99", "karatsuba.html#a=(X+10^9)^1024&b=(X+10^9)^1024",
}

func lastStep(p *browser.Page) int {
	last, _ := strconv.Atoi(p.Attr("main", "data-steps"))
	return last
}

// stepTimes times n presses of the right arrow, at the pace of a quick reader.
func stepTimes(p *browser.Page, n int) samples {
	return repeat(n, func(int) float64 {
		time.Sleep(120 * time.Millisecond)
		return call(p, "press", "ArrowRight")
	})
}

// courseSteps times every step, up to twenty, of each course-sized problem.
func courseSteps(p *browser.Page) (all samples) {
	for _, link := range courseSized {
		call(p, "open", link+"&step=0")
		all = append(all, stepTimes(p, min(lastStep(p), 20))...)
	}
	return all
}

// steps measures a step on course-sized input, and the page at rest.
func (b *bench) steps() {
	p := b.open("index.html")
	all := courseSteps(p)
	atMost("key press to next step, median", all.median(), frameTime, "ms")
	atMost("key press to next step, 95th percentile", all.quantile(0.95), 2*frameTime, "ms")
	atMost("longest task, course-sized input", call(p, "longestTask"), 100, "ms")

	browser.Call(p, performance.Enable, performance.EnableParams{})
	busy := func() float64 {
		metrics := browser.Call(p, performance.GetMetrics, cdp.Empty{}).Metrics
		return metrics[slices.IndexFunc(metrics, func(m *performance.Metric) bool { return m.Name == "ProcessTime" })].Value
	}
	const rest = 20 * time.Second
	time.Sleep(rest) // The last animation ends, and the browser finishes compiling and collecting.
	before := busy()
	time.Sleep(rest)
	atMost("idle CPU", 100*(busy()-before)/rest.Seconds(), 1, "%")
	p.Visit("about:blank")
}

// limits measures steps, jumps, tasks and memory on the largest inputs.
func (b *bench) limits() {
	p := b.open("index.html")
	baseline := courseSteps(p).median()
	var step, jump, task worst
	for _, link := range atTheLimits {
		call(p, "longestTask")
		solving := call(p, "open", link)
		last := lastStep(p)
		jumps := repeat(7, func(i int) float64 {
			return call(p, "type", ".scrubber", strconv.Itoa(last*[]int{0, 7, 3, 9, 1, 8, 5}[i]/10))
		})
		steps, longest := stepTimes(p, min(12, last/2)).median(), call(p, "longestTask")
		step.see(link, steps)
		jump.see(link, jumps.quantile(1))
		task.see(link, longest)
		if *verbose {
			fmt.Printf("%s: solved in %.0f ms, step %.1f ms, slowest jump %.0f ms, longest task %.0f ms, %.0f MB\n",
				link, solving, steps, jumps.quantile(1), longest, call(p, "megabytes"))
		}
	}
	against("a step at the limits, slowest lesson ("+step.lesson+")", step.value, baseline, "ms", "course-sized", 3)
	atMost("a jump at the limits, slowest of all ("+jump.lesson+")", jump.value, 100, "ms")
	atMost("longest task at the limits ("+task.lesson+")", task.value, 100, "ms")
	atMost("memory of the module, after all the limits", call(p, "megabytes"), 300, "MB")

	var refusal worst
	for _, link := range pastTheLimits {
		refusal.see(link, call(p, "open", link))
		if p.Attr("main", "data-state") != "error" {
			b.t.Errorf("%s is not refused", link)
		}
	}
	atMost("a refusal, slowest of all ("+refusal.lesson+")", refusal.value, 100, "ms")
	p.Visit("about:blank")
}

// worst keeps the largest figure, and the lesson that gave it.
type worst struct {
	lesson string
	value  float64
}

func (w *worst) see(link string, value float64) {
	if value >= w.value {
		w.lesson, _, _ = strings.Cut(link, ".")
		w.value = value
	}
}
