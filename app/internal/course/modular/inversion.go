package modular

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/modular"
)

var (
	startRows = text.T{
		EN: "Each row will satisfy $r_i ≡ u_i × #1$ modulo $#2$. The first two do, with $u_0 = 0$ and $u_1 = 1$.",
		FR: "Chaque ligne vérifiera $r_i ≡ u_i × #1$ modulo $#2$. C'est le cas des deux premières, avec $u_0 = 0$ et $u_1 = 1$.",
	}
	nextRow = text.T{
		EN: "We divide: $#1$. The same quotient gives $u_{#2} = #3 - #4 × #5 = #6$.",
		FR: "On divise : $#1$. Le même quotient donne $u_{#2} = #3 - #4 × #5 = #6$.",
	}
	lastRow = text.T{
		EN: "The division $#1 = #2 × #3$ is exact, so Euclid's algorithm stops.",
		FR: "La division $#1 = #2 × #3$ tombe juste : l'algorithme d'Euclide s'arrête.",
	}
	relation = text.T{
		EN: "The row of the last non-zero remainder gives Bézout's identity, with $u = #1$ and the gcd $d = #2$.",
		FR: "La ligne du dernier reste non nul donne la relation de Bézout, avec $u = #1$ et le pgcd $d = #2$.",
	}
	scaledRelation = text.T{
		EN: "We multiply the row of the last non-zero remainder by $#3$, to make it monic. That is Bézout's identity, with $u = #1$ and $d = #2$.",
		FR: "On multiplie par $#3$ la ligne du dernier reste non nul, pour le rendre unitaire. C'est la relation de Bézout, avec $u = #1$ et $d = #2$.",
	}
	found = text.T{
		EN: "Modulo $m$ the identity reads $#1 × #2 ≡ 1$, so the inverse is the class of $#2$, that is, $#3$.",
		FR: "Modulo $m$, la relation s'écrit $#1 × #2 ≡ 1$ : l'inverse est la classe de $#2$, c'est-à-dire $#3$.",
	}
	foundAsIs = text.T{
		EN: "Modulo $m$ the identity reads $#1 × #2 ≡ 1$, so the inverse is $#3$.",
		FR: "Modulo $m$, la relation s'écrit $#1 × #2 ≡ 1$ : l'inverse est $#3$.",
	}
)

// An inversion is the part of a run that inverts an operand.
type inversion struct {
	modular.Inversion[lesson.Value]
	run *run
	// name is the operand's: a or b.
	name string
	// bound is the most divisions that the theory allows.
	bound int

	starting, dividing, relating, concluding lesson.Phase
}

func newInversion(r *run, found modular.Inversion[lesson.Value], name string) *inversion {
	i := &inversion{Inversion: found, run: r, name: name, bound: r.ring.Size(found.A.Value)}
	if !r.ring.Polynomial {
		i.bound = chain.LameBound(r.m.(*big.Int), found.A.Value.(*big.Int), r.ring.Meter())
	}
	return i
}

func (i *inversion) schedule(script *lesson.Script) {
	i.starting, i.dividing = script.Add(1), script.Add(i.Euclid.Divisions())
	i.relating, i.concluding = script.Add(1), script.Add(1)
}

func (i *inversion) operand() *f.Node {
	if i.name == "b" {
		return i.run.second()
	}
	return i.run.first()
}

func (i *inversion) q(k int) *f.Node { return f.Of(i.Euclid.Quotient(k)).Key("q", k) }
func (i *inversion) r(k int) *f.Node { return chain.R(i.Euclid, k, "") }
func (i *inversion) u(k int) *f.Node { return f.Of(i.Euclid.Row(k).Y).As(f.Coefficient).Key("u", k) }
func (i *inversion) gcd() *f.Node    { return f.Of(i.D).Key("d", 0) }
func (i *inversion) isScaled() bool  { return !i.run.ring.IsOne(i.Euclid.Unit()) }

// bezoutU returns the u of Bézout's relation, which is in the table unless it was scaled.
func (i *inversion) bezoutU() *f.Node {
	if i.isScaled() {
		return f.Of(i.U).As(f.Coefficient).Key("U", 0)
	}
	return i.u(i.Euclid.Divisions())
}

func (i *inversion) answer() *f.Node {
	if i.name == "b" {
		return f.Of(i.Result.Value).As(f.Coefficient).Key("x", 0)
	}
	return f.Of(i.Result.Value).As(f.Remainder).Key("x", 0)
}

func (i *inversion) sentence(step int) (f.Prose, int) {
	k := i.dividing.Done(step)
	switch {
	case i.starting.Has(step):
		return f.Say(startRows, i.operand(), i.run.modulus()), euclidLine
	case i.dividing.Has(step) && k == i.Euclid.Divisions():
		return f.Say(lastRow, i.r(k-1), i.q(k), i.r(k)), euclidLine
	case i.dividing.Has(step):
		division := f.New(`#1 = #2 × #3 + #4`, i.r(k-1), i.q(k), i.r(k), i.r(k+1))
		return f.Say(nextRow, division, k+1, i.u(k-1), i.q(k), i.u(k), i.u(k+1)), euclidLine
	case i.relating.Has(step) && i.isScaled():
		return f.Say(scaledRelation, i.bezoutU(), i.gcd(), i.Euclid.Unit()), bezoutLine
	case i.relating.Has(step):
		return f.Say(relation, i.bezoutU(), i.gcd()), bezoutLine
	case !i.Exists:
		sentence, _ := residue.NoInverse(&i.Inversion, i.operand(), i.run.modulus())
		return sentence, noInverseLine
	case i.run.ring.IsZero(i.Result.Quotient):
		return f.Say(foundAsIs, i.operand(), i.bezoutU(), i.answer()), inverseLine
	}
	return f.Say(found, i.operand(), i.bezoutU(), i.answer()), inverseLine
}

func (i *inversion) work(step int, view scene.View) []scene.Block {
	if !i.starting.Begun(step) {
		return nil
	}
	blocks, m := []scene.Block{i.rows(step, view)}, i.run.modulus()
	if now := i.relating.Has(step); i.relating.Begun(step) {
		blocks = append(blocks, residue.Line(now, `#1 × #2 + #3 × #4 = #5`,
			i.operand(), i.bezoutU().FreshIf(now && i.isScaled()), m, f.Of(i.V).Key("v", 0).FreshIf(now), i.gcd()))
	}
	switch now := i.concluding.Has(step); {
	case !i.concluding.Begun(step):
	case !i.Exists:
		_, line := residue.NoInverse(&i.Inversion, i.operand(), m)
		blocks = append(blocks, line)
	case i.name == "b":
		blocks = append(blocks, residue.Line(now, `#1^{-1} ≡ #2`, i.operand(), i.answer().FreshIf(now)))
	default:
		blocks = append(blocks, residue.Congruence(now, f.New(`#1 ≡ #2`, i.run.asked(), i.answer().Fresh().Boxed()), m))
	}
	return blocks
}

// rows returns Euclid's table. A quotient stands in the row that it makes.
func (i *inversion) rows(step int, view scene.View) *scene.Table {
	t := &scene.Table{Ruled: true, Small: true, Digits: 12, Terms: 5, Columns: []scene.Column{{}, {Align: scene.Right}, {Align: scene.Right}, {Align: scene.Right}}}
	t.Rows = append(t.Rows, scene.Heads(`i`, `q_{i-1}`, `r_i`, `\coefficient{u_i}`))
	n, last := i.Euclid.Divisions(), i.dividing.Done(step)+1
	first := view.First(last+1, n+2)
	t.Gap(first)
	for k := first; k <= last; k++ {
		now := i.dividing.Has(step) && k == last
		read := i.dividing.Has(step) && k >= last-2 && !now || i.relating.Has(step) && k == n
		cells := []any{f.Of(k).As(f.Muted), nil, nil, nil}
		for column, x := range i.row(k) {
			if x != nil {
				cells[column+1] = x.FreshIf(now).LitIf(read && column > 0)
			}
		}
		t.Add(now || i.starting.Has(step), cells...)
	}
	for k := 0; k <= n+1 && view.First(n+2, n+2) == 0; k++ {
		for column, x := range i.row(k) {
			if x != nil {
				chain.Widen(&t.Columns[column+1], x)
			}
		}
	}
	return t
}

// row returns qₖ₋₁, rₖ and uₖ; nil for those that are not written.
func (i *inversion) row(k int) (cells [3]*f.Node) {
	if cells[1] = i.r(k); k >= 2 {
		cells[0] = i.q(k - 1)
	}
	if k <= max(1, i.Euclid.Divisions()) {
		cells[2] = i.u(k)
	}
	return cells
}

func (i *inversion) counts(step int) []scene.Count {
	k := i.dividing.Done(step)
	if !i.run.ring.Polynomial {
		return []scene.Count{chain.LameCount(k, i.bound)}
	}
	ops := i.Euclid.Ops(k).Plus(i.Euclid.RowOps(k))
	if i.run.wrapping.Has(step) {
		ops = ops.Plus(i.run.operation.Ops)
	}
	return []scene.Count{{Label: chain.DivisionsLabel, Value: k, Against: f.Say(chain.AtMost, i.bound)}, i.run.fieldCount(ops)}
}
