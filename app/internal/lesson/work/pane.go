package work

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// A Pane is a column of the board. What a step adds to it stays there for the steps that follow.
type Pane struct {
	page  *Page
	items []item
}

type item struct {
	draw func() scene.Block
	// opens is true for what the main column holds before step 1, and states for a block that is the problem.
	opens, states bool
}

// Add appends blocks. Later steps may still add rows to a table.
func (p *Pane) Add(blocks ...scene.Block) {
	for _, block := range blocks {
		p.Draw(func() scene.Block { return block })
	}
}

// Draw appends a block that is made once the steps have run, from the cells as they then stand. It may be nil.
func (p *Pane) Draw(draw func() scene.Block) {
	p.items = append(p.items, item{draw: draw, opens: p == &p.page.Work && p.page.steps <= 1})
}

// State is like [Pane.Draw] for a block that states the problem, which practice keeps even if it has no field.
func (p *Pane) State(draw func() scene.Block) {
	p.items = append(p.items, item{draw: draw, states: true})
}

// Picture is like [Pane.Draw] for a picture, which practice leaves out, since its shapes are answers.
func (p *Pane) Picture(draw func() *scene.Picture) {
	p.Draw(func() scene.Block {
		if p.page.practice != nil {
			return nil
		}
		if picture := draw(); picture != nil {
			return picture
		}
		return nil
	})
}

func (p *Pane) draw() (blocks []scene.Block) {
	for _, item := range p.items {
		block := item.draw()
		if block == nil {
			continue
		}
		if p.page.practice == nil {
			blocks = append(blocks, withCurrentRows(block.Map(p.page.marked)))
		} else if block, kept := p.page.withFields(block, item.opens); kept || item.states {
			blocks = append(blocks, block)
		}
	}
	return blocks
}

// marked returns a part of a formula as the step in view shows it, or nil if it needs no change.
// A cell is new wherever it stands, but blank or lit only in its place.
func (p *Page) marked(n *f.Node) *f.Node {
	switch key := n.Tag.Key; {
	case key == "":
	case n.Tag.Place && !p.cells[key].Written():
		return n.Hidden()
	case p.fresh[key]:
		return n.Fresh()
	case n.Tag.Place && p.lit[key]:
		return n.Lit()
	}
	return nil
}

// withCurrentRows makes current the equations that hold something new. A ruled table chooses for itself.
func withCurrentRows(block scene.Block) scene.Block {
	isNew := func(c scene.Cell) bool { // what stands behind a bar is no part of the row's equation
		return c.Rules&scene.Before == 0 && c.Math.Has(func(n *f.Node) bool { return n.Tag.Fresh })
	}
	if table, ok := block.(*scene.Table); ok && !table.Ruled && len(table.Rows) > 1 {
		for i, row := range table.Rows {
			table.Rows[i].Current = row.Current || slices.ContainsFunc(row.Cells, isNew)
		}
	}
	return block
}
