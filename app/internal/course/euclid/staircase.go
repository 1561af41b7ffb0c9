package euclid

import (
	"ardoise/app/internal/course/shared/chain"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	staircaseTitle = text.T{EN: "The degrees drop: $r_0 = a$, $r_1 = b$, then the remainders", FR: "Les degrés baissent : $r_0 = a$, $r_1 = b$, puis les restes"}
	staircaseAlt   = text.T{EN: "The latest degrees are $#1$.", FR: "Les derniers degrés sont $#1$."}
)

// A staircase draws the degrees of the latest remainders as bars, one cell for each coefficient.
type staircase struct{ *chain.Chain }

func (s staircase) picture(i int, making, _ bool) *scene.Picture {
	const (
		left, room, drop    = 70.0, 190.0, 252.0
		leastBars, mostBars = 6, 10
		mostCells           = 24
	)
	p := &scene.Picture{Title: f.Say(staircaseTitle), Width: 380, Height: drop + 10}
	longest := max(1, s.Ring.Size(s.A), s.Ring.Size(s.B))
	bars := min(max(longest+1, leastBars), mostBars) // All the remainders of homework.
	pitch := drop / float64(bars)
	height := pitch * 2 / 3
	cell := min(height*1.4, room/float64(longest))
	roles := map[int]f.Role{max(1, i) - 1: f.Dividend, max(1, i): f.Divisor, max(1, i) + 1: f.Remainder}
	var degrees []*f.Node
	first := max(0, i+2-bars)
	for k := first; k <= i+1; k++ {
		role, named := roles[k]
		if !named {
			role = f.Muted
		}
		size, y := s.Ring.Size(s.Remainder(k)), 10+float64(k-first)*pitch
		shapes := []scene.Shape{scene.Label(scene.Point{X: left - 10, Y: y + height/2}, 22, f.New(`r_{#1}`, k).As(role)).Aligned(scene.Right)}
		cells, width := size, cell
		if longest > mostCells {
			cells, width = min(1, size), cell*float64(size)
		}
		for c := range cells {
			bar := scene.Rect(scene.Box{X: left + float64(c)*width, Y: y, W: width, H: height}, role, scene.Tint)
			bar.Key = f.Key("r", k)
			shapes = append(shapes, bar)
		}
		label := f.New(`0`)
		if size > 0 {
			label, degrees = f.New(`\deg #1`, size-1), append(degrees, f.Of(size-1))
		}
		shapes = append(shapes, scene.Label(scene.Point{X: left + cell*float64(size) + 10, Y: y + height/2}, 20, label.As(role)).Aligned(scene.Left))
		for _, shape := range shapes {
			shape.Fresh = making && k == i+1
			p.Add(shape)
		}
	}
	p.Alt = f.Say(staircaseAlt, f.Join(",", degrees...))
	return p
}
