// Package karatsuba is the lesson on Karatsuba's multiplication, of integers and polynomials.
package karatsuba

import (
	_ "embed"
	"math/big"
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/karatsuba"
)

//go:embed listing.py
var python string

// Lesson is the page "karatsuba".
var Lesson = &lesson.Lesson{
	Name:  "karatsuba",
	Title: text.T{EN: "Karatsuba multiplication", FR: "Multiplication de Karatsuba"},
	Short: text.Same("Karatsuba"),
	Summary: text.T{
		EN: "Three half-size products instead of four, all the way down the tree.",
		FR: "Trois produits de taille moitié au lieu de quatre, à chaque niveau de l'arbre.",
	},
	Thumbnail: thumbnail,
	Questions: questions,
	Fields: []lesson.Field{
		{Key: "a", Symbol: "x", Name: text.T{EN: "the first factor", FR: "le premier facteur"}},
		{Key: "b", Symbol: "y", Name: text.T{EN: "the second factor", FR: "le second facteur"}},
		{
			Key: "base", Kind: lesson.Integer, Default: "10", IntegersOnly: true,
			Label: text.Same("base"), Name: text.T{EN: "from 2 to 36", FR: "de 2 à 36"},
		},
		{
			Key: "cutoff", Kind: lesson.Integer, Default: "1", Label: text.T{EN: "cutoff", FR: "seuil"},
			Name: text.T{EN: "the length up to which factors are multiplied directly", FR: "la longueur jusqu'à laquelle on multiplie directement"},
		},
	},
	Rings:   true,
	Pair:    [2]string{"a", "b"},
	Methods: methods,
	Examples: []lesson.Example{
		{Label: text.Same("1234 × 5678"), Keys: "a=1234&b=5678&method=carry"},
		{Label: text.T{EN: "Odd length: 987 × 987", FR: "Longueur impaire : 987 × 987"}, Keys: "a=987&b=987&method=carry"},
		{Label: text.T{EN: "Unequal lengths: 4321 × 987", FR: "Longueurs inégales : 4321 × 987"}, Keys: "a=4321&b=987&method=carry"},
		{Label: text.T{EN: "In base 2: 11 × 13", FR: "En base 2 : 11 × 13"}, Keys: "a=0b1011&b=0b1101&base=2&method=carry"},
		{Label: text.T{EN: "16 digits: 121 calls", FR: "16 chiffres : 121 appels"}, Keys: "a=3141592653589793&b=2718281828459045&method=carry"},
		{Label: text.T{EN: "What carries cost, if they are kept", FR: "Ce que coûtent les retenues gardées"}, Keys: "a=99999999&b=99999999&method=sum"},
		{Label: text.T{EN: "64 digits", FR: "64 chiffres"}, Keys: "a=3^134&b=7^75&method=carry"},
		{Label: text.T{EN: "RSA size: two 1024-bit factors", FR: "Taille RSA : deux facteurs de 1024 bits"}, Keys: "a=2^1024-105&b=3^646&base=16&cutoff=4&method=carry"},
		{Label: text.T{EN: "Polynomials over Q", FR: "Polynômes sur Q"}, Keys: "a=4X^3 + 3X^2 + 2X + 1&b=8X^3 + 7X^2 + 6X + 5&ring=Q&method=carry"},
		{Label: text.T{EN: "Polynomials over F₇", FR: "Polynômes sur F₇"}, Keys: "a=4X^3 + 3X^2 + 2X + 1&b=X^3 + 6X + 5&ring=F7&method=carry"},
	},
	Random: func(dice *rand.Rand, r lesson.Ring) string {
		size := 4
		if r.Polynomial {
			size = 3
		}
		return lesson.Keys("a", r.Random(dice, size), "b", r.Random(dice, size))
	},
	Definitions:   definitions,
	Python:        python,
	Theorems:      theorems,
	Worksheet:     worksheet,
	Solve:         solve,
	Vary:          lesson.VaryEach,
	FirstExercise: "a=1234&b=4321&cutoff=2&method=carry",
}

// longestOperand is the limit on an integer, in digits of its base.
const longestOperand = 4096

type node = karatsuba.Node[lesson.Value]

// A run is the algorithm's trace on the factors x and y.
type run struct {
	*karatsuba.Trace[lesson.Value]
	options    karatsuba.Options
	polynomial bool
	x, y       lesson.Value
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	r := &run{x: p.Value("a"), y: p.Value("b"), polynomial: p.Ring.Polynomial}
	if mistake := r.readOptions(p); mistake != nil {
		return nil, mistake
	}
	r.Trace = karatsuba.Multiply(p.Ring.Euclidean, r.x, r.y, r.options)
	return &lesson.Solution{Write: r.write, Results: []lesson.Result{
		{Name: "product", Label: f.New(`x × y`), Value: r.Product()},
		{Name: "multiplications", Value: r.Multiplications(r.Steps())},
	}}, nil
}

func (r *run) readOptions(p *lesson.Problem) (mistake *lesson.Mistake) {
	r.options.Method = map[string]karatsuba.Method{"sum": karatsuba.Sum, "carry": karatsuba.Carry, "difference": karatsuba.Difference}[p.Method.Name]
	if r.options.Cutoff, mistake = p.Between("cutoff", 1, longestOperand); mistake != nil || r.polynomial {
		return mistake
	}
	if r.options.Base, mistake = p.Between("base", 2, 36); mistake != nil {
		return mistake
	}
	limit := new(big.Int).Exp(p.Int("base"), big.NewInt(longestOperand), nil)
	for _, key := range []string{"a", "b"} {
		if p.Int(key).CmpAbs(limit) >= 0 {
			return lesson.Refuse(key, tooLong, longestOperand, r.options.Base)
		}
	}
	return nil
}
