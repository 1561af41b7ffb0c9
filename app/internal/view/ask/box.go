// Package ask is the one box: it takes a whole question, shows how it is read, and opens its worked solution.
package ask

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/course"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/reader"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/form"
	"ardoise/app/internal/view/ui"
)

// Key is the name of the box, and the home page's key for a question.
const Key = "q"

// draft is the text of the last box, which the next one starts with: Back loses nothing.
var draft string

// KeepDraft takes over what was typed in the static page, before the app ran.
func KeepDraft() {
	if box := browser.Find("[name=" + Key + "]"); box.Truthy() {
		draft = box.Get("value").String()
	}
}

// A Box is a field for a question, over its reading.
type Box struct {
	app.Compo
	Lang text.Lang
	// Refused is the question of the page's link, which could not be read; "" if there is none.
	Refused string
	// Lesson, if set, answers first, and takes bare values as its inputs.
	Lesson *lesson.Lesson
	// OnOpen, if set, is called when a solution is opened.
	OnOpen func()

	typed string
	// insisted is set once the question is submitted: until then, what cannot be read is only unfinished.
	insisted bool
	result   reader.Result
	// shown is the Refused that typed was last set to.
	shown string
}

// OnMount starts from the last question.
func (b *Box) OnMount(ctx app.Context) {
	if b.Lesson == nil {
		b.typed = draft
	}
	b.OnUpdate(ctx)
}

// OnUpdate takes the question of a link, and a new language.
func (b *Box) OnUpdate(app.Context) {
	if b.Refused != b.shown && b.Refused != "" {
		b.typed, b.insisted = reader.OneLine(b.Refused), true
	}
	b.shown = b.Refused
	b.read()
}

func (b *Box) read() {
	switch {
	case strings.TrimSpace(b.typed) == "":
		b.result = reader.Result{}
	case b.Lesson != nil:
		b.result = course.Reader().ReadOn(b.Lesson, b.typed, b.Lang)
	default:
		b.result = course.Reader().Read(b.typed, b.Lang)
	}
}

// Render implements [app.Composer].
func (b *Box) Render() app.UI {
	wrong := b.insisted && !b.result.Message.IsZero()
	input := ui.TextInput(b.typed).Attr("name", Key).Aria("label", Title.In(b.Lang)).Attr("placeholder", prompt.In(b.Lang)).
		Attr("enterkeyhint", "go").Aria("invalid", wrong).Aria("describedby", "remark-"+Key).
		OnInput(b.edit).OnPaste(b.paste).OnKeyDown(b.press)
	return app.Div().Class("ask").Attr("role", "search").Body(
		app.Div().Class("ask-line").Body(input, ui.Button("", solveName.In(b.Lang)).Class("primary").DataSet("action", "solve").OnClick(b.submit)),
		&form.Symbols{Lang: b.Lang, Keys: "( ) , ^ + − = ≡ X"},
		app.Div().Class("ask-remark").Attr("id", "remark-"+Key).Aria("live", "polite").Body(b.remark(wrong)))
}

func (b *Box) edit(_ app.Context, e app.Event) {
	b.typed, b.insisted = ui.Value(e), false
	draft = b.typed
	if b.read(); b.Refused != "" {
		browser.Replace(browser.Link().Without(Key))
	}
}

func (b *Box) paste(_ app.Context, e app.Event) {
	if pasted, plain := browser.Pasted(e); reader.OneLine(pasted) != plain {
		e.PreventDefault()
		browser.Insert(reader.OneLine(pasted))
	}
}

func (b *Box) press(ctx app.Context, e app.Event) {
	switch key := ui.Key(e); {
	case key == "Enter" && strings.TrimSpace(b.typed) != "":
		e.PreventDefault()
		e.Call("stopPropagation")
		b.submit(ctx, e)
	case key == "Tab" && b.Lesson != nil && !e.Get("shiftKey").Bool():
		b.passOn(e)
	}
}

// passOn lets a lecturer type new numbers as in the lesson's own fields, which stand under the
// box: Tab after one value gives it to the first of them, and goes to the second.
func (b *Box) passOn(tab app.Event) {
	page, fields := browser.Link().Without("step"), b.Lesson.Fields
	if b.typed == "" || !reader.Takes(b.Lesson, page, fields[0].Key, b.typed) {
		return
	}
	tab.PreventDefault()
	browser.Push(b.Lesson.Inputs(page).Merge(page.Fragment()).With(fields[0].Key, b.typed))
	b.typed, b.result = "", reader.Result{}
	if next := browser.Find("dialog [name=" + fields[min(1, len(fields)-1)].Key + "]"); next.Truthy() {
		next.Call("focus")
		next.Call("select")
	}
}

func (b *Box) submit(app.Context, app.Event) {
	switch {
	case len(b.result.Answers) > 0:
		b.open(b.result.Answers[0])
	case strings.TrimSpace(b.typed) == "":
		browser.Focus(b.JSValue().Call("querySelector", "input"))
	default:
		if b.insisted = true; browser.Link().Page == link.Home { // so that the page says "error", and its link can be shared
			browser.Replace(browser.Link().With(Key, b.typed))
		}
	}
}

// open shows a worked solution. A lecture goes on; practice would hide the solution.
func (b *Box) open(answer reader.Answer) {
	page := browser.Link()
	if page.Get("mode") == "practice" {
		page = page.Without("mode")
	}
	if b.OnOpen != nil {
		b.OnOpen()
	}
	browser.Push(answer.From(page))
}

// Resolve returns the lesson's link for one that has a question. Ok is false if there is none, or it cannot be read.
func Resolve(l link.Link, lang text.Lang) (to link.Link, ok bool) {
	if l.Page != link.Home || l.Get(Key) == "" {
		return l, false
	}
	answers := course.Reader().Read(l.Get(Key), lang).Answers
	if len(answers) == 0 {
		return l, false
	}
	return answers[0].From(l).Carry(l, "step"), true
}
