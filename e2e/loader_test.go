package e2e

import (
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"testing"

	"ardoise/app"
	"ardoise/e2e/internal/browser"
)

// sendHalf promises content and sends half of it, which then ends the connection.
func sendHalf(w http.ResponseWriter, content []byte) bool {
	w.Header().Set("Content-Length", strconv.Itoa(len(content)))
	_, _ = w.Write(content[:len(content)/2])
	w.(http.Flusher).Flush()
	return true
}

func TestContentAndProgressComeBeforeTheModule(t *testing.T) {
	server, p := ownHost(t, browser.Dist(t))
	module, goOn := readAsset(t, "*.wasm.gz"), make(chan struct{})
	server.Intercept(func(w http.ResponseWriter, r *http.Request, name string) bool {
		if !strings.HasSuffix(name, ".wasm.gz") {
			return false
		}
		sendHalf(w, module)
		select {
		case <-goOn:
			_, _ = w.Write(module[len(module)/2:])
		case <-r.Context().Done():
		}
		return true
	})
	p.Visit("euclid.html")
	p.Wait(`Math.abs(document.querySelector("#boot-bar").position - 0.5) < 0.01`)
	if p.Attr("main", "data-state") != "loading" || strings.TrimSpace(p.Text("main")) == "" {
		t.Error("the page does not show its content as loading")
	}
	close(goOn)
	wantRunning(t, p)
}

func TestSettingsApplyWithoutTheLoader(t *testing.T) {
	const stored = `{"version":1,"lang":"fr","theme":"dark"}`
	cases := []struct{ browser, stored, fragment, lang, theme, mode string }{
		{"en-GB,fr", "", "", "en", "light", ""},
		{"de,fr-CA,en", "", "", "fr", "light", ""},
		{"de", "", "#lang=xx&mode=xx", "en", "light", ""},
		{"en", stored, "#a=1&mode=lecture", "fr", "dark", "lecture"},
		{"fr", stored, "#slang=fr&lang=en", "en", "dark", ""},
		{"fr", "{broken", "#a=50%", "fr", "light", ""},
	}
	home := app.Pages()[0]
	for _, c := range cases {
		t.Run(c.browser+c.fragment, func(t *testing.T) {
			server, p := ownHost(t, browser.Dist(t), browser.Language(c.browser),
				browser.Script(`localStorage.setItem("ardoise:settings", `+browser.Quote(c.stored)+`)`))
			server.Intercept(refuse(".js"))
			p.Allow("503")
			p.Open(c.fragment)
			got := p.String(`(r => [r.lang, r.dataset.theme, r.dataset.mode, document.title].join())(document.documentElement)`)
			if want := strings.Join([]string{c.lang, c.theme, c.mode, home.Title[c.lang]}, ","); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		})
	}
}

func refuse(suffix string) browser.Hook {
	return func(w http.ResponseWriter, _ *http.Request, name string) bool {
		refused := strings.HasSuffix(name, suffix)
		if refused {
			w.WriteHeader(http.StatusServiceUnavailable)
		}
		return refused
	}
}

func TestFailedDownloadOffersARetry(t *testing.T) {
	module := readAsset(t, "*.wasm.gz")
	faults := map[string]browser.Hook{
		"no loader": refuse(".js"),
		"no module": refuse(".wasm.gz"),
		"cut short": func(w http.ResponseWriter, _ *http.Request, name string) bool {
			return strings.HasSuffix(name, ".wasm.gz") && sendHalf(w, module)
		},
		"a login page instead": func(w http.ResponseWriter, _ *http.Request, name string) bool {
			if strings.HasSuffix(name, ".wasm.gz") {
				fmt.Fprint(w, "<!doctype html>Please log in")
			}
			return strings.HasSuffix(name, ".wasm.gz")
		},
	}
	for name, fault := range faults {
		t.Run(name, func(t *testing.T) {
			server, p := ownHost(t, browser.Dist(t))
			server.Intercept(fault)
			p.Allow("^(network|console) error")
			p.Visit("euclid.html#lang=fr")
			p.WaitAttr("main", "data-state", "error")
			p.WaitText("#boot-failure", "téléchargée")
			server.Intercept(nil)
			p.Replacing(func() { p.Click("[data-action=retry]") })
			wantRunning(t, p)
		})
	}
}

func TestHostThatLabelsFilesItsOwnWay(t *testing.T) {
	server, p := ownHost(t, browser.Dist(t), browser.ServiceWorker())
	server.Intercept(func(w http.ResponseWriter, r *http.Request, name string) bool {
		if strings.HasSuffix(name, ".wasm.gz") {
			w.Header().Set("Content-Encoding", "gzip")
			w.Header().Set("Content-Type", "text/plain")
		}
		if name == "euclid.html" && r.URL.RawQuery == "" {
			http.Redirect(w, r, "euclid.html?moved", http.StatusFound)
			return true
		}
		return false
	})
	install(p, "index.html")
	server.Stop()
	p.Open("euclid.html")
	wantRunning(t, p)
}

func TestOldBrowserIsToldSo(t *testing.T) {
	p := browser.Open(t, "index.html", browser.Script("delete window.DecompressionStream"))
	p.WaitText("#boot-failure", "This browser cannot run Ardoise")
}

func TestPlainHTTPNeedsNoServiceWorker(t *testing.T) {
	site := strings.Replace(browser.SiteURL(t), "127.0.0.1", browser.PlainHost, 1)
	p := browser.Open(t, "euclid.html", browser.Site(site), browser.ServiceWorker())
	wantRunning(t, p)
	if p.Bool("isSecureContext") {
		t.Error("the page is a secure context, so this test shows nothing")
	}
}

func TestBlockedStorage(t *testing.T) {
	p := browser.Open(t, "euclid.html", browser.ServiceWorker(), browser.Script(`
		const denied = {get() { throw new DOMException("denied", "SecurityError") }, configurable: true};
		for (const name of ["localStorage", "sessionStorage", "caches"]) Object.defineProperty(window, name, denied);
		Object.defineProperty(navigator, "serviceWorker", denied);`))
	wantRunning(t, p)
	if got := p.String(`localStorage.setItem("ardoise:x", "1"), localStorage.getItem("ardoise:x")`); got != "1" {
		t.Errorf("the stand-in storage gave back %q", got)
	}
}

func TestOtherSitesStorageIsLeftAlone(t *testing.T) {
	const expired = `{"Value":1,"ExpiresAt":"2001-01-01T00:00:00Z"}`
	p := browser.Open(t, "euclid.html", browser.Script(`localStorage.setItem("theirs", `+browser.Quote(expired)+`)`))
	wantRunning(t, p)
	if got := p.Eval(`localStorage.getItem("theirs")`); got != expired {
		t.Errorf("another site's item became %v", got)
	}
}

func TestStrayPercentInTheLink(t *testing.T) {
	p := browser.Open(t, "euclid.html#unknown=50%&other=%e9%2")
	wantRunning(t, p)
	p.Eval(`addEventListener("popstate", () => window.seen = location.hash), location.hash = "unknown=%zz%41"`)
	p.WaitEqual("window.seen", "#unknown=%25zz%41")
	wantRunning(t, p)
}

func TestPolicyAllowsOnlyTheSite(t *testing.T) {
	elsewhere := browser.Serve(browser.Dist(t))
	defer elsewhere.Stop()
	for _, link := range []string{"euclid.html", "ardoise.html"} {
		p := browser.Open(t, link)
		p.Allow("Content Security Policy|request outside the site")
		p.Eval(`window.refused = new Set;
			addEventListener("securitypolicyviolation", e => refused.add(e.effectiveDirective));
			document.head.append(Object.assign(document.createElement("script"), {text: "window.ran = true"}));
			document.body.setAttribute("style", "color: red");
			new Image().src = ` + browser.Quote(elsewhere.URL+"icons/icon.svg") + `;
			fetch(` + browser.Quote(elsewhere.URL) + `).catch(() => null)`)
		p.WaitEqual("[...refused].sort().join()", "connect-src,img-src,script-src-elem,style-src-attr")
	}
	if sent := elsewhere.Sent(""); sent != 0 {
		t.Errorf("%d bytes came from another site", sent)
	}
}

func TestGoExitingOffersARestart(t *testing.T) {
	_, p := ownHost(t, probeDist(t))
	p.Allow("panic: probe|Go exited")
	p.Open("euclid.html#a=87&b=24")

	if !p.Bool(`new Promise(resolve => {
		const worker = ardoise.startWorker();
		worker.onerror = event => (event.preventDefault(), resolve(true));
		worker.onmessage = () => resolve(false);
		worker.postMessage("crash");
	})`) {
		t.Error("a worker whose Go exited fired no error")
	}
	wantRunning(t, p)

	p.Eval("probeCrash()")
	p.WaitAttr("main", "data-state", "error")
	p.WaitText("#boot-failure button", "Restart")
	p.Replacing(func() { p.Press("Enter") })
	wantRunning(t, p)
	if link := p.String("location.hash"); !strings.Contains(link, "a=87&b=24") {
		t.Errorf("the restart lost the input: %s", link)
	}
}
