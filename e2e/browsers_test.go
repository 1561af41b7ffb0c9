//go:build verify && unix

package e2e

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"ardoise/e2e/internal/browser"
	"ardoise/e2e/internal/webdriver"
)

var samples = []struct{ page, keys, result, want string }{
	{"euclid", "a=931&b=513", "gcd", "19"},
	{"matrix", "a=931&b=513", "u", "-11"},
	{"inverse", "a=7&m=26&lang=fr", "inverse", "15"},
	{"karatsuba", "a=1234&b=5678", "product", "7006652"},
	{"division", "a=X^3-1/2X^2+3/2X-1&b=2X+5&lang=fr", "remainder", "-47/2"},
	{"euclid", "a=X^6+2X^5-X^3+4X^2+X-3&b=X^5-X^4+2X^3+X^2-3X+1", "gcd", "1"},
	{"congruence", "e=8x≡4&m=12", "solutions", "2,5,8,11"},
	{"order", "a=3&m=13", "order", "3"},
	{"factor", "n=360", "phi", "96"},
	{"rsa", "p=61&q=53&e=17&x=65", "cipher", "2790"},
	{"index", "q=pgcd(84,60)", "gcd", "12"},
}

// shotsFolder is where the three browsers' screenshots are left, to be compared by eye.
const shotsFolder = "../shots/browsers"

func shotFile(t *testing.T, page, browserName string) string {
	if err := os.MkdirAll(shotsFolder, 0o755); err != nil {
		t.Fatal(err)
	}
	time.Sleep(300 * time.Millisecond) // The last frame is painted.
	return filepath.Join(shotsFolder, page+"-"+browserName+".png")
}

func TestVerifyFirefoxAndWebKit(t *testing.T) {
	site, single := browser.SiteURL(t), folderURL(browser.Dist(t))+"ardoise.html"
	for name, launch := range map[string]func(testing.TB, string) *webdriver.Session{"firefox": webdriver.Firefox, "webkit": webdriver.WebKit} {
		t.Run(name, func(t *testing.T) {
			dir, err := os.MkdirTemp(browser.Scratch(), name)
			if err != nil {
				t.Fatal(err)
			}
			s := launch(t, dir)
			s.Resize(1280, 800)
			for _, l := range samples {
				for _, url := range []string{site + l.page + ".html#" + l.keys, single + "#page=" + l.page + "&" + l.keys} {
					const step = `document.querySelector("main").dataset.step`
					answer := `document.querySelector("[data-result=` + l.result + `]").dataset.value`
					s.Open(url)
					s.WaitEqual(answer, l.want)
					s.Press(webdriver.Home)
					s.WaitEqual(step, "0")
					s.Press(webdriver.ArrowRight)
					s.WaitEqual(step, "1")
					s.Press(webdriver.End)
					s.WaitEqual(answer, l.want)
					s.WaitEqual(`document.querySelectorAll("[role=alert]").length`, "0")
					s.WaitEqual(`[...document.fonts].some(font => font.status === "loaded")`, "true")
				}
				s.Screenshot(shotFile(t, l.page, name))
			}
			s.Open(site + "worksheet.html#questions=pgcd(84,60)%0A355/113&variants=2&show=key")
			s.WaitEqual(`document.querySelectorAll(".sheet-solution").length`, "4")
		})
	}
	p := browser.New(t)
	for _, l := range samples {
		p.Open(l.page + ".html#" + l.keys)
		resultIs(p, l.result, l.want)
		p.Screenshot(shotFile(t, l.page, "chromium"))
	}
}
