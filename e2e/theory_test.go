package e2e

import (
	"testing"

	"ardoise/e2e/internal/browser"
)

func TestAProofFollowsTheFieldsAndStepsOnTheBoard(t *testing.T) {
	p := browser.Open(t, "bezout.html#a=87&b=24")
	p.WaitText(".proof .instance", "87")
	p.Type("[name=a]", "931")
	p.WaitText(".proof .instance", "931")
	p.Click("[data-proof='1']")
	atStep(p, 0)
	p.WaitText(".aside", "931")
	p.Press("ArrowRight")
	atStep(p, 1)
	p.WaitEqual(`document.querySelector(".sentence").textContent`, p.String(`document.querySelector(".proof .reason").textContent`))
	p.Press("End")
	atStep(p, p.Count(".proof[open] li"))
	if p.Count("[data-result]") > 0 {
		t.Error("a proof shows the lesson's results")
	}
	p.Click(".tools a")
	p.WaitAttr("[data-result=gcd]", "data-value", "1")
}

func TestOneKeyProjectsEachProofInTurn(t *testing.T) {
	p := browser.Open(t, "bezout.html#a=87&b=24&mode=lecture&lang=fr", browser.ReducedMotion())
	p.Resize(1024, 768)
	for _, n := range []string{"1", "2"} {
		p.Press("p")
		p.Wait(`location.hash.includes("proof=` + n + `")`)
		atStep(p, 0)
		for step := 1; step <= p.Int(`+document.querySelector("main").dataset.steps`); step++ {
			p.Press("PageDown")
			atStep(p, step)
			p.WaitEqual(outOfView, "")
		}
	}
}

func TestTheListingHasTheInputsAndLightsTheRunningLine(t *testing.T) {
	p := browser.Open(t, "bezout.html#a=87&b=24&step=2", recordCopies)
	p.Click(".python summary")
	p.WaitText(".python pre", "a = 87")
	p.WaitFor(".python [data-lit]")
	p.Type("[name=a]", "2^5")
	p.WaitText(".python pre", "a = 32")
	p.Click("[data-action=copy-python]")
	p.Wait(`window.copied.includes("def show(") && window.copied.includes("a = 32")`)
}
