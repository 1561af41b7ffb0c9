package main

import (
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/chromedp/cdproto/network"

	"ardoise/e2e/internal/browser"
	"ardoise/e2e/internal/lessons"
)

const (
	firstPage = "euclid.html#a=87&b=24"
	// The browser keeps compiled code only after a few visits.
	warmUps, visits = 3, 9
)

// start measures the first visit, the first content, the cached start and the way to another lesson.
func (b *bench) start() {
	bareServer := b.serveBare()
	bare := b.openAt(bareServer, "index.html")
	bareBytes := bareServer.Sent("")

	before := b.server.Sent("")
	p := b.open(firstPage, browser.ServiceWorker())
	p.Wait(`navigator.serviceWorker.controller?.state === "activated"`)
	sent := float64(b.server.Sent("")-before) / 1e6
	fmt.Printf("| first visit, offline caching included | %.2f MB | %.2f MB, bare go-app | ≤ 3 MB | %s |\n", sent, float64(bareBytes)/1e6, verdict(sent <= 3))

	bare.Visit("about:blank")
	p.Visit("about:blank")
	b.firstContent()

	// The two take turns, so that a slow spell of the machine falls on both.
	cachedStart := func(p *browser.Page, link string) float64 {
		p.Visit(link)
		took := browser.Eval[float64](p, "probe.started")
		time.Sleep(time.Second)
		p.Visit("about:blank")
		time.Sleep(time.Second / 2)
		return took
	}
	var baselines samples
	start := repeat(warmUps+visits, func(int) float64 {
		baselines = append(baselines, cachedStart(bare, "index.html"))
		return cachedStart(p, firstPage)
	})[warmUps:].median()
	baseline := baselines[warmUps:].median()
	against("cached start to `ready`", start, baseline, "ms", "bare go-app", 1.5)

	p.Open(firstPage)
	others := slices.DeleteFunc(lessons.Names(b.t), func(name string) bool { return strings.HasPrefix(firstPage, name+".") })
	change := repeat(len(others), func(i int) float64 { return call(p, "open", others[i]+".html") })
	against("going to another lesson, for the first time", change.median(), start, "ms", "cached start", 0.25)
	p.Visit("about:blank")
}

// serveBare builds the bare go-app page, and serves it with leave to cache it.
func (b *bench) serveBare() *browser.Server {
	dir, err := os.MkdirTemp("", "ardoise-bench-")
	if err != nil {
		b.t.Fatalf("%v", err)
	}
	b.t.Cleanup(func() { os.RemoveAll(dir) })
	const script = `GOOS=js GOARCH=wasm go build -trimpath -ldflags='-s -w' -o "$1/bare.wasm" "$2" &&
		cp "$2/index.html" "$(go env GOROOT)/lib/wasm/wasm_exec.js" "$1"`
	if out, err := exec.Command("sh", "-c", script, "sh", dir, "./e2e/cmd/bench/testdata/bare").CombinedOutput(); err != nil {
		b.t.Fatalf("building the bare page: %v\n%s", err, out)
	}
	server := browser.Serve(dir)
	b.t.Cleanup(server.Stop)
	server.Intercept(func(w http.ResponseWriter, _ *http.Request, _ string) bool {
		w.Header().Set("Cache-Control", "max-age=3600")
		return false
	})
	return server
}

var scripts = regexp.MustCompile(`(?s)<script.*?</script>`)

// firstContent compares the first contentful paint on a slow line with that of the same page without its scripts.
func (b *bench) firstContent() {
	page, err := os.ReadFile(filepath.Join(*dist, "euclid.html"))
	if err != nil {
		b.t.Fatalf("%v", err)
	}
	b.server.Intercept(func(w http.ResponseWriter, _ *http.Request, name string) bool {
		if name == "plain.html" {
			_, _ = w.Write(scripts.ReplaceAll(page, nil)) // A failed write shows as a page that never paints.
		}
		return name == "plain.html"
	})
	defer b.server.Intercept(nil)
	paint := func(link string) float64 {
		return repeat(5, func(int) float64 {
			const entry = `performance.getEntriesByName("first-contentful-paint")[0]`
			p := b.chromium.NewPage(b.t, b.server.URL)
			browser.Call(p, network.EmulateNetworkConditionsByRule, network.EmulateNetworkConditionsByRuleParams{
				MatchedNetworkConditions: []*network.Conditions{{Latency: 150, DownloadThroughput: 1.6e6 / 8, UploadThroughput: -1}},
			})
			p.Visit(link)
			p.Wait(entry)
			p.Allow(".") // Leaving cuts the download short.
			defer p.Visit("about:blank")
			return browser.Eval[float64](p, entry+".startTime")
		}).median()
	}
	against("first content, at 1.6 Mbit/s and 150 ms", paint(firstPage), paint("plain.html"), "ms", "without scripts", 1.2)
}
