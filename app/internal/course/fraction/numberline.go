package fraction

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	lineTitle  = text.T{EN: "The convergents close in on $a/b$, in $\\quotient{q_i}$ hops each", FR: "Les réduites encadrent $a/b$, en $\\quotient{q_i}$ sauts chacune"}
	emptyAlt   = text.T{EN: "A number line, with $a/b$ marked on it.", FR: "Une droite graduée, où $a/b$ est marqué."}
	betweenAlt = text.T{EN: "On a number line, $a/b$ lies between $#1$ and $#2$.", FR: "Sur une droite graduée, $a/b$ est compris entre $#1$ et $#2$."}
	landsAlt   = text.T{EN: "The new convergent is $#1$.", FR: "La nouvelle réduite est $#1$."}
	apart      = text.T{EN: "length ", FR: "longueur "}
)

const (
	width, height = 400.0, 216.0
	left, right   = 58.0, width - 58
	axis          = 146.0
	labelSize     = 20.0
	widestLabel   = 100.0
	mostHops      = 12
	deepestZoom   = 40.0
)

// A stretch is the part of the line in view for quotient i: from convergent i−2 to
// convergent i−1, or from q₁ to q₁ + 1 at first. A place on it goes from 0 to 1.
type stretch struct {
	*expansion
	i        int
	from, to float64 // on the canvas: odd convergents are on the left
}

func (s stretch) at(place float64) scene.Point {
	return scene.Point{X: s.from + (s.to-s.from)*place, Y: axis}
}

func (e *expansion) denominator(i int) *big.Int {
	_, k := e.Convergent(i)
	return k
}

// convergent returns hᵢ and kᵢ, or their names if they are too wide for the picture.
func (e *expansion) convergent(i int) [2]*f.Node {
	h, k := e.Convergent(i)
	parts := [2]*f.Node{f.Of(h), f.Of(k)}
	if stackedWidth(parts) > widestLabel {
		parts = [2]*f.Node{f.New(`h_{#1}`, i), f.New(`k_{#1}`, i)}
	}
	return [2]*f.Node{parts[0].As(f.Coefficient).Key("h", i), parts[1].As(f.Coefficient).Key("k", i)}
}

func ratio(x, y *big.Int) float64 {
	const precision = 53
	q := new(big.Float).SetPrec(precision).SetInt(x)
	value, _ := q.Quo(q, new(big.Float).SetPrec(precision).SetInt(y)).Float64()
	return value
}

// target returns the place of a/b. It is rᵢ/(r₁kᵢ₋₁) from convergent i−1, and r₁ = rᵢ₋₁kᵢ₋₁ + rᵢkᵢ₋₂.
func (s stretch) target() float64 {
	if s.i <= 2 {
		return ratio(s.Remainder(2), s.Remainder(1))
	}
	share := ratio(s.Remainder(s.i), s.Remainder(s.i-1)) * ratio(s.denominator(s.i-2), s.denominator(s.i-1))
	return 1 / (1 + share)
}

// landing returns the place of convergent i.
func (s stretch) landing() float64 {
	switch s.i {
	case 1:
		return 0
	case 2:
		return ratio(big.NewInt(1), s.Quotient(2))
	}
	return 1 - ratio(s.denominator(s.i-2), s.denominator(s.i))
}

// ends returns the numerators and denominators of the two ends.
func (s stretch) ends() (from, to [2]*f.Node) {
	if s.i <= 2 {
		next := new(big.Int).Add(s.Quotient(1), big.NewInt(1))
		return [2]*f.Node{scene.Fitting(widestLabel, labelSize, chain.Q(s.continued, 1), f.New(`\quotient{q_1}`))},
			[2]*f.Node{scene.Fitting(widestLabel, labelSize, next, f.New(`q_1 + 1`)).As(f.Muted)}
	}
	return s.convergent(s.i - 2), s.convergent(s.i - 1)
}

// numberLine draws the stretch of quotient i, with convergent i on it once that has landed.
func (e *expansion) numberLine(i int, landed, fresh bool) *scene.Picture {
	s := stretch{e, i, left, right}
	if i > 2 && i%2 == 0 {
		s.from, s.to = right, left
	}
	p := &scene.Picture{Title: f.Say(lineTitle), Alt: f.Say(emptyAlt), Width: width, Height: height}
	line, x := scene.Stroke("", scene.Point{X: 4, Y: axis}, scene.Point{X: width - 4, Y: axis}), s.at(s.target())
	line.Arrow = true
	mark := scene.Stroke(f.Dividend, scene.Point{X: x.X, Y: 30}, scene.Point{X: x.X, Y: axis + 8})
	mark.Dashed = true
	p.Add(line, mark, scene.Label(scene.Point{X: x.X, Y: 15}, labelSize, f.New(`\dividend{a/b}`)))
	if i == 0 {
		return p
	}
	s.bracket(p, i == 1 && !landed)
	if !landed {
		s.zoom(p)
	} else {
		s.land(p, fresh)
	}
	return p
}

// bracket draws the two ends, and what lies between them.
func (s stretch) bracket(p *scene.Picture, fresh bool) {
	from, to := s.ends()
	inside := scene.Stroke(f.Coefficient, s.at(0), s.at(1))
	inside.Thick = true
	shapes := []scene.Shape{inside}
	for place, end := range [][2]*f.Node{from, to} {
		point := s.at(float64(place))
		shapes = append(shapes, scene.Circle(point, 4.5, f.Coefficient, scene.Paper))
		shapes = append(shapes, stacked(scene.Point{X: point.X, Y: axis + 42}, end)...)
	}
	if s.i > 2 {
		length := scene.Fitting(right-left-widestLabel-16, labelSize, f.New(`#1 1/(#2 × #3)`, apart, from[1].Untagged(), to[1].Untagged()), f.New(""))
		shapes = append(shapes, scene.Label(scene.Point{X: width / 2, Y: axis + 42}, labelSize, length.As(f.Muted)))
	}
	for _, shape := range shapes {
		shape.Fresh = fresh
		p.Add(shape)
	}
	p.Alt = f.Say(betweenAlt, inline(from), inline(to))
}

// zoom magnifies the previous stretch about convergent i−2, which is an end of both.
func (s stretch) zoom(p *scene.Picture) {
	if s.i < 3 {
		return
	}
	scale := min(deepestZoom, ratio(s.denominator(s.i-1), s.denominator(max(1, s.i-3))))
	p.Was = &scene.Box{X: s.from * (1 - scale), Y: axis * (1 - scale), W: width * scale, H: height * scale}
	beyond := scene.Stroke("", scene.Point{X: p.Was.X, Y: axis}, scene.Point{X: p.Was.X + p.Was.W, Y: axis})
	beyond.Passing = true
	p.Shapes = append([]scene.Shape{beyond}, p.Shapes...)
}

// land draws convergent i. It is qᵢ hops away from convergent i−2: each adds
// hᵢ₋₁ above and kᵢ₋₁ below, and one more would cross a/b.
func (s stretch) land(p *scene.Picture, fresh bool) {
	point, hops := s.at(s.landing()), 0
	if s.i > 2 {
		hops = mostHops
		if q := s.Quotient(s.i); q.IsInt64() && q.Int64() < mostHops {
			hops = int(q.Int64())
		}
	}
	start := s.at(0)
	for j := 1; j <= hops; j++ {
		end := point
		if j < hops {
			share := ratio(s.denominator(s.i-2), s.denominator(s.i-1))
			end = s.at(1 - share/(share+float64(j)))
		}
		lift := min(56, max(end.X-start.X, start.X-end.X)/2+4)
		hop := scene.Curve(f.Quotient, start, scene.Point{X: (3*start.X + end.X) / 4, Y: axis - lift}, scene.Point{X: (start.X + 3*end.X) / 4, Y: axis - lift}, end)
		hop.Fresh, hop.Delay, start = fresh, float64(j-1)/float64(hops), end
		p.Add(hop)
	}
	// The label stays on its own side of the mark of a/b.
	value, side := s.convergent(s.i), float64(1-2*(s.i%2))
	if s.i == s.Divisions() {
		side = max(-1, min(1, width/2-point.X))
	}
	room, mark := stackedWidth(value)/2+10, s.at(s.target()).X
	label := scene.Point{X: mark + side*max(room, side*(point.X-mark)), Y: 62}
	label.X = max(room-8, min(width-room+8, label.X))
	leader := scene.Stroke(f.Coefficient, scene.Point{X: label.X, Y: label.Y + 28}, point)
	leader.Faint = true
	for _, shape := range append(stacked(label, value), leader, scene.Circle(point, 5.5, f.Coefficient, scene.Solid)) {
		shape.Fresh, shape.Delay = fresh, min(1, float64(hops))
		p.Add(shape)
	}
	p.Alt = p.Alt.Then(f.Say(landsAlt, inline(value)))
}

// stacked returns a fraction centred on a point; an integer if it has no denominator.
func stacked(at scene.Point, value [2]*f.Node) []scene.Shape {
	above := scene.Label(scene.Point{X: at.X, Y: at.Y - 14}, labelSize, value[0])
	if value[1] == nil {
		return []scene.Shape{above}
	}
	half := stackedWidth(value) / 2
	bar := scene.Stroke(f.Coefficient, scene.Point{X: at.X - half, Y: at.Y}, scene.Point{X: at.X + half, Y: at.Y})
	return []scene.Shape{above, bar, scene.Label(scene.Point{X: at.X, Y: at.Y + 14}, labelSize, value[1])}
}

func stackedWidth(value [2]*f.Node) float64 {
	return labelSize*max(scene.LabelWidth(value[0]), scene.LabelWidth(value[1])) + 4
}

func inline(value [2]*f.Node) *f.Node {
	if value[1] == nil {
		return value[0]
	}
	return over(value[0], value[1])
}
