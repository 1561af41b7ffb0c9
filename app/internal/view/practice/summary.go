package practice

import (
	"cmp"
	"maps"
	"slices"

	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/old/ui"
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

// summary ends a finished exercise.
func (s *screen) summary() *m.Node {
	sum := s.attempt.Summary()
	if !sum.Finished {
		return nil
	}
	verdict := f.Say(flawless)
	if sum.Right < sum.Done {
		verdict = f.Say(partly, sum.Right, sum.Done)
	} else if len(sum.Slips) > 0 {
		verdict = f.Say(corrected)
	}
	if sum.Hints > 0 {
		verdict = verdict.Then(f.Say(text.Plural(sum.Hints, oneHint, manyHints), sum.Hints))
	}
	return m.El("section.summary", m.El("div", m.El("p", s.pen().Prose(verdict)), s.slips(sum.Slips)), primary(s.button(html.Dice, alikeName, "another"))).
		Set("tabindex", "-1").Set("aria-label", summaryName.In(s.host.Lang())+". "+s.pen().Sentence(verdict))
}

// slips lists kinds of slip, the most frequent first.
func (s *screen) slips(counts map[work.Slip]int) *m.Node {
	lang, list := s.host.Lang(), m.El("ul.slips")
	for _, slip := range slices.SortedFunc(maps.Keys(counts), func(a, b work.Slip) int {
		return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b))
	}) {
		list.Add(m.El("li", m.Text(slip.Name().In(lang)+" "), m.Says("b", "×\u00a0"+lang.Count(counts[slip]))).Set("data-slip", string(slip)))
	}
	return m.If(len(counts) > 0, list.Freeze())
}

// progress shows the lesson's record.
func (s *screen) progress() *m.Node {
	lang, book := s.host.Lang(), s.book
	tally, where := f.Say(noneFinished), staysHere
	if book.Finished > 0 {
		tally = f.Say(text.Plural(book.Finished, oneFinished, manyFinished), book.Finished, book.Flawless)
	}
	if book.Unsaved {
		where = unsaved
	}
	elsewhere := len(book.InHand.Cells) > 0 && !book.InHand.Counted && (s.attempt == nil || book.InHand.Inputs != s.identity)
	return m.El("section.record", m.Says("h2", progressName.In(lang)),
		m.El("p", s.pen().Prose(tally.Then(f.Say(where)))), s.slips(book.Slips),
		m.El("div.tools", m.If(elsewhere, s.button(html.Pencil, resumeName, "resume")), s.button(html.Close, clearName, "ask-clear"))).
		Set("aria-label", progressName.In(lang))
}

func (s *screen) clearDialog() *m.Node {
	return ui.Dialog(s.host.Lang(), clearTitle, m.El("p", s.pen().Text(clearWarning)),
		m.El("div.tools", s.button(tick, keepName, ui.CloseAction), primary(s.button(html.Close, clearName, "clear"))))
}
