package fibonacci

import (
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// A cost is a method's orders of time and memory.
type cost struct {
	name         text.T
	time, memory string
}

var (
	naiveCost = cost{naiveName, `O(φ^n)`, `O(n)`}
	memoCost  = cost{memoName, `O(n)`, `O(n)`}
	loopCost  = cost{iterativeName, `O(n)`, `O(1)`}
	fastCost  = cost{bothFast, `O(\log n)`, `O(1)`}
)

// show compares the cost with those of the other methods, one click away.
func (c cost) show(w *work.Page) {
	t := &scene.Table{Ruled: true, Columns: []scene.Column{{Align: scene.Left}, {}, {}}}
	t.Rows = append(t.Rows, scene.Heads(nil, f.Say(timeHead), f.Say(memoryHead)))
	for _, other := range []cost{naiveCost, memoCost, loopCost, fastCost} {
		t.Add(other == c, f.Say(other.name), other.time, other.memory)
	}
	w.More.Add(&scene.Note{Body: f.Say(costsMeaning)}, t)
}
