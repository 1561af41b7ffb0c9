package chain

import (
	"slices"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// The lines of pseudocode that [IdentityMethod] puts around a method's own five, which are lines 3 to 7.
const (
	zeroLine, startLine = 1, 2
	// TakeLine reads the result off the working.
	TakeLine, adjustLine = 8, 9
)

// IdentityMethod completes the pseudocode of a method that finds rₙ = xr₀ + yr₁, in lines 3 to 8,
// with what comes before and after in each ring. Lines past the sixth go at the end.
func IdentityMethod(name string, label text.T, own ...text.T) lesson.Method {
	code := func(start string, adjust text.T) []text.T {
		return slices.Concat([]text.T{zeroCode, text.Same(start)}, own[:6], []text.T{adjust}, own[6:])
	}
	const asGiven = `$r_0 = a$, $\,r_1 = b$`
	return lesson.Method{
		Name: name, Label: label,
		Code: code(`$r_0 = |a|$, $\,r_1 = |b|$`, signsCode), PolyCode: code(asGiven, monicCode), GaussianCode: code(asGiven, unitCode),
	}
}

var (
	zeroCode  = text.T{EN: `*if* $a = b = 0$, *return* $(0, 0, 0)$`, FR: `*si* $a = b = 0$, *renvoyer* $(0, 0, 0)$`}
	signsCode = text.T{
		EN: `*return* them, negating the second if $a < 0$ and the third if $b < 0$`,
		FR: `les *renvoyer*, en changeant le signe du deuxième si $a < 0$, du troisième si $b < 0$`,
	}
	monicCode = text.T{EN: `*return* them, divided by the leading coefficient of $r_n$`, FR: `les *renvoyer*, divisés par le coefficient dominant de $r_n$`}
	unitCode  = text.T{
		EN: `*return* them, times the unit that gives $r_n$ a real part $> 0$ and an imaginary part $≥ 0$`,
		FR: `les *renvoyer*, multipliés par l'inversible qui donne à $r_n$ une partie réelle $> 0$ et une partie imaginaire $≥ 0$`,
	}

	wanted = text.T{
		EN: "We want the gcd $d$ of $a$ and $b$, with $u$ and $v$ such that $au + bv = d$.",
		FR: "On cherche le pgcd $d$ de $a$ et $b$, ainsi que $u$ et $v$ tels que $au + bv = d$.",
	}
	isTheGCD = text.T{EN: "So the gcd is $d = #1$, with $u = #2$ and $v = #3$.", FR: "Le pgcd est donc $d = #1$, avec $u = #2$ et $v = #3$."}
	notYet   = text.T{EN: "We get $#1$, with the coefficients $#2$ and $#3$.", FR: "On obtient $#1$, avec les coefficients $#2$ et $#3$."}
	putSigns = text.T{
		EN: "Restore the signs. Where $a$ or $b$ is negative, its coefficient changes sign too: $u = #1$ and $v = #2$.",
		FR: "On remet les signes. Là où $a$ ou $b$ est négatif, son coefficient change aussi de signe : $u = #1$ et $v = #2$.",
	}
	scaleToMonic = text.T{
		EN: "The gcd must be monic, so multiply both sides by $#3$, the inverse of the leading coefficient. This gives $d$, $u$ and $v$.",
		FR: "Le pgcd doit être unitaire : on multiplie les deux membres par $#3$, l'inverse du coefficient dominant. On obtient $d$, $u$ et $v$.",
	}
	scaleByUnit = text.T{
		EN: "The gcd must have a real part $> 0$ and an imaginary part $≥ 0$, so multiply both sides by the unit $#3$: $u = #1$ and $v = #2$.",
		FR: "Le pgcd doit avoir une partie réelle $> 0$ et une partie imaginaire $≥ 0$ : on multiplie par l'inversible $#3$, d'où $u = #1$ et $v = #2$.",
	}
	provesCoprime = text.T{EN: "As $au + bv = 1$, $a$ and $b$ are coprime.", FR: "Comme $au + bv = 1$, $a$ et $b$ sont premiers entre eux."}
)

// RemaindersDefined defines the rₖ, qₖ and n of the lessons on Bézout's identity.
var RemaindersDefined = text.T{
	EN: `*Euclid's algorithm* starts from $r_0 = a$ and $r_1 = b$, without their signs in $ℤ$. Division $k$ is $r_{k-1} = q_k r_k + r_{k+1}$. There are $n$ of them: the last one leaves $r_{n+1} = 0$.`,
	FR: `L'*algorithme d'Euclide* part de $r_0 = a$ et $r_1 = b$, sans leur signe dans $ℤ$. La division $k$ s'écrit $r_{k-1} = q_k r_k + r_{k+1}$. Il y en a $n$ : la dernière laisse $r_{n+1} = 0$.`,
}

// An Identity is d = ua + vb, as the lessons that look for it open and close their page.
type Identity struct {
	*Cells
	A, B, D, U, V *work.Cell
	// Stated is the line of the identity, once it is written.
	Stated *scene.Note

	chain *Chain
}

// NewIdentity declares the cells of the divisions, and those of d = ua + vb.
func (c *Chain) NewIdentity(w *work.Page, d, u, v lesson.Value) *Identity {
	return &Identity{
		Cells: NewCells(w, c.Trace, c.Divisions()+1), chain: c,
		A: w.Cell("a", `a`, f.Dividend, c.A), B: w.Cell("b", `b`, f.Divisor, c.B), D: w.Cell("gcd", `d`, f.Remainder, d),
		U: w.Cell("u", `u`, f.Coefficient, u), V: w.Cell("v", `v`, f.Coefficient, v),
	}
}

// Open declares step 0, which state completes, and a step that drops the signs of a and b if they have any.
func (id *Identity) Open(state func(s *work.Step)) {
	r0, r1 := id.R(0), id.R(1)
	id.page.Step(func(s *work.Step) {
		s.Say(0, wanted)
		s.Copy(r0.Holding(id.chain.A), r1.Holding(id.chain.B))
		state(s)
	})
	if id.chain.SignsDropped() {
		id.page.Step(func(s *work.Step) {
			s.Copy(r0.Holding(id.chain.Remainder(0)), r1.Holding(id.chain.Remainder(1)))
			s.Say(startLine, dropSigns, r0.As(f.Dividend), r1.As(f.Divisor))
			s.Scratch(`r_0 = |#1| = #2, \quad r_1 = |#3| = #4`, id.A, r0.As(f.Dividend), id.B, r1.As(f.Divisor))
		})
	}
}

// Given returns the line "a = …, b = …". The first division takes its operands from there.
func (id *Identity) Given() *f.Node {
	return f.New(`a = #1, \quad b = #2`, id.A.Formula().Key("r", 0), id.B.Formula().Key("r", 1))
}

// Brief returns a cell's value, or its name if it is a polynomial that is written out elsewhere.
func (id *Identity) Brief(c *work.Cell, role f.Role) *f.Node {
	if id.page.Ring.Polynomial {
		return c.Name.As(role)
	}
	return c.As(role)
}

// ThenValues adds a sentence that repeats values from the board, unless they are polynomials, which would crowd it.
func (id *Identity) ThenValues(s *work.Step, sentence text.T, args ...any) {
	if !id.page.Ring.Polynomial {
		s.Then(sentence, args...)
	}
}

// Combined returns the line z = xa + yb.
func (id *Identity) Combined(z, x, y any) *f.Node {
	return f.New(`#5 = `+Combination, x, id.Brief(id.A, f.Dividend), y, id.Brief(id.B, f.Divisor), z)
}

// Conclude writes d = ua + vb in a pane, once a method has found rₙ = xr₀ + yr₁. Its first step calls
// source, which says where that is read. A second one, if need be, restores the signs or makes the gcd monic.
func (id *Identity) Conclude(pane *work.Pane, x, y *work.Cell, source func(s *work.Step)) {
	w, c, last := id.page, id.chain, id.R(id.N)
	adjusted := c.SignsDropped() || c.NeedsScaling()
	// state writes the identity, and tells if it proves a and b coprime.
	state := func(s *work.Step) {
		id.WriteGCD(s, id.D)
		id.WriteRelation(s, Relation{id.A, id.B, id.D, id.U, id.V}, x, y)
		answer := func(cell, from *work.Cell) *f.Node {
			if s.Now() && !adjusted {
				return cell.Place().Boxed().FromKey(from.Key)
			}
			return cell.Place().Boxed()
		}
		id.Stated = s.Note(`#1`, id.Combined(answer(id.D, last), answer(id.U, x), answer(id.V, y)))
		if pane.Add(id.Stated); w.Ring.IsOne(c.GCD()) {
			s.Then(provesCoprime)
		}
	}
	w.Step(func(s *work.Step) {
		if w.Ring.IsZero(c.GCD()) {
			s.Say(zeroLine, BothZero)
			state(s)
			return
		}
		source(s)
		if s.Read(last, x, y); !adjusted {
			id.ThenValues(s, isTheGCD, id.D, id.U, id.V)
			state(s)
			return
		}
		id.ThenValues(s, notYet, last, x, y)
		first, second := id.Brief(id.A, f.Dividend), id.Brief(id.B, f.Divisor)
		if c.SignsDropped() {
			first, second = id.R(0).As(f.Dividend), id.R(1).As(f.Divisor)
		}
		pane.Add(s.Note(`#5 = `+Combination, x.Arriving(s, x.Role), first, y.Arriving(s, y.Role), second, last.Arriving(s, last.Role)))
	})
	if adjusted {
		w.Step(func(s *work.Step) {
			sentence := putSigns
			if w.Ring.Polynomial {
				sentence = scaleToMonic
			} else if w.Ring.Gaussian {
				sentence = scaleByUnit
			}
			s.Say(adjustLine, sentence, id.U, id.V, c.Unit())
			state(s)
		})
	}
}
