package ui

import (
	"time"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	base "ardoise/app/internal/view/ui"
)

// Host is the component that runs a screen which is not yet a component itself.
type Host struct {
	goapp.Compo
	browser.Storage
	Visit  base.Visit
	make   func(*Host, string) Screen
	screen Screen
	stops  []func()
}

// Adapt turns a screen into a component.
func Adapt(make func(*Host, string) Screen) func(base.Visit) goapp.UI {
	return func(v base.Visit) goapp.UI { return &Host{Visit: v, make: make} }
}

type (
	Page  = base.Page
	Timer = browser.Timer
)

var (
	Document, Find, All, Attr, SetStyle = browser.Document, browser.Find, browser.All, browser.Attr, browser.SetStyle
	Try, Matches, Still, Print, Blob    = browser.Try, browser.Matches, browser.Still, browser.Print, browser.Blob
	Loader, Log, Fault                  = browser.Loader, base.Log, base.Fault
)

func Render(c interface{ Markup() *m.Node }) goapp.UI { return base.Markup(c.Markup()) }

func Dialog(lang text.Lang, title text.T, children ...*m.Node) *m.Node {
	head := m.El("div.dialog-head", m.Says("h2", title.In(lang)), html.Close.Button("Close").Act(CloseAction, ""))
	return m.El("dialog", m.El("div.dialog-body", head).Add(children...)).Set("aria-label", title.In(lang))
}

func (h *Host) Render() goapp.UI {
	if h.screen == nil {
		return goapp.Elem("main")
	}
	browser.AfterDraw(func() {
		if dialog := Find("main dialog:not([open])"); dialog.Truthy() {
			dialog.Call("showModal")
		}
	})
	return Render(h.screen)
}

func (h *Host) OnMount(goapp.Context) {
	h.screen = h.make(h, h.Link().Get("mode"))
	on := func(target goapp.Value, name string, code func(goapp.Event)) {
		h.stops = append(h.stops, browser.Listen(target, name, code))
	}
	send := func(e Event) {
		if h.screen.Handle(e) {
			h.Update()
		}
	}
	delegate := func(name, attribute, not string) {
		on(Document(), name, func(e goapp.Event) {
			if element := browser.Closest(e, "main ["+attribute+"]"+not); element.Truthy() {
				send(Event{Attr(element, attribute), Attr(element, "data-arg"), element, e.Value})
			}
		})
	}
	delegate("click", "data-action", ":not(input, textarea, select)")
	delegate("input", "data-action", "")
	for _, name := range []string{"pointerdown", "pointermove", "pointerup", "pointercancel", "pointerout", "wheel", "paste", "focusin"} {
		delegate(name, "data-on-"+name, "")
	}
	for _, f := range [][3]string{{"resize", ResizeAction}, {"beforeprint", PrintAction, "before"}, {"afterprint", PrintAction, "after"}} {
		on(goapp.Window(), f[0], func(e goapp.Event) { send(Event{f[1], f[2], Document().Get("body"), e.Value}) })
	}
	on(goapp.Window(), "keydown", func(e goapp.Event) {
		if e.Get("key").String() == "Escape" && Find("dialog[open]").Truthy() {
			e.PreventDefault()
			send(Event{CloseAction, "", e.Get("target"), e.Value})
		}
	})
	h.stops = append(h.stops, base.OnKey(func(key string, e goapp.Event) { send(Event{KeyAction, key, e.Get("target"), e.Value}) }))
	h.screen.Open(h.Link())
}

func (h *Host) OnUpdate(goapp.Context) { h.screen.Open(h.Link()) }

func (h *Host) OnDismount() {
	for _, stop := range h.stops {
		stop()
	}
	h.screen.Close()
}

func (h *Host) Link() link.Link                                   { return browser.Link() }
func (h *Host) Lang() text.Lang                                   { return h.Visit.Lang }
func (h *Host) Push(l link.Link)                                  { browser.Push(l) }
func (h *Host) Replace(l link.Link)                               { browser.Replace(l) }
func (h *Host) URL(l link.Link) string                            { return browser.URL(l) }
func (h *Host) IsLocal() bool                                     { return browser.IsLocal() }
func (h *Host) Redraw()                                           { h.Update() }
func (h *Host) AfterDraw(code func())                             { h.Update(); browser.AfterDraw(code) }
func (h *Host) Runner() *job.Runner                               { return browser.Runner(h) }
func (h *Host) Toast(t text.T)                                    { base.Toast(t) }
func (h *Host) Fail(err error)                                    { base.Fail(err) }
func (h *Host) Copy(s string)                                     { base.Copy(s) }
func (h *Host) Download(name string, b goapp.Value)               { browser.Download(name, b) }
func (h *Host) Func(code func(goapp.Value)) goapp.Func            { return browser.Func(code) }
func (h *Host) NextFrame(code func())                             { new(Timer).After(16*time.Millisecond, code) }
func (h *Host) After(t *Timer, d time.Duration, code func())      { t.After(d, code) }
func (h *Host) Await(p goapp.Value, code func(goapp.Value, bool)) { browser.Await(p, code) }
func (h *Host) Listen(target goapp.Value, event string, code func(goapp.Value)) func() {
	return browser.Listen(target, event, func(e goapp.Event) { code(e.Value) })
}
