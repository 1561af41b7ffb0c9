package main

import (
	"bytes"
	"encoding/base64"
	"path"
	"strings"
	"text/template"

	"ardoise/app"
)

const iconFile = "icons/icon.svg"

// singleBody is all that the one-file edition can show before it has read its link.
const singleBody = `<div id="app"><main data-state="loading"></main></div>`

// A shell fills in web/page.html. A page of the site links to its stylesheet
// and loader; the one-file edition holds them, in Style and Scripts.
type shell struct {
	app.Page
	HeadScript, IconURL            string
	StyleURL, LoaderURL, ModuleURL string
	Style                          string
	Scripts                        []string
}

// Policy returns the page's Content-Security-Policy. Workers and exported
// pictures are blobs; data: carries the font and icon where nothing can be fetched.
func (sh shell) Policy() string {
	hash := func(inline string) string { return " 'sha256-" + base64Hash([]byte(inline)) + "'" }
	scripts := hash(sh.HeadScript)
	for _, script := range sh.Scripts {
		scripts += hash(script)
	}
	directives := []string{
		"default-src 'self'", "script-src 'self' 'wasm-unsafe-eval'" + scripts,
		"worker-src 'self' blob:", "img-src 'self' blob:", "connect-src 'self' data:",
	}
	if sh.LoaderURL == "" {
		directives = []string{
			"default-src 'none'", "script-src 'wasm-unsafe-eval'" + scripts, "style-src" + hash(sh.Style),
			"worker-src blob:", "img-src blob: data:", "connect-src data:",
		}
	}
	return strings.Join(append(directives, "font-src 'self' data:", "object-src 'none'", "base-uri 'none'", "form-action 'none'"), "; ")
}

// addPages adds the app's pages with their stylesheet and loader, and the one-file edition.
func (s site) addPages(src source, r release) error {
	layout, err := template.ParseFS(src, "web/page.html")
	if err != nil {
		return err
	}
	head, err := src.bundle("web/head.js", nil)
	if err != nil {
		return err
	}
	style, loader, err := src.styleAndLoader(path.Base(r.Font), r)
	if err != nil {
		return err
	}
	linked := shell{
		HeadScript: head,
		IconURL:    iconFile,
		StyleURL:   s.addAsset("style.css", []byte(style)),
		LoaderURL:  s.addAsset("loader.js", []byte(loader)),
		ModuleURL:  r.Wasm,
	}
	shells := map[string]shell{}
	pages := app.Pages()
	for _, linked.Page = range pages {
		shells[linked.Name+".html"] = linked
	}

	if style, loader, err = src.styleAndLoader("", release{Single: true, Worker: r.Worker}); err != nil {
		return err
	}
	home := pages[0]
	home.Body = singleBody
	shells[singleFile] = shell{
		Page:       home,
		HeadScript: head,
		IconURL:    "data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString(s[iconFile]),
		Style:      style,
		Scripts:    []string{string(s[r.Payload]), loader},
	}

	for name, sh := range shells {
		var page bytes.Buffer
		if err := layout.Execute(&page, sh); err != nil {
			return err
		}
		s[name] = page.Bytes()
	}
	return nil
}

func (src source) styleAndLoader(fontURL string, r release) (style, loader string, err error) {
	if style, err = src.stylesheet(fontURL); err != nil {
		return "", "", err
	}
	loader, err = src.bundle("web/loader/main.js", map[string]any{"RELEASE": r})
	return style, loader, err
}
