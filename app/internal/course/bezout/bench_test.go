package bezout

import (
	"testing"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/lessontest"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
)

const longest = "a=2^33219-1&b=3^20959"

func BenchmarkSolveLongest(b *testing.B) {
	for b.Loop() {
		lessontest.Solve(b, Lesson, longest)
	}
}

func BenchmarkSolveAndDrawLongest(b *testing.B) {
	for b.Loop() {
		drawLast(lessontest.Solve(b, Lesson, longest))
	}
}

func drawLast(s *lesson.Solution) {
	frame, pen := s.Frame(s.Steps, scene.View{Lang: text.EN}), html.In(text.EN)
	pen.Prose(frame.Sentence)
	for _, block := range append(frame.Work, frame.Aside...) {
		pen.Block(block)
	}
}
