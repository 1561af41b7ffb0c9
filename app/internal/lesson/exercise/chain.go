package exercise

import (
	"math/big"

	"ardoise/app/internal/lesson"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// A chain is Euclid's divisions rᵢ₋₁ = qᵢrᵢ + rᵢ₊₁, for i from 1 to n. It has the
// length of the right one, wherever the student's own would end.
type chain struct {
	ex      *e.Exercise
	centred bool
	// q[0] is not used.
	q, r []e.Term
}

func newChain(ex *e.Exercise, r0, r1 e.Term) *chain {
	return &chain{ex: ex, q: []e.Term{nil}, r: []e.Term{r0, r1}}
}

// pairChain starts from a problem's a and b, without their signs.
func pairChain(ex *e.Exercise, p *lesson.Problem) *chain {
	return newChain(ex, given("r", 0, unsigned(p.Value("a"))), given("r", 1, unsigned(p.Value("b"))))
}

func unsigned(x e.Value) e.Value {
	if n, ok := x.(*big.Int); ok {
		return new(big.Int).Abs(n)
	}
	return x
}

func (c *chain) n() int { return len(c.q) - 1 }

// ended reports whether the last remainder is zero.
func (c *chain) ended() bool { return c.ex.Ring.IsZero(c.ex.Answer(c.r[len(c.r)-1])) }

// divide asks for the next quotient and remainder. Unless askZero, a remainder of zero is taken for granted.
func (c *chain) divide(askZero bool) {
	i := c.n() + 1
	d := division{c.ex, c.r[i-1], c.r[i], c.centred}
	q := d.quotient(f.Key("q", i), indexed("q", i))
	rest := e.Calc(remainderRule, d.a, q, d.b)
	if askZero || !c.ex.Ring.IsZero(c.ex.Answer(rest)) {
		rest = d.remainder(f.Key("r", i+1), indexed("r", i+1), q, c.q[i-1])
	}
	c.q, c.r, c.ex.Steps = append(c.q, q), append(c.r, rest), i
}

func (c *chain) run() *chain {
	for !c.ended() {
		c.divide(true)
	}
	return c
}

// layOut aligns the divisions as the lessons do. Those of polynomials, which are
// wide, are lines that wrap, so that a phone shows each one whole.
func (c *chain) layOut(b e.Board, title f.Prose) (lines []scene.Block) {
	if b.Ring.Polynomial {
		for i := 1; i <= c.n(); i++ {
			line := scene.Line(`#1 = #2 × #3 + #4`, b.Show(c.r[i-1], f.Dividend), b.Put(c.q[i], f.Quotient), b.Show(c.r[i], f.Divisor), b.Put(c.r[i+1], f.Remainder))
			line.Title, title = title, f.Prose{}
			lines = append(lines, line)
		}
		return lines
	}
	table := &scene.Table{Title: title, Columns: []scene.Column{right, {}, right, {}, left, {}, left}}
	for i := 1; i <= c.n(); i++ {
		table.Add(false, b.Show(c.r[i-1], f.Dividend), `{}={}`, b.Put(c.q[i], f.Quotient), `{}×{}`,
			b.Show(c.r[i], f.Divisor).After("×"), `{}+{}`, b.Put(c.r[i+1], f.Remainder))
	}
	return blocks(table)
}

var (
	lastRemainder = text.T{EN: "The gcd is the absolute value of the last non-zero remainder.", FR: "Le pgcd est la valeur absolue du dernier reste non nul."}
	monicLast     = text.T{
		EN: "The gcd is the last non-zero remainder, divided by its leading coefficient.",
		FR: "Le pgcd est le dernier reste non nul, divisé par son coefficient dominant.",
	}
	isNotMonic = text.T{EN: "Divide it by its leading coefficient, $#1$.", FR: "Divisez-le par son coefficient dominant, $#1$."}
	notLast    = text.T{
		EN: "That is $#1$; the gcd comes from the last remainder that is not zero.",
		FR: "C'est $#1$ ; le pgcd vient du dernier reste non nul.",
	}
)

// lead returns the leading coefficient of a polynomial.
func lead(x e.Term) e.Term {
	return e.Func(`#2(#1)`, func(r lesson.Ring, x []e.Value) e.Value {
		inverse, _ := r.DivMod(r.One(), r.Normalizer(x[0]))
		return inverse
	}, x, word(text.T{EN: "lc", FR: "cd"}))
}

// word is the name of a function in both languages, to pass to its template.
func word(name text.T) e.Term { return e.Written(f.Of(name), new(big.Int)) }

func absolute(x e.Term) e.Term {
	return e.Func(`|#1|`, func(_ lesson.Ring, x []e.Value) e.Value { return unsigned(x[0]) }, x)
}

// gcd asks for the last non-zero remainder, made positive or monic.
func (c *chain) gcd() *e.Cell {
	n, r := c.n(), c.ex.Ring
	rule, reason := c.r[n], lastRemainder
	if r.Polynomial {
		rule, reason = e.Calc(`#1 / #2`, rule, lead(rule)), monicLast
	} else if c.centred {
		rule = absolute(rule)
	}
	d := suspectNotMonic(c.ex, c.ex.Ask("gcd", f.New("d"), f.Remainder, rule).Because(reason))
	for _, i := range []int{n + 1, n - 1} {
		d.Suspect(e.WrongRow, func(v *e.Values) f.Prose {
			return sayIf(i >= 0 && v.Is(c.r[i], v.Of(d)), notLast, indexed("r", i))
		})
	}
	zero := e.Constant(r.Zero())
	return d.Check(e.Congruent(c.r[0], zero, d)).Check(e.Congruent(c.r[1], zero, d))
}

// suspectNotMonic recognises a constant multiple of a gcd of polynomials.
func suspectNotMonic(ex *e.Exercise, d *e.Cell) *e.Cell {
	if !ex.Ring.Polynomial {
		return d
	}
	return d.Suspect(e.NotMonic, func(v *e.Values) f.Prose {
		return sayIf(v.Is(e.Calc(`#1 / #2`, d, lead(d)), v.Of(d.Rule())), isNotMonic, v.Of(lead(d)))
	})
}

func sayIf(found bool, finding text.T, args ...any) f.Prose {
	if !found {
		return f.Prose{}
	}
	return f.Say(finding, args...)
}
