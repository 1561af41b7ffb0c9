package e2e

import (
	_ "embed"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ardoise/e2e/internal/browser"
	"ardoise/e2e/internal/lessons"
)

//go:embed testdata/homework.js
var boardFaults string

// The screens on which homework must be whole, with the smallest digits that the working may have.
var screens = []struct {
	name, keys    string
	width, height int
	least         int
}{
	{"phone", "", 360, 740, 16},
	{"laptop", "", 1366, 768, 16},
	{"projector", "&mode=lecture", 1024, 768, 28},
}

var blank = regexp.MustCompile(`\{([ip])(\d+)\}`)

// seeded fills the blanks of a lesson's homework: {i30} is an integer of 30 digits, and {p8} a
// polynomial of degree 8 with small coefficients.
func seeded(dice *rand.Rand, link string) string {
	return blank.ReplaceAllStringFunc(link, func(found string) string {
		size, _ := strconv.Atoi(found[2 : len(found)-1])
		value := strconv.Itoa(1 + dice.IntN(9))
		if found[1] == 'i' {
			for range size - 1 {
				value += strconv.Itoa(dice.IntN(10))
			}
			return value
		}
		value = fmt.Sprintf("%dX^%d", 1+2*dice.IntN(2), size)
		for n := size - 1; n >= 0; n-- {
			value += fmt.Sprintf("%c%dX^%d", "+-"[dice.IntN(2)], 1+dice.IntN(6), n)
		}
		return value
	})
}

// words evaluates a list of strings.
func words(p *browser.Page, list string) []string { return browser.Eval[[]string](p, list) }

func TestHomeworkIsWhole(t *testing.T) {
	homework := lessons.Tests(t, "homework")
	for _, name := range lessons.Names(t) {
		t.Run(name, func(t *testing.T) {
			var links []string
			for i, c := range homework {
				if strings.HasPrefix(c.Link, name+".html") {
					links = append(links, seeded(rand.New(rand.NewPCG(uint64(len(c.Link)), uint64(len(links)))), homework[i].Link)+"&lang=fr")
				}
			}
			p := browser.Open(t, name+".html", browser.ReducedMotion(), browser.Script(boardFaults))
			links = byEveryMethodAndRing(t, p, links)
			for _, screen := range screens {
				p.Resize(screen.width, screen.height)
				for _, link := range links {
					checkWhole(t, p, link+screen.keys, screen.name, screen.least)
				}
			}
		})
	}
}

// byEveryMethodAndRing returns each link with each method that solves it. Every method and ring that the page offers must be among them.
func byEveryMethodAndRing(t *testing.T, p *browser.Page, links []string) (solved []string) {
	const (
		methods = `[...document.querySelectorAll(".form [role=radiogroup] input")].map(radio => radio.name + "=" + radio.value)`
		rings   = `[...document.querySelectorAll(".form [data-action=ring]%s")].map(button => button.dataset.arg.replace(/\d+/, "p"))`
	)
	missing := slices.Concat(words(p, methods), words(p, fmt.Sprintf(rings, "")))
	for _, link := range links {
		visit(p, link)
		offered := words(p, methods)
		if len(offered) == 0 || strings.Contains(link, "method=") || strings.Contains(link, "op=") {
			offered = []string{""}
		}
		for _, method := range offered {
			if visit(p, link+"&"+method) != "ready" {
				continue
			}
			solved = append(solved, link+"&"+method)
			ring := words(p, fmt.Sprintf(rings, "[aria-pressed=true]"))
			missing = slices.DeleteFunc(missing, func(choice string) bool {
				return strings.Contains(link+"&"+method, choice) && strings.Contains(choice, "=") || slices.Contains(ring, choice)
			})
		}
	}
	if len(missing) > 0 || len(solved) == 0 {
		t.Errorf("no homework in testdata/browser.txt is solved with %v", missing)
	}
	return solved
}

// visit goes to another link of the same page, and returns its state once it is drawn.
func visit(p *browser.Page, link string) string {
	_, fragment, _ := strings.Cut(link, "#")
	p.Eval(`new Promise(drawn => { location.hash = ` + browser.Quote(fragment) + `; setTimeout(() => requestAnimationFrame(drawn), 10) })`)
	return p.WaitReady()
}

func checkWhole(t *testing.T, p *browser.Page, link, screen string, least int) {
	visit(p, link+"&step=0")
	last := p.Int(`+document.querySelector("main").dataset.steps`)
	for _, step := range []int{last / 2, last} {
		visit(p, link+"&step="+strconv.Itoa(step))
		p.WaitAttr("main", "data-step", strconv.Itoa(step))
		faults := words(p, fmt.Sprintf("boardFaults(%d)", least))
		if step == last && !p.Bool("isProblemInSight()") {
			faults = append(faults, "the problem is out of sight")
		}
		if len(faults) > 0 {
			t.Errorf("%s, %s&step=%d: %q", screen, link, step, faults)
			return
		}
	}
}

func TestShortSolutionsFillTheProjector(t *testing.T) {
	for _, link := range []string{"euclid.html", "inverse.html"} {
		p := browser.Open(t, link+"#mode=lecture&lang=fr&step=99", browser.Size(1024, 768))
		if size := p.Int(`Math.floor(parseFloat(getComputedStyle(document.querySelector(".work")).fontSize))`); size < 40 {
			t.Errorf("%s is set at %d px", link, size)
		}
		if p.Bool(`[...document.querySelectorAll(".stage, .work")].some(box => box.scrollHeight > box.clientHeight + 1)`) {
			t.Errorf("%s does not show its whole solution", link)
		}
	}
}

func TestAKeyIsWholeOnAPhone(t *testing.T) {
	p := browser.Open(t, "index.html", browser.Size(360, 740), browser.Script(boardFaults))
	for _, name := range lessons.Names(t) {
		for _, ring := range []string{"Z", "Q"} {
			link := "worksheet.html#count=1&show=key&lesson=" + name + "&ring=" + ring
			if goTo(p, link); p.Count(".sheet-solution") > 0 {
				p.Eval(`new Promise(drawn => { document.querySelector(".sheet-solution").scrollIntoView(); requestAnimationFrame(() => setTimeout(drawn)) })`)
				if faults := words(p, "boardFaults(16)"); len(faults) > 0 {
					t.Errorf("%s: %q", link, faults)
				}
			}
		}
	}
}
