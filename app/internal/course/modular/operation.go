package modular

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/residue"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

var (
	combined = map[string]text.T{
		"add": {EN: "We add the remainders in $#1$: $#2$.", FR: "On additionne les restes dans $#1$ : $#2$."},
		"sub": {EN: "We subtract the remainders in $#1$: $#2$.", FR: "On soustrait les restes dans $#1$ : $#2$."},
		"mul": {EN: "We multiply the remainders in $#1$: $#2$.", FR: "On multiplie les restes dans $#1$ : $#2$."},
		"div": {EN: "We multiply $a$ by the inverse of $b$, in $#1$: $#2$.", FR: "On multiplie $a$ par l'inverse de $b$, dans $#1$ : $#2$."},
	}
	inRange = text.T{
		EN: "$#1$ is already between $0$ and $m - 1$: there is nothing to reduce.",
		FR: "$#1$ est déjà compris entre $0$ et $m - 1$ : il n'y a rien à réduire.",
	}
	lowDegree = text.T{
		EN: "The degree of $#1$ is already below that of the modulus: there is nothing to reduce.",
		FR: "Le degré de $#1$ est déjà plus petit que celui du module : il n'y a rien à réduire.",
	}
	overflow = text.T{
		EN: "The sum has gone once round the clock. One subtraction is enough, with no division: $#1 - #2 = #3$.",
		FR: "La somme a fait un tour de cadran. Une soustraction suffit, sans division : $#1 - #2 = #3$.",
	}
	underflow = text.T{
		EN: "The difference is negative. Adding the modulus once is enough, with no division: $#1 + #2 = #3$.",
		FR: "La différence est négative. Il suffit d'ajouter une fois le module, sans division : $#1 + #2 = #3$.",
	}
	divided = text.T{
		EN: "We divide by the modulus, and keep only the remainder: $#1$.",
		FR: "On divise par le module, et l'on ne garde que le reste : $#1$.",
	}

	additions      = text.T{EN: "Additions and subtractions", FR: "Additions et soustractions"}
	additionsInK   = text.T{EN: "Additions in K", FR: "Additions dans K"}
	longOperations = text.T{EN: "Products and divisions", FR: "Produits et divisions"}
)

func (r *run) answer() *f.Node { return f.Of(r.operation.Result.Value).As(f.Remainder).Key("c", 0) }

// wraps reports whether the result in the ring is not yet a remainder.
func (r *run) wraps() bool { return !r.ring.IsZero(r.operation.Result.Quotient) }

// raw returns the result before it is reduced.
func (r *run) raw() *f.Node {
	if !r.wraps() {
		return r.answer()
	}
	return f.Of(r.operation.Result.Raw).Key("t", 0)
}

// combination returns the operation on remainders.
func (r *run) combination() *f.Node {
	if r.op == "div" {
		return f.New(`#1 × #2`, r.first(), r.inverse.answer())
	}
	return r.expression(r.first(), r.second())
}

func (r *run) operationSentence(step int) (f.Prose, int) {
	operate, wrap := operateLine, wrapLine
	if r.op == "div" {
		operate, wrap = quotientLine, quotientLine
	}
	switch {
	case r.operating.Has(step):
		return f.Say(combined[r.op], r.ring.Formula(), f.New(`#1 = #2`, r.combination(), r.raw())), operate
	case !r.wraps() && r.ring.Polynomial:
		return f.Say(lowDegree, r.answer()), wrap
	case !r.wraps():
		return f.Say(inRange, r.answer()), wrap
	case r.op == "add":
		return f.Say(overflow, r.raw(), r.modulus(), r.answer()), wrap
	case r.op == "sub":
		return f.Say(underflow, r.raw(), r.modulus(), r.answer()), wrap
	}
	return f.Say(divided, residue.Division(r.operation.Result, r.modulus(), r.answer())), wrap
}

func (r *run) operationWork(step int) []scene.Block {
	if !r.operating.Begun(step) {
		return nil
	}
	now := r.operating.Has(step)
	blocks := []scene.Block{residue.Line(now, `#1 = #2`, r.combination(), r.raw().FreshIf(now))}
	if now {
		return blocks
	}
	answer := r.answer().FreshIf(r.wraps())
	if quotient := f.Of(r.operation.Result.Quotient).Key("k", 0).Fresh(); r.wraps() {
		switch raw := r.raw().From("t", 0); r.op {
		case "add":
			blocks = append(blocks, scene.Line(`#1 - #2 = #3`, raw, r.modulus(), answer))
		case "sub":
			blocks = append(blocks, scene.Line(`#1 + #2 = #3`, raw, r.modulus(), answer))
		default:
			blocks = append(blocks, scene.Line(`#1 = #2 × #3 + #4`, raw, quotient, r.modulus(), answer))
		}
	}
	return append(blocks, residue.Congruence(true, f.New(`#1 ≡ #2`, r.asked(), answer.Boxed()), r.modulus()))
}

func (r *run) counts(step int) []scene.Count {
	if r.inverse != nil {
		return r.inverse.counts(step)
	}
	if !r.wrapping.Has(step) {
		return nil // the meter counts the operation and its reduction together
	}
	ops, degree := r.operation.Ops, r.ring.Size(r.m)-1
	switch {
	case r.isAdditive() && r.ring.Polynomial:
		return []scene.Count{{Label: additionsInK, Value: ops.Adds, Against: f.Say(chain.AtMost, degree)}}
	case r.isAdditive():
		return []scene.Count{{Label: additions, Value: ops.Adds, Against: f.Say(chain.AtMost, 2)}}
	case r.ring.Polynomial:
		return []scene.Count{r.fieldCount(ops)}
	}
	return []scene.Count{{Label: longOperations, Value: ops.Muls + ops.Divs, Against: f.Say(chain.AtMost, 2)}}
}

func (r *run) fieldCount(ops ring.Count) scene.Count {
	degree := r.ring.Size(r.m) - 1
	return scene.Count{Label: residue.InField, Value: ops.Muls, Against: f.Say(residue.OfOrder, f.New(`\deg^2 m`), degree*degree)}
}
