// Package browser drives the built site in Chromium, for tests and tools.
//
//	p := browser.Open(t, "euclid.html#a=87&b=24&step=0")
//	p.Press("ArrowRight")
//	p.WaitAttr("main", "data-step", "1")
//
// Each test gets a new profile: 1280×720, English, light, no service worker
// unless it asks for one. Helpers wait for their element by polling, and end the
// test if it never comes. A console error, a breach of the Content-Security-Policy
// or a request outside the site fails the test, unless Allow expects it.
package browser

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
)

// suite holds what the tests of one run share. Each part is made on first use.
var suite struct {
	tmp      string
	chromium *Chromium
	server   *Server
}

var (
	sharedDist = sync.OnceValues(func() (string, error) {
		if err := watchSources(); err != nil {
			return "", err
		}
		if dir := os.Getenv("ARDOISE_DIST"); dir != "" {
			return filepath.Abs(dir)
		}
		dir := filepath.Join(suite.tmp, "dist")
		return dir, Build(".", "-out", dir)
	})
	sharedChromium = sync.OnceValue(func() (err error) {
		suite.chromium, err = Launch()
		return err
	})
	startServer sync.Once
)

// Main runs a package's tests, and then closes what they shared. TestMain calls it.
func Main(m *testing.M) {
	var err error
	if suite.tmp, err = os.MkdirTemp("", "ardoise-e2e-"); err != nil {
		panic(err)
	}
	defer os.RemoveAll(suite.tmp)
	m.Run()
	if suite.chromium != nil {
		suite.chromium.Close()
	}
	if suite.server != nil {
		suite.server.Stop()
	}
}

// Sources are the parts of the checkout that the site is built from.
var Sources = []string{"go.mod", "go.sum", "app", "cmd", "core", "static", "web"}

// Root returns the checkout's folder.
func Root() (string, error) {
	out, err := exec.Command("go", "env", "GOMOD").Output()
	return filepath.Dir(strings.TrimSpace(string(out))), err
}

// watchSources looks at every source file. "go test" reuses a result while the files
// that the test itself saw are unchanged, and knows nothing of those that a build reads.
func watchSources() error {
	root, err := Root()
	for _, name := range Sources {
		err = errors.Join(err, filepath.Walk(filepath.Join(root, name), func(_ string, _ fs.FileInfo, err error) error { return err }))
	}
	return err
}

// Build runs cmd/build with args, in the checkout that holds dir.
func Build(dir string, args ...string) error {
	cmd := exec.Command("go", append([]string{"run", "-trimpath", "ardoise/cmd/build"}, args...)...)
	cmd.Dir = dir
	if out, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("building the site: %w\n%s", err, out)
	}
	return nil
}

// Dist returns the folder of the site under test: $ARDOISE_DIST (an absolute
// path), or else a build made once for this run.
func Dist(t testing.TB) string {
	t.Helper()
	dir, err := sharedDist()
	if err != nil {
		t.Fatal(err)
	}
	return dir
}

// Scratch returns a folder that lasts until the end of the run.
func Scratch() string { return suite.tmp }

// SiteURL returns the address, ending in a slash, of the server that tests share.
func SiteURL(t testing.TB) string {
	t.Helper()
	dir := Dist(t)
	startServer.Do(func() { suite.server = Serve(dir) })
	return suite.server.URL
}

// New returns a blank tab in a new profile, pointed at the shared server.
func New(t testing.TB, options ...Option) *Page {
	t.Helper()
	site := SiteURL(t)
	if err := sharedChromium(); err != nil {
		t.Fatal(err)
	}
	return suite.chromium.NewPage(t, site, options...)
}

// Open is New, then Open.
func Open(t testing.TB, link string, options ...Option) *Page {
	t.Helper()
	p := New(t, options...)
	p.Open(link)
	return p
}
