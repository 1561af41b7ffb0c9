// Package bezout is the lesson on au + bv = d: by the table of extended Euclid, by
// back-substitution and by recursion. All three end with the equation ax + by = c.
package bezout

import (
	"slices"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// Lesson is the lesson.
var Lesson = &lesson.Lesson{
	Name:  "bezout",
	Title: text.T{EN: "Bézout's identity", FR: "Relation de Bézout"},
	Short: text.Same("Bézout"),
	Summary: text.T{
		EN: "The extended Euclidean algorithm writes the gcd as au + bv, and solves ax + by = c.",
		FR: "L'algorithme d'Euclide étendu écrit le pgcd sous la forme au + bv, et résout ax + by = c.",
	},
	Thumbnail: thumbnail,
	Fields: append(slices.Clone(chain.Fields), lesson.Field{
		Key: "c", Optional: true,
		Name: text.T{EN: "the right-hand side of ax + by = c", FR: "le second membre de ax + by = c"},
	}),
	Rings: true,
	Pair:  [2]string{"a", "b"},
	Methods: []lesson.Method{
		{Name: "table", Label: text.T{EN: "Table", FR: "Tableau"}, Code: tableCode},
		{Name: "back", Label: text.T{EN: "Back-substitution", FR: "Remontée"}, Code: backCode},
		{Name: "recursive", Label: text.T{EN: "Recursive", FR: "Récursive"}, Code: recursiveCode},
	},
	Examples: []lesson.Example{
		chain.Pair("87", "24"), chain.Pair("13", "21"), chain.Pair("2926", "2046"), chain.Pair("26", "7"),
		{Label: text.Same("87x + 24y = 12"), Keys: "a=87&b=24&c=12"},
		{Label: text.T{EN: "No solution: 87x + 24y = 10", FR: "Sans solution : 87x + 24y = 10"}, Keys: "a=87&b=24&c=10"},
		chain.WorstCase, chain.Negative, chain.RSASized, chain.OverQ, chain.OverF7,
	},
	Random:    chain.Random,
	Theorems:  theorems,
	Worksheet: worksheet,
	Solve:     solve,
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	c, err := chain.Solve(p)
	if err != nil {
		return nil, err
	}
	r := &run{Chain: c, c: p.Value("c"), lastLine: len(p.Method.Code)}
	r.signs = r.script.If(c.SignsDropped())
	var frame func(step int, view scene.View) scene.Frame
	switch p.Method.Name {
	case "back":
		frame = newBack(r).frame
	case "recursive":
		frame = newRecursion(r).frame
	default:
		frame = newTable(r).frame
	}
	return &lesson.Solution{Steps: r.script.Steps, Frame: frame, Results: r.results()}, nil
}

// The last line of each method solves the equation, and the one before gives the relation.
var equationCode = text.T{
	EN: `$ax + by = c$ has a solution *if* $d$ divides $c$`,
	FR: `$ax + by = c$ a une solution *si* $d$ divise $c$`,
}

// thumbnail is the last rows for 87 and 24.
func thumbnail() *scene.Picture {
	p := &scene.Picture{Width: 240, Height: 120}
	for i, row := range [][3]int{{6, 2, 7}, {3, -3, -11}, {0, 8, 29}} {
		line := f.New(`\remainder{#1} = #2 \dividend{a} - #3 \divisor{b}`, row[0], coefficient(row[1]), coefficient(row[2]))
		if row[2] < 0 {
			line = f.New(`\remainder{#1} = #2 \dividend{a} + #3 \divisor{b}`, row[0], coefficient(row[1]), coefficient(-row[2]))
		}
		p.Add(scene.Label(scene.Point{X: 42, Y: 25 + 34*float64(i)}, 22, line).Aligned(scene.Left))
	}
	frame := scene.Rect(scene.Box{X: 31, Y: 43, W: 178, H: 32}, f.Remainder, scene.Hollow)
	frame.Radius = 5
	p.Add(frame)
	return p
}
