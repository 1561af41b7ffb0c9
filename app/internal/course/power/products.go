package power

import (
	"strconv"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// This file hides from the three methods whether there is a modulus.

// equals returns the sign that joins a product to its value.
func (r *run) equals() string {
	if r.m == nil {
		return "="
	}
	return "≡"
}

// line returns a line of working, with the modulus if there is one.
func (c *raising) line(s *work.Step, x *f.Node) *scene.Note {
	if c.m == nil {
		return s.Note(`#1`, x)
	}
	return residue.Congruence(s, x, c.modulus)
}

// calc is [work.Calc], modulo m if there is one.
func (c *raising) calc(template string, args ...work.Term) work.Term {
	if c.m == nil {
		return work.Calc(template, args...)
	}
	return work.Calc(template+` \mod #`+strconv.Itoa(len(args)+1), append(args, c.modulus)...)
}

// writeClass is [work.Step.Write] for a cell that is a class if there is a modulus.
func (c *raising) writeClass(s *work.Step, z *work.Cell, rule work.Term) *work.Cell {
	if s.Write(z, rule); c.m != nil {
		z.Modulo(c.modulus)
	}
	return z
}

// square works out z = y², and returns that calculation for a sentence.
func (c *raising) square(s *work.Step, z, y *work.Cell) *f.Node {
	c.writeClass(s, z, c.calc(`#1^2`, y)).Slip(work.Doubled, c.calc(`2 × #1`, y))
	return c.worked(`#1^2`, z, y, y)
}

// multiply works out z = xy, and returns that calculation for a sentence.
func (c *raising) multiply(s *work.Step, z, x, y *work.Cell) *f.Node {
	c.writeClass(s, z, c.calc(`#1 × #2`, x, y))
	return c.worked(`#1 × #2`, z, x, y)
}

// worked returns "product = z" for a sentence, where the template writes the product xy. If a
// modulus reduces it, the whole product stands between them.
func (c *raising) worked(template string, z, x, y *work.Cell) *f.Node {
	w, product := c.page, f.New(template, x, y)
	letters := f.New(`#1`+c.equals()+`#2`, z.Name, f.New(template, x.Name, y.Name))
	if !work.ByHand(w.Answer(x)) || !work.ByHand(w.Answer(y)) { // the whole product would be slow to find, and never shown
		return letters
	}
	whole := w.Ring.Mul(w.Answer(x), w.Answer(y))
	if w.Ring.Equal(whole, w.Answer(z)) {
		return residue.Brief(f.New(`#1 = #2`, product, z), letters)
	}
	if plain := (f.Style{}); plain.Text(product) != plain.Text(f.Of(whole)) { // not X² = X²
		product = f.New(`#1 = #2`, product, whole)
	}
	return residue.Brief(f.New(`#1 ≡ #2`, product, z), letters)
}

// powers declares a cell for the value of each row of the trace, from row 1, which is the base itself.
func (c *raising) powers() *work.Sequence {
	powers := c.page.Sequence("p", f.Remainder, 1, c.Steps(), func(row int) work.Value { return c.Row(row).Value })
	powers.At(1).Following(c.base).Name = c.base.Name
	return powers
}

// named names a cell after the power of the base that it holds.
func (c *raising) named(z *work.Cell, n any) *work.Cell {
	z.Name = f.New(`#1^{#2}`, c.base.Name, n)
	return z
}
