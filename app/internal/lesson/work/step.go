package work

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

// A Step is one moment of a solution: it writes cells and lines, and says why.
type Step struct {
	page   *Page
	number int
}

// Now reports whether this is the step in view, and not one before it. In practice none is.
func (s *Step) Now() bool { return s.number == s.page.upTo && s.page.practice == nil }

// Say sets the line of pseudocode that runs, from 1, and the step's sentence, as for [f.Say].
func (s *Step) Say(line int, sentence text.T, args ...any) {
	if s.Now() {
		s.page.frame.Line, s.page.frame.Sentence = line, s.page.Say(sentence, args...)
	}
}

// Then adds a sentence to the step's.
func (s *Step) Then(sentence text.T, args ...any) {
	if s.Now() {
		s.page.frame.Sentence = s.page.frame.Sentence.Then(s.page.Say(sentence, args...))
	}
}

// Write works a cell out by its rule. The step shows the cell as new and lights those that the
// rule reads. Practice asks for it, and takes its hints and its "follows" from the same rule.
func (s *Step) Write(c *Cell, rule Term) *Cell {
	c.rule = rule
	if s.Copy(c); s.Now() {
		s.Read(rule)
	}
	if p := s.page.practice; p != nil {
		p.ask(c, s.number)
	}
	return c
}

// Copy writes cells that practice does not ask for: they are given, or [Cell.Following] from others.
func (s *Step) Copy(cells ...*Cell) {
	for _, c := range cells {
		if c.written = true; c.sequence != nil {
			c.sequence.reached, s.page.latest = max(c.sequence.reached, c.rank), c
		}
		if s.Now() && s.number > 0 {
			s.page.fresh[c.Key] = true
		}
	}
}

// Read lights the cells that these terms read.
func (s *Step) Read(terms ...Term) {
	if s.Now() {
		for _, c := range readBy(s.page.values, terms) {
			s.page.lit[c.Key] = true
		}
	}
}

// New returns a value that is in no cell, marked as what this step finds.
func (s *Step) New(value any) *f.Node { return f.Of(value).FreshIf(s.Now()) }

// Note returns a line of working, from a template as for [f.New], for either pane.
func (s *Step) Note(template string, args ...any) *scene.Note {
	note := scene.Line(s.page.renamed(template, true), args...)
	note.Current = s.Now() && s.number > 0
	return note
}

// Line adds a [Step.Note] to the main column. A later step may overwrite it.
func (s *Step) Line(template string, args ...any) *scene.Note {
	note := s.Note(template, args...)
	s.page.Work.Add(note)
	return note
}

// Restate is [Step.Line] for a line that only rewrites the problem, which practice therefore shows.
func (s *Step) Restate(template string, args ...any) *scene.Note {
	note := s.Line(template, args...)
	items := s.page.Work.items
	items[len(items)-1].states = true
	return note
}

// Opens links the last row of a table to its calculation in another lesson.
func Opens(table *scene.Table, opening *scene.Opening) { table.Rows[len(table.Rows)-1].Opens = opening }

// Row adds a row to a table, from items as for [scene.Cells].
func (s *Step) Row(table *scene.Table, items ...any) { table.Add(s.Now(), items...) }
