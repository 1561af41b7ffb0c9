package player

import (
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
	"ardoise/core/ring"
)

var (
	proofName       = text.T{EN: "Proof", FR: "Démonstration"}
	stepThroughName = text.T{EN: "Step through it on the board", FR: "La suivre pas à pas au tableau"}
	leaveProofName  = text.T{EN: "Back to the calculation", FR: "Revenir au calcul"}
)

// typingPause is how long the fields must rest before a proof is worked out on them.
const typingPause = 250 * time.Millisecond

// proof is the component of a theorem's proof, with each step on the numbers in the fields.
// Nothing is set or computed while it is folded.
type proof struct {
	app.Compo
	Lang   text.Lang
	Inputs link.Link
	Solved bool
	lesson *lesson.Lesson
	number int

	open   bool
	runner *job.Runner
	timer  browser.Timer
	on     *lesson.Instance
	// set is the proof as typeset in setIn, on those numbers.
	set   app.UI
	setIn text.Lang
}

func (p *proof) OnInit()              { p.runner = browser.Runner(p) }
func (p *proof) OnMount(app.Context)  { p.workOut() }
func (p *proof) OnUpdate(app.Context) { p.timer.After(typingPause, p.workOut) }

func (p *proof) OnDismount() {
	p.timer.Stop()
	p.runner.Cancel()
}

func (p *proof) toggle(_ app.Context, e app.Event) {
	if open := e.Get("target").Get("open").Bool(); open != p.open {
		p.open = open
		p.workOut()
	}
}

func (p *proof) workOut() {
	if !p.open {
		return
	}
	meter, inputs, solved := &ring.Meter{}, p.Inputs, p.Solved
	var on *lesson.Instance
	p.runner.Start(meter, func() error {
		if solved {
			on = p.lesson.Theorems[p.number-1].On(p.lesson.Read(inputs, meter))
		}
		return nil
	}, func(err error) {
		if p.on, p.set = on, nil; err != nil {
			ui.Fail(err)
		}
	})
}

func (p *proof) Render() app.UI {
	body := []app.UI{app.Elem("summary").Text(proofName.In(p.Lang))}
	if p.open {
		if p.set == nil || p.setIn != p.Lang {
			p.set, p.setIn = ui.Markup(p.typeset()), p.Lang
		}
		body = append(body, p.set,
			ui.Button(html.Play, stepThroughName.In(p.Lang)).DataSet("proof", p.number).OnClick(p.stepThrough))
	}
	return app.Details().Class("proof").Open(p.open).OnToggle(p.toggle).Body(body...)
}

func (p *proof) stepThrough(app.Context, app.Event) {
	browser.Push(withProof(browser.Link(), p.number).With("step", "0"))
	app.Window().Call("scrollTo", 0, 0)
	browser.Focus(browser.Find(".sentence"))
}

func (p *proof) typeset() *m.Node {
	pen, steps := html.In(p.Lang), m.El("ol")
	numbers := func(step int) *m.Node {
		if p.on == nil {
			return nil
		}
		lines := m.El("div.instance")
		if step == 0 && (len(p.on.Lines[0]) > 0 || !p.on.Declined.IsZero()) {
			lines.Add(m.Says("h4", lesson.OnYourNumbers.In(p.Lang)), m.If(!p.on.Declined.IsZero(), m.El("p", pen.Prose(p.on.Declined))))
		}
		for _, line := range p.on.Lines[step] {
			lines.Add(m.El("p", pen.Prose(line)))
		}
		return m.If(len(lines.Children) > 0, lines)
	}
	for i, claim := range p.lesson.Theorems[p.number-1].Steps {
		steps.Add(m.El("li", m.El("div", m.El("p", pen.Text(claim.That)), m.El("p.reason", pen.Text(claim.Because))), numbers(i+1)))
	}
	return m.El("div", numbers(0), steps).Freeze()
}

// withProof returns the link to the proof of theorem n, or to the calculation if n is 0.
func withProof(l link.Link, n int) link.Link {
	if l = l.Without("step", lesson.ProofKey); n > 0 {
		return l.With(lesson.ProofKey, strconv.Itoa(n))
	}
	return l
}

// nextProof goes from the calculation to each proof in turn, and back.
func (p *player) nextProof(l link.Link) {
	browser.Push(withProof(l, (p.lesson.Proved(l)+1)%(len(p.lesson.Theorems)+1)))
}
