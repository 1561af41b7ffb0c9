package ui

import (
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
)

// Fault is what a reader is told of a bug.
var Fault = text.T{
	EN: "Something went wrong inside Ardoise. What you typed is kept: change it, or reload the page.",
	FR: "Ardoise a rencontré une erreur interne. Votre saisie est conservée : modifiez-la, ou rechargez la page.",
}

// Copied is the toast that follows copying.
var Copied = text.T{EN: "Copied.", FR: "Copié."}

var (
	copyDenied  = text.T{EN: "The browser did not allow copying.", FR: "Le navigateur n'a pas autorisé la copie."}
	updateReady = text.T{EN: "A new version of Ardoise is ready.", FR: "Une nouvelle version d'Ardoise est prête."}
	updateNow   = text.T{EN: "Update", FR: "Mettre à jour"}
	closeName   = text.T{EN: "Close", FR: "Fermer"}
)

// Notices is the corner of the page that tells of a bug, offers a new release, and shows toasts. The site has one.
type Notices struct {
	app.Compo
	Lang text.Lang
	// Projected is true in front of a class, where a release is never offered.
	Projected bool

	faulty, updateDeclined bool
	toast                  text.T
	toastTimer             browser.Timer
}

// notices is the one that is mounted.
var notices *Notices

// OnInit makes these the notices that [Toast] and [Fail] use.
func (n *Notices) OnInit() {
	notices = n
	browser.Loader().Set("onupdate", browser.Func(func(app.Value) { n.Update() }))
}

// Render implements [app.Composer].
func (n *Notices) Render() app.UI {
	fault, offer, toast := Nothing(), Nothing(), Nothing()
	if n.faulty {
		fault = app.P().Class("notice").Attr("role", "alert").Body(app.Text(Fault.In(n.Lang)),
			IconButton(html.Close, closeName.In(n.Lang)).OnClick(func(app.Context, app.Event) { n.faulty = false }))
	}
	if browser.Loader().Get("updateReady").Truthy() && !n.updateDeclined && !n.Projected {
		offer = app.P().Class("notice").Body(app.Text(updateReady.In(n.Lang)),
			Button("", updateNow.In(n.Lang)).OnClick(applyUpdate),
			IconButton(html.Close, closeName.In(n.Lang)).OnClick(func(app.Context, app.Event) { n.updateDeclined = true }))
	}
	if message := n.toast.In(n.Lang); message != "" {
		toast = app.P().Class("notice").Text(message)
	}
	return app.Div().Class("notices").Aria("live", "polite").Body(fault, offer, toast)
}

func applyUpdate(app.Context, app.Event) {
	browser.WriteAddress()
	browser.Loader().Call("applyUpdate")
}

// Toast shows a short message for a few seconds.
func Toast(message text.T) {
	notices.toast = message
	notices.Update()
	notices.toastTimer.After(3*time.Second, func() {
		notices.toast = text.T{}
		notices.Update()
	})
}

// Copy puts text on the clipboard, and says whether that worked.
func Copy(content string) {
	browser.Copy(content, func(ok bool) {
		if ok {
			Toast(Copied)
		} else {
			Toast(copyDenied)
		}
	})
}

// Fail tells the reader of a bug, and logs it. The page goes on working.
func Fail(err error) {
	Log(err)
	if !notices.faulty { // a fault in drawing would otherwise draw for ever
		notices.faulty = true
		notices.Update()
	}
}

// Log writes a bug to the browser's console.
func Log(err error) { app.Window().Get("console").Call("error", "Ardoise: "+err.Error()) }
