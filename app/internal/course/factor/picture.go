package factor

import (
	"math/big"
	"slices"
	"strconv"

	"ardoise/app/internal/course/shared/primes"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/factor"
)

const (
	width    = 480.0
	textSize = width / 20
	boxesY   = 88.0
)

// strip draws the primes in a row as a step tries them on m, with the remainder that each one
// leaves. A fence stands at √m: it comes closer as m shrinks, and no prime beyond it is tried.
func (t *trial) strip(step int) *scene.Picture {
	lines := t.Lines()
	if t.ending != factor.Complete {
		lines++ // the search that finds nothing
	}
	if lines == 0 {
		return nil
	}
	k := max(1, min(step, lines))
	m, from, to := t.left(k-1), int64(2), int64(0)
	if k > 1 {
		from = t.Line(k - 1).Prime.Int64()
	}
	if step > 0 {
		if to = reach(m); k <= t.Lines() && !t.Line(k).ByRoot {
			to = t.Line(k).Prime.Int64()
		}
	}
	shown, pitch := window(to)
	x := func(i int) float64 { return width/2 + pitch*(float64(i)-float64(len(shown)-1)/2) }
	name := f.New(`m_{#1}`, k-1).As(f.Dividend)
	picture := &scene.Picture{Title: f.Say(stripTitle), Alt: f.Say(stripAlt, name, new(big.Int).Sqrt(m)), Width: width, Height: 200}
	picture.Add(scene.Label(scene.Point{X: width / 2, Y: 24}, 28, scene.Fitting(width, 28, f.New(`#1 = \dividend{#2}`, name, m), name)))
	for i, p := range shown {
		box := scene.Rect(scene.Box{X: x(i) - pitch/2 + 5, Y: boxesY - 22, W: pitch - 10, H: 44}, f.Muted, scene.Hollow)
		box.Radius, box.Dashed = 6, p > reach(m)
		label, rest := f.Of(int(p)), new(big.Int).Mod(m, big.NewInt(p))
		tried := from <= p && p <= to
		if tried && rest.Sign() == 0 {
			box.Role, box.Fill, box.Thick, box.Fresh, label = f.Divisor, scene.Tint, true, step == k, label.As(f.Divisor)
		} else if tried || p < from {
			label = label.As(f.Muted)
			cross := scene.Stroke(f.Muted, scene.Point{X: box.Box.X, Y: boxesY + 22}, scene.Point{X: box.Box.X + box.Box.W, Y: boxesY - 22})
			cross.Fresh, cross.Delay = tried && step == k, float64(i)/float64(len(shown))
			picture.Add(cross)
		}
		picture.Add(box, scene.Label(box.Box.Centre(), textSize, label))
		if tried {
			remainder := scene.Label(scene.Point{X: x(i), Y: boxesY + 44}, textSize, f.Of(rest).As(f.Remainder))
			if step == k {
				remainder.Fresh, remainder.Origin, remainder.Delay = true, scene.Point{Y: -44}, float64(i)/float64(len(shown))
			}
			picture.Add(remainder)
		}
	}
	fence := func(m *big.Int) float64 {
		within, _ := slices.BinarySearch(shown, reach(m)+1)
		return x(within) - pitch/2
	}
	at := fence(m)
	bound := scene.Label(scene.Point{X: at - 8, Y: 176}, textSize, f.New(`p^2 ≤ #1`, name)).Aligned(scene.Right)
	if reach(m) == factor.LargestDivisor {
		bound.Math = f.New(`p ≤ 10^6`)
	} else if at < width/3 {
		bound = scene.Label(scene.Point{X: at + 8, Y: 176}, textSize, f.New(`p^2 > #1`, name)).Aligned(scene.Left)
	}
	post := scene.Stroke(f.Dividend, scene.Point{X: at, Y: 52}, scene.Point{X: at, Y: 190})
	if post.Thick = true; step == k && k > 1 {
		post.Origin.X = fence(t.left(k-2)) - at
		bound.Origin = post.Origin
	}
	if picture.Add(bound); reach(m) < shown[len(shown)-1] {
		picture.Add(post)
	}
	return picture
}

// reach returns how far divisors of m are looked for.
func reach(m *big.Int) int64 {
	if root := new(big.Int).Sqrt(m); root.Cmp(big.NewInt(factor.LargestDivisor)) < 0 {
		return root.Int64()
	}
	return factor.LargestDivisor
}

// window returns the primes that the strip has room for, and the room for each. They are the
// first ones, or else end with the one that follows last.
func window(last int64) (shown []int64, pitch float64) {
	end := max(last+1, 19)
	for !primes.Is(end) {
		end++
	}
	pitch = max(57, 14*float64(len(strconv.Itoa(int(end))))+24)
	for p := end; len(shown) < int((width-20)/pitch); p-- {
		if primes.Is(p) {
			shown = append(shown, p)
		}
	}
	slices.Reverse(shown)
	return shown, pitch
}

// thumbnail is the two columns of 60, and the product that they give.
func thumbnail() *scene.Picture {
	p := &scene.Picture{Width: 240, Height: 120}
	for i, line := range [][2]int{{60, 2}, {30, 2}, {15, 3}, {5, 5}} {
		y := 21 + 26*float64(i)
		p.Add(scene.Label(scene.Point{X: 50, Y: y}, 21, f.Of(line[0]).As(f.Dividend)).Aligned(scene.Right),
			scene.Label(scene.Point{X: 76, Y: y}, 21, f.Of(line[1]).As(f.Divisor)))
	}
	p.Add(scene.Stroke(f.Muted, scene.Point{X: 60, Y: 8}, scene.Point{X: 60, Y: 112}),
		scene.Label(scene.Point{X: 166, Y: 60}, 23, f.New(`\divisor{2}^{\coefficient{2}} × \divisor{3} × \divisor{5}`)))
	return p
}
