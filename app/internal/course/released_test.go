package course

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/exercise"
	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
)

// A lesson's testdata/released.txt holds what released links gave, a link to a line. After the
// fragment come facts, written name=value: the number of steps, the results and, if the problem can
// be practised, the spelling under which the work is stored and its cells in order.
// A lesson may gain results, but no fact in the file may change.
func TestReleasedLinksKeepTheirMeaning(t *testing.T) {
	for _, l := range Lessons() {
		t.Run(l.Name, func(t *testing.T) {
			file, err := os.ReadFile(l.Name + "/testdata/released.txt")
			if err != nil {
				t.Fatal(err)
			}
			for line := range strings.Lines(string(file)) {
				released := strings.Fields(line)
				now := facts(t, l, released[0])
				for _, fact := range released[1:] {
					if !slices.Contains(now, fact) {
						t.Errorf("%s gave %s, and now gives %v", released[0], fact, now)
					}
				}
			}
		})
	}
}

func facts(t *testing.T, l *lesson.Lesson, fragment string) []string {
	solution := lessontest.Solve(t, l, fragment)
	all, results := []string{"steps=" + strconv.Itoa(solution.Steps)}, lessontest.Results(solution)
	for _, name := range slices.Sorted(maps.Keys(results)) {
		all = append(all, name+"="+digest(results[name]))
	}
	if !exercise.Has(l) {
		return all
	}
	ex, err := exercise.Set(solution.Problem)
	if err != nil {
		return all
	}
	var cells []string
	for _, cell := range ex.Cells {
		value := "none"
		if x := ex.Answer(cell); x != work.None {
			value = strings.ReplaceAll(f.Typed(x), " ", "")
		}
		cells = append(cells, cell.Key+"="+value)
	}
	return append(all, "stored="+exercise.Identity(solution.Problem), "cells="+strings.Join(cells, ";"))
}

// digest stands in for a long value.
func digest(value string) string {
	if len(value) <= 100 {
		return value
	}
	return fmt.Sprintf("sha256:%x", sha256.Sum256([]byte(value)))[:23]
}
