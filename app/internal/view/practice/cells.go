package practice

import (
	"slices"
	"strings"

	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/old/ui"
)

// verdictNames complete a field's name, for those who do not see its mark.
var verdictNames = map[work.Verdict]text.T{
	work.Right:   {EN: ", right", FR: ", juste"},
	work.Wrong:   {EN: ", wrong", FR: ", faux"},
	work.Follows: {EN: ", follows from an earlier mistake", FR: ", découle d'une erreur précédente"},
}

// unfinished is the sign of a cell whose text is still to be mended. The other signs are verdicts.
const unfinished = "unfinished"

func signOf(mark work.Mark) string {
	if mark.ToReduce {
		return unfinished
	}
	return string(mark.Verdict)
}

// fields returns what draws a cell's field. Its width comes from what is typed, never from the answer.
func (s *screen) fields() func(*work.Cell) *f.Node {
	lang := s.host.Lang()
	var lit []*work.Cell
	if s.focus != nil {
		lit = s.attempt.Reads(s.focus)
	}
	return func(c *work.Cell) *f.Node {
		typed, mark, unreadable := s.attempt.Typed(c), s.attempt.Mark(c), !s.attempt.Complaint(c, lang).IsZero()
		input := m.El("input").Set("type", "text").Set("size", "1").SetInt("maxlength", work.LongestAnswer).
			Set("data-cell", c.Key).Set("data-verdict", string(mark.Verdict)).
			Set("aria-label", f.Style{Lang: lang}.Text(c.Name)+verdictNames[mark.Verdict].In(lang)).
			SetBool("aria-invalid", unreadable || mark.Verdict == work.Wrong).
			Set("autocomplete", "off").Set("autocapitalize", "off").Set("autocorrect", "off").Set("spellcheck", "false").
			Set("enterkeyhint", "enter").Act("type", c.Key).On("focusin", "enter-cell").Holds(typed)
		sign := signOf(mark)
		if unreadable {
			sign = unfinished
		}
		// A field looks like the cell's name until something is typed in it.
		name := m.El("span.cell-name", s.pen().Math(c.Name)).SetBool("aria-hidden", true).Flag("data-covered", typed != "")
		return f.Embed(m.El("span.cell", input, m.Says("span.cell-width", typed).SetBool("aria-hidden", true), name).
			Set("data-role", string(c.Role)).Set("data-sign", sign).Flag("data-wide", s.attempt.Ring.Polynomial).
			Flag("data-current", c == s.focus).Flag("data-read", slices.Contains(lit, c)))
	}
}

// handleCell reacts to the events of the cells, and reports whether e was one.
func (s *screen) handleCell(e ui.Event) bool {
	cell := s.attempt.Cell(e.Arg)
	switch {
	case e.Action == "type" && cell != nil && strings.Contains(e.Value(), "?"):
		// A phone's keyboard names no keys, so this one is caught in the text, which is then put back.
		s.hint(cell)
	case e.Action == "type" && cell != nil:
		s.attempt.Type(cell, e.Value())
		s.save()
	case e.Action == "enter-cell" && cell != nil && cell != s.focus:
		s.focus, s.told = cell, cell
	case e.Action == "select" && cell != nil && e.Within(".tree"):
		s.told = cell
		s.goTo(cell)
	case e.Action == "check" && s.focus != nil:
		s.check(s.focus)
	case e.Action == "hint" && s.focus != nil:
		s.hint(s.focus)
	case e.Action == ui.KeyAction && e.Within("[data-cell]") && s.press(e):
		e.Consume()
	default:
		return false
	}
	s.draw()
	return true
}

func (s *screen) press(e ui.Event) (used bool) {
	cell := s.attempt.Cell(ui.Attr(e.Element, "data-cell"))
	switch {
	case cell == nil:
		return false
	case e.Arg == "ArrowUp", e.Arg == "Enter" && e.DOM.Get("shiftKey").Truthy():
		s.move(cell, -1)
	case e.Arg == "ArrowDown":
		s.move(cell, 1)
	case e.Arg == "Enter":
		s.check(cell)
	default:
		return false
	}
	return true
}

// move goes to a neighbour in the order of the working, without checking anything.
func (s *screen) move(from *work.Cell, by int) {
	cells := s.attempt.Cells
	s.told = cells[min(max(slices.Index(cells, from)+by, 0), len(cells)-1)]
	s.goTo(s.told)
}

// check marks a cell and moves on, unless its text is still to be mended.
func (s *screen) check(cell *work.Cell) {
	warned := s.attempt.Mark(cell).ToReduce
	s.attempt.Check(cell)
	s.save()
	s.told = cell
	next := s.attempt.Next(cell)
	if !s.attempt.Complaint(cell, s.host.Lang()).IsZero() || s.attempt.Mark(cell).ToReduce && !warned {
		next = cell
	}
	s.goTo(next)
}

func (s *screen) hint(cell *work.Cell) {
	if s.attempt.AskHint(cell) {
		s.save()
	}
	s.told = nil
	s.goTo(cell)
}

// goTo gives the focus to a cell, or to the summary for nil.
func (s *screen) goTo(cell *work.Cell) {
	moved, selector := cell != s.focus, ".summary"
	if s.focus = cell; cell != nil {
		selector = `[data-cell="` + cell.Key + `"]`
	}
	s.draw()
	s.host.AfterDraw(func() {
		element := ui.Find(selector)
		if !element.Truthy() {
			return
		}
		element.Call("focus", map[string]any{"preventScroll": true})
		element.Call("scrollIntoView", map[string]any{"block": "nearest", "inline": "nearest"})
		if moved && cell != nil {
			element.Call("select")
		}
	})
}
