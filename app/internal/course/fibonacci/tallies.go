package fibonacci

import (
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/core/fibonacci"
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
	const mostBars, left, longest = 11, 56.0, 230.0
	calls, top := w.called(), min(w.n, mostBars-1)
	pitch := min(36, 264/float64(top+1))
	p := &scene.Picture{Title: f.Say(barsTitle), Width: 430, Height: pitch*float64(top+1) + 4}
	var figures []*f.Node
	for k := top; k >= 0; k-- {
		y, role := 2+pitch*(float64(top-k)+0.5), f.Quotient
		c := w.current()
		fresh := c != nil && c.N == k && c.First == w.step
		if c != nil && c.N == k {
			role = f.Remainder
		}
		p.Add(scene.Label(scene.Point{X: left - 10, Y: y}, 22, w.name(k).As(role)).Aligned(scene.Right))
		if figures = append(figures, f.Of(calls[k])); calls[k] == 0 {
			continue
		}
		length := longest * float64(calls[k]) / float64(slices.Max(w.census[w.n]))
		bar := scene.Rect(scene.Box{X: left, Y: y - 0.34*pitch, W: max(1, length), H: 0.68 * pitch}, role, scene.Tint)
		figure := scene.Label(scene.Point{X: left + length + 8, Y: y}, 22, f.Of(calls[k]).As(role)).Aligned(scene.Left)
		bar.Key, figure.Fresh = f.Key("f", k), fresh
		p.Add(bar, figure)
	}
	p.Alt = f.Say(barsAlt, w.name(top), w.name(0), f.Join(",", figures...))
	return p
}

// memory draws the memoised table, which is filled up to index last, or of a long
// one the rows that lead there. The current call, if any, writes or reads its cell.
func (r *recursion) memory(last int, current *fibonacci.Call) *scene.Picture {
	const columns, rows, width, height = 4, 3, 120.0, 84.0
	first := max(0, last/columns+1-rows) * columns
	end := min(max(1, r.n), first+columns*rows-1)
	p := &scene.Picture{Title: f.Say(memoryTitle), Width: columns * width, Height: height * float64((end-first)/columns+1)}
	p.Alt = f.Say(memoryAlt, last)
	for k := first; k <= end; k++ {
		box := scene.Box{X: width*float64(k%columns) + 4, Y: height*float64((k-first)/columns) + 32, W: width - 8, H: height - 38}
		cell, now := scene.Rect(box, f.Muted, scene.Paper), current != nil && current.N == k
		if cell.Radius, cell.Dashed, cell.Key = 5, k > last, f.Key("f", k); now {
			cell.Role, cell.Fill, cell.Thick = f.Remainder, scene.Tint, true
		}
		p.Add(cell, scene.Label(scene.Point{X: box.Centre().X, Y: box.Y - 17}, 24, f.New(`T_{#1}`, k).As(cell.Role)))
		if k > last {
			continue
		}
		label := scene.Label(box.Centre(), 24, scene.Fitting(box.W-4, 24, r.term(k, r.Term), r.name(k)))
		if now {
			label.Role, label.Fresh = f.Remainder, !current.IsLeaf()
		}
		p.Add(label)
	}
	return p
}
