package main

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"
)

// write puts the site in dir, which must be new, empty or an earlier build.
// Of what is there, only that build's assets are removed.
func (s site) write(dir string) error {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	isBuild := slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return e.Name() == noticesFile })
	if len(entries) > 0 && !isBuild {
		return fmt.Errorf("%s holds files that are not a build of Ardoise: choose another folder", dir)
	}
	if err := os.RemoveAll(filepath.Join(dir, "assets")); err != nil {
		return err
	}
	for _, name := range s.names() {
		file := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(file), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(file, s[name], 0o644); err != nil {
			return err
		}
	}
	return nil
}

// pack writes the site as a zip of one folder, with a fixed order and date.
func (s site) pack(file string) error {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, name := range s.names() {
		header := &zip.FileHeader{Name: "ardoise/" + name, Method: zip.Deflate, Modified: packDate()}
		header.SetMode(0o644)
		w, err := archive.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := w.Write(s[name]); err != nil {
			return err
		}
	}
	if err := archive.Close(); err != nil {
		return err
	}
	return os.WriteFile(file, out.Bytes(), 0o644)
}

// packDate is the date of the packed files: $SOURCE_DATE_EPOCH, which make sets to
// the commit's. Hosts compare dates to tell browsers of an update, so the fixed
// date used without it suits only a first installation.
func packDate() time.Time {
	if seconds, err := strconv.ParseInt(os.Getenv("SOURCE_DATE_EPOCH"), 10, 64); err == nil {
		return time.Unix(seconds, 0).UTC()
	}
	return time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)
}

func (s site) names() []string { return slices.Sorted(maps.Keys(s)) }
