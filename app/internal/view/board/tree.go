package board

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

var cameraButtons = []struct {
	move string
	icon html.Icon
	name text.T
}{
	{"in", html.Plus, text.T{EN: "Zoom in", FR: "Agrandir"}},
	{"out", html.Minus, text.T{EN: "Zoom out", FR: "Réduire"}},
	{"fit", html.Frame, text.T{EN: "Show the whole tree", FR: "Voir tout l'arbre"}},
	{"follow", html.Target, text.T{EN: "Follow the current node", FR: "Suivre le nœud courant"}},
}

// A tree's text is not made smaller than smallestScale by itself. Projected, it
// is at least projectedShare of the board's text: 28 px at 720p.
const (
	smallestScale  = 0.72
	projectedShare = 0.875
)

// tree is the component of a recursion tree: its picture at its natural size, on a canvas that a camera moves.
type tree struct {
	app.Compo
	Part  part
	board *Board
	camera

	// The picture of the frame drawnFor, its size, and the box of its current node.
	drawnFor       *Frame
	title, picture app.UI
	size           scene.Point
	focus          scene.Box
}

func (t *tree) OnMount(app.Context) { t.board.tree = t }

// draw makes the picture of a new frame, and readies the camera for it.
func (t *tree) draw(frame *Frame) {
	if was := t.drawnFor; was == nil || was.Problem != frame.Problem {
		t.camera = camera{}
	} else if was.Step != frame.Step {
		t.steered = false
	}
	content, pen := t.Part.block.(*scene.Tree), frame.Pen()
	picture, focus := content.Picture()
	t.drawnFor, t.size, t.focus = frame, scene.Point{X: picture.Width, Y: picture.Height}, focus
	t.title, t.picture = ui.Markup(pen.Title(content.Title)), ui.Markup(pen.SVG(picture))
}

func (t *tree) Render() app.UI {
	if t.drawnFor != t.Part.frame {
		t.draw(t.Part.frame)
	}
	viewport := app.Div().Class("viewport").Body(app.Div().Class("canvas").Body(t.picture))
	for _, event := range []string{"pointerdown", "pointermove", "pointerup", "pointercancel", "wheel", "focusin"} {
		viewport.On(event, t.steer)
	}
	var buttons []app.UI
	for _, b := range cameraButtons {
		buttons = append(buttons, ui.IconButton(b.icon, b.name.In(t.drawnFor.View.Lang)).DataSet("action", "camera").DataSet("arg", b.move).
			OnClick(func(app.Context, app.Event) { t.press(b.move, t.shot()) }))
	}
	return app.Div().Class("block block-tree").Body(t.title, app.Div().Class("tree").Body(viewport, app.Div().Class("camera").Body(buttons...)))
}

// steer moves the canvas by its style alone: nothing is drawn again.
func (t *tree) steer(ctx app.Context, e app.Event) {
	ctx.PreventUpdate()
	t.handle(e, t.shot())
}

// endsDrag reports whether a click is only the end of a drag. One from the keyboard has no detail.
func (t *tree) endsDrag(click app.Event) bool {
	return t.dragged && click.Get("detail").Int() > 0 && browser.Within(click, ".viewport")
}

func (t *tree) shot() shot {
	canvas := t.JSValue().Call("querySelector", ".canvas")
	s := shot{canvas: canvas, room: boxOf(canvas.Get("parentElement")), focus: t.focus, size: t.size, smallest: smallestScale}
	if t.drawnFor.View.Projected {
		s.smallest = projectedShare * t.Part.place.Size / scene.TreeText
	}
	return s
}
