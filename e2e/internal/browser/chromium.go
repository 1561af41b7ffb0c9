package browser

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"

	"github.com/chromedp/chromedp"
)

// Chromium is a running headless browser.
type Chromium struct {
	ctx  context.Context
	stop context.CancelFunc
}

// Launch starts the browser that $ARDOISE_BROWSER names, or else the first one found.
func Launch() (*Chromium, error) {
	path, err := findChromium()
	if err != nil {
		return nil, err
	}
	options := append(slices.Clone(chromedp.DefaultExecAllocatorOptions[:]),
		chromedp.ExecPath(path),
		chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		// A frame in its own process would escape the tab's console and scripts.
		chromedp.Flag("disable-features", "Translate,IsolateSandboxedIframes"),
		// The browser reaches nothing but this machine. PlainHost is how it names it insecurely.
		chromedp.Flag("host-resolver-rules", "MAP "+PlainHost+" 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // Chromium's sandbox refuses root.
	)
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, _ := chromedp.NewContext(allocator)
	if err := chromedp.Do(ctx); err != nil {
		stop()
		return nil, fmt.Errorf("starting %s: %w", path, err)
	}
	return &Chromium{ctx, stop}, nil
}

// Close ends the browser and removes its profile.
func (c *Chromium) Close() {
	_ = chromedp.Cancel(c.ctx) // If it will not close, stop kills it.
	c.stop()
}

// browserNames is also in .ci/find-browser, so that make can install one.
var browserNames = []string{
	"chromium", "chromium-browser", "google-chrome", "google-chrome-stable",
	"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
}

func findChromium() (string, error) {
	if name := os.Getenv("ARDOISE_BROWSER"); name != "" {
		return exec.LookPath(name)
	}
	for _, name := range browserNames {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", errors.New("no browser found: install Chromium (Debian: apt-get install chromium), or set ARDOISE_BROWSER to its path")
}
