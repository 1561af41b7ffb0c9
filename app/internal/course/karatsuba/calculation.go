package karatsuba

import (
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// A calculation is the lines that a call writes beside the tree.
type calculation struct {
	*scene.Table
	call *call
}

// newCalculation starts with the call's two factors, whole.
func (c *call) newCalculation() calculation {
	lines := calculation{&scene.Table{
		Title: f.Say(callTitle, c.question()), Small: true, Digits: 9, Terms: 4,
		Columns: []scene.Column{{Align: scene.Right, Widest: f.New(`xy`)}, {Align: scene.Left}},
	}, c}
	if c.polynomial {
		lines.Terms = 0 // they wrap, and so can be as long as in a sentence
	}
	lines.write(`x`, `#1`, c.x)
	lines.write(`y`, `#1`, c.y)
	return lines
}

// write adds the line "name = …".
func (c calculation) write(name, template string, args ...any) {
	cell := scene.Wrapping(`{} = `+template, args...)
	cell.Wraps = c.call.page.View.Cramped() || c.call.polynomial
	c.Add(false, name, cell)
}

// erase takes the last n lines away, for a step that writes them more fully.
func (c calculation) erase(n int) { c.Rows = c.Rows[:len(c.Rows)-n] }

// product writes one of the three products. It is placed here unless it has a calculation of its own.
func (c calculation) product(branch int, x, y *f.Node, product *work.Cell, placed bool) {
	name, result := `\`+string(branchRoles[branch])+`{`+branchNames[branch]+`}`, product.Formula()
	if placed {
		result = product.Place()
	}
	if c.call.page.View.Cramped() && c.call.long() {
		c.write(name, `#1 × #2`, x, y)
		c.write(`{}`, `#1`, result)
	} else {
		c.write(name, `#1 × #2 = #3`, x, y, result)
	}
}

// recombination writes the middle term and the product. Long values are named, not repeated.
func (c calculation) recombination(p *parts) {
	w, product := c.call.page, c.call.product
	result := product.Place().As("")
	if named := w.View.Rows == 0 && c.call.long(); named {
		c.write(`\coefficient{M}`, `#1`, p.middle.Place())
		c.write(`xy`, `#1`, w.Letters(product.Rule()))
	} else {
		c.write(`\coefficient{M}`, `#1 = #2`, p.middle.Calculation(), p.middle.Place())
		c.write(`xy`, `#1`, product.Calculation())
	}
	if !c.call.polynomial || !c.call.long() || w.View.Rows > 0 { // a box would keep a long polynomial from wrapping
		result = result.Boxed()
	}
	c.write(`{}`, `#1`, result)
}
