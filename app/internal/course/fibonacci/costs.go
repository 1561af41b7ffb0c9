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

// show states the cost beside the work. Once the answer is written, it compares it with the others.
func (c cost) show(w *work.Page, answer *work.Cell) {
	w.Aside.Draw(func() scene.Block {
		if answer.Written() {
			return c.compared()
		}
		return &scene.Note{Body: f.Say(ownCost, f.New(c.time), f.New(c.memory))}
	})
}

func (c cost) compared() *scene.Table {
	t := &scene.Table{Ruled: true, Small: true, Columns: []scene.Column{{Align: scene.Left}, {}, {}}}
	t.Rows = append(t.Rows, scene.Heads(nil, f.Say(timeHead), f.Say(memoryHead)))
	for _, other := range []cost{naiveCost, memoCost, loopCost, fastCost} {
		t.Add(other == c, f.Say(other.name), other.time, other.memory)
	}
	return t
}
