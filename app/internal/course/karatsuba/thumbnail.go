package karatsuba

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

func thumbnail() *scene.Picture {
	p := &scene.Picture{Width: 240, Height: 120}
	var grow func(at scene.Point, spread float64, depth int, role f.Role)
	grow = func(at scene.Point, spread float64, depth int, role f.Role) {
		for i := 0; i < len(branchRoles) && depth > 0; i++ {
			child := scene.Point{X: at.X + float64(i-1)*spread, Y: at.Y + 40}
			p.Add(scene.Curve(branchRoles[i], at, scene.Point{X: at.X, Y: at.Y + 24}, scene.Point{X: child.X, Y: at.Y + 12}, child))
			grow(child, spread/3, depth-1, branchRoles[i])
		}
		width := 16 + 13*float64(depth)
		node := scene.Rect(scene.Box{X: at.X - width/2, Y: at.Y - 8, W: width, H: 16}, role, scene.Tint)
		node.Radius = 4
		p.Add(node)
	}
	grow(scene.Point{X: 120, Y: 20}, 75, 2, "")
	return p
}
