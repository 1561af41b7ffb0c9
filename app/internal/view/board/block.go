package board

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/view/ui"
)

// A part is one block of a frame. The frame comes first, so that go-app never compares two blocks in depth.
type part struct {
	frame *Frame
	block scene.Block
}

// block is the component of a table, a picture or a note. Its elements are those
// that go to files too; go-app brings a table up to date cell by cell.
type block struct {
	app.Compo
	Part part

	// go-app renders a component again after mounting it, so the typesetting of drawnFor is kept.
	drawn    app.UI
	drawnFor *Frame
}

func (b *block) Render() app.UI {
	if frame := b.Part.frame; b.drawnFor != frame {
		b.drawn, b.drawnFor = ui.Markup(frame.Pen().Block(b.Part.block)), frame
	}
	return b.drawn
}
