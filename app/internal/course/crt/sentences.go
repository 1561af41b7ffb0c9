package crt

import (
	"slices"

	"ardoise/app/internal/course/shared/residue"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

var (
	opening = text.T{
		EN: "We want every $#1$ that satisfies these #2 congruences. We merge them two at a time, until one is left.",
		FR: "On cherche tous les $#1$ qui vérifient ces #2 congruences. On les fusionne deux par deux, jusqu'à n'en avoir plus qu'une.",
	}
	alone  = text.T{EN: "There is only one congruence, so there is nothing to merge.", FR: "Il n'y a qu'une congruence : il n'y a rien à fusionner."}
	points = text.T{EN: "Modulo $X - c$, a polynomial equals its value at $c$: this is interpolation.", FR: "Modulo $X - c$, un polynôme est congru à sa valeur en $c$ : c'est une interpolation."}
	tidy   = text.T{
		EN: "Only classes matter, so we first reduce each remainder.",
		FR: "Seules comptent les classes : on commence par réduire chaque reste.",
	}
	tidyPolynomials = text.T{
		EN: "Only classes matter, so we first make each modulus monic, and reduce its remainder.",
		FR: "Seules comptent les classes : on commence par rendre chaque module unitaire et réduire son reste.",
	}
	coprime = text.T{
		EN: "The moduli $a = #1$ and $b = #2$ are coprime: Euclid's algorithm gives $au + bv = 1$, with $u = #3$ and $v = #4$.",
		FR: "Les modules $a = #1$ et $b = #2$ sont premiers entre eux : l'algorithme d'Euclide donne $au + bv = 1$, avec $u = #3$ et $v = #4$.",
	}
	agreeing = text.T{
		EN: "The moduli $a = #1$ and $b = #2$ have gcd $d = #3$. It divides $#4 - #5$, so the two congruences agree and can be merged.",
		FR: "Les modules $a = #1$ et $b = #2$ ont pour pgcd $d = #3$. Il divise $#4 - #5$ : les deux congruences sont compatibles, on peut les fusionner.",
	}
	basis = text.T{
		EN: "So $e = #1$ is $1$ modulo $#3$ and $0$ modulo $#4$, and $f = #2$ is the other way round.",
		FR: "Ainsi $e = #1$ vaut $1$ modulo $#3$ et $0$ modulo $#4$ ; pour $f = #2$, c'est le contraire.",
	}
	dividedBasis = text.T{
		EN: "We divide $au + bv = d$ by $d = #3$: its terms $e = #1$ and $f = #2$ now add up to $1$.",
		FR: "On divise $au + bv = d$ par $d = #3$ : ses termes $e = #1$ et $f = #2$ ont alors pour somme $1$.",
	}
	combine = text.T{
		EN: "We weight them by the remainders $x = #2$ and $y = #4$. The sum $#1$ is $x$ modulo $#3$, and $y$ modulo $#5$.",
		FR: "On les pondère par les restes $x = #2$ et $y = #4$. La somme $#1$ vaut $x$ modulo $#3$, et $y$ modulo $#5$.",
	}
	byProduct = text.T{
		EN: "The solution is unique modulo the product $#1 × #2 = #3$. The two congruences become one: $#4$.",
		FR: "La solution est unique modulo le produit $#1 × #2 = #3$. Les deux congruences n'en font plus qu'une : $#4$.",
	}
	byLCM = text.T{
		EN: "The solution is unique modulo $\\lcm(#1, #2) = #3$. The two congruences become one: $#4$.",
		FR: "La solution est unique modulo $\\lcm(#1, #2) = #3$. Les deux congruences n'en font plus qu'une : $#4$.",
	}
	clash = text.T{
		EN: "The moduli of congruences #1 and #2 have the common factor $#3$, so each of them determines $#4$ modulo $#3$.",
		FR: "Les modules des congruences #1 et #2 ont le facteur commun $#3$ : chacune impose donc la valeur de $#4$ modulo $#3$.",
	}
	noSolution = text.T{
		EN: "Modulo $#3$, congruence #1 requires $#4$ and congruence #2 requires $#5$. They conflict: there is *no solution*.",
		FR: "Modulo $#3$, la congruence #1 impose $#4$ et la congruence #2 impose $#5$. Elles se contredisent : il n'y a *pas de solution*.",
	}
	wayBack = text.T{
		EN: "In the other direction, a division is enough: $#1$ gives back the remainder of congruence #2.",
		FR: "Dans l'autre sens, une division suffit : $#1$ redonne le reste de la congruence #2.",
	}
	solutions = text.T{
		EN: "The solutions are $#1$ plus any multiple of $#2$, and there are no others.",
		FR: "On obtient toutes les solutions en ajoutant à $#1$ un multiple quelconque de $#2$.",
	}
)

func (r *run) sentence(step int) (f.Prose, int) {
	switch c := r.Conflict; {
	case step == 0:
		return r.opening(), 0
	case r.tidying.Has(step) && r.ring.Polynomial:
		return f.Say(tidyPolynomials), startLine
	case r.tidying.Has(step):
		return f.Say(tidy), startLine
	case r.folding.Has(step):
		return r.foldSentence(r.progress(step))
	case r.clashing.Has(step):
		return f.Say(clash, c.First+1, c.Second+1, r.commonFactor(), f.New(r.unknown())), bezoutLine
	case c != nil:
		first, second := r.demands()
		return f.Say(noSolution, c.First+1, c.Second+1, r.commonFactor(), first, second), conflictLine
	case r.checking.Has(step):
		i := r.checking.Done(step) - 1
		return f.Say(wayBack, r.division(i, false), i+1), returnLine
	}
	x, m := r.solved(len(r.Folds), f.Remainder)
	return f.Say(solutions, x, m), returnLine
}

func (r *run) opening() f.Prose {
	sentence := f.Say(opening, f.New(r.unknown()), len(r.System))
	if len(r.System) == 1 {
		sentence = f.Say(alone)
	}
	if i := slices.IndexFunc(r.typed, func(c congruence) bool { return residue.IsZeroRing(r.ring, c.Modulus) }); i >= 0 {
		return residue.Noted(sentence, r.ring, r.typed[i].Modulus)
	}
	if r.isInterpolation() {
		return sentence.Then(f.Say(points))
	}
	return sentence
}

func (r *run) foldSentence(k int, at stage) (f.Prose, int) {
	t := r.terms(k)
	switch {
	case at == related && t.coprime:
		return f.Say(coprime, t.a, t.b, t.u, t.v), bezoutLine
	case at == related:
		return f.Say(agreeing, t.a, t.b, t.d, t.y, t.x), conflictLine
	case at == based && t.coprime:
		return f.Say(basis, t.e, t.f, t.a, t.b), basisLine
	case at == based:
		return f.Say(dividedBasis, t.e, t.f, t.d), basisLine
	case at == summed:
		return f.Say(combine, t.sum, t.x, t.a, t.y, t.b), sumLine
	case t.coprime:
		return f.Say(byProduct, t.a, t.b, t.lcm, r.congruent(t.result, t.lcm)), reduceLine
	}
	return f.Say(byLCM, t.a, t.b, t.lcm, r.congruent(t.result, t.lcm)), reduceLine
}
