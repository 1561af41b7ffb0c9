package euclid

import (
	"math/big"
	"slices"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/euclid"
)

// binary is a run of the binary method on a and b.
type binary struct {
	*euclid.BinaryTrace
	a, b *big.Int
}

func newBinary(p *lesson.Problem) *binary {
	return &binary{euclid.Binary(p.Int("a"), p.Int("b"), p.Ring.Meter()), p.Int("a"), p.Int("b")}
}

func (t *binary) solution() *lesson.Solution {
	return &lesson.Solution{Write: t.write, Results: []lesson.Result{gcdResult(t.GCD()), {Name: "iterations", Value: t.Iterations()}}}
}

// write sets the common power of 2 aside, halves and subtracts until u = v, and puts the power back.
func (t *binary) write(w *work.Page) {
	n, absA, absB := t.Iterations(), new(big.Int).Abs(t.a), new(big.Int).Abs(t.b)
	us := w.Sequence("u", f.Dividend, 0, n, func(k int) work.Value { u, _ := t.Pair(k); return u })
	vs := w.Sequence("v", f.Divisor, 0, n, func(k int) work.Value { _, v := t.Pair(k); return v })
	u, v := us.At, vs.At
	a, b, gcd := w.Cell("a", `|a|`, f.Dividend, absA), w.Cell("b", `|b|`, f.Divisor, absB), w.Cell("gcd", `d`, f.Remainder, t.GCD())
	w.Counts(func() []scene.Count {
		bound := max(1, t.a.BitLen()) + max(1, t.b.BitLen())
		return []scene.Count{{Label: iterationsLabel, Value: max(0, us.Reached()), Against: f.Say(binaryBound, bound)}}
	})

	state(w, binaryOpening, t.a, t.b, a, b)
	if t.a.Sign() == 0 || t.b.Sign() == 0 {
		w.Task(0, zeroTask)
		w.Step(func(s *work.Step) {
			if s.Say(binaryReturnLine, nothingToDivide, gcd); t.GCD().Sign() == 0 {
				s.Say(binaryReturnLine, chain.BothZero)
			}
			conclude(w, s, s.Write(gcd, work.Calc(`#1 + #2`, a, b)).Because(nothingToDivide, gcd.Name), "", nil)
		})
		return
	}
	w.Task(n, binaryTask)
	registers := pairOfRegisters("|a|", "|b|", absA, absB)
	w.Aside.Picture(func() *scene.Picture { return t.bits(registers) })

	twos := work.Written(f.New(`2^{#1}`, t.Twos()), new(big.Int).Lsh(big.NewInt(1), uint(t.Twos())))
	if t.Twos() > 0 {
		w.Step(func(s *work.Step) {
			s.Say(twosLine, takeOutTwos, t.Twos())
			s.Restate(`= 2^{#1} × \gcd(#2, #3)`, s.New(t.Twos()), w.Answer(work.Calc(`#1 / #2`, a, twos)), w.Answer(work.Calc(`#1 / #2`, b, twos)))
		})
	}

	table := newPairs(w)
	w.Rows(table, 0, n, func(s *work.Step, k int) {
		x, y := t.Pair(k)
		if k == 0 {
			if s.Say(swapLine, startPair, u(0), v(0)); t.Swapped() {
				s.Say(swapLine, swapToOdd, u(0), v(0))
			}
			s.Copy(u(0), v(0))
		} else {
			s.Say(evenLine+int(t.Case(k)), cases[t.Case(k)], u(k-1), v(k-1), u(k))
			iterate(s, u(k), v(k), u(k-1), v(k-1))
		}
		second := v(k).Place()
		if s.Now() && k > 0 && t.Case(k) == euclid.OddSmaller {
			second = second.FromKey(u(k - 1).Key)
		}
		row := []any{u(k).Place(), second, f.Digits(x, 2, 0).As(f.Dividend).Key("u", k), f.Digits(y, 2, 0).As(f.Divisor).Key("v", k)}
		s.Row(table, row[:len(table.Columns)]...)
		if registers = pairOfRegisters("u", "v", x, y); s.Now() && k > 0 {
			registers = t.registers(k)
		}
	})
	if us.Reached() >= 0 {
		w.Work.Add(table)
	}

	w.Step(func(s *work.Step) {
		if s.Say(binaryReturnLine, pairIsEqual, u(n)); t.Twos() == 0 {
			conclude(w, s, s.Write(gcd, u(n)), u(n).Key, nil)
		} else {
			s.Then(putTwosBack, s.Write(gcd, work.Calc(`#1 × #2`, twos, u(n))).Slip(twosForgotten, u(n)))
			conclude(w, s, gcd, "", gcd.Calculation())
		}
		zero := work.Calc(`0`)
		gcd.Because(twosBack).Check(work.Congruent(a, zero, gcd)).Check(work.Congruent(b, zero, gcd))
	})
}

// newPairs returns the empty table of u and v. Practice leaves out their bits, which would give them away.
func newPairs(w *work.Page) *scene.Table {
	heads := []any{"u", "v"}
	if !w.Practising() {
		heads = append(heads, f.Say(inBinary, f.New("u")), f.Say(inBinary, f.New("v")))
	}
	columns := slices.Repeat([]scene.Column{{Align: scene.Right}}, len(heads))
	return &scene.Table{Name: "pairs", Ruled: true, Digits: 8, Columns: columns, Rows: []scene.Row{scene.Heads(heads...)}}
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
