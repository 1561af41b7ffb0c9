package e2e

import (
	"testing"

	"ardoise/e2e/internal/browser"
)

func TestASystemIsTypedRowByRowOrAsLists(t *testing.T) {
	p := browser.Open(t, "crt.html#r=2;3&m=3;5")
	resultIs(p, "x", "8")
	p.Click("[data-action=add-row]")
	p.WaitEqual("document.activeElement.id", "item-r-3")
	p.Type("#item-r-3", "2")
	p.Type("#item-m-3", "7")
	resultIs(p, "x", "23")
	p.Type("#item-a-2", "2")
	resultIs(p, "x", "44")
	p.Click("[data-action=remove-row]")
	resultIs(p, "x", "9")

	p.Type("[name=a]", "")
	p.Type("[name=r]", "3; 5")
	p.Type("[name=m]", "4; 6")
	resultIs(p, "x", "11")
	if got := p.Value("#item-m-2"); got != "6" {
		t.Errorf("the second modulus is %q", got)
	}
}
