package course

import (
	"slices"
	"testing"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/truthtest"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// leastEvaluated is how many different relations must be decided for a problem, on average,
// in each ring. With fewer, the judge has stopped understanding the lesson.
const leastEvaluated = 2

func TestNothingFalseIsShown(t *testing.T) {
	for _, l := range Lessons() {
		t.Run(l.Name, func(t *testing.T) {
			t.Parallel()
			spare, evaluated, wrong := map[string]int{}, 0, 0
			for i, s := range problems(t, l) {
				p, judge := s.Problem, judged(s, i)
				for _, statement := range judge.False {
					if wrong++; wrong <= 25 {
						t.Errorf("%s: %.200s", p.Link.Href(), statement)
					}
				}
				evaluated += judge.Evaluated
				if p.Ring.P == nil {
					spare[p.Ring.String()] += judge.Evaluated - leastEvaluated
				}
			}
			for ring, n := range spare {
				if n < 0 {
					t.Errorf("too few relations were evaluated in %s", ring)
				}
			}
			t.Logf("%d relations, %d false statements", evaluated, wrong)
		})
	}
}

// judged reads the frames of a solution, and the proofs on its numbers. The languages
// take turns, and so do the steps between the ends of a long solution.
func judged(s *lesson.Solution, turn int) *truthtest.Judge {
	judge := truthtest.NewJudge(s.Problem)
	for step := range s.Steps + 1 {
		if step < 4 || step > s.Steps-4 || (turn+step)%(1+s.Steps/20) == 0 {
			lang := text.Langs[(turn/2+step)%len(text.Langs)]
			judge.Frame(s.Frame(step, scene.View{Lang: lang, Rows: 6}), lang)
		}
	}
	for _, theorem := range s.Problem.Lesson.Theorems {
		for _, line := range slices.Concat(theorem.On(s.Problem).Lines...) {
			judge.Prose(line, text.Langs[turn%len(text.Langs)])
		}
	}
	return judge
}
