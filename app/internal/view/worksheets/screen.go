package worksheets

import (
	"errors"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/family"
	"ardoise/app/internal/lesson/request"
	"ardoise/app/internal/render/worksheet"
	"ardoise/app/internal/view/ui"
	"ardoise/core/ring"
)

// showKey is the link's key for what is on the page: "key" for the answer key.
const showKey = "show"

// screen is the component of the page: the form, and the sheet that it asks for.
type screen struct {
	app.Compo
	ui.Visit
	lessons []*lesson.Lesson
	request *request.Request

	// One job runs at a time, and pauses in meter: filling the page, or then an export of its sheet.
	runner *job.Runner
	meter  *ring.Meter
	// sheet is set once all of it is on the page.
	sheet    *worksheet.Sheet
	shortage *family.Shortage
}

// OnInit reads the link for the first drawing of the form.
func (s *screen) OnInit() {
	s.request, s.runner = request.Read(s.Link, s.lessons, s.Lang), browser.Runner(s)
}

// OnMount makes the first sheet.
func (s *screen) OnMount(ctx app.Context) { s.OnUpdate(ctx) }

// OnDismount implements [app.Dismounter].
func (s *screen) OnDismount() { s.runner.Cancel() }

// OnUpdate writes the link's sheet straight into the page, a piece at a time. Through go-app,
// a key of some megabytes would be mounted in one go, and compared at every keystroke.
func (s *screen) OnUpdate(app.Context) {
	s.runner.Cancel()
	s.request, s.meter, s.sheet, s.shortage = request.Read(s.Link, s.lessons, s.Lang), &ring.Meter{}, nil, nil
	paper := s.JSValue().Call("querySelector", ".sheet-paper")
	if paper.Set("textContent", ""); len(s.request.Mistakes) > 0 {
		return
	}
	var made *worksheet.Sheet
	s.runner.Start(s.meter, func() (err error) {
		if made, err = worksheet.New(s.request, s.Lang, s.meter); err == nil {
			made.ScreenWidth = lineWidth(paper)
			made.HTML(s.showsKey(), func(html string) { paper.Call("insertAdjacentHTML", "beforeend", html) })
		}
		return err
	}, func(err error) {
		if s.shortage, _ = errors.AsType[*family.Shortage](err); err == nil {
			s.sheet = made
		} else if s.shortage == nil {
			ui.Fail(err)
		}
	})
}

func (s *screen) showsKey() bool { return s.Link.Get(showKey) == "key" }

func (s *screen) state() ui.State {
	switch {
	case s.runner.Running():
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
