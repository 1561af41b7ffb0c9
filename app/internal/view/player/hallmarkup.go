package player

import (
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/old/ui"
)

var (
	keysTitle    = text.T{EN: "Keyboard shortcuts", FR: "Raccourcis clavier"}
	numbersTitle = text.T{EN: "New numbers", FR: "Autres nombres"}
	qrTitle      = text.T{EN: "This page on your phone", FR: "Cette page sur votre téléphone"}
	qrTooLong    = text.T{
		EN: "This link is too long for a QR code. Type the numbers as short expressions, such as 2^2048-1.",
		FR: "Ce lien est trop long pour un QR code. Saisissez les nombres sous forme abrégée, par exemple 2^2048-1.",
	}
	qrLocal = text.T{
		EN: "This link points to this computer: a phone can open it only once the site is online.",
		FR: "Ce lien mène à cet ordinateur : un téléphone ne pourra l'ouvrir que si le site est en ligne.",
	}
	unblank = text.T{EN: "Show the screen again", FR: "Réafficher l'écran"}
)

var hallButtons = []struct {
	action string
	icon   html.Icon
	name   text.T
}{
	{"numbers", html.Pencil, text.T{EN: "New numbers (N)", FR: "Autres nombres (N)"}},
	{"ask", html.Question, text.T{EN: "Ask the room (A)", FR: "Interroger la salle (A)"}},
	{"smaller", html.Minus, text.T{EN: "Smaller text (−)", FR: "Réduire le texte (−)"}},
	{"larger", html.Plus, text.T{EN: "Larger text (+)", FR: "Agrandir le texte (+)"}},
	{"qr", html.QR, text.T{EN: "QR code (Q)", FR: "QR code (Q)"}},
	{"keys", html.Keyboard, text.T{EN: "Keyboard shortcuts (?)", FR: "Raccourcis clavier (?)"}},
	{"fullscreen", html.Frame, text.T{EN: "Full screen (F)", FR: "Plein écran (F)"}},
	{"lecture", html.Close, text.T{EN: "Leave lecture mode (L)", FR: "Quitter le mode cours (L)"}},
}

// hallBar has no scrubber and no total: they would tell how much is to come.
func (p *player) hallBar(lang text.Lang) *m.Node {
	tools := m.El("div.hall-tools")
	for _, b := range hallButtons {
		button := b.icon.Button(b.name.In(lang)).Act("hall", b.action)
		if b.action == "ask" {
			button.SetBool("aria-pressed", p.asksTheRoom())
		}
		tools.Add(button)
	}
	return m.El("div.controls", p.moveButtons(lang), tools)
}

func (p *player) blankScreen(lang text.Lang) *m.Node {
	return m.If(p.hall.blank, m.El("button.blank").Set("type", "button").Set("aria-label", unblank.In(lang)).Act("hall", "blank"))
}

func (p *player) dialog(lang text.Lang) *m.Node {
	switch p.hall.dialog {
	case "numbers":
		return ui.Dialog(lang, numbersTitle, p.form.Markup())
	case "keys":
		list := m.El("dl.keys")
		for _, key := range keyList {
			list.Add(m.El("dt", m.Says("kbd", key.keys.In(lang))), m.Says("dd", key.does.In(lang)))
		}
		return ui.Dialog(lang, keysTitle, list)
	case "qr":
		return p.qrDialog(lang)
	}
	return p.board.Dialog()
}

func (p *player) qrDialog(lang text.Lang) *m.Node {
	// Students get the ordinary page, at the step that is projected.
	address := p.host.URL(p.host.Link().Without("mode", "ask").Merge(p.stepKey()))
	code, fits := html.QRCode(address)
	if !fits {
		return ui.Dialog(lang, qrTitle, m.Says("p", qrTooLong.In(lang)))
	}
	return ui.Dialog(lang, qrTitle, code.Set("aria-label", "QR code"), m.Says("p.address", address),
		m.If(p.host.IsLocal(), m.Says("p.address", qrLocal.In(lang))))
}
