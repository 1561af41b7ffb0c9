package e2e

import (
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"ardoise/e2e/internal/browser"
)

const offlineStatus = ".offline-status"

func TestAHostNeedNotServeTheManifestOrTheIcons(t *testing.T) {
	server, p := ownHost(t, browser.Dist(t), browser.ServiceWorker())
	p.Allow("webmanifest|icons/|Manifest")
	server.Intercept(func(w http.ResponseWriter, r *http.Request, name string) bool {
		return refuse(".webmanifest")(w, r, name) || refuse(".png")(w, r, name)
	})
	p.Open("index.html")
	p.WaitText(offlineStatus, "Ready for offline use")
	server.Stop()
	p.Open("euclid.html#lang=fr")
	wantRunning(t, p)
	p.Click(`[data-action="menu"]`)
	p.WaitText(".menu "+offlineStatus, "Prêt à fonctionner hors ligne")
}

func TestTheSiteSaysWhenItIsNotReadyForOfflineUse(t *testing.T) {
	server, p := ownHost(t, browser.Dist(t), browser.ServiceWorker())
	p.Allow("is not the file of release|503")
	withhold := func(w http.ResponseWriter, r *http.Request, name string) bool {
		w.Header().Set("Cache-Control", "no-store")
		return refuse(".json.gz")(w, r, name) || refuse("worksheet.html")(w, r, name)
	}
	const online = `dispatchEvent(new Event("online"))`
	server.Intercept(withhold)
	p.Open("index.html")
	p.WaitText(offlineStatus, "Not ready for offline use")

	server.Intercept(nil)
	p.Eval(online)
	p.WaitAttr(offlineStatus, "data-offline", "ready")

	server.Stop()
	p.Eval(deleteCaches)
	p.Eval(online)
	p.WaitAttr(offlineStatus, "data-offline", "failed")

	browser.Open(t, "index.html").WaitText(offlineStatus, "A network is needed") // no service worker
	browser.Open(t, "ardoise.html", browser.Site(folderURL(browser.Dist(t)))).WaitText(offlineStatus, "no network is needed")
}

func TestPersistentStorageIsAskedForOnlyWithoutAPrompt(t *testing.T) {
	const record = `navigator.storage.persist = async () => window.asked = true;`
	const firefox = `Object.defineProperty(navigator, "userAgent", {value: "Mozilla/5.0 (X11; rv:140.0) Gecko/20100101 Firefox/140.0"})`
	for script, want := range map[string]bool{record: true, record + firefox: false} {
		p := browser.Open(t, "index.html", browser.Script(script))
		p.WaitFor("link[rel=manifest]")
		if asked := p.Bool(`"asked" in window`); asked != want {
			t.Errorf("asked: %v, with %s", asked, script)
		}
	}
}

func TestDeadCopiesAreClearedAndLiveOnesKept(t *testing.T) {
	dist := browser.Dist(t)
	server, p := ownHost(t, dist, browser.ServiceWorker())
	// Like Moodle, the host answers at every revision. Resource 2 is gone, and resource 3 asks for a login.
	resource := regexp.MustCompile(`^pluginfile\.php/(\d+)/mod_resource/content/\d+/(.*)`)
	server.Intercept(func(w http.ResponseWriter, r *http.Request, name string) bool {
		match := resource.FindStringSubmatch(name)
		switch {
		case match == nil || match[1] == "2":
			return false
		case match[1] == "3":
			http.Redirect(w, r, server.URL+"login", http.StatusSeeOther)
			return true
		}
		file, err := os.Open(filepath.Join(dist, match[2]))
		if err != nil {
			return false
		}
		defer file.Close()
		info, _ := file.Stat()
		http.ServeContent(w, r, match[2], info.ModTime(), file)
		return true
	})
	path := func(resourceAndRevision string) string {
		return "pluginfile.php/" + strings.Replace(resourceAndRevision, ".", "/mod_resource/content/", 1) + "/"
	}
	wantCopies := func(tab *browser.Page, copies ...string) {
		t.Helper()
		for i, copy := range copies {
			copies[i] = server.URL + path(copy)
		}
		tab.WaitEqual(`caches.keys().then(names => names.map(name => name.split(" ")[1]).sort().join())`, strings.Join(slices.Sorted(slices.Values(copies)), ","))
	}

	install(p, path("1.8")+"index.html")
	for _, copy := range []string{"1.7", "1.11", "3.10", "4.10", "2.10"} {
		p.Eval(`caches.open(` + browser.Quote("ardoise "+server.URL+path(copy)+" 0123") + `)`)
	}
	next := p.NewTab()
	install(next, path("1.10")+"index.html")
	wantCopies(next, "1.8", "1.10", "1.11", "3.10", "4.10") // 1.8 is open in a tab

	p.Visit("about:blank")
	next.Front()
	next.Reload()
	wantCopies(next, "1.10", "1.11", "3.10", "4.10")
	server.Stop()
	next.Reload()
	wantRunning(t, next)
}
