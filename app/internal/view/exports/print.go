package exports

import (
	"errors"
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/browser/job"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/export"
	"ardoise/app/internal/view/ui"
	"ardoise/core/ring"
)

var tooSlowToPrint = text.T{
	EN: "This solution takes too long to prepare here. Use the Print button, under Export.",
	FR: "Ce corrigé est trop long à préparer ici. Utilisez le bouton Imprimer, sous Exporter.",
}

// patience is how long the browser's own Print command may hold the page: it cannot wait for a job.
const patience = 3 * time.Second

var errImpatient = errors.New("export: too slow to print")

// print is the Print button.
func (p *Panel) print(app.Context, app.Event) {
	p.start(export.Printout, func(file export.File) {
		mountPrintout(file.Content)
		browser.Print()
	})
}

// beforePrint makes the printout, unless the button has.
func (p *Panel) beforePrint(app.Event) {
	if browser.Find("#printout").Truthy() {
		return
	}
	deadline := time.Now().Add(patience)
	meter := &ring.Meter{Pulse: func() {
		if time.Now().After(deadline) {
			panic(errImpatient)
		}
	}}
	err := job.Guard(func() error {
		file, err := p.order().Write(export.Printout, meter)
		if err == nil {
			mountPrintout(file.Content)
		}
		return err
	})
	switch {
	case errors.Is(err, errImpatient) || errors.Is(err, export.ErrTooLarge):
		mountPrintout(m.Says("p", tooSlowToPrint.In(p.Lang)).String())
	case err != nil && !errors.Is(err, export.ErrRefused):
		ui.Fail(err)
	}
}

// mountPrintout puts a printout beside the app, where only paper shows it. It
// does not go through go-app, as it must be there when this call returns.
func mountPrintout(html string) {
	removePrintout()
	sheet := browser.Document().Call("createElement", "div")
	sheet.Set("id", "printout")
	sheet.Set("innerHTML", html)
	browser.Document().Get("body").Call("append", sheet)

	// What is wider than the page is set smaller. All is measured first, so that layout runs once.
	room := sheet.Get("clientWidth").Float()
	var shrink []func()
	for element := range browser.All(sheet, "table, p math, li math") {
		if width := element.Call("getBoundingClientRect").Get("width").Float(); width > room {
			size := strconv.FormatFloat(0.94*room/width, 'f', 3, 64) + "em"
			shrink = append(shrink, func() { browser.SetStyle(element, "font-size", size) })
		}
	}
	for _, apply := range shrink {
		apply()
	}
}

func removePrintout() {
	if sheet := browser.Find("#printout"); sheet.Truthy() {
		sheet.Call("remove")
	}
}
