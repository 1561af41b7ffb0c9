package e2e

import (
	"fmt"
	"strings"
	"testing"

	"ardoise/e2e/internal/browser"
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
	for _, c := range [][2]string{
		{"euclid.html#a=X^2-1&b=2X+2", "q:1=X/2-1/2 r:2=0 gcd=X+1"},
		{"bezout.html#a=7&b=3", "q:1=2 r:2=1 x:2=1 y:2=-2 q:2=3 r:3=0 x:3=-3 y:3=7 gcd=1 u=4 v=-9"},
		{"matrix.html#a=7&b=3", "q:1=2 r:2=1 q:2=3 r:3=0 m22:1=-2 m11:2=1 m12:2=-2 m21:2=-3 m22:2=7 gcd=1 u=1 v=-2"},
		{"inverse.html#a=5&m=7", "q:1=1 r:2=2 q:2=2 r:3=1 q:3=2 s:0=1 s:1=1 s:2=3 s:3=7 inverse=3"},
		{"fraction.html#a=7&b=3", "q:1=2 r:2=1 q:2=3 h:1=2 k:1=1 h:2=7 k:2=3"},
		{"karatsuba.html#a=12&b=34", "a:1=1 b:1=2 c:1=3 d:1=4 p:2=3 p:3=8 l:1=3 k:1=7 p:5=21 m:1=10 p:1=408"},
		{"division.html#a=X^2+1&b=3X+1&ring=F7&lang=fr", "t:1=5X p:1=X^2+5X r:1=2X+1 t:2=3 p:2=2X+3 r:2=5 quotient=5X+3 remainder=5"},
		{"power.html#a=3&n=5&m=7", "p:2=2 s:3=4 p:3=5 power=5"},
		{"modular.html#a=4&m=6", "q:1=1 r:2=2 u:2=-1 q:2=2 r:3=0 value=none"},
		{"crt.html#r=2;3&m=3;5", "d:2=1 u:2=2 v:2=-1 e:2=-5 f:2=6 s:2=8 m:2=15 x:2=8"},
	} {
		goTo(p, c[0]+"&mode=practice")
		answerCells(p, c[1])
		p.WaitEqual(`document.activeElement.className`, "summary")
		if right, cells := p.Count(`[data-verdict="right"]`), p.Count("[data-cell]"); right != cells || cells != len(strings.Fields(c[1])) {
			t.Errorf("%s: %d right of %d cells", c[0], right, cells)
		}
		if p.Count(`math:not([role="group"]) input`) > 0 {
			t.Errorf("%s hides fields from screen readers", c[0])
		}
		if p.Bool(`document.documentElement.scrollWidth > innerWidth`) {
			t.Errorf("%s scrolls sideways on a phone", c[0])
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
	if a, m := p.Value(`[name="a"]`), p.Value(`[name="m"]`); a == "3" && m == "7" || p.Count(`[data-cell^="q:"]`) != 2 || p.Count("[data-verdict]") != 0 {
		t.Errorf("the next exercise is %s modulo %s", a, m)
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
