package export

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"ardoise/app/internal/course"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/lessontest"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// A sample is a problem that a lesson accepts.
type sample struct {
	*lesson.Solution
	name string
	// usual is true for the first sample of each method and of each ring.
	usual bool
}

// samples returns every lesson's examples, a problem for each of its methods and rings, and its proofs.
func samples(t *testing.T) (all []sample) {
	t.Helper()
	for _, l := range course.Lessons() {
		var fragments, seen []string
		for _, example := range l.Examples {
			fragments = append(fragments, example.Keys)
		}
		for _, method := range l.Methods[1:] {
			fragments = append(fragments, l.Examples[0].Keys+"&"+l.KeyOfMethod()+"="+method.Name)
		}
		for _, name := range []string{"Q", "F7"} {
			if polynomials, _ := parse.Ring(name); l.Rings {
				fragments = append(fragments, l.Random(rand.New(rand.NewPCG(1, 2)), algebra.NewRing(polynomials, nil))+"&ring="+name)
			}
		}
		for _, fragment := range fragments {
			p := l.Read(link.Read(l.Name, fragment), &ring.Meter{})
			s := sample{Solution: p.Solve(), name: l.Name + "#" + fragment[:min(60, len(fragment))]}
			if s.Solution == nil {
				continue // a slow method may refuse the first example
			}
			kind := p.Method.Name + strings.TrimRight(p.Link.Get("ring"), digits)
			if s.usual = !slices.Contains(seen, kind); s.usual {
				seen = append(seen, kind)
			}
			all = append(all, s)
		}
		first := lessontest.Solve(t, l, l.Examples[0].Keys)
		for i := range l.Theorems {
			proof := lesson.Keys(lesson.ProofKey, i+1)
			all = append(all, sample{first.OrProof(link.Read(l.Name, proof)), l.Name + "#" + proof, true})
		}
	}
	return all
}

// isLarge reports whether the sample has many steps or long numbers.
func (s sample) isLarge() bool {
	return s.Steps > MostSteps || len(f.Style{}.Sentence(whole(s.Solution, text.EN).given())) > 200
}
