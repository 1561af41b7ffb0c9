package worksheets

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/lesson/request"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/render/worksheet"
	"ardoise/app/internal/view/old/ui"
	"ardoise/core/ring"
)

// showKey is the link's key for what is on the page: "key" for the answer key.
const showKey = "show"

// Edits that follow each other within this time make one entry of the history.
const burst = 1500 * time.Millisecond

type screen struct {
	host   *ui.Host
	topics []*lesson.Lesson
	order  *request.Request
	edited time.Time

	// One job runs at a time, and pauses in meter: filling the page, or then an export of its sheet.
	runner *job.Runner
	meter  *ring.Meter
	// due is true from a new link until its job starts.
	due bool
	// sheet is set once all of it is on the page.
	sheet    *worksheet.Sheet
	shortage *family.Shortage
}

// Open implements [ui.Screen].
func (s *screen) Open(l link.Link) {
	s.runner.Cancel()
	s.order, s.sheet, s.shortage, s.due = request.Read(l, s.topics, s.host.Lang()), nil, nil, true
	s.host.AfterDraw(s.fill)
}

// Close implements [ui.Screen].
func (s *screen) Close() {
	s.runner.Cancel()
	s.due = false
}

func (s *screen) showsKey() bool { return s.host.Link().Get(showKey) == "key" }

// fill writes the sheet straight into the page, a piece at a time. Through go-app, a
// key of some megabytes would be mounted in one go, and compared at every keystroke.
func (s *screen) fill() {
	if !s.due {
		return
	}
	s.due, s.meter = false, &ring.Meter{}
	s.host.Redraw()
	paper := ui.Find(".sheet-paper")
	paper.Set("textContent", "")
	if len(s.order.Mistakes) > 0 {
		return
	}
	var made *worksheet.Sheet
	s.runner.Start(s.meter, func() (err error) {
		if made, err = worksheet.New(s.order, s.host.Lang(), s.meter); err == nil {
			made.HTML(s.showsKey(), func(html string) { paper.Call("insertAdjacentHTML", "beforeend", html) })
		}
		return err
	}, func(err error) {
		s.host.Redraw()
		if s.shortage, _ = errors.AsType[*family.Shortage](err); err == nil {
			s.sheet = made
		} else if s.shortage == nil {
			s.host.Fail(err)
		}
	})
}

func (s *screen) state() ui.State {
	switch {
	case s.due || s.runner.Running():
		return ui.Working
	case s.sheet == nil:
		return ui.Failed
	}
	return ui.Ready
}

// Handle implements [ui.Screen].
func (s *screen) Handle(e ui.Event) bool {
	here := s.host.Link()
	switch e.Action {
	case "edit":
		s.edit(here.With(e.Arg, e.Value()))
	case "choose":
		s.choose(e.Arg, e.Value())
	case "ring":
		s.choose(lesson.RingKey, e.Arg)
	case "drop":
		s.host.Push(here.Without(e.Arg))
	case "reseed":
		s.host.Push(here.With(request.SeedKey, strconv.Itoa(1000+rand.IntN(999_000))))
	case "show":
		s.host.Push(here.With(showKey, e.Arg))
	case "export":
		s.export(e.Arg)
	case "print":
		ui.Print()
	case "copy-link":
		s.host.Copy(s.host.URL(here))
	default:
		return false
	}
	return true
}

func (s *screen) edit(to link.Link) {
	if time.Since(s.edited) < burst {
		s.host.Replace(to)
	} else {
		s.host.Push(to)
	}
	s.edited = time.Now()
}

// choose changes the lesson, the method or the ring, and drops the keys that no longer have a field.
func (s *screen) choose(key, value string) {
	to := s.host.Link().With(key, value)
	if key == request.LessonKey {
		to = to.Without(s.order.Lesson.KeyOfMethod())
	}
	next := request.Read(to, s.topics, s.host.Lang())
	for _, criterion := range s.order.Family.Criteria {
		if !slices.ContainsFunc(next.Family.Criteria, func(w family.Criterion) bool { return w.Key == criterion.Key }) {
			to = to.Without(criterion.Key)
		}
	}
	if !next.Lesson.Rings {
		to = to.Without(lesson.RingKey)
	}
	s.host.Push(to)
}
