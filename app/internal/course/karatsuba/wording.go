package karatsuba

import (
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
)

// isLong reports whether the call's values are too long to be read aloud.
func (c *call) isLong() bool { return c.Width > 8 || c.polynomial && c.Width > 2 }

// told returns what a sentence says of the call: its numbers, if they can be
// read aloud, and else only their names, since the board has the values.
func (c *call) told(named, withNumbers *f.Node) *f.Node {
	if c.isLong() {
		return named
	}
	return withNumbers
}

// cut says that a factor is its high half times Bᵐ, plus its low half.
func (c *call) cut(factor, high, low *work.Cell) *f.Node {
	const template = `#1 = #2 × #3 + #4`
	power := c.power(c.Split().M)
	return c.told(f.New(template, factor.Name, high.Name, power, low.Name), f.New(template, factor, high, power, low))
}

// nameAndValue says a + b = 46.
func (c *call) nameAndValue(cell *work.Cell) *f.Node {
	return c.told(cell.Name, f.Join("=", cell.Name, cell.Formula()))
}

// ruleAndValue says M = N − ac − bd = 2840.
func (c *call) ruleAndValue(cell *work.Cell) *f.Node {
	rule := c.page.Letters(cell.Rule())
	return c.told(f.Join("=", cell.Name, rule), f.Join("=", cell.Name, rule, cell.Formula()))
}
