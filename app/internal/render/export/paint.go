package export

import (
	"slices"
	"strconv"
	"strings"

	f "ardoise/app/internal/notation/formula"
	m "ardoise/app/internal/notation/markup"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/render/pagination"
)

// plainLabels returns the picture with a label for each piece of a formula that
// has its own colour, slant or level. Simple programs pile up the pieces of one text.
func plainLabels(p *scene.Picture, page f.Style) *scene.Picture {
	plain := *p
	plain.Shapes = nil
	for _, shape := range p.Shapes {
		if shape.Form == scene.LabelForm {
			plain.Add(pieces(shape, p.Style(page).Spans(shape.Math))...)
		} else {
			plain.Add(shape)
		}
	}
	return &plain
}

var (
	leftShares = map[scene.Align]float64{scene.Centre: 0.5, scene.Right: 1}
	// drops are how far an exponent and an index stand below the line, in em.
	drops = map[int]float64{1: -0.3, -1: 0.3}
)

func pieces(label scene.Shape, spans []f.Span) (labels []scene.Shape) {
	at := label.Points[0]
	at.X -= leftShares[label.Align] * f.Width(spans) * label.Size
	for _, span := range spans {
		width := func(s string) float64 { return f.Width([]f.Span{{Text: s, Level: span.Level}}) * label.Size }
		piece, bare := label, strings.Trim(span.Text, " ")
		if piece.Math = f.Of(bare); span.Italic {
			piece.Math = &f.Node{Kind: f.Letter, Text: bare}
		}
		if span.Tag.Role != "" {
			piece.Role = span.Tag.Role
		}
		if len(spans) > 1 {
			before, _, _ := strings.Cut(span.Text, bare)
			piece.Align, piece.Points = scene.Centre, []scene.Point{{X: at.X + width(before) + width(bare)/2, Y: at.Y + drops[span.Level]*label.Size}}
		}
		if span.Level != 0 {
			piece.Size *= 0.72
		}
		if at.X += width(span.Text); bare != "" && !span.Hidden {
			labels = append(labels, piece)
		}
	}
	return labels
}

// paint gives a shape, as attributes, the look that the stylesheet gives it on the page.
func paint(shape *m.Node) {
	data := map[string]string{}
	shape.Attrs = slices.DeleteFunc(shape.Attrs, func(a m.Attr) bool {
		name, isData := strings.CutPrefix(a.Name, "data-")
		data[name] = a.Value
		return isData
	})
	role := f.Role(data["role"])
	colour := "#" + pagination.Colours[role]
	if data["faint"] != "" {
		shape.Set("stroke-opacity", "0.28").Set("fill-opacity", "0.28")
	}
	if shape.Tag == "text" {
		words := shape.Children[0]
		if words.Tag == "tspan" {
			shape.Attrs, words = append(shape.Attrs, words.Attrs...), words.Children[0]
		}
		// Outside browsers, a no-break space may be dropped, or too wide.
		shape.Set("fill", colour).Children[0] = m.Text(strings.ReplaceAll(words.Text, "\u00a0", " "))
		return
	}
	fills := map[scene.Fill]string{scene.Hollow: "none", scene.Paper: "#FFFFFF", scene.Tint: tint(role), scene.Solid: colour}
	width := "1.3"
	if data["thick"] != "" || data["lit"] != "" {
		width = "2.4"
	}
	shape.Set("fill", fills[scene.Fill(data["fill"])]).Set("stroke", colour).Set("stroke-width", width)
	if data["dashed"] != "" {
		shape.Set("stroke-dasharray", "5,4")
	}
}

// tint returns 14 % of a role's colour on white.
func tint(role f.Role) string {
	colour := "#"
	for i := 0; i < 6; i += 2 {
		channel, _ := strconv.ParseInt(pagination.Colours[role][i:i+2], 16, 0)
		colour += strconv.FormatInt(255-(255-channel)*14/100, 16)
	}
	return colour
}
