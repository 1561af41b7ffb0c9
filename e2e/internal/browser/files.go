package browser

import (
	"context"
	"fmt"
	"os"
	"path/filepath"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// Download clicks the first visible match, and returns the name and content of the file that it saves.
func (p *Page) Download(selector string) (name string, content []byte) {
	p.t.Helper()
	dir, err := os.MkdirTemp("", "ardoise-download-")
	p.check("download", err)
	defer os.RemoveAll(dir)
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	_, err = chromedp.CallBrowser(ctx, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{
		Behavior:         cdpbrowser.SetDownloadBehaviorBehaviorAllow,
		BrowserContextID: chromedp.FromContext(p.ctx).BrowserContextID,
		DownloadPath:     dir,
	})
	p.check("download", err)

	p.Click(selector)
	p.Until(func() error {
		// Chromium writes under a temporary name, and renames the file when it is whole.
		entries, err := os.ReadDir(dir)
		if err != nil {
			return err
		}
		if len(entries) != 1 || entries[0].Name()[0] == '.' || filepath.Ext(entries[0].Name()) == ".crdownload" {
			return fmt.Errorf("%s saved no file", selector)
		}
		name = entries[0].Name()
		content, err = os.ReadFile(filepath.Join(dir, name))
		return err
	})
	return name, content
}

// Screenshot saves what the window shows as a PNG file.
func (p *Page) Screenshot(file string) {
	p.t.Helper()
	p.save(file, Call(p, page.CaptureScreenshot, page.CaptureScreenshotParams{}).Data)
}

// FullScreenshot saves the whole page as a PNG file.
func (p *Page) FullScreenshot(file string) {
	p.t.Helper()
	p.save(file, Run(p, chromedp.FullScreenshot(100)))
}

func (p *Page) save(file string, content []byte) {
	p.t.Helper()
	p.check("saving", os.MkdirAll(filepath.Dir(file), 0o755))
	p.check("saving", os.WriteFile(file, content, 0o644))
}
