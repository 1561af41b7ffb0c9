package karatsuba

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/karatsuba"
)

var (
	callTitle     = text.T{EN: "The call $#1$", FR: "L'appel $#1$"}
	rectanglesAlt = text.T{
		EN: "A rectangle of $a + b$ by $c + d$ is cut in four: $ac$, $bd$, and the two others, whose sum $M$ comes from $N$.",
		FR: "Un rectangle de $a + b$ sur $c + d$ est coupé en quatre : $ac$, $bd$, et les deux autres, dont la somme $M$ se déduit de $N$.",
	}
)

// halves are the four parts of a call's factors.
type halves struct{ a, b, c, d *f.Node }

func (r *run) halves(n *node) halves {
	s := n.Split()
	high := n.Width - s.M
	return halves{
		r.write(s.A, high).As(f.Dividend).Key("a", n.First), r.write(s.B, s.M).As(f.Divisor).Key("b", n.First),
		r.write(s.C, high).As(f.Dividend).Key("c", n.First), r.write(s.D, s.M).As(f.Divisor).Key("d", n.First),
	}
}

// middle returns the calculation of ad + bc from the three products.
func (r *run) middle(n *node) *f.Node {
	t := n.Terms()
	template := `#3 - #1 - #2 = #4`
	if r.options.Method == karatsuba.Difference {
		template = `#1 + #2 - #3 = #4`
	}
	return f.New(template, r.write(t.AC, 0).As(f.Dividend), r.write(t.BD, 0).As(f.Divisor), r.write(t.N, 0).As(f.Quotient), r.middleTerm(n))
}

func (r *run) middleTerm(n *node) *f.Node {
	return r.write(n.Terms().Middle, 0).As(f.Coefficient).Key("m", n.First)
}

// calculation returns what a call has worked out by a step, and its picture.
func (r *run) calculation(n *node, step int, view scene.View) []scene.Block {
	title := f.Say(callTitle, r.call(n))
	if n.IsLeaf() {
		line := scene.Line(`#1`, r.call(n))
		if n.Last <= step {
			line = scene.Line(`#1 = #2`, r.call(n), r.product(n, step))
		}
		line.Title = title
		return []scene.Block{line}
	}
	lines := &scene.Table{Title: title, Small: true, Digits: 9, Terms: 4, Columns: []scene.Column{{Align: scene.Right, Widest: f.New(`xy`)}, {Align: scene.Left}}}
	if r.polynomial {
		lines.Terms = 0 // they wrap, and so can be as long as in a sentence
	}
	write := func(current bool, name, template string, args ...any) {
		cell := scene.Wrapping(`{} = `+template, args...)
		cell.Wraps = view.Cramped() || r.polynomial
		lines.Add(current, name, cell)
	}
	if step < n.First {
		write(false, "x", `#1`, r.write(n.X, n.Width))
		write(false, "y", `#1`, r.write(n.Y, n.Width))
		return []scene.Block{r.rectangles(n, step), lines}
	}
	s, h, splitting := n.Split(), r.halves(n), step == n.First
	write(splitting, "x", `#1 × #2 + #3`, h.a.FreshIf(splitting), r.shift(s.M), h.b.FreshIf(splitting))
	write(splitting, "y", `#1 × #2 + #3`, h.c.FreshIf(splitting), r.shift(s.M), h.d.FreshIf(splitting))
	factors := [3][2]*f.Node{{h.a, h.c}, {h.b, h.d}, {}}
	for i, child := range n.Children() {
		name, result := `\`+string(branchRoles[i])+`{`+branchNames[i]+`}`, r.product(child, step)
		if i == 2 {
			if step < n.SumsStep() {
				break
			}
			fresh := step == n.SumsStep()
			factors[i] = [2]*f.Node{r.write(s.Left, 0).Key("l", n.First).FreshIf(fresh), r.write(s.Right, 0).Key("k", n.First).FreshIf(fresh)}
			if s.Negative {
				result = r.write(n.Terms().N, 0).Key("n", n.First).FreshIf(child.Last == step)
			}
		}
		switch {
		case child.Last <= step && view.Cramped() && r.long(n):
			write(child.Last == step, name, `#1 × #2`, factors[i][0], factors[i][1])
			write(child.Last == step, "{}", `#1`, result.As(branchRoles[i]))
		case child.Last <= step:
			write(child.Last == step, name, `#1 × #2 = #3`, factors[i][0], factors[i][1], result.As(branchRoles[i]))
		case !splitting:
			write(i == 2 && step == n.SumsStep(), name, `#1 × #2`, factors[i][0], factors[i][1])
		}
	}
	if step >= n.Last {
		r.recombination(n, step, view.Rows == 0 && r.long(n), write)
	}
	return []scene.Block{r.rectangles(n, step), lines}
}

// long reports whether three of a call's products are too wide for one line beside the tree.
func (r *run) long(n *node) bool { return n.Width > 8 || r.polynomial && n.Width > 2 }

// recombination writes the middle term and the product; if named, without repeating the values above.
func (r *run) recombination(n *node, step int, named bool, write func(current bool, name, template string, args ...any)) {
	t, m, fresh := n.Terms(), n.Split().M, step == n.Last
	freshMiddle := func(part *f.Node) *f.Node {
		if part.Tag.Role == f.Coefficient {
			return part.FreshIf(fresh)
		}
		return nil
	}
	middle, ac, bd := r.middleTerm(n).FreshIf(fresh), r.write(t.AC, 0), r.write(t.BD, 0)
	calculation := r.middle(n).Map(freshMiddle)
	if named {
		calculation, middle, ac, bd = middle, f.New(`\coefficient{M}`), f.New("ac"), f.New("bd")
	}
	write(fresh, `\coefficient{M}`, `#1`, calculation)
	write(fresh, "xy", `#1 × #2 + #3 × #4 + #5`, ac.As(f.Dividend), r.shift(2*m), middle, r.shift(m), bd.As(f.Divisor))
	product := r.product(n, step)
	if !named || !r.polynomial { // a box would keep a long polynomial from wrapping
		product = product.Boxed()
	}
	write(true, "{}", `#1`, product)
}

// rectangles draws the four products that three are enough for, each painted once it is known.
func (r *run) rectangles(n *node, step int) *scene.Picture {
	const left, top, wide, narrow, tall, short = 34.0, 28.0, 130.0, 100.0, 58.0, 46.0
	p := &scene.Picture{Alt: f.Say(rectanglesAlt), Width: 480, Height: 142}
	calls := n.Children()
	cell := func(box scene.Box, name string, role f.Role, known int) {
		shape := scene.Rect(box, f.Muted, scene.Paper)
		if known <= step {
			shape.Role, shape.Fill, shape.Fresh = role, scene.Tint, known == step
		}
		p.Add(shape, scene.Label(box.Centre(), 24, f.New(name).As(shape.Role)))
	}
	cell(scene.Box{X: left, Y: top, W: wide, H: tall}, "ac", f.Dividend, calls[0].Last)
	cell(scene.Box{X: left + wide, Y: top + tall, W: narrow, H: short}, "bd", f.Divisor, calls[1].Last)
	cell(scene.Box{X: left + wide, Y: top, W: narrow, H: tall}, "bc", f.Coefficient, n.Last)
	cell(scene.Box{X: left, Y: top + tall, W: wide, H: short}, "ad", f.Coefficient, n.Last)
	for _, side := range []struct {
		name string
		at   scene.Point
	}{
		{`\dividend{a}`, scene.Point{X: left + wide/2, Y: 11}}, {`\divisor{b}`, scene.Point{X: left + wide + narrow/2, Y: 11}},
		{`\dividend{c}`, scene.Point{X: 14, Y: top + tall/2}}, {`\divisor{d}`, scene.Point{X: 14, Y: top + tall + short/2}},
	} {
		p.Add(scene.Label(side.at, 22, f.New(side.name)))
	}
	third := `\quotient{N} = (a + b)(c + d)`
	whole := scene.Rect(scene.Box{X: left - 3, Y: top - 3, W: wide + narrow + 6, H: tall + short + 6}, f.Quotient, scene.Hollow)
	whole.Thick, whole.Dashed = true, calls[2].Last > step
	if r.options.Method == karatsuba.Difference {
		third = `\quotient{N} = (a - b)(c - d)` // the four rectangles, two of them counted negatively
	}
	if step >= n.SumsStep() {
		p.Add(whole, scene.Label(scene.Point{X: left + wide + narrow + 16, Y: top + 28}, 21, f.New(third)).Aligned(scene.Left))
	}
	if step >= n.Last {
		p.Add(scene.Label(scene.Point{X: left + wide + narrow + 16, Y: top + 72}, 21, f.New(`\coefficient{M = ad + bc}`)).Aligned(scene.Left))
	}
	return p
}
