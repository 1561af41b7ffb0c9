package form

import (
	"slices"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
)

var (
	readAs       = text.T{EN: "Read as $#1$", FR: "Lu : $#1$"}
	oneVanished  = text.T{EN: "(the term of degree $#1$ is zero modulo $#2$)", FR: "(le terme de degré $#1$ est nul modulo $#2$)"}
	manyVanished = text.T{EN: "(#3 terms are zero modulo $#2$)", FR: "(#3 termes sont nuls modulo $#2$)"}
)

func remarkID(key string) string { return "remark-" + key }

func (form *Form) mistake(key string) *lesson.Mistake {
	if form.Problem == nil {
		return nil
	}
	if i := slices.IndexFunc(form.Problem.Mistakes, func(m *lesson.Mistake) bool { return m.Key == key }); i >= 0 {
		return form.Problem.Mistakes[i]
	}
	return nil
}

// remark returns what stands under a field: its mistake, or how its text was read.
func (form *Form) remark(key string, lang text.Lang) *m.Node {
	pen := html.In(lang)
	pen.Digits, pen.Terms = 18, 5
	remark := m.El("div.remark", nil, nil).Set("id", remarkID(key))
	if mistake := form.mistake(key); mistake != nil {
		offer := m.El("button.button", pen.Prose(mistake.Offer.Label)).Set("type", "button").Act("offer", mistake.Offer.Keys)
		remark.Children[0] = m.El("div.mistake", place(mistake), m.El("p", pen.Prose(mistake.Message(lang))),
			m.If(mistake.Offer.Keys != "", offer)).Set("role", "alert")
	} else if reading := form.reading(key); !reading.IsZero() {
		remark.Children[1] = m.El("p.reading", pen.Prose(reading))
	}
	return remark
}

func (form *Form) reading(key string) f.Prose {
	if form.Problem == nil {
		return f.Prose{}
	}
	for _, input := range form.Problem.Inputs {
		vanished := input.Reading.Vanished
		if input.Key != key || len(input.Values) == 0 || !input.Reading.Differs && len(vanished) == 0 {
			continue
		}
		values := make([]*f.Node, len(input.Values))
		for i, value := range input.Values {
			values[i] = f.Of(value)
		}
		reading := f.Say(readAs, f.Join(";", values...))
		if len(vanished) > 0 {
			note := text.Plural(len(vanished), oneVanished, manyVanished)
			reading = reading.Then(f.Say(note, vanished[0], form.Problem.Ring.P, len(vanished)))
		}
		return reading
	}
	return f.Prose{}
}

// place shows the text around a mistake, with the mistake marked.
func place(mistake *lesson.Mistake) *m.Node {
	const context = 10
	before, at, after := mistake.Place()
	if at == "" {
		return nil
	}
	return m.El("p.place", m.Text(shorten(before, 0, context)), m.Says("mark", shorten(at, context, context)), m.Text(shorten(after, context, 0))).Freeze()
}

// shorten keeps so many characters at the start and the end of a long text.
func shorten(s string, head, tail int) string {
	runes := []rune(s)
	if len(runes) <= head+tail+1 {
		return s
	}
	return string(runes[:head]) + "…" + string(runes[len(runes)-tail:])
}
