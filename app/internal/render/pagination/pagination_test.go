package pagination

import (
	"os"
	"slices"
	"strings"
	"testing"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

func TestColoursAreThePages(t *testing.T) {
	css, err := os.ReadFile("../../../../static/css/10-base.css")
	if err != nil {
		t.Fatal(err)
	}
	for _, role := range append(slices.Clone(f.Roles), "") {
		name := string(role)
		if role == "" {
			name = "ink"
		}
		if want := "--" + name + ": #" + strings.ToLower(Colours[role]) + ";"; !strings.Contains(string(css), want) {
			t.Errorf("the stylesheet has no %s", want)
		}
	}
}

func TestCutTablesKeepEveryCell(t *testing.T) {
	for _, size := range [][2]int{{3, 90}, {200, 4}, {70, 70}} {
		table, seen := &scene.Table{Ruled: true, Sideways: size[1] > 4}, map[string]int{}
		for i := range size[0] {
			cells := make([]scene.Cell, size[1])
			for j := range cells {
				cells[j] = scene.Cell{Math: f.Of(1000*i + j), Head: i == 0 || j == 0}
			}
			table.Rows = append(table.Rows, scene.Row{Cells: cells})
		}
		sheet := A4(text.EN)
		for _, piece := range sheet.Fit(table) {
			if got := sheet.Measure([]scene.Block{piece}); got.Width > 1.5*sheet.Width || got.Height > sheet.Height {
				t.Errorf("%v: a piece is %.0f by %.0f em", size, got.Width, got.Height)
			}
			for _, row := range piece.(*scene.Table).Rows {
				if !row.Cells[0].Head {
					t.Fatalf("%v: a row has lost its name", size)
				}
				for _, cell := range row.Cells {
					if !cell.Head {
						seen[f.Typed(cell.Math)]++
					}
				}
			}
		}
		for value, times := range seen {
			if times != 1 {
				t.Errorf("%v: %s is written %d times", size, value, times)
			}
		}
		if want := (size[0] - 1) * (size[1] - 1); len(seen) != want {
			t.Errorf("%v: %d cells are left of %d", size, len(seen), want)
		}
	}
}

func TestCutTreesKeepEveryNodeReadable(t *testing.T) {
	nodes := 0
	var grow func(depth int) *scene.Node
	grow = func(depth int) *scene.Node {
		nodes++
		n := &scene.Node{First: nodes, Call: f.Of(nodes), Result: f.Of(nodes)}
		if depth > 0 {
			n.Children = []*scene.Node{grow(depth - 1), grow(depth - 1)}
			n.Children[0].Role, n.Children[1].Role = f.Dividend, f.Divisor
		}
		return n
	}
	sheet, drawn := A4(text.EN), map[string]bool{}
	for _, piece := range sheet.Fit(&scene.Tree{Root: grow(7)}) {
		picture := piece.(*scene.Picture)
		for _, shape := range picture.Shapes {
			if size := shape.Size * sheet.Scale(picture); shape.Form == scene.LabelForm && size < 0.55 {
				t.Errorf("a label is shrunk to %.2f em", size)
			}
			if !shape.Hint.IsZero() { // A mark has no words.
				drawn[shape.Node] = true
			}
		}
	}
	if len(drawn) != nodes {
		t.Errorf("%d nodes are drawn of %d", len(drawn), nodes)
	}
}
