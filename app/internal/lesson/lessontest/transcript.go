package lessontest

import (
	"fmt"
	"slices"
	"strings"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// Transcript returns each step's sentence, then the last frame: a worked solution to read.
func Transcript(s *lesson.Solution, lang text.Lang) string {
	w := writer{Style: f.Style{Lang: lang}}
	var frame scene.Frame
	for step := range s.Steps + 1 {
		frame = s.Frame(step, scene.View{Lang: lang})
		fmt.Fprintf(&w, "%d. [line %d] %s\n", step, frame.Line, w.Sentence(frame.Sentence))
	}
	w.frame(frame)
	return w.String()
}

// Board returns the blocks and counts of one frame as text.
func Board(frame scene.Frame, lang text.Lang) string {
	w := writer{Style: f.Style{Lang: lang}}
	w.frame(frame)
	return w.String()
}

func (w *writer) frame(frame scene.Frame) {
	for _, block := range slices.Concat(frame.Work, frame.Aside, frame.More) {
		w.WriteString("\n")
		w.block(block)
	}
	w.WriteString("\n")
	for _, count := range frame.Counts {
		w.line(fmt.Sprintf("%s: %d  %s", count.Label.In(w.Lang), count.Value, w.Sentence(count.Against)))
	}
}

type writer struct {
	strings.Builder
	f.Style
}

func (w *writer) line(s string) {
	if s = strings.TrimRight(s, " |"); s != "" {
		w.WriteString(s + "\n")
	}
}

func (w *writer) block(block scene.Block) {
	switch b := block.(type) {
	case *scene.Note:
		w.line(w.Sentence(b.Title))
		w.line(w.Sentence(b.Body))
	case *scene.Picture:
		w.line("[" + w.Sentence(b.Alt) + "]")
	case *scene.Tree:
		w.node(b.Root, "")
	case *scene.Table:
		w.line(w.Sentence(b.Title))
		for _, row := range b.Rows {
			w.row(row, b.Ruled)
		}
	}
}

func (w *writer) row(row scene.Row, ruled bool) {
	cells := make([]string, len(row.Cells))
	for i, cell := range row.Cells {
		if cells[i] = w.Sentence(cell.Words); cell.Math != nil {
			cells[i] = w.Text(cell.Math)
		}
	}
	if ruled {
		w.line(strings.Join(cells, " | "))
	} else {
		w.line(strings.Join(strings.Fields(strings.Join(cells, " ")), " "))
	}
}

func (w *writer) node(n *scene.Node, indent string) {
	line := indent + w.Text(n.Call)
	if n.Result != nil {
		line += " = " + w.Text(n.Result)
	}
	w.line(line)
	for _, child := range n.Children {
		w.node(child, indent+"  ")
	}
}
