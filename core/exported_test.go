package core_test

import (
	"flag"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

var release = flag.Bool("release", false, "add today's exported names to testdata/exported.txt")

// Programs written against a release must still compile: every name that one exported keeps its type.
func TestReleasedNamesKeepTheirTypes(t *testing.T) {
	const file = "testdata/exported.txt"
	released, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	now := exportedNames(t)
	for line := range strings.Lines(string(released)) {
		if !slices.Contains(now, strings.TrimSpace(line)) {
			t.Errorf("gone or changed: %s", line)
		}
	}
	if *release && !t.Failed() {
		if err := os.WriteFile(file, []byte(strings.Join(now, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

// exportedNames describes each name of the packages that another module can import.
func exportedNames(t *testing.T) (names []string) {
	listing, err := exec.CommandContext(t.Context(), "go", "list", "-trimpath", "-export", "-deps",
		"-f", "{{.ImportPath}} {{.Export}}", "ardoise/core/...", "ardoise/app").Output()
	if err != nil {
		t.Fatal(err)
	}
	compiled := map[string]string{}
	for line := range strings.Lines(string(listing)) {
		path, file, _ := strings.Cut(strings.TrimSpace(line), " ")
		compiled[path] = file
	}
	packages := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(compiled[path]) })
	for path, file := range compiled {
		if file == "" || !strings.HasPrefix(path, "ardoise/") || strings.Contains(path, "/internal/") {
			continue
		}
		pkg, err := packages.Import(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range pkg.Scope().Names() {
			if token.IsExported(name) {
				names = append(names, describe(pkg.Name()+"."+name, pkg.Scope().Lookup(name))...)
			}
		}
	}
	slices.Sort(names)
	return names
}

// describe returns a line for an object and, if it is a type, one for each of its fields and methods.
func describe(name string, object types.Object) (lines []string) {
	if constant, ok := object.(*types.Const); ok {
		return []string{name + " " + spell(object.Type()) + " = " + constant.Val().String()}
	}
	if _, ok := object.(*types.TypeName); !ok {
		return []string{name + " " + spell(object.Type())}
	}
	receiver := types.Type(types.NewPointer(object.Type()))
	switch underlying := object.Type().Underlying().(type) {
	case *types.Struct:
		lines = append(lines, name+" struct")
		for field := range underlying.Fields() {
			if field.Exported() {
				lines = append(lines, name+"."+field.Name()+" "+spell(field.Type()))
			}
		}
	case *types.Interface:
		// A new method would break those who implement it.
		lines, receiver = append(lines, name+" interface"+strings.Repeat(" _", underlying.NumMethods())), object.Type()
	default:
		lines = append(lines, name+" "+spell(underlying))
	}
	for method := range types.NewMethodSet(receiver).Methods() {
		if method.Obj().Exported() {
			lines = append(lines, name+"."+method.Obj().Name()+" "+spell(method.Type()))
		}
	}
	return lines
}

// spell writes a type without the names of its parameters, which may change.
func spell(t types.Type) string {
	signature, ok := t.(*types.Signature)
	if !ok {
		return types.TypeString(t, (*types.Package).Name)
	}
	list := func(tuple *types.Tuple) string {
		var items []string
		for v := range tuple.Variables() {
			items = append(items, spell(v.Type()))
		}
		return "(" + strings.Join(items, ", ") + ")"
	}
	if signature.Variadic() {
		return "func" + list(signature.Params()) + "... " + list(signature.Results())
	}
	return "func" + list(signature.Params()) + " " + list(signature.Results())
}
