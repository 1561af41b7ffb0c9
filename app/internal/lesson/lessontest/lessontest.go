// Package lessontest runs lessons in tests, with no browser.
package lessontest

import (
	"flag"
	"os"
	"path/filepath"
	"strings"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/text"
)

// T is what *testing.T and *rapid.T share.
type T interface {
	Helper()
	Errorf(format string, args ...any)
	Fatalf(format string, args ...any)
}

// Solve returns the solution of the problem that a fragment states.
func Solve(t T, l *lesson.Lesson, fragment string) *lesson.Solution {
	t.Helper()
	p := Read(l, fragment)
	solution := p.Solve()
	if solution == nil {
		t.Fatalf("%s#%.80s is refused: %v", l.Name, fragment, p.Mistakes[0])
	}
	return solution
}

// Results returns the data-value of each result, by name.
func Results(s *lesson.Solution) map[string]string {
	values := map[string]string{}
	for _, result := range s.Results {
		values[result.Name], _ = result.Encoded(nil)
	}
	return values
}

// Expect checks results, written like "gcd=3 u=-3", and that the solution's frames are [Sound].
func Expect(t T, l *lesson.Lesson, fragment, results string) {
	t.Helper()
	solution := Solve(t, l, fragment)
	got := Results(solution)
	for result := range strings.FieldsSeq(results) {
		name, want, _ := strings.Cut(result, "=")
		if value, ok := got[name]; !ok || value != want {
			t.Errorf("%s#%.80s: %s is %.80q, want %.80q", l.Name, fragment, name, value, want)
		}
	}
	Sound(t, solution)
}

// Refused checks that a problem is refused at a key, with a message that has these words in English.
func Refused(t T, l *lesson.Lesson, fragment, key, words string) *lesson.Mistake {
	t.Helper()
	p := Read(l, fragment)
	if p.Solve() != nil {
		t.Fatalf("%s#%.80s is not refused", l.Name, fragment)
	}
	mistake := p.Mistakes[0]
	if mistake.Key != key || !strings.Contains(mistake.Error(), words) {
		t.Errorf("%s#%.80s: got %q, want %q at %s", l.Name, fragment, mistake, words, key)
	}
	return mistake
}

var update = flag.Bool("update", false, "rewrite the transcripts, to be checked against the mathematics")

// Golden compares a problem's [Transcript] with testdata/NAME.txt.
func Golden(t T, l *lesson.Lesson, name, fragment string, lang text.Lang) {
	t.Helper()
	got, file := Transcript(Solve(t, l, fragment), lang), filepath.Join("testdata", name+".txt")
	if *update {
		if err := os.MkdirAll("testdata", 0o755); err != nil {
			t.Fatalf("%v", err)
		}
		if err := os.WriteFile(file, []byte(got), 0o644); err != nil {
			t.Fatalf("%v", err)
		}
	}
	if want, err := os.ReadFile(file); err != nil || got != string(want) {
		t.Errorf("%s differs (%v):\n%s", file, err, got)
	}
}
