package e2e

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ardoise/e2e/internal/browser"
)

func folderURL(dir string) string { return "file://" + filepath.ToSlash(dir) + "/" }

func TestSingleFileFitsItsBudget(t *testing.T) {
	info, err := os.Stat(filepath.Join(browser.Dist(t), "ardoise.html"))
	if err != nil {
		t.Fatal(err)
	}
	if info.Size() > 4_500_000 {
		t.Errorf("ardoise.html has %d bytes, over the budget of 4.5 MB", info.Size())
	}
}

func TestSingleFileRunsAloneUnderAnyName(t *testing.T) {
	stick := t.TempDir()
	if err := copyFile(filepath.Join(stick, "algèbre 100% (2).htm"), filepath.Join(probeDist(t), "ardoise.html")); err != nil {
		t.Fatal(err)
	}
	p := browser.Open(t, "alg%C3%A8bre%20100%25%20(2).htm#page=euclid", browser.Site(folderURL(stick)), browser.ServiceWorker())
	wantRelease(t, p, true)
	wantWorkerAndFont(t, p)
	if !p.Bool("ardoise.single") {
		t.Error("the single file does not know that it is one")
	}
}

func TestSiteRunsFromAFolder(t *testing.T) {
	p := browser.Open(t, "euclid.html", browser.Site(folderURL(probeDist(t))), browser.ServiceWorker())
	wantRelease(t, p, true)
	wantWorkerAndFont(t, p)
}

// frameAgent lets a test evaluate inside a frame whose origin is closed to its parent.
const frameAgent = `if (parent !== window) addEventListener("message", async ({data, ports}) => {
	const checks = {
		ready: () => origin === "null" && document.querySelector("main[data-state=ready]") !== null,
		worker: () => ` + workerEchoes + `,
		font: () => ` + fontIsThere + `,
	};
	ports[0].postMessage(await checks[data]());
})`

func askFrame(check string) string {
	return `new Promise(resolve => {
		const {port1, port2} = new MessageChannel;
		port1.onmessage = event => resolve(event.data);
		setTimeout(resolve, 20000, false);
		frames[0].postMessage("` + check + `", "*", [port2]);
	})`
}

func TestSandboxedFrame(t *testing.T) {
	cases := []struct {
		link string
		cors bool
	}{{"euclid.html", false}, {"euclid.html", true}, {"ardoise.html", false}}
	for _, c := range cases {
		t.Run(fmt.Sprintf("%s,cors=%v", c.link, c.cors), func(t *testing.T) {
			server, p := ownHost(t, probeDist(t), browser.ServiceWorker(), browser.Script(frameAgent))
			server.Intercept(func(w http.ResponseWriter, _ *http.Request, name string) bool {
				if c.cors {
					w.Header().Set("Access-Control-Allow-Origin", "*")
				}
				if name == "course.html" {
					fmt.Fprintf(w, `<!doctype html><link rel="icon" href="data:,">
						<iframe sandbox="allow-scripts" width="900" height="600" src="%s#unknown=5%%"></iframe>`, c.link)
				}
				return name == "course.html"
			})
			if !c.cors {
				p.Allow("CORS policy|ERR_FAILED") // That is how the loader learns that it cannot fetch.
			}
			p.Visit("course.html")
			p.Wait(`document.readyState === "complete"`)
			for _, check := range []string{"ready", "worker", "font"} {
				p.Wait(askFrame(check))
			}
		})
	}
}

func TestArchiveIsReproducibleAndComplete(t *testing.T) {
	var archives [2][]byte
	for i, folder := range []string{"one", "another checkout"} {
		dir := filepath.Join(t.TempDir(), folder)
		if err := copySources(dir); err != nil {
			t.Fatal(err)
		}
		err := browser.Build(dir, "-zip", "site.zip")
		if err == nil {
			archives[i], err = os.ReadFile(filepath.Join(dir, "site.zip"))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if !bytes.Equal(archives[0], archives[1]) {
		t.Error("two builds of the same sources differ")
	}

	archive, err := zip.NewReader(bytes.NewReader(archives[0]), int64(len(archives[0])))
	if err != nil {
		t.Fatal(err)
	}
	notices, err := fs.ReadFile(archive, "ardoise/THIRD-PARTY-NOTICES.txt")
	if err != nil {
		t.Fatal(err)
	}
	for part, want := range map[string]bool{"The Go Authors": true, "go-app/v9 v9.8.0": true, "GUST Font License": true, "chromedp": false} {
		if strings.Contains(string(notices), part) != want {
			t.Errorf("the notices name %q: %v, want %v", part, !want, want)
		}
	}
	unpacked := t.TempDir()
	if err := os.CopyFS(unpacked, archive); err != nil {
		t.Fatal(err)
	}
	_, p := ownHost(t, filepath.Join(unpacked, "ardoise"))
	p.Open("euclid.html")
	wantRunning(t, p)
}
