package e2e

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"ardoise/e2e/internal/browser"
	"ardoise/e2e/internal/lessons"
)

// outOfView lists what lecture mode must keep on the screen and does not.
const outOfView = `(() => {
	const faults = [], page = document.documentElement;
	if (page.scrollHeight > innerHeight || page.scrollWidth > innerWidth) faults.push("the page scrolls");
	const sentence = document.querySelector(".sentence");
	if (sentence.scrollHeight > sentence.clientHeight + 2) faults.push("the sentence is cut");
	for (const pane of document.querySelectorAll(".pane")) {
		if (pane.scrollWidth > pane.clientWidth + 1) faults.push(pane.className + " scrolls sideways");
		if (document.documentElement.dataset.mode == "lecture" && parseFloat(getComputedStyle(pane).fontSize) < 28) faults.push(pane.className + " is under 28 px");
		const room = pane.getBoundingClientRect(), box = [...pane.querySelectorAll("[data-current]")].pop()?.getBoundingClientRect();
		const stage = pane.parentElement.getBoundingClientRect();
		if (box && (box.top < Math.max(room.top, stage.top) - 1 || box.bottom > Math.min(room.bottom, stage.bottom) + 1 || box.right > room.right + 1)) faults.push("the current line is out of " + pane.className);
	}
	return faults.join();
})()`

const workingSize = `parseFloat(getComputedStyle(document.querySelector(".work")).fontSize)`

func TestTheCurrentStepIsAlwaysInView(t *testing.T) {
	long := []string{"euclid.html#a=F(20)&b=F(19)", "matrix.html#a=931&b=513", "inverse.html#a=55&m=89"}
	polynomials := []string{"matrix.html#a=X^4-1&b=X^3+2X^2-X-2", "karatsuba.html#a=4X^3+3X^2+2X+1&b=8X^3+7X^2+6X+5"}
	all := slices.Concat(long, polynomials)
	for _, name := range lessons.Names(t) {
		all = append(all, name+".html#") // without inputs, a lesson takes its first example
	}
	p := browser.Open(t, "index.html", browser.ReducedMotion())
	for size, links := range map[[2]int][]string{{1024, 768}: all, {1280, 720}: all, {1920, 1080}: long} {
		p.Resize(size[0], size[1])
		for _, link := range links {
			goTo(p, link+"&mode=lecture&lang=fr")
			atStep(p, 0)
			last, _ := strconv.Atoi(p.Attr("main", "data-steps"))
			for step := 1; step <= last; step++ {
				p.Press("PageDown")
				atStep(p, step)
				if faults := p.String(outOfView); faults != "" {
					t.Errorf("%s at %v, step %d: %s", link, size, step, faults)
					break
				}
			}
		}
	}
}

func TestAFinishedLectureShowsItsAnswerAndEveryRowBesideIt(t *testing.T) {
	const uncovered = `(element => {
		const box = element.getBoundingClientRect();
		return element.contains(document.elementFromPoint(box.left + box.width / 2, box.top + box.height / 2));
	})`
	p := browser.Open(t, "index.html", browser.Size(1024, 768), browser.ReducedMotion())
	for link, selector := range map[string]string{
		"bezout.html#a=89&b=55":                                ".work [data-boxed]",
		"karatsuba.html#a=1234&b=5678&method=carry":            ".aside table [data-boxed]",
		"modular.html#a=X^6+X^4+X+1&m=X^8+X^4+X^3+X+1&ring=F2": ".aside td",
	} {
		goTo(p, link+"&mode=lecture&step=9999")
		p.Wait(`(all => all.length > 0 && all.every(` + uncovered + `))([...document.querySelectorAll("` + selector + `")])`)
	}
}

func TestALectureKeepsATableThatFitsTheScreen(t *testing.T) {
	p := browser.Open(t, "bezout.html#a=X^5+3X^3+X+2&b=X^4+2X^2+4X+1&ring=F5&mode=lecture&step=6", browser.Size(1280, 720))
	p.Wait(`document.querySelector(".work table").rows[0].cells.length >= 5`)
}

func TestOneKeyEntersTheHallAndGivesNothingAway(t *testing.T) {
	const wakeLock = `Object.defineProperty(navigator, "wakeLock", {value: {request: async () => { window.awake = true; return {release() { window.awake = false }} }}})`
	p := browser.Open(t, "euclid.html#a=931&b=513", browser.Script(wakeLock))
	p.Press("l")
	atStep(p, 0)
	p.Wait("document.fullscreenElement && window.awake")
	if shown := p.Text("body"); strings.Contains(shown, "19") || strings.Contains(shown, "Lamé") || p.Count("input") > 0 {
		t.Errorf("the hall shows too much: %s", shown)
	}
	before := p.Int("Math.round(" + workingSize + ")")
	p.Press("+")
	p.Wait(workingSize + " > " + strconv.Itoa(before+1))
	p.Press("l")
	p.Wait("!document.fullscreenElement && !window.awake")
	p.WaitFor("[name=a]")
}

func TestAskingTheRoomHidesEachValueUntilTheNextClick(t *testing.T) {
	p := browser.Open(t, "euclid.html#a=931&b=513&mode=lecture")
	p.Press("a", "PageDown")
	p.WaitText(".work tr[data-current]", "?")
	if page := p.String(`document.querySelector("main").innerHTML`); strings.Contains(page, ">418<") {
		t.Error("the remainder is in the page")
	}
	p.Press("PageDown")
	p.WaitText(".work tr[data-current]", "418")
	atStep(p, 1)
}

func TestBlankKeysNumbersAndQRCode(t *testing.T) {
	p := browser.Open(t, "euclid.html#mode=lecture&step=2")
	p.Press(".")
	p.WaitFor(".blank")
	p.Press("PageDown")
	p.WaitGone(".blank")
	atStep(p, 2)
	p.Press("?")
	p.WaitText("dialog[open]", "Blank the screen")
	p.Press("Escape", "n")
	p.WaitEqual("document.activeElement.name", "q")
	p.Press("8", "9", "Tab", "5", "5", "Enter")
	p.WaitGone("dialog")
	atStep(p, 0)
	p.Press("q")
	p.WaitText("dialog[open] .address", "euclid.html#a=89&b=55")
	p.Wait(`document.querySelector(".qr").getBoundingClientRect().height > 400`)
	p.Press("End")
	resultIs(p, "divisions", "9")
}

func TestAnEmbeddedLessonFillsItsFrame(t *testing.T) {
	p := browser.Open(t, "inverse.html#a=7&m=26&mode=embed", browser.Size(720, 520))
	resultIs(p, "inverse", "15")
	if faults := p.String(outOfView); faults != "" || p.Bool(`document.querySelector("header").checkVisibility()`) {
		t.Errorf("the header shows, or %s", faults)
	}
	p.Type("[name=a]", "3")
	resultIs(p, "inverse", "9")
}

func TestALectureMakesRoomForItsCosts(t *testing.T) {
	const height = `document.querySelector(".stage").clientHeight`
	const planned = `parseFloat(document.querySelector(".stage").style.getPropertyValue("--room-height"))`
	p := browser.Open(t, "bezout.html#a=931&b=513&mode=lecture&step=9999", browser.Size(1024, 768), browser.ReducedMotion())
	whole := strconv.Itoa(p.Int(height))
	p.Click(".further summary")
	p.Wait(height + " < " + whole + " && " + planned + " == " + height)
	p.Click(".further summary")
	p.Wait(height + " == " + whole + " && " + planned + " == " + height)
}
