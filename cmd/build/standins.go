package main

import (
	"encoding/json"
	"io/fs"
	"log"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// go-app keeps its server, its page templates and its encrypted states in the
// same package as its components. Ardoise calls none of them, but the standard
// packages behind them have initialisers, which the linker must keep and every
// start must run. A few others, such as fmt, serve only the error texts of
// dependencies. So the module is compiled with stand-ins for those packages:
// standInDir/P/standin.go declares just the names that standInUsers use from P.
const standInDir = "cmd/build/_standin"

// standInUsers are the packages that the stand-ins are written for.
var standInUsers = []string{
	"github.com/maxence-charriere/go-app/v9/pkg/app",
	"github.com/maxence-charriere/go-app/v9/pkg/errors",
	"github.com/google/uuid",
	"rsc.io/qr/coding",
	"encoding/hex", "math/big", "net/url", "runtime/debug",
}

// outgrown reports whether a build failed in one of standInUsers, as it would if a later Go used more of a package.
func outgrown(err error) bool {
	return err != nil && slices.ContainsFunc(standInUsers, func(user string) bool { return strings.Contains(err.Error(), "# "+user+"\n") })
}

// overlay returns the file for "go build -overlay" that puts the stand-ins in place.
func (src source) overlay(packages map[string]goPackage) ([]byte, error) {
	replace := map[string]string{}
	if strings.HasPrefix(src.goroot, src.moduleCache+string(filepath.Separator)) {
		log.Print("this Go toolchain is in the module cache, where no file can be overlaid: " +
			"the site will work, but be heavier than with an installed Go")
	} else {
		for _, p := range replaceable(packages, src.hasStandIn) {
			for _, file := range p.GoFiles {
				replace[filepath.Join(p.Dir, file)] = ""
			}
			replace[filepath.Join(p.Dir, "standin.go")] = filepath.Join(src.dir, standInDir, p.ImportPath, "standin.go")
		}
	}
	return json.Marshal(map[string]any{"Replace": replace})
}

func (src source) hasStandIn(importPath string) bool {
	_, err := fs.Stat(src, path.Join(standInDir, importPath, "standin.go"))
	return err == nil
}

// replaceable returns the packages that have a stand-in and that only
// standInUsers need. Any other importer gets the real package.
func replaceable(packages map[string]goPackage, hasStandIn func(string) bool) []goPackage {
	needed := map[string]bool{}
	var need func(string)
	need = func(importer string) {
		needed[importer] = true
		for _, imported := range packages[importer].Imports {
			spared := slices.Contains(standInUsers, importer) && hasStandIn(imported)
			if !spared && !needed[imported] {
				need(imported)
			}
		}
	}
	need(wasmMain)

	var found []goPackage
	for name, p := range packages {
		if !needed[name] && hasStandIn(name) {
			found = append(found, p)
		}
	}
	return found
}
