package karatsuba

import (
	"testing"

	"ardoise/app/internal/lesson/exercise"
	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/link"
)

func TestSlipsAreNamed(t *testing.T) {
	for _, c := range []struct{ fragment, answers, want, words string }{
		{"a=1234&b=5678&cutoff=3", "m:1=6164", "wrong middle-term", "N − ac − bd"},
		{"a=1234&b=5678&cutoff=3", "m:1=5492", "wrong middle-term", ""},
		{"a=1234&b=5678&cutoff=3", "m:1=2841", "wrong other", "672 + 2652 + 2841 = 6165, not 6164"},
		{"a=1234&b=5678&cutoff=3", "m:1=9488", "wrong added", ""},
		{"a=1234&b=5678&cutoff=3", "m:1=6164; p:1=7339052", "follows", ""},
		{"a=1234&b=5678&cutoff=3", "p:1=353852", "wrong base-power", "672 × 10² + 2840 × 10² + 2652"},
		{"a=1234&b=5678&cutoff=3", "p:1=7006651", "wrong other", "(mod 9)"},
		{"a=1234&b=5678&cutoff=3", "a:1=34", "wrong halves-swapped", ""},
		{"a=1234&b=5678&cutoff=3&method=difference", "l:1=46", "wrong added", ""},
		// 46 × 134 = 46 × 34 + 46 × 100, and 165 × 143 = 65 × 43 + (65 + 43) × 100 + 10000.
		{"a=1234&b=5678&cutoff=2&method=carry", "p:5=1564; n:1=6164", "right", ""},
		{"a=1234&b=5678&cutoff=2&method=carry", "n:1=1564", "wrong carry-lost", ""},
		{"a=1234&b=5678&cutoff=2&method=carry", "n:1=4964", "wrong carries-swapped", ""},
		{"a=1234&b=5678&cutoff=2&method=carry", "n:1=1610", "wrong base-power", ""},
		{"a=1234&b=5678&cutoff=2&method=carry", "k:1=135; p:5=1610", "follows", ""},
		{"a=7887&b=6578&cutoff=2&method=carry", "n:1=23595", "right", ""},
		{"a=7887&b=6578&cutoff=2&method=carry", "n:1=13595", "wrong carry-lost", ""},
		{"a=11&b=13&base=2&cutoff=3", "a:1=10; p:1=1000 1111", "right", ""},
	} {
		lessontest.Marked(t, Lesson, c.fragment, c.answers, c.want, c.words)
	}
}

func TestExercises(t *testing.T) {
	lessontest.SolvableWhenSmall(t, Lesson, "a=%s&b=%s")
	lessontest.Discreet(t, Lesson, "a=91827364&b=54637281&cutoff=3")
	lessontest.Discreet(t, Lesson, "a=91827364&b=54637281&cutoff=4&method=carry")
	lessontest.Alike(t, Lesson, "a=1234&b=5678&method=carry", "a=11&b=13&base=2", "a=1234&b=5678&cutoff=2")
	lessontest.TooLong(t, Lesson, "a=3^30&b=7^20&base=2")
}

func TestOnlyALinkWithNoInputsStartsSmaller(t *testing.T) {
	for keys, want := range map[string]int{"mode=practice&lang=fr": 11, "a=1234&b=5678": 65} {
		offered := exercise.Offered(Lesson, link.Read(Lesson.Name, keys))
		if cells := len(lessontest.Practise(t, Lesson, offered.Fragment()).Cells); cells != want {
			t.Errorf("%s: %d cells, want %d", keys, cells, want)
		}
	}
}
