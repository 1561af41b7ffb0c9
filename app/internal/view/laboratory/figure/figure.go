// Package figure shows a plot on the page: sized to its place, with a cursor that the
// pointer and the keyboard move, a table view and two downloads.
package figure

import (
	"math"
	"strconv"
	"strings"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/render/chart"
	"ardoise/app/internal/view/old/ui"
)

// A Figure keeps its size, cursor and view from one plot to the next.
type Figure struct {
	// Tabled figures show their table under the picture.
	Tabled bool
	// Open, if set, is what a click or Enter does at the cursor.
	Open func(at chart.Cursor)

	host *ui.Host
	id   string
	plot chart.Plot

	// width is that of the canvas, whose unit follows the size of the page's text.
	width   float64
	layout  chart.Layout
	picture *m.Node
	// painted is the heat map that the <canvas> holds.
	painted  *chart.Heat
	painting ui.Timer

	cursor chart.Cursor
	// pointing is true while the cursor is shown.
	pointing bool
}

// New returns an empty figure. Its name must be the only one on the page.
func New(host *ui.Host, name string) *Figure {
	return &Figure{host: host, id: "figure-" + name, width: 480}
}

// Show replaces the plot. A plot is not changed once it is shown.
func (f *Figure) Show(plot chart.Plot) {
	if plot == f.plot {
		return
	}
	if heat, ok := plot.(*chart.Heat); ok { // the keyboard starts from the worst pair
		worst := heat.Ringed[len(heat.Ringed)-1]
		f.cursor = chart.Cursor{I: worst[0] - 1, J: worst[1] - 1}
	}
	f.plot, f.cursor = plot, f.cursor.Within(plot.Extent())
	f.draw()
	f.host.AfterDraw(f.fit)
}

func (f *Figure) draw() {
	f.layout = f.plot.Lay(f.width)
	f.picture = chart.Picture(f.plot, f.layout).Freeze()
	f.host.Redraw()
}

func (f *Figure) find(selector string) goapp.Value { return ui.Find("#" + f.id + " " + selector) }

// fit draws the plot again if its place has another width, and paints a heat map's cells.
func (f *Figure) fit() {
	place := f.find(".plot")
	if !place.Truthy() || place.Get("clientWidth").Int() == 0 {
		return
	}
	size, _ := strconv.ParseFloat(strings.TrimSuffix(goapp.Window().Call("getComputedStyle", place).Get("fontSize").String(), "px"), 64)
	if width := max(240, math.Round(place.Get("clientWidth").Float()*chart.FontSize/size)); width != f.width {
		f.width = width
		f.draw()
	}
	if heat, ok := f.plot.(*chart.Heat); ok {
		f.paint(f.find("canvas"), heat)
	}
}

func (f *Figure) paint(canvas goapp.Value, heat *chart.Heat) {
	x, y, width, height := f.layout.Area()
	for property, share := range map[string]float64{
		"left": x / f.layout.Width, "width": width / f.layout.Width, "top": y / f.layout.Height, "height": height / f.layout.Height,
	} {
		ui.SetStyle(canvas, property, strconv.FormatFloat(100*share, 'f', 3, 64)+"%")
	}
	if f.painted == heat {
		return
	}
	f.painted = heat
	// A million cells get a task of their own.
	f.host.After(&f.painting, 0, func() {
		canvas.Set("width", heat.Side)
		canvas.Set("height", heat.Side)
		context := canvas.Call("getContext", "2d")
		image := context.Call("createImageData", heat.Side, heat.Side)
		goapp.CopyBytesToJS(image.Get("data"), heat.Pixels())
		context.Call("putImageData", image, 0, 0)
	})
}
