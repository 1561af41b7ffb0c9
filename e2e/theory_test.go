package e2e

import (
	"strconv"
	"testing"

	"ardoise/e2e/internal/browser"
	"ardoise/e2e/internal/lessons"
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
	p := browser.Open(t, "index.html", browser.ReducedMotion())
	p.Resize(1024, 768)
	for _, name := range lessons.Names(t) {
		goTo(p, name+".html#lang=fr")
		p.WaitFor(`.theory[aria-busy="false"]`)
		theorems := p.Count(".theorem")
		goTo(p, name+".html#lang=fr&mode=lecture")
		atStep(p, 0)
		for n := 1; n <= theorems; n++ {
			p.Press("p")
			p.Wait(`location.hash.includes("proof=` + strconv.Itoa(n) + `")`)
			atStep(p, 0)
			last, _ := strconv.Atoi(p.Attr("main", "data-steps"))
			for step := 1; step <= last; step++ {
				p.Press("PageDown")
				atStep(p, step)
				if faults := p.String(outOfView); faults != "" {
					t.Errorf("%s, proof %d, step %d: %s", name, n, step, faults)
				}
			}
		}
		p.Press("p", "End")
		p.WaitFor("[data-result]")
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
