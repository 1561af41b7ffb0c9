package board

import (
	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/ui"
)

// Uncover scrolls the page if the controls, which stick to the foot of a small
// screen, hide part of the board. It never scrolls past the board's top.
func Uncover() {
	const margin = 6
	stage, deck := ui.Find(".stage"), ui.Find(".deck")
	if !stage.Truthy() || !deck.Truthy() {
		return
	}
	box, controls := boxOf(stage), boxOf(deck)
	if hidden := box.Y + box.H - controls.Y; controls.H > 0 && hidden > margin && box.Y > 2*margin {
		goapp.Window().Call("scrollBy", map[string]any{"top": min(hidden, box.Y-margin), "behavior": behavior(!ui.Still())})
	}
}

// IsScrolledAway reports whether the reader has left the board for what is under it.
func IsScrolledAway() bool {
	if goapp.Window().Get("scrollY").Float() == 0 {
		return false
	}
	stage := ui.Find(".stage")
	return stage.Truthy() && boxOf(stage).Centre().Y < 0
}

func behavior(smoothly bool) string {
	if smoothly {
		return "smooth"
	}
	return "instant"
}
