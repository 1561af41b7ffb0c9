package main

import (
	"fmt"
	"time"

	"ardoise/e2e/internal/lessons"
)

// heavyTools are the pages, other than lessons, that have much to draw, each with the export that is then asked for, if any.
var heavyTools = []lessons.Case{{Link: "worksheet.html#lesson=bezout&count=100&show=key", Rest: "moodle"}, {Link: "costs.html"}}

// tasks finds the longest task of heavy pages and exports, each as the first thing that a visitor does.
func (b *bench) tasks() {
	var page, export worst
	for _, work := range append(lessons.Benchmarks(b.t, "heavy"), heavyTools...) {
		p := b.open("index.html")
		time.Sleep(time.Second)
		see := func(slowest *worst, what string) {
			longest := call(p, "longestTask")
			if slowest.see(work.Link, longest); *verbose {
				fmt.Printf("%s, %s: longest task %.0f ms\n", work.Link, what, longest)
			}
		}
		call(p, "open", work.Link)
		see(&page, "opening")
		if work.Rest != "" {
			p.Download("[data-export=" + work.Rest + "]")
			see(&export, work.Rest)
		}
		p.Visit("about:blank")
	}
	atMost("longest task of heavy pages ("+page.lesson+")", page.value, 100, "ms")
	noted("longest task of heavy exports ("+export.lesson+")", export.value, "ms")
}
