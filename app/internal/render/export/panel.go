package export

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser/job"
	"ardoise/app/internal/lesson"
	"ardoise/app/internal/notation/link"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/old/ui"
	"ardoise/core/ring"
)

// A Panel offers a lesson's exports, and prints it.
type Panel struct {
	host   *ui.Host
	lesson *lesson.Lesson
	runner *job.Runner
	// from and to are the range of steps, as typed.
	from, to string
	// tooLarge is true when the last export was given up for its size.
	tooLarge bool
}

// NewPanel returns a lesson's panel.
func NewPanel(host *ui.Host, l *lesson.Lesson) *Panel {
	return &Panel{host: host, lesson: l, runner: host.Runner()}
}

// Handle reacts to the panel's own events, and reports whether the page must be drawn again.
func (p *Panel) Handle(e ui.Event) bool {
	switch e.Action {
	case "export", "export-copy":
		if i := slices.IndexFunc(formats, func(f format) bool { return f.name == e.Arg }); i >= 0 {
			p.export(formats[i], e.Action == "export-copy")
		}
	case "export-from":
		p.from = e.Value()
	case "export-to":
		p.to = e.Value()
	case "export-cancel":
		p.runner.Cancel()
	case "export-print":
		p.print()
	case "copy-link":
		p.host.Copy(p.host.URL(p.shared()))
	case "copy-embed":
		p.host.Copy(embedCode(p.host.URL(p.shared().With("mode", "embed")), p.lesson.Title.In(p.host.Lang())))
	case ui.PrintAction:
		if e.Arg == "before" {
			p.beforePrint()
		} else {
			removePrintout()
		}
		return false
	default:
		return false
	}
	return true
}

// Close abandons the export in progress, and the range of steps.
func (p *Panel) Close() {
	p.runner.Cancel()
	p.from, p.to, p.tooLarge = "", "", false
	removePrintout()
}

func (p *Panel) export(as format, copied bool) {
	p.start(as.write, func(r request, content string) {
		switch name := r.fileName(as); {
		case as.name == "png" && copied:
			p.rasterise(content, p.copyImage)
		case as.name == "png":
			p.rasterise(content, func(png goapp.Value) { p.host.Download(name, png) })
		case copied:
			p.host.Copy(strings.TrimPrefix(content, "\ufeff"))
		default:
			p.host.Download(name, ui.Blob(as.mime+";charset=utf-8", content))
		}
	})
}

// start makes an export in a job. It solves the problem again, since the page's trace serves one job at a time.
func (p *Panel) start(write func(request) string, done func(request, string)) {
	order, meter := p.order(), &ring.Meter{}
	var r request
	var content string
	p.tooLarge = false
	p.runner.Start(meter, func() (err error) {
		if r, err = order.solve(meter); err == nil {
			content = write(r)
		}
		return err
	}, func(err error) {
		p.host.Redraw()
		switch {
		case errors.Is(err, errTooLarge):
			p.tooLarge = true
		case errors.Is(err, errRefused):
			p.host.Toast(nothingYet)
		case err != nil:
			p.host.Fail(err)
		default:
			done(r, content)
		}
	})
}

// An order is the page as it stood when an export was asked for.
type order struct {
	lesson            *lesson.Lesson
	link              link.Link
	lang              text.Lang
	from, to, address string
}

var errRefused = errors.New("export: the problem is refused")

func (p *Panel) order() order {
	o := order{lesson: p.lesson, link: p.host.Link(), lang: p.host.Lang(), from: p.from, to: p.to}
	// The path of a local file is no one else's business.
	if address := p.host.URL(p.shared().Without("step")); strings.HasPrefix(address, "http") && len(address) < 2000 {
		o.address = address
	}
	return o
}

func (o order) solve(meter *ring.Meter) (request, error) {
	solution := o.lesson.Read(o.link, meter).Solve()
	if solution == nil {
		return request{}, errRefused
	}
	r := whole(solution, o.lang)
	r.address = o.address
	r.from, r.to, _ = readRange(o.from, o.to, solution.Steps)
	if step, ok := solution.Step(o.link.Get("step")); ok {
		r.shown = step
	}
	return r, nil
}

// readRange reads the two fields, of which an empty one means that end of the
// solution. If they are no range of its steps, it returns the whole and false.
func readRange(from, to string, steps int) (first, last int, ok bool) {
	ends := [2]int{0, steps}
	for i, typed := range [2]string{from, to} {
		if typed = strings.Join(strings.Fields(strings.ReplaceAll(typed, ",", "")), ""); typed != "" {
			var err error
			if ends[i], err = strconv.Atoi(typed); err != nil {
				return 0, steps, false
			}
		}
	}
	if ends[0] < 0 || ends[0] > ends[1] || ends[1] > steps {
		return 0, steps, false
	}
	return ends[0], ends[1], true
}

// shared returns the link to give to others: the problem spelled out, the step and the language.
func (p *Panel) shared() link.Link {
	here := p.host.Link()
	return p.lesson.Inputs(here).Carry(here, "step").With("lang", string(p.host.Lang()))
}

func embedCode(address, title string) string {
	return m.El("iframe").Set("src", address).Set("title", title).Set("width", "100%").Set("height", "640").
		Set("loading", "lazy").Set("style", "border: 0").String()
}
