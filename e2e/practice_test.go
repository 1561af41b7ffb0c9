package e2e

import (
	"fmt"
	"strings"
	"testing"

	"ardoise/e2e/internal/browser"
	"ardoise/e2e/internal/lessons"
)

const practiceStore = `localStorage.getItem("ardoise:practice")`

func practiceCell(key string) string { return `[data-cell="` + key + `"]` }

func waitInCell(p *browser.Page, key string) { p.WaitEqual(`document.activeElement.dataset.cell`, key) }

// answerCells types answers written like "q:1=3 r:2=15", with the keyboard alone:
// each must find the focus in its cell.
func answerCells(p *browser.Page, answers string) {
	for answer := range strings.FieldsSeq(answers) {
		key, typed, _ := strings.Cut(answer, "=")
		waitInCell(p, key)
		p.Press(append(strings.Split(typed, ""), "Enter")...)
	}
}

func TestPracticeEveryLessonByKeyboard(t *testing.T) {
	p := browser.Open(t, "index.html", browser.Size(360, 740))
	for _, c := range lessons.Tests(t, "practice") {
		goTo(p, c.Link+"&mode=practice")
		answerCells(p, c.Rest)
		p.WaitEqual(`document.activeElement.className`, "summary")
		if right, cells := p.Count(`[data-verdict="right"]`), p.Count("[data-cell]"); right != cells || cells != len(strings.Fields(c.Rest)) {
			t.Errorf("%s: %d right of %d cells", c.Link, right, cells)
		}
		if p.Count(`math:not([role="group"]) input`) > 0 {
			t.Errorf("%s hides fields from screen readers", c.Link)
		}
		if p.Bool(`document.documentElement.scrollWidth > innerWidth`) {
			t.Errorf("%s scrolls sideways on a phone", c.Link)
		}
	}
}

func TestPracticeNamesSlipsAndSumsThemUp(t *testing.T) {
	p := browser.Open(t, "inverse.html#a=3&m=7")
	p.Click(`a[href*="mode=practice"]`)
	answerCells(p, "q:1=2 r:2=1 q:2=3 s:0=1 s:1=3 s:2=10")
	p.WaitAttr(practiceCell("s:1"), "data-verdict", "wrong")
	p.WaitAttr(practiceCell("s:2"), "data-verdict", "follows")

	p.Press("ArrowUp", "ArrowUp")
	answerCells(p, "s:1=2")
	p.WaitAttr(practiceCell("s:2"), "data-verdict", "wrong")
	answerCells(p, "s:2=7 inverse=2")
	p.WaitText(".finding", "even n was forgotten")
	p.WaitText(".summary", "6 of 7")

	p.Type(practiceCell("inverse"), "-2")
	p.Press("Enter")
	p.WaitText(".finding", "Right, now reduce it")
	p.WaitGone(".summary")
	p.Type(practiceCell("inverse"), "5")
	p.Press("Enter")
	p.WaitFor(`.summary [data-slip="even-rule"]`)

	p.Press("Tab", "Enter")
	waitInCell(p, "q:1")
	if a, m := p.Value(`[name="a"]`), p.Value(`[name="m"]`); a == "3" && m == "7" || p.Count("[data-verdict]") != 0 {
		t.Errorf("the next exercise is %s modulo %s", a, m)
	}
	p.Press("ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown")
	waitInCell(p, "inverse")
	if divisions := p.Count(`[data-cell^="q:"]`); divisions != 2 {
		t.Errorf("the next exercise has %d divisions", divisions)
	}
	p.WaitText(".record", "1 exercise finished, 0 without")
}

func TestPracticeHintsAndUnreadableAnswers(t *testing.T) {
	p := browser.Open(t, "euclid.html#a=87&b=24&mode=practice")
	answerCells(p, "q:1=1,5")
	p.WaitFor(`.finding[role="alert"]`)
	waitInCell(p, "q:1")
	for _, stage := range []string{"The rule", "With the numbers", "The value"} {
		p.Press("?")
		p.WaitText(".hint", stage)
	}
	if typed := p.Value(practiceCell("q:1")); typed != "1,5" || p.Count("[data-verdict]") != 0 {
		t.Errorf("the cell holds %q, and %d have a verdict", typed, p.Count("[data-verdict]"))
	}
	p.Type(practiceCell("q:1"), "+3")
	p.Click(`[data-action="check"]`)
	waitInCell(p, "r:2")
	p.Click(`[data-action="hint"]`)
	p.WaitText(".hint", "The rule")
	waitInCell(p, "r:2")
}

func TestPracticeSurvivesAReloadUntilCleared(t *testing.T) {
	p := browser.Open(t, "euclid.html#a=87&b=24&mode=practice")
	answerCells(p, "q:1=2 r:2=39")
	p.Press("7")
	p.Reload()
	p.WaitAttr(practiceCell("r:2"), "data-verdict", "follows")
	p.WaitEqual(`document.activeElement.value`, "7")

	p.Type(`[name="a"]`, "88")
	p.WaitGone("[data-verdict]")
	p.WaitEqual(`document.activeElement.name`, "a")
	p.Click(`[data-action="resume"]`)
	p.WaitAttr(practiceCell("q:1"), "data-verdict", "wrong")

	p.Click(`[data-action="ask-clear"]`)
	p.Click(`dialog [data-action="clear"]`)
	p.WaitGone("[data-verdict]")
	p.Wait(practiceStore + ` === null`)
	p.WaitEqual(fmt.Sprintf(`document.querySelector(%s).value`, browser.Quote(practiceCell("q:1"))), "")
}

func TestPracticeWithoutUsableStorage(t *testing.T) {
	const newer = `{"version":99}`
	for script, kept := range map[string]string{
		`Object.defineProperty(window, "localStorage", { get() { throw new Error("blocked") } })`: "true",
		`localStorage.setItem("ardoise:practice", '` + newer + `')`:                               practiceStore + ` === '` + newer + `'`,
	} {
		p := browser.Open(t, "division.html#a=17&b=5&mode=practice", browser.Script(script))
		answerCells(p, "quotient=3 remainder=2")
		p.WaitText(".record", "1 exercise finished")
		p.WaitText(".record", "cannot be saved")
		p.Wait(kept)
	}
}

func TestPracticeRefusesWhatIsTooLongOrWrong(t *testing.T) {
	p := browser.Open(t, "euclid.html#a=2^2048-1&b=3^1292&method=centred&mode=practice")
	p.WaitText(`.too-long [role="alert"]`, "too long to do by hand")
	p.Click(".too-long button")
	waitInCell(p, "q:1")
	p.WaitAttr("main", "data-state", "ready")
	p.Wait(`location.hash.includes("method=centred")`)

	p.Type(`[name="a"]`, "1,5")
	p.WaitAttr("main", "data-state", "error")
	p.WaitFor(`.form [role="alert"]`)
}
