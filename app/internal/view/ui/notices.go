package ui

import (
	"time"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
)

// Fault is what a reader is told of a bug.
var Fault = text.T{
	EN: "Something went wrong inside Ardoise. What you typed is kept: change it, or reload the page.",
	FR: "Ardoise a rencontré une erreur interne. Votre saisie est conservée : modifiez-la, ou rechargez la page.",
}

var (
	updateReady = text.T{EN: "A new version of Ardoise is ready.", FR: "Une nouvelle version d'Ardoise est prête."}
	updateNow   = text.T{EN: "Update", FR: "Mettre à jour"}
	dismiss     = text.T{EN: "Close", FR: "Fermer"}
)

type toast struct {
	message text.T
	timer   Timer
	// updateDeclined hides the offer of a new release until the next visit.
	updateDeclined bool
}

// Toast shows a short message for a few seconds.
func (h *Host) Toast(message text.T) {
	h.toast.message = message
	h.Redraw()
	h.After(&h.toast.timer, 3*time.Second, func() {
		h.toast.message = text.T{}
		h.Redraw()
	})
}

// Fail tells the reader of a bug, and logs it. The page goes on working.
func (h *Host) Fail(err error) {
	Log(err)
	if h.fault == nil { // a fault in drawing would otherwise draw for ever
		h.Redraw()
	}
	h.fault = err
}

// Log writes a bug to the browser's console.
func Log(err error) { goapp.Window().Get("console").Call("error", "Ardoise: "+err.Error()) }

func (h *Host) notices() *m.Node {
	lang := h.Lang()
	// A release is never offered in front of a class.
	offer := Loader().Get("updateReady").Truthy() && !h.toast.updateDeclined && h.link.Get("mode") != "lecture"
	notices := m.El("div.notices", nil, nil, nil).Set("aria-live", "polite")
	if h.fault != nil {
		notices.Children[0] = m.El("p.notice", m.Text(Fault.In(lang)),
			html.Close.Button(dismiss.In(lang)).Act("dismiss", "fault")).Set("role", "alert")
	}
	if offer {
		notices.Children[1] = m.El("p.notice", m.Text(updateReady.In(lang)),
			m.Says("button.button", updateNow.In(lang)).Act("update", ""),
			html.Close.Button(dismiss.In(lang)).Act("dismiss", "update"))
	}
	if message := h.toast.message.In(lang); message != "" {
		notices.Children[2] = m.Says("p.notice", message)
	}
	return notices
}

func (h *Host) handleNotice(e Event) bool {
	switch {
	case e.Action == "update":
		h.write("replaceState")
		Loader().Call("applyUpdate")
	case e.Action == "dismiss" && e.Arg == "update":
		h.toast.updateDeclined = true
	case e.Action == "dismiss":
		h.fault = nil
	default:
		return false
	}
	return true
}
