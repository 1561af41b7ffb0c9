package laboratory

import (
	"slices"
	"sort"
	"strconv"

	"ardoise/app/internal/experiment/steps"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/chart"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/laboratory/figure"
)

var (
	challenge = text.T{
		EN: "*Guess the worst pair below 100.* Which two numbers keep each method running longest? Propose a pair, and the three methods race on it.",
		FR: "*Trouvez le pire couple en dessous de 100.* Quels entiers font durer chaque méthode le plus longtemps ? Proposez un couple : les trois méthodes font la course.",
	}
	raceOn       = text.T{EN: "The race on $(#1, #2)$", FR: "La course sur $(#1, #2)$"}
	noRace       = text.T{EN: "On the starting line", FR: "Sur la ligne de départ"}
	arrival      = text.T{EN: "Classic: #1; centred: #2; binary: #3.", FR: "Classique : #1 ; centrée : #2 ; binaire : #3."}
	unbeatable   = text.T{EN: "★ No pair does worse", FR: "★ Aucun couple ne fait pire"}
	boardTitle   = text.T{EN: "Pairs proposed", FR: "Les couples proposés"}
	pairName     = text.T{EN: "pair", FR: "couple"}
	forgetName   = text.T{EN: "Start again", FR: "Recommencer"}
	revealName   = text.T{EN: "Show the answers", FR: "Voir les réponses"}
	answerOfRace = text.T{EN: "#1: $#2(#3, #4) = #5$", FR: "#1 : $#2(#3, #4) = #5$"}
)

func (r *race) markup(lang text.Lang) *m.Node {
	pen := html.In(lang)
	answers := m.El("ul").Freeze()
	for _, method := range steps.Methods {
		worst := r.worst(method, guessBelow-1)
		answers.Add(m.El("li", pen.Prose(f.Say(answerOfRace, methods[method].label, f.New("t"+methods[method].prime), worst.K, worst.N, worst.Worst))))
	}
	return m.El("div.game", remark(lang, f.Say(challenge)), r.track(lang), r.board(lang),
		m.El("details", m.Says("summary", revealName.In(lang)), answers))
}

func (r *race) isWorst(method steps.Method, count int) bool {
	return count == r.worst(method, guessBelow-1).Worst
}

// track draws a lane for each method, with the pairs that it has reached.
func (r *race) track(lang text.Lang) *m.Node {
	pen, title, shown, outcome := html.In(lang), f.Say(noRace), 0, ""
	var g guess
	if len(r.guesses) > 0 {
		g = r.guesses[len(r.guesses)-1]
		title, shown = f.Say(raceOn, g.a, g.b), lengthOf(g)-r.left
	}
	lanes, all := g.lanes(), m.El("div")
	for _, method := range steps.Methods {
		lane, reached := lanes[method], m.El("ol")
		for _, pair := range lane[:min(shown, len(lane))] {
			reached.Add(m.El("li", m.Says("span", lang.Count(int(pair[0].Int64()))), m.Says("span", lang.Count(int(pair[1].Int64())))))
		}
		arrived := len(r.guesses) > 0 && shown >= len(lane)
		all.Add(m.El("div.lane",
			m.El("p", m.Says("span", methods[method].label.In(lang)+" "), m.Says("b", strconv.Itoa(len(reached.Children))),
				m.If(arrived && r.isWorst(method, len(lane)), m.Says("small", " "+unbeatable.In(lang)))),
			reached).SetInt("data-ink", int(method)+1).Flag("data-arrived", arrived))
	}
	if len(r.guesses) > 0 && r.left == 0 {
		outcome = arrival.With(lang, strconv.Itoa(len(lanes[0])), strconv.Itoa(len(lanes[1])), strconv.Itoa(len(lanes[2])))
	}
	return m.El("section.figure.track", m.El("h2", pen.Prose(title)), all, m.Says("p.unseen", outcome).Set("role", "status"))
}

// board ranks the pairs whose race is over, by the classic method.
func (r *race) board(lang text.Lang) *m.Node {
	ranked := slices.Clone(r.guesses)
	if r.left > 0 {
		ranked = ranked[:len(ranked)-1]
	}
	count := func(method steps.Method, g guess) int { return r.bench.table(method, 0, nil).Count(g.a, g.b) }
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
	title := boardTitle.In(lang)
	return m.El("section.figure.scores", m.El("div.figure-head", m.Says("h2", title), m.If(len(r.guesses) > 0, button(forgetName.In(lang), "forget"))),
		figure.Frame(title, m.El("table", m.El("thead", heads), body)))
}
