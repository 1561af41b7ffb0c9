package e2e

import (
	"strconv"
	"strings"
	"testing"

	"ardoise/e2e/internal/browser"
	"ardoise/e2e/internal/lessons"
)

func atStep(p *browser.Page, step int) { p.WaitAttr("main", "data-step", strconv.Itoa(step)) }

func resultIs(p *browser.Page, name, want string) {
	p.WaitAttr("[data-result="+name+"]", "data-value", want)
}

// goTo follows a link in the running app, as editing the address does.
func goTo(p *browser.Page, link string) {
	p.Eval(`history.pushState(null, "", ` + browser.Quote(link) + `); dispatchEvent(new PopStateEvent("popstate"))`)
	p.WaitReady()
}

func TestEveryLessonStepsToItsAnswer(t *testing.T) {
	p := browser.Open(t, "index.html")
	for _, example := range lessons.Tests(t, "play") {
		goTo(p, example.Link+"&step=0")
		last, _ := strconv.Atoi(p.Attr("main", "data-steps"))
		said := ""
		for step := range last {
			atStep(p, step)
			sentence := p.Text(".sentence")
			if sentence == "" || sentence == said || p.Count("[data-result]") > 0 {
				t.Fatalf("%s, step %d: a result too soon, or no new sentence: %q", example.Link, step, sentence)
			}
			said = sentence
			p.Press("ArrowRight")
		}
		result, want, _ := strings.Cut(example.Rest, "=")
		resultIs(p, result, want)
	}
}

func TestKeysButtonsAndScrubber(t *testing.T) {
	p := browser.Open(t, "euclid.html#a=87&b=24")
	for _, move := range []struct {
		key  string
		step int
	}{{"ArrowLeft", 5}, {"PageUp", 4}, {"Home", 0}, {"PageDown", 1}, {"ArrowRight", 2}, {"End", 6}, {"ArrowRight", 6}} {
		p.Press(move.key)
		atStep(p, move.step)
	}
	p.Click("[data-arg=first]")
	p.Click("[data-arg=next]")
	atStep(p, 1)
	p.WaitText(".code [aria-current]", "=")
	p.Click(".scrubber")
	atStep(p, 3)
	p.Select(".speed", "16")
	p.Eval("document.activeElement.blur()")
	p.Press("Space")
	atStep(p, 6)
	p.WaitAttr("[data-arg=play]", "aria-label", "Play")
}

func TestTheDivisorSlidesUnlessMotionIsUnwanted(t *testing.T) {
	const record = `{ const animate = Element.prototype.animate; window.moved = [];
		Element.prototype.animate = function (frames, timing) { if (frames.transform) moved.push(this.textContent); return animate.call(this, frames, timing) } }`
	for want, options := range map[string][]browser.Option{"24,15": nil, "": {browser.ReducedMotion()}} {
		p := browser.Open(t, "euclid.html#a=87&b=24&step=1", append(options, browser.Script(record))...)
		p.Press("ArrowRight")
		atStep(p, 2)
		p.WaitEqual("moved.join()", want)
	}
}

func TestLinkReloadAndBackRestoreTheState(t *testing.T) {
	p := browser.Open(t, "euclid.html#a=87&b=24&step=2&lang=fr")
	p.Type("[name=a]", "2^5 + 1")
	resultIs(p, "gcd", "3")
	p.Click("[name=method][value=binary]")
	p.WaitFor("[data-result=iterations]")
	p.Press("Home", "ArrowRight")
	atStep(p, 1)
	p.Reload()
	atStep(p, 1)
	if got := p.Value("[name=a]"); got != "2^5 + 1" || !p.Bool("document.querySelector('[value=binary]').checked") {
		t.Errorf("after a reload, a is %q or the method is lost", got)
	}
	p.Back()
	p.WaitFor("[data-result=divisions]")
	p.Back()
	atStep(p, 2)
	p.WaitText(".stage", "pgcd")
	if got := p.Value("[name=a]"); got != "87" {
		t.Errorf("after Back, a is %q", got)
	}
}

func TestAnotherViewOpensWithoutLoadingAnything(t *testing.T) {
	p := browser.Open(t, "euclid.html#a=931&b=513&lang=fr")
	p.Eval("window.sameProgram = true")
	p.Hover(`.work [data-key="r:2"]`)
	if lit := p.Count(`.work [data-pointed][data-key="r:2"]`); lit != 3 {
		t.Errorf("r₂ is lit in %d places, not as remainder, divisor and dividend", lit)
	}
	p.Click(`.related a[href^="matrix"]`)
	resultIs(p, "u", "-11")
	if !p.Bool("window.sameProgram === true") || !strings.Contains(p.String("document.title"), "matricielle") {
		t.Error("the page was loaded again, or lost its language")
	}
}

func TestPresetsRingsAndDice(t *testing.T) {
	p := browser.Open(t, "euclid.html#method=binary")
	p.Click("[data-action=ring][data-arg=Q]")
	resultIs(p, "gcd", "-1,0,1")
	if p.Count("[value=binary]") != 0 {
		t.Error("the binary method is offered over Q[X]")
	}
	p.Type("[name=a]", "X^4-1") // No longer an example, so it stays when the ring changes.
	p.Click("[data-action=ring][data-arg=F7]")
	p.Type("[name=ring]", "GF(5)")
	resultIs(p, "gcd", "3,4,2,1") // 5X² − 5 vanishes, so b divides a
	p.Select(".presets select", "1")
	resultIs(p, "gcd", "19")
	p.Click("[data-action=random]")
	p.WaitEqual(`document.querySelector(".presets select").value`, "none")
	p.WaitFor("[data-result=gcd]")
}

func TestATreeShowsEveryCallAndWritesOutThoseThatAreAskedFor(t *testing.T) {
	p := browser.Open(t, "karatsuba.html#a=3141592653589793&b=2718281828459045&method=carry", browser.ReducedMotion())
	p.WaitEqual(`String(document.querySelectorAll("[data-node]").length)`, "121")
	const leaf = `[data-node="p:5"]` // the first digits, 3 and 2
	p.Eval(`{
		const mark = document.querySelector('` + leaf + `'), box = mark.getBoundingClientRect();
		mark.dispatchEvent(new PointerEvent("pointermove", {bubbles: true, clientX: box.x + box.width / 2, clientY: box.y + box.height / 2}));
	}`)
	p.WaitEqual(`document.querySelector(".tree > .picture + .picture")?.textContent.replace(/\s/g, "")`, "3×2=6")
	p.Click(leaf)
	p.WaitEqual(`document.querySelector(".aside .block-note .block-title")?.textContent.replace(/\s/g, "")`, "Thecall3×2")
	p.WaitFor(leaf + "[role=button]")
}

func TestNewProblemsTakeThePreferredMethodAndOldLinksKeepTheirs(t *testing.T) {
	const method = `new URLSearchParams(location.hash.slice(1)).get("method")`
	p := browser.Open(t, "karatsuba.html#a=1234&b=5678")
	resultIs(p, "multiplications", "21")
	p.Click("[data-action=random]")
	p.WaitEqual(method, "carry")
	goTo(p, "karatsuba.html#lang=en")
	resultIs(p, "multiplications", "9")
	goTo(p, "euclid.html#a=87&b=24")
	p.WaitFor(`.related a[href^="karatsuba"][href*="method=carry"]`)
}

func TestALongNumberOpensWhole(t *testing.T) {
	p := browser.Open(t, "euclid.html#a=10^60+7&b=0")
	p.Click(".results [data-shortened]")
	p.WaitEqual(`document.querySelector("dialog[open] .whole").textContent`, "1"+strings.Repeat("0", 59)+"7")
	p.Press("Escape")
	p.WaitGone("dialog")
}

func TestChoicesOfLanguageAndThemeLast(t *testing.T) {
	p := browser.Open(t, "index.html", browser.Language("fr-FR,fr"))
	p.WaitText(".card h3", "Division")
	p.Click("[data-action=lang]")
	p.Click("[data-action=theme]")
	p.WaitEqual(`localStorage["ardoise:settings"]`, `{"version":1,"lang":"en","theme":"dark"}`)
	p.Open("euclid.html")
	p.WaitText("h1", "Euclid’s")
	p.WaitAttr("html", "data-theme", "dark")
}
