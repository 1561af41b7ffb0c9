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

func TestAHeavyPageIsReadyOnlyWhenWhole(t *testing.T) {
	p := browser.Open(t, "index.html")
	// On a slow device, the job that sets the exercise takes several slices.
	browser.Call(p, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: 2})
	p.Eval(watchReadiness)
	goTo(p, "karatsuba.html#a=1234&b=5678&mode=practice")
	p.Wait(`document.activeElement.matches("[data-cell]")`)
	cells := p.String(`String(document.querySelectorAll("[data-cell]").length)`)
	p.WaitEqual(`[...seen].filter(s => s.startsWith("ready")).join()`, "ready:"+cells)
}

func TestAStepChangesOnlyTheBoardItsCaptionAndTheControls(t *testing.T) {
	p := browser.Open(t, "euclid.html#a=87&b=24&step=1")
	p.WaitFor(`.theory[aria-busy="false"]`)
	p.Eval(`window.changed = new Set();
	new MutationObserver(records => records.forEach(({target}) => {
		const element = target.closest ? target : target.parentElement;
		if (element?.isConnected) changed.add(element.closest(".stage, .tally, .sentence, .controls, .code")?.className ?? element.className);
	})).observe(document.body, {subtree: true, childList: true, attributes: true, characterData: true}); 0`)
	p.Press("ArrowRight")
	atStep(p, 2)
	// The step is an attribute of main.lesson, and a slow one shows its progress in .deck.
	p.WaitEqual(`[...changed].filter(name => !["lesson", "deck", "code", "tally"].includes(name)).sort().join()`, "controls,sentence,stage")
}
