// Package form draws a lesson's inputs, and writes what is typed into the link.
// The link holds the text, so nothing is lost to a mistake, a reload or Back.
package form

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/ui"
	"ardoise/core/parse"
)

// A Form is the inputs of a lesson.
type Form struct {
	app.Compo
	Lesson *lesson.Lesson
	// Link is the page's. Without its step, the form is not drawn again at each one.
	Link link.Link
	Lang text.Lang
	// Problem is the link's problem as last read; nil before that.
	Problem *lesson.Problem

	typingRing bool
}

// stated returns the page's link with every input written out, at its usual step.
func stated(of *lesson.Lesson) link.Link {
	l := browser.Link()
	return of.Inputs(l).Merge(l.Without("step").Fragment())
}

// chooseRing changes the ring. What was typed stays; an example gives way to one of the new ring.
func (form *Form) chooseRing(name string) {
	to := stated(form.Lesson).With(lesson.RingKey, name)
	chosen, _ := parse.Ring(name)
	if method := form.Lesson.Method(to.Get(form.Lesson.KeyOfMethod())); method != nil && !method.Suits(chosen) {
		to = to.Without(form.Lesson.KeyOfMethod())
	}
	if form.example() >= 0 {
		inRing := func(e lesson.Example) bool {
			r, _ := parse.Ring(link.Read("", e.Keys).Get(lesson.RingKey))
			return r.Gaussian == chosen.Gaussian && r.Polynomial == chosen.Polynomial && (r.P == nil) == (chosen.P == nil)
		}
		if i := slices.IndexFunc(form.Lesson.Examples, inRing); i >= 0 {
			to = form.Lesson.Preset(to, form.Lesson.Examples[i])
		}
	}
	browser.Push(to)
}

// example returns the index of the example that the link states, or −1.
func (form *Form) example() int {
	l := form.Link
	inputs := form.inputs(l)
	return slices.IndexFunc(form.Lesson.Examples, func(e lesson.Example) bool {
		preset := form.inputs(form.Lesson.Preset(l, e))
		return !slices.ContainsFunc(form.Lesson.InputKeys(), func(key string) bool { return preset.Get(key) != inputs.Get(key) })
	})
}

// inputs returns a link's inputs, with the default method named if it names none.
func (form *Form) inputs(l link.Link) link.Link {
	if key := form.Lesson.KeyOfMethod(); form.Lesson.Inputs(l).Get(key) == "" {
		l = l.With(key, form.Lesson.Methods[0].Name)
	}
	return form.Lesson.Inputs(l)
}

func (form *Form) roll(app.Context, app.Event) {
	r := algebra.NewRing(parse.RingName{}, nil)
	if form.Problem != nil {
		r = algebra.NewRing(form.Problem.Ring.RingName, nil)
	}
	to := form.Lesson.WithPreferredMethod(stated(form.Lesson))
	for _, field := range form.Lesson.Fields {
		if field.Optional {
			to = to.With(field.Key, "")
		}
	}
	if !r.IsZ() {
		to = to.With(lesson.RingKey, r.String())
	}
	dice := rand.New(rand.NewPCG(uint64(time.Now().UnixNano()), rand.Uint64()))
	browser.Push(to.Merge(form.Lesson.Random(dice, r)))
}

func (form *Form) chooseMethod(_ app.Context, e app.Event) {
	browser.Push(stated(form.Lesson).With(form.Lesson.KeyOfMethod(), ui.Value(e)))
}

func (form *Form) chooseExample(_ app.Context, e app.Event) {
	if i, err := strconv.Atoi(ui.Value(e)); err == nil {
		browser.Push(form.Lesson.Preset(browser.Link(), form.Lesson.Examples[i]))
	}
}
