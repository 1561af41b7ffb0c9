// Package crt is the lesson on the Chinese remainder theorem, in Z and K[X].
package crt

import (
	"cmp"
	"math/big"
	"slices"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/crt"
	"ardoise/core/modular"
)

// Lesson is the page "crt".
var Lesson = &lesson.Lesson{
	Name:  "crt",
	Title: text.T{EN: "The Chinese remainder theorem", FR: "Théorème des restes chinois"},
	Short: text.T{EN: "Chinese remainders", FR: "Restes chinois"},
	Summary: text.T{
		EN: "Recover an integer from its remainders, or a polynomial from its values.",
		FR: "Retrouver un entier à partir de ses restes, un polynôme à partir de ses valeurs.",
	},
	Thumbnail: thumbnail,
	Questions: questions,
	Explains:  lesson.Combining,
	Fields: []lesson.Field{
		{Key: "r", Kind: lesson.List, Name: text.T{EN: "the remainders, separated by semicolons", FR: "les restes, séparés par des points-virgules"}},
		{Key: "m", Kind: lesson.List, Name: text.T{EN: "the moduli, separated by semicolons", FR: "les modules, séparés par des points-virgules"}},
		{Key: "a", Kind: lesson.List, Optional: true, Extra: true, Blank: "1", Name: text.T{EN: "the coefficients, separated by semicolons", FR: "les coefficients, séparés par des points-virgules"}},
	},
	Rows: &lesson.Rows{
		Keys:  []string{"a", "r", "m"},
		Names: []text.T{text.Same("coefficient"), {EN: "remainder", FR: "reste"}, {EN: "modulus", FR: "module"}},
		Between: func(p *lesson.Problem) []*f.Node {
			x, _, _ := unknown(p)
			return []*f.Node{f.New(`#1 ≡ {}`, x), f.New(`\text{mod}`)}
		},
		Add:    text.T{EN: "Add a congruence", FR: "Ajouter une congruence"},
		Remove: text.T{EN: "Remove this congruence", FR: "Retirer cette congruence"},
	},
	Options: []lesson.Option{lesson.Letters},
	Rings:   true,
	Methods: []lesson.Method{{Code: code}},
	Examples: []lesson.Example{
		{Label: text.T{EN: "Sunzi's problem: modulo 3, 5 and 7", FR: "Le problème de Sunzi : modulo 3, 5 et 7"}, Keys: "r=2; 3; 2&m=3; 5; 7"},
		{Label: text.T{EN: "Two moduli: 5 and 7", FR: "Deux modules : 5 et 7"}, Keys: "r=3; 4&m=5; 7"},
		{Label: text.T{EN: "A common factor: 4 and 6", FR: "Un facteur commun : 4 et 6"}, Keys: "r=3; 5&m=4; 6"},
		{Label: text.T{EN: "No solution: 4, 5 and 6", FR: "Pas de solution : 4, 5 et 6"}, Keys: "r=1; 3; 2&m=4; 5; 6"},
		{Label: text.T{EN: "With coefficients: 2x ≡ 1 and 6x ≡ 4", FR: "Avec des coefficients : 2x ≡ 1 et 6x ≡ 4"}, Keys: "a=2; 6&r=1; 4&m=5; 8"},
		{Label: text.T{EN: "Worst case: 89 and 55", FR: "Pire cas : 89 et 55"}, Keys: "r=10; 20&m=89; 55"},
		{Label: text.T{EN: "RSA size: two 1024-bit moduli", FR: "Taille RSA : deux modules de 1024 bits"}, Keys: "r=5^400; 7^300&m=2^1024-105; 3^646"},
		{Label: text.T{EN: "Over Q: a parabola through three points", FR: "Sur Q : une parabole par trois points"}, Keys: "r=1; 2; 5&m=X; X - 1; X - 2&ring=Q"},
		{Label: text.T{EN: "Over Q: a curve through five points", FR: "Sur Q : une courbe par cinq points"}, Keys: "r=1; -1; 2; 0; 3&m=X + 2; X + 1; X; X - 1; X - 2&ring=Q"},
		{Label: text.T{EN: "Polynomials over F₇", FR: "Polynômes sur F₇"}, Keys: "r=X + 2; 3&m=X^2 + 1; X + 3&ring=F7"},
	},
	Random:      random,
	Definitions: definitions,
	Theorems:    theorems,
	Python:      python,
	Worksheet:   worksheet,
	Solve:       solve,
	Vary:        vary,
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	if err := check(p); err != nil {
		return nil, err
	}
	r := &run{ring: p.Ring, divisions: []int{0}}
	var err error
	if r.unknown, r.renamed, err = unknown(p); err != nil {
		return nil, err
	}
	x := lesson.Result{Name: "x", Label: r.unknown}
	modulus := lesson.Result{Name: "modulus"}
	if !r.read(p) {
		r.Trace = &crt.Trace[lesson.Value]{System: r.plain}
		return &lesson.Solution{Write: r.write, Results: []lesson.Result{x, modulus}}, nil
	}
	r.Trace = crt.Solve(r.ring.Euclidean, r.plain)
	for k, fold := range r.Folds {
		r.divisions = append(r.divisions, r.divisions[k]+fold.Divisions)
		if a, ok := fold.Left.Modulus.(*big.Int); ok {
			r.lame += chain.LameBound(a, fold.Right.Modulus.(*big.Int), r.ring.Meter())
		}
	}
	for i, c := range r.System {
		r.untidy = r.untidy || r.isUntidy(i)
		if r.Conflict == nil && len(r.System) > 1 {
			r.checks = append(r.checks, modular.Reduce(r.ring.Euclidean, r.Solution.Residue, c.Modulus))
		}
	}
	r.plot = newPlot(r)
	x.Value, modulus.Value = r.Solution.Residue, r.Solution.Modulus
	if r.Conflict == nil { // else the lcm exists, but is the modulus of no solution
		modulus.Label = f.New(`\lcm(m_i)`)
	}
	return &lesson.Solution{Write: r.write, Results: []lesson.Result{x, modulus}}, nil
}

// unknown returns the unknown's letter, with a note if it is not the one that the link asks for.
func unknown(p *lesson.Problem) (letter *f.Node, note f.Prose, err error) {
	usual := "x"
	if p.Ring.Polynomial {
		usual = "P" // next to X, an x would be misread
	}
	name, note, err := p.Unknowns(usual, "abdefrsuvz")
	return f.New(cmp.Or(name, usual)), note, err
}

// mostDigits is the limit on the moduli together.
const mostDigits = 100_000

func check(p *lesson.Problem) error {
	if r, m := len(p.List("r")), len(p.List("m")); r < m {
		return lesson.Refuse("r", unequalLists, r, m)
	} else if r > m {
		return lesson.Refuse("m", unequalLists, r, m)
	}
	if a, n := p.List("a"), len(p.List("m")); slices.ContainsFunc(a[min(n, len(a)):], func(x lesson.Value) bool { return !p.Ring.IsOne(x) }) {
		return lesson.Refuse("a", tooManyCoefficients, len(a), n)
	}
	if err := residue.CheckModuli(p, "m"); err != nil {
		return err
	}
	size := 0
	for _, m := range p.List("m") {
		if p.Ring.Polynomial {
			size += p.Ring.Size(m) - 1
		} else if size += len(f.Typed(m)); size > mostDigits {
			return lesson.Refuse("m", tooManyDigits, mostDigits)
		}
	}
	if p.Ring.Polynomial && size > residue.HighestDegree {
		return lesson.Refuse("m", degreeTooHigh, size, residue.HighestDegree)
	}
	return chain.CheckDegree(p, "m")
}
