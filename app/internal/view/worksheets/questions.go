package worksheets

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/lesson/request"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

var (
	sourceName    = text.T{EN: "Where the exercises come from", FR: "Origine des exercices"}
	drawnName     = text.T{EN: "Random exercises", FR: "Exercices tirés au sort"}
	ownName       = text.T{EN: "My own questions", FR: "Mes questions"}
	questionsName = text.T{EN: "Questions, one to a line", FR: "Questions, une par ligne"}
	unreadLine    = text.T{EN: "“#1” is left out. #2", FR: "« #1 » est laissé de côté. #2"}
	fewVariants   = text.T{
		EN: "Exercise #1: different versions of this difficulty: #2. They are used in turn.",
		FR: "Exercice #1 : versions différentes de cette difficulté : #2. Elles sont reprises tour à tour.",
	}
)

// source offers the choice between drawn exercises and the teacher's own.
func (r *requestForm) source() app.UI {
	choice := func(name text.T, own bool) app.UI {
		return app.Button().Type("button").Aria("pressed", r.Request.Own == own).DataSet("action", "source").DataSet("arg", own).Text(name.In(r.Lang)).
			OnClick(func(app.Context, app.Event) { r.chooseSource(own) })
	}
	return app.Div().Class("choices").Attr("role", "group").Aria("label", sourceName.In(r.Lang)).Body(choice(drawnName, false), choice(ownName, true))
}

// chooseSource starts an own sheet from the examples that the home page shows. Back brings the other sheet again.
func (r *requestForm) chooseSource(own bool) {
	if own == r.Request.Own {
		return
	}
	to := link.Link{Page: r.Link.Page}.Carry(browser.Link(), "lang", showKey, request.VariantsKey, request.SeedKey, request.TitleKey)
	if own {
		var lines []string
		for _, l := range r.lessons {
			for _, form := range l.Questions {
				if form.Featured {
					lines = append(lines, form.Example.In(r.Lang))
				}
			}
		}
		to = to.With(request.QuestionsKey, strings.Join(lines, "\n"))
	}
	browser.Push(to)
}

// questions returns the box of the teacher's own questions, over what is the matter with any of them.
func (r *requestForm) questions() app.UI {
	const key = request.QuestionsKey
	box := r.control("textarea", key).Attr("rows", 10).Attr("spellcheck", false).Attr(ui.Holds(r.Link.Get(key))).
		OnPaste(ui.PasteWithExponents).OnInput(func(_ app.Context, e app.Event) { browser.Edit(browser.Link().With(key, ui.Value(e))) })
	pen := html.In(r.Lang)
	var remarks []app.UI
	for _, q := range r.Remarks.Unread {
		remarks = append(remarks, app.P().Class("mistake").Attr("role", "alert").Body(ui.Markup(pen.Prose(f.Say(unreadLine, q.Typed, q.Message)))))
	}
	for i, versions := range r.Remarks.Versions {
		if versions < r.Request.Variants {
			remarks = append(remarks, app.P().Class("sheet-remark").Body(ui.Markup(pen.Prose(f.Say(fewVariants, i+1, versions)))))
		}
	}
	return app.Div().Body(r.field(key, questionsName.In(r.Lang), box), app.Div().Body(remarks...))
}
