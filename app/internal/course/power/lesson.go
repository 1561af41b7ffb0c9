// Package power is the lesson on aⁿ: by halving the exponent, along its bits, and one factor at a time.
package power

import (
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/course/shared/exponent"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/modular"
	"ardoise/core/power"
)

// Lesson is the page "power".
var Lesson = &lesson.Lesson{
	Name:  "power",
	Title: text.T{EN: "Fast exponentiation", FR: "Exponentiation rapide"},
	Short: text.T{EN: "Powers", FR: "Puissances"},
	Summary: text.T{
		EN: "Square and multiply: a power in as many steps as its exponent has bits.",
		FR: "Des carrés et des produits : autant d'étapes que l'exposant a de bits.",
	},
	Thumbnail: thumbnail,
	Questions: questions,
	Explains:  lesson.Raising,
	Fields: []lesson.Field{
		{Key: "a", Name: text.T{EN: "the base", FR: "la base"}},
		{Key: "n", Kind: lesson.Integer, Name: text.T{EN: "the exponent", FR: "l'exposant"}},
		{Key: "m", Optional: true, Name: text.T{EN: "the modulus, if any", FR: "le module, s'il y en a un"}},
	},
	Rings: true,
	Methods: []lesson.Method{
		{Name: "recursive", Label: recursiveName, Code: recursiveCode},
		{Name: "iterative", Label: iterativeName, Code: iterativeCode},
		{Name: "naive", Label: naiveName, Code: naiveCode},
	},
	Examples: []lesson.Example{
		{Label: text.Same("3¹³"), Keys: "a=3&n=13"},
		{Label: text.T{EN: "Best case: 3¹⁶", FR: "Meilleur cas : 3¹⁶"}, Keys: "a=3&n=16"},
		{Label: text.T{EN: "Worst case for 5 bits: 3³¹ modulo 100", FR: "Pire cas à 5 bits : 3³¹ modulo 100"}, Keys: "a=3&n=31&m=100"},
		{Label: text.T{EN: "A Carmichael number: 7⁵⁶⁰ modulo 561", FR: "Un nombre de Carmichael : 7⁵⁶⁰ modulo 561"}, Keys: "a=7&n=560&m=561"},
		{Label: text.T{EN: "A negative exponent: 3⁻² modulo 7", FR: "Un exposant négatif : 3⁻² modulo 7"}, Keys: "a=3&n=-2&m=7"},
		{Label: text.T{EN: "RSA encryption: exponent 65537", FR: "Chiffrement RSA : exposant 65537"}, Keys: "a=3^700&n=65537&m=(2^521-1)(2^607-1)&method=recursive"},
		{Label: text.T{EN: "RSA size: 2048 bits", FR: "Taille RSA : 2048 bits"}, Keys: "a=7^700&n=3^1292&m=2^2048+1&method=iterative"},
		{Label: text.T{EN: "Over Q: X¹⁰ modulo X² − X − 1", FR: "Sur Q : X¹⁰ modulo X² − X − 1"}, Keys: "a=X&n=10&m=X^2 - X - 1&ring=Q"},
		{Label: text.T{EN: "Over Q: (X + 1)⁵", FR: "Sur Q : (X + 1)⁵"}, Keys: "a=X + 1&n=5&ring=Q"},
		{Label: text.T{EN: "Over F₇: (X + 1)⁷ = X⁷ + 1", FR: "Sur F₇ : (X + 1)⁷ = X⁷ + 1"}, Keys: "a=X + 1&n=7&ring=F7"},
		{Label: text.T{EN: "Over F₂: X¹⁵ modulo X⁴ + X + 1", FR: "Sur F₂ : X¹⁵ modulo X⁴ + X + 1"}, Keys: "a=X&n=15&m=X^4 + X + 1&ring=F2"},
	},
	Random: func(dice *rand.Rand, r lesson.Ring) string {
		if r.Polynomial {
			return lesson.Keys("a", r.Random(dice, 1), "n", 5+dice.IntN(9), "m", r.Random(dice, 2))
		}
		return lesson.Keys("a", 2+dice.IntN(18), "n", 17+dice.IntN(84), "m", 21+dice.IntN(79))
	},
	Definitions: definitions,
	Theorems:    theorems,
	Python:      python,
	Worksheet:   worksheet,
	Solve:       solve,
	Vary:        vary,
}

var methods = map[string]power.Method{"recursive": power.Recursive, "iterative": power.Iterative, "naive": power.Naive}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	if err := check(p); err != nil {
		return nil, err
	}
	r := newRun(p, methods[p.Method.Name])
	results := []lesson.Result{{Name: "power", Label: f.New(`a^n`)}, {Name: "multiplications", Value: 0}}
	if r.m != nil {
		results[0].Label = f.New(`a^n \mod m`)
	}
	if r.Trace != nil {
		results[0].Value, results[1].Value = r.Power(), r.Multiplications()
	}
	return &lesson.Solution{Write: r.write, Results: results}, nil
}

func newRun(p *lesson.Problem, method power.Method) *run {
	r := &run{method: method, m: p.Value("m"), signed: p.Int("n"), n: new(big.Int).Abs(p.Int("n"))}
	if a := p.Value("a"); r.m == nil {
		r.a.Raw, r.a.Value = a, a
		r.Trace = power.Raise(p.Ring.Euclidean, a, r.n, method)
	} else {
		r.a = modular.Reduce(p.Ring.Euclidean, a, r.m)
		r.Trace, r.inversion = power.Modulo(p.Ring.Euclidean, r.a.Value, r.signed, r.m, method)
	}
	r.walk = exponent.NewWalk(r.n, method)
	return r
}

// vary shuffles the exponent's bits below the first, which keeps the number of multiplications.
func vary(dice *rand.Rand, p *lesson.Problem) string {
	n := new(big.Int).Set(p.Int("n"))
	if p.Method.Name != "naive" {
		digits := []byte(n.Text(2))
		low := digits[len(digits)-max(0, n.BitLen()-1):]
		dice.Shuffle(len(low), func(i, j int) { low[i], low[j] = low[j], low[i] })
		n.SetString(string(digits), 2)
	}
	return residue.Vary(dice, p, "a") + "&" + lesson.Keys("n", n)
}

// thumbnail shows the bits of 13, and the powers that they lead through.
func thumbnail() *scene.Picture {
	p := &scene.Picture{Width: 240, Height: 120}
	for i := range 4 {
		x, reached := 39+54*float64(i), 13>>(3-i)
		box := scene.Rect(scene.Box{X: x - 20, Y: 16, W: 40, H: 40}, f.Quotient, scene.Paper)
		if box.Radius = 5; reached%2 == 1 {
			box.Fill = scene.Tint
		}
		p.Add(box, scene.Label(box.Box.Centre(), 26, f.Of(reached%2).As(f.Quotient)),
			scene.Label(scene.Point{X: x, Y: 88}, 24, f.New(`a^{#1}`, reached).As(f.Remainder)))
	}
	return p
}
