// Command shot takes screenshots of an already built site, with one browser.
//
//	go run ./e2e/cmd/shot -size 1280x720,390x844 -keys ArrowRight 'euclid.html#a=87&b=24&step=0' index.html
//
// For each link and size it waits for the app, clicks, presses the keys, waits,
// evaluates, and shoots. It prints the file's name, the value and any console error.
package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"ardoise/e2e/internal/browser"
)

var (
	dist   = flag.String("dist", "dist", "the built site's `folder`")
	out    = flag.String("out", "shots", "the `folder` for the pictures")
	sizes  = flag.String("size", "1280x720", "window `sizes`, separated by commas")
	dark   = flag.Bool("dark", false, "prefer the dark theme")
	full   = flag.Bool("full", false, "shoot the whole page, not only the window")
	keys   = flag.String("keys", "", "`keys` to press, separated by commas")
	script = flag.String("eval", "", "`JavaScript` whose value is printed")
	wait   = flag.Duration("wait", 900*time.Millisecond, "the time left to animations")
	clicks []string
)

func main() {
	flag.Func("click", "a `selector` to click; may be repeated", func(selector string) error {
		clicks = append(clicks, selector)
		return nil
	})
	flag.Parse()
	if flag.NArg() == 0 {
		fmt.Fprintln(os.Stderr, "usage: shot [flags] link...")
		flag.PrintDefaults()
		os.Exit(2)
	}
	if !browser.RunTool(shootAll) {
		os.Exit(1)
	}
}

func shootAll(t browser.T) {
	if _, err := os.Stat(filepath.Join(*dist, "index.html")); err != nil {
		t.Fatalf("%v: build the site first", err)
	}
	server := browser.Serve(*dist)
	t.Cleanup(server.Stop)
	chromium, err := browser.Launch()
	if err != nil {
		t.Fatalf("%v", err)
	}
	t.Cleanup(chromium.Close)

	// Each link starts from the default settings, whatever the one before stored.
	options := []browser.Option{browser.Script("try { localStorage.clear() } catch {}")}
	if *dark {
		options = append(options, browser.Dark())
	}
	p := chromium.NewPage(t, server.URL, options...)
	for _, link := range flag.Args() {
		for size := range strings.SplitSeq(*sizes, ",") {
			var width, height int
			if _, err := fmt.Sscanf(size, "%dx%d", &width, &height); err != nil {
				t.Fatalf("the size %q is not like 1280x720", size)
			}
			p.Resize(width, height)
			shoot(p, link, fileName(link, size))
			for _, problem := range p.Problems() {
				t.Errorf("  %s", problem)
			}
		}
	}
}

func shoot(p *browser.Page, link, file string) {
	p.Open(link)
	for _, selector := range clicks {
		p.Click(selector)
	}
	p.Press(strings.FieldsFunc(*keys, func(r rune) bool { return r == ',' })...)
	time.Sleep(*wait)
	fmt.Println(file)
	if *script != "" {
		printer := json.NewEncoder(os.Stdout)
		printer.SetEscapeHTML(false)
		_ = printer.Encode(p.Eval(*script)) // The value was decoded from JSON.
	}
	if *full {
		p.FullScreenshot(file)
	} else {
		p.Screenshot(file)
	}
}

var punctuation = regexp.MustCompile(`[^A-Za-z0-9]+`)

// fileName names a picture after its link. A long link keeps its ends and a checksum.
func fileName(link, size string) string {
	name := punctuation.ReplaceAllString(strings.Replace(link, ".html", "", 1), "-")
	if len(name) > 80 {
		name = fmt.Sprintf("%s-%08x-%s", name[:40], crc32.ChecksumIEEE([]byte(link)), name[len(name)-30:])
	}
	name += "-" + size
	if *dark {
		name += "-dark"
	}
	return filepath.Join(*out, name+".png")
}
