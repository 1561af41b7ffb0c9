package practice

import (
	"errors"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/browser/progress"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/html"
	"ardoise/app/internal/view/ui"
)

var (
	saveName   = text.T{EN: "Save to a file", FR: "Enregistrer dans un fichier"}
	loadName   = text.T{EN: "Load a file", FR: "Charger un fichier"}
	fileLoaded = text.T{
		EN: "The file is loaded. Each lesson keeps the score with more exercises: the file's or this device's.",
		FR: "Le fichier est chargé. Chaque leçon garde le bilan qui compte le plus d'exercices : celui du fichier ou celui de cet appareil.",
	}
	fileRefused = text.T{
		EN: "This file holds no progress saved by Ardoise. Nothing has changed.",
		FR: "Ce fichier ne contient aucune progression enregistrée par Ardoise. Rien n'a été modifié.",
	}
	fileNewer = text.T{
		EN: "This file comes from a later version of Ardoise: update this one first. Nothing has changed.",
		FR: "Ce fichier vient d'une version plus récente d'Ardoise : mettez d'abord celle-ci à jour. Rien n'a été modifié.",
	}
)

const upload html.Icon = "M12 15V4M7 9l5-5 5 5M5 20h14"

// progressFile is the component that saves the progress in all the lessons as a file, and loads such a file.
type progressFile struct {
	app.Compo
	Lang     text.Lang
	book     *progress.Book
	onLoaded func()

	// outcome tells what became of the last file.
	outcome text.T
}

// Render implements [app.Composer].
func (p *progressFile) Render() app.UI {
	outcome := app.P().Attr("role", "status").Text(p.outcome.In(p.Lang))
	if p.outcome == fileRefused || p.outcome == fileNewer {
		outcome.Class("mistake")
	}
	return app.Div().Class("progress-file").Body(
		app.Div().Class("tools").Body(
			button(html.Download, saveName.In(p.Lang), "save-progress", p.save),
			button(upload, loadName.In(p.Lang), "load-progress", func() { p.JSValue().Call("querySelector", "input").Call("click") })),
		app.Input().Type("file").Attr("accept", ".json,application/json").Hidden(true).OnChange(p.load),
		ui.If(p.outcome != text.T{}, outcome))
}

func (p *progressFile) save() {
	browser.Download("ardoise-progress.json", browser.Blob("application/json", p.book.File()))
}

func (p *progressFile) load(ctx app.Context, _ app.Event) {
	file := ctx.JSSrc().Get("files").Index(0)
	if !file.Truthy() {
		return
	}
	// A file chosen by mistake may be huge. Emptying the field lets the same one be chosen again.
	reading := file.Call("slice", 0, progress.LongestFile+1).Call("text")
	ctx.JSSrc().Set("value", "")
	browser.Await(reading, func(content app.Value, ok bool) {
		if !p.Mounted() {
			return
		}
		err := progress.ErrNoProgress
		if ok {
			err = p.book.Load(content.String())
		}
		switch {
		case err == nil:
			p.outcome = fileLoaded
			p.onLoaded()
		case errors.Is(err, progress.ErrNewer):
			p.outcome = fileNewer
		default:
			p.outcome = fileRefused
		}
		p.Update()
	})
}
