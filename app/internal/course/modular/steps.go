package modular

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/modular"
)

// A run is one operation on a and b, modulo m.
type run struct {
	op string
	m  lesson.Value
	// b is unused by an inverse.
	a, b residue.Reduction
	// inversion is that of a, or of b in a quotient; nil in the other operations.
	inversion     *modular.Inversion[lesson.Value]
	mostDivisions int
	// operation is nil for an inverse, and for a quotient that does not exist.
	operation *modular.Operation[lesson.Value]
	// answer is nil if there is none.
	answer lesson.Value
	// products is nil unless the ring is small enough for its table.
	products *products
}

// A calculation is a run as it is written on a page.
type calculation struct {
	*run
	*work.Page
	// first and second are the remainders of a and b.
	modulus, first, second *work.Cell
	// inverse is nil if there is no inversion. The operation gives raw, whose remainder is result.
	inverse, raw, result *work.Cell
}

// write reduces the operands, inverts one if need be, and operates.
func (r *run) write(w *work.Page) {
	c := &calculation{
		run: r, Page: w, modulus: w.Cell("m", `m`, f.Divisor, r.m),
		first: w.Cell("a", `a`, f.Dividend, r.a.Value), second: w.Cell("b", `b`, f.Quotient, r.b.Value),
		raw: w.Cell("raw", `c`, "", nil), result: w.Cell("value", `\bar{c}`, f.Remainder, r.answer),
	}
	w.Task(0, operationTask)
	w.Step(func(s *work.Step) {
		switch m := residue.BriefCell(c.modulus); r.op {
		case "inv":
			s.Say(0, wantInverse, residue.Brief(f.Of(r.a.Raw).As(f.Dividend), c.first.Name), m)
		case "div":
			s.Say(0, wantQuotient, residue.Brief(f.Of(r.b.Raw).As(f.Quotient), c.second.Name), m)
		default:
			s.Say(0, wantOther, residue.Brief(r.asked(), r.expression(c.first.Name, c.second.Name)), m)
		}
		residue.NoteZeroRing(s, w.Ring, r.m)
		w.Work.Add(&scene.Note{Large: true, Body: f.Say(within, r.asked(), c.quotientRing())})
		c.illustrate()
	})
	if c.reduce(c.first, r.a); r.op != "inv" {
		c.reduce(c.second, r.b)
	}
	if r.inversion != nil {
		c.invert()
	} else {
		w.Counts(c.operationCounts)
	}
	if r.operation != nil {
		c.operate()
	}
}

// reduce replaces an operand by its remainder, if it is not one already.
func (c *calculation) reduce(operand *work.Cell, x residue.Reduction) {
	if c.Ring.Equal(x.Raw, x.Value) {
		operand.Stated()
		return
	}
	c.Step(func(s *work.Step) {
		chain.WriteResidue(s, operand, work.Constant(x.Raw), c.modulus)
		residue.SayReduced(s, reduceLine, x, c.modulus, operand)
		s.Line(`#1 ≡ #2`, x.Raw, operand.Place())
	})
}

// conclude writes the problem with its answer.
func (c *calculation) conclude(s *work.Step) {
	c.Work.Add(residue.Congruence(s, f.New(`#1 ≡ #2`, c.asked(), c.result.Place().Boxed()), c.modulus))
}

// illustrate adds the picture that suits the ring and the operation, if one does.
func (c *calculation) illustrate() {
	const mostCoefficients = 8
	switch {
	case residue.IsZeroRing(c.Ring, c.m):
	case c.products != nil:
		c.Aside.Picture(c.table)
	case !c.Ring.Polynomial:
		c.Aside.Picture(c.clock)
	case c.Ring.Size(c.m)-1 <= mostCoefficients:
		c.Aside.Draw(func() scene.Block { return c.coefficients() })
	}
}

func (c *calculation) quotientRing() *f.Node { return residue.Ring(c.Ring, c.modulus.Formula()) }

func (r *run) isAdditive() bool { return r.op == "add" || r.op == "sub" }

var expressions = map[string]string{"inv": `#1^{-1}`, "add": `#1 + #2`, "sub": `#1 - #2`, "mul": `#1 × #2`, "div": `#1 × #2^{-1}`}

func (r *run) expression(a, b any) *f.Node { return f.New(expressions[r.op], a, b) }

// asked returns the operation on the operands as they were typed.
func (r *run) asked() *f.Node {
	if r.op == "inv" {
		return r.expression(f.Of(r.a.Raw).As(f.Dividend), nil)
	}
	return r.expression(f.Of(r.a.Raw).As(f.Dividend), f.Of(r.b.Raw).As(f.Quotient))
}
