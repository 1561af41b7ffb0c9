package rsa

import (
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// The picture has three columns: Alice, what everybody sees, and Bob.
const (
	column   = 160.0
	textSize = 3 * column / 20
	messageY = 236.0
)

// picture shows who knows what so far. What one of them sends travels to the next column.
func (b *page) picture() *scene.Picture {
	p := &scene.Picture{Alt: f.Say(pictureAlt), Width: 3 * column, Height: 276}
	middle := func(i int) float64 { return column * (float64(i) + 0.5) }
	for i, name := range []text.T{text.Same("Alice"), public, text.Same("Bob")} {
		zone := scene.Rect(scene.Box{X: column*float64(i) + 2, Y: 2, W: column - 4, H: p.Height - 4}, f.Muted, scene.Hollow)
		zone.Radius, zone.Dashed = 10, i == 1
		p.Add(zone, scene.Label(scene.Point{X: middle(i), Y: 26}, textSize, f.Of(name).As(f.Muted)))
	}
	put := func(c *work.Cell, i int, y float64, from int) {
		if c.Written() {
			value := scene.Fitting(column-12, textSize, f.New(`#1 = #2`, c.Name, b.Answer(c)), c.Name)
			label := scene.Label(scene.Point{X: middle(i), Y: y}, textSize, value.As(c.Role))
			if c.IsNew() {
				label.Fresh, label.Origin.X = true, middle(from)-middle(i)
			}
			p.Add(label)
		}
	}
	put(b.n, 1, 66, 2)
	put(b.e, 1, 98, 2)
	for row, secret := range []*work.Cell{b.p, b.q, b.phi, b.d} {
		put(secret, 2, 66+32*float64(row), 2)
	}
	put(b.sent, 0, messageY+12, 0)
	put(b.c, 1, messageY+12, 0)
	put(b.received, 2, messageY+12, 1)
	for i, pair := range [][2]*work.Cell{{b.sent, b.c}, {b.c, b.received}} {
		if pair[0].Written() && pair[1].Written() {
			border := column * float64(i+1)
			arrow := scene.Curve(pair[1].Role, scene.Point{X: border - 64, Y: messageY - 8}, scene.Point{X: border - 34, Y: messageY - 36},
				scene.Point{X: border + 34, Y: messageY - 36}, scene.Point{X: border + 64, Y: messageY - 8})
			label := scene.Label(scene.Point{X: border - 24, Y: messageY - 50}, textSize, f.New([]string{`x^e`, `c^d`}[i]))
			arrow.Arrow, arrow.Fresh, label.Fresh = true, pair[1].IsNew(), pair[1].IsNew()
			p.Add(arrow, label)
		}
	}
	return p
}

// thumbnail is 65, encrypted and decrypted with the key of the first example.
func thumbnail() *scene.Picture {
	p := &scene.Picture{Width: 240, Height: 120}
	p.Add(scene.Label(scene.Point{X: 40, Y: 60}, 26, f.Of(65).As(f.Dividend)), scene.Label(scene.Point{X: 190, Y: 60}, 26, f.Of(2790).As(f.Remainder)),
		scene.Label(scene.Point{X: 112, Y: 40}, 21, f.New(`x^{\divisor{e}}`)), scene.Label(scene.Point{X: 112, Y: 82}, 21, f.New(`c^{\quotient{d}}`)))
	there := scene.Curve(f.Divisor, scene.Point{X: 48, Y: 40}, scene.Point{X: 80, Y: 6}, scene.Point{X: 144, Y: 6}, scene.Point{X: 176, Y: 40})
	back := scene.Curve(f.Quotient, scene.Point{X: 176, Y: 80}, scene.Point{X: 144, Y: 114}, scene.Point{X: 80, Y: 114}, scene.Point{X: 48, Y: 80})
	there.Arrow, back.Arrow = true, true
	p.Add(there, back)
	return p
}
