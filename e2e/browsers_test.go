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

var centralLessons = []struct{ page, keys, result, want string }{
	{"euclid", "a=931&b=513", "gcd", "19"},
	{"matrix", "a=931&b=513", "u", "-11"},
	{"inverse", "a=7&m=26&lang=fr", "inverse", "15"},
	{"karatsuba", "a=1234&b=5678", "product", "7006652"},
	{"division", "a=X^3-1/2X^2+3/2X-1&b=2X+5&lang=fr", "remainder", "-47/2"},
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
			for _, l := range centralLessons {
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
		})
	}
	p := browser.New(t)
	for _, l := range centralLessons {
		p.Open(l.page + ".html#" + l.keys)
		resultIs(p, l.result, l.want)
		p.Screenshot(shotFile(t, l.page, "chromium"))
	}
}
