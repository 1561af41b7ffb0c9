package player

import (
	"strconv"
	"strings"

	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
)

var (
	firstName    = text.T{EN: "First step", FR: "Première étape"}
	previousName = text.T{EN: "Previous step", FR: "Étape précédente"}
	nextName     = text.T{EN: "Next step", FR: "Étape suivante"}
	lastName     = text.T{EN: "Last step", FR: "Dernière étape"}
	playName     = text.T{EN: "Play", FR: "Lecture"}
	pauseName    = text.T{EN: "Pause", FR: "Pause"}
	stepName     = text.T{EN: "Step", FR: "Étape"}
	stepOf       = text.T{EN: "Step #1 of #2", FR: "Étape #1 sur #2"}
	speedName    = text.T{EN: "Speed", FR: "Vitesse"}
)

var speeds = []string{"0.5", "1", "2", "4", "16"}

// controls returns the buttons, the scrubber and the speed.
func (p *player) controls(lang text.Lang) *m.Node {
	step, steps := 0, 0
	if p.solution != nil {
		step, steps = p.wanted().step, p.solution.Steps
	}
	scrubber := m.El("input.scrubber").Set("type", "range").Set("min", "0").SetInt("max", steps).
		Set("aria-label", stepName.In(lang)).Set("aria-valuetext", stepOf.With(lang, lang.Count(step), lang.Count(steps))).
		Act("scrub", "").Holds(strconv.Itoa(step))
	speed := m.El("select.speed").Set("aria-label", speedName.In(lang)).Set("title", speedName.In(lang)).
		Act("speed", "").Holds(strconv.FormatFloat(p.speed, 'f', -1, 64))
	for _, value := range speeds {
		speed.Add(m.Says("option", "×"+strings.Replace(value, "0.5", "½", 1)).Set("value", value))
	}
	counter := m.Says("span.counter", lang.Count(step)+" / "+lang.Count(steps)).SetBool("aria-hidden", true)
	return m.El("div.controls", p.moveButtons(lang), scrubber, counter, speed)
}

func (p *player) moveButtons(lang text.Lang) *m.Node {
	// aria-disabled, unlike disabled, leaves the focus where it is.
	button := func(icon html.Icon, name text.T, move string, idle bool) *m.Node {
		return icon.Button(name.In(lang)).Act("move", move).SetBool("aria-disabled", idle || p.solution == nil)
	}
	atStart, atEnd := p.shown.step == 0, p.finished(p.shown)
	play := button(html.Play, playName, "play", false)
	if p.playing {
		play = button(html.Pause, pauseName, "play", false)
	}
	return m.El("div.moves",
		button(html.First, firstName, "first", atStart), button(html.Previous, previousName, "previous", atStart), play,
		button(html.Next, nextName, "next", atEnd), button(html.Last, lastName, "last", atEnd))
}

// stepKey returns the fragment that names the step on the board.
func (p *player) stepKey() string { return "step=" + strconv.Itoa(p.shown.step) }
