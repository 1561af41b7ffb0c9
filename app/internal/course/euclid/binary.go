package euclid

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/euclid"
	"ardoise/core/ring"
)

// binary is a run of the binary method on a and b.
type binary struct {
	*euclid.BinaryTrace
	a, b *big.Int
}

func newBinary(a, b *big.Int, meter *ring.Meter) *binary {
	return &binary{euclid.Binary(a, b, meter), a, b}
}

func (t *binary) gcd() lesson.Value { return t.GCD() }

func (t *binary) totals() []lesson.Result {
	return []lesson.Result{{Name: "iterations", Value: t.Iterations()}}
}

// write sets the common power of 2 aside, halves and subtracts until u = v, and puts the power back.
func (t *binary) write(p *pair) {
	w, gcd, n, absA, absB := p.Page, p.gcd, t.Iterations(), new(big.Int).Abs(t.a), new(big.Int).Abs(t.b)
	us := w.Sequence("u", f.Dividend, 0, n, func(k int) work.Value { u, _ := t.Pair(k); return u }).Keyed(p.key("u"))
	vs := w.Sequence("v", f.Divisor, 0, n, func(k int) work.Value { _, v := t.Pair(k); return v }).Keyed(p.key("v"))
	u, v := us.At, vs.At
	a, b := w.Cell(p.key("x"), `a`, f.Dividend, absA), w.Cell(p.key("y"), `b`, f.Divisor, absB)
	a.Name, b.Name = f.New(`|#1|`, p.a.Name), f.New(`|#1|`, p.b.Name)
	p.task, p.difficulty = f.Say(binaryTask), n
	p.counts = func() []scene.Count {
		return []scene.Count{{Label: iterationsLabel, Value: max(0, us.Reached()), Against: f.Say(chain.AtMost, t.a.BitLen()+t.b.BitLen())}}
	}

	p.start(binaryOpening, a, b)
	if t.a.Sign() == 0 || t.b.Sign() == 0 {
		p.task = f.Say(zeroTask)
		w.Step(func(s *work.Step) {
			if s.Say(zeroLine, nothingToDivide, gcd); t.GCD().Sign() == 0 {
				s.Say(zeroLine, chain.BothZero)
			}
			s.Write(gcd, work.Calc(`#1 + #2`, a, b)).Because(gcdWithZero)
			p.conclude(s, "", nil)
		})
		return
	}
	registers := pairOfRegisters(absA, absB)
	p.picture = func() *scene.Picture { return t.bits(registers) }

	twos := work.Written(f.New(`2^{#1}`, t.Twos()), new(big.Int).Lsh(big.NewInt(1), uint(t.Twos())))
	first, second := u(0), v(0)
	if t.Swapped() {
		first, second = second, first
	}
	first.Following(work.Calc(`#1 / #2`, a, twos))
	if t.Twos() > 0 {
		w.Step(func(s *work.Step) {
			s.Say(twosLine, takeOutTwos, t.Twos())
			s.Restate(`{} = 2^{#1} × \gcd(#2, #3)`, s.New(t.Twos()), first.As(f.Dividend), second.As(f.Divisor))
			registers = pairOfRegisters(w.Answer(first).(*big.Int), w.Answer(second).(*big.Int))
		})
	}

	right := scene.Column{Align: scene.Right}
	table := &scene.Table{Name: p.key("pairs"), Ruled: true, Columns: []scene.Column{right, right}, Rows: []scene.Row{scene.Heads("u", "v")}}
	withBits := &scene.Table{Name: p.key("bits"), Ruled: true, Columns: []scene.Column{right, right, right, right}, Otherwise: table}
	withBits.Rows = []scene.Row{scene.Heads("u", "v", f.Say(inBinary, f.New("u")), f.Say(inBinary, f.New("v")))}
	w.Rows(table, 0, n, func(s *work.Step, k int) {
		if len(withBits.Rows) == 1 {
			withBits.Gap(k)
		}
		if k == 0 {
			if s.Say(swapLine, startPair, u(0), v(0)); t.Swapped() {
				s.Say(swapLine, swapToOdd, u(0), v(0))
			}
			s.Copy(u(0), v(0))
		} else {
			s.Say(evenLine+int(t.Case(k)), cases[t.Case(k)], u(k-1), v(k-1), u(k))
			iterate(s, u(k), v(k), u(k-1), v(k-1))
		}
		moved := v(k).Place()
		if s.Now() && k > 0 && t.Case(k) == euclid.OddSmaller {
			moved = moved.FromKey(u(k - 1).Key)
		}
		x, y := t.Pair(k)
		s.Row(table, u(k).Place(), moved)
		s.Row(withBits, u(k).Place(), moved, f.Digits(x, 2, 0).As(f.Dividend).Keyed(u(k).Key), f.Digits(y, 2, 0).As(f.Divisor).Keyed(v(k).Key))
		if registers = pairOfRegisters(x, y); s.Now() && k > 0 {
			registers = t.registers(k)
		}
	})
	// The bits would give the answers away in practice, and say nothing once they are shortened.
	if us.Reached() >= 0 && (w.Practising() || max(t.a.BitLen(), t.b.BitLen()) > f.Board(w.View.Lang).Digits) {
		w.Work.Add(table)
	} else if us.Reached() >= 0 {
		w.Work.Add(withBits)
	}

	w.Step(func(s *work.Step) {
		if s.Say(binaryReturnLine, pairIsEqual, u(n)); t.Twos() == 0 {
			s.Write(gcd, u(n))
			p.conclude(s, u(n).Key, nil)
		} else {
			s.Then(putTwosBack, s.Write(gcd, work.Calc(`#1 × #2`, twos, u(n))).Slip(twosForgotten, u(n)))
			p.conclude(s, "", gcd.Calculation())
		}
		zero := work.Calc(`0`)
		gcd.Because(twosBack).Check(work.Congruent(a, zero, gcd)).Check(work.Congruent(b, zero, gcd))
	})
}

// iterate works out the pair that follows (u, v). In practice the case is that of the student's own u and v.
func iterate(s *work.Step, nextU, nextV *work.Cell, u, v work.Term) {
	byCase := func(even, greater, smaller work.Term) work.Term {
		return work.Choice(func(values *work.Values) work.Term {
			x, _ := values.Of(u).(*big.Int)
			y, _ := values.Of(v).(*big.Int)
			switch {
			case x == nil || y == nil || x.Bit(0) == 0:
				return even
			case x.Cmp(y) > 0:
				return greater
			}
			return smaller
		})
	}
	half, mean := work.Calc(`#1 / 2`, u), work.Calc(`(#1 + #2) / 2`, u, v)
	uRule, vRule := byCase(half, work.Calc(`(#1 - #2) / 2`, u, v), work.Calc(`(#2 - #1) / 2`, u, v)), byCase(v, v, u)
	s.Write(nextU, uRule).Because(binaryRule).
		Slip(notHalved, byCase(half, work.Calc(`#1 - #2`, u, v), work.Calc(`#2 - #1`, u, v))).
		Slip(work.Added, byCase(half, mean, mean)).
		Slip(work.PairSwapped, vRule)
	s.Write(nextV, vRule).Because(binaryRule).Slip(work.PairSwapped, uRule).Slip(work.PairSwapped, byCase(u, u, v))
}
