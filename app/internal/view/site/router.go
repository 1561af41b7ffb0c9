package site

import (
	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/ui"
)

// router is the screen that shows the link's page under the header.
type router struct {
	host     *ui.Host
	contents *Contents

	page       ui.Page
	screen     ui.Screen
	practising bool
	// visits counts the screens shown so far.
	visits   int
	menuOpen bool
}

// Screen returns the screen of the whole site.
func (c *Contents) Screen(host *ui.Host) ui.Screen { return &router{host: host, contents: c} }

func (r *router) Open(l link.Link) {
	r.menuOpen = false
	mode := l.Get("mode")
	if page := r.contents.find(l.Page); page.Name != r.page.Name || r.practising != (mode == "practice") {
		r.Close()
		r.page, r.practising, r.screen = page, mode == "practice", page.Screen(r.host, mode)
		if r.visits++; r.visits > 1 {
			goapp.Window().Call("scrollTo", 0, 0)
		}
	}
	r.labelDocument(mode)
	r.screen.Open(l)
}

// labelDocument sets what the stylesheet and the browser read outside the app's element.
func (r *router) labelDocument(mode string) {
	if title := Title(r.page, r.host.Lang()); ui.Document().Get("title").String() != title {
		ui.Document().Set("title", title)
	}
	if mode != "embed" && (mode != "lecture" || !r.page.Projected) {
		mode = ""
	}
	ui.SetRootAttr("data-page", r.page.Name)
	ui.SetRootAttr("data-mode", mode)
}

func (r *router) Handle(e ui.Event) bool {
	switch {
	case e.Action == "menu", r.menuOpen && e.Action == ui.KeyAction && e.Arg == "Escape":
		r.menuOpen = !r.menuOpen
	case e.Action == "lang":
		r.host.ChooseLang(text.Lang(e.Arg))
	case e.Action == "theme":
		r.host.SwitchTheme()
	default:
		return r.screen.Handle(e)
	}
	return true
}

func (r *router) Markup() *m.Node {
	// go-app matches children by position. Giving each screen the other place than
	// the last one makes it mount afresh, with none of that one's scroll, focus or components.
	screens := []*m.Node{nil, nil}
	screens[r.visits%2] = r.screen.Markup()
	top := &header{Page: r.page.Name, Lang: r.host.Lang(), Open: r.menuOpen, contents: r.contents}
	return m.El("div.site", m.Embed(top)).Add(screens...)
}

func (r *router) Close() {
	if r.screen != nil {
		r.screen.Close()
	}
}
