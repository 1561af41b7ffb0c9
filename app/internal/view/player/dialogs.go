package player

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ask"
	"ardoise/app/internal/view/ui"
)

var (
	keysTitle = text.T{EN: "Keyboard shortcuts", FR: "Raccourcis clavier"}
	qrTitle   = text.T{EN: "This page on your phone", FR: "Cette page sur votre téléphone"}
	qrTooLong = text.T{
		EN: "This link is too long for a QR code. Type the numbers as short expressions, such as 2^2048-1.",
		FR: "Ce lien est trop long pour un QR code. Saisissez les nombres sous forme abrégée, par exemple 2^2048-1.",
	}
	qrLocal = text.T{
		EN: "This link points to this computer: a phone can open it only once the site is online.",
		FR: "Ce lien mène à cet ordinateur : un téléphone ne pourra l'ouvrir que si le site est en ligne.",
	}
	unblank = text.T{EN: "Show the screen again", FR: "Réafficher l'écran"}
)

func (p *player) blankScreen() app.UI {
	return ui.If(p.hall.blank, app.Button().Type("button").Class("blank").Aria("label", unblank.In(p.Lang)).
		OnClick(func(app.Context, app.Event) { p.act("blank") }))
}

// dialog returns the one that is open.
func (p *player) dialog() app.UI {
	dialog := &ui.Dialog{Lang: p.Lang, OnClose: func() { p.hall.dialog = "" }}
	switch p.hall.dialog {
	case "numbers":
		dialog.Title, dialog.Body = ask.Title, []app.UI{&ask.Box{Lang: p.Lang, Lesson: p.lesson, OnOpen: dialog.OnClose}, ui.If(p.series.Turn == nil, p.form())}
	case "keys":
		var list []app.UI
		for _, key := range keyList {
			list = append(list, app.Elem("dt").Body(app.Elem("kbd").Text(key.keys.In(p.Lang))), app.Elem("dd").Text(key.does.In(p.Lang)))
		}
		dialog.Title, dialog.Body = keysTitle, []app.UI{app.Elem("dl").Class("keys").Body(list...)}
	case "qr":
		dialog.Title, dialog.Body = qrTitle, p.qrCode()
	default:
		return ui.Nothing()
	}
	return dialog
}

func (p *player) qrCode() []app.UI {
	// Students get the ordinary page, at the step that is projected.
	address := browser.URL(p.Link.Without("mode", "ask").With("step", strconv.Itoa(p.shown.step)))
	code, fits := html.QRCode(address)
	if !fits {
		return []app.UI{app.P().Text(qrTooLong.In(p.Lang))}
	}
	return []app.UI{
		ui.Markup(code.Set("aria-label", "QR code")), app.P().Class("address").Text(address),
		ui.If(browser.IsLocal(), app.P().Class("address").Text(qrLocal.In(p.Lang))),
	}
}
