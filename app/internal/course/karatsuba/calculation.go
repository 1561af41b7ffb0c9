package karatsuba

import (
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// A calculation is the lines that a call writes beside the tree.
type calculation struct{ *scene.Table }

// newCalculation starts with the call's two factors, whole.
func (c *call) newCalculation() calculation {
	lines := calculation{&scene.Table{
		Title:   f.Say(callTitle, c.question()),
		Columns: []scene.Column{{Align: scene.Right, Widest: f.New(`a + b`)}, {Align: scene.Left}},
	}}
	lines.write(`x`, `#1`, c.x)
	lines.write(`y`, `#1`, c.y)
	return lines
}

// write adds the line "name = …". The name is a formula or its template.
func (c calculation) write(name any, template string, args ...any) {
	c.Add(false, name, f.New(`{} = `+template, args...))
}

// erase takes the last n lines away, for a step that writes them more fully.
func (c calculation) erase(n int) { c.Rows = c.Rows[:len(c.Rows)-n] }

// product writes one of the three products. Its cell is placed here unless it has a calculation of its own.
func (c calculation) product(name *f.Node, x, y, product *work.Cell, placed bool) {
	result := product.Formula()
	if placed {
		result = product.Place()
	}
	c.write(name, `#1 × #2 = #3`, x, y, result)
}
