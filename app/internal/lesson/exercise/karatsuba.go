package exercise

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/karatsuba"
	"ardoise/core/ring"
)

var (
	karatsubaTask = text.T{
		EN: "Split the factors, then work out each call: the tree shows your values. A higher cutoff makes it smaller.",
		FR: "Coupez les facteurs, puis calculez chaque appel : l'arbre reprend vos valeurs. Un seuil plus élevé le réduit.",
	}
	inBase      = text.T{EN: "Write every number in base #1.", FR: "Écrivez tous les nombres en base #1."}
	signOfN     = text.T{EN: "The call drops the signs of the two differences: put them back.", FR: "L'appel ignore les signes des deux différences : il faut les rétablir."}
	signOfWhole = text.T{EN: "The tree drops the signs of the factors: put them back.", FR: "L'arbre ignore les signes des facteurs : il faut les rétablir."}
)

// A multiplication is Karatsuba's tree. Its shape is the right one, whatever the student's values.
type multiplication struct {
	ex         *e.Exercise
	difference bool
	// radix is the base, or X.
	radix e.Value
}

// A call multiplies x by y. Its cells have the number of its first step in the lesson.
type call struct {
	*karatsuba.Node[e.Value]
	x, y, product e.Term

	// The rest is for a call that splits.
	a, b, c, d, left, right e.Term
	calls                   [3]*call
	// products are ac, bd and N.
	products [3]e.Term
	middle   *e.Cell
}

func setKaratsuba(ex *e.Exercise, p *lesson.Problem) {
	ex.Task = f.Say(karatsubaTask)
	k := multiplication{ex, p.Method.Name == "difference", ring.Monomial(big.NewRat(1, 1), 1)}
	options := karatsuba.Options{Cutoff: int(p.Int("cutoff").Int64())}
	if k.difference {
		options.Method = karatsuba.Difference
	}
	if !ex.Ring.Polynomial {
		if k.radix, options.Base = p.Int("base"), int(p.Int("base").Int64()); options.Base != 10 {
			ex.Base, ex.Task = options.Base, ex.Task.Then(f.Say(inBase, options.Base))
		}
	}
	a, b := p.Value("a"), p.Value("b")
	trace := karatsuba.Multiply(ex.Ring.Euclidean, a, b, options)
	root := k.call(trace.Root(), "xy", "", e.Constant(unsigned(a)), e.Constant(unsigned(b)))
	var signed *e.Cell
	if algebra.IsNegative(a) || algebra.IsNegative(b) {
		signed = ex.Ask("product", f.New(`#1 × #2`, ex.Write(a), ex.Write(b)), "", withSign(root.product, e.Constant(a), e.Constant(b))).Because(signOfWhole)
	}
	ex.Steps = trace.Steps()
	ex.Draw = func(b e.Board) scene.Frame {
		lines := &scene.Table{Columns: []scene.Column{left}}
		k.write(b, lines, root, 0)
		if signed != nil {
			lines.Add(false, f.New(`#1 = #2`, signed.Name, b.Field(signed)))
		}
		return scene.Frame{Work: blocks(k.tree(b, root)), Aside: blocks(lines)}
	}
}

// withSign returns the product of x and y, given that of their absolute values.
func withSign(product, x, y e.Term) e.Term {
	return e.Choice(func(v *e.Values) e.Term {
		if algebra.IsNegative(v.Of(x)) != algebra.IsNegative(v.Of(y)) {
			return e.Calc(`-#1`, product)
		}
		return product
	})
}

// power writes Bᵐ or Xᵐ. The base is in decimal, as in the lesson.
func (k multiplication) power(m int) *f.Node {
	if m == 1 {
		return f.Of(k.radix)
	}
	return f.New(`#1^{#2}`, k.radix, m)
}

func (k multiplication) shift(m int) e.Term {
	x := k.ex.Ring.One()
	for range m {
		x = k.ex.Ring.Mul(x, k.radix)
	}
	return e.Written(k.power(m), x)
}

// call asks for a product, which its caller knows by a name and a role.
func (k multiplication) call(n *karatsuba.Node[e.Value], name string, role f.Role, x, y e.Term) *call {
	c := &call{Node: n, x: x, y: y}
	key, whole := f.Key("p", n.First), e.Calc(`#1 × #2`, x, y)
	if n.IsLeaf() {
		c.product = k.castOut(k.ex.Ask(key, f.New(name), role, whole), whole)
		return c
	}
	c.x, c.y = e.Named(f.New("x"), x), e.Named(f.New("y"), y)
	c.a, c.b = k.split(c, c.x, "a", "b")
	c.c, c.d = k.split(c, c.y, "c", "d")
	for i, factors := range [][2]e.Term{{c.a, c.c}, {c.b, c.d}} {
		c.calls[i] = k.call(n.Children()[i], branchNames[i], branchRoles[i], factors[0], factors[1])
		c.products[i] = e.Named(f.New(branchNames[i]), c.calls[i].product)
	}
	k.third(c)
	k.askMiddle(c)
	m := n.Split().M
	sum := func(high, middle int) e.Term {
		return e.Calc(`#1 × #2 + #3 × #4 + #5`, c.products[0], k.shift(high), c.middle, k.shift(middle), c.products[1])
	}
	product := k.ex.Ask(key, f.New("xy"), role, sum(2*m, m))
	for _, powers := range [][2]int{{m, m}, {2 * m, 2 * m}, {m, 2 * m}, {n.Width, m}, {2, 1}, {4 * m, 2 * m}, {2*m - 1, m}, {2*m + 1, m}, {2 * m, m - 1}, {2 * m, m + 1}} {
		product.Slip(e.WrongPower, sum(powers[0], powers[1]))
	}
	product.Slip(e.MiddleTerm, e.Calc(`#1 × #2 + #3 × #4 + #5`, c.products[0], k.shift(2*m), c.products[2], k.shift(m), c.products[1]))
	c.product = k.castOut(product, e.Calc(`#1 × #2`, c.x, c.y))
	return c
}

// castOut checks a product as by casting out nines: modulo B − 1, or at X = 1.
func (k multiplication) castOut(product *e.Cell, whole e.Term) *e.Cell {
	return product.Check(e.Congruent(product, whole, e.Constant(k.ex.Ring.Sub(k.radix, k.ex.Ring.One()))))
}

// split returns the halves of a factor. They are asked for in the first call, and written out below it.
func (k multiplication) split(c *call, x e.Term, highName, lowName string) (high, low e.Term) {
	shift := k.shift(c.Split().M)
	highRule, lowRule := division{ex: k.ex, a: x, b: shift}.quotientRule(), e.Calc(`#1 \mod #2`, x, shift)
	if c.First > 1 {
		return e.Named(f.New(highName), highRule), e.Named(f.New(lowName), lowRule)
	}
	high = k.ex.Ask(f.Key(highName, c.First), f.New(highName), f.Dividend, highRule).
		Slip(e.HalvesSwapped, lowRule).
		Slip(e.WrongPower, e.Calc(`#1 × #2`, highRule, shift)).
		Slip(e.WrongPower, division{ex: k.ex, a: x, b: k.shift(c.Width / 2)}.quotientRule())
	cell := k.ex.Ask(f.Key(lowName, c.First), f.New(lowName), f.Divisor, lowRule).
		Slip(e.HalvesSwapped, highRule).
		Slip(e.WrongPower, e.Calc(`#1 \mod #2`, x, k.shift(c.Width/2)))
	return high, cell.Check(e.Equal(e.Calc(`#1 × #2 + #3`, high, shift, cell), x))
}

// third asks for the two sums or differences, and their product N.
func (k multiplication) third(c *call) {
	combine := func(letter string, high, low e.Term) e.Term {
		rule, instead, slip := e.Calc(`#1 + #2`, high, low), e.Calc(`#1 - #2`, high, low), e.Subtracted
		if k.difference {
			rule, instead, slip = instead, rule, e.Added
		}
		return k.ex.Ask(f.Key(letter, c.First), k.ex.Letters(rule), f.Quotient, rule).Slip(slip, instead)
	}
	c.left, c.right = combine("l", c.a, c.b), combine("k", c.c, c.d)
	node := c.Children()[2]
	// A leaf takes its factors with their signs.
	if !k.difference || k.ex.Ring.Polynomial || node.IsLeaf() {
		c.calls[2] = k.call(node, "N", f.Quotient, c.left, c.right)
		c.products[2] = e.Named(f.New("N"), c.calls[2].product)
		return
	}
	c.calls[2] = k.call(node, "N", f.Quotient, absolute(c.left), absolute(c.right))
	rule := withSign(e.Named(f.New("|N|"), c.calls[2].product), c.left, c.right)
	c.products[2] = k.ex.Ask(f.Key("n", c.First), f.New("N"), f.Quotient, rule).Because(signOfN)
}

// askMiddle asks for ad + bc, from ac, bd and N.
func (k multiplication) askMiddle(c *call) {
	of := func(template string) e.Term { return e.Calc(template, c.products[:]...) }
	rule, third := `#3 - #1 - #2`, `#1 + #2 + #3`
	if k.difference {
		rule, third = `#1 + #2 - #3`, `#1 + #2 - #3`
	}
	c.middle = k.ex.Ask(f.Key("m", c.First), f.New("M"), f.Coefficient, of(rule))
	if k.difference {
		c.middle.Slip(e.Added, of(`#1 + #2 + #3`)).Slip(e.Sign, of(`#3 - #1 - #2`)).Slip(e.MiddleTerm, of(`#3`))
	} else {
		c.middle.Slip(e.MiddleTerm, of(`#3`)).Slip(e.MiddleTerm, of(`#3 - #1`)).Slip(e.MiddleTerm, of(`#3 - #2`)).
			Slip(e.Added, of(`#3 + #1 + #2`)).Slip(e.Added, of(`#3 - #1 + #2`))
	}
	c.middle.Check(e.Equal(e.Calc(third, c.products[0], c.products[1], c.middle), c.products[2]))
}
