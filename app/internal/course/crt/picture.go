package crt

import (
	"math/big"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	arrowsTitle = text.T{EN: "Two remainders determine one class", FR: "Deux restes déterminent une seule classe"}
	pairAlt     = text.T{EN: "We look for the class that is $#1$ modulo $#2$ and $#3$ modulo $#4$.", FR: "On cherche la classe qui vaut $#1$ modulo $#2$ et $#3$ modulo $#4$."}
	foundAlt    = text.T{EN: "It is $#1$ modulo $#2$.", FR: "C'est $#1$ modulo $#2$."}
	missingAlt  = text.T{EN: "There is none.", FR: "Il n'y en a pas."}
	merging     = text.Same("Bézout")
	splitting   = text.Same("division")
)

// A stage is one of the steps of a merge.
type stage int

const (
	waiting stage = iota
	related       // Bézout's relation is found,
	based         // then e and f,
	summed        // then their weighted sum,
	reduced       // and its remainder.
)

// A pair is the two congruences that a picture is about, as they stand at a step.
type pair struct {
	left, right congruence
	// fold is nil if they conflict.
	fold *fold
	at   stage
	// moving is true if the step has just reached that stage, and returning if it goes back to remainders.
	moving, returning bool
}

func (p pair) now(s stage) bool { return p.moving && p.at == s }

func (p pair) alt() f.Prose {
	alt := f.Say(pairAlt, p.left.Residue, p.left.Modulus, p.right.Residue, p.right.Modulus)
	switch {
	case p.at < reduced:
		return alt
	case p.fold == nil:
		return alt.Then(f.Say(missingAlt))
	}
	return alt.Then(f.Say(foundAlt, p.fold.Result.Residue, p.fold.Result.Modulus))
}

func (sys *system) picture() *scene.Picture {
	switch p := sys.pair; {
	case !sys.tidied, len(sys.System) == 1 && sys.plot == nil:
		return nil
	case sys.plot != nil:
		return sys.plot.picture(sys)
	case !sys.ring.Polynomial && fitsGrid(p.left.Modulus.(*big.Int), p.right.Modulus.(*big.Int)):
		return p.grid()
	default:
		return p.arrows()
	}
}

// arrows draws the isomorphism for moduli too large for a grid.
func (p pair) arrows() *scene.Picture {
	picture := &scene.Picture{Title: f.Say(arrowsTitle), Alt: p.alt(), Width: 480, Height: 290}
	class := func(box scene.Box, role f.Role, x, modulus *f.Node, fresh bool) {
		frame := scene.Rect(box, role, scene.Tint)
		frame.Radius = 8
		picture.Add(frame)
		for i, line := range []*f.Node{x.As(role), modulus} {
			label := scene.Label(scene.Point{X: box.Centre().X, Y: box.Y + 24 + 31*float64(i)}, textSize, line)
			label.Fresh = fresh
			picture.Add(label)
		}
	}
	fitting := func(width float64, x any, name string) *f.Node {
		return scene.Fitting(width, textSize, f.Of(x), f.New(name))
	}
	modulo := func(m *f.Node) *f.Node { return f.New(`\text{mod} \, #1`, m) }
	class(scene.Box{X: 6, Y: 6, W: 226, H: 78}, f.Dividend, fitting(216, p.left.Residue, `r`), modulo(fitting(166, p.left.Modulus, `a`)), false)
	class(scene.Box{X: 248, Y: 6, W: 226, H: 78}, f.Divisor, fitting(216, p.right.Residue, `s`), modulo(fitting(166, p.right.Modulus, `b`)), false)
	switch whole := (scene.Box{X: 70, Y: 204, W: 340, H: 78}); {
	case p.at < reduced:
		class(whole, f.Muted, f.New("?"), modulo(f.New("?")), false)
	case p.fold == nil:
		class(whole, f.Muted, f.New("∅"), f.Of(missingAlt), true)
	default:
		class(whole, f.Remainder, fitting(330, p.fold.Result.Residue, `z`), modulo(fitting(280, p.fold.Result.Modulus, `\lcm(a, b)`)), p.now(reduced))
	}
	for i, side := range []float64{-1, 1} {
		arrow := scene.Stroke(f.Coefficient, scene.Point{X: 240 + 120*side, Y: 92}, scene.Point{X: 240 + 60*side, Y: 196})
		name := f.New(`× ` + "ef"[i:i+1])
		if p.returning {
			arrow.Role, arrow.Points[0], arrow.Points[1], name = f.Remainder, arrow.Points[1], arrow.Points[0], f.New(`\text{mod} \,`+"ab"[i:i+1])
		}
		label := scene.Label(scene.Point{X: 240 + 138*side, Y: 150}, textSize, name.As(arrow.Role))
		arrow.Arrow, arrow.Thick, arrow.Fresh, label.Fresh = true, true, p.now(based), p.now(based)
		if p.fold != nil && p.at >= based {
			picture.Add(arrow, label)
		}
	}
	if way := merging; p.fold != nil && p.at >= related {
		if p.returning {
			way = splitting
		}
		picture.Add(scene.Label(scene.Point{X: 240, Y: 140}, textSize, f.Of(way).As(f.Muted)))
	}
	return picture
}
