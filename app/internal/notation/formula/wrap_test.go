package formula

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

// unbreakable returns the text of each part of the elements inside which a browser cannot break.
func unbreakable(elements ...*m.Node) (parts []string) {
	var all func(n *m.Node) string
	all = func(n *m.Node) string {
		s := n.Text
		for _, child := range n.Children {
			s += all(child)
		}
		return s
	}
	for _, n := range elements {
		if n.Tag == "math" || n.Tag == "" {
			parts = append(parts, all(n))
		} else {
			parts = append(parts, unbreakable(n.Children...)...)
		}
	}
	return parts
}

// anyFormula returns a formula of the kinds that lessons write, nested up to a depth.
func anyFormula(dice *rand.Rand, depth int) *Node {
	if depth == 0 || dice.IntN(5) == 0 {
		return Of(1 + dice.IntN([]int{9, 9999, 999999999}[dice.IntN(3)]))
	}
	templates := []string{
		`#1 = #2`, `u = #1 + #2`, `\quad #1 = #2 × #2`, `x, #1 = #2`, `#1, \quad #2`, `#1 ≡ #2 \pmod{#1}`, `{} = #1 - #2`,
		`#1 + #2`, `#1 × #2`, `(#1 + #2)`, `\frac{#1}{#2}`, `{(#1)}^{#2}`, `#1 #2`,
	}
	a, b := anyFormula(dice, depth-1), anyFormula(dice, depth-1)
	n := New(templates[dice.IntN(len(templates))], a, b)
	return []*Node{n, n, n, n.As(Divisor), n.Boxed(), Matrix(2, a, 0, 1, b)}[dice.IntN(6)]
}

func TestBreakingALineLosesNothing(t *testing.T) {
	// Brackets and the stroke of a fraction are left out, since a fraction that is too wide gains some.
	symbols := func(elements ...*m.Node) string {
		return strings.NewReplacer("(", "", ")", "", "/", "").Replace(strings.Join(unbreakable(elements...), ""))
	}
	dice := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		n, setter := anyFormula(dice, 3), Typesetter{Style: Board(text.EN), Room: float64(8 + dice.IntN(25))}
		if got, want := symbols(setter.Line(n)...), symbols(setter.Math(n)); got != want {
			t.Fatalf("in %.0f em: got %s, want %s", setter.Room, got, want)
		}
	}
}

func TestALineBreaksNoMoreThanItMust(t *testing.T) {
	sum := New(`#1 = #2 × #3 + #4`, 1111, 2222, 3333, 4444)
	poly := ring.NewPoly(big.NewRat(1111, 1), big.NewRat(-2222, 1), big.NewRat(3333, 1))
	for _, c := range []struct {
		formula *Node
		room    float64
		want    string
	}{
		{sum, 20, "1111=2222×3333+4444"},
		{sum, 11, "1111|=2222×3333+4444"},
		{sum, 7, "1111|=2222×3333|+4444"},
		{New(`\quad #1 = #2 × #3 + #4`, 1111, 2222, 3333, 4444), 11, "1111|=2222×3333+4444"},
		{New(`7 × #1`, Of(poly).As(Divisor)), 7, "7|×(3333X2|−2222X|+1111)"},
		{New(`u = #1`, poly), 8, "u=3333X2|−2222X|+1111"},
		{Matrix(2, poly, 0, 0, 1), 12, "3333X2|−2222X|+1111|0|0|1"},
		{Of(123456789), 3, "123,|456,|789"},
	} {
		got := unbreakable(Typesetter{Style: Board(text.EN), Room: c.room}.Line(c.formula)...)
		if !slices.Equal(got, strings.Split(c.want, "|")) {
			t.Errorf("in %.0f em: got %s, want %s", c.room, strings.Join(got, "|"), c.want)
		}
	}
}
