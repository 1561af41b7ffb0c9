// Package congruence is the lesson that solves a congruence in one unknown: a linear one by the gcd,
// and any other by its table of values.
package congruence

import (
	_ "embed"
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/congruence"
)

const (
	highestDegree = 1000
	largestTable  = 10_000
	// longestList is the most solutions that the result "solutions" lists. A linear congruence may have any number.
	longestList = 1_000_000
)

//go:embed listing.py
var python string

// Lesson is the page "congruence".
var Lesson = &lesson.Lesson{
	Name:  "congruence",
	Title: text.T{EN: "Solving a congruence", FR: "Résoudre une congruence"},
	Short: text.Same("Congruence"),
	Summary: text.T{
		EN: "Every x with ax ≡ b modulo m, by the gcd; in higher degree, by a table of values.",
		FR: "Tous les x tels que ax ≡ b modulo m, par le pgcd ; en degré supérieur, par un tableau de valeurs.",
	},
	Thumbnail: thumbnail,
	Questions: questions,
	Fields: []lesson.Field{
		{Key: "e", Kind: lesson.Text, Label: text.T{EN: "Solve", FR: "Résoudre"}, Name: text.T{EN: "an equation in one unknown", FR: "une équation à une inconnue"}},
		{Key: "m", Name: residue.ModulusName},
	},
	Methods:  []lesson.Method{{Code: code}},
	Explains: lesson.SolvingCongruence,
	Examples: []lesson.Example{
		{Label: text.Same("8x ≡ 4 modulo 12"), Keys: "e=8x ≡ 4&m=12"},
		{Label: text.T{EN: "One solution: 7x ≡ 5 modulo 26", FR: "Une seule solution : 7x ≡ 5 modulo 26"}, Keys: "e=7x ≡ 5&m=26"},
		{Label: text.T{EN: "No solution: 8x ≡ 3 modulo 12", FR: "Aucune solution : 8x ≡ 3 modulo 12"}, Keys: "e=8x ≡ 3&m=12"},
		{Label: text.Same("20n + 11 ≡ 5n + 2 modulo 21"), Keys: "e=20n + 11 ≡ 5n + 2&m=21"},
		{Label: text.Same("987x ≡ 609 modulo 1596"), Keys: "e=987x ≡ 609&m=1596"},
		{Label: text.T{EN: "Four square roots: x² ≡ 4 modulo 15", FR: "Quatre racines carrées : x² ≡ 4 modulo 15"}, Keys: "e=x^2 ≡ 4&m=15"},
		{Label: text.T{EN: "No square root: x² ≡ 3 modulo 7", FR: "Aucune racine carrée : x² ≡ 3 modulo 7"}, Keys: "e=x^2 ≡ 3&m=7"},
		{Label: text.T{EN: "Fermat: x⁷ ≡ x modulo 7", FR: "Fermat : x⁷ ≡ x modulo 7"}, Keys: "e=x^7 ≡ x&m=7"},
	},
	Random: func(dice *rand.Rand, _ lesson.Ring) string {
		return randomLinear(dice, 1+dice.Int64N(4), 5+dice.Int64N(9))
	},
	Definitions: definitions,
	Theorems:    theorems,
	Python:      python,
	Variables: func(p *lesson.Problem) []any {
		e, _ := read(p)
		var coefficients []lesson.Value
		for n := range max(2, len(e.difference)) {
			coefficients = append(coefficients, e.coefficient(n))
		}
		return []any{"P", coefficients}
	},
	Worksheet: worksheet,
	Solve:     solve,
	Vary:      vary,
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	e, err := read(p)
	if err != nil {
		return nil, err
	}
	if err := residue.CheckModuli(p, "m"); err != nil {
		return nil, err
	}
	if e.isLinear() {
		l := e.solveLinear(p.Ring)
		return &lesson.Solution{Write: l.write, Results: l.results()}, nil
	}
	m, mistake := p.Between("m", 1, largestTable)
	if mistake != nil {
		return nil, lesson.Refuse("m", tableTooLong, largestTable)
	}
	t := table{e, congruence.Tabulate(integers(e.difference), m, p.Ring.Meter())}
	return &lesson.Solution{Write: t.write, Results: []lesson.Result{listed(len(t.Solutions), t.solution)}}, nil
}

func (l linear) results() []lesson.Result {
	results := []lesson.Result{{Name: "x", Label: f.New(`#1_0`, l.unknown), Value: l.X.Value}, {Name: "modulus", Value: l.Modulus}}
	if !l.Solvable {
		return append(results, listed(0, nil))
	}
	results[1].Label = f.New(`m/d`)
	if d := integer(l.D); d.Cmp(big.NewInt(longestList)) <= 0 {
		return append(results, listed(int(d.Int64()), l.solution))
	}
	return results
}

// listed returns the result that holds the solutions from 0 to m − 1.
func listed(count int, at func(i int) lesson.Value) lesson.Result {
	if count == 0 {
		return lesson.Result{Name: "solutions"}
	}
	return lesson.Result{Name: "solutions", Value: lesson.Sequence{Length: count, At: at}}
}

// randomLinear returns a congruence whose a, b and m are multiples of d, with m = d × reduced.
func randomLinear(dice *rand.Rand, d, reduced int64) string {
	return linearKeys(big.NewInt(d*(2+dice.Int64N(reduced-2))), big.NewInt(d*(1+dice.Int64N(reduced-1))), big.NewInt(d*reduced))
}

func linearKeys(a, b, m *big.Int) string {
	return lesson.Keys("e", a.String()+"x ≡ "+b.String(), "m", m)
}

// vary draws a quadratic for the same table, or a linear congruence with the same gcd and a modulus of about the same size.
func vary(dice *rand.Rand, p *lesson.Problem) string {
	e, _ := read(p)
	if !e.isLinear() {
		return lesson.Keys("e", "x^2 + "+f.Typed(2+dice.IntN(8))+"x ≡ "+f.Typed(dice.IntN(int(e.modulus.Int64()))))
	}
	d := new(big.Int).GCD(nil, nil, e.coefficient(1), e.modulus).Int64()
	reduced := max(5, e.modulus.Int64()/d)
	reduced += dice.Int64N(reduced) - reduced/4
	if new(big.Int).Mod(e.coefficient(0), big.NewInt(d)).Sign() != 0 {
		return linearKeys(big.NewInt(d*(1+dice.Int64N(reduced-1))), big.NewInt(dice.Int64N(d*reduced)), big.NewInt(d*reduced))
	}
	return randomLinear(dice, d, reduced)
}

func integer(x lesson.Value) *big.Int { return x.(*big.Int) }
