// Package laboratory holds the two pages that measure algorithms in the browser: step counts, and costs.
//
// Each page is a [screen] with a few tabs. A tab reads the link into a [study], which says what
// work it needs and what there is to show so far. The screen runs the work and draws the rest.
package laboratory

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser/worker"
	"ardoise/app/internal/lesson"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/laboratory/figure"
	"ardoise/app/internal/view/ui"
	"ardoise/core/ring"
)

// Pages returns the laboratory's pages.
func Pages() []ui.Page { return []ui.Page{countsPage(), costsPage()} }

// Serve answers the page's requests in a worker, and never returns.
func Serve() {
	bench := newWorkbench()
	worker.Serve(func(request string, meter *ring.Meter, report func(...float64)) {
		bench.work(readTask(request), meter, report)
	})
}

// A tab is one experiment of a page. Its name is the value of the link's key "view".
type tab struct {
	name  string
	label text.T
	// inputs returns the tab's controls, given the options that are chosen.
	inputs func(chosen options) inputs
	// open returns the study that the settings ask for, or says why there is none.
	open func(*settings) (*study, *lesson.Mistake)
}

// A study is a tab's experiment on given settings. Only draw is required.
type study struct {
	// prepare is short work that the page does, in slices, before it first draws.
	prepare func(meter *ring.Meter)
	// task returns the long work that is left, if any, and receive takes its rows.
	task    func() *task
	receive func(rows []float64)
	// submit is what the tab's button, or Enter in a field, does.
	submit func()
	draw   func(lang text.Lang) content
}

// content is what a study shows, from the top down.
type content struct {
	// results are shown once all the work is done; until then they keep their room.
	results []*m.Node
	above   app.UI
	// beside comes first among the figures.
	beside  app.UI
	figures []*figure.Figure
	below   *m.Node
}
