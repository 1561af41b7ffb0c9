package e2e

import (
	"net/url"
	"strings"
	"testing"

	"ardoise/e2e/internal/browser"
)

func ownSheet(questions string) string {
	return "worksheet.html#questions=" + strings.ReplaceAll(url.QueryEscape(questions), "+", "%20")
}

func TestOwnSheetKeepsTheLinesThatItCanRead(t *testing.T) {
	p := browser.Open(t, ownSheet("1. pgcd(84, 60)\n2. sin(<b>x</b>)\n3) $15x \\equiv 1 \\pmod{26}$")+"&variants=3&show=key")
	p.WaitText(`[role="alert"]`, "sin(<b>x</b>)")
	if n := p.Count("[data-exercise]"); n != 6 {
		t.Errorf("%d exercises in 3 variants of 2", n)
	}
	p.WaitText(`[data-exercise="1"]`, "12")
	p.WaitText(`[data-exercise="2"]`, "7")
	if first, other := p.Attr(`[data-exercise="1"]`, "href"), p.Attr(`[data-exercise="3"]`, "href"); first == other || !strings.Contains(first, "a=84") {
		t.Errorf("the variants of the first question are %s and %s", first, other)
	}
	if _, xml := p.Download(`[data-export="moodle"]`); strings.Count(string(xml), `type="cloze"`) != 6 || !strings.Contains(string(xml), "SHORTANSWER:=12~") {
		t.Errorf("Moodle gets %.600s", xml)
	}
	if _, tex := p.Download(`[data-export="latex"]`); !strings.Contains(string(tex), "84") || strings.Contains(string(tex), "sin") {
		t.Errorf("LaTeX gets %s", tex)
	}
	p.Type(`[name="questions"]`, "100 ÷ 7")
	p.WaitGone(`[role="alert"]`)
	p.WaitText(`[data-exercise="1"]`, "14")
}

func TestAClickerRunsThroughAWholeSheet(t *testing.T) {
	p := browser.Open(t, ownSheet("pgcd(84, 60)\ninverse de 5 modulo 7"))
	p.Click(`.sheet-side [data-arg="lecture"]`)
	p.WaitAttr("main.lesson", "data-step", "0")
	p.Press("End")
	p.WaitAttr(`[data-result="gcd"]`, "data-value", "12")
	p.Press("PageDown")
	p.WaitText(".sheet-place", "2 of 2")
	p.WaitAttr("main.lesson", "data-step", "0")
	p.Press("End")
	p.WaitAttr(`[data-result="inverse"]`, "data-value", "3")
	p.Press("Home")
	p.WaitAttr("main.lesson", "data-step", "0")
	p.Press("PageUp")
	p.WaitAttr(`[data-result="gcd"]`, "data-value", "12")
	p.Press("l")
	p.WaitText(`[data-exercise="2"]`, "5")
}
