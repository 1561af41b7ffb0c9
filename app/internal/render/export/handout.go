package export

import (
	"slices"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	stepsTitle  = text.T{EN: "Step by step", FR: "Pas à pas"}
	answerTitle = text.T{EN: "Result", FR: "Résultat"}
	inRing      = text.T{EN: "In $#1$.", FR: "Dans $#1$."}
	byMethod    = text.T{EN: "Method: #1.", FR: "Méthode : #1."}
	byOperation = text.T{EN: "Operation: #1.", FR: "Opération : #1."}
	named       = text.T{EN: "#1: #2", FR: "#1 : #2"}
	noAnswer    = text.T{EN: "$#1$ does not exist", FR: "$#1$ n'existe pas"}
	excerpt     = text.T{EN: "Excerpt: steps #1 to #2 of #3.", FR: "Extrait : étapes #1 à #2 sur #3."}
)

// mostSentences is how many steps a handout tells one by one.
const mostSentences = 60

// A handout is a worked solution, as LaTeX, Markdown and the printout all give it.
type handout struct {
	title text.T
	// given states the problem. It and the results are written in full.
	given   f.Prose
	excerpt f.Prose
	blocks  []scene.Block
	// sentences tell the steps from first on: all of the range, or its last alone.
	sentences []f.Prose
	first     int
	results   []f.Prose
	counts    []f.Prose
}

func (r request) handout() handout {
	r, frame := r.within(MostSteps)
	h := handout{
		title: r.Problem.Lesson.Title, given: r.given(), excerpt: r.excerpt(), first: r.from,
		blocks: slices.Concat(frame.Work, frame.Aside), results: r.results(), counts: counts(frame),
	}
	if r.to-r.from > mostSentences {
		h.first = r.to
	}
	for step := h.first; step < r.to; step++ {
		h.sentences = append(h.sentences, r.frame(step, 0).Sentence)
	}
	h.sentences = append(h.sentences, frame.Sentence)
	return h
}

// inFull returns the style of the data and the results. It holds a 4,096-bit integer.
func (r request) inFull() f.Style {
	if r.Problem.Ring.Polynomial {
		return f.Style{Lang: r.lang, Digits: 40, Terms: 64}
	}
	return f.Style{Lang: r.lang, Digits: 2500}
}

func (r request) excerpt() f.Prose {
	if r.from == 0 && r.to == r.Steps {
		return f.Prose{}
	}
	return f.Say(excerpt, r.from, r.to, r.Steps)
}

// equality keeps the value apart from its name, so that a long one can run over several lines.
func equality(name *f.Node, value any) f.Prose {
	return f.Say(text.Same("$#1 =$ #2"), name, f.Of(value))
}

func (r request) given() f.Prose {
	p := r.Problem
	var inputs []f.Prose
	for _, input := range p.Inputs {
		if input.Formula != nil || len(input.Values) > 0 && (input.Default == "" || f.Typed(input.Values[0]) != input.Default) {
			inputs = append(inputs, stated(input))
		}
	}
	given := f.Say(text.Same("#1."), listed(inputs))
	if p.Ring.Polynomial {
		given = given.Then(f.Say(inRing, p.Ring.Formula()))
	}
	switch {
	case p.Lesson.MethodKey != "":
		given = given.Then(f.Say(byOperation, p.Method.Label.In(r.lang)))
	case len(p.Lesson.Methods) > 1:
		given = given.Then(f.Say(byMethod, p.Method.Label.In(r.lang)))
	}
	return given
}

func stated(input lesson.Input) f.Prose {
	name := input.Letter()
	switch {
	case input.Formula != nil && input.Label != (text.T{}):
		return f.Say(text.Same("#1 $#2$"), input.Label, input.Formula)
	case input.Formula != nil:
		return equality(name, input.Formula)
	}
	if input.Label != (text.T{}) {
		name = f.Of(input.Label)
	}
	if input.Kind != lesson.List {
		return equality(name, input.Values[0])
	}
	values := make([]f.Prose, len(input.Values))
	for i, value := range input.Values {
		values[i] = f.Math(`#1`, value)
	}
	return f.Say(text.Same("$#1 =$ (#2)"), name, listed(values))
}

// listed joins items with semicolons, since commas stand inside numbers.
func listed(items []f.Prose) (list f.Prose) {
	for i, item := range items {
		if i > 0 {
			item = f.Say(text.T{EN: "#1; #2", FR: "#1 ; #2"}, list, item)
		}
		list = item
	}
	return list
}

// answers returns the results that have a name, if the range goes as far as them.
func (r request) answers() (answers []lesson.Result) {
	for _, result := range r.Results {
		if _, isList := result.Value.(lesson.Sequence); r.to == r.Steps && result.Label != nil && !isList {
			answers = append(answers, result)
		}
	}
	return answers
}

func (r request) results() (lines []f.Prose) {
	for _, result := range r.answers() {
		if result.Value == nil {
			lines = append(lines, f.Say(noAnswer, result.Label))
		} else {
			lines = append(lines, equality(result.Label, result.Value))
		}
	}
	return lines
}

func counts(frame scene.Frame) (lines []f.Prose) {
	for _, count := range frame.Counts {
		line := f.Say(named, count.Label, count.Value)
		if !count.Against.IsZero() {
			line = line.Then(count.Against)
		}
		lines = append(lines, line)
	}
	return lines
}
