// Package paritest compares a lesson's results with those of PARI/GP, on random problems.
package paritest

import (
	_ "embed"
	"fmt"
	"hash/crc32"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/link"
	"ardoise/core/parse"
)

const (
	problems     = 1000
	leastPerKind = 30 // of each method in each ring
	mostReported = 5
)

// The rings as links name them. The large prime is 2⁸⁹ − 1.
var rings = []string{"Z", "Zi", "Q", "F2", "F7", "F618970019642690137449562111"}

//go:embed common.gp
var common string

// Compare checks a lesson on 1,000 problems, by every method and in every kind of ring. Pose returns a
// problem's fields. The lesson's testdata/pari.gp defines results(method, …), which takes these fields
// in the same order, and prints all the lesson's results with the function say of common.gp.
func Compare(t *testing.T, l *lesson.Lesson, pose func(s Source) []Argument) {
	kinds := sources(l)
	fragments, calls := make([]string, max(problems, leastPerKind*len(kinds))), []string{}
	for i := range fragments {
		s := kinds[i%len(kinds)]
		to, args := link.Link{}.With(lesson.RingKey, s.Ring).With(l.KeyOfMethod(), s.Method), `"`+s.Method+`"`
		for _, input := range pose(s) {
			to, args = to.With(input.key, input.typed), args+", "+input.gp
		}
		fragments[i], calls = to.Fragment(), append(calls, "gaussian = "+strconv.Itoa(strings.Count(s.Ring, "i"))+"; one = "+s.one()+"; results("+args+")")
	}
	differ := 0
	for i, line := range ask(t, calls) {
		want := map[string]string{}
		for result := range strings.FieldsSeq(line) {
			name, value, _ := strings.Cut(result, "=")
			want[name] = value
		}
		if got := lessontest.Results(lessontest.Solve(t, l, fragments[i])); len(got) == 0 || !maps.Equal(got, want) {
			if differ++; differ <= mostReported {
				t.Errorf("%.300s\nArdoise: %.200v\nPARI/GP: %.200v", calls[i], got, want)
			}
		}
	}
	t.Logf("%d problems of %d agree", len(calls)-differ, len(calls))
}

// sources returns one source for each method in each ring.
func sources(l *lesson.Lesson) (kinds []Source) {
	dice := rand.New(rand.NewPCG(1, uint64(crc32.ChecksumIEEE([]byte(l.Name)))))
	for _, method := range l.Methods {
		for _, ring := range rings {
			if r, _ := parse.Ring(ring); l.Offers(r) && method.Suits(r) {
				kinds = append(kinds, Source{dice, ring, method.Name})
			}
		}
	}
	return kinds
}

// ask returns the line that gp prints for each call.
func ask(t *testing.T, calls []string) []string {
	t.Helper()
	own, err := os.ReadFile("testdata/pari.gp")
	if err != nil {
		t.Fatal(err)
	}
	var script, complaints strings.Builder
	script.WriteString(common + string(own) + "\n")
	for _, call := range calls {
		fmt.Fprintf(&script, "iferr(%s, failure, print(\"failure=\", errname(failure)));\n", call)
	}
	gp := exec.CommandContext(t.Context(), "gp", "--quiet", "--fast", "--stacksize", "128M")
	gp.Stdin, gp.Stderr = strings.NewReader(script.String()), &complaints
	out, err := gp.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("gp, from Debian's pari-gp: %v %.1000s", err, &complaints)
	}
	lines := strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
	if len(lines) != len(calls) {
		t.Fatalf("gp gave %d lines for %d problems: %.300s", len(lines), len(calls), out)
	}
	return lines
}
