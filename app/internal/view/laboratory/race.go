package laboratory

import (
	"slices"
	"sort"
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/experiment/steps"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/chart"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/laboratory/figure"
	"ardoise/app/internal/view/ui"
)

var (
	challenge = text.T{
		EN: "*Guess the worst pair below 100.* Which two numbers keep each method running longest? Propose a pair, and the three methods race on it.",
		FR: "*Trouvez le pire couple en dessous de 100.* Quels entiers font durer chaque méthode le plus longtemps ? Proposez un couple : les trois méthodes font la course.",
	}
	raceOn       = text.T{EN: "The race on $(#1, #2)$", FR: "La course sur $(#1, #2)$"}
	noRace       = text.T{EN: "On the starting line", FR: "Sur la ligne de départ"}
	arrival      = text.T{EN: "Classic: #1; centred: #2; binary: #3.", FR: "Classique : #1 ; centrée : #2 ; binaire : #3."}
	unbeatable   = text.T{EN: "★ No pair takes longer", FR: "★ Aucun couple ne demande plus d'étapes"}
	rankingTitle = text.T{EN: "Pairs proposed", FR: "Les couples proposés"}
	pairName     = text.T{EN: "pair", FR: "couple"}
	forgetName   = text.T{EN: "Start again", FR: "Recommencer"}
	revealName   = text.T{EN: "Show the answers", FR: "Voir les réponses"}
	answerOfRace = text.T{EN: "#1: $#2(#3, #4) = #5$", FR: "#1 : $#2(#3, #4) = #5$"}
)

// pace is the time of one step of a race.
const pace = 450 * time.Millisecond

// race is the component that shows the three methods on the last guess, one step at a time, and ranks the guesses.
type race struct {
	app.Compo
	Guesses []guess
	// Starts counts the presses of the button. A link alone opens on a finished race.
	Starts int
	Lang   text.Lang
	counts *pairCounts

	// started and racing are Starts and Guesses when the last race began, and left its steps still to show.
	started int
	racing  []guess
	left    int
	tick    browser.Timer
}

// OnInit implements [app.Initializer].
func (r *race) OnInit() { r.started = r.Starts }

// OnUpdate starts a race if the button has been pressed.
func (r *race) OnUpdate(app.Context) {
	if r.started != r.Starts && !browser.Still() {
		r.racing, r.left = r.Guesses, lengthOf(r.Guesses[len(r.Guesses)-1])+1
		r.advance()
	}
	r.started = r.Starts
}

// OnDismount implements [app.Dismounter].
func (r *race) OnDismount() { r.tick.Stop() }

func (r *race) advance() {
	if r.left--; r.left > 0 {
		r.tick.After(pace, r.advance)
	}
	r.Update()
}

// stepsLeft is 0 once the race is over, or the link has other guesses.
func (r *race) stepsLeft() int {
	if !slices.Equal(r.racing, r.Guesses) {
		return 0
	}
	return r.left
}

// Render implements [app.Composer].
func (r *race) Render() app.UI {
	lang, pen := r.Lang, html.In(r.Lang)
	answers := m.El("ul").Freeze()
	for _, method := range steps.Methods {
		worst := r.counts.worst(method, guessBelow-1)
		answers.Add(m.El("li", pen.Prose(f.Say(answerOfRace, methods[method].label, f.New("t"+methods[method].prime), worst.K, worst.N, worst.Worst))))
	}
	return app.Div().Class("game").Body(ui.Markup(remark(lang, f.Say(challenge))), ui.Markup(r.track(lang)), r.ranking(lang),
		ui.Markup(m.El("details", m.Says("summary", revealName.In(lang)), answers)))
}

func (r *race) isWorst(method steps.Method, count int) bool {
	return count == r.counts.worst(method, guessBelow-1).Worst
}

// track draws a lane for each method, with the pairs that it has reached.
func (r *race) track(lang text.Lang) *m.Node {
	pen, title, shown, outcome := html.In(lang), f.Say(noRace), 0, ""
	var g guess
	if len(r.Guesses) > 0 {
		g = r.Guesses[len(r.Guesses)-1]
		title, shown = f.Say(raceOn, g.a, g.b), lengthOf(g)-r.stepsLeft()
	}
	lanes, all := g.lanes(), m.El("div")
	for _, method := range steps.Methods {
		lane, reached := lanes[method], m.El("ol")
		for _, pair := range lane[:min(shown, len(lane))] {
			reached.Add(m.El("li", m.Says("span", lang.Count(int(pair[0].Int64()))), m.Says("span", lang.Count(int(pair[1].Int64())))))
		}
		arrived := len(r.Guesses) > 0 && shown >= len(lane)
		all.Add(m.El("div.lane",
			m.El("p", m.Says("span", methods[method].label.In(lang)+" "), m.Says("b", strconv.Itoa(len(reached.Children))),
				m.If(arrived && r.isWorst(method, len(lane)), m.Says("small", " "+unbeatable.In(lang)))),
			reached).SetInt("data-ink", int(method)+1).Flag("data-arrived", arrived))
	}
	if len(r.Guesses) > 0 && r.stepsLeft() == 0 {
		outcome = arrival.With(lang, strconv.Itoa(len(lanes[0])), strconv.Itoa(len(lanes[1])), strconv.Itoa(len(lanes[2])))
	}
	return m.El("section.figure.track", m.El("h2", pen.Prose(title)), all, m.Says("p.unseen", outcome).Set("role", "status"))
}

// ranking lists the pairs whose race is over, by the classic method.
func (r *race) ranking(lang text.Lang) app.UI {
	ranked := slices.Clone(r.Guesses)
	if r.stepsLeft() > 0 {
		ranked = ranked[:len(ranked)-1]
	}
	count := func(method steps.Method, g guess) int { return r.counts.bench.table(method, 0, nil).Count(g.a, g.b) }
	sort.SliceStable(ranked, func(i, j int) bool { return count(steps.Classic, ranked[i]) > count(steps.Classic, ranked[j]) })
	heads, body := m.El("tr", chart.Head("col", pairName.In(lang))), m.El("tbody")
	for _, about := range methods {
		heads.Add(chart.Head("col", about.label.In(lang)))
	}
	for _, g := range ranked {
		a, b := strconv.Itoa(g.a), strconv.Itoa(g.b)
		row := m.El("tr", chart.Head("row", "("+a+", "+b+")"))
		for _, method := range steps.Methods {
			score := strconv.Itoa(count(method, g))
			if r.isWorst(method, count(method, g)) {
				score = "★ " + score
			}
			row.Add(m.El("td", m.Says("a", score).Set("href", lessonOn(a, b, method).Href())))
		}
		body.Add(row)
	}
	title := rankingTitle.In(lang)
	forget := ui.Button("", forgetName.In(lang)).OnClick(func(app.Context, app.Event) { browser.Push(browser.Link().Without("pairs")) })
	return app.Elem("section").Class("figure scores").Body(
		app.Div().Class("figure-head").Body(app.Elem("h2").Text(title), ui.If(len(r.Guesses) > 0, forget)),
		ui.Markup(figure.Scrolling(title, m.El("table", m.El("thead", heads), body))))
}
