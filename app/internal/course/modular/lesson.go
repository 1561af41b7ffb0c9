// Package modular is the lesson on the five operations of Z/mZ and K[X]/(P).
package modular

import (
	"math/rand/v2"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/modular"
	"ardoise/core/parse"
	"ardoise/core/ring"
)

// Lesson is the page "modular".
var Lesson = &lesson.Lesson{
	Name:  "modular",
	Title: text.T{EN: "Residue classes", FR: "Calcul modulaire"},
	Short: text.T{EN: "Residues", FR: "Modulo"},
	Summary: text.T{
		EN: "Sum, product, inverse and quotient of classes, on a clock and in a table.",
		FR: "Somme, produit, inverse et quotient de classes, sur un cadran et dans une table.",
	},
	Thumbnail: thumbnail,
	Questions: questions,
	Fields: []lesson.Field{
		{Key: "a", UsedBy: []string{"inv", "add", "sub", "mul", "div"}, Name: text.T{EN: "the first operand", FR: "le premier opérande"}},
		{Key: "b", UsedBy: []string{"add", "sub", "mul", "div"}, Optional: true, Name: text.T{EN: "the second operand", FR: "le second opérande"}},
		{Key: "e", UsedBy: []string{"expression"}, Kind: lesson.Text, Optional: true, Extra: true, Name: text.T{EN: "the expression", FR: "l'expression"}},
		{Key: "m", Name: residue.ModulusName},
	},
	Rings:     true,
	Pair:      [2]string{"a", "m"},
	MethodKey: "op",
	Methods: []lesson.Method{
		{Name: "inv", Label: text.Same("a⁻¹"), Code: inverseCode},
		{Name: "add", Label: text.Same("a + b"), Code: sumCode, PolyCode: termwiseCode("+")},
		{Name: "sub", Label: text.Same("a − b"), Code: differenceCode, PolyCode: termwiseCode("-")},
		{Name: "mul", Label: text.Same("a × b"), Code: productCode},
		{Name: "div", Label: text.Same("a / b"), Code: quotientCode},
		{Name: "expression", Label: text.Same("Expression"), IntegersOnly: true, Code: expressionCode},
	},
	// Every example has a b, so that it stays a problem when the operation is changed.
	Examples: []lesson.Example{
		{Label: text.T{EN: "The inverse of 5 modulo 7", FR: "L'inverse de 5 modulo 7"}, Keys: "a=5&b=4&m=7&op=inv"},
		{Label: text.T{EN: "On a clock: 9 + 7 modulo 12", FR: "Sur un cadran : 9 + 7 modulo 12"}, Keys: "a=9&b=7&m=12&op=add"},
		{Label: text.Same("3 − 8 modulo 12"), Keys: "a=3&b=8&m=12&op=sub"},
		{Label: text.Same("7 × 8 modulo 10"), Keys: "a=7&b=8&m=10&op=mul"},
		{Label: text.Same("5 / 7 modulo 26"), Keys: "a=5&b=7&m=26&op=div"},
		{Label: text.T{EN: "No inverse: 8 modulo 12", FR: "Pas d'inverse : 8 modulo 12"}, Keys: "a=8&b=5&m=12&op=inv"},
		{Label: text.T{EN: "No quotient: 4 / 6 modulo 10", FR: "Pas de quotient : 4 / 6 modulo 10"}, Keys: "a=4&b=6&m=10&op=div"},
		{Label: text.Same("3⁴⁴⁴⁴ + 4³³³³ modulo 7"), Keys: "a=3&b=4&e=3^4444 + 4^3333&m=7&op=expression"},
		{Label: text.Same("2026 × 17¹⁰ − 5! modulo 13"), Keys: "a=2026&b=17&e=2026 * 17^10 - 5!&m=13&op=expression"},
		{Label: text.T{EN: "Worst case: the inverse of 55 modulo 89", FR: "Pire cas : l'inverse de 55 modulo 89"}, Keys: "a=55&b=34&m=89&op=inv"},
		{Label: text.T{EN: "RSA size: 2048 bits", FR: "Taille RSA : 2048 bits"}, Keys: "a=3^1292&b=7^700&m=2^2048+1&op=mul"},
		{Label: text.T{EN: "Over Q: the inverse of X + 1 modulo X² + 1", FR: "Sur Q : l'inverse de X + 1 modulo X² + 1"}, Keys: "a=X + 1&b=2X - 3&m=X^2 + 1&ring=Q&op=inv"},
		{Label: text.T{EN: "Over F₃: a field with 9 elements", FR: "Sur F₃ : un corps à 9 éléments"}, Keys: "a=X + 1&b=2X + 1&m=X^2 + 1&ring=F3&op=mul"},
		{Label: text.T{EN: "Over F₂: a ring that is not a field", FR: "Sur F₂ : un anneau qui n'est pas un corps"}, Keys: "a=X + 1&b=X^2&m=X^3 + 1&ring=F2&op=inv"},
		{Label: text.T{EN: "Over F₂: an inverse in the AES field", FR: "Sur F₂ : un inverse dans le corps de l'AES"}, Keys: "a=X^6 + X^4 + X + 1&b=X^2 + 1&m=X^8 + X^4 + X^3 + X + 1&ring=F2&op=inv"},
	},
	Random: func(dice *rand.Rand, r lesson.Ring) string {
		if r.Polynomial {
			return lesson.Keys("a", r.Random(dice, 2), "b", r.Random(dice, 1), "m", r.Random(dice, 3))
		}
		m := 7 + dice.IntN(24)
		a, b := 2+dice.IntN(m-2), 2+dice.IntN(m-2)
		e := f.Typed(a) + "^" + f.Typed(10+dice.IntN(90)) + " + " + f.Typed(b+m) + "^" + f.Typed(10+dice.IntN(90))
		return lesson.Keys("a", a, "b", b, "e", e, "m", m)
	},
	Definitions: definitions,
	Theorems:    theorems,
	Python:      python,
	Variables:   variables,
	Worksheet:   worksheet,
	Solve:       solve,
	Vary:        vary,
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	if p.Method.Name == "expression" {
		return solveExpression(p)
	}
	r := &run{op: p.Method.Name, m: p.Value("m")}
	if err := r.check(p); err != nil {
		return nil, err
	}
	r.compute(p.Ring.Euclidean, p.Value("a"), p.Value("b"))
	if i := r.inversion; i != nil {
		if r.answer, r.mostDivisions = i.Result.Value, p.Ring.Size(i.A.Value); !p.Ring.Polynomial {
			r.mostDivisions = chain.LameBound(integer(r.m), integer(i.A.Value), p.Ring.Meter())
		}
	}
	if r.operation != nil {
		r.answer = r.operation.Result.Value
	}
	if !r.isAdditive() {
		r.products = tabulate(p.Ring, r.m)
	}
	result := lesson.Result{Name: "value", Label: r.expression(f.New("a"), f.New("b")), Value: r.answer}
	return &lesson.Solution{Write: r.write, Results: []lesson.Result{result}}, nil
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

func (r *run) compute(ring ring.Euclidean[lesson.Value], a, b lesson.Value) {
	var made modular.Operation[lesson.Value]
	switch r.op {
	case "inv":
		found := modular.Inverse(ring, a, r.m)
		r.a, r.inversion = found.A, &found
		return
	case "div":
		found, product := modular.Div(ring, a, b, r.m)
		r.a, r.b, r.inversion = product.A, found.A, &found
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

func vary(dice *rand.Rand, p *lesson.Problem) string {
	switch p.Method.Name {
	case "expression":
		tree, _ := parse.Expression(p.Text("e")) // it was solved, so it can be read
		return residue.Vary(dice, p) + "&" + lesson.Keys("e", varied(dice, p.Ring, tree).String())
	case "inv":
		return chain.VaryUnit(dice, p, "a")
	case "div":
		return lesson.Keys("a", p.Ring.Like(dice, p.Value("a"))) + "&" + chain.VaryUnit(dice, p, "b")
	}
	return residue.Vary(dice, p, "a", "b")
}
