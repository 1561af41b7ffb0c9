// Package form draws a lesson's inputs, and writes what is typed into the link.
// The link holds the text, so nothing is lost to a mistake, a reload or Back.
package form

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/view/old/ui"
	"ardoise/core/parse"
)

// Edits that follow each other within this time make one entry of the history.
const burst = 1500 * time.Millisecond

// A Form is the inputs of a lesson.
type Form struct {
	host   *ui.Host
	lesson *lesson.Lesson
	// Problem is the link's problem as last read; nil before that.
	Problem *lesson.Problem

	edited time.Time
}

// New returns a lesson's form.
func New(host *ui.Host, l *lesson.Lesson) *Form { return &Form{host: host, lesson: l} }

// Handle reacts to the form's own events, and reports whether e was one.
func (form *Form) Handle(e ui.Event) bool {
	switch e.Action {
	case "edit":
		form.edit(e.Arg, e.Value())
	case "paste":
		form.paste(e)
	case "hold-focus":
		e.Consume()
	case "symbol":
		insert(e.Arg)
	case "method":
		form.host.Push(form.stated().With(form.lesson.KeyOfMethod(), e.Arg))
	case "ring":
		form.chooseRing(e.Arg)
	case "offer":
		form.host.Push(form.stated().Merge(e.Arg))
	case "example":
		if i, err := strconv.Atoi(e.Value()); err == nil {
			form.host.Push(form.lesson.Preset(form.host.Link(), form.lesson.Examples[i]))
		}
	case "random":
		form.roll()
	default:
		return false
	}
	return true
}

// stated returns the link with every input written out, at its usual step.
func (form *Form) stated() link.Link {
	l := form.host.Link()
	return form.lesson.Inputs(l).Merge(l.Without("step").Fragment())
}

func (form *Form) edit(key, value string) {
	to := form.stated().With(key, value)
	if time.Since(form.edited) < burst {
		form.host.Replace(to)
	} else {
		form.host.Push(to)
	}
	form.edited = time.Now()
}

// paste joins pasted lines by the parser's rules: a field would turn them into spaces.
func (form *Form) paste(e ui.Event) {
	pasted := e.DOM.Get("clipboardData").Call("getData", "text").String()
	isList := slices.ContainsFunc(form.lesson.Fields, func(f lesson.Field) bool { return f.Key == e.Arg && f.Kind == lesson.List })
	if line := parse.OneLine(pasted, isList); line != pasted {
		e.Consume()
		insert(line)
	}
}

// insert types a text at the caret. Unlike setting the field's value, this can be undone.
func insert(s string) { ui.Document().Call("execCommand", "insertText", false, s) }

// chooseRing changes the ring. What was typed stays; an example gives way to one of the new ring.
func (form *Form) chooseRing(name string) {
	to := form.stated().With(lesson.RingKey, name)
	if method := form.lesson.Method(to.Get(form.lesson.KeyOfMethod())); method != nil && method.IntegersOnly && name != "Z" {
		to = to.Without(form.lesson.KeyOfMethod())
	}
	if form.example() >= 0 {
		inRing := func(e lesson.Example) bool {
			return (link.Read("", e.Keys).Get(lesson.RingKey) + "Z")[0] == name[0]
		}
		if i := slices.IndexFunc(form.lesson.Examples, inRing); i >= 0 {
			to = form.lesson.Preset(to, form.lesson.Examples[i])
		}
	}
	form.host.Push(to)
}

// example returns the index of the example that the link states, or −1.
func (form *Form) example() int {
	l := form.host.Link()
	inputs := form.inputs(l)
	return slices.IndexFunc(form.lesson.Examples, func(e lesson.Example) bool {
		preset := form.inputs(form.lesson.Preset(l, e))
		return !slices.ContainsFunc(form.lesson.InputKeys(), func(key string) bool { return preset.Get(key) != inputs.Get(key) })
	})
}

// inputs returns a link's inputs, with the default method named if it names none.
func (form *Form) inputs(l link.Link) link.Link {
	if key := form.lesson.KeyOfMethod(); l.Get(key) == "" {
		l = l.With(key, form.lesson.Methods[0].Name)
	}
	return form.lesson.Inputs(l)
}

func (form *Form) roll() {
	r := algebra.NewRing(parse.RingName{}, nil)
	if form.Problem != nil {
		r = algebra.NewRing(form.Problem.Ring.RingName, nil)
	}
	to := form.stated()
	for _, field := range form.lesson.Fields {
		if field.Optional {
			to = to.With(field.Key, "")
		}
	}
	if r.Polynomial {
		to = to.With(lesson.RingKey, r.String())
	}
	dice := rand.New(rand.NewPCG(uint64(time.Now().UnixNano()), rand.Uint64()))
	form.host.Push(to.Merge(form.lesson.Random(dice, r)))
}
