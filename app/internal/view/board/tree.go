package board

import (
	"math"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/view/ui"
)

// tree is the component of a recursion tree. The tree is drawn to fit its room, so
// nothing scrolls, and the call under the pointer is written out in a picture laid over it.
type tree struct {
	app.Compo
	Part  part
	Room  scene.TreeRoom
	board *Board

	// drawing and its elements are those of drawnFor in drawnIn.
	drawnFor       part
	drawnIn        scene.TreeRoom
	drawing        *scene.TreeDrawing
	title, picture app.UI
	// pointed is the ID of the call under the pointer, and card what writes it out.
	pointed string
	card    app.UI
}

// treeRoom returns the room that a tree has in its pane, under its title.
func (b *Board) treeRoom(p part) scene.TreeRoom {
	// On a page that grows, a tree may be taller than the first screen, but not if fields wait under it.
	const leastHeight, heightOverFields, leastText = 330, 230, 16
	room := scene.TreeRoom{Width: math.Floor(p.place.Width), Height: max(b.room.Height, leastHeight), Least: leastText, Most: p.place.Size}
	if b.room.Fixed {
		room.Height, room.Least, room.Most = b.room.Height, min(b.room.Least, p.place.Size), math.Floor(1.3*p.place.Size)
	} else if b.Steady && !b.layout.Beside {
		room.Height = heightOverFields
	}
	if title := p.block.(*scene.Tree).Title; !title.IsZero() {
		size := max(0.72*p.place.Size, leastText)
		room.Height -= size * (0.3 + 1.3*math.Ceil(size*p.frame.Pen().MeasureWords(title).Width/room.Width))
	}
	return room
}

func (t *tree) Render() app.UI {
	if t.drawnFor != t.Part || t.drawnIn != t.Room {
		pen := t.Part.frame.Pen()
		t.drawnFor, t.drawnIn, t.drawing = t.Part, t.Room, t.Part.block.(*scene.Tree).Draw(t.Room)
		t.title, t.picture = ui.Markup(pen.Title(t.drawing.Title)), ui.Markup(pen.SVG(t.drawing.Picture))
		t.pointed, t.card = "", ui.Nothing()
	}
	drawn := app.Div().Class("tree").OnClick(t.onClick).On("pointermove", t.onPointer).On("pointerleave", t.onPointer)
	if !t.board.Steady { // The page then keeps the tree in view, and not the calculation under it.
		drawn.DataSet("current", true)
	}
	return app.Div().Class("block block-tree").Body(t.title, drawn.Body(t.picture, t.card))
}

// at returns where an event happens in the drawing.
func (t *tree) at(e app.Event) scene.Point {
	box := boxOf(t.JSValue().Call("querySelector", ".picture"))
	scale := t.drawing.Width / box.W
	return scene.Point{X: scale * (e.Get("clientX").Float() - box.X), Y: scale * (e.Get("clientY").Float() - box.Y)}
}

func (t *tree) onPointer(ctx app.Context, e app.Event) {
	at, pointed := t.at(e), ""
	if e.Get("type").String() == "pointermove" {
		pointed = t.drawing.NodeAt(at)
	}
	if pointed == t.pointed {
		ctx.PreventUpdate()
		return
	}
	t.pointed, t.card = pointed, ui.Nothing()
	if card := t.drawing.Pointing(at); pointed != "" && card != nil {
		t.card = ui.Markup(t.Part.frame.Pen().SVG(card))
	}
}

// onClick selects the call next to a click that has missed it. The board deals with a click on the call itself.
func (t *tree) onClick(_ app.Context, e app.Event) {
	if id := t.drawing.NodeAt(t.at(e)); id != "" && !browser.Within(e, "[data-action]") {
		t.board.Screen.Select(id)
	}
}
