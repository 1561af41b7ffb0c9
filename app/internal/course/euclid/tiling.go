package euclid

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	rectangleAlt = text.T{EN: "A rectangle of $#1$ by $#2$.", FR: "Un rectangle de $#1$ sur $#2$."}
	squaresAlt   = text.T{
		EN: "A rectangle of $#1$ by $#3$ is cut into squares of side $#3$ ($#2$ in all), leaving a strip of width $#4$.",
		FR: "Un rectangle de $#1$ sur $#3$ est découpé en carrés de côté $#3$ ($#2$ en tout), et il reste une bande de largeur $#4$.",
	}
	tiledAlt = text.T{
		EN: "The last square, of side $#1$, tiles the whole rectangle.",
		FR: "Le dernier carré, de côté $#1$, pave tout le rectangle.",
	}
	tilingTitle = text.T{EN: "Cutting off the largest squares that fit", FR: "On découpe les plus grands carrés possibles"}
)

// A tiling draws division i as qᵢ squares of side rᵢ cut off a rectangle of rᵢ₋₁ by
// rᵢ, which lies flat when i is odd. What is left is rectangle i+1, so they all share
// the bottom right corner, and zooming in is scaling about that corner.
type tiling struct{ *chain.Chain }

const (
	canvasWidth, canvasHeight = 480.0, 400.0
	labelSize                 = canvasWidth / 20
	roomWidth, roomHeight     = 400.0, 330.0

	// More squares than longestRow are drawn as a run: runLength squares long, with a break in the middle.
	longestRow = 12
	runLength  = 7
	// The view zooms in when the squares would be smaller than this.
	smallestSquare = 34.0
	// A side depends on later quotients, but past these by less than a pixel.
	lookAhead = 10
	// The rectangles before these lie outside the view.
	lookBack = 10
	// The whole rectangle is paved with the last square if that takes no more lines.
	finestGrid = 150
)

// squares returns how many squares long division i is drawn, and whether it is a run.
func (t tiling) squares(i int) (n int, run bool) {
	if q := t.Quotient(i).(*big.Int); q.IsInt64() && q.Int64() <= longestRow {
		return int(q.Int64()), false
	}
	return runLength, true
}

// sides returns the lengths at which rₖ is drawn, for the k near i, where that of rᵢ is 1.
func (t tiling) sides(i int) map[int]float64 {
	last := min(t.Divisions(), i+lookAhead)
	sides := map[int]float64{last: 1}
	for k := last; k >= max(1, i-lookBack); k-- {
		n, _ := t.squares(k)
		sides[k-1] = float64(n)*sides[k] + sides[k+1]
	}
	unit := sides[i]
	for k := range sides {
		sides[k] /= unit
	}
	return sides
}

// A view places the rectangles on the canvas.
type view struct {
	sides  map[int]float64
	scale  float64
	corner scene.Point
}

// fitting returns the view that rectangle k fills.
func fitting(sides map[int]float64, k int) view {
	v := view{sides: sides, scale: 1}
	box := v.rectangle(k)
	v.scale = min(roomWidth/box.W, roomHeight/box.H)
	v.corner = scene.Point{X: (roomWidth+box.W*v.scale)/2 + 10, Y: (roomHeight+box.H*v.scale)/2 + 20}
	return v
}

// viewOf returns the widest view in which the squares of division i can be seen.
func viewOf(sides map[int]float64, i int) view {
	for k := max(1, i-lookBack+3); k < i; k++ {
		if v := fitting(sides, k); v.scale*sides[i] >= smallestSquare {
			return v
		}
	}
	return fitting(sides, i)
}

func (v view) rectangle(k int) scene.Box {
	w, h := v.sides[k-1]*v.scale, v.sides[k]*v.scale
	if k%2 == 0 {
		w, h = h, w
	}
	return scene.Box{X: v.corner.X - w, Y: v.corner.Y - h, W: w, H: h}
}

// stretch returns length squares of division k, from the one of that index.
func (v view) stretch(k, index, length int) scene.Box {
	box, side := v.rectangle(k), v.sides[k]*v.scale
	if k%2 == 0 {
		return scene.Box{X: box.X, Y: box.Y + float64(index)*side, W: side, H: float64(length) * side}
	}
	return scene.Box{X: box.X + float64(index)*side, Y: box.Y, W: float64(length) * side, H: side}
}

// canvasOf returns where the canvas of an earlier view lies in this one, or nil if they are the same.
func (v view) canvasOf(earlier view) *scene.Box {
	ratio := v.scale / earlier.scale
	if ratio > 0.99 && ratio < 1.01 {
		return nil
	}
	return &scene.Box{X: v.corner.X - earlier.corner.X*ratio, Y: v.corner.Y - earlier.corner.Y*ratio, W: canvasWidth * ratio, H: canvasHeight * ratio}
}

func (t tiling) picture(i int, making, finished bool) *scene.Picture {
	if t.Ring.IsZero(t.A) || t.Ring.IsZero(t.B) {
		return nil
	}
	current := max(1, i)
	sides := t.sides(current)
	v := viewOf(sides, current)
	p := &scene.Picture{Title: f.Say(tilingTitle), Width: canvasWidth, Height: canvasHeight}
	if finished && t.canPave(sides) {
		whole := fitting(sides, 1)
		p.Was = whole.canvasOf(v)
		t.pave(p, whole)
		return p
	}
	if making && i > 1 {
		p.Was = v.canvasOf(viewOf(sides, i-1))
	}
	a, q, b, r := chain.Terms(t.Trace, current)
	if p.Alt = f.Say(rectangleAlt, a, b); i > 0 {
		p.Alt = f.Say(squaresAlt, a, q, b, r)
	}
	for k := max(1, i-lookBack); k < i; k++ {
		t.cut(p, v, k, f.Muted, false)
	}
	if i > 0 {
		t.leftover(p, v, i, making)
		t.cut(p, v, i, f.Divisor, making)
	}
	t.outline(p, v, current)
	return p
}

// cut draws the squares of division k.
func (t tiling) cut(p *scene.Picture, v view, k int, role f.Role, fresh bool) {
	n, run := t.squares(k)
	for index := 0; index < n; index++ {
		label, length, fill := chain.R(t.Trace, k, role), 1, scene.Tint
		if run && index == 2 {
			length, fill = runLength-4, scene.Paper
			label = scene.Fitting(0.9*v.stretch(k, index, length).W, labelSize, f.New(`× #1`, chain.Q(t.Trace, k)), f.New(`⋯`))
		} else if role == f.Muted {
			fill = scene.Paper
		}
		square := scene.Rect(v.stretch(k, index, length), role, fill)
		square.Key, square.Dashed = f.Key("r", k), length > 1
		square.Fresh, square.Delay = fresh, float64(index)/float64(n)
		if square.Box.X+square.Box.W > 0 && square.Box.Y+square.Box.H > 0 {
			p.Add(square)
			inscribe(p, square, label)
		}
		index += length - 1
	}
}

// inscribe writes a label in the visible part of a rectangle, if it fits.
func inscribe(p *scene.Picture, shape scene.Shape, label *f.Node) {
	box := shape.Box
	box.W, box.H = box.W+min(box.X, 0), box.H+min(box.Y, 0)
	box.X, box.Y = max(box.X, 0), max(box.Y, 0)
	if scene.LabelWidth(label)*labelSize <= 0.9*box.W && labelSize <= 0.85*box.H {
		text := scene.Label(box.Centre(), labelSize, label)
		text.Fresh, text.Delay = shape.Fresh, shape.Delay
		p.Add(text)
	}
}

func (t tiling) leftover(p *scene.Picture, v view, i int, fresh bool) {
	if i < t.Divisions() {
		strip := scene.Rect(v.rectangle(i+1), f.Remainder, scene.Tint)
		strip.Key, strip.Dashed, strip.Fresh, strip.Delay = f.Key("r", i+1), true, fresh, 1
		p.Add(strip)
		inscribe(p, strip, chain.R(t.Trace, i+1, f.Remainder))
	}
}

// outline draws rectangle k, with its sides written below it and to its right.
func (t tiling) outline(p *scene.Picture, v view, k int) {
	frame := scene.Rect(v.rectangle(k), "", scene.Hollow)
	frame.Thick = true
	below, beside := chain.R(t.Trace, k-1, f.Dividend), chain.R(t.Trace, k, f.Divisor)
	if k%2 == 0 {
		below, beside = beside, below
	}
	centre := frame.Box.Centre()
	p.Add(frame, labelWithin(scene.Point{X: centre.X, Y: v.corner.Y + 22}, below, ""))
	if scene.LabelWidth(beside)*labelSize <= canvasWidth-v.corner.X-10 {
		p.Add(scene.Label(scene.Point{X: v.corner.X + 8, Y: centre.Y}, labelSize, beside).Aligned(scene.Left))
	}
}

// labelWithin returns a value centred on a point, or its name if the value would leave the canvas.
func labelWithin(at scene.Point, value *f.Node, name string) scene.Shape {
	return scene.Label(at, labelSize, scene.Fitting(2*min(at.X, canvasWidth-at.X)-4, labelSize, value, f.New(name).As(value.Tag.Role)))
}

// canPave reports whether the whole tiling is drawn to scale, and its last square is large enough to see.
func (t tiling) canPave(sides map[int]float64) bool {
	if t.Divisions() > lookBack {
		return false
	}
	for k := 1; k <= t.Divisions(); k++ {
		if _, run := t.squares(k); run {
			return false
		}
	}
	return sides[0]+sides[1] <= finestGrid
}

// pave draws the whole rectangle on a grid of its last square.
func (t tiling) pave(p *scene.Picture, v view) {
	n, box := t.Divisions(), v.rectangle(1)
	p.Alt = f.Say(tiledAlt, t.Last())
	p.Title = p.Alt
	line := func(from, to scene.Point) {
		stroke := scene.Stroke(f.Remainder, from, to)
		stroke.Faint = true
		p.Add(stroke)
	}
	for k := 1; k <= n; k++ {
		t.cut(p, v, k, f.Muted, false)
	}
	for x := v.scale; x < box.W-v.scale/2; x += v.scale {
		line(scene.Point{X: box.X + x, Y: box.Y}, scene.Point{X: box.X + x, Y: v.corner.Y})
	}
	for y := v.scale; y < box.H-v.scale/2; y += v.scale {
		line(scene.Point{X: box.X, Y: box.Y + y}, scene.Point{X: v.corner.X, Y: box.Y + y})
	}
	last := scene.Rect(scene.Box{X: v.corner.X - v.scale, Y: v.corner.Y - v.scale, W: v.scale, H: v.scale}, f.Remainder, scene.Solid)
	if v.scale > smallestSquare {
		last.Fill = scene.Tint
	}
	last.Key = f.Key("r", n)
	p.Add(last)
	if last.Fill == scene.Tint {
		inscribe(p, last, chain.R(t.Trace, n, f.Remainder))
	}
	t.outline(p, v, 1)
}
