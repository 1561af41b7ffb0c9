package player

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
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

// controls is the component of the buttons, the scrubber and the speed.
type controls struct {
	app.Compo
	Lang        text.Lang
	Step, Steps int
	// AtStart and AtEnd are true when there is no going back, or forward.
	Solved, AtStart, AtEnd bool
	Playing                bool
	Speed                  float64
	// InHall, lecture mode's tools take the place of the scrubber and the total: they would tell how much is to come.
	InHall, Asks bool
	TextSize     int

	player *player
}

func (p *player) controls() app.UI {
	return &controls{
		Lang: p.Lang, Step: p.Step(), Steps: p.steps(), Playing: p.playing, Speed: p.speed,
		Solved: p.solution != nil, AtStart: p.shown.step == 0 && !p.series.HasPrevious, AtEnd: p.finished(p.shown) && !p.series.HasNext,
		InHall: p.inHall(), Asks: p.asksTheRoom(), TextSize: p.hall.size, player: p,
	}
}

func (c *controls) Render() app.UI {
	lang, bar := c.Lang, app.Div().Class("controls")
	if c.Playing {
		bar.DataSet("playing", true)
	}
	if c.InHall {
		return bar.Body(c.moves(), &hallTools{Asks: c.Asks, TextSize: c.TextSize, Lang: lang, player: c.player})
	}
	var options []app.UI
	for _, value := range speeds {
		options = append(options, ui.Option(value, "×"+strings.Replace(value, "0.5", "½", 1)))
	}
	step, steps := lang.Count(c.Step), lang.Count(c.Steps)
	return bar.Body(c.moves(),
		app.Input().Class("scrubber").Type("range").Attr("min", 0).Attr("max", c.Steps).Attr(ui.Holds(strconv.Itoa(c.Step))).
			Aria("label", stepName.In(lang)).Aria("valuetext", stepOf.With(lang, step, steps)).OnInput(c.scrub),
		app.Span().Class("counter").Aria("hidden", true).Text(step+" / "+steps),
		app.Elem("select").Class("speed").Aria("label", speedName.In(lang)).Attr("title", speedName.In(lang)).
			Attr(ui.Holds(strconv.FormatFloat(c.Speed, 'f', -1, 64))).OnInput(c.setSpeed).Body(options...))
}

func (c *controls) moves() app.UI {
	// aria-disabled, unlike disabled, leaves the focus where it is.
	button := func(icon html.Icon, name text.T, move string, idle bool) app.UI {
		return ui.IconButton(icon, name.In(c.Lang)).DataSet("arg", move).Aria("disabled", idle || !c.Solved).
			OnClick(func(app.Context, app.Event) { c.player.move(move) })
	}
	icon, name := html.Play, playName
	if c.Playing {
		icon, name = html.Pause, pauseName
	}
	return app.Div().Class("moves").Body(
		button(html.First, firstName, "first", c.AtStart), button(html.Previous, previousName, "previous", c.AtStart),
		button(icon, name, "play", false),
		button(html.Next, nextName, "next", c.AtEnd), button(html.Last, lastName, "last", c.AtEnd))
}

func (c *controls) scrub(_ app.Context, e app.Event) {
	if step, err := strconv.Atoi(ui.Value(e)); err == nil {
		c.player.pause()
		c.player.goTo(step, false)
	}
}

func (c *controls) setSpeed(_ app.Context, e app.Event) {
	if speed, err := strconv.ParseFloat(ui.Value(e), 64); err == nil && speed > 0 {
		c.player.speed = speed
		c.player.scheduleTick()
	}
}
