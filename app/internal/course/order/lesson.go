// Package order is the lesson that follows the powers of a modulo m into their cycle, and uses that cycle to
// reduce a huge exponent or a tower.
package order

import (
	_ "embed"
	"errors"
	"math/big"
	"math/rand/v2"
	"strings"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/order"
	"ardoise/core/parse"
)

const (
	mostDigits   = 100 // of m
	tallestTower = 10  // exponents in n
)

//go:embed listing.py
var python string

// Lesson is the page "order".
var Lesson = &lesson.Lesson{
	Name:  "order",
	Title: text.T{EN: "Cycles of powers", FR: "Cycle des puissances"},
	Short: text.T{EN: "Order", FR: "Ordre"},
	Summary: text.T{
		EN: "The order of a modulo m, Fermat's and Euler's theorems, huge exponents and towers.",
		FR: "L'ordre de a modulo m, les théorèmes de Fermat et d'Euler, les exposants géants et les tours.",
	},
	Thumbnail: thumbnail,
	Questions: questions,
	Fields: []lesson.Field{
		{Key: "a", Name: text.T{EN: "the base", FR: "la base"}},
		{Key: "m", Name: residue.ModulusName},
		{Key: "n", Kind: lesson.Text, Optional: true, Name: text.T{EN: "the exponent, which may be a tower such as 3^3^3", FR: "l'exposant, qui peut être une tour comme 3^3^3"}},
	},
	Methods:  []lesson.Method{{Code: code}},
	Explains: lesson.Cycling,
	Examples: []lesson.Example{
		{Label: text.Same("2¹⁰⁰ modulo 9"), Keys: "a=2&m=9&n=100"},
		{Label: text.T{EN: "The order of 3 modulo 13", FR: "L'ordre de 3 modulo 13"}, Keys: "a=3&m=13"},
		{Label: text.T{EN: "Every unit: the powers of 2 modulo 13", FR: "Tous les inversibles : les puissances de 2 modulo 13"}, Keys: "a=2&m=13"},
		{Label: text.T{EN: "Past a tail: 2¹⁰⁰ modulo 12", FR: "Après une queue : 2¹⁰⁰ modulo 12"}, Keys: "a=2&m=12&n=100"},
		{Label: text.T{EN: "The last two digits of 2²⁰²⁶", FR: "Les deux derniers chiffres de 2²⁰²⁶"}, Keys: "a=2&m=100&n=2026"},
		{Label: text.T{EN: "A long cycle: 5 modulo 101", FR: "Un long cycle : 5 modulo 101"}, Keys: "a=5&m=101"},
		{Label: text.T{EN: "A tower: 3^3^3^3 modulo 100", FR: "Une tour : 3^3^3^3 modulo 100"}, Keys: "a=3&m=100&n=3^3^3"},
	},
	Random: func(dice *rand.Rand, _ lesson.Ring) string {
		m := 7 + dice.IntN(16)
		return lesson.Keys("a", 2+dice.IntN(m-3), "m", m, "n", 100+dice.IntN(2000))
	},
	Definitions: definitions,
	Theorems:    theorems,
	Python:      python,
	Variables: func(p *lesson.Problem) []any {
		n, _ := readExponent(p)
		values := make([]lesson.Value, len(n))
		for i, e := range n {
			values[i] = e
		}
		return []any{"n", values}
	},
	Worksheet: worksheet,
	Solve:     solve,
	Vary:      vary,
}

// A tower is e₁^(e₂^(…)). A plain exponent is a tower of one, and a missing one is empty.
type tower []*big.Int

func (t tower) Formula() *f.Node {
	if len(t) == 1 {
		return f.Of(t[0])
	}
	return f.New(`#1^{#2}`, t[0], t[1:])
}

// readExponent reads n without computing its powers. Whatever is not a tower of natural numbers must be small enough to compute.
func readExponent(p *lesson.Problem) (n tower, err error) {
	typed := p.Text("n")
	if strings.TrimSpace(typed) == "" {
		return nil, nil
	}
	tree, _ := parse.Expression(typed)
	for tree != nil {
		floor, above := tree, (*parse.Tree)(nil)
		if tree.Op == "^" {
			floor, above = tree.Args[0], tree.Args[1]
		}
		e, _, err := parse.Integer(floor.String(), p.Ring.Meter())
		if err != nil || e.Sign() < 0 {
			break
		}
		if n, tree = append(n, e), above; len(n) > tallestTower {
			return nil, lesson.Refuse("n", tooTall, tallestTower)
		} else if tree == nil {
			return n, nil
		}
	}
	e, _, err := parse.Integer(typed, p.Ring.Meter())
	if err != nil {
		return nil, p.Misread("n", err)
	}
	return tower{e}, nil
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	n, err := readExponent(p)
	if err != nil {
		return nil, err
	}
	if err := residue.CheckModuli(p, "m"); err != nil {
		return nil, err
	}
	r := &run{a: p.Int("a"), n: n}
	if residue.IsLongerThan(p.Value("m"), mostDigits) {
		return nil, lesson.Refuse("m", tooLong, mostDigits)
	}
	if n != nil {
		p.ReadAs("n", n.Formula())
		r.levels, err = order.Tower(r.a, n, p.Int("m"), p.Ring.Meter())
	}
	if r.levels != nil {
		r.Cycle = r.levels[0].Cycle
	} else if !errors.Is(err, order.ErrUnfactored) {
		r.Cycle, err = order.Of(r.a, p.Int("m"), p.Ring.Meter())
	}
	if err != nil {
		return nil, lesson.Refuse("m", unfactored)
	}

	results := []lesson.Result{{Name: "order", Label: f.New(`\ord_m(a)`)}}
	if r.Tail == 0 {
		results[0].Value = r.Length
	} else if n != nil {
		results[0].Label = nil // the question was the power, which does exist
	}
	if n != nil {
		results = append(results, lesson.Result{Name: "power", Label: f.New(`a^n \mod m`), Value: r.answer()})
	}
	return &lesson.Solution{Write: r.write, Results: results}, nil
}

// vary draws a base and a modulus of about the same size, and changes the top of the exponent.
func vary(dice *rand.Rand, p *lesson.Problem) string {
	m := max(7, p.Int("m").Int64())
	m += dice.Int64N(m) - m/4
	n, _ := readExponent(p)
	var floors []string
	for i, e := range n {
		if i == len(n)-1 {
			e = p.Ring.Like(dice, e).(*big.Int)
		}
		floors = append(floors, e.String())
	}
	return lesson.Keys("a", big.NewInt(2+dice.Int64N(m-2)), "m", big.NewInt(m), "n", strings.Join(floors, "^"))
}
