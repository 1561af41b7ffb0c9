package main

import (
	"fmt"
	"time"
)

// heavyWork is pages that have much to draw, each with the export that is then asked for, if any.
var heavyWork = []struct{ link, export string }{
	{"karatsuba.html", "png"}, {"bezout.html#a=3^4000+2&b=7^2200+4", "csv"}, {"matrix.html", "beamer"},
	{"karatsuba.html#a=1234&b=5678&mode=practice", ""}, {"bezout.html#a=(X+1)^30+X^7&b=(X-2)^29+1", ""},
	{"power.html#a=7&n=118000", ""}, {"power.html#a=X+2&n=3^20&m=(X+3)^1024+X&ring=F65537", ""},
	{"worksheet.html#lesson=bezout&count=100&show=key", "moodle"}, {"costs.html", ""},
}

// tasks finds the longest task of heavy pages and exports, each as the first thing that a visitor does.
func (b *bench) tasks() {
	var page, export worst
	for _, work := range heavyWork {
		p := b.open("index.html")
		time.Sleep(time.Second)
		see := func(slowest *worst, what string) {
			longest := call(p, "longestTask")
			if slowest.see(work.link, longest); *verbose {
				fmt.Printf("%s, %s: longest task %.0f ms\n", work.link, what, longest)
			}
		}
		call(p, "open", work.link)
		see(&page, "opening")
		if work.export != "" {
			p.Download("[data-export=" + work.export + "]")
			see(&export, work.export)
		}
		p.Visit("about:blank")
	}
	atMost("longest task of heavy pages ("+page.lesson+")", page.value, 100, "ms")
	noted("longest task of heavy exports ("+export.lesson+")", export.value, "ms")
}
