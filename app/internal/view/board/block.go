package board

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/render/layout"
	"ardoise/app/internal/view/ui"
)

// A part is one block of a frame. The frame comes first, so that go-app never compares two blocks in depth.
type part struct {
	frame *Frame
	place layout.Pane
	block scene.Block
}

// typeset keeps the elements of a frame. go-app renders a component again after mounting it, and typesetting takes time.
type typeset struct {
	part     part
	elements app.UI
}

func (t *typeset) of(p part) app.UI {
	if t.part != p {
		pen := p.frame.Pen()
		pen.Room = p.place.Room()
		t.part, t.elements = p, ui.Markup(pen.Block(p.block))
	}
	return t.elements
}

// table is the component of a table. Its cells are plain elements, since go-app dies past some
// 4,000 components, and those that go to the printout too. A step replaces only the formulas that it changes.
type table struct {
	app.Compo
	Part  part
	drawn typeset
}

func (t *table) Render() app.UI { return t.drawn.of(t.Part) }

// figure is the component of a picture or a note, which a step replaces whole.
type figure struct {
	app.Compo
	Part  part
	drawn typeset
}

func (f *figure) Render() app.UI { return f.drawn.of(f.Part) }
