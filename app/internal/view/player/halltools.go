package player

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

var hallButtons = []struct {
	action string
	icon   html.Icon
	name   text.T
}{
	{"numbers", html.Pencil, text.T{EN: "New question (N)", FR: "Autre question (N)"}},
	{"ask", html.Question, text.T{EN: "Ask the room (A)", FR: "Interroger la salle (A)"}},
	{"proof", html.Book, text.T{EN: "Next proof (P)", FR: "Démonstration suivante (P)"}},
	{"smaller", html.Minus, text.T{EN: "Smaller text (−)", FR: "Réduire le texte (−)"}},
	{"larger", html.Plus, text.T{EN: "Larger text (+)", FR: "Agrandir le texte (+)"}},
	{"qr", html.QR, text.T{EN: "QR code (Q)", FR: "QR code (Q)"}},
	{"keys", html.Keyboard, text.T{EN: "Keyboard shortcuts (?)", FR: "Raccourcis clavier (?)"}},
	{"fullscreen", html.Frame, text.T{EN: "Full screen (F)", FR: "Plein écran (F)"}},
	{"lecture", html.Close, text.T{EN: "Leave lecture mode (L)", FR: "Quitter le mode cours (L)"}},
}

// hallTools is the component of lecture mode's buttons. For as long as it is
// mounted, the screen stays awake and the text has the size that they chose.
type hallTools struct {
	app.Compo
	Lang     text.Lang
	Asks     bool
	TextSize int
	player   *player

	wakeLock  app.Value
	listeners ui.Listeners
}

func (h *hallTools) Render() app.UI {
	var buttons []app.UI
	for _, b := range hallButtons {
		button := ui.IconButton(b.icon, b.name.In(h.Lang)).DataSet("arg", b.action).OnClick(func(app.Context, app.Event) { h.player.act(b.action) })
		if b.action == "ask" {
			button.Aria("pressed", h.Asks)
		}
		buttons = append(buttons, button)
	}
	return app.Div().Class("hall-tools").Body(buttons...)
}

func (h *hallTools) OnMount(app.Context) {
	h.keepAwake()
	// The browser lets the lock go whenever the tab is hidden.
	h.listeners = ui.Listeners{browser.Listen(browser.Document(), "visibilitychange", func(app.Event) { h.keepAwake() })}
}

func (h *hallTools) OnUpdate(app.Context) { setTextSize(h.TextSize) }

func (h *hallTools) OnDismount() {
	if h.listeners.Stop(); h.wakeLock != nil {
		h.wakeLock.Call("release")
	}
	setTextSize(0)
	setFullScreen(false)
}

func (h *hallTools) keepAwake() {
	lock := app.Window().Get("navigator").Get("wakeLock")
	if !lock.Truthy() || browser.Document().Get("hidden").Bool() {
		return
	}
	browser.Await(lock.Call("request", "screen"), func(sentinel app.Value, granted bool) {
		if granted && h.Mounted() {
			h.wakeLock = sentinel
		} else if granted {
			sentinel.Call("release")
		}
	})
}

// setTextSize makes the text so many tenths larger than usual.
func setTextSize(tenths int) {
	browser.SetStyle(browser.Document().Get("documentElement"), "--size", strconv.FormatFloat(1+float64(tenths)/10, 'f', 2, 64))
}

func isFullScreen() bool { return browser.Document().Get("fullscreenElement").Truthy() }

// setFullScreen may be refused, as on an iPhone or in a frame; the page then fills its window.
func setFullScreen(on bool) {
	target, method := browser.Document().Get("documentElement"), "requestFullscreen"
	if !on {
		target, method = browser.Document(), "exitFullscreen"
	}
	if on != isFullScreen() && target.Get(method).Truthy() {
		browser.Await(target.Call(method), func(app.Value, bool) {})
	}
}
