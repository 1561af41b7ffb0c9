package karatsuba

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/karatsuba"
)

// The three calls that a call makes, in their order.
var (
	branchRoles = [3]f.Role{f.Dividend, f.Divisor, f.Quotient}
	branchNames = [3]string{"ac", "bd", "N"}
)

// A call multiplies x by y. The keys of its cells end with the number of its first step.
type call struct {
	*node
	*run
	page          *work.Page
	x, y, product *work.Cell
	// parts is made when it is first needed, since a large tree is never looked at whole.
	parts *parts
}

// parts are the cells of a call that splits x into aBᵐ + b and y into cBᵐ + d.
type parts struct {
	a, b, c, d *work.Cell
	// left and right are a ± b and c ± d. Their product is third, which the course calls N.
	left, right, third *work.Cell
	// middle is ad + bc.
	middle *work.Cell
	calls  [3]*call
}

// newCall declares the cells of a call, whose caller knows its product by a name and a role.
func (r *run) newCall(w *work.Page, n *node, x, y work.Term, name string, role f.Role) *call {
	c := &call{node: n, run: r, page: w}
	if !n.IsLeaf() {
		name = "xy"
	}
	c.x, c.y = c.cell("x", `x`, "", n.X, n.Width).Following(x), c.cell("y", `y`, "", n.Y, n.Width).Following(y)
	c.product = c.cell("p", name, role, n.Product, 0)
	if n.IsLeaf() && n.First > 1 { // A leaf has no letters of its own: its factors keep their caller's.
		c.x.Name, c.y.Name = w.Letters(x), w.Letters(y)
	}
	return c
}

func (c *call) cell(letter, name string, role f.Role, value lesson.Value, width int) *work.Cell {
	return c.page.Cell(f.Key(letter, c.First), name, role, value).InBase(c.options.Base, width)
}

// split returns the parts of a call that is not a leaf.
func (c *call) split() *parts {
	if c.parts != nil {
		return c.parts
	}
	s, terms, high, sign := c.Split(), c.Terms(), c.Width-c.Split().M, c.operator()
	p := &parts{
		a: c.cell("a", `a`, f.Dividend, s.A, high).Following(c.highHalf(c.x, s.M)),
		b: c.cell("b", `b`, f.Divisor, s.B, s.M).Following(c.lowHalf(c.x, s.M)),
		c: c.cell("c", `c`, f.Dividend, s.C, high).Following(c.highHalf(c.y, s.M)),
		d: c.cell("d", `d`, f.Divisor, s.D, s.M).Following(c.lowHalf(c.y, s.M)),

		left:   c.cell("l", `a`+sign+`b`, f.Quotient, s.Left, 0),
		right:  c.cell("k", `c`+sign+`d`, f.Quotient, s.Right, 0),
		middle: c.cell("m", `M`, f.Coefficient, terms.Middle, 0),
	}
	left, right := work.Term(p.left), work.Term(p.right)
	if c.signed() {
		left, right = chain.Absolute(left), chain.Absolute(right)
	}
	for i, factors := range [3][2]work.Term{{p.a, p.c}, {p.b, p.d}, {left, right}} {
		p.calls[i] = c.newCall(c.page, c.Children()[i], factors[0], factors[1], branchNames[i], branchRoles[i])
	}
	switch inner := p.calls[2]; {
	case !c.signed():
		p.third = inner.product
	case inner.IsLeaf(): // A student multiplies two digits with their signs, in one go.
		p.third = inner.product.Holding(terms.N)
		inner.product = inner.cell("size", `|N|`, f.Quotient, inner.node.Product, 0).Following(chain.Absolute(p.third))
	default:
		p.third = c.cell("n", `N`, f.Quotient, terms.N, 0)
	}
	c.parts = p
	return p
}

// products returns ac, bd and N, under those names.
func (p *parts) products() []work.Term {
	return []work.Term{work.Named(f.New("ac"), p.calls[0].product), work.Named(f.New("bd"), p.calls[1].product), work.Named(f.New("N"), p.third)}
}

// question returns x × y.
func (c *call) question() *f.Node { return f.New(`#1 × #2`, c.x, c.y) }

// long reports whether three of the call's products are too wide for one line beside the tree.
func (c *call) long() bool { return c.Width > 8 || c.polynomial && c.Width > 2 }

func (r *run) byDifferences() bool { return r.options.Method == karatsuba.Difference }

// signed reports whether the factors of N may be negative. The third call then multiplies their absolute values.
func (r *run) signed() bool { return r.byDifferences() && !r.polynomial }

// operator is what stands between a and b in the third product.
func (r *run) operator() string {
	if r.byDifferences() {
		return "-"
	}
	return "+"
}
