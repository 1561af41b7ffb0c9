package work

import (
	"errors"
	"maps"
	"math/big"
	"strings"
	"testing"

	"ardoise/app/internal/lesson/algebra"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
)

var integers = algebra.NewRing(parse.RingName{}, nil)

func number(x int64) Term { return Constant(big.NewInt(x)) }

func english(p f.Prose) string { return f.Style{Lang: text.EN}.Sentence(p) }

// sample is s = a + b, t = 2s and w = t mod 10, for a = 3 and b = 4.
func sample(entries map[string]Entry) (a *Attempt, s, t, w *Cell) {
	ex, _ := Set(integers, func(p *Page) {
		p.Step(func(step *Step) {
			x, y := Given("a", big.NewInt(3)), Given("b", big.NewInt(4))
			s = step.Write(p.Cell("s", "s", "", big.NewInt(7)), Calc(`#1 + #2`, x, y)).Slip(Subtracted, Calc(`#1 - #2`, x, y))
			t = step.Write(p.Cell("t", "t", "", big.NewInt(14)), Calc(`2 × #1`, s))
			w = step.Write(p.Cell("w", "w", "", big.NewInt(4)), Calc(`#1 \mod #2`, t, number(10))).Modulo(number(10))
		})
	})
	return ex.Start(entries), s, t, w
}

func enter(a *Attempt, c *Cell, typed string) Mark {
	a.Type(c, typed)
	a.Check(c)
	return a.Mark(c)
}

func TestCalc(t *testing.T) {
	ex, _ := Set(integers, func(*Page) {})
	for template, want := range map[string]string{
		`#1 - #2 × #3`: "32", `(#1 - #2) × #3`: "-70", `-#3^2`: "-25", `#1 - #2 - 1`: "13", `#1 × #3 \mod #2`: "2",
		`(#1 + #2) / #3`: "-4", `#1 / #2`: "?", `#1 / 0`: "?", `#1 \mod 0`: "?",
	} {
		value := ex.Answer(Calc(template, number(17), number(3), number(-5)))
		if got := strings.ReplaceAll(english(f.Math(`#1`, ex.Write(value))), "−", "-"); got != want {
			t.Errorf("%s is %s, want %s", template, got, want)
		}
	}
}

func TestCorrectingACellMarksTheLaterOnesAgain(t *testing.T) {
	a, s, double, _ := sample(nil)
	enter(a, s, "-1")
	if mark := enter(a, double, "-2"); mark.Verdict != Follows {
		t.Fatalf("t is %s", mark.Verdict)
	}
	enter(a, s, "7")
	if mark := a.Mark(double); mark.Verdict != Wrong || !strings.Contains(english(mark.Message), "work it out again") || a.Next(s) != double {
		t.Errorf("t is %s: %s", mark.Verdict, english(mark.Message))
	}
	enter(a, double, "14")
	if got := a.Summary(); !maps.Equal(got.Slips, map[Slip]int{Subtracted: 1}) || got.Right != 2 || got.Finished {
		t.Errorf("summary: %+v", got)
	}
}

func TestUnreadableIsNotWrong(t *testing.T) {
	a, s, _, _ := sample(nil)
	for _, typed := range []string{"1,5", "abc", "7/2", "none", "10^100", "$#9*"} {
		if mark := enter(a, s, typed); mark.Verdict != "" || english(a.Complaint(s, text.FR)) == "" || a.Typed(s) != typed {
			t.Errorf("%q is %q, with the complaint %q", typed, mark.Verdict, english(a.Complaint(s, text.FR)))
		}
	}
	if got := a.Summary(); got.Done != 0 || len(got.Slips) != 0 {
		t.Errorf("summary: %+v", got)
	}
}

func TestAChangedCellLosesItsMark(t *testing.T) {
	a, s, double, _ := sample(nil)
	enter(a, s, "7")
	if a.Type(s, "8"); a.Mark(s).Verdict != "" {
		t.Errorf("s is still %s", a.Mark(s).Verdict)
	}
	// Checking a later cell checks this one first.
	if mark := enter(a, double, "16"); mark.Verdict != Follows || a.Mark(s).Verdict != Wrong {
		t.Errorf("s is %s and t %s", a.Mark(s).Verdict, mark.Verdict)
	}
}

func TestAnUnreducedCellDoesNotFinish(t *testing.T) {
	a, s, double, w := sample(nil)
	enter(a, s, "7")
	enter(a, double, "14")
	if mark := enter(a, w, "14"); mark.Verdict != Right || !mark.ToReduce || a.Summary().Finished || a.Next(w) != w {
		t.Errorf("14 gets %+v", mark)
	}
	if enter(a, w, "4"); !a.Summary().Finished || a.Next(w) != nil {
		t.Errorf("4 leaves %+v", a.Summary())
	}
}

func TestHintsComeInStages(t *testing.T) {
	a, s, double, _ := sample(nil)
	enter(a, s, "8")
	for _, want := range []string{
		"The rule: t = 2 × s.", "With the numbers: t = 2 × 8.",
		"The value: t = 2 × 8 = 16. This comes from your values, one of which is wrong; the correct result is 14.",
	} {
		if asked := a.AskHint(double); !asked || strings.TrimSpace(english(a.Hint(double))) != want {
			t.Errorf("got %q, want %q", english(a.Hint(double)), want)
		}
	}
	if a.AskHint(double) || a.Summary().Hints != 3 {
		t.Errorf("%d hints", a.Summary().Hints)
	}
}

func TestASkippedCellIsNotGivenAway(t *testing.T) {
	a, _, double, _ := sample(map[string]Entry{"t": {Hints: 2}})
	if got := english(a.Hint(double)) + english(enter(a, double, "3").Message); strings.Contains(got, "7") {
		t.Errorf("s = 7 shows in %q", got)
	}
}

func TestDamagedEntries(t *testing.T) {
	a, s, _, _ := sample(map[string]Entry{
		"s":    {Typed: strings.Repeat("é", 5000), Checked: "((", Hints: 99, Slips: []Slip{"unknown", Sign, Sign}},
		"t":    {Hints: -4},
		"gone": {Typed: "1"},
	})
	if got := a.Summary(); got.Hints != 3 || !maps.Equal(got.Slips, map[Slip]int{Sign: 1}) || len([]rune(a.Typed(s))) != LongestAnswer || len(a.Entries()) != 1 {
		t.Errorf("summary: %+v, entries: %d", got, len(a.Entries()))
	}
}

func TestLimits(t *testing.T) {
	ask := func(cells int, value int64) error {
		_, err := Set(integers, func(p *Page) {
			p.Each(1, cells, func(s *Step, i int) { s.Write(p.Indexed("x", i, "", big.NewInt(value)), number(value)) })
		})
		return err
	}
	if err := ask(MostCells, 999_999_999_999_999_999); err != nil {
		t.Errorf("at the limits: %v", err)
	}
	if !errors.Is(ask(MostCells+1, 1), ErrTooLong) || !errors.Is(ask(1, 2_000_000_000_000_000_000), ErrTooLong) {
		t.Error("an exercise past a limit is set")
	}
}
