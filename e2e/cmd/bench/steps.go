package main

import (
	"slices"
	"strconv"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/performance"

	"ardoise/e2e/internal/browser"
)

const frameTime = 1000.0 / 60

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
func (b *bench) courseSteps(p *browser.Page) (all samples) {
	for _, link := range b.links("course") {
		call(p, "open", link+"&step=0")
		all = append(all, stepTimes(p, min(lastStep(p), 20))...)
	}
	return all
}

// typedDigits times a change to the last digit of a, in the four central lessons.
func typedDigits(p *browser.Page) (all samples) {
	for _, link := range []string{"euclid.html#a=931&b=513", "matrix.html#a=931&b=513", "inverse.html#a=931&m=1013", "karatsuba.html#a=931&b=513&method=carry"} {
		call(p, "open", link)
		all = append(all, repeat(9, func(i int) float64 {
			time.Sleep(300 * time.Millisecond)
			return call(p, "type", "[name=a]", strconv.Itoa(932+i))
		})...)
	}
	return all
}

// steps measures a step on course-sized input, and the page at rest.
func (b *bench) steps() {
	p := b.open("index.html")
	all := b.courseSteps(p)
	atMost("key press to next step, median", all.median(), frameTime, "ms")
	atMost("key press to next step, 95th percentile", all.quantile(0.95), 2*frameTime, "ms")
	against("a typed digit to its solution, median", typedDigits(p).median(), all.median(), "ms", "a step", 2)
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
