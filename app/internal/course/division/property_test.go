package division

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/lessontest"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

func checkIntegers(t lessontest.T, a, b int64) {
	s := lessontest.Solve(t, Lesson, fmt.Sprintf("a=%d&b=%d", a, b))
	size := max(b, -b)
	r := (a%size + size) % size
	if got := lessontest.Results(s); got["quotient"] != fmt.Sprint((a-r)/b) || got["remainder"] != fmt.Sprint(r) {
		t.Errorf("%d by %d: got %v", a, b, got)
	}
	for step := range s.Steps + 1 {
		for _, shape := range s.Frame(step, scene.View{}).Aside[0].(*scene.Picture).Shapes {
			for _, point := range shape.Points {
				if inside := point.X >= 0 && point.X <= width; !inside && !shape.Passing {
					t.Fatalf("%d by %d, step %d: a shape is at %v", a, b, step, point)
				}
			}
		}
	}
}

func TestSmallIntegers(t *testing.T) {
	for a := int64(-32); a <= 32; a++ {
		for b := int64(1); b <= 6; b++ {
			checkIntegers(t, a, b)
			checkIntegers(t, a, -b)
		}
	}
}

func TestAnyIntegers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		checkIntegers(t, rapid.Int64Range(-1e12, 1e12).Draw(t, "a"), rapid.Int64Range(1, 1e9).Draw(t, "b"))
	})
}

// The potence is read back as a pupil would: each rest is the sum of the two lines
// above it, a column holds one degree, and the whole says a = bq + r.
func TestThePotenceAddsUp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		draw := func(name string, top string) string {
			for n, c := range rapid.SliceOfN(rapid.IntRange(-3, 3), 0, 7).Draw(t, name) {
				top += fmt.Sprintf("+(%d)X^%d", c, n)
			}
			return top
		}
		s := lessontest.Solve(t, Lesson, lesson.Keys("a", draw("a", "X^7"), "b", draw("b", "1/11"),
			"ring", rapid.SampledFrom([]string{"Q", "F101"}).Draw(t, "ring")))
		r := s.Problem.Ring
		read := func(cells ...scene.Cell) lesson.Value {
			var typed strings.Builder
			for _, cell := range cells {
				if cell.Math != nil {
					typed.WriteString(f.Style{Lang: text.FR}.Text(cell.Math))
				}
			}
			value, _, err := r.Parse(typed.String())
			if err != nil {
				t.Fatalf("%q: %v", typed.String(), err)
			}
			return value
		}
		rows := s.Frame(s.Steps, scene.View{Lang: text.FR}).Work[1].(*scene.Table).Rows
		bar := len(rows[0].Cells) - 1
		rest := read(rows[0].Cells[:bar]...)
		for i := 1; i+1 < len(rows); i += 2 {
			if rest = r.Add(rest, read(rows[i].Cells[:bar]...)); !r.Equal(rest, read(rows[i+1].Cells[:bar]...)) {
				t.Fatalf("line %d is not the sum of those above", i+1)
			}
		}
		b, q := read(rows[0].Cells[bar]), read(rows[1].Cells[bar])
		if !r.Equal(r.Add(r.Mul(b, q), rest), s.Problem.Value("a")) || r.Size(rest) >= r.Size(b) || !r.Equal(q, s.Results[0].Value) {
			t.Fatalf("the potence does not say a = bq + r")
		}
		for column := range bar {
			degrees := map[int]bool{}
			for _, row := range rows {
				row.Cells[column].Math.Has(func(n *f.Node) bool {
					if term := read(scene.Cell{Math: keyed(n)}); !r.IsZero(term) {
						degrees[poly(term).Degree()] = true
					}
					return false
				})
			}
			if len(degrees) > 1 {
				t.Fatalf("column %d holds the degrees %v", column, degrees)
			}
		}
	})
}

// keyed returns n if it is a term of a line, and zero otherwise.
func keyed(n *f.Node) *f.Node {
	if n.Tag.Key == "" {
		return f.Of(0)
	}
	return n
}
