package work

import (
	"math/big"
	"strconv"
	"strings"

	f "ardoise/app/internal/notation/formula"
)

// A Cell is a value of the solution that has a name. In a rule it is a [Term], and in a formula
// or a sentence it stands for its value: the lesson's, or in practice the student's.
type Cell struct {
	// Key names the cell in the page, such as "q:1". In practice it is the value of data-cell.
	Key  string
	Name *f.Node
	Role f.Role

	page *Page
	// traced reads the value off the algorithm's trace.
	traced      func() Value
	base, width int
	written     bool
	sequence    *Sequence
	rank        int
	rule        Term

	// The rest is for practice: the cell's position among those asked, its step, and how it is marked.
	index, step int
	reason      f.Prose
	modulus     Term
	accepts     func(v *Values, x Value) bool
	remark      Test
	mayBeNone   bool
	suspects    []suspect
	invariants  []Test
}

// Cell declares a cell. Its name is a formula's template, and its value is nil where no answer exists.
func (p *Page) Cell(key, name string, role f.Role, value Value) *Cell {
	return p.declare(key, p.Formula(name), role, func() Value { return value })
}

// Indexed declares a cell such as q₃, whose key is "q:3", outside any [Sequence].
func (p *Page) Indexed(letter string, i int, role f.Role, value Value) *Cell {
	return p.Cell(f.Key(strings.ToLower(letter), i), letter+"_{"+strconv.Itoa(i)+"}", role, value)
}

// declare returns the cell that has this key, and makes it the first time.
func (p *Page) declare(key string, name *f.Node, role f.Role, traced func() Value) *Cell {
	if p.cells[key] == nil {
		p.cells[key] = &Cell{Key: key, Name: name, Role: role, page: p, traced: traced}
	}
	return p.cells[key]
}

// Given puts cells on the board before any step, so that they can have a place: they are the problem's.
func (p *Page) Given(cells ...*Cell) {
	for _, c := range cells {
		if c.written = true; c.sequence != nil {
			c.sequence.reached = max(c.sequence.reached, c.rank)
		}
	}
}

// Following gives the rule of a cell that is never asked for. In practice it follows from the student's values.
func (c *Cell) Following(rule Term) *Cell {
	c.rule = rule
	return c
}

// Holding changes the cell's value in the lesson's solution.
func (c *Cell) Holding(value Value) *Cell {
	c.traced = func() Value { return value }
	return c
}

// InBase makes an integer be written in a base, ungrouped, and padded with zeros to width.
func (c *Cell) InBase(base, width int) *Cell {
	c.base, c.width = base, width
	return c
}

// Rule returns what computes the cell from the earlier ones.
func (c *Cell) Rule() Term { return c.rule }

// Written reports whether a step has written the cell so far.
func (c *Cell) Written() bool { return c.written || c.sequence != nil && c.rank <= c.sequence.reached }

// IsNew reports whether the step in view writes the cell.
func (c *Cell) IsNew() bool { return c.page.fresh[c.Key] }

// Stated marks a cell as written, although no step in view writes it: the problem gives it, say.
func (c *Cell) Stated() *Cell {
	c.written = true
	return c
}

// Known reports whether the reader may be shown the cell's value: in practice, only once they have found it.
func (c *Cell) Known() bool { return c.page.values.Of(c) != nil && c.page.values.Filled(c) }

// Formula returns the cell's value in its colour. In practice its name stands there until it is known.
func (c *Cell) Formula() *f.Node { return c.As(c.Role) }

// As is [Cell.Formula] in the colour of another role: a remainder becomes the next divisor.
func (c *Cell) As(role f.Role) *f.Node {
	v := c.page.values
	if !c.Known() {
		return c.Name.As(f.Muted).Keyed(c.Key)
	}
	value := v.Of(c)
	if x, ok := value.(*big.Int); ok && c.base != 0 {
		return f.Digits(x, c.base, c.width).As(role).Keyed(c.Key)
	}
	return v.Write(value).As(role).Keyed(c.Key)
}

// Place returns the place where the cell is written. It is blank before the cell's step and lit
// when a rule reads it, and in practice it is the cell's field. A cell has one place at most.
func (c *Cell) Place() *f.Node {
	if p := c.page.practice; p != nil && p.Cell(c.Key) != nil {
		return c.Name.Keyed(c.Key).Placed() // a value's sign could give it brackets
	}
	return c.Formula().Placed()
}

// Arriving is [Cell.As] for a value that slides in from the cell's place, if s is in view.
func (c *Cell) Arriving(s *Step, role f.Role) *f.Node {
	if !s.Now() {
		return c.As(role)
	}
	return c.As(role).FromKey(c.Key)
}

// Calculation returns the cell's rule with the numbers, such as 2 × 4 + 3.
func (c *Cell) Calculation() *f.Node { return c.rule.write(c.page.values, true) }

// Worked returns the cell's name, its calculation and its value: S₃ = 2 × 4 + 3 = 11.
func (c *Cell) Worked() *f.Node { return f.Join("=", c.Name, c.Calculation(), c.Formula()) }

func (c *Cell) value(v *Values) Value {
	if asked := v.asked(c); asked != nil {
		return v.cells[asked.index]
	}
	if c.rule != nil && !v.traced {
		return v.Of(c.rule)
	}
	if value := c.traced(); value != nil {
		return value
	}
	return None
}

func (c *Cell) reads(v *Values) []*Cell {
	switch asked := v.asked(c); {
	case asked != nil:
		return []*Cell{asked}
	case v.traced:
		return []*Cell{c}
	case c.rule != nil:
		return c.rule.reads(v)
	}
	return nil
}

func (c *Cell) write(v *Values, numbers bool) *f.Node { return named{c, c.Name}.write(v, numbers) }
