package bezout

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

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

func coefficient(x any) *f.Node { return f.Of(x).As(f.Coefficient) }
