package player

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/board"
	"ardoise/app/internal/view/ui"
)

var (
	noAnswer     = text.T{EN: "$#1$: none", FR: "$#1$ : n'existe pas"}
	refusedInput = text.T{EN: "The input needs a correction.", FR: "Les données sont à corriger."}
)

// A caption is what is said of a frame, off the board.
type caption struct {
	frame *board.Frame
	// finished is true at the last step, which shows the results. encoded holds their data-value.
	finished bool
	results  []lesson.Result
	encoded  map[string]string
}

func (c *caption) openValue(ctx app.Context, click app.Event) {
	if c != nil {
		c.frame.OpenValue(ctx, click)
	}
}

// sentence is the component that says what a step does, or why there is none.
type sentence struct {
	app.Compo
	Caption *caption
	Lang    text.Lang
	Solving bool
	// Hurried is true when steps play too fast for a screen reader.
	Hurried bool
}

func (s *sentence) Render() app.UI {
	var said app.UI
	switch {
	case s.Solving:
		said = app.Span().Text(computing.In(s.Lang))
	case s.Caption == nil:
		said = app.Span().Text(refusedInput.In(s.Lang))
	default:
		said = ui.Markup(s.Caption.frame.Pen().Prose(s.Caption.frame.Sentence))
	}
	live := "polite"
	if s.Hurried {
		live = "off"
	}
	return app.P().Class("sentence").Aria("live", live).Aria("atomic", true).TabIndex(0).Body(said).
		OnClick(func(ctx app.Context, e app.Event) { s.Caption.openValue(ctx, e) })
}

// tally is the component of the results and the counts of operations.
type tally struct {
	app.Compo
	Caption *caption
}

func (t *tally) Render() app.UI {
	c, root := t.Caption, app.Div().Class("tally").OnClick(func(ctx app.Context, e app.Event) { t.Caption.openValue(ctx, e) })
	if c == nil {
		return root
	}
	pen := c.frame.Pen()
	var results, counts []app.UI
	for _, count := range c.frame.Counts {
		if !count.Meaning.IsZero() {
			continue
		}
		against := ui.Nothing()
		if !count.Against.IsZero() && (c.finished || !c.frame.View.Projected) {
			against = app.Elem("small").Body(app.Text(" "), ui.Markup(pen.Prose(count.Against)))
		}
		counts = append(counts, app.Elem("li").Body(app.Span().Text(count.Label.In(pen.Lang)+" "), app.Elem("b").Text(pen.Lang.Count(count.Value)), against))
	}
	if c.finished {
		for _, result := range c.results {
			results = append(results, c.result(result))
		}
	}
	return root.Body(ui.If(c.finished, app.Elem("ul").Class("results").Body(results...)), app.Elem("ul").Class("counts").Body(counts...))
}

func (c *caption) result(result lesson.Result) app.UI {
	item, pen := m.El("li").Set("data-result", result.Name), c.frame.Pen()
	if value, ok := c.encoded[result.Name]; ok {
		item.Attrs = append(item.Attrs, m.Attr{Name: "data-value", Value: value}) // an empty list has an empty value
	}
	switch _, isList := result.Value.(lesson.Sequence); {
	case result.Label == nil || isList:
		item.Flag("data-quiet", true)
	case result.Value == nil:
		item.Add(pen.Prose(f.Say(noAnswer, result.Label)))
	default:
		item.Add(pen.Prose(f.Math(`#1 = #2`, result.Label, result.Value)))
	}
	// Frozen, since go-app would not add an attribute that is empty to an element that it updates.
	return ui.Markup(item.Freeze())
}
