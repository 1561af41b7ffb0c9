package e2e

import (
	"bytes"
	"image/png"
	"strings"
	"testing"

	"ardoise/e2e/internal/browser"
)

// recordCopies stands in for the clipboard, which tabs would otherwise share.
var recordCopies = browser.Script(`Object.defineProperty(navigator, "clipboard", {value: {
	writeText: async (text) => { window.copied = text },
	write: async (items) => { window.copied = items[0].types[0] },
}})`)

func TestExportDownloadsEachFormat(t *testing.T) {
	t.Parallel()
	p := browser.Open(t, "euclid.html#a=87&b=24&step=2")
	for format, want := range map[string][2]string{
		"latex":    {"euclid-87-24.tex", `\documentclass[a4paper`},
		"beamer":   {"euclid-87-24-slides.tex", `{beamer}`},
		"markdown": {"euclid-87-24.md", "euclid.html#a=87&b=24&lang=en"},
		"csv":      {"euclid-87-24.csv", "6 = 2 × 3 + 0,6,2,3,0"},
		"python":   {"euclid-87-24.py", "\na = 87\nb = 24\n"},
		"svg":      {"euclid-87-24-step2.svg", `xmlns="http://www.w3.org/2000/svg"`},
	} {
		if name, content := p.Download("[data-export=" + format + "]"); name != want[0] || !bytes.Contains(content, []byte(want[1])) {
			t.Errorf("%s: got %s, want %s with %q:\n%.600s", format, name, want[0], want[1], content)
		}
	}
	_, content := p.Download("[data-export=png]")
	picture, err := png.Decode(bytes.NewReader(content))
	if err != nil {
		t.Fatal(err)
	}
	inked, size := 0, picture.Bounds().Size()
	for x := range size.X {
		if red, _, _, _ := picture.At(x, size.Y/2).RGBA(); red < 0x8000 {
			inked++
		}
	}
	if size.X < 1000 || inked == 0 || inked > size.X*9/10 {
		t.Errorf("the PNG is %v, with %d dark pixels across its middle", size, inked)
	}
}

func TestExportCopies(t *testing.T) {
	t.Parallel()
	p := browser.Open(t, "inverse.html#step=3", recordCopies)
	site := browser.SiteURL(t)
	p.Click("[data-action=copy-link]")
	p.WaitEqual("window.copied", site+"inverse.html#a=5&m=7&step=3&lang=en")
	p.Click("[data-action=export-copy][data-arg=markdown]")
	p.Wait(`window.copied.startsWith("# ")`)
	p.Click("[data-action=export-copy][data-arg=png]")
	p.WaitEqual("window.copied", "image/png")
	p.Click("[data-action=copy-embed]")
	p.Wait(`window.copied.startsWith("<iframe")`)
	p.Open(strings.ReplaceAll(strings.Split(p.String("window.copied"), `"`)[1], "&amp;", "&"))
	p.WaitAttr("html", "data-mode", "embed")
	p.WaitAttr("main", "data-step", "3")
}

func TestExportOffersARangeOfSteps(t *testing.T) {
	t.Parallel()
	p := browser.Open(t, "euclid.html#a=2^2048-1&b=3^1292")
	p.WaitText("#export-remarks", "too many for one document")
	p.Type("[data-action=export-from]", "10")
	p.Type("[data-action=export-to]", "4")
	p.WaitText("#export-remarks", "the smaller first")
	p.WaitFor("[data-export=beamer]:disabled")
	p.Type("[data-action=export-to]", "14")
	p.WaitGone("#export-remarks p")
	if _, content := p.Download("[data-export=beamer]"); bytes.Count(content, []byte(`\begin{frame}`)) != 6 {
		t.Errorf("want the problem and five steps:\n%.600s", content)
	}
	p.Type("[name=a]", "87")
	p.WaitEqual(`document.querySelector("[data-action=export-to]").value`, "")
}

func TestExportLeavesThePageAlive(t *testing.T) {
	t.Parallel()
	p := browser.Open(t, "matrix.html#a=10^9999-3&b=7^11000&step=0")
	p.Click("[data-export=csv]")
	p.WaitFor(".export-progress")
	p.Press("ArrowRight")
	p.WaitAttr("main", "data-step", "1")
	p.Click("[data-action=export-cancel]")
	p.WaitGone(".export-progress")
}

func TestPrintGivesTheWorkedSolution(t *testing.T) {
	t.Parallel()
	for _, link := range []string{"inverse.html#a=7&m=26&step=1", "inverse.html#a=7&m=26&mode=lecture"} {
		p := browser.Open(t, link, browser.Dark())
		p.Eval(`dispatchEvent(new Event("beforeprint"))`)
		if last := p.String(`document.querySelector("#printout > .full:not(h1 + p)").textContent`); !strings.HasSuffix(last, " 15") {
			t.Errorf("%s prints the result %q", link, last)
		}
		p.Eval(`dispatchEvent(new Event("afterprint"))`)
		p.WaitGone("#printout")
	}
	p := browser.Open(t, "euclid.html", browser.Script(`window.print = () => { window.printed = document.querySelector("#printout h1").textContent }`))
	p.Click("[data-action=export-print]")
	p.WaitEqual("window.printed", p.Text("main h1"))
}
