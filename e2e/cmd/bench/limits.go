package main

import (
	"fmt"
	"strconv"
	"strings"

	"ardoise/e2e/internal/browser"
)

// limits measures steps, jumps, tasks and memory on the largest inputs.
func (b *bench) limits() {
	p := b.open("index.html")
	baseline := b.courseSteps(p).median()
	var step, jump, task worst
	for _, link := range b.links("limit") {
		call(p, "longestTask")
		solving := call(p, "open", link)
		last := lastStep(p)
		jumps := jumpTimes(p)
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

	refusal := b.slowestRefusal(p, b.links("refused"))
	atMost("refusing an input for its size, slowest of all ("+refusal.lesson+")", refusal.value, 100, "ms")
	p.Visit("about:blank")
}

// corners measures the hardest problems known. They may take seconds, as long as the page stays responsive.
func (b *bench) corners() {
	p := b.open("index.html")
	var jump, task worst
	for _, link := range b.links("corner") {
		call(p, "open", link)
		jump.see(link, jumpTimes(p).quantile(1))
		task.see(link, call(p, "longestTask"))
	}
	noted("a jump at degree 1,024 with long coefficients ("+jump.lesson+")", jump.value, "ms")
	atMost("longest task there ("+task.lesson+")", task.value, 100, "ms")
	atMost("memory of the module there", call(p, "megabytes"), 300, "MB")
	refusal := b.slowestRefusal(p, b.links("grows"))
	noted("refusing a coefficient when it is reached ("+refusal.lesson+")", refusal.value, "ms")
	p.Visit("about:blank")
}

func jumpTimes(p *browser.Page) samples {
	last, tenths := lastStep(p), []int{0, 7, 3, 9, 1, 8, 5}
	return repeat(len(tenths), func(i int) float64 { return call(p, "type", ".scrubber", strconv.Itoa(last*tenths[i]/10)) })
}

func (b *bench) slowestRefusal(p *browser.Page, links []string) (slowest worst) {
	for _, link := range links {
		slowest.see(link, call(p, "open", link))
		if p.Attr("main", "data-state") != "error" {
			b.t.Errorf("%s is not refused", link)
		}
	}
	return slowest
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
