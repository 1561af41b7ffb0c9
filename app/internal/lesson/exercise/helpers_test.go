package exercise

import (
	"math/rand/v2"
	"strings"

	"ardoise/app/internal/course"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/lesson/lessontest"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// problem reads an address such as "euclid#a=87&b=24".
func problem(address string) *lesson.Problem {
	name, fragment, _ := strings.Cut(address, "#")
	for _, l := range course.Lessons() {
		if l.Name == name {
			return l.Read(link.Read(name, fragment), &ring.Meter{})
		}
	}
	panic("no lesson " + name)
}

func start(t lessontest.T, address string) *e.Attempt {
	t.Helper()
	ex, err := Set(problem(address))
	if err != nil {
		t.Fatalf("%s: %v", address, err)
	}
	return ex.Start(nil)
}

func enter(a *e.Attempt, c *e.Cell, typed string) e.Mark {
	a.Type(c, typed)
	a.Check(c)
	return a.Mark(c)
}

// fill enters answers written like "q:1=3; r:2=15", and returns the last cell.
func fill(t lessontest.T, a *e.Attempt, answers string) (last *e.Cell) {
	t.Helper()
	for answer := range strings.SplitSeq(answers, "; ") {
		key, typed, _ := strings.Cut(answer, "=")
		if last = a.Cell(key); last == nil {
			t.Fatalf("no cell %s", key)
		}
		enter(a, last, typed)
	}
	return last
}

func spell(a *e.Attempt, x e.Value) string {
	if x == e.None {
		return "none"
	}
	return f.Typed(a.Write(x))
}

func english(p f.Prose) string { return f.Style{Lang: text.EN}.Sentence(p) }

// drawn returns the attempt's working as text, with each field as its key in square brackets.
func drawn(a *e.Attempt, lang text.Lang) string {
	frame := func(_ int, view scene.View) scene.Frame {
		return a.Frame(view, a.Cells[0], func(c *e.Cell) *f.Node { return f.Of("[" + c.Key + "]") })
	}
	_, working, _ := strings.Cut(lessontest.Transcript(&lesson.Solution{Frame: frame}, lang), "\n")
	return strings.TrimSpace(working)
}

// ownValues returns the student's values, as a board gets them.
func ownValues(a *e.Attempt) (v *e.Values) {
	draw := a.Draw
	a.Draw = func(b e.Board) scene.Frame { v = b.Values; return scene.Frame{} }
	a.Frame(scene.View{}, nil, nil)
	a.Draw = draw
	return v
}

// variants returns the start of an address for every practised lesson, in each ring and by each method.
func variants() (all []string) {
	for _, l := range course.Lessons() {
		for _, name := range []string{"Z", "Q", "F2", "F7", "F101"} {
			for _, method := range l.Methods {
				if Has(l) && (name == "Z" || l.Rings && !method.IntegersOnly) {
					all = append(all, l.Name+"#ring="+name+"&"+l.KeyOfMethod()+"="+method.Name)
				}
			}
		}
	}
	return all
}

// generated returns the address of a variant's random problem.
func generated(variant string, seed uint64) string {
	p := problem(variant)
	name, _ := parse.Ring(link.Read("", strings.SplitN(variant, "#", 2)[1]).Get("ring"))
	p.Ring = algebra.NewRing(name, nil)
	return p.Lesson.Name + "#" + Easier(rand.New(rand.NewPCG(seed, 1)), p, &ring.Meter{}).Fragment()
}
