package fibonacci

import (
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

const (
	spiralWidth, spiralHeight = 480.0, 260.0
	// Beyond so many squares the first ones are too small to see, and the picture repeats at every fourth.
	visibleSquares = 16
)

// squares returns the first k squares, which turn clockwise, and the rectangle that each completes.
func squares(k int) (tiles, wholes []scene.Box) {
	tile := scene.Box{W: 1, H: 1}
	whole := tile
	for i := range k {
		switch w, h := whole.W, whole.H; {
		case i == 0:
		case i%4 == 1:
			tile, whole.W = scene.Box{X: whole.X + w, Y: whole.Y, W: h, H: h}, w+h
		case i%4 == 2:
			tile, whole.H = scene.Box{X: whole.X, Y: whole.Y + h, W: w, H: w}, h+w
		case i%4 == 3:
			tile = scene.Box{X: whole.X - h, Y: whole.Y, W: h, H: h}
			whole.X, whole.W = tile.X, w+h
		default:
			tile = scene.Box{X: whole.X, Y: whole.Y - w, W: w, H: w}
			whole.Y, whole.H = tile.Y, h+w
		}
		tiles, wholes = append(tiles, tile), append(wholes, whole)
	}
	return tiles, wholes
}

// A lens centres a rectangle on a canvas, as large as it fits.
type lens struct {
	scale float64
	shift scene.Point
}

func newLens(whole scene.Box, width, height float64) lens {
	const margin, largestUnit = 8, 90
	scale, centre := min((width-margin)/whole.W, (height-margin)/whole.H, largestUnit), whole.Centre()
	return lens{scale, scene.Point{X: width/2 - scale*centre.X, Y: height/2 - scale*centre.Y}}
}

func (l lens) box(b scene.Box) scene.Box {
	return scene.Box{X: l.shift.X + l.scale*b.X, Y: l.shift.Y + l.scale*b.Y, W: l.scale * b.W, H: l.scale * b.H}
}

// tile returns square i, from 0, and its quarter of a circle.
func tile(i int, b scene.Box, role f.Role) []scene.Shape {
	const pull = 0.5523 // makes a Bézier curve follow a circle
	corners := [4]scene.Point{{X: b.X, Y: b.Y + b.H}, {X: b.X, Y: b.Y}, {X: b.X + b.W, Y: b.Y}, {X: b.X + b.W, Y: b.Y + b.H}}
	from, via, to := corners[i%4], corners[(i+1)%4], corners[(i+2)%4]
	towards := func(p scene.Point) scene.Point {
		return scene.Point{X: p.X + pull*(via.X-p.X), Y: p.Y + pull*(via.Y-p.Y)}
	}
	return []scene.Shape{scene.Rect(b, role, scene.Tint), scene.Curve(role, from, towards(from), towards(to), to)}
}

// roleAt returns the colour of the term that is so far behind the newest.
func roleAt(age int) f.Role {
	return [...]f.Role{f.Remainder, f.Dividend, f.Divisor, f.Muted}[min(age, 3)]
}

// spiral draws the squares of sides F₁ to Fₖ. If moving, it zooms out to take in the last.
func spiral(k int, moving bool, term func(k int) *work.Cell) *scene.Picture {
	p := &scene.Picture{Title: f.Say(spiralTitle), Alt: f.Say(spiralAlt, k), Width: spiralWidth, Height: spiralHeight}
	skipped := max(0, k-visibleSquares) / 4 * 4
	tiles, wholes := squares(k - skipped)
	if k == 0 {
		return p
	}
	last := len(tiles) - 1
	now := newLens(wholes[last], p.Width, p.Height)
	if moving && last > 0 {
		was := newLens(wholes[last-1], p.Width, p.Height)
		canvas := now.box(scene.Box{X: -was.shift.X / was.scale, Y: -was.shift.Y / was.scale, W: p.Width / was.scale, H: p.Height / was.scale})
		p.Was = &canvas
	}
	for i, square := range tiles {
		box, role := now.box(square), roleAt(last-i)
		shapes := tile(i, box, role)
		const leastText = spiralWidth / 20
		side := term(skipped + i + 1)
		label := scene.Fitting(0.9*box.W, leastText, side.As(role), side.Name.As(role))
		if size := min(34, 0.9*box.W, 0.9*box.W/scene.LabelWidth(label)); size >= leastText {
			shapes = append(shapes, scene.Label(box.Centre(), size, label))
		}
		for _, shape := range shapes {
			shape.Fresh = moving && i == last
			p.Add(shape)
		}
	}
	return p
}

func thumbnail() *scene.Picture {
	p := &scene.Picture{Width: 240, Height: 120}
	tiles, wholes := squares(6)
	l := newLens(wholes[5], p.Width, p.Height-10)
	l.shift.Y += 5
	for i, square := range tiles {
		box := l.box(square)
		if p.Add(tile(i, box, roleAt(5-i))...); i > 2 {
			p.Add(scene.Label(box.Centre(), 22, f.Of(int(square.W)).As(roleAt(5-i))))
		}
	}
	return p
}
