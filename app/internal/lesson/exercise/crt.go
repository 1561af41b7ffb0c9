package exercise

import (
	"math/rand/v2"

	"ardoise/app/internal/lesson"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
	"ardoise/core/ring"
)

var (
	systemTask = text.T{
		EN: "Merge the congruences one at a time, each with a Bézout identity of your choice. Type “none” for $#1$ if there is no solution.",
		FR: "Fusionnez les congruences une à une, avec la relation de Bézout de votre choix. S'il n'y a pas de solution, saisissez « aucun » pour $#1$.",
	}
	mergeTitle = text.T{EN: "Merging $#1 ≡ #2 \\pmod{#3}$ and $#1 ≡ #4 \\pmod{#5}$", FR: "Fusion de $#1 ≡ #2 \\pmod{#3}$ et $#1 ≡ #4 \\pmod{#5}$"}
	byEuclid   = text.T{
		EN: "Use the extended Euclidean algorithm on the moduli $a$ and $b$, or any pair with $au + bv = d$.",
		FR: "Appliquez l'algorithme d'Euclide étendu aux modules $a$ et $b$, ou prenez tout couple tel que $au + bv = d$.",
	}
	agreeRule = text.T{EN: "There is a solution if the two remainders agree modulo $d$.", FR: "Il y a une solution si les deux restes sont congrus modulo $d$."}
)

// A merge joins x mod a, the solution so far, with the next congruence y mod b.
type merge struct {
	x, a, y, b e.Term
	d, u, v    *e.Cell
	solution   *e.Cell
	// These are nil if the congruences conflict. The weights are the lesson's e and f.
	xWeight, yWeight, sum, modulus *e.Cell
}

func setSystem(ex *e.Exercise, p *lesson.Problem) {
	unknown := f.New("x")
	if ex.Ring.Polynomial {
		unknown = f.New("P")
	}
	ex.Task = f.Say(systemTask, unknown)
	var moduli, residues []e.Term
	for i, m := range p.List("m") {
		moduli = append(moduli, given("m", i+1, ex.Ring.Mul(m, ex.Ring.Normalizer(m))))
		residues = append(residues, given("r", i+1, p.List("r")[i]))
	}
	var merges []merge
	class := func(name string, i int) e.Term {
		return e.Named(f.New(name), e.Calc(`#1 \mod #2`, residues[i], moduli[i]))
	}
	x, a := class("x_1", 0), moduli[0]
	for k := 2; k <= len(moduli) && ex.Answer(x) != e.None; k++ {
		m := merge{x: e.Named(f.New("x_1"), x), a: e.Named(f.New("a"), a), y: class("x_2", k-1), b: e.Named(f.New("b"), moduli[k-1])}
		m.ask(ex, k, unknown)
		merges, x, a, ex.Steps = append(merges, m), m.solution, m.modulus, k
	}
	if len(merges) == 0 {
		x = residue(ex, f.Key("x", 1), unknown, f.Remainder, residues[0], a)
	}

	ex.Draw = func(b e.Board) (frame scene.Frame) {
		system := &scene.Table{Columns: []scene.Column{left}}
		for i := range moduli {
			system.Add(false, f.New(`#1 ≡ #2 \pmod{#3}`, unknown, b.Show(residues[i], ""), b.Show(moduli[i], "")))
		}
		if len(merges) == 0 {
			return beside(b, blocks(system, scene.Line(`#1 ≡ #2 \pmod{#3}`, unknown, b.Put(x, f.Remainder), b.Show(a, ""))))
		}
		work := blocks(system)
		for _, m := range merges {
			work = append(work, m.lines(b, unknown)...)
		}
		return beside(b, work)
	}
}

// bezout returns one of d, u and v, as Euclid's algorithm finds them.
func (m *merge) bezout(template string, which int) e.Term {
	return e.Func(template, func(r lesson.Ring, x []e.Value) e.Value {
		d, u, v := euclid.Classic(r.Euclidean, x[0], x[1]).Bezout()
		return [3]e.Value{d, u, v}[which]
	}, m.a, m.b)
}

// ask adds the cells that take in congruence k.
func (m *merge) ask(ex *e.Exercise, k int, unknown *f.Node) {
	cell := func(letter string, role f.Role, rule e.Term) *e.Cell {
		return ex.Ask(f.Key(letter, k), f.New(letter), role, rule)
	}
	m.d = suspectNotMonic(ex, cell("d", "", m.bezout(`\gcd(#1, #2)`, 0)))
	m.u, m.v = askPair(ex, [2]string{f.Key("u", k), f.Key("v", k)}, pairNames, m.a, m.b, m.d,
		m.bezout(`\text{Bézout}(#1, #2)_1`, 1), m.bezout(`\text{Bézout}(#1, #2)_2`, 2))
	m.u.Because(byEuclid)
	m.v.Because(byEuclid)

	gap := e.Calc(`(#1 - #2) \mod #3`, m.x, m.y, m.d)
	if !ex.Ring.IsZero(ex.Answer(gap)) {
		m.solution = ex.Ask(f.Key("x", k), unknown, f.Remainder, e.Constant(e.None)).Because(agreeRule).OrNone()
		return
	}
	bv, au := e.Calc(`#1 × #2 / #3`, m.b, m.v, m.d), e.Calc(`#1 × #2 / #3`, m.a, m.u, m.d)
	m.xWeight = cell("e", f.Coefficient, bv).Slip(e.PairSwapped, au).Slip(e.PairSwapped, e.Calc(`#1 × #2 / #3`, m.b, m.u, m.d))
	m.yWeight = cell("f", f.Coefficient, au).Slip(e.PairSwapped, bv).Slip(e.PairSwapped, e.Calc(`#1 × #2 / #3`, m.a, m.v, m.d))
	m.yWeight.Check(e.Equal(e.Calc(`#1 + #2`, m.xWeight, m.yWeight), e.Calc(`1`)))
	const combination = `#1 × #2 + #3 × #4`
	m.sum = cell("s", "", e.Calc(combination, m.x, m.xWeight, m.y, m.yWeight)).Slip(e.PairSwapped, e.Calc(combination, m.x, m.yWeight, m.y, m.xWeight))
	m.modulus = cell("m", f.Divisor, e.Calc(`#1 × #2 / #3`, m.a, m.b, m.d)).Slip(e.NotLCM, e.Calc(`#1 × #2`, m.a, m.b))
	m.solution = residue(ex, f.Key("x", k), unknown, f.Remainder, m.sum, m.modulus).Because(agreeRule).OrNone()
	m.sum.Check(e.Congruent(m.sum, m.x, m.a)).Check(e.Congruent(m.sum, m.y, m.b))
}

func (m *merge) lines(b e.Board, unknown *f.Node) []scene.Block {
	x, a, y, modulus := b.Show(m.x, f.Dividend), b.Show(m.a, f.Dividend), b.Show(m.y, f.Divisor), b.Show(m.b, f.Divisor)
	relation := scene.Line(`#1 = #2 × #3 + #4 × #5`, b.Field(m.d), a, b.Field(m.u), modulus, b.Field(m.v))
	relation.Title = f.Say(mergeTitle, unknown, x, a, y, modulus)
	if m.modulus == nil {
		return blocks(relation, scene.Line(`#1 ≡ #2`, unknown, b.Field(m.solution)))
	}
	return blocks(relation,
		scene.Line(`e = bv/d = #1`, b.Field(m.xWeight)),
		scene.Line(`f = au/d = #1`, b.Field(m.yWeight)),
		scene.Line(`#1 × #2 + #3 × #4 = #5`, x, b.Show(m.xWeight, f.Coefficient), y, b.Show(m.yWeight, f.Coefficient), b.Field(m.sum)),
		scene.Line(`\lcm(a, b) = #1`, b.Field(m.modulus)),
		scene.Line(`#1 ≡ #2 \pmod{#3}`, unknown, b.Field(m.solution), b.Show(m.modulus, f.Divisor)))
}

// varySystem draws the residues, and other moduli if it finds some that are coprime as these are.
func varySystem(dice *rand.Rand, p *lesson.Problem) string {
	r, moduli := p.Ring, p.List("m")
	for try := 0; try < 30 && areCoprime(r, moduli); try++ {
		drawn := make([]e.Value, len(moduli))
		for i, m := range moduli {
			drawn[i] = like(dice, r, m)
		}
		if areCoprime(r, drawn) {
			moduli = drawn
			break
		}
	}
	residues := make([]e.Value, len(moduli))
	for i, m := range moduli {
		residues[i] = ring.Reduce(r.Euclidean, r.Add(like(dice, r, m), r.Random(dice, 1)), m)
	}
	return lesson.Keys("r", residues, "m", moduli)
}

// areCoprime reports whether no two moduli have a common factor, and none is a unit.
func areCoprime(r lesson.Ring, moduli []e.Value) bool {
	product := r.One()
	for _, m := range moduli {
		if r.Size(m) == 1 || !r.IsOne(gcdOf(r, product, m)) {
			return false
		}
		product = r.Mul(product, m)
	}
	return true
}
