package power

import (
	"ardoise/app/internal/course/shared/exponent"
	"ardoise/app/internal/course/shared/residue"
	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// naive writes a line for each factor. It returns the last power, and the line of pseudocode that returns it.
func (c *raising) naive() (*work.Cell, int) {
	w, n, powers := c.page, c.Steps(), c.powers()
	p := func(k int) *work.Cell { return c.named(powers.At(k), k) }
	left := scene.Column{Align: scene.Left}
	lines := &scene.Table{Name: "factors", Columns: []scene.Column{left, left, left}}

	w.Rows(lines, 1, n, func(s *work.Step, k int) {
		name := f.New(`a^{#1}`, f.Of(k).As(f.Quotient))
		if k == 1 {
			s.Copy(p(1))
			s.Say(factorLine, firstFactor, p(1))
			s.Row(lines, name, f.New(`{} = #1`, p(1)), nil)
			return
		}
		s.Say(factorLine, nextFactor, k, c.multiply(s, p(k), c.base, p(k-1)), k-1)
		s.Row(lines, name, f.New(`{}`+c.equals()+`#1 × #2`, c.base, p(k-1).Arriving(s, f.Remainder)), f.New(`{}`+c.equals()+`#1`, p(k).Place()))
	})

	if len(lines.Rows) > 0 {
		w.Work.Add(lines)
	}
	done := powers.Reached()
	w.Aside.Picture(func() *scene.Picture { return exponent.Counter(c.n, done, p(done).IsNew()) })
	w.Counts(func() []scene.Count {
		count := scene.Count{Label: residue.Multiplications, Value: c.Row(done).Multiplications}
		if n > 0 {
			count.Against = f.Say(naiveCount, n-1)
		}
		return []scene.Count{count}
	})
	return p(n), naiveReturnLine
}
