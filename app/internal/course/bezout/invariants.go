package bezout

import (
	"math/big"

	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// A column is the xₖ or the yₖ of the table.
type column = func(k int) *work.Cell

// identities returns the relation of row k+1, and the constant that it makes with row k.
func (b *board) identities(x, y column, k int) (relation, constant *f.Node) {
	// The sign (−1)ᵏ swaps the two products.
	r, even, odd := b.divisions.R, k+k%2, k+1-k%2
	show := func(c *work.Cell) *f.Node { return b.brief(c, c.Role) }
	r0, r1 := b.brief(r(0), f.Dividend), b.brief(r(1), f.Divisor)
	templates, opposite := [2]string{combination, `#1 × #2 - #3 × #4 = #5`}, r1
	if b.named() {
		templates = [2]string{`#1 = #2 #3 + #4 #5`, `#1 #2 - #3 #4 = #5`}
	}
	if b.named() || !b.Ring.IsZero(b.B) {
		opposite = f.New(`-#1`, r1)
	}
	return f.New(templates[0], show(r(k+1)), show(x(k+1)), r0, show(y(k+1)), r1),
		f.New(templates[1], show(r(even)), show(x(odd)), show(r(odd)), show(x(even)), opposite)
}

// showInvariants sets beside a table of integers what holds of its last two complete rows.
func (b *board) showInvariants(x column, ys *work.Sequence) {
	show := func(title text.T, body func(k int) f.Prose) {
		b.w.Aside.Draw(func() scene.Block { return &scene.Note{Title: f.Say(title), Body: body(ys.Reached() - 1)} })
	}
	show(rowTitle, func(k int) f.Prose {
		relation, _ := b.identities(x, ys.At, k)
		return f.Math(`#1`, relation)
	})
	show(growthTitle, func(k int) f.Prose { return b.sizes(x, k+1) })
	show(constantTitle, func(k int) f.Prose {
		_, constant := b.identities(x, ys.At, k)
		return f.Math(`#1`, constant)
	})
	show(stateTitle, func(k int) f.Prose { return f.Say(state, k, k+1) })
}

// briefInvariants returns what holds of the rows k and k+1 in K[X], where degrees stand for sizes.
func (b *board) briefInvariants(x, y column, k int) scene.Block {
	if b.w.Practising() {
		return nil
	}
	body := f.Math(`\remainder{r_k} = \coefficient{x_k} \dividend{r_0} + \coefficient{y_k} \divisor{r_1}`)
	if k >= 0 {
		relation, constant := b.identities(x, y, k)
		degree := f.New(`x_1 = 0`)
		if k > 0 {
			degree = f.New(`\deg x_{#1} = \deg r_1 - \deg r_{#2} = #3`, k+1, k, b.Ring.Size(b.Row(k+1).X)-1)
		}
		body = f.Math(`#1, \quad #2, \quad #3`, relation, constant, degree)
	}
	return &scene.Note{Title: f.Say(invariantsTitle).Then(f.Say(stateTitle)), Body: body}
}

// sizes shows the signs and sizes of the last few of x₁, …, xₖ.
func (b *board) sizes(x column, k int) f.Prose {
	const fewBits = 14
	shown := 6
	if b.Ring.Size(b.Row(k).X) > fewBits {
		shown = 2
	}
	var sizes []*f.Node
	first := max(1, k+1-shown)
	if first > 1 {
		sizes = append(sizes, f.New(`⋯`))
	}
	for i := first; i <= k; i++ {
		template := `|#2|`
		switch sign := b.Row(i).X.(*big.Int).Sign(); {
		case b.huge() && sign < 0:
			template = `\coefficient{-#1}`
		case b.huge():
			template = `\coefficient{#1}`
		case sign > 0:
			template = `|\coefficient{+} {#2}|`
		}
		sizes = append(sizes, f.New(template, x(i).Name, x(i)))
	}
	return f.Math(`#1`, f.Join("≤", sizes...))
}
