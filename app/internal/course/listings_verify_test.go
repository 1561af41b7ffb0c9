//go:build verify

package course

import (
	"bytes"
	"encoding/json"
	"maps"
	"os"
	"os/exec"
	"strings"
	"testing"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/lesson/listing"
)

func TestVerifyListings(t *testing.T) {
	for _, l := range Lessons() {
		t.Run(l.Name, func(t *testing.T) {
			t.Parallel()
			solved := problems(t, l)
			var programs []string
			for _, s := range solved {
				programs = append(programs, listing.Of(s.Problem).String())
			}
			wrong := 0
			for i, output := range runPython(t, programs) {
				got, want := printed(output), printable(solved[i])
				if maps.Equal(got, want) {
					continue
				}
				if wrong++; wrong == 1 {
					t.Log(programs[i])
				}
				if wrong <= 10 {
					t.Errorf("%s prints %.200v, want %.200v", solved[i].Problem.Link.Href(), got, want)
				}
			}
			t.Logf("%d programs, %d wrong", len(programs), wrong)
		})
	}
}

// printable returns the results but for the counts of operations, which are the ints that have no label.
func printable(s *lesson.Solution) map[string]string {
	results := lessontest.Results(s)
	for _, result := range s.Results {
		if _, isInt := result.Value.(int); isInt && result.Label == nil {
			delete(results, result.Name)
		}
	}
	return results
}

func printed(output string) map[string]string {
	results := map[string]string{}
	for line := range strings.Lines(output) {
		name, value, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " = ")
		results[name] += value
	}
	return results
}

// runPython uses Debian's Python, which is the one that has Debian's SymPy.
func runPython(t *testing.T, programs []string) (outputs []string) {
	input, err := json.Marshal(programs)
	if err != nil {
		t.Fatal(err)
	}
	python := exec.Command("/usr/bin/python3", "testdata/run.py")
	python.Stdin, python.Stderr = bytes.NewReader(input), os.Stderr
	output, err := python.Output()
	if err == nil {
		err = json.Unmarshal(output, &outputs)
	}
	if err != nil || len(outputs) != len(programs) || len(programs) == 0 {
		t.Fatalf("%d outputs of %d programs: %v", len(outputs), len(programs), err)
	}
	return outputs
}
