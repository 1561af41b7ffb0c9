package scene

import (
	"math/big"
	"testing"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

var rooms = map[string]TreeRoom{"phone": {346, 330, 16, 22}, "laptop": {740, 430, 16, 33}, "lecture": {560, 480, 28, 36}}

// ternary returns a tree like Karatsuba's on 2^depth digits at a step, and its last step.
func ternary(depth, step int) (tree *Tree, last int) {
	steps := []int{1}
	for d := range depth {
		steps = append(steps, 3*steps[d]+2)
	}
	var call func(depth, born, first int) *Node
	call = func(depth, born, first int) *Node {
		x := f.Digits(big.NewInt(7), 10, 1<<depth)
		n := &Node{Born: born, First: first, Last: first + steps[depth] - 1, Name: f.New(`ac`), Role: f.Dividend}
		if n.Factors, n.Call, n.Result = []*f.Node{x, x}, f.Join("×", x, x), f.Digits(big.NewInt(49), 10, 2<<depth); depth > 0 {
			n.Calls = func() (calls []*Node) {
				for i := range 3 {
					calls = append(calls, call(depth-1, first, first+1+i*steps[depth-1]))
				}
				return calls
			}
		}
		return n
	}
	tree = &Tree{Root: call(depth, 0, 1), Heads: []text.T{text.Same("appels"), text.Same("taille")}}
	for d, calls := 0, 1; d <= depth; d, calls = d+1, 3*calls {
		tree.Levels = append(tree.Levels, []*f.Node{f.Of(calls), f.Of(1 << (depth - d))})
	}
	return tree.Grow(step, View{}), steps[depth]
}

func calls(d *TreeDrawing) (boxes []Shape) {
	for _, shape := range d.Shapes {
		if shape.Node != "" {
			boxes = append(boxes, shape)
		}
	}
	return boxes
}

func TestAFinishedTreeShowsAllTheCallsThatFit(t *testing.T) {
	for name, room := range rooms {
		for depth, want := range map[int]int{0: 1, 2: 13, 4: 121} {
			tree, _ := ternary(depth, 1<<30)
			if d := tree.Draw(room); len(calls(d)) != want || d.Complete != (depth < 4) {
				t.Errorf("%s: %d calls are drawn of %d; all written: %v", name, len(calls(d)), want, d.Complete)
			}
		}
	}
}

func TestATreeFitsItsRoomAtEveryStep(t *testing.T) {
	for name, room := range rooms {
		for _, depth := range []int{1, 2, 3, 4, 6, 12} {
			start, last := ternary(depth, 0)
			height := start.Draw(room).Height
			for step := 0; step <= last+1; step += 1 + step/8 {
				tree, _ := ternary(depth, step)
				d := tree.Draw(room)
				if d.Height != height || height > room.Height+0.01 || d.size < room.Least {
					t.Fatalf("%s, depth %d, step %d: height %.0f after %.0f, text of %.0f px", name, depth, step, d.Height, height, d.size)
				}
				boxes, current := calls(d), 0
				for i, call := range boxes {
					b, before := call.Box, boxes[max(0, i-1)].Box
					if b.X < 0 || b.X+b.W > room.Width || i > 0 && b.Y < before.Y+before.H && b.X < before.X+before.W {
						t.Fatalf("%s, depth %d, step %d: %s is cut, or overlaps another call", name, depth, step, call.Node)
					}
					if call.Fill == Tint && !call.Hint.IsZero() {
						current++
					}
				}
				if current != 1 && step >= 1 && step <= last {
					t.Fatalf("%s, depth %d, step %d: %d current calls are written out", name, depth, step, current)
				}
			}
		}
	}
}

func TestATreeIsDrawnInAHiddenFrame(t *testing.T) {
	for depth := range 7 {
		tree, _ := ternary(depth, 3)
		if d := tree.Draw(TreeRoom{Width: -20, Height: -40, Least: 16, Most: 22}); len(calls(d)) == 0 {
			t.Errorf("depth %d: no call is drawn", depth)
		}
	}
}

func TestAMarkThatIsPointedAtIsWrittenOut(t *testing.T) {
	tree, _ := ternary(4, 1<<30)
	d := tree.Draw(rooms["laptop"])
	mark := calls(d)[100]
	card := d.Pointing(mark.Box.Centre())
	if got := (f.Style{}).Text(card.Shapes[len(card.Shapes)-1].Math); got != "7 × 7 = 49" || d.NodeAt(mark.Box.Centre()) != mark.Node {
		t.Errorf("pointing at %s finds %s, and shows %q", mark.Node, d.NodeAt(mark.Box.Centre()), got)
	}
}
