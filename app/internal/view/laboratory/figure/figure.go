// Package figure is the component that shows a plot on the page: sized to its place, with a cursor that the
// pointer and the keyboard move, a table view and two downloads.
package figure

import (
	"math"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/render/chart"
	"ardoise/app/internal/view/ui"
)

// A Figure keeps its size, its cursor and its table from one plot to the next.
type Figure struct {
	app.Compo
	// Plot is not changed once it is shown. Its name must be the only one on the page.
	Plot chart.Plot
	// Tabled figures start with their table under the picture.
	Tabled bool
	// OnOpen, if set, is what a click or Enter does at the cursor.
	OnOpen func(at chart.Cursor)

	// width is that of the drawing, whose unit follows the size of the page's text.
	width float64
	// layout and picture are those of drawn. They are kept, since each move of the cursor renders the figure again.
	drawn   chart.Plot
	layout  chart.Layout
	picture app.UI
	// painted is the heat map that the <canvas> holds.
	painted  *chart.Heat
	painting browser.Timer

	cursor chart.Cursor
	// pointing is true while the cursor is shown.
	pointing  bool
	tableOpen bool
	listeners ui.Listeners
}

// OnInit implements [app.Initializer].
func (f *Figure) OnInit() { f.width, f.tableOpen = 480, f.Tabled }

// OnMount starts watching the window's size.
func (f *Figure) OnMount(app.Context) { f.listeners = ui.Listeners{ui.OnResize(f.fit)} }

// OnDismount implements [app.Dismounter].
func (f *Figure) OnDismount() {
	f.listeners.Stop()
	f.painting.Stop()
}

// takePlot draws a new plot at the last width, and has its place measured afterwards. The first one waits for that.
func (f *Figure) takePlot() {
	if heat, ok := f.Plot.(*chart.Heat); ok { // the keyboard starts from the worst pair
		worst := heat.Ringed[len(heat.Ringed)-1]
		f.cursor = chart.Cursor{I: worst[0] - 1, J: worst[1] - 1}
	}
	f.cursor = f.cursor.Within(f.Plot.Extent())
	f.drawn, f.layout = f.Plot, f.Plot.Lay(f.width)
	if f.picture != nil {
		f.draw()
	}
	browser.AfterDraw(f.fit)
}

func (f *Figure) draw() { f.picture = ui.Markup(chart.Picture(f.Plot, f.layout).Freeze()) }

func (f *Figure) find(selector string) app.Value { return f.JSValue().Call("querySelector", selector) }

// fit draws the plot again if its place has another width, and paints a heat map's cells.
func (f *Figure) fit() {
	if !f.Mounted() {
		return
	}
	place, width := f.find(".plot"), f.width
	if room := place.Get("clientWidth").Float(); room > 0 { // A hidden place has none.
		size, _ := strconv.ParseFloat(strings.TrimSuffix(app.Window().Call("getComputedStyle", place).Get("fontSize").String(), "px"), 64)
		width = max(240, math.Round(room*chart.FontSize/size))
	}
	if width != f.width || f.picture == nil {
		f.width, f.layout = width, f.Plot.Lay(width)
		f.draw()
		f.Update()
	}
	if heat, ok := f.Plot.(*chart.Heat); ok {
		f.paint(f.find("canvas"), heat)
	}
}

func (f *Figure) paint(canvas app.Value, heat *chart.Heat) {
	x, y, width, height := f.layout.Area()
	for property, share := range map[string]float64{
		"left": x / f.layout.Width, "width": width / f.layout.Width, "top": y / f.layout.Height, "height": height / f.layout.Height,
	} {
		browser.SetStyle(canvas, property, strconv.FormatFloat(100*share, 'f', 3, 64)+"%")
	}
	if f.painted == heat {
		return
	}
	f.painted = heat
	// A million cells get a task of their own.
	f.painting.After(0, func() {
		canvas.Set("width", heat.Side)
		canvas.Set("height", heat.Side)
		context := canvas.Call("getContext", "2d")
		image := context.Call("createImageData", heat.Side, heat.Side)
		app.CopyBytesToJS(image.Get("data"), heat.Pixels())
		context.Call("putImageData", image, 0, 0)
	})
}
