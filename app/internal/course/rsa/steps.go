package rsa

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// A page is an exchange as it is being written.
type page struct {
	*work.Page
	p, q, n, phi, e, d *work.Cell
	// sent and received are the message before it is encrypted, and once it is decrypted.
	sent, c, received *work.Cell
}

// write makes the keys, then encrypts and decrypts. Each long calculation is one line, which opens in its own lesson.
func (t *exchange) write(w *work.Page) {
	b := &page{
		Page: w,
		p:    w.Cell("p", `p`, f.Coefficient, t.P), q: w.Cell("q", `q`, f.Coefficient, t.Q),
		n: w.Cell("n", `n`, f.Divisor, t.N), phi: w.Cell("phi", `φ(n)`, f.Coefficient, t.Phi),
		e: w.Cell("e", `e`, f.Divisor, t.E), d: w.Cell("d", `d`, f.Quotient, t.D),
		sent: w.Cell("x", `x`, f.Dividend, t.x), c: w.Cell("cipher", `c`, f.Remainder, t.c), received: w.Cell("message", `x`, f.Dividend, t.x),
	}
	p, q, n, phi, e, d, c := b.p, b.q, b.n, b.phi, b.e, b.d, b.c
	given, sentence := []*work.Cell{p, q, e}, opening
	if t.splits {
		given, sentence = []*work.Cell{n, e}, openingFromN
	}
	w.Task(t.E.BitLen(), task)

	lines := newLines("keys")
	w.Step(func(s *work.Step) {
		s.Say(0, sentence)
		if state(s, given...); t.encrypts {
			state(s, b.sent)
		} else if t.c != nil {
			state(s, c)
		}
		w.Work.Add(lines)
		w.Aside.Picture(b.picture)
		w.Aside.Add(&scene.Note{Body: f.Say(warning)})
	})
	w.Step(func(s *work.Step) {
		if !t.splits {
			s.Say(modulusLine, modulus)
			b.row(s, lines, s.Write(n, work.Calc(`#1 × #2`, p, q)), nil)
			return
		}
		s.Say(modulusLine, split)
		s.Write(p, work.Written(f.Of(primeFactor), t.P)).Because(splitRule).
			Accept(func(_ *work.Values, x work.Value) bool { return w.Ring.Equal(x, t.Q) })
		s.Write(q, work.Calc(`#1 / #2`, n, p))
		s.Row(lines, n.Name, f.New(`{} = pq = #1 × #2`, p.Place(), q.Place()))
		work.Opens(lines, lesson.Factoring.On(w.Ring, t.N))
	})
	w.Step(func(s *work.Step) {
		s.Say(phiLine, totientRule)
		s.Write(phi, work.Calc(`(#1 - 1) × (#2 - 1)`, p, q)).Slip(takenForPrime, work.Calc(`#1 - 1`, n))
		b.row(s, lines, phi, nil)
	})
	w.Step(func(s *work.Step) {
		s.Say(inverseLine, private)
		s.Write(d, inverse(e, phi)).Modulo(phi).Slip(wrongModulus, inverse(e, n)).Slip(work.NotInverted, e).
			Check(work.Congruent(work.Calc(`#1 × #2`, e, d), work.Calc(`1`), phi))
		b.row(s, lines, d, lesson.Inverting.On(w.Ring, t.E, t.Phi))
	})
	if t.encrypts {
		w.Step(func(s *work.Step) {
			s.Say(encryptLine, encrypt)
			b.raise(s, c, b.sent, e, n).Slip(exponentsSwapped, power(b.sent, d, n)).Slip(wrongModulus, power(b.sent, e, phi))
			b.row(s, lines, c, lesson.Raising.On(w.Ring, t.x, t.E, t.N))
		})
	}
	if t.c == nil {
		return
	}
	w.Step(func(s *work.Step) {
		if s.Say(decryptLine, decrypt); t.encrypts {
			s.Then(recovered)
		}
		if t.encrypts && w.Practising() { // the answer is the problem's x
			return
		}
		b.raise(s, b.received, c, d, n).Slip(exponentsSwapped, power(c, e, n)).Slip(wrongModulus, power(c, d, phi))
		b.row(s, lines, b.received, lesson.Raising.On(w.Ring, t.c, t.D, t.N))
	})
	t.writeShortcut(b)
}

// writeShortcut decrypts again, modulo p and modulo q, and joins the two by the Chinese remainder theorem.
func (t *exchange) writeShortcut(b *page) {
	lines, crt := newLines("shortcut"), t.shortcut
	lines.Title = f.Say(shortcutTitle)
	modulo := func(prime *work.Cell, exponent, value *big.Int) *work.Cell {
		dp, xp := b.Cell("d"+prime.Key, `d_`+prime.Key, f.Quotient, exponent), b.Cell("x"+prime.Key, `x_`+prime.Key, f.Dividend, value)
		b.Step(func(s *work.Step) {
			if len(lines.Rows) == 0 {
				b.Work.Add(lines)
			}
			s.Write(dp, reducedExponent(b.d, prime)).Slip(wrongModulus, work.Calc(`#1 \mod #2`, b.d, prime))
			if b.Ring.Equal(b.Answer(prime), big.NewInt(2)) {
				s.Say(exponentsLine, moduloTwo, dp.Name)
				s.Row(lines, dp.Name, f.New(`{} = #1`, dp.Place()))
				return
			}
			s.Say(exponentsLine, reduce, prime.Name, dp.Name)
			b.row(s, lines, dp.Modulo(work.Calc(`#1 - 1`, prime)), nil)
		})
		b.Step(func(s *work.Step) {
			s.Say(halvesLine, half, prime.Name, dp.Name, xp.Name)
			b.row(s, lines, b.raise(s, xp, b.c, dp, prime), lesson.Raising.On(b.Ring, t.c, exponent, b.Answer(prime)))
		})
		return xp
	}
	xp, xq := modulo(b.p, crt.DP, crt.ModP.Power()), modulo(b.q, crt.DQ, crt.ModQ.Power())
	b.Step(func(s *work.Step) {
		s.Say(joinLine, join)
		if s.Read(xp, xq); !b.Practising() {
			s.Row(lines, `x`, f.New(`{} = #1`, s.New(crt.X).As(f.Dividend).Boxed()))
			work.Opens(lines, lesson.Combining.On(b.Ring, []lesson.Value{b.Answer(xp), b.Answer(xq)}, []lesson.Value{t.P, t.Q}))
		}
	})
}

// state adds a line of the problem's values.
func state(s *work.Step, given ...*work.Cell) {
	s.Copy(given...)
	data := make([]*f.Node, len(given))
	for i, cell := range given {
		data[i] = f.New(`#1 = #2`, cell.Name, cell.Place())
	}
	s.Line(`#1`, f.Join(",", data...))
}

func newLines(name string) *scene.Table {
	return &scene.Table{Name: name, Columns: []scene.Column{{Align: scene.Right}, {Align: scene.Left}}}
}

// row adds a cell's line, with its link if it has one. Practice keeps the calculation for the hints.
func (b *page) row(s *work.Step, lines *scene.Table, c *work.Cell, opens *scene.Opening) {
	if b.Practising() {
		s.Row(lines, c.Name, f.New(`{} = #1`, c.Place()))
		return
	}
	calculation := c.Calculation()
	if !work.ByHand(b.Answer(b.n)) || !work.ByHand(b.Answer(b.e)) { // nobody would redo it, and its operands are all above
		calculation = b.Letters(c.Rule())
	}
	s.Row(lines, c.Name, f.New(`{} = #1 = #2`, calculation, c.Place()))
	work.Opens(lines, opens)
}

// raise works out z = xᵏ modulo m.
func (b *page) raise(s *work.Step, z, x, k, m *work.Cell) *work.Cell {
	return s.Write(z, power(x, k, m)).Modulo(m).Slip(multiplied, work.Calc(`(#1 × #2) \mod #3`, x, k, m))
}

// The rules below are replayed on whatever a student types, and are undefined where that makes no sense.

func power(x, k, m work.Term) work.Term {
	return work.Func(`#1^{#2} \mod #3`, func(_ lesson.Ring, v []work.Value) work.Value {
		if k, m := v[1].(*big.Int), v[2].(*big.Int); k.Sign() >= 0 && m.Sign() > 0 {
			return new(big.Int).Exp(v[0].(*big.Int), k, m)
		}
		return nil
	}, x, k, m)
}

func inverse(x, m work.Term) work.Term {
	return work.Func(`#1^{-1} \mod #2`, func(_ lesson.Ring, v []work.Value) work.Value {
		if m, y := v[1].(*big.Int), new(big.Int); m.Sign() > 0 && y.ModInverse(v[0].(*big.Int), m) != nil {
			return y
		}
		return nil
	}, x, m)
}

// reducedExponent is d modulo prime − 1. For the prime 2 it is 1, since c⁰ is not cᵈ when c is even.
func reducedExponent(d, prime *work.Cell) work.Term {
	return work.Choice(func(v *work.Values) work.Term {
		if v.Is(prime, big.NewInt(2)) {
			return work.Calc(`1`)
		}
		return work.Calc(`#1 \mod (#2 - 1)`, d, prime)
	})
}
