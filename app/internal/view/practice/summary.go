package practice

import (
	"cmp"
	"maps"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser/progress"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

var (
	summaryName = text.T{EN: "Summary", FR: "Bilan"}
	flawless    = text.T{EN: "*All correct*, without a slip.", FR: "*Tout est juste*, sans aucune erreur."}
	corrected   = text.T{EN: "*All correct*, once these slips were corrected.", FR: "*Tout est juste*, une fois ces erreurs corrigées."}
	partly      = text.T{
		EN: "*Correct cells:* #1 of #2. You can still fix the others, starting with the first mistake.",
		FR: "*Cases justes :* #1 sur #2. Vous pouvez encore corriger les autres, à partir de la première erreur.",
	}
	oneHint   = text.T{EN: "You used #1 hint.", FR: "Vous avez demandé #1 indice."}
	manyHints = text.T{EN: "You used #1 hints.", FR: "Vous avez demandé #1 indices."}
	alikeName = text.T{EN: "Another of the same difficulty", FR: "Un autre de même difficulté"}

	progressName = text.T{EN: "Your progress", FR: "Votre progression"}
	oneFinished  = text.T{EN: "#1 exercise finished, #2 without a slip or a hint.", FR: "#1 exercice terminé, dont #2 sans erreur ni indice."}
	manyFinished = text.T{EN: "#1 exercises finished, #2 without a slip or a hint.", FR: "#1 exercices terminés, dont #2 sans erreur ni indice."}
	noneFinished = text.T{EN: "No exercise finished yet.", FR: "Aucun exercice terminé pour l'instant."}
	staysHere    = text.T{EN: "It stays on this device.", FR: "Tout reste sur cet appareil."}
	unsaved      = text.T{EN: "It cannot be saved on this device, and will be lost with this page.", FR: "Rien ne peut être enregistré sur cet appareil : tout sera perdu en quittant la page."}
	resumeName   = text.T{EN: "Resume the last exercise", FR: "Reprendre l'exercice en cours"}
	clearName    = text.T{EN: "Clear", FR: "Effacer"}
	clearTitle   = text.T{EN: "Clear your progress?", FR: "Effacer votre progression ?"}
	clearWarning = text.T{
		EN: "The scores and unfinished exercises of all the lessons will be removed from this device.",
		FR: "Les bilans et les exercices en cours de toutes les leçons seront supprimés de cet appareil.",
	}
	keepName = text.T{EN: "Keep it", FR: "Conserver"}
)

// summary is the component that ends a finished exercise.
type summary struct {
	app.Compo
	Summary   work.Summary
	Lang      text.Lang
	onAnother func()
}

// Render implements [app.Composer].
func (s *summary) Render() app.UI {
	sum, pen := s.Summary, html.In(s.Lang)
	verdict := f.Say(flawless)
	if sum.Right < sum.Done {
		verdict = f.Say(partly, sum.Right, sum.Done)
	} else if len(sum.Slips) > 0 {
		verdict = f.Say(corrected)
	}
	if sum.Hints > 0 {
		verdict = verdict.Then(f.Say(text.Plural(sum.Hints, oneHint, manyHints), sum.Hints))
	}
	return app.Elem("section").Class("summary").Attr("tabindex", -1).Aria("label", summaryName.In(s.Lang)+". "+pen.Sentence(verdict)).Body(
		ui.Markup(m.El("div", m.El("p", pen.Prose(verdict)), slipList(sum.Slips, s.Lang))),
		button(html.Dice, alikeName.In(s.Lang), "another", s.onAnother).Class("primary"))
}

// slipList lists kinds of slip, the most frequent first.
func slipList(counts map[work.Slip]int, lang text.Lang) *m.Node {
	list := m.El("ul.slips")
	for _, slip := range slices.SortedFunc(maps.Keys(counts), func(a, b work.Slip) int {
		return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b))
	}) {
		list.Add(m.El("li", m.Text(slip.Name().In(lang)+" "), m.Says("b", "×\u00a0"+lang.Count(counts[slip]))).Set("data-slip", string(slip)))
	}
	return m.If(len(counts) > 0, list.Freeze())
}

// record is the component that shows a student's progress in the lesson.
type record struct {
	app.Compo
	Finished, Flawless int
	Slips              map[work.Slip]int
	// CanResume is true if another exercise than the one shown was left unfinished.
	Unsaved, CanResume bool
	Lang               text.Lang
	onResume, onClear  func()
	book               *progress.Book
	onLoaded           func()
}

// Render implements [app.Composer].
func (r *record) Render() app.UI {
	tally, where := f.Say(noneFinished), staysHere
	if r.Finished > 0 {
		tally = f.Say(text.Plural(r.Finished, oneFinished, manyFinished), r.Finished, r.Flawless)
	}
	if r.Unsaved {
		where = unsaved
	}
	return app.Elem("section").Class("record").Aria("label", progressName.In(r.Lang)).Body(
		app.Elem("h2").Text(progressName.In(r.Lang)),
		app.P().Body(ui.Markup(html.In(r.Lang).Prose(tally.Then(f.Say(where))))),
		ui.Markup(slipList(r.Slips, r.Lang)),
		app.Div().Class("tools").Body(
			ui.If(r.CanResume, button(html.Pencil, resumeName.In(r.Lang), "resume", r.onResume)),
			button(html.Close, clearName.In(r.Lang), "ask-clear", r.onClear)),
		&progressFile{Lang: r.Lang, book: r.book, onLoaded: r.onLoaded})
}
