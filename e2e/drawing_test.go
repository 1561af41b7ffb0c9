package e2e

import (
	"testing"

	"github.com/chromedp/cdproto/emulation"

	"ardoise/e2e/internal/browser"
)

// watchReadiness notes, each time the page changes, its state and how many cells it has.
const watchReadiness = `window.seen = new Set();
new MutationObserver(() => {
	const main = document.querySelector("main");
	seen.add(main.dataset.state + ":" + main.querySelectorAll("[data-cell]").length);
}).observe(document.body, {subtree: true, childList: true, attributes: true}); 0`

func TestAHeavyPageComesInPortionsAndIsReadyOnlyWhenWhole(t *testing.T) {
	p := browser.Open(t, "index.html")
	// A slow device also puts off every drawing that it can.
	browser.Call(p, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: 2})
	p.Eval(watchReadiness)
	goTo(p, "karatsuba.html#a=1234&b=5678&mode=practice")
	p.Wait(`document.activeElement.matches("[data-cell]")`)
	cells := p.String(`String(document.querySelectorAll("[data-cell]").length)`)
	p.WaitText("main", "0 / "+cells)
	p.WaitEqual(`[...seen].filter(s => s.startsWith("ready")).join()`, "ready:"+cells)
	if !p.Bool(`[...seen].some(s => /^working:[1-9]/.test(s) && s != "working:` + cells + `")`) {
		t.Errorf("the page came at once: %s", p.String(`[...seen].join()`))
	}
}
