package work

import (
	"strings"

	"ardoise/app/internal/lesson/algebra"
	"ardoise/core/ring"
)

// Calc returns the term that a formula's template both writes and computes:
//
//	Calc(`(#1 - #2 × #3) \mod #4`, a, q, b, m)
//
// It knows #1 to #9, the digits 0, 1 and 2, brackets, ^2, ×, / (undefined unless
// exact), + and -, and a final \mod. A malformed template panics.
func Calc(template string, args ...Term) Term {
	compact := strings.ReplaceAll(template, " ", "")
	return Func(template, func(r algebra.Ring, x []Value) Value {
		c := calculator{Ring: r, rest: compact, args: x}
		result := c.residue()
		if c.rest != "" {
			panic("exercise: cannot compute " + template)
		}
		if c.undefined {
			return nil
		}
		return result
	}, args...)
}

type calculator struct {
	algebra.Ring
	rest      string
	args      []Value
	undefined bool
}

func (c *calculator) take(prefix string) (found bool) {
	c.rest, found = strings.CutPrefix(c.rest, prefix)
	return found
}

// divisor returns x, or stands in for a zero so that the reading can go on.
func (c *calculator) divisor(x Value) Value {
	if c.IsZero(x) {
		c.undefined = true
		return c.One()
	}
	return x
}

func (c *calculator) residue() Value {
	x := c.sum()
	if c.take(`\mod`) {
		return ring.Reduce(c.Euclidean, x, c.divisor(c.factor()))
	}
	return x
}

func (c *calculator) sum() Value {
	x := c.product()
	for {
		switch {
		case c.take("+"):
			x = c.Add(x, c.product())
		case c.take("-"):
			x = c.Sub(x, c.product())
		default:
			return x
		}
	}
}

func (c *calculator) product() Value {
	x := c.factor()
	for {
		switch {
		case c.take("×"):
			x = c.Mul(x, c.factor())
		case c.take("/"):
			var rest Value
			x, rest = c.DivMod(x, c.divisor(c.factor()))
			c.undefined = c.undefined || !c.IsZero(rest)
		default:
			return x
		}
	}
}

func (c *calculator) factor() (x Value) {
	switch {
	case c.take("-"):
		return c.Neg(c.factor())
	case c.take("0"):
		x = c.Zero()
	case c.take("1"):
		x = c.One()
	case c.take("2"):
		x = c.Add(c.One(), c.One())
	case c.take("#"):
		x, c.rest = c.args[c.rest[0]-'1'], c.rest[1:]
	case c.take("("):
		x = c.residue()
		c.take(")")
	default:
		panic("exercise: cannot compute " + c.rest)
	}
	if c.take("^2") {
		return c.Mul(x, x)
	}
	return x
}
