package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"

	"ardoise/e2e/internal/browser"
)

func TestAMistakeIsMarkedAndLosesNothing(t *testing.T) {
	p := browser.Open(t, "euclid.html#lang=fr")
	const typed = " 12 + <img src=x> "
	p.Type("[name=b]", typed)
	p.WaitAttr("main", "data-state", "error")
	p.WaitText("#remark-b [role=alert] mark", "<")
	if p.Value("[name=b]") != typed || p.Count("main img, [data-result]") != 0 {
		t.Error("the text changed, became markup, or left an old result")
	}
	p.Type("[name=b]", "2**4 + 8")
	resultIs(p, "gcd", "3")
	p.WaitText("#remark-b .reading", "24")
}

func TestTheCaretStaysAlsoOnADeadKey(t *testing.T) {
	p := browser.Open(t, "euclid.html#a=25&b=24")
	p.Click("[name=a]")
	p.Press("End", "ArrowLeft")
	browser.Call(p, input.ImeSetComposition, input.ImeSetCompositionParams{Text: "^", SelectionStart: 1, SelectionEnd: 1})
	resultIs(p, "gcd", "8")
	browser.Call(p, input.InsertText, input.InsertTextParams{Text: "^"})
	p.Press("Space", "1")
	p.WaitEqual(`document.activeElement.value + "@" + document.activeElement.selectionStart`, "2^ 15@4")
}

func TestPastedLinesAreJoined(t *testing.T) {
	p := browser.Open(t, "crt.html#r=&m=3;5;7")
	p.Click("#item-r-1")
	p.Eval(`{ const clipboardData = new DataTransfer(); clipboardData.setData("text", "2\r\n3\r\n2\r\n");
		document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true})) }`)
	resultIs(p, "x", "23")
}

func TestBrokenLinksLeaveAWorkingPage(t *testing.T) {
	p := browser.Open(t, "euclid.html#a=50%")
	for _, c := range []struct{ fragment, state, step string }{
		{"a=50%", "error", ""},
		{"a=87&b=24&step=99", "ready", "6"},
		{"a=%E2%88&b=%zz", "error", ""},
		{"a=87&b=24&step=-3&lang=xx&mode=none", "ready", "0"},
		{"method=fastest", "error", ""},
		{"a=87&b=24&step=NaN&unknown", "ready", "6"},
		{"a=X&b=1&method=binary", "error", ""},
		{"a=87&b=24&step=1e400", "ready", "6"},
		{"ring=F6", "error", ""},
	} {
		p.Eval("location.hash = " + browser.Quote(c.fragment))
		p.WaitEqual(`(({state, step}) => state + (step ?? ""))(document.querySelector("main").dataset)`, c.state+c.step)
		if alerts := p.Count("[role=alert]"); (alerts > 0) != (c.state == "error") {
			t.Errorf("%s: %d alerts", c.fragment, alerts)
		}
	}
	p.Type("[name=ring]", "Z")
	resultIs(p, "gcd", "3")
}

func TestARefusalOffersTheMethodThatCan(t *testing.T) {
	p := browser.Open(t, "fibonacci.html#n=100&method=naive")
	p.WaitText("[role=alert]", "40")
	p.Click("[role=alert] [data-action=offer]")
	resultIs(p, "fibonacci", "354224848179261915075")
}

func TestANewInputCancelsLongWork(t *testing.T) {
	p := browser.Open(t, "matrix.html")
	p.Eval(`location.hash = "a=(X+3)^1024+X&b=(X+5)^1023+1&ring=F(2^607-1)"`)
	p.WaitAttr("main", "data-state", "working")
	p.Wait(`document.querySelector("progress.working").value > 0`)
	p.Type("[name=b]", "1")
	resultIs(p, "gcd", "1")
	resultIs(p, "u", "0")
	p.WaitAttr("main", "data-state", "ready")
}

func TestAFaultIsToldAndThePageGoesOn(t *testing.T) {
	p := browser.Open(t, "euclid.html#a=87&b=24&step=1")
	p.Allow("Ardoise: ")
	p.Eval(`window.animate = Element.prototype.animate; Element.prototype.animate = () => { throw new Error("broken") }`)
	p.Press("ArrowRight")
	p.WaitText(".notice[role=alert]", "Something went wrong")
	p.Eval(`Element.prototype.animate = window.animate; null`)
	p.Press("End")
	resultIs(p, "gcd", "3")
	if got := p.Value("[name=a]"); got != "87" {
		t.Errorf("a is %q", got)
	}
}

func TestTheLargestIntegersReachAnyStep(t *testing.T) {
	p := browser.Open(t, "euclid.html#a=F(47847)&b=F(47846)")
	resultIs(p, "divisions", "47845")
	goTo(p, "#a=F(47847)&b=F(47846)&step=47836")
	atStep(p, 47836)
	// Nine divisions from the end, Fibonacci numbers are small again.
	if got := strings.Join(strings.Fields(p.Text(".work tr[data-current]")), ""); got != "144=1×89+55" {
		t.Errorf("the current line is %q", got)
	}
	if rows := p.Count(".work tr"); rows > 20 {
		t.Errorf("%d rows are in the page", rows)
	}
}
