package exponent

import (
	"math/big"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var (
	bitsTitle = text.T{EN: "The exponent $#1$ in binary", FR: "L'exposant $#1$ en binaire"}
	bitsAlt   = text.T{EN: "In binary the exponent is $#1$. Bits read: #2 of #3.", FR: "En binaire, l'exposant s'écrit $#1$. Bits lus : #2 sur #3."}
	countAlt  = text.T{EN: "In binary the exponent is $#1$, and the count has reached $#2$.", FR: "En binaire, l'exposant s'écrit $#1$ et le compteur en est à $#2$."}
)

const (
	widest   = 480.0
	mostBits = 10
	bitsY    = 62.0
	// textSize is the least that can be read on a phone.
	textSize = widest / 20
)

// A strip places the bits that are in view, from low on the right to high.
type strip struct {
	low, high, length int
	// The picture is no wider than its bits need, so that few bits are drawn large.
	pitch, width float64
}

// newStrip returns at most so many bits of n, among which focus. It turns pages rather than scroll.
func newStrip(n *big.Int, focus, most int) strip {
	length := max(1, n.BitLen())
	shown := min(length, most)
	low := min(focus/shown*shown, length-shown)
	pitch := min(60, (widest-56)/float64(shown))
	return strip{low, low + shown - 1, length, pitch, max(300, 56+pitch*float64(shown))}
}

func (s strip) x(bit int) float64 {
	return s.width/2 + s.pitch*(float64(s.low+s.high)/2-float64(bit))
}

func (s strip) side() float64 { return min(52, s.pitch-5) }

func (s strip) box(bit int, y, margin float64) scene.Box {
	side := s.side() + 2*margin
	return scene.Box{X: s.x(bit) - side/2, Y: y - side/2, W: side, H: side}
}

// cell returns one bit of n in its box.
func (s strip) cell(n *big.Int, bit int, y float64, role f.Role, fill scene.Fill) []scene.Shape {
	box := scene.Rect(s.box(bit, y, 0), role, fill)
	box.Radius = 5
	return []scene.Shape{box, scene.Label(box.Box.Centre(), max(textSize, 0.7*s.side()), f.Of(int(n.Bit(bit))).As(role))}
}

// Weight returns the power of 2 that a bit stands for, worked out or not.
func Weight(bit int, workedOut bool) *f.Node {
	if workedOut {
		return f.Of(1 << bit)
	}
	return f.New(`2^{#1}`, bit)
}

// canvas returns a picture with each bit's weight, and dots for the bits that are out of view.
func (s strip) canvas(n *big.Int) *scene.Picture {
	p := &scene.Picture{Title: f.Say(bitsTitle, f.Of(n).As(f.Quotient)), Width: s.width, Height: 205}
	for bit := s.low; bit <= s.high; bit++ {
		p.Add(scene.Label(scene.Point{X: s.x(bit), Y: 18}, textSize, scene.Fitting(s.pitch, textSize, Weight(bit, s.high < 10), f.New("·")).As(f.Muted)))
	}
	if s.low > 0 {
		p.Add(scene.Label(scene.Point{X: s.width - 12, Y: bitsY}, 20, f.New("⋯")))
	}
	if s.high < s.length-1 {
		p.Add(scene.Label(scene.Point{X: 12, Y: bitsY}, 20, f.New("⋯")))
	}
	return p
}

// A Cursor is the row whose bit a step looks at, and that of the step before; 0 is none.
type Cursor struct{ Row, Was int }

// Cursor returns the cursor of the step that makes the last of done moves.
func (w Walk) Cursor(done int) Cursor { return Cursor{w.At(done).Row, w.At(max(0, done-1)).Row} }

// Picture draws the bits, and under each the moves made for it up to at, which is
// new if moving. The base is a formula's template.
func (w Walk) Picture(base string, at Move, moving bool, cursor Cursor) *scene.Picture {
	s := newStrip(w.N, max(0, w.bit(max(cursor.Row, at.Row, 1))), mostBits)
	p := s.canvas(w.N)
	p.Alt = f.Say(bitsAlt, f.Digits(w.N, 2, 0), at.Row, w.N.BitLen())
	for bit := s.low; bit <= s.high; bit++ {
		row := bit + 1
		if !w.FromRight {
			row = s.length - bit
		}
		if row > at.Row { // not read yet
			p.Add(s.cell(w.N, bit, bitsY, f.Quotient, scene.Paper)...)
			continue
		}
		p.Add(s.cell(w.N, bit, bitsY, f.Quotient, scene.Tint)...)
		for i, mark := range w.marks(base, row, at, s) {
			if mark != nil {
				label := scene.Label(scene.Point{X: s.x(bit), Y: bitsY + 54 + 34*float64(i)}, textSize, mark)
				label.Fresh = moving && row == at.Row && (i > 0 || !at.Times)
				p.Add(label)
			}
		}
	}
	if cursor.Row > 0 {
		frame := scene.Rect(s.box(w.bit(cursor.Row), bitsY, 3), "", scene.Hollow)
		frame.Radius, frame.Thick = 8, true
		if was := w.bit(cursor.Was); cursor.Was > 0 && was >= s.low && was <= s.high {
			frame.Origin.X = s.x(was) - s.x(w.bit(cursor.Row))
		}
		p.Add(frame)
	}
	return p
}

// marks returns what stands under a row's bit: its square, its product, and the power that it reaches.
func (w Walk) marks(base string, row int, at Move, s strip) (marks [3]*f.Node) {
	square, factor := f.New(`y^2`), base
	if w.FromRight {
		square, factor = f.New(`s^2`), "s"
	}
	if marks[0] = square.As(f.Coefficient); row == 1 {
		marks[0] = f.New(base).As(f.Dividend)
	}
	if !w.Finished(row, at) {
		return marks
	}
	if w.Multiplies(row) {
		marks[1] = f.New(`\text{×}` + factor).As(f.Dividend)
	}
	if s.length <= mostBits {
		reached := w.N.Int64() >> w.bit(row)
		if w.FromRight {
			reached = w.N.Int64() % (1 << row)
		}
		marks[2] = f.New(base+`^{#1}`, int(reached)).As(f.Remainder)
	}
	return marks
}

// Counter draws the bits of n over those of k, which counts up to n one by one. Those that changed come in if moving.
func Counter(n *big.Int, k int, moving bool) *scene.Picture {
	s, count := newStrip(n, 0, 14), big.NewInt(int64(k))
	p := s.canvas(n)
	p.Alt = f.Say(countAlt, f.Digits(n, 2, 0), f.Digits(count, 2, 0))
	for bit := s.low; bit <= s.high; bit++ {
		p.Add(s.cell(n, bit, bitsY, f.Quotient, scene.Tint)...)
		cell := s.cell(count, bit, bitsY+70, f.Remainder, scene.Paper)
		if moving && (k^(k-1))>>bit&1 == 1 {
			cell[1].Fresh = true
		}
		p.Add(cell...)
	}
	p.Add(scene.Label(scene.Point{X: s.width / 2, Y: bitsY + 122}, textSize, f.New(`k = #1`, k).As(f.Remainder)))
	return p
}
