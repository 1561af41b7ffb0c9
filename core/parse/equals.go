package parse

import "slices"

// withoutEquals drops the = that starts a spreadsheet's formula. It refuses any
// other, and marks the side to remove.
func (g glyphs) withoutEquals() glyphs {
	if len(g) > 1 && g[0].r == '=' {
		g = g[1:]
	}
	i := slices.IndexFunc(g, func(c glyph) bool { return c.r == '=' })
	if i < 0 {
		return g
	}
	side := g[:i+1]
	isSign := func(c glyph) bool { return c.r == raised || awaitsOperand(symbolClass(c.r)) }
	if right := g[i+1:].unspaced(); right == "" || right == "0" && slices.ContainsFunc(side, isSign) {
		side = g[i:]
	}
	panic(side.place().error(Equation))
}
