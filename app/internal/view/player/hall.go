package player

import (
	"strconv"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/view/old/ui"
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

	wakeLock     goapp.Value
	stopWatching func()
}

const (
	smallestSize, largestSize = -4, 8
	sizeStep                  = 0.1
)

func (p *player) inHall() bool      { return p.mode() == "lecture" }
func (p *player) asksTheRoom() bool { return p.inHall() && p.host.Link().Get("ask") == "1" }

// openHall enters or leaves lecture mode, as a link says.
func (p *player) openHall(l link.Link) {
	if !p.asksTheRoom() {
		p.hall.asking = false
	}
	if p.board.Large = l.Get("mode") == "lecture"; p.board.Large == p.hall.entered {
		return
	}
	p.board.Refit()
	if !p.board.Large {
		p.leaveHall()
		return
	}
	p.hall.entered = true
	p.keepAwake()
	// The browser lets the lock go whenever the tab is hidden.
	p.hall.stopWatching = p.host.Listen(ui.Document(), "visibilitychange", func(goapp.Value) { p.keepAwake() })
}

func (p *player) leaveHall() {
	if !p.hall.entered {
		return
	}
	p.hall.stopWatching()
	if p.hall.wakeLock != nil {
		p.hall.wakeLock.Call("release")
	}
	p.hall = hall{}
	p.applySize()
	p.setFullScreen(false)
}

func (p *player) keepAwake() {
	lock := goapp.Window().Get("navigator").Get("wakeLock")
	if !lock.Truthy() || ui.Document().Get("hidden").Bool() {
		return
	}
	p.host.Await(lock.Call("request", "screen"), func(sentinel goapp.Value, granted bool) {
		if granted && p.hall.entered {
			p.hall.wakeLock = sentinel
		} else if granted {
			sentinel.Call("release")
		}
	})
}

func isFullScreen() bool { return ui.Document().Get("fullscreenElement").Truthy() }

// setFullScreen may be refused, as on an iPhone or in a frame; the page then fills its window.
func (p *player) setFullScreen(on bool) {
	target, method := ui.Document().Get("documentElement"), "requestFullscreen"
	if !on {
		target, method = ui.Document(), "exitFullscreen"
	}
	if on != isFullScreen() && target.Get(method).Truthy() {
		p.host.Await(target.Call(method), func(goapp.Value, bool) {})
	}
}

func (p *player) applySize() {
	ui.SetStyle(ui.Document().Get("documentElement"), "--size", strconv.FormatFloat(1+sizeStep*float64(p.hall.size), 'f', 2, 64))
	p.board.Refit()
}

func (p *player) handleHall(e ui.Event) bool {
	switch e.Action {
	case "hall":
		p.act(e.Arg)
	case ui.CloseAction:
		p.hall.dialog = ""
	default:
		return false
	}
	return true
}

// act does what one of the hall's keys or buttons says.
func (p *player) act(action string) {
	l := p.host.Link()
	switch action {
	case "lecture":
		p.switchMode(l)
	case "fullscreen":
		p.setFullScreen(!isFullScreen())
	case "blank":
		p.pause()
		p.hall.blank, p.hall.dialog = !p.hall.blank, ""
	case "larger":
		p.hall.size = min(p.hall.size+1, largestSize)
		p.applySize()
	case "smaller":
		p.hall.size = max(p.hall.size-1, smallestSize)
		p.applySize()
	case "ask":
		if p.asksTheRoom() {
			p.host.Replace(l.Without("ask"))
		} else {
			p.host.Replace(l.With("ask", "1"))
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
		p.host.Push(l.Without("mode", "ask"))
		return
	}
	if p.solution != nil && p.finished(p.wanted()) {
		l = l.Without("step")
	}
	p.host.Push(l.With("mode", "lecture"))
	p.setFullScreen(true)
}
