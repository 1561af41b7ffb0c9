package laboratory

import (
	"slices"
	"strconv"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// inputs are a view's controls. Its fields are read, drawn and edited as a lesson's are.
type inputs struct {
	choices []choice
	fields  []field
	// submit, if set, names a button that sends the action "submit", as Enter in a field does.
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
	// voids lists the keys that mean something else under another option.
	voids []string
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

// A reading is the inputs of a link.
type reading struct {
	inputs
	link    link.Link
	chosen  options
	problem *lesson.Problem
	// numbers holds the integer fields that are within their limits.
	numbers map[string]int
}

func (in inputs) voidedBy(key string) []string {
	return in.choices[slices.IndexFunc(in.choices, func(c choice) bool { return c.key == key })].voids
}

// stop returns, as it is typed, the value at a position of a field's slider.
func (in inputs) stop(key, position string) string {
	stops := in.fields[slices.IndexFunc(in.fields, func(f field) bool { return f.Key == key })].stops
	i, _ := strconv.Atoi(position)
	return strconv.FormatFloat(stops[i], 'f', -1, 64)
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

// choose reads a link's choices, and so finds the view's fields.
func (v *view) choose(l link.Link) *reading {
	r := &reading{link: l, chosen: options{}, numbers: map[string]int{}}
	for _, c := range v.inputs(nil).choices {
		r.chosen[c.key] = c.chosen(l)
	}
	r.inputs = v.inputs(r.chosen)
	return r
}

// read reads the fields, and returns the view's sheet, or nil if anything is wrong.
func (v *view) read(r *reading, meter *ring.Meter) *sheet {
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
	sheet, mistake := v.open(r)
	if mistake != nil {
		problem.Mistakes = append(problem.Mistakes, mistake)
	}
	return sheet
}
