package course

import (
	"os"
	"strings"
	"testing"

	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/lesson/ownsheet"
	"ardoise/app/internal/lesson/reader"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

func ownSheet() ownsheet.Sheet {
	return ownsheet.Sheet{Reader: reader.New(Lessons()), Lang: text.EN, Meter: &ring.Meter{}}
}

// Every form's example makes a class's variants, by the same method and in as many steps.
func TestEveryFormOfQuestionHasVariants(t *testing.T) {
	const wanted = 4
	s, forms, short := ownSheet(), 0, []string{}
	for _, l := range Lessons() {
		for _, form := range l.Questions {
			forms++
			q := s.Read(form.Example.FR)[0]
			if q.Lesson == nil {
				t.Errorf("%s: %s", q.Typed, lessontest.English(q.Message))
				continue
			}
			first, links := lessontest.Solve(t, q.Lesson, q.Link.Fragment()), map[string]bool{}
			for _, variant := range s.Variants(q, wanted, "1") {
				links[variant.Link.Href()] = true
				other := lessontest.Solve(t, variant.Lesson, variant.Link.Fragment())
				if variant.Lesson != q.Lesson || other.Steps != first.Steps || other.Problem.Method != first.Problem.Method {
					t.Errorf("%s (%d steps) gives %s (%d steps)", q.Typed, first.Steps, variant.Typed, other.Steps)
				}
			}
			if len(links) < wanted {
				short = append(short, q.Typed)
			}
		}
	}
	// Some problems, such as a Fibonacci number by iteration, are alone in taking their number of steps.
	if 5*len(short) > forms {
		t.Errorf("of %d forms, these have fewer than %d variants: %q", forms, wanted, short)
	}
}

// A line of testdata/ownsheet.txt is a question, then the next three variants that seed 1 gives it. No line may ever change.
func TestOwnSheetsNeverChange(t *testing.T) {
	pinned, err := os.ReadFile("testdata/ownsheet.txt")
	if err != nil {
		t.Fatal(err)
	}
	s := ownSheet()
	for line := range strings.Lines(string(pinned)) {
		typed, _, _ := strings.Cut(strings.TrimSpace(line), " ⇒ ")
		q := s.Read(typed)[0]
		if q.Lesson == nil {
			t.Errorf("%s: %s", typed, lessontest.English(q.Message))
			continue
		}
		var got []string
		for _, variant := range s.Variants(q, 4, "1") {
			got = append(got, variant.Typed)
		}
		if strings.Join(got, " ⇒ ") != strings.TrimSpace(line) {
			t.Errorf("now: %s", strings.Join(got, " ⇒ "))
		}
	}
}
