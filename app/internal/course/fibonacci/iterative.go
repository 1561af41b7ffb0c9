package fibonacci

import (
	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/core/fibonacci"
	"ardoise/core/ring"
)

var (
	loopPlan = text.T{
		EN: "Each term is the sum of the two before it. We work up to $F_{#1}$, and only ever keep the last two.",
		FR: "Chaque terme est la somme des deux précédents. On monte jusqu'à $F_{#1}$ en ne gardant que les deux derniers.",
	}
	loopStart = text.T{EN: "By definition, $F_0 = 0$ and $F_1 = 1$.", FR: "Par définition, $F_0 = 0$ et $F_1 = 1$."}
	loopStep  = text.T{
		EN: "We add the last two terms: $F_{#1} = #2 + #3 = #4$. From now on $F_{#5}$ can be forgotten.",
		FR: "On additionne les deux derniers termes : $F_{#1} = #2 + #3 = #4$. On peut désormais oublier $F_{#5}$.",
	}
	loopEnd = text.T{EN: "The loop never held more than two numbers.", FR: "La boucle n'a jamais gardé plus de deux entiers."}
)

const (
	firstTermsLine = iota + 1
	_
	addLine
	loopReturnLine
)

type loop struct {
	*fibonacci.Sequence
	n int

	starting, adding, ending lesson.Phase
}

func solveIterative(n int, meter *ring.Meter) *lesson.Solution {
	l := &loop{Sequence: fibonacci.Iterative(n, meter), n: n}
	var script lesson.Script
	l.starting, l.adding, l.ending = script.Add(1), script.Add(l.Additions()), script.Add(1)
	return &lesson.Solution{Steps: script.Steps, Frame: l.frame, Results: result(n, l.Value())}
}

func (l *loop) term(k int, role f.Role) *f.Node { return term(k, l.Term(k), role) }

func (l *loop) frame(step int, view scene.View) scene.Frame {
	made := l.adding.Done(step)
	k := made + 1
	frame := scene.Frame{
		Work:   []scene.Block{scene.Line(`F_k = \divisor{F_{k-2}} + \dividend{F_{k-1}}`)},
		Counts: []scene.Count{{Label: additions, Value: made}},
	}
	if l.n > 0 {
		frame.Counts[0].Against = f.Say(inAll, f.New(`n - 1`), l.n-1)
		frame.Aside = []scene.Block{spiral(min(k, step), step > 0 && !l.ending.Has(step), l.term)}
	}
	frame.Aside = append(frame.Aside, loopCost.block(l.ending.Has(step)))
	if step > 0 {
		frame.Work = append(frame.Work, l.table(step, view))
	}
	switch {
	case step == 0:
		frame.Sentence = f.Say(loopPlan, l.n)
	case l.starting.Has(step):
		frame.Sentence, frame.Line = f.Say(loopStart), firstTermsLine
	case l.adding.Has(step):
		frame.Sentence, frame.Line = f.Say(loopStep, k, l.term(k-2, f.Divisor), l.term(k-1, f.Dividend), l.term(k, f.Remainder), k-2), addLine
	default:
		value := l.term(l.n, f.Remainder)
		frame.Sentence, frame.Line = f.Say(conclusion, l.n, value).Then(f.Say(loopEnd)), loopReturnLine
		frame.Work = append(frame.Work, answer(l.n, value))
	}
	return frame
}

func (l *loop) table(step int, view scene.View) *scene.Table {
	t := &scene.Table{Digits: 12, Columns: []scene.Column{
		{Align: scene.Left, Widest: name(l.n)}, {}, {Align: scene.Right}, {}, {Align: scene.Right}, {}, {Align: scene.Right},
	}}
	if l.n >= 2 && view.First(l.n, l.n) == 0 {
		t.Columns[2].Widest, t.Columns[4].Widest, t.Columns[6].Widest = l.term(l.n-2, ""), l.term(l.n-1, ""), l.term(l.n, "")
	}
	last := l.adding.Done(step) + 1
	first := view.First(last+1, l.n)
	t.Gap(first)
	for k := first; k <= last; k++ {
		if k < 2 {
			now := l.starting.Has(step)
			t.Add(now, name(k), nil, nil, nil, nil, `{}={}`, f.Of(k).As(f.Remainder).Key("F", k).FreshIf(now))
			continue
		}
		now, older, newer := l.adding.Has(step) && k == last, l.term(k-2, f.Divisor), l.term(k-1, f.Dividend)
		if now {
			older, newer = older.From("F", k-2), newer.From("F", k-1)
		}
		t.Add(now, name(k), `{}={}`, older, `{}+{}`, newer, `{}={}`, l.term(k, f.Remainder).FreshIf(now))
	}
	return t
}
