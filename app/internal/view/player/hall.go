package player

import (
	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/link"
)

// hall is the state of lecture mode that the link does not hold.
type hall struct {
	entered bool
	// asking is true while the step's values are hidden behind question marks.
	asking bool
	blank  bool
	// size counts the presses of + less those of −.
	size int
	// dialog is the open one: "keys", "numbers" or "qr".
	dialog string
}

const smallestSize, largestSize = -4, 8

func (p *player) inHall() bool      { return p.mode() == "lecture" }
func (p *player) asksTheRoom() bool { return p.inHall() && p.Link.Get("ask") == "1" }

// followMode forgets what does not apply in the link's mode.
func (p *player) followMode() {
	if p.hall.entered && !p.inHall() {
		p.hall = hall{}
	}
	p.hall.entered, p.hall.asking = p.inHall(), p.hall.asking && p.asksTheRoom()
}

// act does what one of the hall's keys or buttons says.
func (p *player) act(action string) {
	l := browser.Link()
	switch action {
	case "lecture":
		p.switchMode(l)
	case "proof":
		p.nextProof(l)
	case "fullscreen":
		setFullScreen(!isFullScreen())
	case "blank":
		p.pause()
		p.hall.blank, p.hall.dialog = !p.hall.blank, ""
	case "larger":
		p.hall.size = min(p.hall.size+1, largestSize)
	case "smaller":
		p.hall.size = max(p.hall.size-1, smallestSize)
	case "ask":
		if p.asksTheRoom() {
			browser.Replace(l.Without("ask"))
		} else {
			browser.Replace(l.With("ask", "1"))
		}
	case p.hall.dialog:
		p.hall.dialog = ""
	default:
		p.pause()
		p.hall.dialog = action
	}
}

// switchMode goes into the hall or out of it. A finished solution starts again there, so that nothing is given away.
func (p *player) switchMode(l link.Link) {
	p.pause()
	if p.inHall() {
		browser.Push(l.Without("mode", "ask"))
		return
	}
	if p.solution != nil && p.finished(p.wanted()) {
		l = l.Without("step")
	}
	browser.Push(l.With("mode", "lecture"))
	setFullScreen(true)
}
