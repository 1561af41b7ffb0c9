package e2e

import (
	"errors"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"ardoise/e2e/internal/browser"
)

// copySources copies what the site is built from into dir.
func copySources(dir string) error {
	root, err := browser.Root()
	err = errors.Join(err, os.MkdirAll(dir, 0o755))
	for _, name := range browser.Sources {
		from, to := filepath.Join(root, name), filepath.Join(dir, name)
		if filepath.Ext(name) == "" {
			err = errors.Join(err, os.CopyFS(to, os.DirFS(from)))
		} else {
			err = errors.Join(err, copyFile(to, from))
		}
	}
	return err
}

func copyFile(to, from string) error {
	content, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	return os.WriteFile(to, content, 0o644)
}

var buildProbe = sync.OnceValues(func() (string, error) {
	dir := filepath.Join(browser.Scratch(), "probe")
	if err := errors.Join(
		copySources(dir),
		copyFile(filepath.Join(dir, "web", "main.go"), filepath.Join("testdata", "probe", "main.go")),
		os.WriteFile(filepath.Join(dir, "static", "css", "99-probe.css"), []byte(":root{--probe:1}"), 0o644),
	); err != nil {
		return "", err
	}
	return filepath.Join(dir, "dist"), browser.Build(dir)
})

// probeDist returns a second real release, whose module, loader, stylesheet and pages all differ.
func probeDist(t *testing.T) string {
	t.Helper()
	dir, err := buildProbe()
	if err != nil {
		t.Fatal(err)
	}
	return dir
}

// ownHost serves dir to one test, which may stop or disturb the server, and opens a tab on it.
func ownHost(t *testing.T, dir string, options ...browser.Option) (*browser.Server, *browser.Page) {
	t.Helper()
	server := browser.Serve(dir)
	t.Cleanup(server.Stop)
	return server, browser.New(t, append(options, browser.Site(server.URL))...)
}

// wantRunning checks that the app has started, and has nothing to complain of.
func wantRunning(t *testing.T, p *browser.Page) {
	t.Helper()
	p.WaitFor("#boot-failure, main[data-state=ready]")
	if p.Count("#boot-failure") > 0 {
		t.Fatalf("the app is not running: %s", p.Text("#boot-failure"))
	}
	p.WaitGone("#boot-bar")
}

// wantRelease checks that the module and the stylesheet are both the probe's, or neither.
func wantRelease(t *testing.T, p *browser.Page, probe bool) {
	t.Helper()
	wantRunning(t, p)
	module := p.Bool(`"probeCrash" in window`)
	style := p.Bool(`getComputedStyle(document.documentElement).getPropertyValue("--probe") === "1"`)
	if module != probe || style != probe {
		t.Fatalf("from the probe release: module %v, stylesheet %v; want both %v", module, style, probe)
	}
}

// workerEchoes is true if the probe's worker answers, in order, messages sent before it started.
const workerEchoes = `new Promise((resolve, reject) => {
	const worker = ardoise.startWorker(), answers = [];
	worker.onerror = event => reject(new Error(event.message));
	worker.onmessage = event => {
		if (answers.push(event.data) === 2) worker.postMessage("c");
		if (answers.length === 3) resolve(answers.join() === "echo a,echo b,echo c"), worker.terminate();
	};
	worker.postMessage("a");
	worker.postMessage("b");
})`

// fontIsThere is true if the math font is in use, and readable for an export.
const fontIsThere = `(async () => [...document.fonts].some(f => f.family.includes("Ardoise Math") && f.status === "loaded")
	&& (await (await fetch(ardoise.fontURL)).text()).startsWith("wOF2"))()`

// wantWorkerAndFont checks, on the probe release, the two things that are loaded apart from the app.
func wantWorkerAndFont(t *testing.T, p *browser.Page) {
	t.Helper()
	if !p.Bool(workerEchoes) {
		t.Error("the worker's answers are wrong or out of order")
	}
	p.Wait(fontIsThere)
}
