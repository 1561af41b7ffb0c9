//go:build verify

package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ardoise/e2e/internal/browser"
	"ardoise/e2e/internal/lessons"
)

const runAxe = `axe.run({runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], resultTypes: ["violations"]}).then(({violations}) =>
	violations.map(v => v.id + ": " + v.nodes.slice(0, 3).map(n => n.target + " " + n.failureSummary).join("\n")).join("\n"))`

// sideways lists what scrolls sideways. Only the laboratory's tables and a program's listing may.
const sideways = `[document.documentElement, ...document.querySelectorAll("body *:not(math *, svg *, input, select)")].filter(e =>
	e.scrollWidth > e.clientWidth + 1 && e.clientWidth > 0 &&
	(e === document.documentElement || /auto|scroll/.test(getComputedStyle(e).overflowX) && !e.matches(":not(.stage, .pane):has(table), pre"))
).map(e => e.tagName + "." + e.className).join()`

// statesToCheck returns every page, and each mode and kind of state on some of them.
func statesToCheck(t *testing.T) []string {
	files, err := filepath.Glob(filepath.Join(browser.Dist(t), "*.html"))
	if err != nil || len(files) <= len(lessons.Names(t)) {
		t.Fatalf("%d pages: %v", len(files), err)
	}
	links := []string{
		"euclid.html#a=1,234&b=2^70", "euclid.html#a=2^2048-1&b=3^1292&step=40&lang=fr", "bezout.html#a=X^4-1&b=X^3+2X^2-X-2&lang=fr",
		"inverse.html#step=7&mode=lecture", "karatsuba.html#step=12&mode=lecture&ask=1", "matrix.html#step=9&mode=embed",
		"inverse.html#mode=practice", "karatsuba.html#mode=practice&lang=fr", "matrix.html#mode=practice",
		"index.html#q=sin(x)", "euclid.html#proof=1&step=2", "euclid.html#a=11+3i&b=1+8i&lang=fr", "rsa.html#mode=practice",
		"worksheet.html#questions=pgcd(84,60)%0Asin(x)%0A15x≡1[26]&variants=2&show=key", "worksheet.html#questions=pgcd(84,60)&mode=lecture",
	}
	for _, file := range files {
		if name := filepath.Base(file); name != "ardoise.html" {
			links = append(links, name)
		}
	}
	return links
}

func TestVerifyAccessibility(t *testing.T) {
	axe, err := os.ReadFile("../.ci/node_modules/axe-core/axe.min.js")
	if err != nil {
		t.Fatal(err)
	}
	links := statesToCheck(t)
	for theme, options := range map[string][]browser.Option{"light": nil, "dark": {browser.Dark()}} {
		for width, size := range map[string]browser.Option{"desktop": browser.Size(1280, 720), "phone": browser.Size(360, 740)} {
			t.Run(theme+" "+width, func(t *testing.T) {
				t.Parallel()
				p := browser.Open(t, "index.html", append(options, size, browser.ReducedMotion(), browser.Script(string(axe)))...)
				check := func(what string) {
					if found := strings.TrimSpace(p.String(runAxe) + " " + p.String(sideways)); found != "" {
						t.Errorf("%s: %s", what, found)
					}
				}
				for _, link := range links {
					goTo(p, link)
					check(link)
				}
				goTo(p, "euclid.html#mode=lecture")
				for _, key := range []string{"?", "n", "q"} {
					p.Press(key)
					p.WaitFor("dialog[open]")
					check("the dialog of " + key)
					p.Press("Escape")
				}
			})
		}
	}
}

// At 200 % zoom, a laptop's window is 640 by 360 CSS pixels.
func TestVerifyZoomScrollsNothingSideways(t *testing.T) {
	p := browser.Open(t, "index.html", browser.Size(640, 360))
	for _, link := range statesToCheck(t) {
		goTo(p, link)
		if found := p.String(sideways); found != "" {
			t.Errorf("%s: %s", link, found)
		}
	}
}
