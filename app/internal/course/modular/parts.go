package modular

import (
	"math/big"
	"math/rand/v2"
	"strings"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/question"
	f "ardoise/app/internal/notation/formula"
	"ardoise/core/modular"
	"ardoise/core/parse"
	"ardoise/core/power"
)

// The limits of an expression.
const (
	mostOperations = 100
	mostDigits     = 2_500 // of its modulus and of each exponent, as in a power
)

// A part is a piece of an expression, with its remainder.
type part struct {
	*parse.Tree
	// operands are the parts that it combines. An integer has none: whole is then its value.
	operands        []*part
	whole, exponent *big.Int
	// inversion is that of a divisor, or of a base whose exponent is negative.
	inversion *modular.Inversion[lesson.Value]
	// value is nil if that inverse does not exist.
	value lesson.Value
	// rank is its number among the steps, from 1. It is 0 for a number that is its own remainder.
	rank int
}

// An evaluation reduces an expression modulo m, part by part.
type evaluation struct {
	ring lesson.Ring
	m    lesson.Value
	tree *parse.Tree
	// parts are those that take a step, in order. The last is the whole expression, or has no value.
	parts []*part
}

func solveExpression(p *lesson.Problem) (*lesson.Solution, error) {
	e, err := newEvaluation(p)
	if err != nil {
		return nil, err
	}
	result := lesson.Result{Name: "value", Label: f.New(`e \mod m`), Value: e.last().value}
	return &lesson.Solution{Write: e.write, Results: []lesson.Result{result}}, nil
}

func (e *evaluation) last() *part { return e.parts[len(e.parts)-1] }

func newEvaluation(p *lesson.Problem) (*evaluation, error) {
	tree, misread := parse.Expression(p.Text("e"))
	e := &evaluation{ring: p.Ring, m: p.Value("m"), tree: tree}
	if err := residue.CheckModuli(p, "m"); err != nil {
		return nil, err
	}
	switch {
	case strings.TrimSpace(p.Text("e")) == "":
		mistake := lesson.Refuse("e", needsExpression)
		mistake.Offer = lesson.Offer{Label: f.Say(takeExample), Keys: lesson.Keys("e", "3^4444 + 4^3333")}
		return nil, mistake
	case misread != nil:
		return nil, p.Misread("e", misread)
	case operationsIn(e.tree) > mostOperations:
		return nil, lesson.Refuse("e", tooManyOperations, mostOperations)
	case residue.IsLongerThan(e.m, mostDigits):
		return nil, lesson.Refuse("m", modulusTooLong, mostDigits)
	}
	p.ReadAs("e", question.Formula(tree))
	whole, err := e.evaluate(e.tree)
	if err != nil {
		return nil, err
	}
	if whole.rank == 0 {
		e.record(whole)
	}
	return e, nil
}

func operationsIn(t *parse.Tree) int {
	n := min(1, len(t.Args))
	for _, arg := range t.Args {
		n += operationsIn(arg)
	}
	return n
}

func (e *evaluation) record(p *part) *part {
	e.parts = append(e.parts, p)
	p.rank = len(e.parts)
	return p
}

// exactly returns the value of a tree in Z, or nil if that is no integer, or too long.
func (e *evaluation) exactly(t *parse.Tree) *big.Int {
	if x, _, err := parse.Integer(t.String(), e.ring.Meter()); err == nil {
		return x
	}
	return nil
}

// integer returns the part for an integer x that t spells.
func (e *evaluation) integer(t *parse.Tree, x *big.Int) *part {
	p := &part{Tree: t, whole: x, value: modular.Reduce[lesson.Value](e.ring.Euclidean, x, e.m).Value}
	if t.Op == "number" && e.ring.Equal(x, p.value) {
		return p
	}
	return e.record(p)
}

// evaluate returns the part for t, or else the first part within it that has no value.
func (e *evaluation) evaluate(t *parse.Tree) (*part, error) {
	if question.Integer(t) != nil || t.Op == "!" || t.Op == "F" {
		if x := e.exactly(t); x != nil {
			return e.integer(t, x), nil
		}
		return nil, lesson.Refuse("e", notComputable, question.Formula(t), lesson.MaxDigits)
	}
	p, args, before := &part{Tree: t}, t.Args, len(e.parts)
	if t.Op == "^" {
		if args, p.exponent = args[:1], e.exactly(args[1]); p.exponent == nil || residue.IsLongerThan(p.exponent, mostDigits) {
			return nil, lesson.Refuse("e", badExponent, mostDigits, question.Formula(t.Args[1]))
		}
	}
	for _, arg := range args {
		operand, err := e.evaluate(arg)
		if err != nil || operand.value == nil {
			return operand, err
		}
		p.operands = append(p.operands, operand)
	}
	if e.combine(p); p.value == nil && t.Op == "/" {
		// An exact quotient, such as (2¹⁰ − 1)/3 modulo 9, needs no inverse.
		if x := e.exactly(t); x != nil {
			e.parts = e.parts[:before]
			return e.integer(t, x), nil
		}
	}
	return e.record(p), nil
}

// combine finds a part's value from those of its operands.
func (e *evaluation) combine(p *part) {
	r, a, b := e.ring.Euclidean, p.operands[0].value, p.operands[len(p.operands)-1].value
	switch p.Op {
	case "neg":
		p.value = modular.Sub(r, r.Zero(), a, e.m).Result.Value
	case "+":
		p.value = modular.Add(r, a, b, e.m).Result.Value
	case "-":
		p.value = modular.Sub(r, a, b, e.m).Result.Value
	case "*":
		p.value = modular.Mul(r, a, b, e.m).Result.Value
	case "/":
		inversion, product := modular.Div(r, a, b, e.m)
		p.inversion, p.value = &inversion, product.Result.Value
	case "^":
		var trace *power.Trace[lesson.Value]
		if trace, p.inversion = power.Modulo(r, a, p.exponent, e.m, power.Iterative); trace != nil {
			p.value = trace.Power()
		}
	}
}

// varied returns an expression of the same shape, with other numbers of the same length.
func varied(dice *rand.Rand, r lesson.Ring, t *parse.Tree) *parse.Tree {
	other := &parse.Tree{Op: t.Op}
	if t.Value != nil {
		if other.Value = integer(r.Like(dice, t.Value)); r.IsOne(other.Value) {
			other.Value = t.Value
		}
	}
	for _, arg := range t.Args {
		other.Args = append(other.Args, varied(dice, r, arg))
	}
	return other
}
