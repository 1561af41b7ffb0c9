package main

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestStandInsServeOnlyGoApp(t *testing.T) {
	goApp := standInUsers[0]
	hasStandIn := func(name string) bool { return name == "regexp" || name == "net/http" || name == "crypto/rand" }
	cases := []struct{ imports, want []string }{
		{[]string{goApp}, []string{"crypto/rand", "net/http", "regexp"}},
		{[]string{goApp, "regexp"}, []string{"crypto/rand", "net/http"}},
		{[]string{goApp, "net/http"}, []string{"regexp"}},
	}
	for _, c := range cases {
		packages := map[string]goPackage{}
		for name, imports := range map[string][]string{
			wasmMain: c.imports, goApp: {"crypto/rand", "net/http", "regexp"},
			"net/http": {"crypto/tls"}, "crypto/tls": {"crypto/rand"}, "crypto/rand": nil, "regexp": nil,
		} {
			packages[name] = goPackage{ImportPath: name, Imports: imports}
		}
		var got []string
		for _, p := range replaceable(packages, hasStandIn) {
			got = append(got, p.ImportPath)
		}
		if slices.Sort(got); !slices.Equal(got, c.want) {
			t.Errorf("with imports %v: replaced %v, want %v", c.imports, got, c.want)
		}
	}
}

func TestWriteReplacesOnlyABuild(t *testing.T) {
	dir := t.TempDir()
	exists := func(name string) bool {
		_, err := os.Stat(filepath.Join(dir, name))
		return err == nil
	}
	for _, asset := range []string{"assets/old.js", "assets/new.js"} {
		if err := (site{noticesFile: nil, asset: nil}).write(dir); err != nil {
			t.Fatal(err)
		}
	}
	if exists("assets/old.js") || !exists("assets/new.js") {
		t.Error("the second build did not replace the first one's assets")
	}

	if err := os.Remove(filepath.Join(dir, noticesFile)); err != nil {
		t.Fatal(err)
	}
	if err := (site{noticesFile: nil}).write(dir); err == nil || !exists("assets/new.js") {
		t.Error("a folder that is not a build was written over")
	}
}

// One import of fmt or encoding/json in the app would bring the whole package back, unnoticed.
func TestTheAppNeedsNoPackageThatHasAStandIn(t *testing.T) {
	src, err := findSource()
	if err != nil {
		t.Fatal(err)
	}
	packages, err := src.listPackages()
	if err != nil {
		t.Fatal(err)
	}
	for name, p := range packages {
		for _, imported := range p.Imports {
			if p.Module != nil && p.Module.Main && src.hasStandIn(imported) {
				t.Errorf("%s imports %s, which every visitor would then download", name, imported)
			}
		}
	}
}
