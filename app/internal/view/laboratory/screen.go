package laboratory

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/browser/worker"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/ui"
	"ardoise/core/ring"
)

// screen is the component of a page of the laboratory.
type screen struct {
	app.Compo
	ui.Visit
	title   text.T
	newTabs func() []tab
	// kept are the keys that go along from one tab to another.
	kept []string

	tabs      []tab
	tabChoice choice
	// shown is the index of the link's tab, or −1 if it names none.
	shown    int
	settings *settings
	// problem is the fields as last read, with their mistakes.
	problem *lesson.Problem
	// study is nil while the settings are wrong or being read. The last content then stays, dimmed.
	study   *study
	content content

	runner *job.Runner
	meter  *ring.Meter
	worker worker.Client
	// unfinished is true until the study's task is done, and stays so if it is stopped.
	unfinished bool
	// workerFailed makes the page do what it can of the tasks by itself.
	workerFailed bool
}

// OnInit implements [app.Initializer].
func (s *screen) OnInit() {
	s.tabs, s.runner = s.newTabs(), browser.Runner(s)
	s.tabChoice = choice{key: "view", name: text.T{EN: "Experiment", FR: "Expérience"}}
	for _, t := range s.tabs {
		s.tabChoice.options = append(s.tabChoice.options, option{t.name, t.label})
	}
}

// OnMount opens the first link.
func (s *screen) OnMount(ctx app.Context) { s.OnUpdate(ctx) }

// OnUpdate starts the link's study, unless only the language has changed.
func (s *screen) OnUpdate(app.Context) {
	l := s.Link.Without("lang")
	if s.settings != nil && l.Equal(s.settings.link) {
		s.draw()
		return
	}
	s.stop()
	s.study, s.settings = nil, &settings{link: l}
	if shown := s.tabChoice.chosen(l); shown != s.shown {
		s.shown, s.content, s.problem = shown, content{}, nil
	}
	if s.shown < 0 {
		return
	}
	s.settings = s.tabs[s.shown].choose(l)
	var opened *study
	s.run(func() {
		opened = s.tabs[s.shown].read(s.settings, s.meter)
		if s.problem = s.settings.problem; opened != nil && opened.prepare != nil {
			opened.prepare(s.meter)
		}
	}, func() {
		if s.study = opened; opened != nil {
			s.work()
		}
	})
}

// OnDismount ends the work and the worker.
func (s *screen) OnDismount() {
	s.runner.Cancel()
	s.worker.Close()
}

// draw asks the study for what it has to show.
func (s *screen) draw() {
	if s.Update(); s.study != nil {
		s.content = s.study.draw(s.Lang)
	}
}

func (s *screen) chooseTab(name string) {
	l := browser.Link()
	browser.Push(link.Link{Page: l.Page}.With(s.tabChoice.key, name).Carry(l, s.kept...).Carry(l, "mode"))
}

func (s *screen) submit() {
	if s.study != nil && s.study.submit != nil {
		s.study.submit()
		s.draw()
	}
}
