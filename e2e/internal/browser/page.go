package browser

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// T is the part of testing.TB that a Page needs, so that a tool can use one too.
type T interface {
	Helper()
	Cleanup(func())
	Errorf(format string, args ...any)
	Fatalf(format string, args ...any)
}

// A Page is a tab. It is closed when its test ends.
type Page struct {
	t   T
	ctx context.Context
	settings

	mu       sync.Mutex
	problems []string
	allowed  []*regexp.Regexp
}

// NewPage returns a blank tab in a new profile, whose links are relative to site.
func (c *Chromium) NewPage(t T, site string, options ...Option) *Page {
	t.Helper()
	s := settings{site: site, width: 1280, height: 720, language: "en-US,en"}
	for _, option := range options {
		option(&s)
	}
	return newTab(c.ctx, t, s, chromedp.WithNewBrowserContext())
}

// NewTab returns another blank tab in the same profile, with the same options.
func (p *Page) NewTab() *Page {
	p.t.Helper()
	return newTab(p.ctx, p.t, p.settings)
}

func newTab(parent context.Context, t T, s settings, options ...chromedp.ContextOption) *Page {
	t.Helper()
	p := &Page{t: t, settings: s}
	ctx, cancel := chromedp.NewContext(parent, append(options, chromedp.WithListener(p.observe))...)
	p.ctx = ctx
	t.Cleanup(func() {
		for _, problem := range p.Problems() {
			t.Errorf("%s", problem)
		}
		cancel()
	})
	p.check("opening a tab", chromedp.Do(ctx))

	features := []*emulation.MediaFeature{
		{Name: "prefers-color-scheme", Value: map[bool]string{false: "light", true: "dark"}[s.dark]},
		{Name: "prefers-reduced-motion", Value: map[bool]string{false: "no-preference", true: "reduce"}[s.reducedMotion]},
	}
	Call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
	Call(p, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	Call(p, emulation.SetUserAgentOverride, emulation.SetUserAgentOverrideParams{
		UserAgent: p.String("navigator.userAgent"), AcceptLanguage: s.language,
	})
	p.Resize(s.width, s.height)
	scripts := s.scripts
	if !s.serviceWorker {
		scripts = append([]string{"delete Navigator.prototype.serviceWorker"}, scripts...)
	}
	for _, script := range scripts {
		Call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script})
	}
	return p
}

// Context returns the tab's chromedp context, for what the helpers lack.
func (p *Page) Context() context.Context { return p.ctx }

// Call sends the tab a command of the DevTools protocol.
func Call[P, R any](p *Page, command cdp.Command[P, R], params P) R {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	result, err := chromedp.Call(ctx, command, params)
	p.check(fmt.Sprint(command.Method), err)
	return result
}

// Run runs a chromedp action in the tab.
func Run[R any](p *Page, action chromedp.Action[R]) R {
	p.t.Helper()
	result, err := try(p, action)
	p.check("browser action", err)
	return result
}

func try[R any](p *Page, action chromedp.Action[R]) (R, error) {
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	return chromedp.Run(ctx, action)
}

func (p *Page) check(doing string, err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatalf("%s: %v", doing, err)
	}
}

// Allow expects the problems that match a regular expression, earlier or later.
func (p *Page) Allow(pattern string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.allowed = append(p.allowed, regexp.MustCompile(pattern))
}

// Problems returns and forgets the unexpected console errors and outside requests so far.
func (p *Page) Problems() []string {
	p.mu.Lock()
	defer p.mu.Unlock()
	problems := slices.DeleteFunc(p.problems, func(problem string) bool {
		return slices.ContainsFunc(p.allowed, func(r *regexp.Regexp) bool { return r.MatchString(problem) })
	})
	p.problems = nil
	return problems
}

// goCrash matches the first line of a Go crash, which wasm_exec.js logs as plain output.
var goCrash = regexp.MustCompile(`^(panic|fatal error): `)

func (p *Page) observe(event any) {
	var problem string
	switch e := event.(type) {
	case *runtime.EventConsoleAPICalled:
		if text := describe(e.Args...); e.Type == "error" || e.Type == "assert" || goCrash.MatchString(text) {
			problem = "console error: " + text
		}
	case *runtime.EventExceptionThrown:
		problem = "uncaught exception: " + e.ExceptionDetails.Text + " " + describe(e.ExceptionDetails.Exception)
	case *log.EventEntryAdded: // Failed loads and breaches of the policy come this way.
		if e.Entry.Level == "error" {
			problem = fmt.Sprintf("%s error: %s %s", e.Entry.Source, e.Entry.Text, e.Entry.URL)
		}
	case *network.EventRequestWillBeSent:
		inside := func(prefix string) bool { return strings.HasPrefix(e.Request.URL, prefix) }
		if !slices.ContainsFunc([]string{p.site, "blob:", "data:", "about:"}, inside) {
			problem = "request outside the site: " + e.Request.URL
		}
	}
	if problem != "" {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.problems = append(p.problems, problem)
	}
}

func describe(values ...*runtime.RemoteObject) string {
	var words []string
	for _, v := range values {
		if v != nil {
			words = append(words, v.Description+strings.Trim(string(v.Value), `"`))
		}
	}
	return strings.Join(words, " ")
}
