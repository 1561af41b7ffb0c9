package euclid

import (
	"math/big"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
)

var (
	bitsTitle = text.T{EN: "Halving shifts the bits to the right", FR: "Diviser par 2 décale les bits vers la droite"}
	bitsAlt   = text.T{EN: "In binary: $#1$.", FR: "En binaire : $#1$."}
)

// A register is a number drawn bit by bit.
type register struct {
	name  string
	value *big.Int
	role  f.Role
	// shifted registers come from the one above, moved by one bit.
	shifted bool
}

func pairOfRegisters(u, v *big.Int) []register {
	return []register{{"u", u, f.Dividend, false}, {"v", v, f.Divisor, false}}
}

// registers returns the numbers that iteration k works on, and its result.
func (t *binary) registers(k int) []register {
	next, _ := t.Pair(k)
	x, y := t.Pair(k - 1)
	u, v, double := register{"u", x, f.Dividend, false}, register{"v", y, f.Divisor, false}, new(big.Int).Lsh(next, 1)
	switch t.Case(k) {
	case euclid.OddGreater:
		return []register{u, v, {"u - v", double, f.Remainder, false}, {"(u - v)/2", next, f.Dividend, true}}
	case euclid.OddSmaller:
		return []register{v, u, {"v - u", double, f.Remainder, false}, {"(v - u)/2", next, f.Dividend, true}}
	}
	return []register{v, u, {"u/2", next, f.Dividend, true}}
}

// bits draws a step's registers, or their lowest bits if they are long.
func (t *binary) bits(registers []register) *scene.Picture {
	const mostBits, pitch, right = 8, 62.0, canvasWidth - 30
	columns := min(mostBits, max(t.a.BitLen(), t.b.BitLen(), 4))
	side := min(42, 290/float64(columns))
	p := &scene.Picture{Title: f.Say(bitsTitle), Width: canvasWidth, Height: 4*pitch + 10}
	var spelled []*f.Node
	for row, r := range registers {
		y := 30 + float64(row)*pitch
		left := right - side*float64(columns)
		p.Add(scene.Label(scene.Point{X: left - 32, Y: y}, labelSize, f.New(r.name).As(r.role)).Aligned(scene.Right))
		if r.value.BitLen() > columns {
			p.Add(scene.Label(scene.Point{X: left - 15, Y: y}, labelSize, f.New("…")))
		}
		for bit := range min(columns, r.value.BitLen()) {
			box := scene.Box{X: right - side*float64(bit+1), Y: y - side/2, W: side, H: side}
			cell := scene.Rect(box, r.role, scene.Paper)
			if r.value.Bit(bit) == 1 {
				cell.Fill = scene.Tint
			}
			digit := scene.Label(box.Centre(), 0.68*side, f.Of(int(r.value.Bit(bit))).As(r.role))
			if r.shifted {
				cell.Origin = scene.Point{X: -side, Y: -pitch}
				digit.Origin, cell.Fresh = cell.Origin, true
			}
			p.Add(cell, digit)
		}
		if r.shifted { // the zero that falls off the end
			dropped := scene.Label(scene.Point{X: right + side/2, Y: y}, 0.68*side, f.Of(0).As(f.Muted))
			dropped.Origin, dropped.Passing = scene.Point{X: -side, Y: -pitch}, true
			p.Add(dropped)
		}
		spelled = append(spelled, f.New(r.name+` = #1`, f.Digits(r.value, 2, 0)))
	}
	p.Alt = f.Say(bitsAlt, f.Join(",", spelled...))
	return p
}
