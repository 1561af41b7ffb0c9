package player

import (
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/core/ring"
)

var noAnswer = text.T{EN: "$#1$: none", FR: "$#1$ : n'existe pas"}

// wholeAnswer is the most coefficients of an answer that is written whole, where a sentence would shorten it.
const wholeAnswer = 9

// A caption is the part of a frame that is not on the board, drawn once for each step.
type caption struct {
	line                      int
	sentence, counts, results *m.Node
}

func (p *player) captionOf(frame scene.Frame, pen html.Pen) caption {
	finished := p.finished(p.shown)
	pen.Digits, pen.Terms = 15, 5
	c := caption{line: frame.Line, sentence: pen.Prose(frame.Sentence), counts: m.El("ul.counts").Freeze()}
	for _, count := range frame.Counts {
		item := m.El("li", m.Says("span", count.Label.In(pen.Lang)+" "), m.Says("b", pen.Lang.Count(count.Value)))
		if !count.Against.IsZero() && (finished || !p.inHall()) {
			item.Add(m.El("small", m.Text(" "), pen.Prose(count.Against)))
		}
		c.counts.Add(item)
	}
	if finished {
		c.results = m.El("ul.results")
		for _, result := range p.solution.Results {
			c.results.Add(p.result(result, pen))
		}
	}
	return c
}

func (p *player) result(result lesson.Result, pen html.Pen) *m.Node {
	item := m.El("li").Set("data-result", result.Name)
	if poly, _ := result.Value.(ring.Poly); len(poly) <= wholeAnswer && !p.inHall() {
		pen.Terms = wholeAnswer
	}
	if value, ok := p.encoded[result.Name]; ok {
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
	return item
}
