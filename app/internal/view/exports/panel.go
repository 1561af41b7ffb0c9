// Package exports is the panel under a lesson that saves, copies, shares and prints its solution.
package exports

import (
	"errors"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/export"
	"ardoise/app/internal/view/ui"
	"ardoise/core/ring"
)

// A Panel offers a lesson's exports, and prints it.
type Panel struct {
	app.Compo
	Lesson *lesson.Lesson
	// Inputs state the problem.
	Inputs link.Link
	Lang   text.Lang
	// Solved is true if the problem has a solution, of so many Steps.
	Solved bool
	Steps  int
	// Player is asked for its step only when an export starts, so that a step does not draw the panel again.
	Player interface{ Step() int }
	// Hidden panels show nothing, but still serve the browser's Print command.
	Hidden bool

	runner    *job.Runner
	listeners ui.Listeners
	// from and to are the range of steps, as typed for the problem rangeOf.
	from, to string
	rangeOf  link.Link
	// tooLarge is true when the last export was given up for its size.
	tooLarge bool
}

// OnInit implements [app.Initializer].
func (p *Panel) OnInit() { p.runner, p.rangeOf = browser.Runner(p), p.Inputs }

// OnMount starts watching for the browser's Print command.
func (p *Panel) OnMount(app.Context) {
	p.listeners = ui.Listeners{
		browser.Listen(app.Window(), "beforeprint", p.beforePrint),
		browser.Listen(app.Window(), "afterprint", func(app.Event) { removePrintout() }),
	}
}

// OnUpdate starts afresh for another problem.
func (p *Panel) OnUpdate(app.Context) {
	if !p.Inputs.Equal(p.rangeOf) {
		p.from, p.to, p.rangeOf, p.tooLarge = "", "", p.Inputs, false
		p.abandon()
	}
}

// OnDismount implements [app.Dismounter].
func (p *Panel) OnDismount() {
	p.listeners.Stop()
	p.abandon()
}

func (p *Panel) abandon() {
	p.runner.Cancel()
	removePrintout()
}

func (p *Panel) save(as export.Format) {
	p.start(as, func(file export.File) {
		if as.Name == "png" {
			rasterise(file.Content, func(png app.Value) { browser.Download(file.Name, png) })
		} else {
			browser.Download(file.Name, browser.Blob(as.MIME+";charset=utf-8", file.Content))
		}
	})
}

func (p *Panel) copy(as export.Format) {
	p.start(as, func(file export.File) {
		if as.Name == "png" {
			rasterise(file.Content, copyImage)
		} else {
			ui.Copy(strings.TrimPrefix(file.Content, "\ufeff"))
		}
	})
}

// start makes an export in a job.
func (p *Panel) start(as export.Format, done func(export.File)) {
	order, meter := p.order(), &ring.Meter{}
	var file export.File
	p.tooLarge = false
	p.runner.Start(meter, func() (err error) {
		file, err = order.Write(as, meter)
		return err
	}, func(err error) {
		switch {
		case errors.Is(err, export.ErrTooLarge):
			p.tooLarge = true
		case errors.Is(err, export.ErrRefused):
			ui.Toast(nothingYet)
		case err != nil:
			ui.Fail(err)
		default:
			done(file)
		}
	})
}

func (p *Panel) order() export.Order {
	o := export.Order{Lesson: p.Lesson, Inputs: p.Inputs, Lang: p.Lang, From: p.from, To: p.to, Step: p.Player.Step()}
	// The path of a local file is no one else's business.
	if address := browser.URL(p.shared().Without("step")); strings.HasPrefix(address, "http") && len(address) < 2000 {
		o.Address = address
	}
	return o
}

// shared returns the link to give to others: the problem spelled out, the step and the language.
func (p *Panel) shared() link.Link {
	return p.Inputs.Carry(browser.Link(), "step").With("lang", string(p.Lang))
}

func (p *Panel) copyLink(app.Context, app.Event) { ui.Copy(browser.URL(p.shared())) }

func (p *Panel) copyEmbedCode(app.Context, app.Event) {
	ui.Copy(export.EmbedCode(browser.URL(p.shared().With("mode", "embed")), p.Lesson.Title.In(p.Lang)))
}
