package course

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/listing"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
)

func TestTheoryIsWholeAndShownOnNumbers(t *testing.T) {
	for _, l := range Lessons() {
		t.Run(l.Name, func(t *testing.T) {
			t.Parallel()
			if len(l.Definitions) == 0 {
				t.Error("no definitions")
			}
			solved := problems(t, l)
			for _, definition := range l.Definitions {
				wellWritten(t, f.Say(definition))
			}
			for _, theorem := range l.Theorems {
				checkTheorem(t, theorem, solved)
			}
			checkListings(t, solved)
		})
	}
}

func wellWritten(t *testing.T, p f.Prose) {
	t.Helper()
	for _, lang := range text.Langs {
		pen := html.In(lang)
		if pen.Sentence(p) == "" || strings.ContainsAny(pen.Prose(p).String(), `$\*#`) {
			t.Errorf("%s: %q is empty or malformed", lang, pen.Sentence(p))
		}
	}
}

func checkTheorem(t *testing.T, theorem lesson.Theorem, solved []*lesson.Solution) {
	if len(theorem.Steps) < 2 || theorem.Show == nil {
		t.Errorf("%s: no proof in steps, or none on numbers", theorem.Name.EN)
		return
	}
	texts := []text.T{theorem.Name, theorem.Given, theorem.Statement}
	for _, claim := range theorem.Steps {
		texts = append(texts, claim.That, claim.Because)
	}
	for _, both := range texts {
		wellWritten(t, f.Say(both))
	}
	shown := make([]int, len(theorem.Steps)+1)
	for _, s := range solved {
		for step, lines := range theorem.On(s.Problem).Lines {
			if shown[step] += len(lines); shown[step] < 100 {
				for _, line := range lines {
					wellWritten(t, line)
				}
			}
		}
	}
	if step := slices.Index(shown[1:], 0); step >= 0 {
		t.Errorf("%s: step %d is never shown on numbers", theorem.Name.EN, step+1)
	}
}

// checkListings reads the listings. TestVerifyListings runs them.
func checkListings(t *testing.T, solved []*lesson.Solution) {
	complaints := map[string]bool{}
	for _, s := range solved {
		p, program := s.Problem, listing.Of(s.Problem)
		where, followed, last := p.Method.Name+" in "+p.Ring.String(), 0, len(p.Method.Pseudocode(p.Ring))
		for _, line := range slices.Concat(program.Prelude, program.Listing) {
			// Sage reads ^ as a power, and / and a decimal point as exact or real numbers of its own.
			if sageReadsOtherwise.MatchString(strings.ReplaceAll(line.Text, "//", "")) {
				complaints["Sage would change "+line.Text] = true
			}
			if followed += len(line.Follows); slices.ContainsFunc(line.Follows, func(n int) bool { return n < 1 || n > last }) {
				complaints[where+": no line of the pseudocode goes with "+line.Text] = true
			}
		}
		if followed == 0 || !strings.Contains(program.String(), `show("`) {
			complaints[where+": no listing follows the pseudocode"] = true
		}
	}
	for complaint := range complaints {
		t.Error(complaint)
	}
}

var sageReadsOtherwise = regexp.MustCompile(`[/^]|\.\d|\d\.\W`)
