package worksheet

import (
	"math"
	"strconv"

	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/render/pagination"
)

// HTML gives the sheet, or its key, to emit in small pieces that go one after the other.
func (s *Sheet) HTML(key bool, emit func(html string)) {
	for i, variant := range s.Variants {
		emit(s.head(i+1, key).String())
		lines := s.lines(variant, key)
		columns := s.columns(lines)
		for j, e := range variant {
			s.breathe()
			anchor := s.anchor(e, lines[j]).SetInt("data-exercise", i*len(variant)+j+1)
			emit(m.El("p.sheet-line", anchor).SetInt("data-columns", columns).Flag("data-answer", key).String())
		}
	}
	if !key {
		return
	}
	emit(m.Says("h2.sheet-worked", workedName.In(s.Lang)).String())
	size := 0
	for _, e := range s.Exercises() {
		if size > s.MostBytes {
			emit(m.Says("p.sheet-cut", cutShort.In(s.Lang)).String())
			return
		}
		html := s.solutionHTML(e).String()
		size += len(html)
		emit(html)
	}
}

// head opens a variant. In the key, variants follow each other under the first one's title.
func (s *Sheet) head(variant int, key bool) *m.Node {
	name := s.variant(variant)
	if key && variant > 1 {
		return m.Says("h3.sheet-variant", name)
	}
	return m.El("div.sheet-head",
		m.El("div.sheet-title", m.Says("h2", s.heading(key)), m.Says("p", seedName.With(s.Lang, s.Request.Seed))),
		m.If(!key, m.El("p.sheet-name", m.If(name != "", m.Says("b", name)), m.Says("span", studentName.In(s.Lang)))),
		m.El("p.sheet-task", s.inFull(s.Task())),
		m.If(key && name != "", m.Says("h3.sheet-variant", name)))
}

func (s *Sheet) anchor(e *Exercise, line f.Prose) *m.Node {
	return m.El("a", m.Says("b", strconv.Itoa(e.Number)+". "), s.inFull(line)).Set("href", e.Link.Href())
}

// inFull shortens no value. Integers are text, since MathML would not break a long one.
func (s *Sheet) inFull(p f.Prose) *m.Node {
	set, span := f.Typesetter{Style: f.Style{Lang: s.Lang}}, m.El("span")
	for _, run := range p.Runs(s.Lang) {
		pieces := []*m.Node{m.Text(run.Words)}
		if run.Math != nil {
			pieces = set.Wrapped(run.Math)
		}
		if run.Math != nil && set.Lower(run.Math).Kind == f.Literal {
			pieces = []*m.Node{m.Text(set.Text(run.Math))}
		}
		span.Add(pieces...)
	}
	return span
}

func (s *Sheet) solutionHTML(e *Exercise) *m.Node {
	working, pen, page := s.working(e), html.In(s.Lang), pagination.A4(s.Lang)
	pen.Portable = true
	title := m.El("h3", m.Says("a", s.Name(e)).Set("href", e.Link.Href()), m.Text(" "), s.inFull(e.Statement))
	half := s.ScreenWidth >= page.Width && s.fitsHalf(e, working)
	solution := m.El("div.sheet-solution", title).Flag("data-half", half)
	// The same elements serve the screen and the paper, so they fit the narrower of the two.
	if pen.Room = min(s.ScreenWidth, page.Width-1); half {
		pen.Room = min(pen.Room, halfWidth-1)
	}
	for _, block := range working {
		pieces := []scene.Block{block}
		if tree, isTree := block.(*scene.Tree); isTree && s.ScreenWidth < page.Width {
			const pixels = 17.6 // in an em of the key
			pieces[0] = tree.Draw(scene.TreeRoom{Width: math.Floor(pixels * pen.Room), Height: 400, Least: 16, Most: 20}).Picture
		} else if _, isTable := block.(*scene.Table); !isTable {
			pieces = page.Fit(block)
		}
		for _, piece := range pieces {
			s.breathe()
			solution.Add(pen.Block(piece))
		}
	}
	return solution
}
