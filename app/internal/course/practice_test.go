package course

import (
	"errors"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/exercise"
	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/lesson/work"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// A variant is a lesson that can be practised, in one ring and by one method.
type variant struct {
	lesson *lesson.Lesson
	keys   string
}

func (v variant) String() string { return v.lesson.Name + "#" + v.keys }

func practised() (all []variant) {
	for _, l := range Lessons() {
		for _, keys := range lessontest.Variants(l, "Z", "Q", "F2", "F7", "F101") {
			if exercise.Has(l) {
				all = append(all, variant{l, keys})
			}
		}
	}
	return all
}

// random returns the fragment of a problem of the course's size.
func (v variant) random(seed uint64) string {
	return exercise.Easier(rand.New(rand.NewPCG(seed, 1)), lessontest.Read(v.lesson, v.keys), &ring.Meter{}).Fragment()
}

func anyAttempt(t *rapid.T) *work.Attempt {
	v := rapid.SampledFrom(practised()).Draw(t, "variant")
	return lessontest.Practise(t, v.lesson, v.random(rapid.Uint64().Draw(t, "seed")))
}

func TestExamplesCanBePractised(t *testing.T) {
	for _, l := range Lessons() {
		for i := 0; i < len(l.Examples) && exercise.Has(l); i++ {
			if _, err := exercise.Set(lessontest.Read(l, l.Examples[i].Keys)); i == 0 || !errors.Is(err, work.ErrTooLong) {
				lessontest.Solvable(t, l, l.Examples[i].Keys)
			}
		}
	}
}

func TestRandomProblemsCanBePractised(t *testing.T) {
	for _, v := range practised() {
		for seed := range uint64(3) {
			fragment := v.random(seed)
			if p, q := lessontest.Read(v.lesson, v.keys), lessontest.Read(v.lesson, fragment); p.Method != q.Method || p.Ring.String() != q.Ring.String() {
				t.Errorf("%s gives %s", v, fragment)
			}
			lessontest.Solvable(t, v.lesson, fragment)
		}
		lessontest.Alike(t, v.lesson, v.random(7))
	}
}

// After one slip, a student who applies every rule to their own values is never wrong again.
func TestWhatFollowsIsNotWrong(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := anyAttempt(t)
		slipAt := rapid.IntRange(0, len(a.Cells)-1).Draw(t, "cell")
		for i, c := range a.Cells {
			value := a.Expected(c)
			if value == nil {
				return
			}
			if i == slipAt && value != work.None {
				lessontest.Enter(a, c, lessontest.Typed(a, a.Ring.Add(value, a.Ring.One())))
			} else if mark := lessontest.Enter(a, c, lessontest.Typed(a, value)); mark.Verdict == work.Wrong || mark.Verdict == "" || i < slipAt && mark.Verdict != work.Right {
				t.Fatalf("%s: %q %s", c.Key, mark.Verdict, lessontest.English(mark.Message))
			}
		}
	})
}

// Whatever is typed, in whatever order, gets a verdict with its reason or a complaint, and can be drawn.
func TestAnyAnswers(t *testing.T) {
	texts := []string{"0", "1", "-1", "2", "7", "X", "3X^2+1", "1/2", "none", "10^50", "9^999", "X^60", "(", "$#1*"}
	rapid.Check(t, func(t *rapid.T) {
		a := anyAttempt(t)
		for range 30 {
			c := a.Cells[rapid.IntRange(0, len(a.Cells)-1).Draw(t, "cell")]
			mark := lessontest.Enter(a, c, rapid.SampledFrom(texts).Draw(t, "text"))
			complaint := lessontest.English(a.Complaint(c, text.FR))
			if (mark.Verdict == "") == (complaint == "") || (mark.Verdict == "") != (lessontest.English(mark.Message) == "") {
				t.Fatalf("%s: verdict %q, complaint %q", c.Key, mark.Verdict, complaint)
			}
			if a.AskHint(c); lessontest.English(a.Hint(c)) == "" || lessontest.Drawn(a, text.FR) == "" {
				t.Fatalf("%s: no hint or no working", c.Key)
			}
		}
	})
}
