package division

import (
	"math"
	"math/big"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	lineAlt = text.T{EN: "A number line, with $#1$ marked on it.", FR: "Une droite graduée, où $#1$ est marqué."}
	hopsAlt = text.T{EN: "Hops of $#1$ lead from $#2$ to $#3$.", FR: "Des sauts de $#1$ mènent de $#2$ à $#3$."}
	restAlt = text.T{EN: "What is left is $#1$.", FR: "Il reste $#1$."}
)

const (
	width, height = 380.0, 222.0
	margin, axis  = 28.0, 124.0
	labelSize     = 19.0
)

// A ruler is the line as place k sees it. Its ticks are a stride apart, from low
// to high, and tick 0 is where the places before have led.
type ruler struct {
	*walk
	k, low, high int
}

func (w *walk) ruler(k int) ruler {
	if hops := w.Place(k).Hops; k == 1 {
		return ruler{w, k, min(0, hops), max(1, hops+1)}
	}
	return ruler{w, k, 0, 10}
}

func (r ruler) gap() float64 { return (width - 2*margin) / float64(r.high-r.low) }

func (r ruler) at(tick, y float64) scene.Point {
	return scene.Point{X: margin + (tick-float64(r.low))*r.gap(), Y: axis + y}
}

// target returns where a lies, in ticks.
func (r ruler) target() float64 {
	const precision = 53
	place := r.Place(r.k)
	part := new(big.Float).SetPrec(precision).SetInt(place.Rest)
	share, _ := part.Quo(part, new(big.Float).SetPrec(precision).SetInt(place.Stride)).Float64()
	return float64(place.Hops) + share
}

// value returns the number at a tick.
func (r ruler) value(tick int) *f.Node {
	x := new(big.Int).Mul(big.NewInt(int64(tick)), r.Place(r.k).Stride)
	return f.Of(x.Add(x, r.a.(*big.Int)).Sub(x, r.Place(r.k-1).Rest))
}

// A scenery is how much the number line shows. Each one adds to those before it.
type scenery int

const (
	bareLine scenery = iota
	withTicks
	withHops
	withRest
	finished // nothing is new
)

// numberLine draws the line of place k.
func (w *walk) numberLine(k int, shown scenery) *scene.Picture {
	r, a := w.ruler(k), f.Of(w.a).As(f.Dividend)
	p := &scene.Picture{Width: width, Height: height, Alt: f.Say(lineAlt, a)}
	line := scene.Stroke("", scene.Point{X: 4, Y: axis}, scene.Point{X: width - 4, Y: axis})
	line.Arrow = true
	p.Add(line)
	if shown == withHops && k > 1 {
		r.zoom(p)
	}
	r.ticks(p, shown)
	if shown >= withHops {
		r.hops(p, shown == withHops)
	}
	if shown >= withRest {
		r.leftover(p, shown == withRest)
	}
	pin := scene.Stroke(f.Dividend, r.at(r.target(), -84), r.at(r.target(), 0))
	pin.Dashed = true
	p.Add(pin, scene.Circle(r.at(r.target(), 0), 4.5, f.Dividend, scene.Solid), label(r.at(r.target(), -100), f.New(`\dividend{a} = #1`, a), `\dividend{a}`))
	return p
}

// zoom magnifies the previous ruler until the gap where a lies fills the canvas.
func (r ruler) zoom(p *scene.Picture) {
	before := r.ruler(r.k - 1)
	scale := float64(before.high - before.low)
	p.Was = &scene.Box{X: margin - scale*before.at(float64(r.Place(r.k-1).Hops), 0).X, Y: axis * (1 - scale), W: width * scale, H: height * scale}
	beyond := scene.Stroke("", scene.Point{X: p.Was.X, Y: axis}, scene.Point{X: p.Was.X + p.Was.W, Y: axis})
	beyond.Passing = true
	p.Add(beyond)
}

// ticks draws the graduation, and numbers as much of it as there is room for.
func (r ruler) ticks(p *scene.Picture, shown scenery) {
	hops, last := r.Place(r.k).Hops, r.value(r.high)
	widest := max(labelWidth(r.value(r.low)), labelWidth(last)) + 10
	apart := func(tick, other int) bool { return math.Abs(float64(tick-other))*r.gap() >= widest }
	for tick := r.low; tick <= r.high; tick++ {
		if shown == bareLine && tick != 0 {
			continue
		}
		shapes := []scene.Shape{scene.Stroke("", r.at(float64(tick), -6), r.at(float64(tick), 6))}
		switch landed := shown >= withHops; {
		case landed && tick == hops:
			shapes = append(shapes, label(r.at(float64(tick), 24), r.value(tick).As(f.Divisor), ""))
		case landed && !apart(tick, hops):
		case tick == r.low, tick == r.high && apart(tick, r.low), shown == bareLine, apart(0, 1):
			shapes = append(shapes, label(r.at(float64(tick), 24), r.value(tick).As(f.Muted), ""))
		}
		for _, shape := range shapes {
			shape.Fresh = shown == withTicks && tick != 0
			p.Add(shape)
		}
	}
}

func (r ruler) hops(p *scene.Picture, fresh bool) {
	hops := r.Place(r.k).Hops
	count, way := max(hops, -hops), math.Copysign(1, float64(hops))
	for i := range count {
		hop := arc(r.at(way*float64(i), 0), way*r.gap())
		hop.Fresh, hop.Delay = fresh, float64(i)/float64(count)
		p.Add(hop)
	}
	caption := scene.Fitting(width/2-20, labelSize, f.New(`\quotient{#1} × #2`, hops, r.stride(r.k)), f.Of(hops).As(f.Quotient))
	// The caption stays clear of the pin at a, if need be by passing it.
	half, pin := labelWidth(caption)/2+10, r.at(r.target(), 0).X
	at := r.at(float64(hops)/2, -58)
	if way > 0 {
		at.X = min(at.X, pin-half)
	}
	if way < 0 || at.X < half-8 {
		at.X = max(at.X, pin+half)
	}
	shape := label(at, caption, "")
	shape.Fresh, shape.Delay = fresh, 1
	p.Add(shape)
	p.Alt = p.Alt.Then(f.Say(hopsAlt, r.stride(r.k), r.value(0), r.value(hops)))
}

// leftover draws the way from the last hop to a, and measures it under the line.
func (r ruler) leftover(p *scene.Picture, fresh bool) {
	from, to := float64(r.Place(r.k).Hops), r.target()
	start, rest := r.at(from, -3.5), f.Of(r.Place(r.k).Rest).As(f.Remainder).Key("r", r.k)
	for _, shape := range []scene.Shape{
		scene.Rect(scene.Box{X: start.X, Y: start.Y, W: (to - from) * r.gap(), H: 7}, f.Remainder, scene.Solid),
		scene.Stroke(f.Remainder, r.at(from, 44), r.at(from, 52), r.at(to, 52), r.at(to, 44)),
		label(r.at((from+to)/2, 72), f.New(`\remainder{r} = #1`, rest), `\remainder{r}`),
	} {
		shape.Fresh = fresh
		p.Add(shape)
	}
	p.Alt = p.Alt.Then(f.Say(restAlt, rest))
}

// arc returns a hop, to the left if its length is negative.
func arc(from scene.Point, length float64) scene.Shape {
	top := from.Y - min(50, 0.6*math.Abs(length))
	hop := scene.Curve(f.Divisor, from, scene.Point{X: from.X + length/5, Y: top},
		scene.Point{X: from.X + 4*length/5, Y: top}, scene.Point{X: from.X + length, Y: from.Y})
	hop.Arrow = true
	return hop
}

func labelWidth(value *f.Node) float64 { return labelSize * scene.LabelWidth(value) }

// label returns a label centred on a point, or as near as the canvas allows. A name stands in for one that is too wide.
func label(at scene.Point, value *f.Node, name string) scene.Shape {
	value = scene.Fitting(width-8, labelSize, value, f.New(name))
	half := labelWidth(value)/2 + 2
	at.X = max(half, min(width-half, at.X))
	return scene.Label(at, labelSize, value)
}
