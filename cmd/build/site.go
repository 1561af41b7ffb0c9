package main

import (
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"ardoise/cmd/build/internal/squeeze"
)

const (
	singleFile    = "ardoise.html"
	serviceWorker = "sw.js"
	noticesFile   = "THIRD-PARTY-NOTICES.txt"
	payloadPrefix = "assets/payload."
)

// A site holds the content of each file, by its path from the site's folder.
type site map[string][]byte

// A release is what the loader knows of its build: RELEASE in web/globals.d.ts.
type release struct {
	Single   bool   `json:"single"`
	Wasm     string `json:"wasm"`
	Font     string `json:"font"`
	Payload  string `json:"payload"`
	WasmSize int    `json:"wasmSize"`
	GzipSize int    `json:"gzipSize"`
	Worker   string `json:"worker"`
}

// buildSite builds the checkout that holds the working directory. The result
// depends only on its sources and on the version of Go.
func buildSite() (site, error) {
	src, err := findSource()
	if err != nil {
		return nil, err
	}
	wasm, packages, err := src.compileWasm()
	if err != nil {
		return nil, err
	}
	packed, err := packOperands(wasm)
	if err != nil {
		return nil, err
	}
	// A static host cannot be relied on to compress the module.
	gzipped, err := squeeze.Gzip(packed)
	if err != nil {
		return nil, err
	}
	font, err := fs.ReadFile(src, fontFile)
	if err != nil {
		return nil, err
	}

	s := site{}
	payload := fmt.Sprintf(`globalThis.ardoisePayload={font:"%s",wasm:"%s"}`,
		base64.StdEncoding.EncodeToString(font), base64.StdEncoding.EncodeToString(gzipped))
	r := release{
		Wasm:     s.addAsset("ardoise.packed.wasm.gz", gzipped),
		Font:     s.addAsset(path.Base(fontFile), font),
		Payload:  s.addAsset("payload.js", []byte(payload)),
		WasmSize: len(packed),
		GzipSize: len(gzipped),
	}
	if r.Worker, err = src.bundle("web/worker.js", nil); err != nil {
		return nil, err
	}
	if s[noticesFile], err = src.notices(packages); err != nil {
		return nil, err
	}
	if err := s.addStatic(src); err != nil {
		return nil, err
	}
	if err := s.addPages(src, r); err != nil {
		return nil, err
	}
	return s, s.addServiceWorker(src, r.Wasm, wasm)
}

// addAsset adds a file under a name that changes with its content, and returns its path.
func (s site) addAsset(name string, content []byte) string {
	stem, extension, _ := strings.Cut(name, ".")
	name = "assets/" + stem + "." + shortHash(content) + "." + extension
	s[name] = content
	return name
}

// addStatic copies the files whose names stay the same in every release, as
// an installed app expects.
func (s site) addStatic(src source) error {
	for _, pattern := range []string{"static/*.webmanifest", "static/icons/*.svg", "static/icons/*.png"} {
		names, err := fs.Glob(src, pattern)
		if err != nil {
			return err
		}
		for _, name := range names {
			if s[strings.TrimPrefix(name, "static/")], err = fs.ReadFile(src, name); err != nil {
				return err
			}
		}
	}
	return nil
}

func shortHash(content []byte) string {
	sum := sha256.Sum256(content)
	return fmt.Sprintf("%x", sum[:6])
}

func base64Hash(content []byte) string {
	sum := sha256.Sum256(content)
	return base64.StdEncoding.EncodeToString(sum[:])
}
