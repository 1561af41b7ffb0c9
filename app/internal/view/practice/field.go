package practice

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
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

// field is the component in which a cell is typed. Its width comes from what is typed, never from the answer.
type field struct {
	app.Compo
	Key, Typed, Sign string
	Name             *f.Node
	Role             f.Role
	Verdict          work.Verdict
	Lang             text.Lang
	// Current marks the cell in hand, and Operand the cells that it is computed from.
	Current, Operand, Unreadable, Wide bool
	sheet                              *sheet
}

// fields returns what puts a cell's field into a formula.
func (s *sheet) fields() func(*work.Cell) *f.Node {
	var operands []*work.Cell
	if s.focus != nil {
		operands = s.attempt.Reads(s.focus)
	}
	return func(c *work.Cell) *f.Node {
		mark := s.attempt.Mark(c)
		return f.Embed(m.Embed(&field{
			Key: c.Key, Typed: s.attempt.Typed(c), Sign: signOf(mark), Name: c.Name, Role: c.Role, Verdict: mark.Verdict, Lang: s.Lang,
			Current: c == s.focus, Operand: slices.Contains(operands, c), Unreadable: !s.attempt.Complaint(c, s.Lang).IsZero(),
			Wide: s.attempt.Ring.Polynomial, sheet: s,
		}), asWideAs(s.attempt.Typed(c), s.attempt.Ring.Polynomial))
	}
}

// Render implements [app.Composer].
func (c *field) Render() app.UI {
	input := ui.TextInput(c.Typed).Attr("size", 1).Attr("maxlength", work.LongestAnswer).Attr("enterkeyhint", "enter").DataSet("cell", c.Key).
		Aria("label", f.Style{Lang: c.Lang}.Text(c.Name)+verdictNames[c.Verdict].In(c.Lang)).Aria("invalid", c.Unreadable || c.Verdict == work.Wrong).
		OnInput(c.onInput).On("focusin", c.onFocus).OnKeyDown(c.onKey).OnPaste(ui.PasteWithExponents)
	if c.Verdict != "" {
		input.DataSet("verdict", string(c.Verdict))
	}
	sign := c.Sign
	if c.Unreadable {
		sign = unfinished
	}
	// A field looks like the cell's name until something is typed in it.
	name := m.El("span.cell-name", html.In(c.Lang).Math(c.Name)).SetBool("aria-hidden", true).Flag("data-covered", c.Typed != "")
	return ui.Markup(m.El("span.cell", m.Embed(input), m.Says("span.cell-width", c.Typed).SetBool("aria-hidden", true), name).
		Set("data-role", string(c.Role)).Set("data-sign", sign).
		Flag("data-wide", c.Wide).Flag("data-current", c.Current).Flag("data-read", c.Operand))
}

func (c *field) onInput(_ app.Context, e app.Event) {
	switch cell := c.sheet.cell(c.Key); {
	case cell == nil:
	case strings.Contains(ui.Value(e), "?"):
		// A phone's keyboard names no keys, so this one is caught in the text, which is then put back.
		c.sheet.hint(cell)
	default:
		c.sheet.write(cell, ui.Value(e))
	}
}

func (c *field) onFocus(app.Context, app.Event) {
	if s, cell := c.sheet, c.sheet.cell(c.Key); cell != nil && cell != s.focus {
		s.focus, s.explained = cell, cell
		s.reframe()
	}
}

func (c *field) onKey(_ app.Context, e app.Event) {
	switch cell, key := c.sheet.cell(c.Key), ui.Key(e); {
	case cell == nil:
		return
	case key == "ArrowUp", key == "Enter" && e.Get("shiftKey").Truthy():
		c.sheet.move(cell, -1)
	case key == "ArrowDown":
		c.sheet.move(cell, 1)
	case key == "Enter":
		c.sheet.check(cell)
	default:
		return
	}
	e.PreventDefault()
}

// asWideAs returns a text that has the width of a field: what it holds, or the room that it starts with.
func asWideAs(typed string, polynomial bool) string {
	least := 3
	if polynomial {
		least = 7
	}
	return strings.Repeat("0", min(max(least, len(typed)), 30))
}
