package course

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"testing"

	"ardoise/app/internal/lesson/request"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
)

// A line of a pinned.txt has a request such as "lesson/method F7 count=200 seed=2", its first problem,
// and a digest of all its problems, with " | " between them. Changing a line changes sheets that teachers
// have handed out. To pin another request, add it to the lesson's testdata/pinned.txt: this test prints the rest.
func TestSheetsNeverChange(t *testing.T) {
	files := []string{"../lesson/family/testdata/pinned.txt"}
	for _, l := range Lessons() {
		files = append(files, l.Name+"/testdata/pinned.txt")
	}
	pinned := map[string]bool{}
	for _, file := range files {
		lines, err := os.ReadFile(file)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(lines)) {
			words, _, _ := strings.Cut(strings.TrimSpace(line), " | ")
			r := pinnedRequest(t, words)
			pinned[r.Lesson.Name] = true
			problems := pinnedProblems(t, r)
			if got := fmt.Sprintf("%s | %.70s | %.6x\n", words, problems[0], sha256.Sum256([]byte(strings.Join(problems, "\n")))); got != line {
				t.Errorf("%s:\n got %swant %s", file, got, line)
			}
		}
	}
	for _, l := range request.Topics(Lessons()) {
		if !pinned[l.Name] {
			t.Errorf("%[1]s/testdata/pinned.txt pins no sheet: start it with the line \"%[1]s Z count=200\"", l.Name)
		}
	}
}

func pinnedRequest(t *testing.T, words string) *request.Request {
	t.Helper()
	fields := strings.Fields(words)
	name, method, _ := strings.Cut(fields[0], "/")
	keys := link.Read("", strings.Join(fields[2:], "&")).With("lesson", name).With("ring", fields[1])
	key := request.Read(keys, Lessons(), text.EN).Lesson.KeyOfMethod()
	r := request.Read(keys.With(key, method), Lessons(), text.EN)
	if len(r.Mistakes) > 0 {
		t.Fatalf("%s: %v", words, r.Mistakes)
	}
	return r
}

// pinnedProblems spells each problem like "a=87 b=24", in the order of the lesson's fields.
func pinnedProblems(t *testing.T, r *request.Request) (all []string) {
	t.Helper()
	batch, err := r.Problems(nil)
	if err != nil {
		t.Fatalf("%s: %v", r.Lesson.Name, err)
	}
	for _, problem := range batch.Problems {
		var values []string
		for _, field := range r.Lesson.Fields {
			if value, ok := link.Read("", problem).Lookup(field.Key); ok {
				values = append(values, field.Key+"="+strings.ReplaceAll(value, " ", ""))
			}
		}
		all = append(all, strings.Join(values, " "))
	}
	return all
}
