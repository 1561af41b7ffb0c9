package crt

import (
	"math/big"
	"slices"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

var (
	plotTitle = text.T{EN: "Each congruence is a point that the curve must go through", FR: "Chaque congruence est un point par lequel la courbe doit passer"}
	plotAlt   = text.T{EN: "The points $#1$.", FR: "Les points $#1$."}
	curveAlt  = text.T{EN: "The curve of $#1$ passes through every point up to point #2.", FR: "La courbe de $#1$ passe par les points jusqu'au numéro #2."}
)

const (
	mostPoints = 12
	// mostBits keeps coordinates well within a float's range and precision.
	mostBits   = 20
	samples    = 96
	plotWidth  = 480.0
	plotHeight = 320.0
	plotMargin = 12.0
)

// A plot shows an interpolation over Q.
type plot struct {
	run    *run
	xs, ys []*big.Rat
	// low and high are the corners of the window.
	low, high scene.Point
	// curves[k] samples the solution after k folds.
	curves [][]scene.Point
}

// isInterpolation reports whether every modulus has degree 1.
func (r *run) isInterpolation() bool {
	return r.ring.Polynomial && !slices.ContainsFunc(r.System, func(c congruence) bool { return r.ring.Size(c.Modulus) != 2 })
}

func approximate(x *big.Rat) float64 {
	value, _ := x.Float64()
	return value
}

// newPlot returns nil unless the system is an interpolation through a few modest points.
func newPlot(r *run) *plot {
	if !r.isInterpolation() || r.ring.P != nil || len(r.System) > mostPoints {
		return nil
	}
	p := &plot{run: r}
	var xs, ys []float64
	for _, c := range r.System {
		x, y := new(big.Rat).Neg(c.Modulus.(ring.Poly)[0]), c.Residue.(ring.Poly).Coefficient(0)
		if max(x.Num().BitLen(), x.Denom().BitLen(), y.Num().BitLen(), y.Denom().BitLen()) > mostBits {
			return nil
		}
		p.xs, p.ys, xs, ys = append(p.xs, x), append(p.ys, y), append(xs, approximate(x)), append(ys, approximate(y))
	}
	p.low.X, p.high.X = window(xs, 0.22)
	p.low.Y, p.high.Y = window(append(ys, 0), 0.35)
	p.curves = append(p.curves, p.sample(r.System[0].Residue))
	for _, fold := range r.Folds {
		p.curves = append(p.curves, p.sample(fold.Result.Residue))
	}
	return p
}

// window returns an interval that holds the values, with a share of their spread to spare on each side.
func window(values []float64, spare float64) (low, high float64) {
	low, high = slices.Min(values), slices.Max(values)
	if low == high {
		return low - 1, high + 1
	}
	return low - spare*(high-low), high + spare*(high-low)
}

// sample evaluates a polynomial exactly, since its terms can all but cancel.
func (p *plot) sample(polynomial lesson.Value) []scene.Point {
	points := make([]scene.Point, samples+1)
	for i := range points {
		x := p.low.X + (p.high.X-p.low.X)*float64(i)/samples
		exact, y := new(big.Rat).SetFloat64(x), new(big.Rat)
		for _, c := range slices.Backward(polynomial.(ring.Poly)) {
			y.Mul(y, exact).Add(y, c)
			p.run.ring.Meter().Spend(2000)
		}
		points[i] = p.place(x, approximate(y))
	}
	return points
}

func (p *plot) place(x, y float64) scene.Point {
	const far = 1e6 // off the canvas, but finite
	return scene.Point{
		X: plotMargin + (plotWidth-2*plotMargin)*(x-p.low.X)/(p.high.X-p.low.X),
		Y: min(far, max(-far, plotHeight*(p.high.Y-y)/(p.high.Y-p.low.Y))),
	}
}

// clipped returns the stretches of a curve that are on the canvas.
func clipped(curve []scene.Point, style scene.Shape) []scene.Shape {
	var stretches []scene.Shape
	for i := 1; i < len(curve); i++ {
		from, to := curve[i-1], curve[i]
		if max(from.Y, to.Y) < 0 || min(from.Y, to.Y) > plotHeight {
			continue
		}
		if start := cut(from, to); start != from || stretches == nil {
			style.Points = []scene.Point{start}
			stretches = append(stretches, style)
		}
		last := &stretches[len(stretches)-1]
		last.Points = append(last.Points, cut(to, from))
	}
	return stretches
}

// cut moves a point that is off the canvas towards another, as far as the edge.
func cut(point, towards scene.Point) scene.Point {
	y := min(plotHeight, max(0, point.Y))
	if y == point.Y {
		return point
	}
	return scene.Point{X: point.X + (towards.X-point.X)*(y-point.Y)/(towards.Y-point.Y), Y: y}
}

func (p *plot) picture(sys *system) *scene.Picture {
	picture := &scene.Picture{Title: f.Say(plotTitle), Width: plotWidth, Height: plotHeight}
	origin := p.place(0, 0)
	picture.Add(scene.Stroke(f.Muted, scene.Point{Y: origin.Y}, scene.Point{X: plotWidth, Y: origin.Y}))
	if origin.X > 0 && origin.X < plotWidth {
		picture.Add(scene.Stroke(f.Muted, scene.Point{X: origin.X}, scene.Point{X: origin.X, Y: plotHeight}))
	}
	folded, started := sys.merged, sys.InView() > 0
	if started {
		merging := sys.pair.fold != nil && sys.pair.moving
		fresh := merging && sys.pair.at == reduced
		if fresh {
			picture.Add(clipped(p.curves[folded-1], scene.Shape{Form: scene.LineForm, Tag: f.Tag{Role: f.Dividend}, Dashed: true})...)
		}
		role := f.Remainder
		if merging && !fresh {
			role = f.Dividend
		}
		picture.Add(clipped(p.curves[folded], scene.Shape{Form: scene.LineForm, Tag: f.Tag{Role: role, Fresh: fresh}, Thick: true})...)
	}
	var names []*f.Node
	for i := range p.xs {
		names = append(names, f.New(`(#1, #2)`, p.xs[i], p.ys[i]))
		picture.Add(p.point(i, names[i], sys.roles[i], started && i <= folded)...)
	}
	if picture.Alt = f.Say(plotAlt, f.Join(",", names...)); started {
		solution, _ := sys.solved(folded + 1)
		picture.Alt = picture.Alt.Then(f.Say(curveAlt, solution.As(""), folded+1))
	}
	return picture
}

// point draws point i, solid once the curve goes through it. Among many, only those with a role are named.
func (p *plot) point(i int, name *f.Node, role f.Role, reached bool) []scene.Shape {
	const namedPoints = 5
	at := p.place(approximate(p.xs[i]), approximate(p.ys[i]))
	drop := scene.Stroke(f.Muted, at, scene.Point{X: at.X, Y: p.place(0, 0).Y})
	dot := scene.Circle(at, 6, role, scene.Paper)
	if drop.Dashed, drop.Faint, dot.Thick = true, true, true; reached {
		dot.Fill = scene.Solid
	}
	if len(p.xs) > namedPoints && role == "" {
		return []scene.Shape{drop, dot}
	}
	name = scene.Fitting(plotWidth/4, textSize, name, f.New(`(#1)`, i+1))
	width := textSize * scene.LabelWidth(name)
	place := scene.Point{X: min(plotWidth-width/2-3, max(width/2+3, at.X)), Y: at.Y - 28}
	if p.ys[i].Sign() < 0 {
		place.Y = at.Y + 28
	}
	label := scene.Label(place, textSize, name.As(role))
	backing := scene.Rect(scene.Box{X: place.X - width/2 - 2, Y: place.Y - 16, W: width + 4, H: 32}, f.Muted, scene.Paper)
	backing.Radius = 6
	return []scene.Shape{drop, dot, backing, label}
}
