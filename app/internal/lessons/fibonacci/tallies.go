package fibonacci

import (
	"slices"

	f "ardoise/app/internal/formula"
	"ardoise/app/internal/scene"
	"ardoise/app/internal/text"
	"ardoise/core/fibonacci"
)

var (
	barsTitle   = text.T{EN: "How often each term has been called", FR: "Nombre d'appels de chaque terme"}
	barsAlt     = text.T{EN: "Calls so far, from $#1$ down to $F_0$: $#2$.", FR: "Nombre d'appels, de $#1$ à $F_0$ : $#2$."}
	memoryTitle = text.T{EN: "The table", FR: "La table"}
)

// census returns, for each j up to n, how many times a naive call to F(j) calls each F(k), itself included.
func census(n int) [][]int {
	calls := make([][]int, n+1)
	for j := range calls {
		calls[j] = make([]int, n+1)
		for k := 0; k < j && j >= 2; k++ {
			calls[j][k] = calls[j-1][k] + calls[j-2][k]
		}
		calls[j][j] = 1
	}
	return calls
}

// called returns how many times each F(k) has been called: by the calls in progress, and those that they have finished.
func (w *walk) called() []int {
	if w.step > w.Steps() {
		return w.census[w.n]
	}
	calls := make([]int, w.n+1)
	for i := 0; w.running && i < len(w.path); i++ {
		calls[w.path[i].N]++
		for _, child := range w.Children(w.path[i]) {
			for k := 0; k <= child.N && child.Last < w.step; k++ {
				calls[k] += w.census[child.N][k]
			}
		}
	}
	return calls
}

// bars draws the calls to the smallest terms, which are the most repeated.
func (w *walk) bars() *scene.Picture {
	const mostBars, left, longest = 11, 56.0, 290.0
	calls, top := w.called(), min(w.n, mostBars-1)
	pitch := min(36, 264/float64(top+1))
	p := &scene.Picture{Title: f.Say(barsTitle), Width: 480, Height: pitch*float64(top+1) + 4}
	var figures []*f.Node
	for k := top; k >= 0; k-- {
		y, role := 2+pitch*(float64(top-k)+0.5), f.Role("")
		c := w.current()
		fresh := c != nil && c.N == k && c.First == w.step
		if c != nil && c.N == k {
			role = f.Remainder
		}
		p.Add(scene.Label(scene.Point{X: left - 10, Y: y}, 21, name(k).As(role)).Aligned(scene.Right))
		if figures = append(figures, f.Of(calls[k])); calls[k] == 0 {
			continue
		}
		length := longest * float64(calls[k]) / float64(slices.Max(w.census[w.n]))
		bar := scene.Rect(scene.Box{X: left, Y: y - 0.34*pitch, W: max(1, length), H: 0.68 * pitch}, role, scene.Tint)
		figure := scene.Label(scene.Point{X: left + length + 8, Y: y}, 21, f.Of(calls[k]).As(role)).Aligned(scene.Left)
		bar.Key, figure.Fresh = f.Key("F", k), fresh
		p.Add(bar, figure)
	}
	p.Alt = f.Say(barsAlt, name(top), f.Join(",", figures...))
	return p
}

// memory returns the memoised table, filled up to index last. The current call, if any, writes or reads its row.
func (r *recursion) memory(last int, current *fibonacci.Call, view scene.View) *scene.Table {
	t := &scene.Table{Title: f.Say(memoryTitle), Ruled: true, Small: true, Digits: 12, Columns: []scene.Column{{Widest: f.Of(r.n)}, {Align: scene.Right}}}
	if view.First(r.n, r.n) == 0 {
		t.Columns[1].Widest = r.term(r.n, "")
	}
	t.Rows = append(t.Rows, scene.Heads(`k`, `T_k`))
	first := view.First(last+1, r.n)
	t.Gap(first)
	for k := first; k <= last; k++ {
		now, value := current != nil && current.N == k, f.Of(k).Key("F", k)
		if k >= 2 {
			value = r.term(k, "")
		}
		if now {
			value = value.As(f.Remainder).FreshIf(!current.IsLeaf()).LitIf(current.IsLeaf())
		}
		t.Add(now, f.Of(k).As(f.Muted), value)
	}
	return t
}
