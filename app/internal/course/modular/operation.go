package modular

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/ring"
)

// operate combines the two remainders in the ring, then reduces what that gives.
func (c *calculation) operate() {
	a, b, template, lines := c.first, c.second, expressions[c.op], [2]int{operateLine, wrapLine}
	if c.op == "div" {
		b, template, lines = c.inverse, expressions["mul"], [2]int{quotientLine, quotientLine}
	}
	raw, result, m := c.raw.Holding(c.operation.Result.Raw), c.result, c.modulus
	if !c.wraps() {
		raw.Role = f.Remainder
	}

	c.Step(func(s *work.Step) {
		rule := work.Calc(template, a, b)
		s.Write(raw, rule).Because(notYet).
			Accept(func(v *work.Values, x work.Value) bool { return v.Is(work.Calc(`#1 \mod #2`, rule, m), x) }).
			IfAccepted(func(v *work.Values) f.Prose { return f.Say(reducedEarly, v.Worked(rule), v.Numbers(m)) })
		switch c.op {
		case "add":
			raw.Slip(work.Subtracted, work.Calc(`#1 - #2`, a, b))
		case "sub":
			raw.Slip(work.Added, work.Calc(`#1 + #2`, a, b))
		case "div":
			raw.Slip(work.NotInverted, work.Calc(template, a, c.second))
		}
		s.Say(lines[0], combined[c.op], c.Ring.Formula(), residue.Brief(f.New(`#1 = #2`, raw.Calculation(), raw), f.New(`#1 = #2`, raw.Name, c.Letters(rule))))
		s.Line(template+` = #3`, a, b, raw.Place())
	})
	c.Step(func(s *work.Step) {
		chain.WriteResidue(s, result, raw, m)
		switch arriving := raw.Arriving(s, raw.Role); {
		case !c.wraps() && c.Ring.Polynomial:
			s.Say(lines[1], lowDegree, residue.BriefCell(raw))
		case !c.wraps():
			s.Say(lines[1], inRange, result)
		case c.op == "add":
			s.Say(lines[1], overflow, raw, m, result)
			s.Line(`#1 - #2 = #3`, arriving, m, result)
		case c.op == "sub":
			s.Say(lines[1], underflow, raw, m, result)
			s.Line(`#1 + #2 = #3`, arriving, m, result)
		default:
			s.Say(lines[1], divided, residue.Brief(residue.Division(c.operation.Result, m, result), f.New(`c \mod m`)))
			line := s.Line(`#1 = #2 × #3 + #4`, arriving, s.New(c.operation.Result.Quotient), m, result)
			if c.Ring.Polynomial {
				line.Opens = lesson.Dividing.On(c.Ring, c.operation.Result.Raw, c.m)
			}
		}
		c.conclude(s)
	})
}

// wraps reports whether the result in the ring is not yet a remainder.
func (c *calculation) wraps() bool { return !c.Ring.IsZero(c.operation.Result.Quotient) }

// hasResult reports whether the operation has been made and reduced.
func (c *calculation) hasResult() bool { return c.raw.Written() && c.result.Written() }

func (c *calculation) operationCounts() []scene.Count {
	switch ops := c.operation.Ops; {
	case !c.hasResult():
		return nil // the meter counts the operation and its reduction together
	case c.isAdditive() && c.Ring.Polynomial:
		return []scene.Count{{Label: additionsInK, Value: ops.Adds, Against: f.Say(chain.AtMost, c.Ring.Size(c.m)-1)}}
	case c.isAdditive():
		return []scene.Count{{Label: additions, Value: ops.Adds, Against: f.Say(chain.AtMost, 2)}}
	case c.Ring.Polynomial:
		return []scene.Count{c.fieldCount(ops)}
	default:
		return []scene.Count{{Label: longOperations, Value: ops.Muls + ops.Divs, Against: f.Say(chain.AtMost, 2)}}
	}
}

func (c *calculation) fieldCount(ops ring.Count) scene.Count {
	size := c.Ring.Size(c.m)
	return residue.FieldCost(ops.Muls, `(1 + \deg m)^2`, size*size)
}
