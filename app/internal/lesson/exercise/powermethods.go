package exercise

import (
	"math/big"
	"math/bits"

	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// Each method asks for its rows, for n > 0. It returns aⁿ, and what draws the table.

// recursive has a row for each call; its cells are numbered by the bits of their exponent.
func (r *raising) recursive() (e.Term, func(e.Board) *scene.Table) {
	length := bits.Len64(r.n)
	r.ex.Steps = length + bits.OnesCount64(r.n)
	exponent := func(k int) uint64 { return r.n >> (length - k) }
	squares, values := make([]*e.Cell, length+1), []e.Term{nil, r.a}
	for k := 2; k <= length; k++ {
		y, name := values[k-1], r.power(exponent(k))
		if exponent(k)%2 == 0 {
			values = append(values, r.square(f.Key("p", k), name, f.Remainder, y).Slip(e.BitMisread, r.calc(`#1^2 × #2`, y, r.a)))
			continue
		}
		squares[k] = r.square(f.Key("s", k), r.power(exponent(k)-1), f.Coefficient, y)
		values = append(values, r.ask(f.Key("p", k), name, f.Remainder, r.calc(`#1 × #2`, squares[k], r.a)).Slip(e.BitMisread, squares[k]))
	}
	return values[length], func(b e.Board) *scene.Table {
		table := &scene.Table{Ruled: true, Columns: []scene.Column{left}, Rows: []scene.Row{scene.Heads(f.Say(callHead), `\coefficient{y^2}`, `\remainder{a^n}`)}}
		for k := length; k > 1; k-- {
			call := f.New(`#1 = #2^2`, r.power(exponent(k)), r.power(exponent(k-1)))
			if squares[k] == nil {
				table.Add(false, call, nil, b.Put(values[k], f.Remainder))
			} else {
				table.Add(false, f.New(`#1 × #2`, call, r.power(1)), b.Field(squares[k]), b.Put(values[k], f.Remainder))
			}
		}
		table.Add(false, r.power(1), nil, b.Show(r.a, f.Remainder))
		return table
	}
}

func (r *raising) iterative() (e.Term, func(e.Board) *scene.Table) {
	length, ring := bits.Len64(r.n), r.ex.Ring
	r.ex.Steps = length + bits.OnesCount64(r.n)
	var digits, results []e.Term
	squares, last := []e.Term{e.Named(indexed("s", 0), r.a)}, r.calc(`1`)
	for i := range length {
		value := []e.Value{ring.Zero(), ring.One()}[r.n>>i&1]
		bit := ask(r.ex, "b", i, f.Quotient, e.Written(f.New(`⌊#1 / 2^{#2}⌋ \mod 2`, new(big.Int).SetUint64(r.n), i), value))
		bit.Suspect(e.BitMisread, func(v *e.Values) f.Prose {
			return sayIf(v.Is(e.Calc(`1 - #1`, bit), value), bitRule, i)
		}).Because(bitRule, i)
		if i > 0 {
			squares = append(squares, r.square(f.Key("s", i), indexed("s", i), f.Coefficient, squares[i-1]))
		}
		kept, multiplied := last, r.calc(`#1 × #2`, last, squares[i])
		if i == 0 {
			multiplied = squares[0]
		}
		last = r.ask(f.Key("r", i), indexed("r", i), f.Remainder, e.Choice(func(v *e.Values) e.Term {
			if v.Is(bit, ring.Zero()) {
				return kept
			}
			return multiplied
		})).Slip(e.BitMisread, kept).Slip(e.BitMisread, multiplied)
		digits, results = append(digits, bit), append(results, last)
	}
	return last, func(b e.Board) *scene.Table {
		return downwards(b, "i", length-1, row{`\text{bit}`, f.Quotient, digits}, row{`s`, f.Coefficient, squares}, row{`r`, f.Remainder, results})
	}
}

var bitRule = text.T{EN: "It is the bit of weight $2^{#1}$: bits are counted from the right.", FR: "C'est le bit de poids $2^{#1}$ : on compte les bits depuis la droite."}

func (r *raising) naive() (e.Term, func(e.Board) *scene.Table) {
	r.ex.Steps = int(r.n)
	values := []e.Term{r.calc(`1`), e.Named(r.power(1), r.a)}
	for k := 2; k <= r.ex.Steps; k++ {
		values = append(values, r.ask(f.Key("p", k), r.power(uint64(k)), f.Remainder, r.calc(`#1 × #2`, r.a, values[k-1])))
	}
	return values[r.n], func(b e.Board) *scene.Table {
		return downwards(b, "k", r.ex.Steps, row{`a^k`, f.Remainder, values})
	}
}
