package export

import (
	"math"

	goapp "github.com/maxence-charriere/go-app/v9/pkg/app"

	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/view/old/ui"
)

var (
	noImage     = text.T{EN: "The browser could not make the image. Try SVG.", FR: "Le navigateur n'a pas pu créer l'image. Essayez SVG."}
	imageCopied = text.T{EN: "Copied.", FR: "Copié."}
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
func (p *Panel) rasterise(drawing string, done func(png goapp.Value)) {
	urls, image := goapp.Window().Get("URL"), ui.Document().Call("createElement", "img")
	url := urls.Call("createObjectURL", ui.Blob("image/svg+xml", drawing))
	image.Set("src", url)
	p.host.Await(image.Call("decode"), func(_ goapp.Value, ok bool) {
		// This task has already laid the drawing out.
		p.host.After(&ui.Timer{}, 0, func() {
			defer urls.Call("revokeObjectURL", url)
			if !ok || !p.encode(image, done) {
				p.host.Toast(noImage)
			}
		})
	})
}

// encode starts making a PNG file of an image, and reports whether the browser allows it.
func (p *Panel) encode(image goapp.Value, done func(png goapp.Value)) bool {
	var encoded goapp.Func
	encoded = p.host.Func(func(png goapp.Value) {
		if encoded.Release(); png.Truthy() {
			done(png)
		} else {
			p.host.Toast(noImage)
		}
	})
	allowed := ui.Try(func() { canvasOf(image).Call("toBlob", encoded, "image/png") })
	if !allowed {
		encoded.Release()
	}
	return allowed
}

func canvasOf(image goapp.Value) goapp.Value {
	width, height := image.Get("naturalWidth").Float(), image.Get("naturalHeight").Float()
	scale := min(sharpness, math.Sqrt(mostPixels/(width*height)), mostSide/max(width, height))
	canvas := ui.Document().Call("createElement", "canvas")
	width, height = math.Ceil(width*scale), math.Ceil(height*scale)
	canvas.Set("width", width)
	canvas.Set("height", height)
	canvas.Call("getContext", "2d").Call("drawImage", image, 0, 0, width, height)
	return canvas
}

func (p *Panel) copyImage(png goapp.Value) {
	allowed := ui.Try(func() {
		window := goapp.Window()
		item := window.Get("ClipboardItem").New(map[string]any{"image/png": png})
		// go-app would wrap each element of a slice in an array of its own.
		written := window.Get("navigator").Get("clipboard").Call("write", window.Get("Array").Call("of", item))
		p.host.Await(written, func(_ goapp.Value, ok bool) {
			if ok {
				p.host.Toast(imageCopied)
			} else {
				p.host.Toast(imageDenied)
			}
		})
	})
	if !allowed {
		p.host.Toast(imageDenied)
	}
}
