package main

import (
	"encoding/json"
	"maps"
	"path"
	"slices"
	"strings"

	"ardoise/cmd/build/internal/squeeze"
)

// keptOffline reports whether the service worker caches a file. The two that
// hold a second copy of the module are only fetched by those who need them.
func keptOffline(name string) bool {
	return name != singleFile && name != noticesFile && name != serviceWorker && !strings.HasPrefix(name, payloadPrefix)
}

// isOptional reports whether the app runs without a file. Such a file only serves to install
// the site, and a host that will not serve it must not stop the offline copy.
func isOptional(name string) bool {
	return path.Ext(name) == ".webmanifest" || path.Dir(name) == "icons"
}

// offlineSize is what a first visit to the home page downloads. The other pages come in their bundle.
func (s site) offlineSize() int {
	size := len(s[serviceWorker])
	for name, content := range s {
		if keptOffline(name) && (path.Ext(name) != ".html" || name == "index.html") {
			size += len(content)
		}
	}
	return size
}

// mediaTypes is fixed here because package mime reads the machine's own tables.
var mediaTypes = map[string]string{
	".html":        "text/html; charset=utf-8",
	".css":         "text/css; charset=utf-8",
	".js":          "text/javascript; charset=utf-8",
	".gz":          "application/wasm",
	".woff2":       "font/woff2",
	".svg":         "image/svg+xml",
	".png":         "image/png",
	".webmanifest": "application/manifest+json",
}

// addServiceWorker comes last: it lists the hashes of the other files. The
// module is kept inflated, so its hash is that of wasm.
func (s site) addServiceWorker(src source, wasmPath string, wasm []byte) error {
	files, pages := map[string]map[string]string{}, map[string]string{}
	for name, content := range s {
		if name == wasmPath {
			content = wasm
		}
		if keptOffline(name) {
			files[name] = map[string]string{"sha256": base64Hash(content), "type": mediaTypes[path.Ext(name)]}
			if slices.Contains([]string{".html", ".css", ".js"}, path.Ext(name)) {
				pages[name] = string(content)
			}
		}
	}
	// The pages are much alike, so together they compress tenfold. The other texts come along, for hosts that forbid caching.
	bundle, err := json.Marshal(pages)
	if err == nil {
		bundle, err = squeeze.Gzip(bundle)
	}
	if err != nil {
		return err
	}
	list, err := json.Marshal(files)
	if err != nil {
		return err
	}
	optional := slices.DeleteFunc(slices.Sorted(maps.Keys(files)), func(name string) bool { return !isOptional(name) })
	script, err := src.bundle("web/sw.js", map[string]any{
		"OFFLINE": map[string]any{"release": shortHash(list), "files": files, "optional": optional, "pages": s.addAsset("pages.json.gz", bundle)},
	})
	s[serviceWorker] = []byte(script)
	return err
}
