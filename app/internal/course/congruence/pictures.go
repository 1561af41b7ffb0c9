package congruence

import (
	"math/big"

	"ardoise/app/internal/course/shared/clock"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// mostMarks is the most solutions that are marked on a clock.
const mostMarks = 60

// clock shows the multiples of a as hops, which may or may not land on b. At the end it shows the solutions.
func (p *linearPage) clock() *scene.Picture {
	dial := clock.New(p.w.Ring, p.modulus)
	a, d := integer(p.A.Value), integer(p.D)
	marks := []clock.Mark{{Hour: new(big.Int), Role: f.Muted}}
	if p.listed && d.BitLen() > 1 && d.Cmp(big.NewInt(mostMarks)) <= 0 {
		dial.Title, dial.Alt = f.Say(solutionsTitle, p.m), dial.Alt.Then(f.Say(spacedAlt, p.Modulus))
		for k := range int(d.Int64()) {
			x := integer(p.solution(k))
			from := dial.Turns(x)
			dial.Arc(from, from+dial.Turns(integer(p.Modulus))-0.015, dial.Radius-18, f.Divisor, true)
			marks = append(marks, clock.Mark{Hour: x, Role: f.Quotient, Fresh: true, Name: p.letter + `_{` + f.Typed(k) + `}`})
		}
		dial.Numbers(marks)
		return dial.Picture
	}
	dial.Title = f.Say(hopsTitle, p.m)
	switch {
	case p.x.Written():
		dial.Hops(a, integer(p.X.Value), f.Dividend, p.x.IsNew())
		dial.Alt = dial.Alt.Then(f.Say(landsAlt, p.x, p.a, p.b))
	case p.d.Written():
		dial.Hops(a, new(big.Int).Quo(p.modulus, d), f.Dividend, p.d.IsNew())
		dial.Alt = dial.Alt.Then(f.Say(orbitAlt, p.a, p.d))
	}
	if p.a.Written() {
		marks = append(marks, clock.Mark{Hour: a, Role: f.Dividend, Fresh: p.a.IsNew(), Name: `a`},
			clock.Mark{Hour: integer(p.B.Value), Role: f.Remainder, Fresh: p.b.IsNew(), Name: `b`})
	}
	dial.Numbers(marks)
	return dial.Picture
}

// clock points at the x that is being tried, and marks the solutions found so far.
func (t table) clock(w *work.Page, rests *work.Sequence) *scene.Picture {
	dial, reached := clock.New(w.Ring, t.modulus), rests.Reached()
	dial.Title = f.Say(solutionsTitle, f.Of(t.modulus).As(f.Divisor))
	marks := []clock.Mark{{Hour: new(big.Int), Role: f.Muted}}
	for _, x := range t.Solutions[:min(len(t.Solutions), mostMarks)] {
		if x <= reached {
			marks = append(marks, clock.Mark{Hour: big.NewInt(int64(x)), Role: f.Quotient, Fresh: x == reached && rests.At(x).IsNew()})
		}
	}
	if reached >= 0 && rests.At(reached).IsNew() {
		dial.Hand(big.NewInt(int64(reached)), true)
	}
	dial.Numbers(marks)
	return dial.Picture
}

// thumbnail shows the four solutions of 8x ≡ 4 on a clock of 12 hours.
func thumbnail() *scene.Picture {
	dial := clock.Small(12)
	square := scene.Shape{Form: scene.PolygonForm, Tag: f.Tag{Role: f.Quotient}, Fill: scene.Tint}
	for x := 2; x < 12; x += 3 {
		square.Points = append(square.Points, dial.At(float64(x)/12, dial.Radius))
		dial.Add(scene.Circle(dial.At(float64(x)/12, dial.Radius), 4, f.Quotient, scene.Solid))
	}
	dial.Add(square)
	for _, x := range []int{2, 8} {
		dial.Add(scene.Label(dial.At(float64(x)/12, dial.Radius+18), 22, f.Of(x).As(f.Quotient)))
	}
	return dial.Picture
}
