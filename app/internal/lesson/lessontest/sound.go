package lessontest

import (
	"slices"
	"strings"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
)

// Sound draws a solution's frames in both languages, and checks what every frame
// owes the player. Of a long solution it takes the ends and a few steps between.
func Sound(t T, s *lesson.Solution) {
	t.Helper()
	where := s.Problem.Link.Href()
	lines := len(s.Problem.Method.Pseudocode(s.Problem.Ring))
	for _, step := range sample(s.Steps) {
		for _, lang := range text.Langs {
			frame, pen := s.Frame(step, scene.View{Lang: lang}), html.In(lang)
			if pen.Sentence(frame.Sentence) == "" || len(frame.Work) == 0 {
				t.Errorf("%.80s, step %d: no sentence or no work", where, step)
			}
			if frame.Line < 0 || frame.Line > lines {
				t.Errorf("%.80s, step %d: there is no line %d", where, step, frame.Line)
			}
			page := pen.Prose(frame.Sentence).String()
			for _, block := range slices.Concat(frame.Work, frame.Aside, frame.More) {
				page += pen.Block(block).String()
			}
			for _, count := range frame.Counts {
				page += pen.Prose(count.Against).String()
			}
			page = strings.ReplaceAll(page, ".html#", "") // a link to another lesson
			// Numbers that are not finite come out of the drawing as these.
			for _, bad := range []string{"NaN\"", "Inf\"", "92233720368547", "#", "$", "\\"} {
				if strings.Contains(page, bad) {
					t.Errorf("%.80s, step %d, %s: the page holds %q", where, step, lang, bad)
				}
			}
		}
	}
}

func sample(last int) []int {
	const ends, between = 12, 7
	var steps []int
	for step := 0; step <= last; step++ {
		if step >= ends && step < last-ends {
			step = min(step+last/between, last-ends)
		}
		steps = append(steps, step)
	}
	return steps
}
