package board

import (
	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/view/old/ui"
)

// Uncover scrolls the page if the controls, which stick to the foot of a small
// screen, hide part of the board, or if a long solution has given way to a step
// that ends above the window. It never scrolls past the board's top.
func Uncover() {
	const margin = 6
	stage, deck := ui.Find(".stage"), ui.Find(".deck")
	if !stage.Truthy() || !deck.Truthy() {
		return
	}
	box, controls := boxOf(stage), boxOf(deck)
	shift := box.Y - margin
	switch hidden := box.Y + box.H - controls.Y; {
	case controls.H > 0 && hidden > margin && box.Y > 2*margin:
		shift = min(hidden, shift)
	case box.Y+box.H > 0:
		return
	}
	goapp.Window().Call("scrollBy", map[string]any{"top": shift, "behavior": behavior(!ui.Still())})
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
