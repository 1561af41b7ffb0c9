package e2e

import (
	"net/url"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"

	"ardoise/e2e/internal/browser"
)

const box = ".ask [name=q]"

func TestTheBoxShowsItsReadingAndOpensTheSolution(t *testing.T) {
	p := browser.Open(t, "index.html#lang=fr")
	p.Type(box, "Calculer le PGCD de 84 et")
	p.WaitFor(".ask .unfinished")
	if p.Count("[role=alert]") > 0 {
		t.Error("a question that is being typed is an error")
	}
	p.Press("Space", "6", "0")
	p.WaitText(".ask-reading", "pgcd")
	p.Press("Enter")
	resultIs(p, "gcd", "12")
	p.WaitAttr("html", "lang", "fr")
	p.Back()
	p.WaitEqual("document.querySelector("+browser.Quote(box)+")?.value", "Calculer le PGCD de 84 et 60")
	p.Type(box, "")
	p.Click(".ask-examples a")
	p.WaitFor("[data-result]")
}

func TestAQuestionInALinkGivesWayToItsLesson(t *testing.T) {
	p := browser.Open(t, "index.html#q="+url.PathEscape("x ≡ 3 [5] et x ≡ 4 [7]")+"&lang=fr&mode=lecture&step=1")
	atStep(p, 1)
	p.Wait(`location.pathname.endsWith("/crt.html") && location.hash.includes("lang=fr&mode=lecture&step=1")`)
	p.Press("End")
	resultIs(p, "x", "18")
}

func TestAQuestionThatCannotBeReadIsAnInputError(t *testing.T) {
	const typed = "gcd(12,18, 24) <img src=x>"
	p := browser.Open(t, "index.html#lang=en&q="+url.PathEscape(typed))
	p.WaitAttr("main", "data-state", "error")
	p.WaitFor(".ask [role=alert] mark")
	if p.Value(box) != typed || p.Count("main img") > 0 {
		t.Error("the text changed, or became markup")
	}
	p.Type(box, "pgcd 840 600")
	p.WaitAttr("main", "data-state", "ready")
	p.Press("Enter")
	p.WaitAttr("main", "data-state", "error")
	p.Click("[role=alert] [data-action=offer]")
	resultIs(p, "gcd", "120")
}

func TestTheBoxIsOnEveryPage(t *testing.T) {
	p := browser.Open(t, "index.html", browser.Size(320, 640))
	for _, page := range []string{"euclid.html#mode=practice", "counts.html", "worksheet.html", "power.html"} {
		goTo(p, page)
		if p.Bool(`(h => h.scrollWidth > h.clientWidth)(document.querySelector("header"))`) {
			t.Errorf("%s: the header is wider than a phone", page)
		}
		p.Click("header [data-action=question]")
		p.WaitEqual("document.activeElement.name", "q")
		p.Type("dialog "+box, "3^100 mod 7")
		p.Press("Enter")
		resultIs(p, "power", "4")
		p.WaitGone("dialog[open]")
	}
}

func TestALectureTakesAQuestionFromTheRoom(t *testing.T) {
	p := browser.Open(t, "euclid.html#a=87&b=24&mode=lecture")
	for _, c := range []struct{ typed, result, value string }{{"89 55", "divisions", "9"}, {"inverse of 15 mod 26", "inverse", "7"}} {
		p.Press("n")
		p.WaitEqual("document.activeElement.name", "q")
		p.Type("dialog "+box, c.typed)
		p.Press("Enter")
		p.WaitGone("dialog")
		atStep(p, 0)
		p.WaitAttr("html", "data-mode", "lecture")
		p.Press("End")
		resultIs(p, c.result, c.value)
	}
}

// command presses a key that runs one of the browser's editing commands, on its real clipboard.
func command(p *browser.Page, name string) {
	for _, key := range []input.DispatchKeyEventParams{{Type: "rawKeyDown", Commands: []string{name}}, {Type: "keyUp"}} {
		browser.Call(p, input.DispatchKeyEvent, key)
	}
}

func copyContents(p *browser.Page, selector string) {
	p.WaitFor(selector)
	p.Eval(`document.activeElement.blur(); getSelection().selectAllChildren(document.querySelector(` + browser.Quote(selector) + `))`)
	command(p, "copy")
}

func pasteOver(p *browser.Page, field string) {
	p.WaitFor(field)
	p.Eval(`(field => { field.focus(); field.select() })(document.querySelector(` + browser.Quote(field) + `))`)
	command(p, "paste")
}

// The tabs of a browser share its clipboard, so all that uses it is one test.
func TestCopyingAndPasting(t *testing.T) {
	p := browser.Open(t, "division.html#a=1&b=11&lang=en")
	elsewhere := p.NewTab()
	copyFromAPage := func(html string) {
		elsewhere.Front()
		elsewhere.Eval("document.body.innerHTML = " + browser.Quote(html))
		copyContents(elsewhere, "body")
		p.Front()
	}

	for _, html := range []string{"14<sup>200</sup>", "<math><msup><mn>14</mn><mn>200</mn></msup></math>"} {
		goTo(p, "division.html#a=2&b=11&lang=en")
		copyFromAPage(html)
		pasteOver(p, "[name=a]")
		resultIs(p, "remainder", "1")
	}

	for _, c := range []struct{ link, selected, want string }{
		{"karatsuba.html#a=X+1&b=X+2", "[data-result=product]", "2,3,1"},
		{"karatsuba.html#a=12345&b=10&lang=en", "[data-result=product]", "123450"},
		{"karatsuba.html#a=12345&b=-10&lang=fr", "[data-result=product]", "-123450"},
		{"euclid.html#a=123450&b=246900&lang=en", "[data-result=gcd]", "123450"},
		{"division.html#a=X^3-X^2/2+3X/2-1&b=2X+5", "[data-result=quotient]", "9/2,-3/2,1/2"},
		{"power.html#a=10&n=300", "[data-result=power]", "1" + strings.Repeat("0", 300)},
	} {
		goTo(p, c.link)
		copyContents(p, c.selected)
		goTo(p, "division.html#a=7&b=1")
		pasteOver(p, "[name=a]")
		resultIs(p, "quotient", c.want)
	}

	for _, c := range []struct{ link, field, html, result, want string }{
		{"bezout.html", "c", "5x − 3y = 4", "x", "-4"},
		{"fraction.html#a=1&b=2", "b", "355/113", "quotients", "3,7,16"},
		{"power.html#a=1&n=2", "a", "3<sup>4</sup>", "power", "81"},
		{"euclid.html#a=1&b=60", "a", "a = 84", "gcd", "12"},
		{"euclid.html", "a", "A = X<sup>2</sup> − 1, B = X + 1", "gcd", "1,1"},
		{"inverse.html#a=15&m=7", "m", "Z/26Z", "inverse", "7"},
		{"crt.html", "r", "<p>x ≡ 3 [5]</p><p>x ≡ 4 [7]</p>", "x", "18"},
	} {
		goTo(p, c.link)
		copyFromAPage(c.html)
		pasteOver(p, "[name="+c.field+"]")
		resultIs(p, c.result, c.want)
	}

	goTo(p, "euclid.html")
	copyFromAPage("Find the remainder when 3<sup>100</sup> is divided by 7.")
	pasteOver(p, "[name=b]")
	p.Click("#remark-b .offers button")
	resultIs(p, "power", "4")

	goTo(p, "index.html")
	copyFromAPage("x ≡ 2<sup>3</sup> mod 5<br>x ≡ 4 mod 7")
	pasteOver(p, box)
	p.Press("Enter")
	resultIs(p, "x", "18")
}

func TestAFieldOffersWhatItsTextMayMean(t *testing.T) {
	p := browser.Open(t, "bezout.html#lang=en")
	p.Type("[name=a]", "5x − 3y = 4")
	p.WaitText("#remark-a [role=alert]", "whole question")
	p.Press("Enter")
	p.WaitEqual(`["a", "b", "c"].map(key => document.querySelector("[name=" + key + "]").value).join()`, "5,-3,4")

	goTo(p, "division.html#a=X&b=1 1/2&lang=en")
	p.WaitText("#remark-b .offers button", "3/2")
	p.Click("#remark-b .offers button")
	resultIs(p, "quotient", "0,2/3")

	goTo(p, "euclid.html#a=1,234&b=2&lang=en")
	p.Click("#remark-a .offers button")
	p.WaitEqual(`document.querySelector("[name=a]").value`, "1234")
}
