package exercise

import (
	"math/big"
	"strings"

	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var treeAlt = text.T{EN: "The call tree, with your values.", FR: "L'arbre des appels, avec vos valeurs."}

// The three calls of a node, in their order.
var (
	branchNames = [3]string{"ac", "bd", "N"}
	branchRoles = [3]f.Role{f.Dividend, f.Divisor, f.Quotient}
)

// padded shows a value with the digits that its place has.
func (k multiplication) padded(b e.Board, t e.Term, width int, role f.Role) *f.Node {
	if x, ok := b.Of(t).(*big.Int); ok && b.Filled(t) {
		return f.Digits(x, int(k.radix.(*big.Int).Int64()), width).As(role)
	}
	return b.Show(t, role)
}

func (k multiplication) tree(b e.Board, root *call) *scene.Tree {
	known := func(t e.Term, width int) *f.Node {
		if !b.Filled(t) {
			return f.New("?").As(f.Muted)
		}
		return k.padded(b, t, width, "")
	}
	var grow func(c *call) *scene.Node
	grow = func(c *call) *scene.Node {
		// Selecting a node goes to the cell of its product.
		n := &scene.Node{ID: f.Key("p", c.First), Call: f.New(`#1 × #2`, known(c.x, c.Width), known(c.y, c.Width)), Result: known(c.product, 0)}
		if b.Focus != nil && strings.HasSuffix(b.Focus.Key, f.Key("", c.First)) {
			n.State = scene.Current
		}
		n.Folded = !c.IsLeaf() && !b.IsOpen(n.ID, true)
		for i := 0; i < len(c.calls) && !c.IsLeaf() && !n.Folded; i++ {
			child := grow(c.calls[i])
			child.Role, child.Edge = branchRoles[i], f.New(branchNames[i])
			if n.Children = append(n.Children, child); child.State != scene.Settled {
				n.State = scene.Running
			}
		}
		return n
	}
	return &scene.Tree{Root: grow(root), Alt: f.Say(treeAlt)}
}

// write appends a call's calculation in the order in which it is made, each inner call indented.
func (k multiplication) write(b e.Board, lines *scene.Table, c *call, depth int) {
	line := func(template string, args ...any) {
		lines.Add(false, f.New(strings.Repeat(`\quad `, depth)+template, args...))
	}
	if c.IsLeaf() {
		product := c.product.(*e.Cell)
		line(`#1 = #2 × #3 = #4`, product.Name.As(product.Role), b.Show(c.x, ""), b.Show(c.y, ""), b.Field(product))
		return
	}
	m := c.Split().M
	half := func(t e.Term, width int, role f.Role) *f.Node {
		if depth == 0 {
			return b.Put(t, role)
		}
		return k.padded(b, t, width, role)
	}
	for _, factor := range [][3]e.Term{{c.x, c.a, c.b}, {c.y, c.c, c.d}} {
		line(`#1 = #2 × #3 + #4`, k.padded(b, factor[0], c.Width, ""), half(factor[1], c.Width-m, f.Dividend), k.power(m), half(factor[2], m, f.Divisor))
	}
	for i, inner := range c.calls {
		if i == 2 {
			for _, sum := range []e.Term{c.left, c.right} {
				line(`#1 = #2`, b.Letters(sum), b.Put(sum, f.Quotient))
			}
		}
		if inner.IsLeaf() {
			k.write(b, lines, inner, depth)
			continue
		}
		line(`#1 = #2 × #3 \,\text{:}`, f.New(branchNames[i]).As(branchRoles[i]), b.Show(inner.x, ""), b.Show(inner.y, ""))
		k.write(b, lines, inner, depth+1)
	}
	if signed, asked := c.products[2].(*e.Cell); asked {
		line(`\quotient{N} = #1 × #2 = #3`, b.Show(c.left, ""), b.Show(c.right, ""), b.Field(signed))
	}
	line(`\coefficient{M} = ad + bc = #1`, b.Field(c.middle))
	line(`#1 × #2 = #3`, b.Show(c.x, ""), b.Show(c.y, ""), b.Put(c.product, ""))
}
