package main

import (
	"bytes"
	"encoding/json"
	"log"
	"os"
	"path/filepath"
)

const wasmMain = "ardoise/web"

// notInlined are the packages whose size matters more than their speed. The arithmetic is not among them.
var notInlined = []string{
	"ardoise/app/...", "ardoise/core/parse", "github.com/...", "rsc.io/...",
	"context", "encoding/...", "fmt", "net/...", "os", "reflect", "time",
}

// A goPackage is what "go list" says of a package. Module is nil in the standard library.
type goPackage struct {
	ImportPath, Dir  string
	GoFiles, Imports []string
	Module           *goModule
}

type goModule struct {
	Path, Version, Dir string
	Main               bool
}

// compileWasm returns the module, and the packages that it is made from, by import path.
func (src source) compileWasm() ([]byte, map[string]goPackage, error) {
	packages, err := src.listPackages()
	if err != nil {
		return nil, nil, err
	}
	overlay, err := src.overlay(packages)
	if err != nil {
		return nil, nil, err
	}
	tmp, err := os.MkdirTemp("", "ardoise-build-")
	if err != nil {
		return nil, nil, err
	}
	defer os.RemoveAll(tmp)
	overlayFile, wasmFile := filepath.Join(tmp, "overlay.json"), filepath.Join(tmp, "ardoise.wasm")
	if err := os.WriteFile(overlayFile, overlay, 0o600); err != nil {
		return nil, nil, err
	}
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w -buildid=", "-o", wasmFile}
	for _, pattern := range notInlined {
		args = append(args, "-gcflags="+pattern+"=-l")
	}
	if _, err = src.goWasm(append(args, "-overlay", overlayFile, wasmMain)...); outgrown(err) {
		log.Printf("%s does not suit this Go: the site will work, but be heavier\n%v", standInDir, err)
		_, err = src.goWasm(append(args, wasmMain)...)
	}
	if err != nil {
		return nil, nil, err
	}
	wasm, err := os.ReadFile(wasmFile)
	if err == nil {
		wasm, err = mergeSegments(wasm)
	}
	return wasm, packages, err
}

func (src source) listPackages() (map[string]goPackage, error) {
	out, err := src.goWasm("list", "-deps", "-json=ImportPath,Dir,GoFiles,Imports,Module", wasmMain)
	if err != nil {
		return nil, err
	}
	packages := map[string]goPackage{}
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		var p goPackage
		if err := decoder.Decode(&p); err != nil {
			return nil, err
		}
		packages[p.ImportPath] = p
	}
	return packages, nil
}
