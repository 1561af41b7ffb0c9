//go:build verify

package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"

	"ardoise/e2e/internal/browser"
)

// overhang is how far anything in the printout goes past its right edge, in pixels.
const overhang = `(() => {
	dispatchEvent(new Event("beforeprint"));
	const sheet = document.querySelector("#printout");
	const rights = [...sheet.querySelectorAll("table, math, svg.picture, p")].map((e) => e.getBoundingClientRect().right);
	const over = Math.max(...rights) - sheet.getBoundingClientRect().right;
	dispatchEvent(new Event("afterprint"));
	return Math.floor(over);
})()`

// With $ARDOISE_PDFS set, the files stay in that folder, to be looked at.
func TestVerifyPrintedPages(t *testing.T) {
	dir := os.Getenv("ARDOISE_PDFS")
	if dir == "" {
		dir = t.TempDir()
	}
	p := browser.New(t, browser.Dark(), browser.Size(390, 844))
	for link, want := range map[string]string{
		"euclid.html#a=931&b=513&step=1":                     "= 19",
		"inverse.html#a=3^1292&m=2^2048+1&step=0":            "Excerpt",
		"bezout.html#a=2^521-1&b=65537":                      "Result",
		"matrix.html#a=X^6+X+1&b=3X^4+2X-5&ring=Q":           "Result",
		"division.html#a=(X+1)^14&b=X^3+2&ring=Q&lang=fr":    "Résultat",
		"karatsuba.html#a=12345678&b=87654321&mode=lecture":  "1,082,152,022,374,638",
		"fraction.html#a=1346269&b=832040&mode=embed&step=2": "Step by step",
		"crt.html#r=2;3;2&m=3;5;7":                           "= 23",
	} {
		p.Open(link)
		if over := p.Int(overhang); over > 0 {
			t.Errorf("%s: %d px run off the page", link, over)
		}
		name, _, _ := strings.Cut(link, ".")
		file := filepath.Join(dir, "printed-"+name+".pdf")
		if err := os.WriteFile(file, browser.Call(p, page.PrintToPDF, page.PrintToPDFParams{}).Data, 0o644); err != nil {
			t.Fatal(err)
		}
		printed, err := exec.CommandContext(t.Context(), "pdftotext", "-layout", file, "-").Output()
		words := strings.Join(strings.Fields(string(printed)), " ")
		if err != nil || !strings.Contains(words, want) || strings.Contains(words, "Beamer") {
			t.Errorf("%s: want the solution alone, with %q (%v):\n%.1500s", link, want, err, words)
		}
	}
}
