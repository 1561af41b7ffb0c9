package euclid

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	descentTitle = text.T{EN: "The number of bits in the pair, step by step", FR: "Le nombre de bits du couple, étape par étape"}
	descentAlt   = text.T{EN: "After step #1 the pairs have $#2$ bits.", FR: "Après l'étape #1, les couples comptent $#2$ bits."}
)

// bitsAfter returns the length of the runner's pair after k steps, or at its end.
func (r runner) bitsAfter(k int) int {
	u, v := r.pair(min(k, r.steps))
	return u.BitLen() + v.BitLen()
}

// descent plots the length of each method's pair over the steps up to k, or the latest of them.
func (r *race) descent(k int, making bool) *scene.Picture {
	const window, left, top, width, height = 10, 86.0, 20.0, 355.0, 250.0
	first, most := max(0, k-window), 1
	for _, runner := range r.runners {
		most = max(most, runner.bitsAfter(first))
	}
	at := func(step, bits int) scene.Point {
		return scene.Point{X: left + width*float64(step-first)/window, Y: top + height*(1-float64(bits)/float64(most))}
	}
	p := &scene.Picture{Title: f.Say(descentTitle), Width: canvasWidth, Height: top + height + 80}
	origin := at(first, 0)
	p.Add(scene.Stroke(f.Muted, at(first, most), origin, at(first+window, 0)),
		scene.Label(scene.Point{X: left - 10, Y: top}, labelSize, f.Of(most).As(f.Muted)).Aligned(scene.Right),
		scene.Label(scene.Point{X: left - 10, Y: origin.Y}, labelSize, f.Of(0).As(f.Muted)).Aligned(scene.Right))
	for _, step := range []int{first, first + window/2, first + window} {
		p.Add(scene.Label(scene.Point{X: at(step, 0).X, Y: origin.Y + 22}, labelSize, f.Of(step).As(f.Muted)))
	}
	var lengths []*f.Node
	for i, runner := range r.runners {
		var points []scene.Point
		for step := first; step <= min(k, runner.steps); step++ {
			points = append(points, at(step, runner.bitsAfter(step)))
			dot := scene.Circle(points[len(points)-1], 4, runner.role, scene.Solid)
			dot.Fresh = making && step == k
			p.Add(dot)
		}
		key := scene.Point{X: 8 + 165*float64(i), Y: origin.Y + 60}
		for _, line := range [][]scene.Point{points, {key, {X: key.X + 30, Y: key.Y}}} {
			stroke := scene.Stroke(runner.role, line...)
			stroke.Thick, stroke.Dashed = i == 0, i == 1
			if len(line) > 1 {
				p.Add(stroke)
			}
		}
		p.Add(scene.Label(scene.Point{X: key.X + 38, Y: key.Y}, labelSize, f.Of(runner.name).As(runner.role)).Aligned(scene.Left))
		lengths = append(lengths, f.Of(runner.bitsAfter(k)))
	}
	p.Alt = f.Say(descentAlt, k, f.Join(",", lengths...))
	return p
}
