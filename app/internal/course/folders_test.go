package course

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func lessonNames() (names []string) {
	for _, l := range Lessons() {
		names = append(names, l.Name)
	}
	return names
}

// The browser tests and the benchmark take the folders for the catalog.
func TestTheFoldersAreTheCatalog(t *testing.T) {
	folders, err := filepath.Glob("*/lesson.go")
	for i, file := range folders {
		folders[i] = filepath.Dir(file)
	}
	if names := slices.Sorted(slices.Values(lessonNames())); err != nil || !slices.Equal(folders, names) {
		t.Errorf("the folders are %v (%v), and the catalog has %v", folders, err, names)
	}
}

// Package e2e/internal/lessons explains the lines of browser.txt and bench.txt.
func TestEveryLessonBringsItsChecks(t *testing.T) {
	for _, l := range Lessons() {
		needs := [][2]string{
			{"pari_test.go", `func TestVerifyAgainstPARI\(`}, {"pari_test.go", `\tparitest\.Compare\(t, Lesson,`},
			{"testdata/pari.gp", `results\(`},
			{"testdata/browser.txt", `play `},
			{"testdata/bench.txt", `course `},
		}
		if l.Vary != nil {
			needs = append(needs, [2]string{"testdata/browser.txt", `practice `})
		}
		if l.Worksheet != nil {
			needs = append(needs, [2]string{"worksheet_test.go", `\tfamilytest\.MeetsCriteria\(t, Lesson,`})
		}
		for _, need := range needs {
			path := filepath.Join(l.Name, need[0])
			if file, err := os.ReadFile(path); err != nil || !regexp.MustCompile(`(?m)^`+need[1]).Match(file) {
				t.Errorf("%s needs a line that starts like `%s` (%v)", path, need[1], err)
			}
		}
	}
}

// mayNameLessons are the catalog, and the laboratory, which links to lessons.
var mayNameLessons = []string{"internal/course/catalog.go", "internal/experiment/", "internal/view/laboratory/"}

func TestOnlyItsFolderKnowsALesson(t *testing.T) {
	app := os.DirFS("../..")
	err := fs.WalkDir(app, ".", func(path string, _ fs.DirEntry, err error) error {
		exempt := slices.ContainsFunc(mayNameLessons, func(prefix string) bool { return strings.HasPrefix(path, prefix) })
		if err != nil || exempt || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join("../..", path), nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for _, name := range mentions(file) {
			if slices.Contains(lessonNames(), name) && !strings.HasPrefix(path, "internal/course/"+name+"/") {
				t.Errorf("%s imports the lesson %s, or tests for its name", path, name)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}

var holdsALessonsName = regexp.MustCompile(`(?i)(lesson|topic|page|\bl)(\.name)?$`)

// mentions returns the folders of course/ that a file imports, and the strings that it compares with the name of a lesson or a page.
func mentions(file *ast.File) (names []string) {
	compared := func(subject ast.Expr, with ...ast.Expr) {
		for _, value := range with {
			if name, err := strconv.Unquote(types.ExprString(value)); err == nil && holdsALessonsName.MatchString(types.ExprString(subject)) {
				names = append(names, name)
			}
		}
	}
	ast.Inspect(file, func(node ast.Node) bool {
		switch n := node.(type) {
		case *ast.ImportSpec:
			if folder, ok := strings.CutPrefix(strings.Trim(n.Path.Value, `"`), "ardoise/app/internal/course/"); ok {
				names = append(names, folder)
			}
		case *ast.BinaryExpr:
			compared(n.X, n.Y)
			compared(n.Y, n.X)
		case *ast.SwitchStmt:
			for _, clause := range n.Body.List {
				if n.Tag != nil {
					compared(n.Tag, clause.(*ast.CaseClause).List...)
				}
			}
		}
		return true
	})
	return names
}
