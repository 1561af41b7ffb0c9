package truthtest

import (
	"math/big"
	"testing"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

func judge(a arithmetic) *Judge {
	return &Judge{arithmetic: a, moduli: []*f.Node{f.Of(7)}, seen: map[string]bool{}}
}

// Each formula is true with the first number for #1, and false with the second.
func TestTrueIsToldFromFalse(t *testing.T) {
	z, zi, q, f7 := arithmetic{}, arithmetic{gaussian: true}, arithmetic{polynomial: true}, arithmetic{polynomial: true, p: big.NewInt(7)}
	for _, c := range []struct {
		in           arithmetic
		formula      string
		right, wrong int
	}{
		{z, `87 = 3 × 24 + #1`, 15, 14},
		{z, `1 = 6 × #1 + (-41) × 31`, 212, -212},
		{z, `0 ≤ r < #1`, 1, 0},
		{z, `r_2 = #1 ≥ x = F_7`, 13, 12},
		{z, `⌊24/(-9)⌋ = #1`, -3, -2},
		{z, `10^{-10} ≡ #1`, 2, 3},
		{z, `x = 23 ≡ #1 \pmod{5}`, 3, 2},
		{z, `\gcd(-12, 18) × \len 8 ≠ #1`, 23, 24},
		{z, `φ^5 = \frac{11 + #1\sqrt{5}}{2}`, 5, 4},
		{z, `⌊\log_2 8⌋ + φ(12) > #1`, 6, 7},
		{z, `[3; 7, #1] = 355/113`, 16, 15},
		{z, `\matrix{0 & 1 \\ 1 & 1}^5 \matrix{0 \\ 1} = \matrix{5 \\ #1}`, 8, 5},
		{zi, `27 - 23i = (3 - 3i)(8 + i) - #1 i, N(8 + i) = 65`, 2, 3},
		{q, `(X + 1)^{-1} ≡ (#1 - X)/2 \pmod{X^2 + 1}`, 1, 2},
		{q, `\deg(X^2 + 1) < #1`, 3, 2},
		{f7, `X^3 + 2X + 5 = (3X + 1)(5X^2 + 3X + 2) + #1`, 3, 4},
	} {
		for _, n := range []int{c.right, c.wrong} {
			j := judge(c.in)
			if j.Prose(f.Math(c.formula, n), text.EN); j.Evaluated == 0 || len(j.False) == 0 != (n == c.right) {
				t.Errorf("%s with %d: %d evaluated, false: %v", c.formula, n, j.Evaluated, j.False)
			}
		}
	}
}

func TestAFalsehoodIsFoundWhereverItIsPlanted(t *testing.T) {
	lie, lines := f.Math(`2 + 2 = 5`), &scene.Table{}
	lines.Add(false, 4, `{}={}`, `2 + 2`)
	lines.Add(false, nil, `{}={}`, 5)
	for place, frame := range map[string]scene.Frame{
		"sentence": {Sentence: lie},
		"note":     {More: []scene.Block{&scene.Note{Body: lie}}},
		"notes":    {Work: []scene.Block{scene.Line(`2 + 2`), scene.Line(`= 5`)}},
		"rows":     {Aside: []scene.Block{lines}},
		"label":    {Aside: []scene.Block{&scene.Picture{Shapes: []scene.Shape{{Math: f.New(`2 + 2 = 5`)}}}}},
		"call":     {Work: []scene.Block{&scene.Tree{Root: &scene.Node{Call: f.New(`2 × 2`), Result: f.Of(5)}}}},
		"count":    {Counts: []scene.Count{{Value: 5, Against: f.Say(text.Same("(at most #1)"), 4)}}},
	} {
		j := judge(arithmetic{})
		if j.Frame(frame, text.EN); len(j.False) != 1 {
			t.Errorf("%s: found %v", place, j.False)
		}
	}
}
