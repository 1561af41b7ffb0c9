package exercise

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/course"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/lessontest"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

func TestOnlyALinkWithNoInputsStartsSmaller(t *testing.T) {
	l := problem("karatsuba#").Lesson
	for keys, want := range map[string]int{"mode=practice&lang=fr": 11, "a=1234&b=5678": 65} {
		if cells := len(start(t, "karatsuba#"+Offered(l, link.Read(l.Name, keys)).Fragment()).Cells); cells != want {
			t.Errorf("%s: %d cells, want %d", keys, cells, want)
		}
	}
}

// answers returns the exercise's value for each of its lesson's results that it asks for.
func answers(p *lesson.Problem, a *e.Attempt) map[string]string {
	encode := func(c *e.Cell) string {
		if c == nil || a.Answer(c) == e.None {
			return "none"
		}
		encoded, _ := lesson.Result{Value: a.Answer(c)}.Encoded(nil)
		return encoded
	}
	found, last := map[string]string{}, a.Cells[len(a.Cells)-1]
	var quotients []string
	for _, c := range a.Cells {
		if found[c.Key] = encode(c); strings.HasPrefix(c.Key, "q:") {
			quotients = append(quotients, encode(c))
		}
	}
	found["q"], found["quotients"], found["divisions"] = strings.Join(quotients, ","), strings.Join(quotients, ","), fmt.Sprint(len(quotients))
	switch p.Lesson.Name {
	case "karatsuba":
		found["product"] = encode(last)
	case "modular":
		found["value"] = encode(last)
	case "crt":
		if found["x"] = encode(last); a.Steps > 0 {
			found["modulus"] = encode(a.Cell(fmt.Sprint("m:", a.Steps)))
		}
	case "euclid":
		if found["iterations"] = fmt.Sprint(a.Steps); p.Method.Name == "compare" {
			delete(found, "iterations")
		}
	}
	return found
}

// solve checks that the lesson's results are the exercise's, that typing its answers
// is right all the way, and that every cell has one field and three hints.
func solve(t lessontest.T, address string) {
	t.Helper()
	p, a := problem(address), start(t, address)
	found, compared := answers(p, a), 0
	for name, want := range lessontest.Results(p.Solve()) {
		if got, asked := found[name]; asked {
			if compared++; got != want && (want != "none" || name != "q") {
				t.Errorf("%s: %s is %s, and %s in the lesson", address, name, got, want)
			}
		}
	}
	if compared == 0 {
		t.Errorf("%s: no result is asked for", address)
	}
	for _, lang := range text.Langs {
		working := drawn(a, lang)
		for _, c := range a.Cells {
			if n := strings.Count(working, "["+c.Key+"]"); n != 1 {
				t.Errorf("%s: %d fields for %s in\n%s", address, n, c.Key, working)
			}
		}
	}
	for _, c := range a.Cells {
		for a.AskHint(c) {
			if hint := english(a.Hint(c)); strings.Contains(hint, "?") || len(hint) < len("The rule: x.") {
				t.Errorf("%s: %s has the hint %q", address, c.Key, hint)
			}
		}
		if mark := enter(a, c, spell(a, a.Answer(c))); mark.Verdict != e.Right || mark.ToReduce {
			t.Fatalf("%s: %s: %s%s", address, c.Key, english(mark.Message), english(a.Complaint(c, text.EN)))
		}
	}
	if s := a.Summary(); !s.Finished || s.Right != len(a.Cells) || len(s.Slips) > 0 {
		t.Errorf("%s ends with %+v", address, s)
	}
}

func TestTenLessonsArePractised(t *testing.T) {
	var names []string
	for _, l := range course.Lessons() {
		if Has(l) {
			names = append(names, l.Name)
		}
	}
	if len(names) != 10 || len(drills) != 10 {
		t.Errorf("practised: %v", names)
	}
}

func TestExamples(t *testing.T) {
	for _, l := range course.Lessons() {
		for i := 0; i < len(l.Examples) && Has(l); i++ {
			address := l.Name + "#" + l.Examples[i].Keys
			if _, err := Set(problem(address)); i == 0 || !errors.Is(err, e.ErrTooLong) {
				solve(t, address)
			}
		}
	}
}

func TestGeneratedProblems(t *testing.T) {
	for _, variant := range variants() {
		for seed := range uint64(3) {
			address := generated(variant, seed)
			if p, q := problem(variant), problem(address); p.Method != q.Method || p.Ring.String() != q.Ring.String() {
				t.Errorf("%s gives %s", variant, address)
			}
			solve(t, address)
		}
	}
}

func TestSmallInputs(t *testing.T) {
	integers := []string{"-6", "-1", "0", "1", "2", "4", "9"}
	polynomials := []string{"0", "2", "X", "2X+1", "X^2-1"}
	for _, variant := range variants() {
		values := polynomials
		if strings.Contains(variant, "=Z") {
			values = integers
		} else if !strings.Contains(variant, "=F7") {
			continue
		}
		forms := map[string][]string{
			"inverse": {"a=%s&m=%s"},
			"bezout":  {"a=%s&b=%s", "a=%s&b=%s&c=6", "a=%s&b=%s&c=0"},
			"power":   {"a=%s&m=%s&n=0", "a=%s&m=%s&n=1", "a=%s&m=%s&n=-5", "a=%s&n=6&unused=%s"},
			"modular": {"a=%[1]s&b=%[1]s&m=%[2]s"},
			"crt":     {"r=%s&m=%s", "r=%s;1&m=%s;6"},
		}[problem(variant).Lesson.Name]
		if forms == nil {
			forms = []string{"a=%s&b=%s"}
		}
		for _, form := range forms {
			for _, x := range values {
				for _, y := range values {
					if address := variant + "&" + fmt.Sprintf(form, x, y); problem(address).Solve() != nil {
						solve(t, address)
					}
				}
			}
		}
	}
}

// After one slip, a student who applies every rule to their own values is never wrong again.
func TestWhatFollowsIsNotWrong(t *testing.T) {
	all := variants()
	rapid.Check(t, func(t *rapid.T) {
		a := start(t, generated(rapid.SampledFrom(all).Draw(t, "variant"), rapid.Uint64().Draw(t, "seed")))
		slipAt := rapid.IntRange(0, len(a.Cells)-1).Draw(t, "cell")
		for i, c := range a.Cells {
			value := ownValues(a).Of(c.Rule())
			if value == nil {
				return
			}
			if i == slipAt && value != e.None {
				enter(a, c, spell(a, a.Ring.Add(value, a.Ring.One())))
			} else if mark := enter(a, c, spell(a, value)); mark.Verdict == e.Wrong || mark.Verdict == "" || i < slipAt && mark.Verdict != e.Right {
				t.Fatalf("%s: %q %s", c.Key, mark.Verdict, english(mark.Message))
			}
		}
	})
}

// With q₄ = 3 in place of 2, the rule for even n gives x = 2 × 123 + 19 = 265, which is the modulus itself.
func TestAnUnreducedConsequenceFollows(t *testing.T) {
	a := start(t, "inverse#a=28&m=265")
	for _, c := range a.Cells {
		typed := spell(a, ownValues(a).Of(c.Rule()))
		if c.Key == "q:4" {
			typed = "3"
		}
		if mark := enter(a, c, typed); c.Key == "inverse" && (typed != "265" || mark.Verdict != e.Follows) {
			t.Errorf("x = %s is %s", typed, mark.Verdict)
		}
	}
}

// Whatever is typed, in whatever order, gets a verdict with its reason or a complaint, and can be drawn.
func TestAnyAnswers(t *testing.T) {
	all := variants()
	texts := []string{"0", "1", "-1", "2", "7", "X", "3X^2+1", "1/2", "none", "10^50", "9^999", "X^60", "(", "$#1*"}
	rapid.Check(t, func(t *rapid.T) {
		a := start(t, generated(rapid.SampledFrom(all).Draw(t, "variant"), rapid.Uint64().Draw(t, "seed")))
		for range 30 {
			c := a.Cells[rapid.IntRange(0, len(a.Cells)-1).Draw(t, "cell")]
			mark := enter(a, c, rapid.SampledFrom(texts).Draw(t, "text"))
			if complaint := english(a.Complaint(c, text.FR)); (mark.Verdict == "") == (complaint == "") || (mark.Verdict == "") != (english(mark.Message) == "") {
				t.Fatalf("%s: verdict %q, complaint %q", c.Key, mark.Verdict, complaint)
			}
			if a.AskHint(c); english(a.Hint(c)) == "" || drawn(a, text.FR) == "" {
				t.Fatalf("%s: no hint or no working", c.Key)
			}
		}
	})
}

func TestBlankWorkingGivesNothingAway(t *testing.T) {
	const pair = "#a=918273645&b=546372819"
	for _, address := range []string{
		"euclid" + pair, "euclid" + pair + "&method=binary", "bezout" + pair, "bezout" + pair + "&method=back", "bezout" + pair + "&method=recursive",
		"matrix#a=987654&b=123457", "fraction" + pair, "inverse#a=546372819&m=918273647", "modular#a=546372819&m=918273647",
		"division#a=918273645&b=5463", "karatsuba#a=91827364&b=54637281&cutoff=3", "power#a=4321&n=45&m=98765", "crt#r=12;34;56&m=101;103;107",
	} {
		a := start(t, address)
		working, hidden := drawn(a, text.EN), 0
		for _, c := range a.Cells {
			if value := (f.Style{Lang: text.EN}).Text(a.Write(a.Answer(c))); len(value) > 4 && !strings.Contains(address, spell(a, a.Answer(c))) {
				if hidden++; strings.Contains(working, value) || strings.Contains(working, spell(a, a.Answer(c))) {
					t.Errorf("%s shows %s = %s", address, c.Key, value)
				}
			}
		}
		if hidden == 0 {
			t.Errorf("%s has no long value to look for", address)
		}
	}
}

func TestAnotherKeepsTheDifficulty(t *testing.T) {
	addresses := []string{
		"euclid#a=89&b=55", "euclid#a=70&b=29&method=centred", "euclid#a=2^20&b=1&method=binary", "euclid#a=24&b=87", "inverse#a=24&m=87",
		"bezout#a=-212&b=31&c=5", "fraction#a=-17&b=12", "power#a=3&n=-2&m=7", "power#a=3&n=13", "crt#r=1;2&m=4;6", "crt#r=3;5&m=4;6",
		"karatsuba#a=11&b=13&base=2", "karatsuba#a=1234&b=5678&cutoff=2",
	}
	for _, variant := range variants() {
		addresses = append(addresses, generated(variant, 7))
	}
	for _, address := range addresses {
		p, a := problem(address), start(t, address)
		inputs, alike := Another(rand.New(rand.NewPCG(1, 2)), p, a.Exercise, &ring.Meter{})
		next := p.Lesson.Name + "#" + inputs.Fragment()
		q, b := problem(next), start(t, next)
		if !alike || q.Method != p.Method || q.Ring.String() != p.Ring.String() || b.Steps != a.Steps || b.Base != a.Base || Identity(q) == Identity(p) {
			t.Errorf("%s (%d steps) gives %s (%d steps)", address, a.Steps, next, b.Steps)
		}
	}
}

func TestTooLongGetsAShorterOne(t *testing.T) {
	for _, address := range []string{
		"euclid#a=2^2048-1&b=3^1292", "matrix#a=F(60)&b=F(59)", "karatsuba#a=3^30&b=7^20&base=2", "power#a=3&n=100",
		"power#a=3&n=9999&m=7&method=naive", "division#a=X^40&b=X+1", "bezout#a=X^3-1&b=X^2+2&ring=F170141183460469231731687303715884105727&method=back",
	} {
		p := problem(address)
		if _, err := Set(p); !errors.Is(err, e.ErrTooLong) {
			t.Errorf("%s: %v", address, err)
		}
		easier := p.Lesson.Name + "#" + Easier(rand.New(rand.NewPCG(1, 2)), p, &ring.Meter{}).Fragment()
		if solve(t, easier); problem(easier).Method != p.Method || problem(easier).Ring.Polynomial != p.Ring.Polynomial {
			t.Errorf("%s gives %s", address, easier)
		}
	}
}
