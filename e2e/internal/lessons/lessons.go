// Package lessons reads what each lesson's folder holds for the browser tests and the benchmark,
// which cannot import the catalog. A test beside the catalog checks that it has the same lessons.
package lessons

import (
	"os"
	"path/filepath"
	"strings"

	"ardoise/e2e/internal/browser"
)

// A Case is a line of a lesson's file: a kind, a link's fragment, and what follows, with spaces between them.
type Case struct {
	// Link is the lesson's page with the fragment.
	Link string
	// Rest is what follows the fragment; its meaning depends on the kind.
	Rest string
}

// Names returns the name of every lesson, in alphabetical order.
func Names(t browser.T) (names []string) {
	for _, folder := range folders(t) {
		names = append(names, filepath.Base(folder))
	}
	return names
}

// Tests returns the lines of one kind from every lesson's testdata/browser.txt:
//
//	play FRAGMENT NAME=VALUE       is stepped through, and must end on that result
//	practice FRAGMENT CELL=TEXT …  is answered by keyboard, and every cell must be right
//	homework FRAGMENT              must be whole on every screen, by every method; see seeded in homework_test.go
func Tests(t browser.T, kind string) []Case { return read(t, "browser.txt", kind) }

// Benchmarks returns the lines of one kind from every lesson's testdata/bench.txt:
//
//	course FRAGMENT          is of the size of homework
//	limit FRAGMENT           is as large as the lesson accepts
//	refused FRAGMENT         is refused for the size of its inputs, before any computing
//	corner FRAGMENT          is where two limits meet, so that each row is slow to replay
//	grows FRAGMENT           is refused on the way, when a coefficient becomes too long
//	heavy FRAGMENT [EXPORT]  has much to draw; the export, if any, is then asked for
func Benchmarks(t browser.T, kind string) []Case { return read(t, "bench.txt", kind) }

func folders(t browser.T) []string {
	root, err := browser.Root()
	if err != nil {
		t.Fatalf("%v", err)
	}
	files, err := filepath.Glob(filepath.Join(root, "app/internal/course/*/lesson.go"))
	if err != nil || len(files) == 0 {
		t.Fatalf("no lesson under %s: %v", root, err)
	}
	for i, file := range files {
		files[i] = filepath.Dir(file)
	}
	return files
}

func read(t browser.T, name, kind string) (cases []Case) {
	for _, folder := range folders(t) {
		file, err := os.ReadFile(filepath.Join(folder, "testdata", name))
		if err != nil {
			t.Fatalf("%v", err)
		}
		for line := range strings.Lines(string(file)) {
			if words := strings.Fields(line); len(words) > 1 && words[0] == kind {
				cases = append(cases, Case{filepath.Base(folder) + ".html#" + words[1], strings.Join(words[2:], " ")})
			}
		}
	}
	if len(cases) == 0 {
		t.Fatalf("no lesson's %s has a line of kind %q", name, kind)
	}
	return cases
}
