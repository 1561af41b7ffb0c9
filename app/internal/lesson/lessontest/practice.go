package lessontest

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/exercise"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// Practise returns a blank attempt at the problem that a fragment states.
func Practise(t T, l *lesson.Lesson, fragment string) *work.Attempt {
	t.Helper()
	ex, err := exercise.Set(Read(l, fragment))
	if err != nil {
		t.Fatalf("%s#%s: %v", l.Name, fragment, err)
	}
	return ex.Start(nil)
}

// Read returns the problem that a fragment states.
func Read(l *lesson.Lesson, fragment string) *lesson.Problem {
	return l.Read(link.Read(l.Name, fragment), &ring.Meter{})
}

// Enter types an answer in a cell, and checks it.
func Enter(a *work.Attempt, c *work.Cell, typed string) work.Mark {
	a.Type(c, typed)
	a.Check(c)
	return a.Mark(c)
}

// Fill enters answers written like "q:1=3; r:2=15", and returns the last cell.
func Fill(t T, a *work.Attempt, answers string) (last *work.Cell) {
	t.Helper()
	for answer := range strings.SplitSeq(answers, "; ") {
		key, typed, _ := strings.Cut(answer, "=")
		if last = a.Cell(key); last == nil {
			t.Fatalf("no cell %s", key)
		}
		Enter(a, last, typed)
	}
	return last
}

// Typed returns a value as a student would type it.
func Typed(a *work.Attempt, x work.Value) string {
	if x == work.None {
		return "none"
	}
	return f.Typed(a.Write(x))
}

// English returns a sentence as plain text.
func English(p f.Prose) string { return f.Style{Lang: text.EN}.Sentence(p) }

// Drawn returns an attempt's whole working as text, with each field as its key in square brackets.
func Drawn(a *work.Attempt, lang text.Lang) string {
	frame := a.Frame(scene.View{Lang: lang}, a.Cells[len(a.Cells)-1], func(c *work.Cell) *f.Node { return f.Of("[" + c.Key + "]") })
	return strings.TrimSpace(Board(frame, lang))
}

// Marked enters the right values up to a cell, then answers as for [Fill]. The last answer must get
// the verdict and slip in want, such as "wrong off-by-one", and its message must hold these words.
func Marked(t T, l *lesson.Lesson, fragment, answers, want, words string) {
	t.Helper()
	a := Practise(t, l, fragment)
	first, _, _ := strings.Cut(answers, "=")
	for _, cell := range a.Cells {
		if cell.Key == first {
			break
		}
		Enter(a, cell, Typed(a, a.Answer(cell)))
	}
	mark := a.Mark(Fill(t, a, answers))
	got, message := strings.TrimSpace(string(mark.Verdict)+" "+string(mark.Slip)), English(mark.Message)
	if got != want || !strings.Contains(message, words) {
		t.Errorf("%s, %s: got %q: %s\nwant %q with %q", fragment, answers, got, message, want, words)
	}
}

// Alike checks that "Another exercise" finds a different problem with the same method, ring and difficulty.
func Alike(t T, l *lesson.Lesson, fragments ...string) {
	t.Helper()
	for _, fragment := range fragments {
		p, a := Read(l, fragment), Practise(t, l, fragment)
		inputs, alike := exercise.Another(rand.New(rand.NewPCG(1, 2)), p, a.Exercise, &ring.Meter{})
		q, b := Read(l, inputs.Fragment()), Practise(t, l, inputs.Fragment())
		if !alike || q.Method != p.Method || q.Ring.String() != p.Ring.String() || b.Steps != a.Steps || b.Base != a.Base || exercise.Identity(q) == exercise.Identity(p) {
			t.Errorf("%s#%s (%d steps) gives %s (%d steps)", l.Name, fragment, a.Steps, inputs.Fragment(), b.Steps)
		}
	}
}

// Discreet checks that a blank exercise shows none of its long answers.
func Discreet(t T, l *lesson.Lesson, fragments ...string) {
	t.Helper()
	for _, fragment := range fragments {
		a := Practise(t, l, fragment)
		working, hidden := Drawn(a, text.EN), 0
		for _, c := range a.Cells {
			typed := Typed(a, a.Answer(c))
			if value := (f.Style{Lang: text.EN}).Text(a.Write(a.Answer(c))); len(value) > 4 && !strings.Contains(fragment, typed) {
				if hidden++; strings.Contains(working, value) || strings.Contains(working, typed) {
					t.Errorf("%s shows %s = %s", fragment, c.Key, value)
				}
			}
		}
		if hidden == 0 {
			t.Errorf("%s has no long value to look for", fragment)
		}
	}
}

// TooLong checks that a problem is not set as an exercise, and that a shorter one is, by the same method.
func TooLong(t T, l *lesson.Lesson, fragments ...string) {
	t.Helper()
	for _, fragment := range fragments {
		p := Read(l, fragment)
		if _, err := exercise.Set(p); !errors.Is(err, work.ErrTooLong) {
			t.Errorf("%s: %v", fragment, err)
		}
		easier := exercise.Easier(rand.New(rand.NewPCG(1, 2)), p, &ring.Meter{}).Fragment()
		if Solvable(t, l, easier); Read(l, easier).Method != p.Method || Read(l, easier).Ring.Polynomial != p.Ring.Polynomial {
			t.Errorf("%s gives %s", fragment, easier)
		}
	}
}

// Solvable checks that the lesson's own values, which come from its trace, are right by the
// cells' rules all the way, and that every cell has one field and three hints.
func Solvable(t T, l *lesson.Lesson, fragment string) {
	t.Helper()
	a, where := Practise(t, l, fragment), l.Name+"#"+fragment
	for _, lang := range text.Langs {
		working := Drawn(a, lang)
		for _, c := range a.Cells {
			if n := strings.Count(working, "["+c.Key+"]"); n != 1 {
				t.Errorf("%s: %d fields for %s in\n%s", where, n, c.Key, working)
			}
		}
	}
	for _, c := range a.Cells {
		var fields []*work.Cell
		a.Frame(scene.View{Lang: text.EN}, c, func(field *work.Cell) *f.Node {
			fields = append(fields, field)
			return f.Of(0)
		})
		if !slices.Contains(fields, c) {
			t.Errorf("%s: %s has no field when its turn comes", where, c.Key)
		}
		for a.AskHint(c) {
			if hint := English(a.Hint(c)); strings.Contains(hint, "?") || len(hint) < len("The rule: x.") {
				t.Errorf("%s: %s has the hint %q", where, c.Key, hint)
			}
		}
		if mark := Enter(a, c, Typed(a, a.Answer(c))); mark.Verdict != work.Right || mark.ToReduce {
			t.Fatalf("%s: %s: %s%s", where, c.Key, English(mark.Message), English(a.Complaint(c, text.EN)))
		}
	}
	if s := a.Summary(); !s.Finished || s.Right != len(a.Cells) || len(s.Slips) > 0 {
		t.Errorf("%s ends with %+v", where, s)
	}
}

// SolvableWhenSmall is [Solvable] for each method, with zero, units and other small values in
// place of the two %s of each form. Problems that the lesson refuses are passed over.
func SolvableWhenSmall(t T, l *lesson.Lesson, forms ...string) {
	t.Helper()
	small := map[string][]string{"Z": {"-6", "-1", "0", "1", "2", "4", "9"}, "F7": {"0", "2", "X", "2X+1", "X^2-1"}, "Zi": {"0", "i", "-2", "1+i", "3-4i"}}
	for _, variant := range Variants(l, "Z", "F7", "Zi") {
		values := small[link.Read("", variant).Get(lesson.RingKey)]
		for _, form := range forms {
			for i := range len(values) * len(values) {
				if fragment := variant + "&" + fmt.Sprintf(form, values[i/len(values)], values[i%len(values)]); Read(l, fragment).Solve() != nil {
					Solvable(t, l, fragment)
				}
			}
		}
	}
}

// Variants returns the keys that choose each method of a lesson, in each of these rings that has it.
func Variants(l *lesson.Lesson, rings ...string) (all []string) {
	for _, name := range rings {
		r, _ := parse.Ring(name)
		for _, method := range l.Methods {
			if l.Offers(r) && method.Suits(r) {
				all = append(all, lesson.Keys(lesson.RingKey, name, l.KeyOfMethod(), method.Name))
			}
		}
	}
	return all
}
