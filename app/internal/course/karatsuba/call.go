package karatsuba

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/karatsuba"
)

// The three calls that a call makes, in their order, and the other names that the third may have.
var (
	branchRoles            = [3]f.Role{f.Dividend, f.Divisor, f.Quotient}
	branchNames            = [3]*f.Node{f.New(`ac`), f.New(`bd`), f.New(`N`)}
	nameOfST, nameOfMinusN = f.New(`st`), f.New(`-N`)
)

// A call multiplies x by y. The keys of its cells end with the number of its first step.
type call struct {
	*node
	*tree
	x, y, product *work.Cell
	// parts is made when it is first needed, since a large tree is never looked at whole.
	parts *parts
}

// parts are the cells of a call that splits x into aBᵐ + b and y into cBᵐ + d.
type parts struct {
	a, b, c, d *work.Cell
	// left and right are a ± b and c ± d. Their product is third, which the course calls N.
	left, right, third *work.Cell
	// Where a carry is set aside, left = αBᵐ + s and right = βBᵐ + t. Elsewhere these are nil.
	alpha, beta, s, t *work.Cell
	// middle is ad + bc.
	middle *work.Cell
	calls  [3]*call
}

// newCall declares the cells of a call, whose caller knows its product by a name and a role.
func (t *tree) newCall(n *node, x, y work.Term, name string, role f.Role) *call {
	c := &call{node: n, tree: t}
	if t.declared[n.First] = c; !n.IsLeaf() {
		name = "xy"
	}
	c.x, c.y = c.cell("x", `x`, "", n.X, n.Width).Following(x), c.cell("y", `y`, "", n.Y, n.Width).Following(y)
	c.product = c.cell("p", name, role, n.Product, 0)
	if n.IsLeaf() && n.First > 1 { // A leaf has no letters of its own: its factors keep their caller's.
		c.x.Name, c.y.Name = t.page.Letters(x), t.page.Letters(y)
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
	s, terms, high, sign := c.Split(), c.Terms(), c.Width-c.Split().M, "+"
	if c.byDifferences() {
		sign = "-"
	}
	p := &parts{
		a: c.cell("a", `a`, f.Dividend, s.A, high).Following(c.highHalf(c.x, s.M)),
		b: c.cell("b", `b`, f.Divisor, s.B, s.M).Following(c.lowHalf(c.x, s.M)),
		c: c.cell("c", `c`, f.Dividend, s.C, high).Following(c.highHalf(c.y, s.M)),
		d: c.cell("d", `d`, f.Divisor, s.D, s.M).Following(c.lowHalf(c.y, s.M)),

		left:   c.cell("l", `a`+sign+`b`, f.Quotient, s.Left, 0),
		right:  c.cell("k", `c`+sign+`d`, f.Quotient, s.Right, 0),
		middle: c.cell("m", `M`, f.Coefficient, terms.Middle, 0),
	}
	left, right, third := work.Term(p.left), work.Term(p.right), "N"
	if c.signed() {
		left, right = chain.Absolute(left), chain.Absolute(right)
	} else if c.setsCarryAside(s) {
		p.alpha = c.cell("alpha", `α`, f.Remainder, s.Alpha, 0).Following(c.highHalf(left, s.M))
		p.beta = c.cell("beta", `β`, f.Remainder, s.Beta, 0).Following(c.highHalf(right, s.M))
		p.s = c.cell("s", `s`, f.Quotient, s.S, s.M).Following(c.lowHalf(left, s.M))
		p.t = c.cell("t", `t`, f.Quotient, s.T, s.M).Following(c.lowHalf(right, s.M))
		left, right, third = p.s, p.t, "st"
	}
	for i, factors := range [3][2]work.Term{{p.a, p.c}, {p.b, p.d}, {left, right}} {
		p.calls[i] = c.newCall(c.Children()[i], factors[0], factors[1], [3]string{"ac", "bd", third}[i], branchRoles[i])
	}
	switch inner := p.calls[2]; {
	case !c.signed() && !p.hasCarries():
		p.third = inner.product
	case c.signed() && inner.IsLeaf(): // A student multiplies two digits with their signs, in one go.
		p.third = inner.product.Holding(terms.N)
		inner.product = inner.cell("size", `|N|`, f.Quotient, inner.node.Product, 0).Following(chain.Absolute(p.third))
	default:
		p.third = c.cell("n", `N`, f.Quotient, terms.N, 0)
	}
	c.parts = p
	return p
}

func (p *parts) hasCarries() bool { return p.alpha != nil }

// products returns ac, bd and N, under those names.
func (p *parts) products() []work.Term {
	return []work.Term{work.Named(branchNames[0], p.calls[0].product), work.Named(branchNames[1], p.calls[1].product), work.Named(branchNames[2], p.third)}
}

// question returns x × y.
func (c *call) question() *f.Node { return f.New(`#1 × #2`, c.x, c.y) }

func (r *run) byDifferences() bool { return r.options.Method == karatsuba.Difference }

// signed reports whether the factors of N may be negative. The third call then multiplies their absolute values.
func (r *run) signed() bool { return r.byDifferences() && !r.polynomial }

// setsCarryAside reports whether the third call multiplies s by t, and not the two sums.
func (r *run) setsCarryAside(s karatsuba.Split[lesson.Value]) bool {
	return r.options.Method == karatsuba.Carry && (s.LeftCarry || s.RightCarry)
}
