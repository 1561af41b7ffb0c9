package form

import (
	"unicode/utf16"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/course"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/reader"
	"ardoise/app/internal/view/ui"
	"ardoise/core/parse"
)

// paste keeps the exponents of a web page, and joins lines by the parser's rules where a field
// would turn them into spaces. A whole question for this lesson fills all its fields.
func (c *Field) paste(_ app.Context, e app.Event) {
	pasted, plain := browser.Pasted(e)
	line, box := parse.OneLine(pasted, c.Field.Kind == lesson.List), e.Get("target")
	isValue := reader.Takes(c.Lesson, stated(c.Lesson), c.Field.Key, line)
	// 12 × 34 is both a value and a question. It is the question only in place of all of the first field.
	replacesFirst := c.Field.Key == c.Lesson.Fields[0].Key && box.Get("selectionStart").Int() == 0 &&
		box.Get("selectionEnd").Int() == len(utf16.Encode([]rune(ui.Value(e))))
	switch {
	case !isValue:
		if answers := course.Reader().ReadOn(c.Lesson, pasted, c.Lang).Answers; len(answers) > 0 && answers[0].Lesson == c.Lesson {
			c.fill(e, answers[0])
			return
		} else if len(answers) > 0 && answers[0].Worded { // its lesson is then offered under the field
			box.Call("select")
			line = reader.OneLine(pasted)
		}
	case replacesFirst:
		if answers := course.Reader().Read(pasted, c.Lang).Answers; len(answers) > 0 && answers[0].Lesson == c.Lesson {
			c.fill(e, answers[0])
			return
		}
	}
	if line != plain {
		e.PreventDefault()
		browser.Insert(line)
	}
}

func (c *Field) fill(paste app.Event, answer reader.Answer) {
	paste.PreventDefault()
	browser.Push(answer.From(browser.Link()))
}
