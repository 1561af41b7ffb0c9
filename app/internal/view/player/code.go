package player

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/lesson/listing"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

var (
	algorithmName = text.T{EN: "Algorithm", FR: "Algorithme"}
	pythonName    = text.T{EN: "In Python, or Sage", FR: "En Python, ou Sage"}
	preludeName   = text.T{EN: "The lines that come before", FR: "Les lignes qui précèdent"}
	copyProgram   = text.T{EN: "Copy the whole program", FR: "Copier tout le programme"}
)

func (p *player) pseudocode() app.UI {
	if p.problem == nil {
		return ui.Nothing()
	}
	current := 0
	if p.caption != nil {
		current = p.frame.Line
	}
	return app.Elem("section").Class("code").Body(
		&code{Lines: p.problem.Method.Pseudocode(p.problem.Ring), Lang: p.Lang, Current: current},
		&python{Inputs: p.inputs.Fragment(), Solved: p.solution != nil, Lang: p.Lang, Current: current, player: p})
}

// code is the component that shows pseudocode, with its current line lit.
type code struct {
	app.Compo
	Lines   []text.T
	Lang    text.Lang
	Current int
	// set holds the lines as typeset, which a step does not change.
	set map[string]*m.Node
}

func (c *code) typeset(line text.T) *m.Node {
	if c.set == nil {
		c.set = map[string]*m.Node{}
	}
	key := string(c.Lang) + line.EN
	if c.set[key] == nil {
		c.set[key] = html.In(c.Lang).Text(line)
	}
	return c.set[key]
}

func (c *code) Render() app.UI { return ui.Markup(c.markup()) }

// markup returns an element tree, since the static page shows it too.
func (c *code) markup() *m.Node {
	list := m.El("ol")
	for i, line := range c.Lines {
		bare := text.T{EN: strings.TrimLeft(line.EN, " "), FR: strings.TrimLeft(line.FR, " ")}
		item := m.El("li", c.typeset(bare)).SetInt("data-depth", (len(line.EN)-len(bare.EN))/2)
		if i+1 == c.Current {
			item.Set("aria-current", "step")
		}
		list.Add(item)
	}
	return m.El("div", m.Says("h2", algorithmName.In(c.Lang)), list)
}

// python is the component of the listing, which is made only while it is unfolded.
type python struct {
	app.Compo
	Inputs  string
	Solved  bool
	Lang    text.Lang
	Current int
	player  *player

	open    bool
	program listing.Program
	madeFor *lesson.Solution
}

func (c *python) Render() app.UI {
	body := []app.UI{app.Elem("summary").Text(pythonName.In(c.Lang))}
	if solution := c.player.solution; c.open && solution != nil {
		if solution != c.madeFor {
			c.program, c.madeFor = listing.Of(solution.Problem), solution
		}
		body = append(body, c.lines(c.program.Listing),
			app.Elem("details").Body(app.Elem("summary").Text(preludeName.In(c.Lang)), c.lines(c.program.Prelude)),
			ui.Button(html.Copy, copyProgram.In(c.Lang)).DataSet("action", "copy-python").OnClick(c.copy))
	}
	return app.Elem("details").Class("python").On("toggle", c.toggle).Body(body...)
}

func (c *python) toggle(_ app.Context, e app.Event) {
	details := e.Get("target")
	if c.open = details.Get("open").Bool(); c.open {
		browser.AfterDraw(func() { details.Call("scrollIntoView", map[string]any{"block": "nearest"}) })
	}
}

func (c *python) copy(app.Context, app.Event) { ui.Copy(c.program.String()) }

// longestLine is where an input is cut short on the page. The copy and the file have all of it.
const longestLine = 400

func (c *python) lines(lines []listing.Line) app.UI {
	pre := m.El("pre").Set("translate", "no")
	for _, line := range lines {
		if len(line.Text) > longestLine {
			line.Text = line.Text[:longestLine] + "…"
		}
		pre.Add(m.Says("code", line.Text+"\n").Flag("data-lit", slices.Contains(line.Follows, c.Current)))
	}
	return ui.Markup(pre.Freeze())
}
