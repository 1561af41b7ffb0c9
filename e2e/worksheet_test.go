package e2e

import (
	"bytes"
	"encoding/xml"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/page"

	"ardoise/e2e/internal/browser"
)

func exerciseLinks(p *browser.Page) []string {
	return browser.Eval[[]string](p, `[...document.querySelectorAll("a[data-exercise]")].map(a => a.getAttribute("href"))`)
}

func TestWorksheetExercisesOpenTheirLesson(t *testing.T) {
	t.Parallel()
	p := browser.Open(t, "worksheet.html#lesson=euclid&count=30&seed=1&divisions=5")
	links := exerciseLinks(p)
	// The generator's own tests pin the same first problem, on another processor.
	if distinct := slices.Compact(slices.Sorted(slices.Values(links))); len(distinct) != 30 || links[0] != "euclid.html#a=228&b=144" {
		t.Fatalf("the exercises are %v", links)
	}
	p.Click(`[data-exercise="7"]`)
	if got := p.Result("divisions"); got != "5" {
		t.Errorf("exercise 7 takes %s divisions", got)
	}
	p.Back()
	p.WaitFor(`main.worksheet[data-state=ready]`)
	if !slices.Equal(exerciseLinks(p), links) {
		t.Error("Back shows another sheet")
	}
}

func TestWorksheetFollowsItsFields(t *testing.T) {
	t.Parallel()
	p := browser.Open(t, "worksheet.html#gcd=6")
	p.Select("[name=lesson]", "bezout")
	p.Select("[name=method]", "back")
	p.Type("[name=ring]", "GF(5)")
	p.Type("[name=count]", "2²")
	p.Type("[name=variants]", "3")
	p.WaitEqual(`""+document.querySelectorAll("[data-exercise]").length`, "12")
	links := exerciseLinks(p)
	if !strings.HasPrefix(links[0], "bezout.html#") || !strings.HasSuffix(links[0], "&ring=F5&method=back") {
		t.Errorf("the first exercise is %s", links[0])
	}
	p.Reload()
	if !slices.Equal(exerciseLinks(p), links) || p.Value("[name=count]") != "2²" {
		t.Error("a reload changes the sheet or its fields")
	}
	p.Click("[data-action=reseed]")
	p.Wait(`document.querySelector("[data-exercise]").getAttribute("href") !== ` + browser.Quote(links[0]))
}

func TestWorksheetSaysWhatToChange(t *testing.T) {
	t.Parallel()
	p := browser.Open(t, "worksheet.html")
	p.Type("[name=count]", "500")
	p.WaitText("[role=alert]", "from 1 to 200")
	p.Type("[name=count]", "5")
	p.Type("[name=divisions]", "12")
	p.Type("[name=digits]", "2")
	p.WaitText("[role=alert]", "Relax “Number of divisions” or “Digits of a”")
	p.WaitAttr("main", "data-state", "error")
	if p.Count("[data-exercise]") > 0 || p.Count("[data-export]:enabled") > 0 || p.Value("[name=divisions]") != "12" {
		t.Error("a refused sheet is still offered, or its text is lost")
	}
	p.Click("[data-action=drop][data-arg=digits]")
	p.WaitFor(`[data-state=ready] [data-exercise="5"]`)
	p.WaitGone("[role=alert]")
}

func TestWorksheetExportsKeepUsersText(t *testing.T) {
	t.Parallel()
	const title = `<img src=x> 5% & $`
	p := browser.Open(t, "worksheet.html#count=3&lang=fr")
	p.Type("[name=title]", title)
	p.WaitText("[data-state=ready] .sheet-title h2", title)
	for format, want := range map[string]string{"latex": `5\% \& \$`, "latex-key": "Solutions détaillées"} {
		if name, source := p.Download("[data-export=" + format + "]"); !strings.HasSuffix(name, ".tex") || !strings.Contains(string(source), want) {
			t.Errorf("%s lacks %s:\n%s", name, want, source)
		}
	}
	var quiz struct {
		Categories []string `xml:"question>category>text"`
		Questions  []string `xml:"question>questiontext>text"`
	}
	_, file := p.Download("[data-export=moodle]")
	if err := xml.Unmarshal(file, &quiz); err != nil || len(quiz.Questions) != 3 || !strings.Contains(quiz.Categories[0], title) {
		t.Errorf("%v in %s", err, file)
	}
}

func TestWorksheetPrintsAPageForEachStudent(t *testing.T) {
	t.Parallel()
	p := browser.Open(t, "worksheet.html#lesson=inverse&count=12&variants=4")
	pdf := browser.Call(p, page.PrintToPDF, page.PrintToPDFParams{}).Data
	if pages := len(regexp.MustCompile(`/Type /Page\b`).FindAll(pdf, -1)); pages != 4 || !bytes.Contains(pdf, []byte("inverse.html#a=")) {
		t.Errorf("%d pages, want 4 with their links", pages)
	}
}

func TestWorksheetKeyComesInSlicesAndCanBeAbandoned(t *testing.T) {
	t.Parallel()
	p := browser.Open(t, "worksheet.html#count=200", browser.Size(360, 740))
	p.Eval(`window.seen = new Set(); void new MutationObserver(() => seen.add(document.querySelectorAll(".sheet-solution").length))
		.observe(document.querySelector(".sheet-paper"), {childList: true})`)
	p.Click("[data-action=show][data-arg=key]")
	p.WaitFor("[data-state=ready] .sheet-solution")
	if n, slices := p.Count(".sheet-solution"), p.Int("seen.size"); n != 200 || slices < 3 {
		t.Errorf("%d solutions came in %d slices", n, slices)
	}
	if p.Bool("document.documentElement.scrollWidth > innerWidth") {
		t.Error("the page scrolls sideways")
	}
	p.Type("[name=variants]", "3")
	p.WaitFor("[data-state=working] [data-exercise]")
	p.Type("[name=count]", "1")
	p.WaitFor("[data-state=ready]")
	if solutions, exercises := p.Count(".sheet-solution"), p.Count("[data-exercise]"); solutions != 3 || exercises != 3 {
		t.Errorf("%d solutions and %d exercises are left, want 3", solutions, exercises)
	}
}
