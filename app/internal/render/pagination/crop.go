package pagination

import "ardoise/app/internal/notation/scene"

// Crop returns a picture without the blank above and below it, which the page keeps for later steps.
func Crop(p *scene.Picture) *scene.Picture {
	const margin = 6
	top, bottom := p.Height, 0.0
	for _, shape := range p.Shapes {
		if shape.Form == scene.RectForm {
			top, bottom = min(top, shape.Box.Y), max(bottom, shape.Box.Y+shape.Box.H)
		}
		reach := max(shape.Radius, shape.Size)
		for _, point := range shape.Points {
			top, bottom = min(top, point.Y-reach), max(bottom, point.Y+reach)
		}
	}
	if top, bottom = max(0, top-margin), min(p.Height, bottom+margin); top >= bottom {
		return p
	}
	var moved setting
	moved.put(setting{shapes: p.Shapes}, 0, -top)
	cropped := *p
	cropped.Height, cropped.Shapes, cropped.Was = bottom-top, moved.shapes, nil
	return &cropped
}
