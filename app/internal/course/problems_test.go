package course

import (
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/link"
)

// Larger problems only cost time here: the limits have their own tests.
const longestFragment, mostSteps = 240, 300

// edges are the values on which a statement or a listing is most likely to be wrong. Over polynomials most are constants.
var edges = map[string][]string{
	"Z":  {"0", "1", "-1", "2", "6", "-3"},
	"Zi": {"0", "1", "-i", "2", "1+i"},
	"Q":  {"0", "1", "-3", "X", "-2X+1/2"},
	"F2": {"0", "1", "X"},
	"F7": {"0", "3", "2X+1"},
}

// problems returns solved problems of a lesson by every method and in every ring: its examples, its released
// links, seeded problems, and these with a field or two made zero, negative, constant or equal to another.
func problems(t *testing.T, l *lesson.Lesson) (solved []*lesson.Solution) {
	seen := map[string]bool{}
	add := func(from link.Link) {
		for _, method := range l.Methods {
			fragment := l.Inputs(from.With(l.KeyOfMethod(), method.Name)).Fragment()
			if seen[fragment] || len(fragment) > longestFragment {
				continue
			}
			seen[fragment] = true
			if s := lessontest.Read(l, fragment).Solve(); s != nil && s.Steps <= mostSteps {
				solved = append(solved, s)
			}
		}
	}
	released, err := os.ReadFile(l.Name + "/testdata/released.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(released)) {
		add(link.Read(l.Name, strings.Fields(line)[0]))
	}
	dice := rand.New(rand.NewPCG(15, 1))
	var bases []link.Link
	for _, example := range l.Examples {
		bases = append(bases, l.Inputs(link.Read(l.Name, example.Keys)))
	}
	for _, name := range []string{"Z", "Zi", "Q", "F2", "F7"} {
		if r := lessontest.Read(l, lesson.RingKey+"="+name).Ring; r.String() == name {
			for range 3 {
				bases = append(bases, l.Inputs(link.Read(l.Name, l.Random(dice, r)).With(lesson.RingKey, name)))
			}
		}
	}
	// One problem is varied for each ring and each choice of optional keys.
	varied := map[string]bool{}
	for _, base := range bases {
		add(base)
		name := lessontest.Read(l, base.Fragment()).Ring.String()
		given := slices.DeleteFunc(l.InputKeys(), func(key string) bool {
			return base.Get(key) == "" || key == lesson.RingKey || key == l.KeyOfMethod()
		})
		if kind := name + strings.Join(given, " "); !varied[kind] && len(base.Fragment()) < longestFragment/2 {
			varied[kind] = true
			for _, variant := range variants(l, base.With(lesson.RingKey, name), edges[name]) {
				add(variant)
			}
		}
	}
	return solved
}

func variants(l *lesson.Lesson, base link.Link, edges []string) (all []link.Link) {
	for i, field := range l.Fields {
		// In a list, only the first item changes.
		with := func(l link.Link, value string) link.Link {
			if _, rest, isList := strings.Cut(strings.ReplaceAll(l.Get(field.Key), ",", ";"), ";"); isList {
				value += ";" + rest
			}
			return l.With(field.Key, value)
		}
		first, _, _ := strings.Cut(strings.ReplaceAll(base.Get(field.Key), ",", ";"), ";")
		all = append(all, with(base, "-("+first+")"))
		for _, edge := range edges {
			all = append(all, with(base, edge))
		}
		for _, other := range l.Fields[:i] {
			all = append(all, base.With(field.Key, base.Get(other.Key)))
		}
		if i == 1 {
			for j, edge := range edges {
				for _, next := range []string{edges[0], edge, edges[(j+1)%len(edges)]} {
					all = append(all, with(base, next).With(l.Fields[0].Key, edge))
				}
			}
		}
	}
	return all
}
