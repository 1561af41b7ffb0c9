package work

import f "ardoise/app/internal/notation/formula"

// Scratch writes a line at the foot of the main column, which the next step rubs out.
func (s *Step) Scratch(template string, args ...any) {
	if s.Now() {
		s.page.scratch = s.Note(template, args...)
	}
}

// Gathered writes a term with its numbers. If s is in view, each of them travels there from its place.
func (s *Step) Gathered(t Term) *f.Node {
	return s.page.values.Numbers(t).Map(func(n *f.Node) *f.Node {
		if n.Tag.Key == "" || !s.Now() {
			return nil
		}
		return n.FromKey(n.Tag.Key)
	})
}

// Calculate works a cell out in a [Step.Scratch] line, such as S₃ = 2 × 4 + 3 = 11, after [Step.Write].
func (s *Step) Calculate(c *Cell) {
	if s.Now() {
		s.Scratch(`#1 = #2 = #3`, c.Name.As(c.Role), s.Gathered(c.rule), c)
	}
}
