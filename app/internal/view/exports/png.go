package exports

import (
	"math"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/browser"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/ui"
)

var (
	noImage     = text.T{EN: "The browser could not make the image. Try SVG.", FR: "Le navigateur n'a pas pu créer l'image. Essayez SVG."}
	imageDenied = text.T{
		EN: "The browser did not allow copying an image. Download it instead.",
		FR: "Le navigateur n'a pas autorisé la copie d'une image. Téléchargez-la.",
	}
)

// An image is three times its drawing's size, within what a canvas can allocate without blocking the page.
const (
	sharpness  = 3
	mostPixels = 5e6
	mostSide   = 12000
)

// rasterise turns an SVG file into a PNG one.
func rasterise(drawing string, done func(png app.Value)) {
	urls, image := app.Window().Get("URL"), browser.Document().Call("createElement", "img")
	url := urls.Call("createObjectURL", browser.Blob("image/svg+xml", drawing))
	image.Set("src", url)
	browser.Await(image.Call("decode"), func(_ app.Value, ok bool) {
		// This task has already laid the drawing out.
		new(browser.Timer).After(0, func() {
			defer urls.Call("revokeObjectURL", url)
			if !ok || !encode(image, done) {
				ui.Toast(noImage)
			}
		})
	})
}

// encode starts making a PNG file of an image, and reports whether the browser allows it.
func encode(image app.Value, done func(png app.Value)) bool {
	var encoded app.Func
	encoded = browser.Func(func(png app.Value) {
		if encoded.Release(); png.Truthy() {
			done(png)
		} else {
			ui.Toast(noImage)
		}
	})
	allowed := browser.Try(func() { canvasOf(image).Call("toBlob", encoded, "image/png") })
	if !allowed {
		encoded.Release()
	}
	return allowed
}

func canvasOf(image app.Value) app.Value {
	width, height := image.Get("naturalWidth").Float(), image.Get("naturalHeight").Float()
	scale := min(sharpness, math.Sqrt(mostPixels/(width*height)), mostSide/max(width, height))
	canvas := browser.Document().Call("createElement", "canvas")
	width, height = math.Ceil(width*scale), math.Ceil(height*scale)
	canvas.Set("width", width)
	canvas.Set("height", height)
	canvas.Call("getContext", "2d").Call("drawImage", image, 0, 0, width, height)
	return canvas
}

func copyImage(png app.Value) {
	allowed := browser.Try(func() {
		window := app.Window()
		item := window.Get("ClipboardItem").New(map[string]any{"image/png": png})
		// go-app would wrap each element of a slice in an array of its own.
		written := window.Get("navigator").Get("clipboard").Call("write", window.Get("Array").Call("of", item))
		browser.Await(written, func(_ app.Value, ok bool) {
			if ok {
				ui.Toast(ui.Copied)
			} else {
				ui.Toast(imageDenied)
			}
		})
	})
	if !allowed {
		ui.Toast(imageDenied)
	}
}
