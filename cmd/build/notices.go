package main

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
)

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)`)

// notices gathers the licences of Go, of the font, and of every module that the wasm imports.
func (src source) notices(packages map[string]goPackage) ([]byte, error) {
	dirs := map[string]string{
		"Go: its runtime, standard library and wasm_exec.js": src.goLicenceDir(),
		"Ardoise Math, a subset of Latin Modern Math":        filepath.Join(src.dir, filepath.Dir(fontFile)),
	}
	for _, p := range packages {
		if m := p.Module; m != nil && !m.Main {
			dirs[m.Path+" "+m.Version] = m.Dir
		}
	}
	out := bytes.NewBufferString("Ardoise includes the following works, each under its own licence.\n")
	for _, work := range slices.Sorted(maps.Keys(dirs)) {
		text, err := licences(dirs[work])
		if err != nil {
			return nil, fmt.Errorf("%s: %w", work, err)
		}
		fmt.Fprintf(out, "\n\n==== %s ====\n%s", work, text)
	}
	return out.Bytes(), nil
}

// goLicenceDir returns the folder of Go's licence. Some distributions move it out
// of GOROOT, but its vendored modules carry the same text.
func (src source) goLicenceDir() string {
	if _, err := os.Stat(filepath.Join(src.goroot, "LICENSE")); err == nil {
		return src.goroot
	}
	return filepath.Join(src.goroot, "src", "vendor", "golang.org", "x", "crypto")
}

// licences joins the licence files of dir, which must have one.
func licences(dir string) ([]byte, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	var all []byte
	for _, entry := range entries {
		if entry.IsDir() || !licenceName.MatchString(entry.Name()) {
			continue
		}
		text, err := os.ReadFile(filepath.Join(dir, entry.Name()))
		if err != nil {
			return nil, err
		}
		all = append(append(all, '\n'), text...)
	}
	if all == nil {
		return nil, fmt.Errorf("no licence file in %s", dir)
	}
	return all, nil
}
