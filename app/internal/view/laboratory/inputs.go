package laboratory

import (
	"math/big"
	"slices"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// inputs are a tab's controls. Its fields are read, drawn and edited as a lesson's are.
type inputs struct {
	choices []choice
	fields  []field
	// submit, if set, names a button that does what Enter in a field does.
	submit text.T
}

// A field holds a number. One that is not an Integer may be a fraction.
type field struct {
	lesson.Field
	// usual is what it holds if the link does not say.
	usual string
	// formula, if set, is its label.
	formula string
	// least and most limit an integer.
	least, most int
	// stops, if set, are the values of a slider beside it, in increasing order.
	stops []float64
}

func integerField(key string, name text.T, usual string, least, most int) field {
	return field{Field: lesson.Field{Key: key, Kind: lesson.Integer, Name: name}, usual: usual, least: least, most: most}
}

func labelled(formula string, plain field) field {
	plain.formula = formula
	return plain
}

// A choice is a key with a few values.
type choice struct {
	key     string
	name    text.T
	options []option
	// usual is the index of the option that holds if the link does not say.
	usual int
	// menu, if set, labels a drop-down list; other choices are radio buttons.
	menu string
	// resets lists the keys that are dropped at each choice, since they then mean something else.
	resets []string
}

type option struct {
	value string
	label text.T
}

// options holds the index of the chosen option, by key. It is −1 for a value that does not exist.
type options map[string]int

func (c choice) chosen(l link.Link) int {
	value := l.Get(c.key)
	if value == "" {
		return c.usual
	}
	return slices.IndexFunc(c.options, func(o option) bool { return o.value == value })
}

// settings are the values that a link gives to a tab's inputs.
type settings struct {
	inputs
	link    link.Link
	chosen  options
	problem *lesson.Problem
	// numbers holds the integer fields that are within their limits.
	numbers map[string]int
}

// lesson returns the fields as a lesson, for the form.
func (in inputs) lesson(page string) *lesson.Lesson {
	l, usual := &lesson.Lesson{Name: page, Methods: []lesson.Method{{}}}, link.Link{}
	for _, f := range in.fields {
		l.Fields, usual = append(l.Fields, f.Field), usual.With(f.Key, f.usual)
	}
	l.Examples = []lesson.Example{{Keys: usual.Fragment()}}
	return l
}

// choose reads a link's choices, and so finds the tab's fields.
func (t *tab) choose(l link.Link) *settings {
	r := &settings{link: l, chosen: options{}, numbers: map[string]int{}}
	for _, c := range t.inputs(nil).choices {
		r.chosen[c.key] = c.chosen(l)
	}
	r.inputs = t.inputs(r.chosen)
	return r
}

// read reads the fields, and returns the tab's study, or nil if anything is wrong.
func (t *tab) read(r *settings, meter *ring.Meter) *study {
	// A fraction is read as a constant of Q[X].
	reader := r.lesson(r.link.Page)
	reader.Rings = true
	problem := reader.Read(r.link.With(lesson.RingKey, "Q"), meter)
	r.problem = problem
	for _, f := range r.fields {
		if f.Kind != lesson.Integer || problem.Value(f.Key) == nil {
			continue
		}
		if n, mistake := problem.Between(f.Key, f.least, f.most); mistake != nil {
			problem.Mistakes = append(problem.Mistakes, mistake)
		} else {
			r.numbers[f.Key] = n
		}
	}
	if len(problem.Mistakes) > 0 || slices.ContainsFunc(r.choices, func(c choice) bool { return r.chosen[c.key] < 0 }) {
		return nil
	}
	opened, mistake := t.open(r)
	if mistake != nil {
		problem.Mistakes = append(problem.Mistakes, mistake)
	}
	return opened
}

// number returns what a field holds, or 0 if that is not a number.
func number(p *lesson.Problem, key string) (value float64) {
	if p == nil {
		return 0
	}
	switch x := p.Value(key).(type) {
	case *big.Int:
		value, _ = x.Float64()
	case ring.Poly:
		if x.Degree() == 0 {
			value, _ = x.Lead().Float64()
		}
	}
	return value
}
