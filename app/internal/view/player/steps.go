package player

import (
	"strconv"
	"time"

	"ardoise/app/internal/browser"
)

// pace is how long a step stays at the usual speed.
const (
	pace       = 2400 * time.Millisecond
	usualSpeed = 1
)

// goTo writes a step into the link, which shows it.
func (p *player) goTo(step int, asking bool) {
	if p.solution == nil {
		return
	}
	p.hall.asking = asking
	to := browser.Link().With("step", strconv.Itoa(min(max(step, 0), p.solution.Steps)))
	if to.Equal(browser.Link()) {
		p.show() // A question and its answer have the same link.
	} else {
		browser.Replace(to)
	}
}

// forward answers the question on the board, or else goes to the next step or its question.
func (p *player) forward() {
	switch at := p.wanted(); {
	case at.asking:
		p.goTo(at.step, false)
	case at.step < p.solution.Steps:
		p.goTo(at.step+1, p.asksTheRoom())
	case p.series.HasNext:
		p.series.Turn(1)
	}
}

// move does what one of the player's buttons says.
func (p *player) move(how string) {
	if p.solution == nil {
		return
	}
	wasPlaying := p.playing
	p.pause()
	switch how {
	case "first":
		p.goTo(0, false)
	case "previous":
		if step := p.wanted().step; step == 0 && p.series.HasPrevious {
			p.series.Turn(-1)
		} else {
			p.goTo(step-1, false)
		}
	case "next":
		p.forward()
	case "last":
		p.goTo(p.solution.Steps, false)
	case "play":
		if p.playing = !wasPlaying; p.playing && p.finished(p.wanted()) {
			p.goTo(0, false)
		} else if p.playing {
			p.forward()
		}
	}
}

func (p *player) finished(at position) bool {
	return p.solution != nil && at == position{step: p.solution.Steps}
}

func (p *player) pause() {
	p.playing = false
	p.tick.Stop()
}

// scheduleTick is called as each frame is shown, so a slow one delays the next.
func (p *player) scheduleTick() {
	if p.finished(p.shown) {
		p.pause()
	}
	if p.playing {
		p.tick.After(time.Duration(float64(pace)/p.speed), p.forward)
	}
}
