package browser

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// Open loads a link afresh, even if only its fragment differs from the current
// one, and waits until the app is ready or shows an error.
func (p *Page) Open(link string) {
	p.t.Helper()
	p.Visit(link)
	p.WaitReady()
}

// Visit is Open without waiting for the app. A link is relative to the site, or a whole URL.
func (p *Page) Visit(link string) {
	p.t.Helper()
	address, _, _ := strings.Cut(link, "#")
	if !strings.Contains(address, "://") && address != "about:blank" {
		link, address = p.site+link, p.site+address
	}
	if current, _, _ := strings.Cut(p.String("location.href"), "#"); current == address {
		p.navigate("about:blank")
	}
	p.navigate(link)
}

func (p *Page) navigate(url string) {
	p.t.Helper()
	p.Replacing(func() {
		if failure := Call(p, page.Navigate, page.NavigateParams{URL: url}).ErrorText; failure != "" {
			p.t.Fatalf("opening %s: %s", url, failure)
		}
	})
}

// Replacing runs an action that loads a new document in the tab, and waits until that is parsed.
func (p *Page) Replacing(action func()) {
	p.t.Helper()
	p.Eval("document.outgoing = true")
	action()
	p.Wait("!document.outgoing && document.readyState !== 'loading'")
}

// Reload reloads the page, and waits as Open does.
func (p *Page) Reload() {
	p.t.Helper()
	p.Replacing(func() { Call(p, page.Reload, page.ReloadParams{}) })
	p.WaitReady()
}

// Back presses the browser's Back button.
func (p *Page) Back() { p.t.Helper(); p.Eval("history.back()") }

// Resize sets the window's size in CSS pixels.
func (p *Page) Resize(width, height int) {
	p.t.Helper()
	Run(p, chromedp.EmulateViewport(int64(width), int64(height)))
}

// Front brings the tab before the others of its profile.
func (p *Page) Front() { p.t.Helper(); Call(p, page.BringToFront, cdp.Empty{}) }

// point scrolls to the first visible match, waits until nothing covers it, and returns its centre.
func (p *Page) point(selector string) (x, y float64) {
	p.t.Helper()
	var at [2]float64
	p.Until(func() (err error) {
		at, err = try(p, evaluate[[2]float64](`(selector => {
			const element = [...document.querySelectorAll(selector)].find(e => e.checkVisibility());
			if (!element) throw new Error("nothing visible matches " + selector);
			for (const block of ["nearest", "center"]) {
				element.scrollIntoView({block, inline: block, behavior: "instant"});
				const box = element.getClientRects()[0], x = box.x + box.width / 2, y = box.y + box.height / 2;
				const hit = document.elementFromPoint(x, y);
				if (element.contains(hit) || hit?.closest("label")?.control === element) return [x, y];
			}
			throw new Error("another element covers " + selector);
		})(`+Quote(selector)+`)`))
		return err
	})
	return at[0], at[1]
}

// Hover moves the mouse over the first visible match.
func (p *Page) Hover(selector string) {
	p.t.Helper()
	x, y := p.point(selector)
	Run(p, chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y))
}

// Click clicks the first visible match with the mouse.
func (p *Page) Click(selector string) {
	p.t.Helper()
	Run(p, chromedp.MouseClickXY(p.point(selector)))
}

// Type replaces the text of a field in one edit, as pasting does, and leaves the focus there.
func (p *Page) Type(selector, text string) {
	p.t.Helper()
	p.WaitFor(selector)
	p.Eval("(field => { field.focus(); field.select() })(" + query(selector) + ")")
	if text == "" {
		p.Press("Backspace")
		return
	}
	Call(p, input.InsertText, input.InsertTextParams{Text: text})
}

// Select chooses the option of a <select> that has this value.
func (p *Page) Select(selector, value string) {
	p.t.Helper()
	p.WaitFor(selector + " option[value=" + Quote(value) + "]")
	p.Eval(fmt.Sprintf(`(list => {
		list.value = %s;
		for (const type of ["input", "change"]) list.dispatchEvent(new Event(type, {bubbles: true}));
	})(%s)`, Quote(value), query(selector)))
}

var modifiers = map[string]chromedp.Modifier{
	"Shift+": kb.ModifierShift, "Control+": kb.ModifierCtrl, "Alt+": kb.ModifierAlt, "Meta+": kb.ModifierMeta,
}

// Press presses keys in turn: characters, or names such as "ArrowRight", "Space", "Shift+Tab".
func (p *Page) Press(keys ...string) {
	p.t.Helper()
	for _, key := range keys {
		var held []chromedp.Modifier
		for prefix, modifier := range modifiers {
			if strings.Contains(key, prefix) {
				key, held = strings.Replace(key, prefix, "", 1), append(held, modifier)
			}
		}
		code, ok := keyCode(key)
		if !ok {
			p.t.Fatalf("no key is named %q", key)
		}
		Run(p, chromedp.KeyEvent(code, chromedp.KeyModifiers(held...)))
	}
}

// keyCode returns the character by which package kb knows a key.
func keyCode(name string) (string, bool) {
	if utf8.RuneCountInString(name) == 1 {
		return name, true
	}
	if name == "Space" {
		return " ", true
	}
	for code, key := range kb.Keys {
		if key.Key == name {
			return string(code), true
		}
	}
	return "", false
}
