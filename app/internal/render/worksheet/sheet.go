// Package worksheet is a worksheet and its answer key, as data, as HTML and as LaTeX.
package worksheet

import (
	"math"
	"slices"

	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/request"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/link"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/layout"
	"ardoise/app/internal/render/pagination"
	"ardoise/core/ring"
)

// A Sheet is the exercises of a request, worded in one language.
type Sheet struct {
	Request *request.Request
	Lang    text.Lang
	// Variants has a list of exercises for each student.
	Variants [][]*Exercise
	// Shared holds the value of each criterion that all the exercises have in common.
	Shared  map[string]int
	Remarks Remarks
	// MostBytes is the size, in HTML, past which the key's worked solutions stop: some hundreds of pages.
	MostBytes int
	// ScreenWidth is the width, in em, that the key has on the screen.
	ScreenWidth float64

	meter *ring.Meter
}

// An Exercise is a problem on a sheet.
type Exercise struct {
	// Variant and Number count from 1.
	Variant, Number int
	Lesson          *lesson.Lesson
	// Link opens the exercise in its lesson.
	Link      link.Link
	Statement f.Prose
}

// New draws the exercises of a request that has no mistake, or returns the generator's shortage. All
// that is done with the sheet pauses in the pulses of meter, which must not be nil.
func New(r *request.Request, lang text.Lang, meter *ring.Meter) (*Sheet, error) {
	s := &Sheet{Request: r, Lang: lang, Variants: make([][]*Exercise, r.Variants), MostBytes: 16 << 20, ScreenWidth: math.Inf(1), meter: meter}
	if r.Own {
		s.readOwn()
		return s, nil
	}
	batch, err := r.Problems(meter)
	if err != nil {
		return nil, err
	}
	s.Shared = batch.Shared
	each := r.Count / r.Variants
	for i, problem := range batch.Problems {
		e := &Exercise{Variant: i/each + 1, Number: i%each + 1, Lesson: r.Lesson, Link: link.Read(r.Lesson.Name, problem)}
		if r.Ring.Polynomial {
			e.Link = e.Link.With(lesson.RingKey, r.Ring.String())
		}
		if r.Task.Method != r.Lesson.Methods[0].Name {
			e.Link = e.Link.With(r.Lesson.KeyOfMethod(), r.Task.Method)
		}
		e.Statement = statement(s.Problem(e))
		s.Variants[i/each] = append(s.Variants[i/each], e)
	}
	return s, nil
}

// Exercises returns those of every variant.
func (s *Sheet) Exercises() []*Exercise { return slices.Concat(s.Variants...) }

// Problem returns the problem that an exercise states.
func (s *Sheet) Problem(e *Exercise) *lesson.Problem {
	s.breathe()
	return e.Lesson.Read(e.Link, s.meter)
}

// breathe lets the job pause, or be cancelled.
func (s *Sheet) breathe() {
	if s.meter.Pulse != nil {
		s.meter.Pulse()
	}
}

// solve runs the lesson itself. The generator stays within its limits, so a refusal is a bug.
func (s *Sheet) solve(e *Exercise) *lesson.Solution {
	problem := s.Problem(e)
	solution := problem.Solve()
	if solution == nil {
		panic(problem.Mistakes[0])
	}
	return solution
}

// Answers returns what the exercise asks for.
func (s *Sheet) Answers(e *Exercise) (answers []lesson.Answer) {
	solution := s.solve(e)
	if w := e.Lesson.Worksheet; w != nil && w.Answers != nil {
		return w.Answers(solution)
	}
	for _, result := range solution.Results {
		if result.Label != nil {
			answers = append(answers, lesson.Answer{Label: result.Label, Value: result.Value})
		}
	}
	return answers
}

// allRows is more than any exercise writes.
const allRows = 1000

// working returns the lesson's last frame, without the pictures and remarks that the exercise did not ask for.
func (s *Sheet) working(e *Exercise) []scene.Block {
	solution := s.solve(e)
	frame := solution.Frame(solution.Steps, scene.View{Lang: s.Lang, Rows: allRows})
	parts := []lesson.KeyPart{lesson.KeyWork, lesson.KeyAside, lesson.KeyConclusion}
	if w := e.Lesson.Worksheet; w != nil {
		if task := w.Task(solution.Problem.Method.Name); task != nil && task.Key != nil {
			parts = task.Key
		}
	}
	var blocks []scene.Block
	for _, part := range parts {
		switch part {
		case lesson.KeyWork:
			blocks = append(blocks, frame.Work...)
		case lesson.KeyAside:
			blocks = append(blocks, frame.Aside...)
		case lesson.KeyFirstAside:
			blocks = append(blocks, frame.Aside[:min(1, len(frame.Aside))]...)
		case lesson.KeyConclusion:
			blocks = append(blocks, &scene.Note{Body: frame.Sentence})
		}
	}
	return slices.DeleteFunc(blocks, func(block scene.Block) bool {
		_, isPicture := block.(*scene.Picture)
		return isPicture
	})
}

// A half is the room, in em, for what stands in one of two columns. It is never cut between pages.
const halfWidth, halfHeight = 22, 33

// fitsHalf reports whether a worked solution can stand beside another.
func (s *Sheet) fitsHalf(e *Exercise, working []scene.Block) bool {
	size := pagination.A4(s.Lang).Measure(working)
	return size.Width <= halfWidth && size.Height <= halfHeight && s.columns([]f.Prose{e.Statement}) > 1
}

// columns returns how many columns a list of lines can have: two, if none would wrap.
func (s *Sheet) columns(lines []f.Prose) int {
	const number = 2.5
	for _, line := range lines {
		if s.breathe(); number+layout.CellSize(f.Style{Lang: s.Lang}, scene.Cell{Words: line}).Width/0.85 > halfWidth {
			return 1
		}
	}
	return 2
}

// lines returns what a variant lists: its statements or, in the key, its answers.
func (s *Sheet) lines(variant []*Exercise, key bool) (lines []f.Prose) {
	for _, e := range variant {
		if key {
			lines = append(lines, Worded(s.Answers(e)))
		} else {
			lines = append(lines, e.Statement)
		}
	}
	return lines
}
