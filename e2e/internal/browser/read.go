package browser

import (
	"encoding/json"
	"fmt"
	"time"

	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

const (
	// patience bounds every wait. It is long because only a failing test spends it.
	patience     = 90 * time.Second
	pollInterval = 25 * time.Millisecond
)

// Quote returns s as a JavaScript string literal.
func Quote(s string) string {
	literal, _ := json.Marshal(s) // A string always encodes.
	return string(literal)
}

func query(selector string) string { return "document.querySelector(" + Quote(selector) + ")" }

func evaluate[R any](js string) chromedp.Action[R] {
	return chromedp.Evaluate[R](js, chromedp.EvalAwaitPromise, func(p *runtime.EvaluateParams) { p.UserGesture = new(true) })
}

// Eval returns the value of js, awaited if it is a promise, and decoded as JSON.
func Eval[R any](p *Page, js string) R {
	p.t.Helper()
	result, err := try(p, evaluate[R](js))
	p.check(js, err)
	return result
}

// Eval runs js, awaits it if it is a promise, and returns its value decoded as JSON.
func (p *Page) Eval(js string) any { p.t.Helper(); return Eval[any](p, js) }

// String returns the value of js, which must be a string.
func (p *Page) String(js string) string { p.t.Helper(); return Eval[string](p, js) }

// Int returns the value of js, which must be an integer.
func (p *Page) Int(js string) int { p.t.Helper(); return Eval[int](p, js) }

// Bool returns the value of js, which must be a boolean.
func (p *Page) Bool(js string) bool { p.t.Helper(); return Eval[bool](p, js) }

// Until polls done until it returns nil, and ends the test with its last error if it never does.
func (p *Page) Until(done func() error) {
	p.t.Helper()
	deadline := time.Now().Add(patience)
	for err := done(); err != nil; err = done() {
		if time.Now().After(deadline) {
			p.t.Fatalf("after %v: %v", patience, err)
		}
		time.Sleep(pollInterval)
	}
}

// Wait waits until the expression js is truthy. It may throw meanwhile, and the page may reload.
func (p *Page) Wait(js string) {
	p.t.Helper()
	p.Until(func() error {
		ok, err := try(p, evaluate[bool]("(async () => Boolean(await ("+js+"\n)))()"))
		if err != nil {
			return fmt.Errorf("%s: %w", js, err)
		}
		if !ok {
			return fmt.Errorf("still false: %s", js)
		}
		return nil
	})
}

// WaitEqual waits until js is the string want.
func (p *Page) WaitEqual(js, want string) {
	p.t.Helper()
	p.Until(func() error {
		got, err := try(p, evaluate[any](js))
		if err != nil {
			return fmt.Errorf("%s: %w", js, err)
		}
		if got != want {
			return fmt.Errorf("%s is %#v, want %q", js, got, want)
		}
		return nil
	})
}

// WaitFor waits until an element matches.
func (p *Page) WaitFor(selector string) { p.t.Helper(); p.Wait(query(selector)) }

// WaitGone waits until no element matches.
func (p *Page) WaitGone(selector string) { p.t.Helper(); p.Wait("!" + query(selector)) }

// WaitAttr waits until the first match has the attribute with this value.
func (p *Page) WaitAttr(selector, name, want string) {
	p.t.Helper()
	p.WaitEqual(query(selector)+"?.getAttribute("+Quote(name)+")", want)
}

// WaitText waits until the text of the first match contains part.
func (p *Page) WaitText(selector, part string) {
	p.t.Helper()
	p.WaitEqual(fmt.Sprintf("(text => text.includes(%[1]s) ? %[1]s : text)(%s)", Quote(part), textOf(selector)), part)
}

// WaitReady waits until <main> has settled, and returns its state: "ready" or "error".
func (p *Page) WaitReady() string {
	p.t.Helper()
	p.WaitFor("main[data-state=ready], main[data-state=error]")
	return p.Attr("main", "data-state")
}

// Attr returns an attribute of the first match, or "" if it has none.
func (p *Page) Attr(selector, name string) string {
	p.t.Helper()
	p.WaitFor(selector)
	return p.String(query(selector) + ".getAttribute(" + Quote(name) + ") ?? ''")
}

func textOf(selector string) string {
	return "(e => e.innerText ?? e.textContent)(" + query(selector) + ")"
}

// Text returns the visible text of the first match.
func (p *Page) Text(selector string) string {
	p.t.Helper()
	p.WaitFor(selector)
	return p.String(textOf(selector))
}

// Value returns what a field holds.
func (p *Page) Value(selector string) string {
	p.t.Helper()
	p.WaitFor(selector)
	return p.String(query(selector) + ".value")
}

// Result returns the full value of one of the lesson's results.
func (p *Page) Result(name string) string {
	p.t.Helper()
	return p.Attr("[data-result="+Quote(name)+"]", "data-value")
}

// Count returns how many elements match now, without waiting.
func (p *Page) Count(selector string) int {
	p.t.Helper()
	return p.Int("document.querySelectorAll(" + Quote(selector) + ").length")
}
