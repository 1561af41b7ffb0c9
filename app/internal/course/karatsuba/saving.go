package karatsuba

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

const (
	squareSide, squareLeft, squareTop = 144.0, 34.0, 3.0
	savingText                        = 22.0
	// Past this depth a call is too small a part of the square to be cut again.
	deepestTile = 5
)

// A tiling is the parts of the square that the calls cover, by the colour of the root's call that they are
// under: the corners of those that are done, and of those that are to do.
type tiling struct{ done, toDo [3][]scene.Point }

// saving draws the n × n digit products of the schoolbook method as a square. Each call that
// splits keeps three quarters of its part of the square, and each that finishes fills its part.
func (t *tree) saving() *scene.Picture {
	root, step := t.Root(), t.page.InView()
	made := t.Multiplications(min(step, t.Steps()))
	title := digitProducts
	if t.polynomial {
		title = coefficientProducts
	}
	p := &scene.Picture{Title: f.Say(title, root.Width), Alt: f.Say(savingAlt, root.Width, made), Width: 420, Height: squareSide + 4*squareTop}
	if !t.isToScale() {
		p.Title = p.Title.Then(f.Say(notToScale))
	}
	square := scene.Box{X: squareLeft, Y: squareTop, W: squareSide, H: squareSide}
	p.Add(scene.Rect(square, f.Muted, scene.Hollow))
	if step == 0 {
		p.Add(scene.Rect(square, f.Muted, scene.Tint))
	}
	if root.Width > 1 && root.Width <= 16 {
		p.Add(grid(square, root.Width))
	}
	if step > 0 {
		var tiles tiling
		names := branchNames
		if t.setsCarryAside(root.Split()) && step >= root.SumsStep() {
			names[2] = nameOfST
		}
		for i, part := range quarters(root, square) {
			tiles.cover(root.Children()[i], part, i, step, 1)
			at, align := scene.Point{X: square.X + square.W + 5, Y: part.Centre().Y}, scene.Left
			if i == 0 {
				at.X, align = square.X-5, scene.Right
			}
			p.Add(scene.Label(at, savingText, names[i].As(branchRoles[i])).Aligned(align))
		}
		for i, role := range branchRoles {
			p.Add(polygons(tiles.toDo[i], role, scene.Tint), polygons(tiles.done[i], role, scene.Solid))
		}
	}
	p.Add(legend(0, scene.Solid, doneLegend, f.Of(made))...)
	p.Add(legend(1, scene.Tint, toDoLegend, nil)...)
	// A shorter factor, or carries, can leave nothing of the saving.
	if saved := t.School() - made; step >= t.Steps() {
		p.Add(legend(2, scene.Paper, savedLegend, f.Of(max(0, saved)))...)
	} else {
		p.Add(legend(2, scene.Paper, savedLegend, nil)...)
	}
	return p
}

// isToScale reports whether each part of the square has the area of the products that it stands for.
func (r *run) isToScale() bool {
	width, levels := r.Root().Width, r.Levels()
	for depth, level := range levels {
		if level.Narrowest != level.Widest || level.Widest<<depth != width {
			return false
		}
	}
	return len(levels) <= deepestTile+1 && r.School() == width*width
}

// quarters returns the parts of a call's square for ac, bd and the third product. The fourth is saved.
func quarters(n *node, b scene.Box) [3]scene.Box {
	high := float64(n.Width-n.Split().M) / float64(n.Width)
	w, h := high*b.W, high*b.H
	return [3]scene.Box{{X: b.X, Y: b.Y, W: w, H: h}, {X: b.X + w, Y: b.Y + h, W: b.W - w, H: b.H - h}, {X: b.X + w, Y: b.Y, W: b.W - w, H: h}}
}

func (t *tiling) cover(n *node, b scene.Box, branch, step, depth int) {
	if !n.IsLeaf() && n.First <= step && depth < deepestTile {
		for i, part := range quarters(n, b) {
			t.cover(n.Children()[i], part, branch, step, depth+1)
		}
		return
	}
	inset := min(1, b.W/2, b.H/2) // for the outline, and a hair of white
	left, top, right, bottom := b.X+inset, b.Y+inset, b.X+b.W-inset, b.Y+b.H-inset
	tiles := &t.toDo[branch]
	if n.Last <= step {
		tiles = &t.done[branch]
	}
	*tiles = append(*tiles, scene.Point{X: left, Y: top}, scene.Point{X: right, Y: top}, scene.Point{X: right, Y: bottom}, scene.Point{X: left, Y: bottom})
}

func polygons(corners []scene.Point, role f.Role, fill scene.Fill) scene.Shape {
	return scene.Shape{Form: scene.PolygonForm, Points: corners, Each: 4, Tag: f.Tag{Role: role}, Fill: fill}
}

func grid(b scene.Box, n int) scene.Shape {
	lines := scene.Stroke(f.Muted)
	for i := 1; i < n; i++ {
		x, y := b.X+b.W*float64(i)/float64(n), b.Y+b.H*float64(i)/float64(n)
		lines.Points = append(lines.Points, scene.Point{X: x, Y: b.Y}, scene.Point{X: x, Y: b.Y + b.H}, scene.Point{X: b.X, Y: y}, scene.Point{X: b.X + b.W, Y: y})
	}
	lines.Each, lines.Faint = 2, true
	return lines
}

// legend returns a line of the legend. Its count may be nil.
func legend(line int, fill scene.Fill, words text.T, count *f.Node) []scene.Shape {
	const left, swatch = 226, 16
	y, label := 31+44*float64(line), f.Of(words)
	if count != nil {
		label = f.Join("", label, f.Of(colon), count)
	}
	return []scene.Shape{
		scene.Rect(scene.Box{X: left, Y: y - swatch/2, W: swatch, H: swatch}, f.Muted, fill),
		scene.Label(scene.Point{X: left + swatch + 8, Y: y}, savingText, label).Aligned(scene.Left),
	}
}
