package laboratory

import (
	"slices"

	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/browser/worker"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/laboratory/figure"
	"ardoise/app/internal/view/old/form"
	"ardoise/app/internal/view/old/ui"
	"ardoise/core/ring"
)

// screen is a page of the laboratory.
type screen struct {
	host  *ui.Host
	title text.T
	views []view
	tabs  choice
	// kept are the keys that go along from one view to another.
	kept []string

	// view is the index of the one shown, or −1 if the link names none.
	view    int
	reading *reading
	form    *form.Form
	// sheet is nil while the inputs are wrong or being read. The last content then stays, dimmed.
	sheet   *sheet
	content content
	figures []*figure.Figure

	runner *job.Runner
	meter  *ring.Meter
	worker worker.Client
	// resting is true from the end of the runner's work until rest goes on from it.
	resting bool
	rest    ui.Timer
	// unfinished is true until the sheet's work is done, and stays so if it is stopped.
	unfinished bool
	// alone is true once the worker has failed: the page then does what it can itself.
	alone bool
}

func newScreen(host *ui.Host, title text.T, views []view, kept ...string) *screen {
	s := &screen{host: host, title: title, views: views, kept: kept, runner: host.Runner(), worker: worker.Client{}}
	s.tabs = choice{key: "view", name: text.T{EN: "Experiment", FR: "Expérience"}}
	for _, v := range views {
		s.tabs.options = append(s.tabs.options, option{v.name, v.label})
	}
	return s
}

// Open implements [ui.Screen].
func (s *screen) Open(l link.Link) {
	if l = l.Without("lang"); s.reading != nil && l.Equal(s.reading.link) {
		s.draw()
		return
	}
	s.drop()
	if view := s.tabs.chosen(l); view != s.view {
		s.view, s.content, s.figures, s.form = view, content{}, nil, nil
	}
	if s.view < 0 {
		s.reading = &reading{link: l}
		return
	}
	v := &s.views[s.view]
	r := v.choose(l)
	if s.form == nil || !slices.EqualFunc(r.fields, s.reading.fields, func(a, b field) bool { return a.Field == b.Field && a.usual == b.usual }) {
		s.form = form.New(s.host, r.lesson(l.Page))
	}
	s.reading = r
	var opened *sheet
	s.run(func(meter *ring.Meter) {
		opened = v.read(r, meter)
		if s.form.Problem = r.problem; opened != nil && opened.prepare != nil {
			opened.prepare(meter)
		}
	}, func() {
		if s.sheet = opened; opened != nil {
			s.work()
		}
	})
}

// draw asks the sheet for what it has to show.
func (s *screen) draw() {
	if s.host.Redraw(); s.sheet == nil {
		return
	}
	s.content = s.sheet.draw(s.host.Lang())
	for i, p := range s.content.plots {
		if i == len(s.figures) {
			s.figures = append(s.figures, figure.New(s.host, p.About().Name))
			s.figures[i].Tabled = p.tabled
		}
		s.figures[i].Open = p.open
		s.figures[i].Show(p.Plot)
	}
}

func (s *screen) running() bool { return s.runner.Running() || s.resting || s.worker.Running() }

func (s *screen) stop() {
	s.runner.Cancel()
	s.worker.Cancel()
	s.rest.Stop()
	s.resting = false
}

// drop ends the sheet and its work.
func (s *screen) drop() {
	if s.stop(); s.sheet != nil && s.sheet.close != nil {
		s.sheet.close()
	}
	s.sheet = nil
}

// Close implements [ui.Screen].
func (s *screen) Close() {
	s.drop()
	s.worker.Close()
}

// Handle implements [ui.Screen].
func (s *screen) Handle(e ui.Event) bool {
	if e.Action == ui.KeyAction && e.Arg == "Enter" && e.Within("input[type=text]") {
		e.Action = "submit"
	}
	switch l := s.host.Link(); {
	case e.Action == "choose" && e.Arg == s.tabs.key:
		s.host.Push(link.Link{Page: l.Page}.With(e.Arg, e.Value()).Carry(l, s.kept...).Carry(l, "mode"))
	case e.Action == "choose":
		s.host.Push(l.Without(s.reading.voidedBy(e.Arg)...).With(e.Arg, e.Value()))
	case e.Action == "slide":
		s.host.Replace(l.With(e.Arg, s.reading.stop(e.Arg, e.Value())))
	case e.Action == "step":
		s.host.Replace(l.With("step", e.Value()))
	case e.Action == "work" && s.running():
		s.stop()
	case e.Action == "work" && s.sheet != nil, e.Action == "retry" && s.sheet != nil:
		s.alone = s.alone && e.Action == "work"
		s.work()
	case s.sheet != nil && s.sheet.handle != nil && s.sheet.handle(e):
		s.draw()
	default:
		changed := s.form != nil && s.form.Handle(e)
		for _, f := range s.figures {
			changed = f.Handle(e) || changed
		}
		return changed
	}
	return true
}
