package euclid

import (
	"math/big"

	"ardoise/app/internal/course/shared/chain"
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/euclid"
)

var (
	binaryOpening = text.T{
		EN: "We want the gcd of $#1$ and $#2$ without dividing: only subtractions, and halvings, which shift the bits.",
		FR: "On cherche le pgcd de $#1$ et $#2$ sans division : rien que des soustractions, et des décalages de bits.",
	}
	takeOutTwos = text.T{
		EN: "Both are multiples of $2^{#1}$. Set that factor aside: it will come back at the end.",
		FR: "Les deux sont multiples de $2^{#1}$. On met ce facteur de côté : il reviendra à la fin.",
	}
	swapToOdd = text.T{
		EN: "The method needs $v$ odd, so swap the two: $u = #1$ and $v = #2$.",
		FR: "Il faut que $v$ soit impair : on les échange, $u = #1$ et $v = #2$.",
	}
	startPair = text.T{
		EN: "Start from $u = #1$ and $v = #2$, which is odd.",
		FR: "On part de $u = #1$ et $v = #2$, qui est impair.",
	}
	cases = map[euclid.Case]text.T{
		euclid.Even: {
			EN: "$u = #1$ is even and $v$ is odd, so $2$ is not a common factor: halve $u$, which gives $#3$.",
			FR: "$u = #1$ est pair et $v$ est impair : $2$ n'est pas un facteur commun. On divise $u$ par $2$, ce qui donne $#3$.",
		},
		euclid.OddGreater: {
			EN: "Both are odd and $u > v$, so their difference is even: $u$ becomes $(#1 - #2)/2 = #3$.",
			FR: "Les deux sont impairs et $u > v$ : leur différence est paire, et $u$ devient $(#1 - #2)/2 = #3$.",
		},
		euclid.OddSmaller: {
			EN: "Both are odd and $u < v$: $u$ becomes $(#2 - #1)/2 = #3$, and $v$ takes the smaller one, $#1$.",
			FR: "Les deux sont impairs et $u < v$ : $u$ devient $(#2 - #1)/2 = #3$, et $v$ reçoit le plus petit, $#1$.",
		},
	}
	pairIsEqual = text.T{EN: "Now $u = v = #1$, which is their gcd.", FR: "On a $u = v = #1$ : c'est leur pgcd."}
	putTwosBack = text.T{EN: "Putting back the factor set aside gives the gcd, $#1$.", FR: "On rétablit le facteur mis de côté : le pgcd est $#1$."}
	inBinary    = text.T{EN: "$#1$ in binary", FR: "$#1$ en binaire"}

	iterationsLabel = text.T{EN: "Iterations", FR: "Itérations"}
	binaryBound     = text.T{EN: "(at most $\\len a + \\len b = #1$)", FR: "(au plus $\\len a + \\len b = #1$)"}
)

// The lines of the binary method; the three cases follow each other.
const (
	twosLine         = 2
	swapLine         = 3
	evenLine         = 5
	binaryReturnLine = 8
)

type binary struct {
	*euclid.BinaryTrace
	a, b, absA, absB *big.Int

	signs, twos, start, iterating, end lesson.Phase
}

func solveBinary(p *lesson.Problem) *lesson.Solution {
	a, b := p.Int("a"), p.Int("b")
	t := &binary{BinaryTrace: euclid.Binary(a, b, p.Ring.Meter()), a: a, b: b, absA: new(big.Int).Abs(a), absB: new(big.Int).Abs(b)}
	var script lesson.Script
	t.signs, t.twos = script.If(a.Sign() < 0 || b.Sign() < 0), script.If(t.Twos() > 0)
	t.start, t.iterating, t.end = script.If(!t.hasZero()), script.Add(t.Iterations()), script.Add(1)
	return &lesson.Solution{Steps: script.Steps, Frame: t.frame, Results: []lesson.Result{
		{Name: "gcd", Label: f.New(`\gcd(a, b)`), Value: t.GCD()},
		{Name: "iterations", Value: t.Iterations()},
	}}
}

func (t *binary) hasZero() bool { return t.a.Sign() == 0 || t.b.Sign() == 0 }

// pair returns (u, v) after k iterations.
func (t *binary) pair(k int) (u, v *f.Node) {
	x, y := t.Pair(k)
	return f.Of(x).As(f.Dividend).Key("u", k), f.Of(y).As(f.Divisor).Key("v", k)
}

func (t *binary) frame(step int, view scene.View) scene.Frame {
	k := t.iterating.Done(step)
	bound := max(1, t.a.BitLen()) + max(1, t.b.BitLen())
	frame := scene.Frame{Counts: []scene.Count{{Label: iterationsLabel, Value: k, Against: f.Say(binaryBound, bound)}}}
	frame.Sentence, frame.Line = t.sentence(step)
	frame.Work = []scene.Block{heading(t.a, t.b, [2]*f.Node{f.Of(t.absA).As(f.Dividend), f.Of(t.absB).As(f.Divisor)}, t.signs, step)}
	if t.twos.Begun(step) {
		u, v := t.Pair(0)
		if t.Swapped() {
			u, v = v, u
		}
		frame.Work = append(frame.Work, scene.Line(`= 2^{#1} × \gcd(#2, #3)`, f.Of(t.Twos()).FreshIf(t.twos.Has(step)), u, v))
	}
	if t.start.Begun(step) {
		frame.Work = append(frame.Work, t.table(k, !t.end.Has(step), view))
	}
	if t.end.Has(step) {
		frame.Work = append(frame.Work, t.conclusion())
	}
	if !t.hasZero() {
		frame.Aside = []scene.Block{t.bits(step)}
	}
	return frame
}

func (t *binary) table(k int, making bool, view scene.View) *scene.Table {
	right := scene.Column{Align: scene.Right}
	table := &scene.Table{Ruled: true, Digits: 8, Columns: []scene.Column{right, right, right, right}}
	table.Rows = []scene.Row{scene.Heads("u", "v", f.Say(inBinary, f.New("u")), f.Say(inBinary, f.New("v")))}
	first := view.First(k+1, t.Iterations()+1)
	table.Gap(first)
	for i := first; i <= k; i++ {
		u, v := t.pair(i)
		x, y := t.Pair(i)
		current := making && i == k
		if current && i > 0 && t.Case(i) == euclid.OddSmaller {
			v = v.From("u", i-1)
		}
		table.Add(current, u.FreshIf(current), v, f.Digits(x, 2, 0).As(f.Dividend).Key("u", i).FreshIf(current), f.Digits(y, 2, 0).As(f.Divisor).Key("v", i))
	}
	return table
}

func (t *binary) conclusion() *scene.Note {
	u, _ := t.pair(t.Iterations())
	gcd := f.Of(t.GCD()).As(f.Remainder).Key("d", 0).Boxed().Fresh()
	line := scene.Line(`\gcd(a, b) = #1`, gcd)
	if t.Twos() > 0 {
		line = scene.Line(`\gcd(a, b) = 2^{#1} × #2 = #3`, t.Twos(), u, gcd)
	}
	line.Current = true
	return line
}

func (t *binary) sentence(step int) (f.Prose, int) {
	k := t.iterating.Done(step)
	u, v := t.pair(k)
	switch {
	case step == 0:
		return f.Say(binaryOpening, f.Of(t.a).As(f.Dividend), f.Of(t.b).As(f.Divisor)), 0
	case t.signs.Has(step):
		return chain.SignsSentence(t.absA, t.absB), signsLine
	case t.twos.Has(step):
		return f.Say(takeOutTwos, t.Twos()), twosLine
	case t.start.Has(step) && t.Swapped():
		return f.Say(swapToOdd, u, v), swapLine
	case t.start.Has(step):
		return f.Say(startPair, u, v), swapLine
	case t.iterating.Has(step):
		oldU, oldV := t.pair(k - 1)
		return f.Say(cases[t.Case(k)], oldU, oldV, u), evenLine + int(t.Case(k))
	case t.GCD().Sign() == 0:
		return f.Say(chain.BothZero), binaryReturnLine
	case t.hasZero():
		return f.Say(nothingToDivide, t.GCD()), binaryReturnLine
	case t.Twos() > 0:
		return f.Say(pairIsEqual, u).Then(f.Say(putTwosBack, t.GCD())), binaryReturnLine
	}
	return f.Say(pairIsEqual, u), binaryReturnLine
}
