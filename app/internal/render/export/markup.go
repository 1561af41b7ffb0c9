package export

import (
	"strconv"

	"ardoise/app/internal/lesson"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
)

var (
	panelTitle = text.T{EN: "Export and share", FR: "Exporter et partager"}
	copyFormat = text.T{EN: "Copy #1", FR: "Copier en #1"}
	printName  = text.T{EN: "Print", FR: "Imprimer"}
	linkName   = text.T{EN: "Copy link", FR: "Copier le lien"}
	embedName  = text.T{EN: "Copy embed code", FR: "Copier le code d'intégration"}
	fromName   = text.T{EN: "From step", FR: "De l'étape"}
	toName     = text.T{EN: "to step", FR: "à l'étape"}
	preparing  = text.T{EN: "Preparing the export…", FR: "Préparation de l'export…"}
	cancelName = text.T{EN: "Cancel", FR: "Annuler"}
	nothingYet = text.T{EN: "There is no solution to export yet.", FR: "Il n'y a pas encore de solution à exporter."}
	badRange   = text.T{
		EN: "Type two step numbers from 0 to #1, the smaller first.",
		FR: "Saisissez deux numéros d'étape entre 0 et #1, le plus petit d'abord.",
	}
	tooManySteps = text.T{
		EN: "#1 steps are too many for one document: slides and long tables will keep steps #2 to #3. You can choose another range.",
		FR: "#1 étapes, c'est trop pour un seul document : les diapositives et les longs tableaux garderont les étapes #2 à #3. Vous pouvez choisir une autre plage.",
	}
	tooManyBytes = text.T{
		EN: "This export would be too large to be useful (over #1 MB). Choose a shorter range of steps.",
		FR: "Cet export serait trop volumineux (plus de #1 Mo). Choisissez une plage d'étapes plus courte.",
	}
)

const (
	printIcon html.Icon = "M7 8V4h10v4M7 17H4V8h16v9h-3M7 13h10v7H7z"
	linkIcon  html.Icon = "M10 14l4-4M11 7l1.5-1.5a4.2 4.2 0 0 1 6 6L17 13M13 17l-1.5 1.5a4.2 4.2 0 0 1-6-6L7 11"
	embedIcon html.Icon = "M8 7l-5 5 5 5M16 7l5 5-5 5"
)

// Markup draws the panel for the page's solution, which is nil while there is none.
func (p *Panel) Markup(solution *lesson.Solution) *m.Node {
	lang, steps := p.host.Lang(), 0
	if solution != nil {
		steps = solution.Steps
	}
	from, to, valid := readRange(p.from, p.to, steps)
	ready := solution != nil && valid
	var notice, complaint string
	switch {
	case solution == nil:
	case !valid:
		complaint = badRange.With(lang, lang.Count(steps))
	case p.tooLarge:
		complaint = tooManyBytes.With(lang, strconv.Itoa(mostBytes>>20))
	case to-from > mostSteps:
		notice = tooManySteps.With(lang, lang.Count(to-from), lang.Count(to-mostSteps+1), lang.Count(to))
	}
	field := func(name text.T, action, typed string, usual int) *m.Node {
		return m.El("label", m.Says("span", name.In(lang)), m.El("input").Set("type", "text").Set("inputmode", "numeric").
			Set("autocomplete", "off").Set("placeholder", strconv.Itoa(usual)).Set("aria-describedby", "export-remarks").
			SetBool("aria-invalid", solution != nil && !valid).Act(action, "").Holds(typed))
	}
	return m.El("section.exports",
		m.Says("h2", panelTitle.In(lang)),
		formatList(lang, ready),
		m.El("div.export-range", field(fromName, "export-from", p.from, 0), field(toName, "export-to", p.to, steps)),
		m.El("div.export-remarks",
			m.If(notice != "", m.Says("p", notice)),
			m.If(complaint != "", m.Says("p.export-complaint", complaint)),
			m.If(p.runner.Running(), m.El("p.export-progress", m.El("progress").Set("aria-label", preparing.In(lang)),
				m.Says("button.button", cancelName.In(lang)).Act("export-cancel", ""))),
		).Set("id", "export-remarks").Set("aria-live", "polite"),
		m.El("div.export-share",
			printIcon.Labelled("button", printName.In(lang)).Act("export-print", "").Flag("disabled", !ready),
			linkIcon.Labelled("button", linkName.In(lang)).Act("copy-link", ""),
			embedIcon.Labelled("button", embedName.In(lang)).Act("copy-embed", "")),
	).Set("id", "exports").Set("tabindex", "-1")
}

// formatList is frozen, as the page is drawn again at every step.
func formatList(lang text.Lang, ready bool) *m.Node {
	list := m.El("ul.export-formats").Freeze()
	for _, format := range formats {
		list.Add(m.El("li",
			m.El("button.button", html.Download.Markup(), m.Says("b", format.label), m.Says("span", " "+format.purpose.In(lang))).
				Set("data-export", format.name).Act("export", format.name).Flag("disabled", !ready),
			html.Copy.Button(copyFormat.With(lang, format.label)).Act("export-copy", format.name).Flag("disabled", !ready)))
	}
	return list
}
