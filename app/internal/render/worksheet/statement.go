package worksheet

import (
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

func equality(name *f.Node, value lesson.Value) f.Prose {
	if lesson.IsLong(value) {
		return f.Say(text.Same("$#1$\u00a0= #2"), name, f.Of(value))
	}
	return f.Math(`#1 = #2`, name, value)
}

func statement(p *lesson.Problem) f.Prose {
	if own := p.Lesson.Worksheet.Statement; own != nil {
		return enumerated(own(p))
	}
	var parts []f.Prose
	for _, input := range p.Inputs {
		if len(input.Values) > 0 && input.Default == "" {
			parts = append(parts, equality(input.Letter(), input.Values[0]))
		}
	}
	return enumerated(parts)
}

// Worded returns answers as one line.
func Worded(answers []lesson.Answer) f.Prose {
	var parts []f.Prose
	for _, answer := range answers {
		parts = append(parts, wordedAnswer(answer))
	}
	return enumerated(parts)
}

func wordedAnswer(answer lesson.Answer) f.Prose {
	if answer.IsNone() {
		return f.Say(text.T{EN: "$#1$: none", FR: "$#1$\u00a0: aucun"}, answer.Label)
	}
	switch v := answer.Value.(type) {
	case string:
		return f.Math(`#1 = ∞`, answer.Label)
	case lesson.Sequence:
		marks, list := answer.Punctuation, f.Math(`#1`, v.At(0))
		for i := 1; i < v.Length; i++ {
			list = f.Say(text.T{EN: "#1" + marks.Before(i, text.EN) + "#2", FR: "#1" + marks.Before(i, text.FR) + "#2"}, list, f.Of(v.At(i)))
		}
		return f.Say(text.Same("$#1$\u00a0= "+marks.Open+"#2"+marks.Close), answer.Label, list)
	}
	return equality(answer.Label, answer.Value)
}

func enumerated(parts []f.Prose) f.Prose {
	switch len(parts) {
	case 1:
		return parts[0]
	case 2:
		return f.Say(text.T{EN: "#1 and #2", FR: "#1 et #2"}, parts[0], parts[1])
	}
	return f.Say(text.Same("#1, #2"), parts[0], enumerated(parts[1:]))
}
