// Package laboratory is the laboratory: step counts and costs, measured in the browser.
//
// A page is a few views. A view reads the link into a sheet, which says what work it
// needs and draws what that work has found so far; the screen does the rest.
package laboratory

import (
	"ardoise/app/internal/browser/worker"
	"ardoise/app/internal/lesson"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/chart"
	"ardoise/app/internal/view/old/ui"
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

// A view is one experiment of a page.
type view struct {
	name  string
	label text.T
	// inputs returns the view's controls, given the options that are chosen.
	inputs func(chosen options) inputs
	// open returns the sheet of what was read, or says why there is none.
	open func(r *reading) (*sheet, *lesson.Mistake)
}

// A sheet is a view with its inputs. Only draw is required.
type sheet struct {
	// prepare is short work that the page does, in slices, before it first draws.
	prepare func(meter *ring.Meter)
	// task returns the long work that is left, if any, and receive takes its rows.
	task    func() *task
	receive func(rows []float64)

	draw func(lang text.Lang) content
	// handle reacts to the sheet's own events, and reports whether e was one.
	handle func(e ui.Event) bool
	close  func()
}

// content is what a sheet shows, from the top down.
type content struct {
	// results are shown once all the work is done; until then they keep their room.
	results []*m.Node
	above   *m.Node
	// live, if set, draws what moves by itself, each time the page is drawn.
	live func() *m.Node
	// beside comes first among the plots.
	beside *m.Node
	plots  []plot
	below  *m.Node
}

// A plot is a chart, with how its figure behaves.
type plot struct {
	chart.Plot
	tabled bool
	open   func(at chart.Cursor)
}
