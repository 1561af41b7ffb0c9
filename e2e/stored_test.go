package e2e

import (
	"testing"

	"ardoise/e2e/internal/browser"
)

// What a release wrote into localStorage, letter for letter.
const (
	releasedSettings = `{"version":1,"lang":"fr","theme":"dark"}`
	releasedPractice = `{"version":1,"lessons":{"euclid":{"finished":2,"flawless":1,"slips":{"added":1},"exercise":{"inputs":"a=87\u0026b=24",` +
		`"cells":{"q:1":{"typed":"2","checked":"2","slips":["off-by-one"]},"r:2":{"typed":"39","checked":"39","followed":true,"hints":1},"q:2":{"typed":"1"}}}}}}`
)

func TestWhatAReleaseStoredOpensWhole(t *testing.T) {
	p := browser.Open(t, "euclid.html#a=87&b=24&mode=practice", browser.Script(
		`localStorage.setItem("ardoise:settings", `+browser.Quote(releasedSettings)+`);`+
			`localStorage.setItem("ardoise:practice", `+browser.Quote(releasedPractice)+`)`))
	p.WaitAttr("html", "lang", "fr")
	p.WaitAttr("html", "data-theme", "dark")
	p.WaitAttr(practiceCell("q:1"), "data-verdict", "wrong")
	p.WaitAttr(practiceCell("r:2"), "data-verdict", "follows")
	if typed := p.Value(practiceCell("q:2")); typed != "1" {
		t.Errorf("the unchecked cell holds %q", typed)
	}
	p.WaitText("main", "Addition au lieu")
}
