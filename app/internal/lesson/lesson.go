// Package lesson says what a lesson is, and takes a link to its solution:
//
//	link → [Problem] → [Solution] → scene.Frame
//
// It knows nothing of the browser, so the player, exports, practice, worksheets
// and tests all go through it.
package lesson

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"ardoise/core/parse"

	"ardoise/app/internal/lesson/question"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// A Lesson is one page of the course.
type Lesson struct {
	// Name is the page's name in links.
	Name string
	// Short names the lesson among others. These three are plain text.
	Title, Short, Summary text.T
	// Thumbnail is the home page's picture, 240 × 120.
	Thumbnail func() *scene.Picture

	// Questions are the forms of question that it answers.
	Questions []question.Form

	Fields []Field
	// Options are the keys that say how the problem is asked.
	Options []Option
	// Rows, if set, shows list fields side by side, one item of each to a row.
	Rows *Rows
	// Rings is true if the lesson also runs over Q[X] and F_p[X].
	Rings bool
	// Gaussian is true if it runs in Z[i] too.
	Gaussian bool
	// Degree, if set, is the highest degree that may be typed, in place of 1,024.
	Degree int
	// Methods has at least one; the first is the default.
	Methods []Method
	// MethodKey is the link's key for the method, if it is not "method".
	MethodKey string
	// Pair names the fields that take the a and b of a related lesson, if any do.
	Pair [2]string

	// Explains, if set, is the operation that opens in this lesson from the others. Its operands go into the first fields.
	Explains *Operation

	// Examples has at least one. The first is over Z, and stands in for missing inputs.
	// If it names a method, that one is preferred: see [Lesson.WithPreferredMethod].
	Examples []Example
	// Random returns the inputs, as made by [Keys], of a problem of the course's size.
	Random func(dice *rand.Rand, r Ring) string
	// Definitions introduce the words and symbols of the Theorems, which are what the lesson rests on.
	// Each is written as for [f.Say], with the word that it defines in bold.
	Definitions []text.T
	Theorems    []Theorem
	// Python holds the listings of all the methods. Package listing says how it is written.
	Python string
	// Variables, if set, returns names and values in turn, which replace or follow the fields among a listing's
	// inputs. A value is nil, an int, a Value, a []Value, or a string of Python that holds nothing as it was typed.
	Variables func(p *Problem) []any
	// Worksheet is nil for a lesson that has no exercises to hand out.
	Worksheet *Worksheet

	// Solve runs the algorithm. It returns a *[Mistake] for a problem that it
	// refuses, and checks its limits before it computes.
	Solve func(p *Problem) (*Solution, error)

	// Vary returns new inputs, as made by [Keys], that are likely to make an exercise as hard as p.
	// A lesson that has it can be practised. It also draws the variants of a teacher's own sheet, so what it draws must never change.
	Vary func(dice *rand.Rand, p *Problem) string
	// FirstExercise, if set, is practised until numbers are chosen, because the first example is too long.
	FirstExercise string
}

// A Kind is what a field takes.
type Kind uint8

// The kinds of field.
const (
	Element Kind = iota // of the ring
	Integer             // in every ring
	List                // of elements
	Text                // that the lesson reads for itself, such as an equation: see [Problem.Text]
)

// A Field is an input.
type Field struct {
	// Key is its key in links.
	Key  string
	Kind Kind
	// Name says what it is for, and Label stands before it if the key will not do.
	Name, Label text.T
	// Symbol, if set, is the template of what the lesson calls the value, in place of the key.
	Symbol string
	// Optional fields may be empty.
	Optional bool
	// Extra marks an optional field that is seldom used: while it is empty, links leave it out.
	Extra bool
	// Default, if set, makes the field a setting: it stands in for a missing value, and random problems keep it.
	Default string
	// Blank, if set, is what an empty item of a list stands for.
	Blank string
	// IntegersOnly fields are not shown, and not read, in polynomial rings.
	IntegersOnly bool
	// UsedBy, if set, names the methods that use the field. With the others it is not shown, and may hold anything.
	UsedBy []string
}

// IsUsedBy reports whether a method uses the field.
func (field Field) IsUsedBy(method string) bool {
	return field.UsedBy == nil || slices.Contains(field.UsedBy, method)
}

// Letter returns what the lesson calls the field's value.
func (field Field) Letter() *f.Node { return f.New(cmp.Or(field.Symbol, field.Key)) }

// A Method is one of a lesson's algorithms.
type Method struct {
	// Name is its value in links.
	Name  string
	Label text.T
	// ImpliedBy, if set, is a field that chooses this method in a link that names none, and lacks the first field.
	ImpliedBy string
	// IntegersOnly methods are offered in Z alone, and PolynomialsOnly ones in Q[X] and F_p[X] alone.
	IntegersOnly, PolynomialsOnly bool
	// Code has a line of pseudocode for each [scene.Frame.Line], written as for
	// [f.Say] and indented by two spaces a level. PolyCode, if set, replaces it in polynomial rings,
	// and GaussianCode in Z[i].
	Code, PolyCode, GaussianCode []text.T
}

// Suits reports whether the method is offered in a ring.
func (m *Method) Suits(r parse.RingName) bool {
	if r.Polynomial {
		return !m.IntegersOnly
	}
	return !m.PolynomialsOnly && (!r.Gaussian || !m.IntegersOnly)
}

// Offers reports whether the lesson runs in a ring.
func (l *Lesson) Offers(r parse.RingName) bool {
	return (l.Rings || !r.Polynomial) && (l.Gaussian || !r.Gaussian)
}

// Pseudocode returns the method's lines for a ring.
func (m *Method) Pseudocode(r Ring) []text.T {
	if r.Polynomial && m.PolyCode != nil {
		return m.PolyCode
	}
	if r.Gaussian && m.GaussianCode != nil {
		return m.GaussianCode
	}
	return m.Code
}

// An Example is a preset.
type Example struct {
	// Label is plain text.
	Label text.T
	// Keys is a link's fragment, such as "a=X^2+1&b=X&ring=Q".
	Keys string
}

// Keys returns the fragment for keys and values given in turn. A value is a
// string, a []Value, or what [f.Typed] takes.
func Keys(pairs ...any) string {
	var l link.Link
	for i := 0; i < len(pairs); i += 2 {
		l = l.With(pairs[i].(string), typed(pairs[i+1]))
	}
	return l.Fragment()
}

func typed(value any) string {
	switch v := value.(type) {
	case string:
		return v
	case []Value:
		return joined(v, "; ", f.Typed)
	}
	return f.Typed(value)
}

// VaryEach is the simplest [Lesson.Vary]: it draws every element anew at its size, and keeps the settings.
func VaryEach(dice *rand.Rand, p *Problem) string {
	var pairs []any
	for _, input := range p.Inputs {
		if input.Kind == Integer {
			continue
		}
		values := make([]Value, len(input.Values))
		for i, x := range input.Values {
			values[i] = p.Ring.Like(dice, x)
		}
		pairs = append(pairs, input.Key, values)
	}
	return Keys(pairs...)
}

// RingKey is the link's key for the ring.
const RingKey = "ring"

// ModulusKey is the key of a field that holds a modulus, which may be written Z/26Z or mod 26.
const ModulusKey = "m"

// KeyOfMethod returns the link's key for the method.
func (l *Lesson) KeyOfMethod() string {
	if l.MethodKey != "" {
		return l.MethodKey
	}
	return "method"
}

// Method returns the method of that name, or nil.
func (l *Lesson) Method(name string) *Method {
	if i := slices.IndexFunc(l.Methods, func(m Method) bool { return m.Name == name }); i >= 0 {
		return &l.Methods[i]
	}
	return nil
}

// InputKeys returns the keys that state a problem.
func (l *Lesson) InputKeys() []string {
	var keys []string
	for _, field := range l.Fields {
		keys = append(keys, field.Key)
	}
	for _, option := range l.Options {
		keys = append(keys, option.Key)
	}
	if l.Rings {
		keys = append(keys, RingKey)
	}
	if len(l.Methods) > 1 {
		keys = append(keys, l.KeyOfMethod())
	}
	return keys
}

// Inputs returns the link to the problem that a link states, with every field's
// text: a missing one takes the first example's. An optional field does so only if
// no field is given. Two links state the same problem if their Inputs are equal.
func (l *Lesson) Inputs(from link.Link) link.Link {
	given := slices.ContainsFunc(l.Fields, func(field Field) bool {
		_, ok := from.Lookup(field.Key)
		return ok && !field.Optional
	})
	example, inputs := link.Read("", l.Examples[0].Keys), link.Link{Page: l.Name}
	for _, field := range l.Fields {
		if field.Extra && from.Get(field.Key) == "" {
			from = from.Without(field.Key)
		}
		if field.Default != "" || field.Extra {
			continue
		}
		value, ok := from.Lookup(field.Key)
		if !ok && (!field.Optional || !given) {
			value = example.Get(field.Key)
		}
		inputs = inputs.With(field.Key, value)
	}
	for _, method := range l.Methods {
		_, other := from.Lookup(l.Fields[0].Key)
		if method.ImpliedBy != "" && from.Get(method.ImpliedBy) != "" && !other {
			inputs = inputs.With(l.KeyOfMethod(), method.Name)
		}
	}
	if (link.Link{}).Carry(from, l.InputKeys()...).Fragment() == "" {
		return l.WithPreferredMethod(inputs)
	}
	return inputs.Carry(from, l.InputKeys()...)
}

// WithPreferredMethod gives a link that names no method the one that the first example names, if any.
// A lesson thus leads new problems to a better method, while old links keep meaning the default one.
func (l *Lesson) WithPreferredMethod(to link.Link) link.Link {
	if to.Get(l.KeyOfMethod()) != "" {
		return to
	}
	return to.Carry(link.Read("", l.Examples[0].Keys), l.KeyOfMethod())
}

// Preset returns the link to an example, in the mode and language of a link. It
// keeps that link's method, unless the example names one or its ring has no such method.
func (l *Lesson) Preset(from link.Link, example Example) link.Link {
	to := link.Read(l.Name, example.Keys)
	key := l.KeyOfMethod()
	method := l.Method(from.Get(key))
	r, _ := parse.Ring(cmp.Or(to.Get(RingKey), "Z"))
	if to.Get(key) == "" && method != nil && method.Suits(r) {
		to = to.With(key, method.Name)
	}
	return to.Carry(from, "lang", "mode", "ask", ProofKey)
}
