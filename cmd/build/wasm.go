package main

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
)

const wasmMain = "ardoise/web"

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
	_, err = src.goWasm("build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w -buildid=",
		"-overlay", overlayFile, "-o", wasmFile, wasmMain)
	if err != nil {
		return nil, nil, err
	}
	wasm, err := os.ReadFile(wasmFile)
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

// compress gzips the module, since a static host cannot be relied on to do it.
func compress(wasm []byte) ([]byte, error) {
	var out bytes.Buffer
	w, err := gzip.NewWriterLevel(&out, gzip.DefaultCompression)
	if err != nil {
		return nil, err
	}
	_, err = w.Write(wasm)
	err = errors.Join(err, w.Close())
	return out.Bytes(), err
}
