package site

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/view/ask"
	"ardoise/app/internal/view/board"
	"ardoise/app/internal/view/ui"
)

// Run shows the site in the page, and never returns.
func Run() {
	ask.KeepDraft()
	app.RouteWithRegexpFunc(".*", func() app.Composer { return &site{contents: NewContents(), settings: loadSettings()} })
	app.RunWhenOnBrowser()
}

// site is the root component: it shows the screen of the link's page under the header.
type site struct {
	app.Compo
	contents *Contents
	settings settings

	visit      ui.Visit
	page       ui.Page
	practising bool
	// screens counts those shown so far.
	screens int
}

func (s *site) OnMount(ctx app.Context) {
	browser.Loop(ctx, func() {
		watchInput()
		browser.ListenFirst("copy", s.copyFormulas)
		browser.WatchLink(s.open)
	}, ui.Fail)
}

func (s *site) Render() app.UI {
	// go-app matches children by position, and has no keys. Giving each screen the other
	// place than the last one makes it mount afresh, with none of that one's state.
	body := []app.UI{ui.Nothing(), ui.Nothing(), ui.Nothing()}
	lang := s.visit.Lang
	if s.screens > 0 {
		body[0] = &header{Page: s.page.Name, Lang: lang, site: s}
		body[1+s.screens%2] = s.page.Screen(s.visit)
	}
	return app.Div().ID("app").Body(
		app.Div().Class("site").Body(body...),
		&board.ValueDialog{Lang: lang, Screen: s.screens},
		&ui.Notices{Lang: lang, Projected: s.visit.Link.Get("mode") == "lecture"})
}

// open shows the browser's link.
func (s *site) open() {
	l := browser.Link()
	if solution, ok := ask.Resolve(l, s.settings.langOf(l)); ok {
		browser.Replace(solution)
		return
	}
	s.visit = ui.Visit{Link: l, Lang: s.settings.langOf(l)}
	if practising := l.Get("mode") == "practice"; l.Page != s.page.Name || practising != s.practising {
		s.turnTo(s.contents.find(l.Page), practising)
	}
	s.labelDocument(l.Get("mode"))
	s.Update()
}

func (s *site) turnTo(page ui.Page, practising bool) {
	if page.Name == s.page.Name && practising == s.practising {
		return // an unknown name stands for the home page
	}
	s.page, s.practising = page, practising
	if s.screens++; s.screens > 1 {
		app.Window().Call("scrollTo", 0, 0)
	}
}

// labelDocument sets what the stylesheet and the browser read outside the app's element.
func (s *site) labelDocument(mode string) {
	if title := Title(s.page, s.visit.Lang); browser.Document().Get("title").String() != title {
		browser.Document().Set("title", title)
	}
	if mode != "embed" && (mode != "lecture" || !s.page.Projected) {
		mode = ""
	}
	browser.SetRootAttr("lang", string(s.visit.Lang))
	browser.SetRootAttr("data-page", s.page.Name)
	browser.SetRootAttr("data-mode", mode)
}
