package inverse

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
)

var (
	badModulus = text.T{EN: "The modulus must be positive. Type 1 or more.", FR: "Le module doit être strictement positif. Saisissez au moins 1."}
	opening    = text.T{
		EN: "We want $x$ such that $#1 × x ≡ 1 \\pmod{#2}$. The table will hold the divisions of $m$ by $a$, then the $S_i$, which give $x$.",
		FR: "On cherche $x$ tel que $#1 × x ≡ 1 \\pmod{#2}$. Le tableau recevra les divisions de $m$ par $a$, puis les $S_i$, qui donneront $x$.",
	}
	reduce   = text.T{EN: "Only the class of $a$ matters: $#1 ≡ #2 \\pmod{#3}$.", FR: "Seule compte la classe de $a$ : $#1 ≡ #2 \\pmod{#3}$."}
	start    = text.T{EN: "The row of remainders starts with $r_0 = m = #1$ and $r_1 = a = #2$.", FR: "La ligne des restes commence par $r_0 = m = #1$ et $r_1 = a = #2$."}
	quotient = text.T{
		EN: "The quotient of $#2$ by $#3$ is $q_{#1} = #4$.",
		FR: "Le quotient de $#2$ par $#3$ est $q_{#1} = #4$.",
	}
	remainder = text.T{EN: "It leaves the remainder $r_{#1} = #2 - #3 × #4 = #5$.", FR: "Le reste est $r_{#1} = #2 - #3 × #4 = #5$."}
	exact     = text.T{EN: "Nothing is left, so the table ends at $n = #1$.", FR: "La division tombe juste : le tableau s'arrête à $n = #1$."}
	firstSum  = text.T{EN: "The last row is built from the left. It starts with $S_0 = #1$.", FR: "La dernière ligne se construit par la gauche. Elle commence par $S_0 = #1$."}
	secondSum = text.T{EN: "Then $S_1 = q_1 = #1$.", FR: "Puis $S_1 = q_1 = #1$."}
	nextSum   = text.T{
		EN: "The quotient above, times the term to the left, plus the one before: $S_{#1} = #2 × #3 + #4 = #5$.",
		FR: "Le quotient du dessus, fois le terme de gauche, plus le précédent : $S_{#1} = #2 × #3 + #4 = #5$.",
	}
	endsAtModulus = text.T{EN: "We get $m$ back, as expected.", FR: "On retrouve bien $m$."}
	symmetry      = text.T{
		EN: "The two rows obey the same rule, each from a $1$: the $S_i$ from the left, the $r_i$ from the right. Both end at $m$.",
		FR: "Les deux lignes suivent la même règle, chacune à partir d'un $1$ : les $S_i$ depuis la gauche, les $r_i$ depuis la droite. Toutes deux aboutissent à $m$.",
	}
	oddRule  = text.T{EN: "$n = #1$ is odd, so the inverse is the next-to-last term: $x = #2$.", FR: "$n = #1$ est impair : l'inverse est l'avant-dernier terme, $x = #2$."}
	evenRule = text.T{
		EN: "$n = #1$ is even, so we redo the last calculation with $q_n - 1$ in place of $q_n$: $x = #2$, which is $m - S_{n-1}$.",
		FR: "$n = #1$ est pair : on refait le dernier calcul avec $q_n - 1$ à la place de $q_n$. On obtient $x = #2$, c'est-à-dire $m - S_{n-1}$.",
	}
	check = text.T{
		EN: "Check: $#1 × #2$ is one more than a multiple of $#3$.",
		FR: "Vérification : $#1 × #2$ dépasse de $1$ un multiple de $#3$.",
	}
	forwards = text.T{
		EN: "With a matrix $Q_i$ for each quotient, the product $Q_1 ⋯ Q_n$ climbs the row of remainders, up to $(m, a)$.",
		FR: "Avec une matrice $Q_i$ par quotient, le produit $Q_1 ⋯ Q_n$ remonte la ligne des restes jusqu'à $(m, a)$.",
	}
	backwards = text.T{
		EN: "In the other order they run along the row of the $S_i$, up to $(m, S_{n-1})$. The inverse is $x = #1$.",
		FR: "Dans l'autre ordre, elles parcourent la ligne des $S_i$ jusqu'à $(m, S_{n-1})$. L'inverse est $x = #1$.",
	}
	noInverse = text.T{
		EN: "The last non-zero remainder is $d = #1$, not $1$: there is *no inverse*. Indeed $a$ times $m/d = #2$ is $0$ modulo $m$, which is impossible for a unit.",
		FR: "Le dernier reste non nul est $d = #1$, et non $1$ : il n'y a *pas d'inverse*. En effet $a$ annule $m/d = #2$ modulo $m$, ce qui est exclu pour un inversible.",
	}
	moduloOne = text.T{
		EN: "Modulo $1$ every integer is $0$, and $0 ≡ 1$: the inverse is $0$.",
		FR: "Modulo $1$, tout entier est nul et $0 ≡ 1$ : l'inverse est $0$.",
	}
)

type table struct {
	euclid.InverseTable
	a, m *big.Int
	// x is the inverse, or nil.
	x    *big.Int
	lame int

	// Each division fills qᵢ and then rᵢ₊₁, but for the last, whose remainder is 0.
	reducing, starting, dividing, summing     lesson.Phase
	mirror, rule, checking, products, verdict lesson.Phase
}

func solve(p *lesson.Problem) (*lesson.Solution, error) {
	t := &table{a: p.Int("a"), m: p.Int("m")}
	if t.m.Sign() <= 0 {
		return nil, lesson.Refuse("m", badModulus)
	}
	t.InverseTable = euclid.Invert(t.a, t.m, p.Ring.Meter())
	t.lame = chain.LameBound(t.m, t.Remainder(1), p.Ring.Meter())
	n, answer := t.Divisions(), lesson.Value(nil)
	if x, ok := t.Inverse(); ok {
		t.x, answer = x, x
	}
	regular := t.x != nil && n > 0
	var script lesson.Script
	t.reducing, t.starting = script.If(t.a.Cmp(t.Remainder(1)) != 0), script.Add(1)
	t.dividing, t.summing = script.Add(max(0, 2*n-1)), script.Add(n+1)
	t.mirror, t.rule, t.checking = script.If(regular && n > 1), script.If(regular), script.If(regular)
	if regular {
		t.products = script.Add(2)
	}
	t.verdict = script.If(!regular)
	list := func(first int, at func(int) *big.Int) lesson.Sequence {
		return lesson.Sequence{Length: n + 1 - first, At: func(i int) lesson.Value { return at(first + i) }}
	}
	return &lesson.Solution{Steps: script.Steps, Frame: t.frame, Results: []lesson.Result{
		{Name: "inverse", Label: f.New(`a^{-1}`), Value: answer},
		{Name: "q", Value: list(1, t.Quotient)}, {Name: "r", Value: list(0, t.Remainder)}, {Name: "s", Value: list(0, t.S)},
	}}, nil
}

func (t *table) q(i int) *f.Node { return chain.Q(t.Trace, i) }
func (t *table) r(i int) *f.Node { return chain.R(t.Trace, i, f.Remainder) }
func (t *table) s(i int) *f.Node { return f.Of(t.S(i)).As(f.Coefficient).Key("s", i) }

func (t *table) answer() *f.Node { return f.Of(t.x).As(f.Dividend).Key("x", 0) }

func (t *table) sentence(step int) (f.Prose, int) {
	n := t.Divisions()
	lastLine := oddLine + (n+1)%2
	switch {
	case step == 0:
		return f.Say(opening, t.a, t.m), 0
	case t.reducing.Has(step):
		return f.Say(reduce, t.a, t.r(1), t.m), startLine
	case t.starting.Has(step):
		return f.Say(start, t.r(0), t.r(1)), startLine
	case t.dividing.Has(step):
		return t.divisionSentence(t.dividing.Done(step)), divideLine
	case t.summing.Has(step):
		return t.sumSentence(t.summing.Done(step) - 1)
	case t.mirror.Has(step):
		return f.Say(symmetry), sumLine
	case t.rule.Has(step) && n%2 == 1:
		return f.Say(oddRule, n, t.answer()), oddLine
	case t.rule.Has(step):
		return f.Say(evenRule, n, t.answer()), evenLine
	case t.checking.Has(step):
		return f.Say(check, t.r(1), t.answer(), t.m), lastLine
	case t.products.Has(step) && t.products.Done(step) == 1:
		return f.Say(forwards), divideLine
	case t.products.Has(step):
		return f.Say(backwards, t.answer()), lastLine
	case t.x != nil:
		return f.Say(moduloOne), startLine
	}
	return f.Say(noInverse, t.r(n), t.s(n)), noInverseLine
}

// divisionSentence explains the cell of that rank among q₁, r₂, q₂, r₃, …
func (t *table) divisionSentence(rank int) f.Prose {
	i := (rank + 1) / 2
	if rank%2 == 0 {
		return f.Say(remainder, i+1, t.r(i-1), t.q(i), t.r(i), t.r(i+1))
	}
	sentence := f.Say(quotient, i, t.r(i-1), t.r(i), t.q(i))
	if i == t.Divisions() {
		return sentence.Then(f.Say(exact, i))
	}
	return sentence
}

func (t *table) sumSentence(i int) (f.Prose, int) {
	switch i {
	case 0:
		return f.Say(firstSum, t.s(0)), firstSumsLine
	case 1:
		return f.Say(secondSum, t.s(1)), firstSumsLine
	}
	sentence := f.Say(nextSum, i, t.q(i), t.s(i-1), t.s(i-2), t.s(i))
	if i == t.Divisions() && t.x != nil {
		sentence = sentence.Then(f.Say(endsAtModulus))
	}
	return sentence, sumLine
}
