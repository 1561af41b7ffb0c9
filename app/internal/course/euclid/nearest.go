package euclid

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
)

var (
	nearestTitle = text.T{EN: "The nearest multiple of the divisor", FR: "Le multiple du diviseur le plus proche"}
	nearestAlt   = text.T{
		EN: "On a number line, the multiple nearest to $#1$ is $#2$, and the remainder is $#3$.",
		FR: "Sur une droite graduée, le multiple le plus proche de $#1$ est $#2$, et le reste vaut $#3$.",
	}
)

// nearest draws the dividend on a number line, between the multiples of the divisor.
type nearest struct{ *euclid.Trace[*big.Int] }

func (t nearest) picture(i int, making, _ bool) *scene.Picture {
	const y, middle, spacing = 130.0, canvasWidth / 2, 160.0
	if t.Divisions() == 0 {
		return nil
	}
	p := &scene.Picture{Title: f.Say(nearestTitle), Width: canvasWidth, Height: 225}
	axis := scene.Stroke("", scene.Point{X: 5, Y: y}, scene.Point{X: canvasWidth - 5, Y: y})
	axis.Arrow = true
	if i == 0 {
		p.Add(axis)
		return p
	}
	a, _, _, r := chain.Terms(t.Trace, i)
	stride := new(big.Int).Abs(t.Remainder(i))
	multiple := new(big.Int).Sub(t.Remainder(i-1), t.Remainder(i+1))
	p.Alt = f.Say(nearestAlt, a, multiple, r)
	zone := scene.Rect(scene.Box{X: middle - spacing/2, Y: y - 16, W: spacing, H: 32}, f.Divisor, scene.Tint)
	zone.Dashed = true
	p.Add(zone, axis)
	for k := int64(-1); k <= 1; k++ {
		x, role := middle+float64(k)*spacing, f.Muted
		if k == 0 {
			role = f.Divisor
		}
		value := new(big.Int).Mul(stride, big.NewInt(k))
		quotient := new(big.Int).Add(t.Quotient(i), big.NewInt(k*int64(t.Remainder(i).Sign())))
		p.Add(scene.Stroke(role, scene.Point{X: x, Y: y - 10}, scene.Point{X: x, Y: y + 10}))
		for row, label := range []*f.Node{f.Of(value.Add(value, multiple)), f.New(`q = #1`, quotient)} {
			p.Add(scene.Label(scene.Point{X: x, Y: y + 38 + 32*float64(row)}, labelSize, scene.Fitting(spacing-10, labelSize, label, f.New("")).As(role)))
		}
	}
	// The leading bits are enough to place a point.
	shift := uint(max(0, stride.BitLen()-30))
	at := middle + spacing*float64(new(big.Int).Rsh(t.Remainder(i+1), shift).Int64())/float64(stride.Rsh(stride, shift).Int64())
	point := scene.Circle(scene.Point{X: at, Y: y}, 6, f.Dividend, scene.Solid)
	p.Add(point, labelWithin(scene.Point{X: at, Y: y - 34}, a, `a`))
	gap := scene.Stroke(f.Remainder, scene.Point{X: middle, Y: y - 60}, scene.Point{X: at, Y: y - 60})
	gap.Arrow, gap.Thick, gap.Fresh = t.Remainder(i+1).Sign() != 0, true, making
	p.Add(gap, labelWithin(scene.Point{X: (middle + at) / 2, Y: y - 84}, r.FreshIf(making), `r`))
	return p
}
