package e2e

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/page"

	"ardoise/app"
	"ardoise/e2e/internal/browser"
)

// install visits a page, and waits until the site is kept for offline use.
func install(p *browser.Page, link string) {
	p.Open(link)
	p.Wait(`navigator.serviceWorker.controller?.state === "activated"`)
}

// deleteCaches does what go-app's own service worker does to the other sites of its origin.
const deleteCaches = `caches.keys().then(names => Promise.all(names.map(name => caches.delete(name))))`

// cachedPages counts the pages in all caches.
const cachedPages = `(async () => {
	let n = 0;
	for (const name of await caches.keys())
		n += (await (await caches.open(name)).keys()).filter(r => r.url.endsWith(".html")).length;
	return String(n);
})()`

func TestEveryPageOpensOfflineAfterOneVisit(t *testing.T) {
	server, p := ownHost(t, browser.Dist(t), browser.ServiceWorker())
	install(p, "euclid.html")
	server.Stop()

	links := map[string]string{"": "index", "?from=moodle": "index", "euclid?x=1": "euclid"}
	for _, page := range app.Pages() {
		links[page.Name+".html?utm_source=a/b#lang=fr"] = page.Name
	}
	for link, name := range links {
		p.Open(link)
		wantRunning(t, p)
		if got := p.Attr("html", "data-page"); got != name {
			t.Errorf("%q opened the page %q, want %q", link, got, name)
		}
	}
}

func TestFirstVisitIsLightAndDownloadsTheModuleOnce(t *testing.T) {
	server, p := ownHost(t, browser.Dist(t), browser.ServiceWorker())
	server.Intercept(func(w http.ResponseWriter, _ *http.Request, _ string) bool {
		w.Header().Set("Cache-Control", "no-store") // The browser's own cache must not be what saves us.
		return false
	})
	install(p, "index.html")

	if sent, size := server.Sent(".wasm.gz"), len(readAsset(t, "*.wasm.gz")); sent != size {
		t.Errorf("%d bytes of the module were sent, and it has %d", sent, size)
	}
	total := server.Sent("")
	t.Logf("first visit: %d bytes", total)
	if total > 3_000_000 {
		t.Errorf("the first visit took %d bytes, over the budget of 3.0 MB", total)
	}
}

// readAsset returns the one file of the built site's assets that matches pattern.
func readAsset(t *testing.T, pattern string) []byte {
	t.Helper()
	names, err := filepath.Glob(filepath.Join(browser.Dist(t), "assets", pattern))
	if err != nil || len(names) != 1 {
		t.Fatalf("assets that match %s: %v, %v", pattern, names, err)
	}
	content, err := os.ReadFile(names[0])
	if err != nil {
		t.Fatal(err)
	}
	return content
}

func TestSiteIsInstallable(t *testing.T) {
	p := browser.New(t, browser.ServiceWorker())
	install(p, "euclid.html")
	for _, e := range browser.Call(p, page.GetInstallabilityErrors, cdp.Empty{}).InstallabilityErrors {
		if e.ErrorID != "in-incognito" { // Every test's profile is.
			t.Errorf("not installable: %s", e.ErrorID)
		}
	}
	wrong := p.String(`(async () => {
		const url = document.querySelector("link[rel=manifest]").href, manifest = await (await fetch(url)).json();
		for (const icon of manifest.icons) {
			const image = Object.assign(new Image, {src: new URL(icon.src, url)});
			await image.decode();
			if (icon.sizes !== "any" && icon.sizes !== image.width + "x" + image.height) return icon.src;
		}
		return "";
	})()`)
	if wrong != "" {
		t.Errorf("%s is not of the size that the manifest says", wrong)
	}
}

func TestDeletedCacheRefills(t *testing.T) {
	server, p := ownHost(t, browser.Dist(t), browser.ServiceWorker())
	install(p, "index.html")
	all := p.String(cachedPages)
	p.Eval(deleteCaches)
	p.Reload()
	p.WaitEqual(cachedPages, all)
	server.Stop()
	p.Open("euclid.html")
	wantRunning(t, p)
}

func TestUpdateIsOfferedAndForcedOnNoTab(t *testing.T) {
	server, hall := ownHost(t, probeDist(t), browser.ServiceWorker())
	install(hall, "euclid.html")
	hall.Eval(`window.lecturing = true`)
	foreign := browser.Quote("ardoise " + server.URL + "older/ 0123")
	hall.Eval(`Promise.all([caches.open("another site"), caches.open(` + foreign + `)])`)
	server.Deploy(browser.Dist(t))

	desk := hall.NewTab()
	desk.Open("euclid.html#lang=fr")
	desk.Wait("ardoise.updateReady")
	desk.Reload()
	wantRelease(t, desk, true)
	desk.Wait("ardoise.updateReady")

	server.Stop()
	desk.Replacing(func() { desk.Eval("ardoise.applyUpdate()") })
	wantRelease(t, desk, false)
	if desk.Bool("ardoise.updateReady") || !strings.Contains(desk.String("location.hash"), "lang=fr") {
		t.Error("the updated tab is still offered an update, or has lost its link")
	}

	hall.Front()
	hall.Wait("ardoise.updateReady && window.lecturing")
	wantRelease(t, hall, true)
	wantWorkerAndFont(t, hall)
	if !hall.Bool(`fetch(document.styleSheets[0].href).then(r => r.ok)`) {
		t.Error("the old release's files went while a tab still runs it")
	}

	desk.Visit("about:blank")
	hall.Replacing(func() { hall.Eval("ardoise.applyUpdate()") })
	wantRelease(t, hall, false)
	hall.Wait(`(document.dispatchEvent(new Event("visibilitychange")), caches.keys()).then(names => names.length === 3)`)
	if !hall.Bool(`(async () => await caches.has("another site") && await caches.has(` + foreign + `))()`) {
		t.Error("a cache of another site was deleted")
	}
}

// failedUpdate is true once the browser has tried an update and given it up.
const failedUpdate = `(async () => {
	const registration = await (await navigator.serviceWorker.ready).update(), candidate = registration.installing;
	while (candidate?.state === "installing") await new Promise(next => candidate.onstatechange = next);
	return !registration.waiting;
})()`

func TestBrokenUpdateLeavesTheOldRelease(t *testing.T) {
	stalePage := filepath.Join(probeDist(t), "euclid.html")
	faults := map[string]browser.Hook{
		"connection lost in the module": func(w http.ResponseWriter, _ *http.Request, name string) bool {
			return strings.HasSuffix(name, ".wasm.gz") && sendHalf(w, readAsset(t, "*.wasm.gz"))
		},
		"one page and the bundle not yet uploaded": func(w http.ResponseWriter, r *http.Request, name string) bool {
			if name == "euclid.html" {
				http.ServeFile(w, r, stalePage)
				return true
			}
			return refuse(".json.gz")(w, r, name) // The bundle would stand in for the page.
		},
	}
	for name, fault := range faults {
		t.Run(name, func(t *testing.T) {
			server, p := ownHost(t, probeDist(t), browser.ServiceWorker())
			install(p, "index.html")
			server.Intercept(fault)
			server.Deploy(browser.Dist(t))
			if !p.Bool(failedUpdate) || p.Bool("ardoise.updateReady") {
				t.Fatal("a broken release was offered")
			}

			server.Intercept(func(http.ResponseWriter, *http.Request, string) bool { panic(http.ErrAbortHandler) })
			p.Open("euclid.html")
			wantRelease(t, p, true)
			wantWorkerAndFont(t, p)

			server.Intercept(nil)
			p.Wait(`(dispatchEvent(new Event("online")), ardoise.updateReady)`)
			p.Replacing(func() { p.Eval("ardoise.applyUpdate()") })
			wantRelease(t, p, false)
		})
	}
}

func TestDamagedCacheNeverMixesReleases(t *testing.T) {
	server, p := ownHost(t, probeDist(t), browser.ServiceWorker())
	install(p, "euclid.html")
	p.Eval(`(async () => {
		const cache = await caches.open((await caches.keys())[0]);
		await cache.delete((await cache.keys()).find(r => r.url.endsWith(".wasm.gz")));
	})()`)
	server.Deploy(browser.Dist(t))
	p.Reload()
	wantRelease(t, p, false)
}
