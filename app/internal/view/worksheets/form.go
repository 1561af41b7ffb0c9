package worksheets

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/view/ui"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/lesson/request"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/render/worksheet"
	"ardoise/app/internal/view/form"
)

var (
	lessonName     = text.T{EN: "Lesson", FR: "Leçon"}
	methodName     = text.T{EN: "Method", FR: "Méthode"}
	operationName  = text.T{EN: "Operation", FR: "Opération"}
	ringName       = text.T{EN: "Ring", FR: "Anneau"}
	countName      = text.T{EN: "Exercises", FR: "Exercices"}
	variantsName   = text.T{EN: "Variants, one per student", FR: "Sujets, un par étudiant"}
	seedName       = text.T{EN: "Seed", FR: "Graine"}
	reseedName     = text.T{EN: "Generate other exercises", FR: "Tirer d'autres exercices"}
	titleName      = text.T{EN: "Title", FR: "Titre"}
	difficultyName = text.T{EN: "Difficulty", FR: "Difficulté"}
	classSheetName = text.T{EN: "The sheet", FR: "La feuille"}
	unbound        = text.T{EN: "any", FR: "libre"}
	automatic      = text.T{EN: "auto: #1", FR: "auto : #1"}
	dropName       = text.T{EN: "Clear “#1”", FR: "Effacer « #1 »"}
	chooseOne      = text.T{EN: "Choose…", FR: "Choisir…"}
)

// requestForm is the component of a sheet's settings. Its controls write into the link.
type requestForm struct {
	app.Compo
	ui.Visit
	Request *request.Request
	// Shortage, if set, says why no sheet meets the request.
	Shortage *family.Shortage
	// Shared holds, by criterion, the value that the exercises were given where the request leaves it free.
	Shared  map[string]int
	Remarks *worksheet.Remarks
	lessons []*lesson.Lesson
}

// Render implements [app.Composer].
func (r *requestForm) Render() app.UI {
	lang := r.Lang
	dice := ui.IconButton(html.Dice, reseedName.In(lang)).DataSet("action", "reseed").OnClick(reseed)
	var exercises, count app.UI
	title := worksheet.OwnTitle
	if r.Request.Own {
		exercises, count = r.questions(), ui.Nothing()
	} else {
		exercises, title = app.Div().Body(app.Div().Body(r.lessonMenu(), r.methodMenu(), r.rings()), r.criteria()), r.Request.Lesson.Title
		count = r.field(request.CountKey, countName.In(lang), r.input(request.CountKey, "").Attr("inputmode", "numeric"))
	}
	return app.Div().Class("sheet-form").Body(r.source(), ui.If(r.Request.Own, exercises), ui.If(!r.Request.Own, exercises),
		app.Elem("fieldset").Body(app.Elem("legend").Text(classSheetName.In(lang)), count,
			r.field(request.VariantsKey, variantsName.In(lang), r.input(request.VariantsKey, "").Attr("inputmode", "numeric")),
			r.field(request.SeedKey, seedName.In(lang), dice, r.input(request.SeedKey, "")),
			r.field(request.TitleKey, titleName.In(lang), r.input(request.TitleKey, title.In(lang)))))
}

// field returns a label, its controls, and the mistake that was made in them.
func (r *requestForm) field(key, label string, controls ...app.UI) app.UI {
	body, mistake := []app.UI{app.Elem("label").Attr("for", "sheet-"+key).Text(label)}, r.Request.Mistakes[key]
	return app.Div().Class("sheet-field").Body(append(append(body, controls...),
		ui.If(mistake != "", app.P().Class("mistake").Attr("role", "alert").Attr("id", "mistake-"+key).Text(mistake)))...)
}

// control names a field after its key, and ties it to its mistake.
func (r *requestForm) control(tag, key string) app.HTMLElem {
	control := app.Elem(tag).Attr("id", "sheet-"+key).Attr("name", key)
	switch {
	case r.Request.Mistakes[key] != "":
		return control.Aria("invalid", true).Aria("describedby", "mistake-"+key)
	case r.Shortage != nil && slices.Contains(r.Shortage.Relax, key):
		return control.Aria("invalid", true).Aria("describedby", "shortage")
	}
	return control.Aria("invalid", false)
}

func (r *requestForm) input(key, placeholder string) app.HTMLElem {
	typed, given := r.Link.Lookup(key)
	if !given {
		typed = request.Defaults[key]
	}
	return r.control("input", key).Attr("type", "text").Attr("autocomplete", "off").Attr("spellcheck", false).
		Attr("placeholder", placeholder+request.Defaults[key]).Attr(ui.Holds(typed)).
		OnInput(func(_ app.Context, e app.Event) { browser.Edit(browser.Link().With(key, ui.Value(e))) }, key)
}

// menu holds no choice when the link's is unknown, so that any choice is a change.
func (r *requestForm) menu(key, chosen string, options []app.UI) app.UI {
	none := ui.Nothing()
	if r.Request.Mistakes[key] != "" {
		chosen, none = "none", ui.Option("none", chooseOne.In(r.Lang)).Attr("disabled", true)
	}
	return r.control("select", key).Attr(ui.Holds(chosen)).
		OnInput(func(_ app.Context, e app.Event) { r.choose(key, ui.Value(e)) }, key).Body(append([]app.UI{none}, options...)...)
}

func (r *requestForm) lessonMenu() app.UI {
	var options []app.UI
	for _, l := range request.Topics(r.lessons) {
		options = append(options, ui.Option(l.Name, l.Title.In(r.Lang)))
	}
	return r.field(request.LessonKey, lessonName.In(r.Lang), r.menu(request.LessonKey, r.Request.Lesson.Name, options))
}

func (r *requestForm) methodMenu() app.UI {
	l, label := r.Request.Lesson, methodName
	if l.MethodKey != "" {
		label = operationName
	}
	var options []app.UI
	for _, task := range l.Worksheet.Tasks {
		options = append(options, ui.Option(task.Method, l.Method(task.Method).Label.In(r.Lang)))
	}
	key := l.KeyOfMethod()
	return ui.If(len(options) > 1 || r.Request.Mistakes[key] != "", r.field(key, label.In(r.Lang), r.menu(key, r.Request.Task.Method, options)))
}

func (r *requestForm) rings() app.UI {
	choices := &form.RingChoices{Lang: r.Lang, OnChoose: func(ring string) { r.choose(lesson.RingKey, ring) }}
	if r.Request.Mistakes[lesson.RingKey] == "" {
		choices.Current = r.Request.Ring.String()
	}
	return ui.If(r.Request.Lesson.Rings, r.field(lesson.RingKey, ringName.In(r.Lang), choices, r.input(lesson.RingKey, "Z")))
}

func (r *requestForm) criteria() app.UI {
	var fields []app.UI
	for _, criterion := range r.Request.Family.Criteria {
		key, placeholder := criterion.Key, unbound.In(r.Lang)
		if value, shared := r.Shared[key]; shared {
			placeholder = automatic.With(r.Lang, r.Lang.Count(value))
		}
		fields = append(fields, r.field(key, r.Request.CriterionName(key), r.input(key, placeholder).Attr("inputmode", "numeric")))
	}
	return app.Elem("fieldset").Body(app.Elem("legend").Text(difficultyName.In(r.Lang)), app.Div().Body(fields...), r.refusal())
}

// refusal explains a shortage, and offers to drop each criterion that causes it.
func (r *requestForm) refusal() app.UI {
	if r.Shortage == nil {
		return ui.Nothing()
	}
	body := []app.UI{app.P().Attr("role", "alert").Attr("id", "shortage").Text(r.Request.Explain(r.Shortage))}
	for _, key := range r.Shortage.Relax {
		body = append(body, ui.Button("", dropName.With(r.Lang, r.Request.CriterionName(key))).DataSet("action", "drop").DataSet("arg", key).
			OnClick(func(app.Context, app.Event) { browser.Push(browser.Link().Without(key)) }, key))
	}
	return app.Div().Class("mistake").Body(body...)
}

func reseed(app.Context, app.Event) {
	browser.Push(browser.Link().With(request.SeedKey, strconv.Itoa(1000+rand.IntN(999_000))))
}

// choose changes the lesson, the method or the ring, and drops the keys that no longer have a field.
func (r *requestForm) choose(key, value string) {
	to := browser.Link().With(key, value)
	if key == request.LessonKey {
		to = to.Without(r.Request.Lesson.KeyOfMethod())
	}
	next := request.Read(to, r.lessons, r.Lang)
	for _, criterion := range r.Request.Family.Criteria {
		if !slices.ContainsFunc(next.Family.Criteria, func(c family.Criterion) bool { return c.Key == criterion.Key }) {
			to = to.Without(criterion.Key)
		}
	}
	if !next.Lesson.Rings {
		to = to.Without(lesson.RingKey)
	}
	browser.Push(to)
}
