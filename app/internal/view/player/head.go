package player

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

var (
	lectureName  = text.T{EN: "Lecture", FR: "Mode cours"}
	practiceName = text.T{EN: "Practise", FR: "S'exercer"}
	theoremName  = text.T{EN: "Theorem", FR: "Théorème"}
	exportName   = text.T{EN: "Export", FR: "Exporter"}
	openName     = text.T{EN: "Open in Ardoise", FR: "Ouvrir dans Ardoise"}
	relatedName  = text.T{EN: "The same numbers in", FR: "Les mêmes données dans"}
)

// head is the component of the lesson's title and tools. Its link has no step.
type head struct {
	app.Compo
	ui.Visit
	player *player
}

func (h *head) Render() app.UI {
	return app.Div().Class("page-head").Body(app.Elem("h1").Text(h.player.lesson.Title.In(h.Lang)), h.tools())
}

func (h *head) tools() app.UI {
	tools := app.Div().Class("tools")
	switch h.Link.Get("mode") {
	case "lecture":
		return ui.Nothing()
	case "embed":
		return tools.Body(ui.LinkButton(html.Book, openName.In(h.Lang), h.Link.Without("mode").Href()).Attr("target", "_blank").Attr("rel", "noopener"))
	}
	exercise, practised := h.player.course.Exercise(h.player.lesson, h.Link)
	return tools.Body(
		ui.If(h.player.lesson.Proved(h.Link) > 0, ui.LinkButton(html.Previous, leaveProofName.In(h.Lang), withProof(h.Link, 0).Href())),
		ui.Button(html.Screen, lectureName.In(h.Lang)).DataSet("arg", "lecture").OnClick(func(app.Context, app.Event) { h.player.act("lecture") }),
		ui.If(practised, ui.LinkButton(html.Pencil, practiceName.In(h.Lang), exercise.With("mode", "practice").Carry(h.Link, "lang").Href())),
		ui.Button(html.Book, theoremName.In(h.Lang)).OnClick(jumpTo("#theory")),
		ui.Button(html.Download, exportName.In(h.Lang)).OnClick(jumpTo("#exports")))
}

func jumpTo(selector string) app.EventHandler {
	return func(app.Context, app.Event) {
		section := browser.Find(selector)
		section.Call("scrollIntoView")
		browser.Focus(section)
	}
}

// related is the component of the links to the other lessons that take this one's pair. Its link has no step.
type related struct {
	app.Compo
	ui.Visit
	Problem *lesson.Problem
	lessons []*lesson.Lesson
}

func (r *related) Render() app.UI {
	problem, views := r.Problem, app.Div().Class("views")
	if problem == nil || problem.Lesson.Pair[0] == "" || !problem.Lesson.Field(problem.Lesson.Pair[0]).IsUsedBy(problem.Method.Name) {
		return views
	}
	pair := problem.Lesson.Pair
	var items []app.UI
	for _, other := range r.lessons {
		if other == problem.Lesson || other.Pair[0] == "" || !other.Offers(problem.Ring.RingName) {
			continue
		}
		to := link.Link{Page: other.Name}.With(other.Pair[0], problem.Link.Get(pair[0])).With(other.Pair[1], problem.Link.Get(pair[1]))
		if other.Rings {
			to = to.Carry(problem.Link, "ring")
		}
		items = append(items, app.Elem("li").Body(app.Elem("a").Attr("href", other.WithPreferredMethod(to).Carry(r.Link, "lang").Href()).Text(other.Short.In(r.Lang))))
	}
	name := relatedName.In(r.Lang)
	return views.Body(app.Elem("nav").Class("related").Aria("label", name).Body(app.Elem("h2").Text(name), app.Elem("ul").Body(items...)))
}
