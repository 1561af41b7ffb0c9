package request

import (
	"maps"
	"strings"
	"testing"

	"ardoise/app/internal/course"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
)

func read(fragment string, lang text.Lang) *Request {
	return Read(link.Read("worksheet", fragment), course.Lessons(), lang)
}

func TestDefaults(t *testing.T) {
	for _, fragment := range []string{"", "lesson=&count=%20&seed=&variants=&divisions=&ring=&bits=9"} {
		o := read(fragment, text.EN)
		if len(o.Mistakes)+len(o.Criteria) > 0 || o.Lesson.Name != "euclid" || o.Count != 10 || o.Seed != "1" || o.Ring.Polynomial {
			t.Errorf("%q: %+v", fragment, o)
		}
	}
}

func TestOrdinarySpellings(t *testing.T) {
	o := read("lesson=bezout&method=back&count=2*5&variants=+3&gcd=1 234 567&quotient=10²&seed= a b &title=x%00y", text.EN)
	want := map[string]int{"gcd": 1234567, "quotient": 100}
	if len(o.Mistakes) > 0 || o.Count != 30 || o.Task.Method != "back" || !maps.Equal(o.Criteria, want) || o.Seed != "a b" || o.Title != "x y" {
		t.Errorf("%+v", o)
	}
}

func TestMistakes(t *testing.T) {
	for _, c := range []struct{ fragment, key, words string }{
		{"count=201", "count", "from 1 to 200"},
		{"count=0", "count", "from 1 to 200"},
		{"count=2^64+5", "count", "from 1 to 200"},
		{"count=abc", "count", "abc"},
		{"divisions=-3", "divisions", "from 1 to 100"},
		{"quotient=1", "quotient", "from 2 to"},
		{"ring=Q&degree=41", "degree", "from 1 to 40"},
		{"ring=F6", "ring", "prime"},
		{"count=200&variants=11", "variants", "2200 exercises"},
		{"lesson=fibonacci", "lesson", "no worksheet"},
		{"method=binary", "method", "no worksheet"},
		{"lesson=modular&op=pow", "op", "no worksheet"},
		{"title=" + strings.Repeat("é", 121), "title", "120"},
	} {
		if got := read(c.fragment, text.EN).Mistakes; len(got) != 1 || !strings.Contains(got[c.key], c.words) {
			t.Errorf("%s: got %q, want %q at %s", c.fragment, got, c.words, c.key)
		}
	}
}

func TestShortageNamesTheFields(t *testing.T) {
	shortage := &family.Shortage{Possible: 4, Relax: []string{"divisions", "digits"}}
	want := "Only 4 different exercises meet these criteria, and 30 are needed. Ask for fewer, or relax “Number of divisions” or “Digits of m”."
	if got := read("lesson=inverse&count=30", text.EN).Explain(shortage); got != want {
		t.Errorf("got %s", got)
	}
}
