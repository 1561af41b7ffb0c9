package main

import (
	"encoding/json"
	"errors"
	"io/fs"
	"path/filepath"
	"strings"

	esbuild "github.com/evanw/esbuild/pkg/api"
)

const (
	fontFile  = "static/fonts/ardoise-math.woff2"
	fontSheet = "static/css/00-font.css"
)

// browsers are the oldest with both MathML and DecompressionStream.
var browsers = []esbuild.Engine{
	{Name: esbuild.EngineChrome, Version: "109"},
	{Name: esbuild.EngineFirefox, Version: "113"},
	{Name: esbuild.EngineSafari, Version: "16.4"},
}

// bundle returns a script and its imports as one minified classic script, in
// which each name in constants stands for its value.
func (src source) bundle(entry string, constants map[string]any) (string, error) {
	define := map[string]string{}
	for name, value := range constants {
		literal, err := json.Marshal(value)
		if err != nil {
			return "", err
		}
		define[name] = string(literal)
	}
	result := esbuild.Build(esbuild.BuildOptions{
		AbsWorkingDir:     src.dir,
		EntryPoints:       []string{"./" + entry},
		NodePaths:         []string{filepath.Join(src.goroot, "lib", "wasm")},
		Define:            define,
		Bundle:            true,
		Format:            esbuild.FormatIIFE,
		Engines:           browsers,
		MinifyWhitespace:  true,
		MinifyIdentifiers: true,
		MinifySyntax:      true,
	})
	if err := failure(result.Errors); err != nil {
		return "", err
	}
	return strings.TrimSpace(string(result.OutputFiles[0].Contents)), nil
}

// stylesheet joins and minifies static/css in name order. fontURL is relative
// to the stylesheet; if it is empty, the font is left to the loader.
func (src source) stylesheet(fontURL string) (string, error) {
	names, err := fs.Glob(src, "static/css/*.css")
	if err != nil {
		return "", err
	}
	var sheet strings.Builder
	for _, name := range names {
		if name == fontSheet && fontURL == "" {
			continue
		}
		css, err := fs.ReadFile(src, name)
		if err != nil {
			return "", err
		}
		result := esbuild.Transform(strings.ReplaceAll(string(css), ".."+strings.TrimPrefix(fontFile, "static"), fontURL),
			esbuild.TransformOptions{
				Sourcefile:       name,
				Loader:           esbuild.LoaderCSS,
				Engines:          browsers,
				MinifyWhitespace: true,
				MinifySyntax:     true,
			})
		// A syntax error in CSS is only a warning, as a browser would skip the rule.
		if err := failure(append(result.Errors, result.Warnings...)); err != nil {
			return "", err
		}
		sheet.Write(result.Code)
	}
	return sheet.String(), nil
}

func failure(messages []esbuild.Message) error {
	if len(messages) == 0 {
		return nil
	}
	return errors.New(strings.Join(esbuild.FormatMessages(messages, esbuild.FormatMessagesOptions{}), ""))
}
