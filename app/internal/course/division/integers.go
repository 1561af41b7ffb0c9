package division

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/division"
)

// The lines of both versions of the pseudocode.
const (
	startLine = iota + 1
	loopLine
	termLine
	subtractLine
	returnLine
)

var returnCode = text.T{EN: `*return* $(\quotient{q}, \remainder{r})$`, FR: `*renvoyer* $(\quotient{q}, \remainder{r})$`}

var integerCode = []text.T{
	text.Same(`$\quotient{q} ← 0$, $\,\remainder{r} ← \dividend{a}$`),
	{EN: `*for* $p = 10^m, …, 100, 10, 1$`, FR: `*pour* $p = 10^m, …, 100, 10, 1$`},
	text.Same(`  $\quotient{t} ← \sgn(b) \, p \, ⌊r / (p|b|)⌋$`),
	text.Same(`  $\remainder{r} ← r - \quotient{t} \divisor{b}$, $\,\quotient{q} ← q + \quotient{t}$`),
	returnCode,
}

var (
	integerOpening = text.T{
		EN: "We divide $#1$ by $#2$: we want the largest multiple of $#2$ that does not exceed $#1$, and the gap between them.",
		FR: "On divise $#1$ par $#2$ : on cherche le plus grand multiple de $#2$ qui ne dépasse pas $#1$, et l'écart qui les sépare.",
	}
	markMultiples = text.T{EN: "Mark the multiples of $#1$ on the line: they are $#2$ apart.", FR: "On gradue la droite selon les multiples de $#1$ : ils sont espacés de $#2$."}
	longStrides   = text.T{
		EN: "It would take too many hops of $#1$, so we start with hops of $#2 × #1 = #3$, then shorten them.",
		FR: "Il faudrait trop de sauts de $#1$ : on commence par des sauts de $#2 × #1 = #3$, que l'on raccourcira ensuite.",
	}
	zoomIn      = text.T{EN: "Zoom in.", FR: "On zoome."}
	noHop       = text.T{EN: "A hop of $#2$ would already pass $a$.", FR: "Un saut de $#2$ dépasserait déjà $a$."}
	oneHop      = text.T{EN: "One hop of $#2$ fits, and a second would pass $a$.", FR: "On avance d'un saut de $#2$ ; un second dépasserait $a$."}
	manyHops    = text.T{EN: "There is room for #1 hops of $#2$, and one more would pass $a$.", FR: "On avance de #1 sauts de $#2$ ; un de plus dépasserait $a$."}
	oneHopBack  = text.T{EN: "A remainder is never negative, so hop back by $#2$, to $a$ or beyond.", FR: "Le reste doit être positif ou nul : on recule d'un saut de $#2$, pour atteindre ou dépasser $a$."}
	manyBack    = text.T{EN: "A remainder is never negative, so make #1 hops of $#2$ backwards, to $a$ or beyond.", FR: "Le reste doit être positif ou nul : on recule de #1 sauts de $#2$, pour atteindre ou dépasser $a$."}
	soManyTimes = text.T{EN: "That is $#1$ times $#2$.", FR: "Cela fait $#1$ fois $#2$."}
	wayLeft     = text.T{
		EN: "The distance left to $a$ is $#1 - #2 × #3 = #4$, less than a hop of $#5$.",
		FR: "Jusqu'à $a$, il reste $#1 - #2 × #3 = #4$, soit moins d'un saut de $#5$.",
	}
	integerClosing = text.T{
		EN: "Since $0 ≤ #2 < #3$, the division is complete: the quotient is $#1$ and the remainder $#2$.",
		FR: "Comme $0 ≤ #2 < #3$, la division est terminée : le quotient est $#1$ et le reste $#2$.",
	}
	sumOfTerms = text.T{EN: "The quotient is the sum of the terms.", FR: "Le quotient est la somme des termes trouvés."}

	placesLabel = text.T{EN: "Powers of ten", FR: "Puissances de dix"}
	hopsLabel   = text.T{EN: "Hops", FR: "Sauts"}
	hopsBound   = text.T{EN: "(at most 10 for each power)", FR: "(au plus 10 par puissance)"}
)

// A walk goes from 0 towards a in ever shorter hops. Each place takes two steps: its hops, then what is left.
type walk struct {
	*division.IntegerTrace
	outcome
	size       *big.Int // |b|
	mostPlaces int

	marking, hopping, ending lesson.Phase
}

func solveIntegers(p *lesson.Problem) *lesson.Solution {
	a, b := p.Int("a"), p.Int("b")
	w := &walk{IntegerTrace: division.Integer(a, b, p.Ring.Meter()), size: new(big.Int).Abs(b)}
	q, r := w.Result()
	w.outcome = outcome{a, b, q, r}
	w.mostPlaces = max(1, len(f.Typed(new(big.Int).Abs(a)))-len(f.Typed(w.size))+1)
	var script lesson.Script
	w.marking, w.hopping, w.ending = script.Add(1), script.Add(2*w.Places()), script.Add(1)
	return &lesson.Solution{Steps: script.Steps, Frame: w.frame, Results: w.results()}
}

// progress returns how many terms and rests are on the board.
func (w *walk) progress(step int) (terms, rests int) {
	done := w.hopping.Done(step)
	return (done + 1) / 2, done / 2
}

func (w *walk) term(k int) *f.Node   { return f.Of(w.Place(k).Term).As(f.Quotient).Key("t", k) }
func (w *walk) stride(k int) *f.Node { return f.Of(w.Place(k).Stride).As(f.Divisor) }

// rest returns what is left after k places; a itself at first.
func (w *walk) rest(k int) *f.Node {
	if k == 0 {
		return w.dividend()
	}
	return f.Of(w.Place(k).Rest).As(f.Remainder).Key("r", k)
}

func (w *walk) frame(step int, view scene.View) scene.Frame {
	k, _ := w.progress(step)
	frame := scene.Frame{Counts: []scene.Count{
		{Label: placesLabel, Value: k, Against: f.Say(chain.AtMost, w.mostPlaces)},
		{Label: hopsLabel, Value: w.Hops(k), Against: f.Say(hopsBound)},
	}}
	frame.Sentence, frame.Line = w.sentence(step)
	frame.Work = []scene.Block{w.numberLine(step)}
	frame.Aside = []scene.Block{scene.Line(`#1 = #2 × \quotient{q} + \remainder{r}`, w.dividend(), w.divisor()), w.subtractions(step, view)}
	if w.ending.Has(step) {
		frame.Aside = append(frame.Aside, w.conclusion())
	}
	return frame
}

func (w *walk) sentence(step int) (f.Prose, int) {
	k, rests := w.progress(step)
	switch {
	case step == 0:
		return f.Say(integerOpening, w.dividend(), w.divisor()), 0
	case w.marking.Has(step) && w.Places() == 1:
		return f.Say(markMultiples, w.divisor(), w.stride(1)), loopLine
	case w.marking.Has(step):
		return f.Say(longStrides, w.stride(w.Places()), w.Place(1).Power, w.stride(1)), loopLine
	case w.ending.Has(step):
		closing := f.Say(integerClosing, w.quotient(), w.remainder(), w.stride(k))
		if k > 1 {
			closing = closing.Then(f.Say(sumOfTerms))
		}
		return closing, returnLine
	case rests == k:
		return f.Say(wayLeft, w.rest(k-1), w.term(k), w.divisor(), w.rest(k), w.stride(k)), subtractLine
	}
	sentence := w.hopSentence(k).Then(f.Say(soManyTimes, w.term(k), w.divisor()))
	if k > 1 {
		sentence = f.Say(zoomIn).Then(sentence)
	}
	return sentence, termLine
}

func (w *walk) hopSentence(k int) f.Prose {
	switch hops := w.Place(k).Hops; {
	case hops < 0:
		return f.Say(text.Plural(-hops, oneHopBack, manyBack), -hops, w.stride(k))
	case hops == 0:
		return f.Say(noHop, hops, w.stride(k))
	default:
		return f.Say(text.Plural(hops, oneHop, manyHops), hops, w.stride(k))
	}
}

// subtractions returns a line for each place: the rest before, minus the term times b.
func (w *walk) subtractions(step int, view scene.View) *scene.Table {
	const short = 12
	terms, rests := w.progress(step)
	right := scene.Column{Align: scene.Right}
	table := &scene.Table{Digits: 7, Columns: []scene.Column{right, {}, right, {}, {}, right}}
	for k := 1; k <= w.Places() && w.Places() <= short; k++ {
		chain.Widen(&table.Columns[5], w.rest(k))
		chain.Widen(&table.Columns[2], w.term(k).After("−"))
		chain.Widen(&table.Columns[0], w.rest(k-1))
	}
	first := view.First(terms, w.Places())
	table.Gap(first)
	for k := first + 1; k <= terms; k++ {
		current := w.hopping.Has(step) && k == terms
		before, term, after := w.rest(k-1), w.term(k), w.rest(k).FreshIf(current)
		if k > rests {
			before, term, after = before.From("r", k-1), term.Fresh(), after.Hidden()
		}
		table.Add(current, before, `{}-{}`, term.LitIf(w.ending.Has(step)).After("−"), f.New(`{} × #1`, w.divisor()), `{}={}`, after)
	}
	return table
}
