package exercise

import (
	"math/big"

	"ardoise/app/internal/lesson"
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/ring"
)

var (
	integerTask = text.T{EN: "Give the quotient and the remainder, with $0 ≤ r < |b|$.", FR: "Donnez le quotient et le reste, avec $0 ≤ r < |b|$."}
	longTask    = text.T{
		EN: "At each step give a term of the quotient, its product with the divisor, and all that is left; then $q$ and $r$.",
		FR: "À chaque étape, donnez un terme du quotient, son produit par le diviseur, et tout ce qui reste ; puis $q$ et $r$.",
	}
	termRule = text.T{EN: "Divide the leading term of what is left by that of the divisor.", FR: "On divise le terme dominant de ce qui reste par celui du diviseur."}
	sumRule  = text.T{EN: "The quotient is the sum of the terms found.", FR: "Le quotient est la somme des termes trouvés."}
	restRule = text.T{EN: "The remainder is what is left at the end.", FR: "Le reste est ce qui subsiste à la fin."}
	onlyLead = text.T{EN: "Only the first term of $#1$ was subtracted: the others were added.", FR: "Seul le premier terme de $#1$ a été retranché : les autres ont été ajoutés."}
)

// A stage of a long division finds one term of the quotient.
type stage struct{ term, product, rest *e.Cell }

func setDivision(ex *e.Exercise, p *lesson.Problem) {
	d := division{ex: ex, a: e.Given("a", p.Value("a")), b: e.Given("b", p.Value("b"))}
	var stages []stage
	var q, r *e.Cell
	if ex.Ring.Polynomial {
		ex.Task = f.Say(longTask)
		stages, q, r = d.long()
		ex.Steps = len(stages)
	} else {
		ex.Task, q = f.Say(integerTask), d.quotient("quotient", f.New("q"))
		r = d.remainder("remainder", f.New("r"), q, nil)
		if !ex.Ring.IsZero(ex.Answer(q)) {
			ex.Steps = len(f.Typed(unsigned(ex.Answer(q))))
		}
	}
	ex.Draw = func(b e.Board) scene.Frame {
		line := scene.Line(`#1 = #2 × #3 + #4`, b.Show(d.a, f.Dividend), b.Show(d.b, f.Divisor), b.Field(q), b.Field(r))
		if len(stages) == 0 {
			return scene.Frame{Work: blocks(line)}
		}
		return scene.Frame{Work: blocks(d.layOut(b, stages), line)}
	}
}

// leading returns the leading term of a polynomial, or only its power of X.
func leading(x e.Term, monic bool) e.Term {
	template := `#2(#1)`
	if monic {
		template = `X^{\deg #1}`
	}
	return e.Func(template, func(_ lesson.Ring, x []e.Value) e.Value {
		p := x[0].(ring.Poly)
		switch {
		case len(p) == 0:
			return p
		case monic:
			return ring.Monomial(big.NewRat(1, 1), p.Degree())
		}
		return ring.Monomial(p.Lead(), p.Degree())
	}, x, word(text.T{EN: "lead", FR: "dom"}))
}

func (d division) long() (stages []stage, q, r *e.Cell) {
	ex, rest, sum := d.ex, d.a, e.Constant(d.ex.Ring.Zero())
	for k := 1; ex.Ring.Size(ex.Answer(rest)) >= ex.Ring.Size(ex.Answer(d.b)); k++ {
		top, bottom := leading(rest, false), leading(d.b, false)
		term := ask(ex, "t", k, f.Quotient, e.Calc(`#1 / #2`, top, bottom)).Because(termRule).
			Slip(e.LeadingTerm, e.Calc(`#1 / #2`, top, leading(d.b, true)))
		term.Check(e.Equal(e.Calc(`#1 × #2`, term, bottom), top))
		product := ask(ex, "p", k, "", e.Calc(`#1 × #2`, term, d.b))
		next := ask(ex, "r", k, f.Remainder, e.Calc(`#1 - #2`, rest, product)).Slip(e.Added, e.Calc(`#1 + #2`, rest, product))
		tailAdded := e.Calc(`#1 + #2 - 2 × #3`, rest, product, leading(product, false))
		next.Suspect(e.Added, func(v *e.Values) f.Prose { return sayIf(v.Is(tailAdded, v.Of(next)), onlyLead, product.Name) })
		next.Check(e.Equal(e.Calc(`#1 + #2`, next, product), rest))
		if k == 1 {
			sum = term
		} else {
			product.Slip(e.PreviousQuotient, e.Calc(`#1 × #2`, stages[k-2].term, d.b))
			sum = e.Calc(`#1 + #2`, sum, term)
		}
		stages, rest = append(stages, stage{term, product, next}), next
	}
	q = ex.Ask("quotient", f.New("q"), f.Quotient, sum).Because(sumRule)
	r = ex.Ask("remainder", f.New("r"), f.Remainder, rest).Because(restRule)
	return stages, q, r.Check(e.Equal(e.Calc(`#1 × #2 + #3`, d.b, q, r), d.a))
}

// layOut sets the division as the language does: in a potence in French, under a bracket in English.
func (d division) layOut(b e.Board, stages []stage) *scene.Table {
	var terms []*f.Node
	lines := []scene.Cell{{Math: b.Show(d.a, f.Dividend)}}
	for _, s := range stages {
		terms = append(terms, b.Field(s.term))
		lines = append(lines, scene.Cell{Math: f.New(`- #1`, b.Field(s.product)), Rules: scene.Below}, scene.Cell{Math: b.Field(s.rest)})
	}
	quotient, divisor := f.Join("+", terms...), b.Show(d.b, f.Divisor)
	table := &scene.Table{Columns: []scene.Column{right, left}}
	if b.Lang == text.FR {
		for _, line := range lines {
			table.Add(false, line, scene.Cell{Rules: scene.Before})
		}
		table.Rows[0].Cells[1] = scene.Cell{Math: divisor, Rules: scene.Before | scene.Below}
		table.Rows[1].Cells[1].Math = quotient
		return table
	}
	table.Add(false, nil, quotient)
	for _, line := range lines {
		table.Add(false, nil, line)
	}
	table.Rows[1].Cells[0].Math, table.Rows[1].Cells[1].Rules = f.New(`#1 \,`, divisor), scene.Before|scene.Above
	return table
}
