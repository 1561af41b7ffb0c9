package work

import (
	"ardoise/app/internal/lesson/algebra"
	f "ardoise/app/internal/notation/formula"
)

// A Term is an expression over cells. It can be computed, and written with letters
// or with numbers, so a rule, its hints and its replay cannot disagree.
type Term interface {
	value(v *Values) Value
	write(v *Values, numbers bool) *f.Node
	reads(v *Values) []*Cell
}

func readBy(v *Values, terms []Term) (cells []*Cell) {
	for _, t := range terms {
		cells = append(cells, t.reads(v)...)
	}
	return cells
}

type constant struct {
	x       Value
	written *f.Node
}

// Constant returns a value that has no name.
func Constant(x Value) Term { return constant{x: x} }

// Written returns a value that is always written by this formula, such as 10².
func Written(formula *f.Node, x Value) Term { return constant{x, formula} }

func (c constant) value(*Values) Value { return c.x }
func (constant) reads(*Values) []*Cell { return nil }

func (c constant) write(v *Values, _ bool) *f.Node {
	if c.written != nil {
		return c.written
	}
	return v.Write(c.x)
}

type named struct {
	Term
	name *f.Node
}

// Named returns a term that is written as a name or as a value, never as a calculation.
func Named(name *f.Node, t Term) Term { return named{t, name} }

// Given returns a value of the problem, named by a formula's template.
func Given(name string, x Value) Term { return Named(f.New(name), Constant(x)) }

func (n named) write(v *Values, numbers bool) *f.Node {
	if !numbers {
		return n.name
	}
	if c, ok := n.Term.(*Cell); ok && v.traced {
		return c.Formula()
	}
	if x := v.Of(n.Term); x != nil && v.Filled(n.Term) {
		return v.Write(x)
	}
	return n.name
}

type function struct {
	template string
	compute  func(r algebra.Ring, x []Value) Value
	args     []Term
}

// Func returns a term that is written by a formula's template. It is undefined if
// an argument is, if compute returns nil, or if its value is out of all proportion.
func Func(template string, compute func(r algebra.Ring, x []Value) Value, args ...Term) Term {
	return function{template, compute, args}
}

func (fn function) value(v *Values) Value {
	x := make([]Value, len(fn.args))
	for i, arg := range fn.args {
		if x[i] = v.Of(arg); !isElement(x[i]) {
			return nil
		}
	}
	if result := fn.compute(v.Ring, x); v.traced || within(result, workable) {
		return result
	}
	return nil
}

func (fn function) write(v *Values, numbers bool) *f.Node {
	args := make([]any, len(fn.args))
	for i, arg := range fn.args {
		args[i] = arg.write(v, numbers)
	}
	return f.New(fn.template, args...)
}

func (fn function) reads(v *Values) []*Cell { return readBy(v, fn.args) }

// A Choice is a term that depends on a case, such as the parity of a cell.
type Choice func(v *Values) Term

func (c Choice) value(v *Values) Value                 { return c(v).value(v) }
func (c Choice) write(v *Values, numbers bool) *f.Node { return c(v).write(v, numbers) }
func (c Choice) reads(v *Values) []*Cell               { return c(v).reads(v) }
