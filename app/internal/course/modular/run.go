package modular

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/modular"
)

var (
	needsB = text.T{EN: "This operation needs a second operand. Type one here.", FR: "Cette opération demande un second opérande. Saisissez-le ici."}

	wantInverse = text.T{
		EN: "We want the class $x$ such that $#1 × x ≡ 1$ in $#2$. Bézout's identity will give it, if there is one.",
		FR: "On cherche la classe $x$ telle que $#1 × x ≡ 1$ dans $#2$. La relation de Bézout la donnera, si elle existe.",
	}
	wantQuotient = text.T{
		EN: "To divide by $#1$ in $#2$ is to multiply by its inverse, so we look for that first.",
		FR: "Diviser par $#1$ dans $#2$, c'est multiplier par son inverse : on commence par le chercher.",
	}
	wantOther = text.T{
		EN: "We want $#1$ in $#2$: we compute with the remainders, then reduce the result.",
		FR: "On cherche $#1$ dans $#2$ : on calcule sur les restes, puis on réduit le résultat.",
	}
	within = text.T{EN: "$#1$ in $#2$", FR: "$#1$ dans $#2$"}
)

type (
	reduction = modular.Reduction[lesson.Value]
	operation = modular.Operation[lesson.Value]
)

type run struct {
	ring lesson.Ring
	op   string
	m    lesson.Value
	// b is unused by an inverse.
	a, b reduction
	// inverse is that of a, or of b in a quotient; nil in the other operations.
	inverse *inversion
	// operation is nil for an inverse, and for a quotient that does not exist.
	operation *operation
	// products is nil unless the ring is small enough for its table.
	products *products

	reducingA, reducingB, operating, wrapping lesson.Phase
	last                                      int
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	r := &run{ring: p.Ring, op: p.Method.Name, m: p.Value("m")}
	if err := r.check(p); err != nil {
		return nil, err
	}
	r.compute(p.Value("a"), p.Value("b"))
	var script lesson.Script
	r.reducingA = script.If(!r.ring.Equal(r.a.Raw, r.a.Value))
	r.reducingB = script.If(r.op != "inv" && !r.ring.Equal(r.b.Raw, r.b.Value))
	result := lesson.Result{Name: "value", Label: r.expression(f.New("a"), f.New("b"))}
	if r.inverse != nil {
		r.inverse.schedule(&script)
		result.Value = r.inverse.Result.Value
	}
	if r.operation != nil {
		r.operating, r.wrapping = script.Add(1), script.Add(1)
		result.Value = r.operation.Result.Value
	}
	if r.last = script.Steps; !r.isAdditive() {
		r.products = tabulate(r.ring, r.m)
	}
	return &lesson.Solution{Steps: script.Steps, Frame: r.frame, Results: []lesson.Result{result}}, nil
}

func (r *run) check(p *lesson.Problem) error {
	if err := residue.CheckModuli(p, "m"); err != nil {
		return err
	}
	if r.op != "inv" && p.Value("b") == nil {
		return lesson.Refuse("b", needsB)
	}
	if r.op == "inv" || r.op == "div" {
		return chain.CheckDegree(p, "m")
	}
	return nil
}

func (r *run) compute(a, b lesson.Value) {
	ring := r.ring.Euclidean
	var made operation
	switch r.op {
	case "inv":
		found := modular.Inverse(ring, a, r.m)
		r.a, r.inverse = found.A, newInversion(r, found, "a")
		return
	case "div":
		found, product := modular.Div(ring, a, b, r.m)
		r.a, r.b, r.inverse = product.A, found.A, newInversion(r, found, "b")
		if found.Exists {
			r.operation = &product
		}
		return
	case "add":
		made = modular.Add(ring, a, b, r.m)
	case "sub":
		made = modular.Sub(ring, a, b, r.m)
	case "mul":
		made = modular.Mul(ring, a, b, r.m)
	}
	r.a, r.b, r.operation = made.A, made.B, &made
}

func (r *run) isAdditive() bool { return r.op == "add" || r.op == "sub" }

func (r *run) modulus() *f.Node { return f.Of(r.m).As(f.Divisor) }
func (r *run) first() *f.Node   { return f.Of(r.a.Value).As(f.Dividend).Key("a", 0) }
func (r *run) second() *f.Node  { return f.Of(r.b.Value).As(f.Quotient).Key("b", 0) }

var expressions = map[string]string{"inv": `#1^{-1}`, "add": `#1 + #2`, "sub": `#1 - #2`, "mul": `#1 × #2`, "div": `#1 × #2^{-1}`}

func (r *run) expression(a, b any) *f.Node { return f.New(expressions[r.op], a, b) }

// asked returns the operation on the operands as they were typed.
func (r *run) asked() *f.Node {
	if r.op == "inv" {
		return r.expression(f.Of(r.a.Raw).As(f.Dividend), nil)
	}
	return r.expression(f.Of(r.a.Raw).As(f.Dividend), f.Of(r.b.Raw).As(f.Quotient))
}

func (r *run) frame(step int, view scene.View) scene.Frame {
	frame := scene.Frame{Counts: r.counts(step)}
	frame.Sentence, frame.Line = r.sentence(step)
	frame.Work = []scene.Block{&scene.Note{Large: true, Body: f.Say(within, r.asked(), residue.Ring(r.ring, r.modulus()))}}
	if now := r.reducingA.Has(step); r.reducingA.Begun(step) {
		frame.Work = append(frame.Work, residue.Line(now, `#1 ≡ #2`, r.a.Raw, r.first().FreshIf(now)))
	}
	if now := r.reducingB.Has(step); r.reducingB.Begun(step) {
		frame.Work = append(frame.Work, residue.Line(now, `#1 ≡ #2`, r.b.Raw, r.second().FreshIf(now)))
	}
	if r.inverse != nil {
		frame.Work = append(frame.Work, r.inverse.work(step, view)...)
	}
	frame.Work, frame.Aside = append(frame.Work, r.operationWork(step)...), r.illustration(step)
	return frame
}

func (r *run) sentence(step int) (f.Prose, int) {
	switch {
	case step == 0:
		return residue.Noted(r.opening(), r.ring, r.m), 0
	case r.reducingA.Has(step):
		return residue.Reduced("a", r.a, r.modulus(), r.first()), reduceLine
	case r.reducingB.Has(step):
		return residue.Reduced("b", r.b, r.modulus(), r.second()), reduceLine
	case r.operating.Begun(step):
		return r.operationSentence(step)
	}
	return r.inverse.sentence(step)
}

func (r *run) opening() f.Prose {
	ring := residue.Ring(r.ring, r.modulus())
	switch r.op {
	case "inv":
		return f.Say(wantInverse, f.Of(r.a.Raw).As(f.Dividend), ring)
	case "div":
		return f.Say(wantQuotient, f.Of(r.b.Raw).As(f.Quotient), ring)
	}
	return f.Say(wantOther, r.asked(), ring)
}

// illustration returns the picture that suits the ring and the operation, if one does.
func (r *run) illustration(step int) []scene.Block {
	const mostCoefficients = 8
	switch {
	case residue.IsZeroRing(r.ring, r.m):
	case r.products != nil:
		return []scene.Block{r.table(step)}
	case !r.ring.Polynomial:
		return []scene.Block{r.clock(step)}
	case r.ring.Size(r.m)-1 <= mostCoefficients:
		return []scene.Block{r.coefficients(step)}
	}
	return nil
}

// isReduced reports whether the remainder of an operand is known at a step.
func isReduced(reducing lesson.Phase, step int) bool {
	const anyLater = 1 << 30
	return reducing.Begun(step) || !reducing.Begun(anyLater)
}
