package form

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/reader"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
	"ardoise/core/parse"
)

// Rows is the list fields of a lesson, shown as its [lesson.Rows] asks. The fields of the whole lists
// stay in the page, for programs and for their remarks, but are out of sight until they have the focus.
type Rows struct {
	app.Compo
	Lesson *lesson.Lesson
	Link   link.Link
	Lang   text.Lang
	// Problem is the link's problem as last read; nil before that.
	Problem *lesson.Problem
}

// Render implements [app.Composer].
func (c *Rows) Render() app.UI {
	layout, problem := c.Lesson.Rows, c.Problem
	if problem == nil {
		problem = &lesson.Problem{}
	}
	between, rows := layout.Between(problem), layout.Split(c.Lesson.Inputs(c.Link))
	var lines, lists []app.UI
	for i, row := range rows {
		var line []app.UI
		for column, typed := range row {
			if line = append(line, c.item(i, column, typed)); column < len(between) {
				line = append(line, app.Span().Body(ui.Markup(html.In(c.Lang).Math(between[column]))))
			}
		}
		remove := ui.IconButton(html.Close, layout.Remove.In(c.Lang)).DataSet("action", "remove-row").Disabled(len(rows) == 1).
			OnClick(func(app.Context, app.Event) {
				browser.Push(c.changed(func(rows [][]string) [][]string { return slices.Delete(rows, i, i+1) }))
			}, i)
		lines = append(lines, app.Div().Class("row").Body(append(line, remove)...))
	}
	for _, key := range layout.Keys {
		lists = append(lists, c.list(key))
	}
	return app.Div().Class("field rows").DataSet("polynomial", problem.Ring.Polynomial).Body(
		app.Div().Body(lines...),
		ui.Button(html.Plus, layout.Add.In(c.Lang)).DataSet("action", "add-row").OnClick(c.add),
		app.Div().Class("lists").Body(lists...))
}

func (c *Rows) list(key string) *Field {
	return &Field{Lesson: c.Lesson, Field: c.Lesson.Field(key), Link: c.Link, Lang: c.Lang, Problem: c.Problem}
}

func (c *Rows) item(row, column int, typed string) app.UI {
	key := c.Lesson.Rows.Keys[column]
	edit := func(_ app.Context, e app.Event) {
		browser.Edit(c.changed(func(rows [][]string) [][]string {
			rows[row][column] = ui.Value(e)
			return rows
		}))
	}
	box := ui.TextInput(typed).OnInput(edit, row, column).OnPaste(func(ctx app.Context, e app.Event) { c.paste(ctx, e, row, column) }, row, column).
		Attr("id", itemID(key, row)).Aria("label", c.Lesson.Rows.Names[column].In(c.Lang)+" "+strconv.Itoa(row+1)).
		Attr("enterkeyhint", "done").Aria("invalid", mistakeAt(c.Problem, key) != nil).Aria("describedby", remarkID(key))
	if blank := c.Lesson.Field(key).Blank; blank != "" {
		box.Attr("placeholder", blank)
	}
	return box
}

// paste writes a list down its column, from the row where it is pasted. Any other text is pasted as in a field.
func (c *Rows) paste(ctx app.Context, e app.Event, row, column int) {
	keys := c.Lesson.Rows.Keys
	pasted, _ := browser.Pasted(e)
	items, _ := parse.List(pasted)
	if len(items) < 2 || !reader.Takes(c.Lesson, stated(c.Lesson), keys[column], parse.OneLine(pasted, true)) {
		c.list(keys[column]).paste(ctx, e)
		return
	}
	e.PreventDefault()
	browser.Push(c.changed(func(rows [][]string) [][]string {
		for i, item := range items {
			for row+i >= len(rows) {
				rows = append(rows, make([]string, len(keys)))
			}
			rows[row+i][column] = parse.OneLine(item.Text, false)
		}
		return rows
	}))
}

func itemID(key string, row int) string { return "item-" + key + "-" + strconv.Itoa(row+1) }

// changed returns the page's link, with its rows changed.
func (c *Rows) changed(change func(rows [][]string) [][]string) link.Link {
	layout, page := c.Lesson.Rows, stated(c.Lesson)
	return layout.Join(c.Lesson, page, change(layout.Split(page)))
}

// add appends an empty row, and moves to the first of its items that must be typed.
func (c *Rows) add(app.Context, app.Event) {
	keys := c.Lesson.Rows.Keys
	first := keys[slices.IndexFunc(keys, func(key string) bool { return !c.Lesson.Field(key).Optional })]
	browser.Push(c.changed(func(rows [][]string) [][]string {
		browser.AfterDraw(func() { browser.Focus(browser.Document().Call("getElementById", itemID(first, len(rows)))) })
		return append(rows, make([]string, len(keys)))
	}))
}
