package inverse

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	fractionTitle = text.T{EN: "The continued fraction", FR: "La fraction continue"}
	fromLeft      = text.T{EN: "from the left", FR: "depuis la gauche"}
	fromRight     = text.T{EN: "from the right", FR: "depuis la droite"}
	productsTitle = text.T{EN: "With $Q_i = \\matrix{q_i & 1 \\\\ 1 & 0}$", FR: "Avec $Q_i = \\matrix{q_i & 1 \\\\ 1 & 0}$"}
	witness       = text.T{EN: "No inverse: $#1 × #2 = #3 × #4 ≡ 0$", FR: "Pas d'inverse : $#1 × #2 = #3 × #4 ≡ 0$"}
)

func (t *table) frame(step int, view scene.View) scene.Frame {
	at := t.filledAt(step)
	frame := scene.Frame{Counts: []scene.Count{chain.LameCount(at.q, t.lame)}}
	frame.Sentence, frame.Line = t.sentence(step)
	frame.Work = append([]scene.Block{t.heading(step), t.grid(step, view)}, t.conclusions(step)...)
	if t.Divisions() > 0 {
		frame.Aside = []scene.Block{t.fraction(step, view)}
	}
	if t.products.Begun(step) {
		frame.Aside = append(frame.Aside, t.matrixProducts(t.products.Done(step)))
	}
	return frame
}

func (t *table) heading(step int) *scene.Note {
	if t.reducing.Begun(step) {
		return scene.Line(`#1 × x ≡ #2 × x ≡ 1 \pmod{#3}`, t.a, t.r(1).FreshIf(t.reducing.Has(step)), t.m)
	}
	return scene.Line(`#1 × x ≡ 1 \pmod{#2}`, t.a, t.m)
}

// conclusions returns what is written under the table.
func (t *table) conclusions(step int) []scene.Block {
	var blocks []scene.Block
	n := t.Divisions()
	write := func(current bool, line *scene.Note) {
		line.Current = current
		blocks = append(blocks, line)
	}
	if t.mirror.Begun(step) {
		blocks = append(blocks, recurrences(t.mirror.Has(step)))
	}
	if current := t.rule.Has(step); t.rule.Begun(step) {
		x := t.answer().Boxed().FreshIf(current)
		if n%2 == 1 {
			write(current, scene.Line(`x = S_{#1} = #2`, n-1, x))
		} else {
			write(current, scene.Line(`x = (#1 - 1) × #2 + #3 = #4`, t.q(n), t.s(n-1), t.s(n-2), x))
		}
	}
	if current := t.checking.Has(step); t.checking.Begun(step) {
		write(current, scene.Line(`#1 × #2 = #3 × #4 + 1`, t.r(1), t.answer(), f.Of(t.Multiple()).FreshIf(current), t.m))
	}
	switch {
	case t.verdict.Has(step) && t.x != nil:
		write(true, scene.Line(`x = #1`, t.answer().Boxed().Fresh()))
	case t.verdict.Has(step):
		write(true, &scene.Note{Large: true, Body: f.Say(witness, t.r(1), t.s(n).Fresh(), new(big.Int).Quo(t.Remainder(1), t.Last()), t.m)})
	}
	return blocks
}

// matrixProducts returns the first one or both of Q₁⋯Qₙ and Qₙ⋯Q₁, applied to (1, 0).
func (t *table) matrixProducts(shown int) *scene.Table {
	n, p := t.Divisions(), t.Product(t.Divisions())
	products := &scene.Table{Title: f.Say(productsTitle), Digits: 9, Columns: []scene.Column{{Align: scene.Left}}}
	names := [2]*f.Node{f.New(`Q_1 ⋯ Q_{#1}`, n), f.New(`Q_{#1} ⋯ Q_1`, n)}
	if n <= 3 {
		var up, down []*f.Node
		for i := 1; i <= n; i++ {
			up, down = append(up, f.New(`Q_{#1}`, i)), append(down, f.New(`Q_{#1}`, n+1-i))
		}
		names = [2]*f.Node{f.Join("", up...), f.Join("", down...)}
	}
	for i, role := range []f.Role{f.Remainder, f.Coefficient}[:shown] {
		current := i == shown-1
		column := f.Matrix(1, f.Of(p[0][0]).As(role).FreshIf(current), f.Of(p[1-i][i]).As(role).FreshIf(current))
		products.Add(current, scene.Wrapping(`#1 = #2`, f.Join("", names[i], f.Matrix(1, 1, 0)), column))
	}
	return products
}

// recurrences shows the one rule that builds the sums and rebuilds the remainders.
func recurrences(current bool) *scene.Table {
	rules := &scene.Table{Small: true, Columns: []scene.Column{{Align: scene.Right}, {Align: scene.Left}, {}}}
	rules.Add(current, `\coefficient{S_i}`, `{} = \quotient{q_i} \coefficient{S_{i-1}} + \coefficient{S_{i-2}}`, f.Say(fromLeft))
	rules.Add(current, `\remainder{r_{i-1}}`, `{} = \quotient{q_i} \remainder{r_i} + \remainder{r_{i+1}}`, f.Say(fromRight))
	return rules
}

// fraction returns m/a as far as it is expanded.
func (t *table) fraction(step int, view scene.View) *scene.Table {
	at := t.filledAt(step)
	depth := min(at.q, at.r-1)
	if at.q == t.Divisions() {
		depth = at.q
	}
	block := &scene.Table{Title: f.Say(fractionTitle), Digits: 7, Columns: []scene.Column{{Align: scene.Left}}}
	if at.r < 0 {
		block.Add(false, `\cfrac{m}{a}`)
		return block
	}
	line := f.New(`\cfrac{#1}{#2}`, t.r(0), t.r(1))
	if depth > 0 {
		fresh := t.dividing.Has(step) && (at.r > at.q || depth == t.Divisions())
		tail := t.q(depth).FreshIf(fresh && depth == t.Divisions())
		if depth < t.Divisions() {
			tail = f.New(`#1 + \cfrac{#2}{#3}`, tail, t.r(depth+1).FreshIf(fresh), t.r(depth))
		}
		line = f.New(`#1 = #2`, line, chain.Floors(t.Trace, depth, tail))
	}
	block.Add(false, scene.Cell{Math: line, Wraps: view.Projected})
	return block
}
