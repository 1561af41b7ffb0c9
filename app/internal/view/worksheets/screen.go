package worksheets

import (
	"errors"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/lesson/request"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/render/worksheet"
	"ardoise/app/internal/view/player"
	"ardoise/app/internal/view/ui"
	"ardoise/core/ring"
)

// showKey is the link's key for what is on the page: "key" for the answer key.
const showKey = "show"

// screen is the component of the page: the form, and the sheet that it asks for.
type screen struct {
	app.Compo
	ui.Visit
	course  player.Course
	request *request.Request

	// One job runs at a time, and pauses in meter: filling the page, or then an export of its sheet.
	runner *job.Runner
	meter  *ring.Meter
	// sheet is set once all of it is on the page.
	sheet    *worksheet.Sheet
	shortage *family.Shortage
	// remarks are those of the last sheet, even if it had no exercise.
	remarks *worksheet.Remarks
	// made is the link that the sheet was made from. The steps of a lecture do not change it.
	made link.Link
	// filling is true from a new link until its job starts.
	filling bool
}

// OnInit reads the link for the first drawing of the form.
func (s *screen) OnInit() {
	s.remarks = &worksheet.Remarks{}
	s.request, s.runner = request.Read(s.Link, s.course.Lessons, s.Lang), browser.Runner(s)
}

// OnMount makes the first sheet.
func (s *screen) OnMount(ctx app.Context) { s.OnUpdate(ctx) }

// OnDismount implements [app.Dismounter].
func (s *screen) OnDismount() { s.runner.Cancel() }

// OnUpdate writes the link's sheet straight into the page, a piece at a time. Through go-app,
// a key of some megabytes would be mounted in one go, and compared at every keystroke.
func (s *screen) OnUpdate(app.Context) {
	wanted := s.Link.Without("step", "ask", "proof", exerciseKey).With("lang", string(s.Lang))
	if wanted.Equal(s.made) {
		return
	}
	s.runner.Cancel()
	s.made, s.request, s.meter = wanted, request.Read(s.Link, s.course.Lessons, s.Lang), &ring.Meter{}
	s.sheet, s.shortage, s.remarks = nil, nil, &worksheet.Remarks{}
	s.filling = true
	browser.AfterDraw(s.fill) // The paper is not in the page during a lecture.
}

func (s *screen) fill() {
	if !s.Mounted() || !s.filling {
		return
	}
	s.filling = false
	s.Update()
	paper := s.JSValue().Call("querySelector", ".sheet-paper")
	if paper.Set("textContent", ""); len(s.request.Mistakes) > 0 {
		return
	}
	var made *worksheet.Sheet
	s.runner.Start(s.meter, func() (err error) {
		if made, err = worksheet.New(s.request, s.Lang, s.meter); err == nil && len(made.Variants[0]) > 0 && !s.projects() {
			made.ScreenWidth = lineWidth(paper)
			made.HTML(s.showsKey(), func(html string) { paper.Call("insertAdjacentHTML", "beforeend", html) })
		}
		return err
	}, func(err error) {
		if s.shortage, _ = errors.AsType[*family.Shortage](err); err == nil {
			if s.remarks = &made.Remarks; len(made.Variants[0]) > 0 {
				s.sheet = made
			}
		} else if s.shortage == nil {
			ui.Fail(err)
		}
	})
}

func (s *screen) projects() bool { return s.Link.Get("mode") == "lecture" }

func (s *screen) showsKey() bool { return s.Link.Get(showKey) == "key" }

func (s *screen) state() ui.State {
	switch {
	case s.runner.Running() || s.filling:
		return ui.Working
	case s.sheet == nil:
		return ui.Failed
	}
	return ui.Ready
}

// lineWidth returns the width, in em, of a line of the key. The paper is hidden while it is empty, so its parent is measured.
func lineWidth(paper app.Value) float64 {
	style := app.Window().Call("getComputedStyle", paper)
	pixels := func(property string) float64 { return app.Window().Call("parseFloat", style.Get(property)).Float() }
	return (paper.Get("parentElement").Get("clientWidth").Float()-2*pixels("paddingLeft"))/pixels("fontSize") - 0.3
}
