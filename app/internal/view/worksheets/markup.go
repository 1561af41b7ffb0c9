package worksheets

import (
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/old/ui"
)

var (
	shownName   = text.T{EN: "What to show", FR: "Document affiché"}
	sheetName   = text.T{EN: "Sheet", FR: "Énoncé"}
	keyName     = text.T{EN: "Answer key", FR: "Corrigé"}
	printName   = text.T{EN: "Print", FR: "Imprimer"}
	linkName    = text.T{EN: "Link", FR: "Lien"}
	linkHint    = text.T{EN: "Copy the link to this sheet", FR: "Copier le lien de cette feuille"}
	workingName = text.T{EN: "Preparing…", FR: "Préparation en cours…"}
	noSheet     = text.T{EN: "The settings need a correction.", FR: "Les réglages sont à corriger."}
)

const printer html.Icon = "M7 9V3h10v6M7 18H3V9h18v9h-4M7 14h10v7H7z"

// Markup implements [ui.Screen].
func (s *screen) Markup() *m.Node {
	lang, state := s.host.Lang(), s.state()
	return ui.Main("worksheet", state,
		m.Says("h1", pageTitle.In(lang)),
		s.form(lang),
		m.El("div.sheet-side",
			s.toolbar(lang),
			m.El("div.sheet-status",
				m.If(state == ui.Working, m.El("progress.working").Set("aria-label", workingName.In(lang))),
				m.If(state == ui.Failed, m.Says("p", noSheet.In(lang)))),
			m.El("div.sheet-paper"))) // see fill
}

func (s *screen) toolbar(lang text.Lang) *m.Node {
	view := func(name text.T, value string, pressed bool) *m.Node {
		return m.Says("button", name.In(lang)).Set("type", "button").SetBool("aria-pressed", pressed).Act("show", value)
	}
	views := m.El("div.choices", view(sheetName, "sheet", !s.showsKey()), view(keyName, "key", s.showsKey()))
	tools := m.El("div.tools", printer.Labelled("button", printName.In(lang)).Act("print", "").Flag("disabled", s.sheet == nil))
	for _, as := range formats {
		tools.Add(html.Download.Labelled("button", as.label.In(lang)).
			Set("data-export", as.name).Act("export", as.name).Flag("disabled", s.sheet == nil))
	}
	tools.Add(html.Copy.Labelled("button", linkName.In(lang)).Set("title", linkHint.In(lang)).Act("copy-link", ""))
	return m.El("div.page-head", views.Set("role", "group").Set("aria-label", shownName.In(lang)), tools)
}
