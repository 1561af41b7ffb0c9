package formula

import (
	"math/big"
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
