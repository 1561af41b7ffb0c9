package karatsuba

import (
	"math/big"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/algebra"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/karatsuba"
)

// longestOperand is the limit on an integer, in digits of its base.
const longestOperand = 4096

var (
	tooLong = text.T{
		EN: "The limit here is #1 digits in base #2. Take a shorter number, or a larger base.",
		FR: "La limite est ici de #1 chiffres en base #2. Prenez un nombre plus court, ou une base plus grande.",
	}
	opening = text.T{
		EN: "We want $#1 × #2$. Cutting each factor in two would give four products; Karatsuba makes do with three.",
		FR: "On veut calculer $#1 × #2$. En coupant chaque facteur en deux, il faudrait quatre produits ; Karatsuba se contente de trois.",
	}
	writtenInBase = text.T{EN: "Numbers are written in base #1.", FR: "Les nombres sont écrits en base #1."}
	signsAside    = text.T{EN: "Signs are set aside until the end.", FR: "Les signes sont mis de côté jusqu'à la fin."}
	split         = text.T{
		EN: "Cut both factors at $#1$: $#2$ into $#3$ and $#4$, and $#5$ into $#6$ and $#7$. Start two of the three products.",
		FR: "On coupe les deux facteurs à $#1$ : $#2$ en $#3$ et $#4$, et $#5$ en $#6$ et $#7$. On lance deux des trois produits.",
	}
	direct = text.T{EN: "These are short enough to multiply directly: $#1 × #2 = #3$.", FR: "C'est assez court pour multiplier directement : $#1 × #2 = #3$."}
	sums   = text.T{
		EN: "The third product is that of the sums $a + b = #1$ and $c + d = #2$.",
		FR: "Le troisième produit est celui des sommes $a + b = #1$ et $c + d = #2$.",
	}
	differences = text.T{
		EN: "The third product is that of the differences $a - b = #1$ and $c - d = #2$.",
		FR: "Le troisième produit est celui des différences $a - b = #1$ et $c - d = #2$.",
	}
	carries   = text.T{EN: "A *carry* makes this call one digit wider.", FR: "Une *retenue* allonge cet appel d'un chiffre."}
	noCarries = text.T{EN: "Unlike digits, coefficients never carry.", FR: "Contrairement aux chiffres, les coefficients ne font pas de retenue."}
	negative  = text.T{EN: "Their signs differ, so $N$ will be the negative of the call's result.", FR: "Leurs signes diffèrent : $N$ sera l'opposé du résultat de l'appel."}
	recombine = text.T{
		EN: "The three results come back up. The middle term is $#1$, and shifting and adding gives $#2$.",
		FR: "Les trois résultats remontent. Le terme du milieu vaut $#1$ ; en décalant et en ajoutant, on obtient $#2$.",
	}
	finish = text.T{EN: "So $#1 × #2 = #3$.", FR: "Ainsi $#1 × #2 = #3$."}
	tally  = text.T{
		EN: "Multiplications: #1, against #2 for the school method.",
		FR: "Multiplications effectuées : #1, contre #2 pour la méthode scolaire.",
	}
	carriesCost = text.T{
		EN: "Here, carries or leading zeros outweigh the gain.",
		FR: "Ici, les retenues ou les zéros de tête font perdre le gain.",
	}
	multiplications = text.T{EN: "Multiplications", FR: "Multiplications"}
	school          = text.T{EN: "(school method: #1)", FR: "(méthode scolaire : #1)"}
)

type node = karatsuba.Node[lesson.Value]

type run struct {
	*karatsuba.Trace[lesson.Value]
	options    karatsuba.Options
	polynomial bool
	a, b       lesson.Value
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	r := &run{a: p.Value("a"), b: p.Value("b"), polynomial: p.Ring.Polynomial}
	if mistake := r.readOptions(p); mistake != nil {
		return nil, mistake
	}
	r.Trace = karatsuba.Multiply(p.Ring.Euclidean, r.a, r.b, r.options)
	// The trace's steps, then the conclusion.
	return &lesson.Solution{Steps: r.Steps() + 1, Frame: r.frame, Results: []lesson.Result{
		{Name: "product", Label: f.New(`a × b`), Value: r.Product()},
		{Name: "multiplications", Value: r.Multiplications(r.Steps())},
	}}, nil
}

func (r *run) readOptions(p *lesson.Problem) (mistake *lesson.Mistake) {
	if p.Method.Name == "difference" {
		r.options.Method = karatsuba.Difference
	}
	if r.options.Cutoff, mistake = p.Between("cutoff", 1, longestOperand); mistake != nil || r.polynomial {
		return mistake
	}
	if r.options.Base, mistake = p.Between("base", 2, 36); mistake != nil {
		return mistake
	}
	limit := new(big.Int).Exp(p.Int("base"), big.NewInt(longestOperand), nil)
	for _, key := range []string{"a", "b"} {
		if p.Int(key).CmpAbs(limit) >= 0 {
			return lesson.Refuse(key, tooLong, longestOperand, r.options.Base)
		}
	}
	return nil
}

// write returns a value in the run's base, padded to width digits.
func (r *run) write(x lesson.Value, width int) *f.Node {
	if r.polynomial {
		return f.Of(x)
	}
	return f.Digits(x.(*big.Int), r.options.Base, width)
}

// shift returns Bᵐ or Xᵐ.
func (r *run) shift(m int) *f.Node {
	base := f.New("X")
	if !r.polynomial {
		base = f.Of(r.options.Base)
	}
	if m == 1 {
		return base
	}
	return f.New(`#1^{#2}`, base, m)
}

func (r *run) frame(step int, view scene.View) scene.Frame {
	done := min(step, r.Steps())
	path, phase := []*node{r.Root()}, karatsuba.Splitting
	if step > 0 {
		path, phase = r.At(done)
	}
	t := treeAt{run: r, step: step, path: path, view: view}
	frame := scene.Frame{
		Work:   []scene.Block{t.tree()},
		Counts: []scene.Count{{Label: multiplications, Value: r.Multiplications(done), Against: f.Say(school, r.School())}},
	}
	shown := t.selected
	if shown == nil {
		shown = path[len(path)-1]
		if shown.IsLeaf() && len(path) > 1 {
			shown = path[len(path)-2] // where a leaf's product goes
		}
	}
	frame.Aside = r.calculation(shown, step, view)
	frame.Sentence, frame.Line = r.sentence(step, path[len(path)-1], phase)
	return frame
}

func (r *run) sentence(step int, n *node, phase karatsuba.Phase) (f.Prose, int) {
	switch {
	case step == 0:
		return r.opening(), 1
	case step > r.Steps():
		made := r.Multiplications(r.Steps())
		sentence := f.Say(finish, r.a, r.b, r.Product()).Then(f.Say(tally, made, r.School()))
		if made > r.School() && !r.polynomial {
			sentence = sentence.Then(f.Say(carriesCost))
		}
		return sentence, returnLine
	case phase == karatsuba.Multiplying:
		return f.Say(direct, r.write(n.X, n.Width), r.write(n.Y, n.Width), r.write(n.Product, 0)), leafLine
	case phase == karatsuba.Splitting:
		h := r.halves(n)
		return f.Say(split, r.shift(n.Split().M), r.write(n.X, n.Width), h.a, h.b, r.write(n.Y, n.Width), h.c, h.d), splitLine
	case phase == karatsuba.Summing:
		return r.thirdCall(n.Split()), thirdLine
	}
	return f.Say(recombine, r.middle(n), r.write(n.Product, 0)), returnLine
}

func (r *run) opening() f.Prose {
	sentence := f.Say(opening, r.a, r.b)
	if !r.polynomial && r.options.Base != 10 {
		sentence = sentence.Then(f.Say(writtenInBase, r.options.Base))
	}
	if algebra.IsNegative(r.a) || algebra.IsNegative(r.b) {
		sentence = sentence.Then(f.Say(signsAside))
	}
	return sentence
}

func (r *run) thirdCall(s karatsuba.Split[lesson.Value]) f.Prose {
	template := sums
	if r.options.Method == karatsuba.Difference {
		template = differences
	}
	sentence := f.Say(template, r.write(s.Left, 0).As(f.Quotient), r.write(s.Right, 0).As(f.Quotient))
	switch {
	case s.LeftCarry || s.RightCarry:
		return sentence.Then(f.Say(carries))
	case s.Negative:
		return sentence.Then(f.Say(negative))
	case r.polynomial:
		return sentence.Then(f.Say(noCarries))
	}
	return sentence
}
