// Package matrix is the lesson that writes Euclid's divisions as 2 × 2 matrices.
package matrix

import (
	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

// Lesson is the page "matrix".
var Lesson = &lesson.Lesson{
	Name:  "matrix",
	Title: text.T{EN: "The matrix method", FR: "Méthode matricielle"},
	Short: text.T{EN: "Matrices", FR: "Matrices"},
	Summary: text.T{
		EN: "Each division is a 2 × 2 matrix, and their product contains Bézout's identity.",
		FR: "Chaque division est une matrice 2 × 2, et leur produit contient la relation de Bézout.",
	},
	Thumbnail: thumbnail,
	Questions: questions,
	Fields:    chain.Fields,
	Rings:     true,
	Gaussian:  true,
	Pair:      [2]string{"a", "b"},
	Methods:   []lesson.Method{method},
	Examples: []lesson.Example{
		chain.Pair("931", "513"), chain.Pair("87", "24"), chain.Pair("2926", "2046"),
		chain.WorstCase, chain.Negative, chain.RSASized, chain.OverQ, chain.OverF7, chain.InZi,
	},
	Random:      chain.Random,
	Definitions: definitions,
	Python:      python,
	Theorems:    theorems,
	Worksheet:   worksheet,
	Solve:       solve,
	Vary:        chain.VaryPair,
}

// A run is Euclid's algorithm on a and b, which finds d = au + bv.
type run struct {
	*chain.Chain
	d, u, v lesson.Value
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	c, err := chain.Solve(p)
	if err != nil {
		return nil, err
	}
	r := &run{Chain: c}
	r.d, r.u, r.v = c.Bezout()
	return &lesson.Solution{Write: r.write, Results: []lesson.Result{
		{Name: "gcd", Label: f.New(`d`), Value: r.d},
		{Name: "u", Label: f.New(`u`), Value: r.u},
		{Name: "v", Label: f.New(`v`), Value: r.v},
	}}, nil
}
