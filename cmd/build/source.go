package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
)

// A source is the checkout, with the toolchain that builds it.
type source struct {
	fs.FS
	dir, goroot, moduleCache string
}

func findSource() (source, error) {
	out, err := source{}.goWasm("env", "-json", "GOMOD", "GOROOT", "GOMODCACHE")
	if err != nil {
		return source{}, err
	}
	var env struct{ GOMOD, GOROOT, GOMODCACHE string }
	if err := json.Unmarshal(out, &env); err != nil {
		return source{}, err
	}
	if filepath.Base(env.GOMOD) != "go.mod" {
		return source{}, errors.New("run this inside Ardoise's source folder")
	}
	dir := filepath.Dir(env.GOMOD)
	return source{os.DirFS(dir), dir, env.GOROOT, env.GOMODCACHE}, nil
}

// goWasm runs the go command for the browser's platform, and returns its output.
func (src source) goWasm(args ...string) ([]byte, error) {
	var stderr bytes.Buffer
	cmd := exec.Command("go", args...)
	cmd.Dir = src.dir
	cmd.Env = append(cmd.Environ(), "GOOS=js", "GOARCH=wasm")
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("go %s: %w\n%s", args[0], err, &stderr)
	}
	return out, nil
}
