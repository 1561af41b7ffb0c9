//go:build verify

package course

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/link"
)

const (
	problemsPerLesson = 1000
	leastPerKind      = 30 // of each method in each ring
)

// The rings as links name them. The large prime is 2⁸⁹ − 1.
var polynomialRings = []string{"Q", "F2", "F7", "F618970019642690137449562111"}

// A trial is one problem, as a link and as a line for gp.
type trial struct {
	lesson *lesson.Lesson
	kind   string
	link   link.Link
	gp     string
}

func trials(t *testing.T, l *lesson.Lesson, dice *rand.Rand) (all []trial) {
	t.Helper()
	pose := posers[l.Name]
	if pose == nil {
		t.Fatalf("%s has no problems to compare", l.Name)
	}
	var kinds []source
	for _, method := range l.Methods {
		kinds = append(kinds, source{dice, "Z", method.Name})
		for _, ring := range polynomialRings {
			if l.Rings && !method.IntegersOnly {
				kinds = append(kinds, source{dice, ring, method.Name})
			}
		}
	}
	for i := range problemsPerLesson {
		s := kinds[i%len(kinds)]
		to, args := link.Link{Page: l.Name}.With("ring", s.ring).With(l.KeyOfMethod(), s.method), `"`+s.method+`"`
		for _, input := range pose(s) {
			to, args = to.With(input.key, input.typed), args+", "+input.gp
		}
		all = append(all, trial{l, s.method + " in " + s.ring, to, fmt.Sprintf("one = %s; lesson_%s(%s)", s.one(), l.Name, args)})
	}
	return all
}

// askPARI returns one line for each trial.
func askPARI(t *testing.T, all []trial) []string {
	t.Helper()
	var script, complaints strings.Builder
	for _, c := range all {
		fmt.Fprintf(&script, "iferr(%s, failure, print(\"failure=\", errname(failure)));\n", c.gp)
	}
	gp := exec.CommandContext(t.Context(), "gp", "--quiet", "--fast", "--stacksize", "128M", "testdata/oracle.gp")
	gp.Stdin, gp.Stderr = strings.NewReader(script.String()), &complaints
	out, err := gp.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("gp, from Debian's pari-gp: %v %.1000s", err, &complaints)
	}
	lines := strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
	if len(lines) != len(all) {
		t.Fatalf("gp gave %d lines for %d problems", len(lines), len(all))
	}
	return lines
}

func TestVerifyAgainstPARI(t *testing.T) {
	var all []trial
	for i, l := range Lessons() {
		all = append(all, trials(t, l, rand.New(rand.NewPCG(1, uint64(i))))...)
	}
	agreed, disagreed := map[string]map[string]int{}, map[string]int{}
	for i, line := range askPARI(t, all) {
		c, want := all[i], map[string]string{}
		for result := range strings.FieldsSeq(line) {
			name, value, _ := strings.Cut(result, "=")
			want[name] = value
		}
		if agreed[c.lesson.Name] == nil {
			agreed[c.lesson.Name] = map[string]int{}
		}
		if got := lessontest.Results(lessontest.Solve(t, c.lesson, c.link.Fragment())); len(got) > 0 && maps.Equal(got, want) {
			agreed[c.lesson.Name][c.kind]++
		} else if disagreed[c.lesson.Name]++; disagreed[c.lesson.Name] <= 5 {
			t.Errorf("%.300s\nArdoise: %.200v\nPARI/GP: %.200v", c.gp, got, want)
		}
	}
	total := 0
	for name, kinds := range agreed {
		n := 0
		for kind, count := range kinds {
			if n += count; count < leastPerKind {
				t.Errorf("%s: only %d problems agree by %s", name, count, kind)
			}
		}
		if total += n; n != problemsPerLesson {
			t.Errorf("%s: %d problems of %d agree", name, n, problemsPerLesson)
		}
	}
	if t.Logf("%d problems of %d lessons agree", total, len(agreed)); total < 10_000 || len(agreed) != len(posers) {
		t.Errorf("want at least 10,000, of %d lessons", len(posers))
	}
}
