// Package pagination fits scenes to a page, which cannot scroll: it shortens values,
// cuts tables into pieces and draws a large tree as several pictures. LaTeX and
// printing share it.
package pagination

import (
	"math"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
	"ardoise/app/internal/render/layout"
)

// A Sheet is the room there is for a block.
type Sheet struct {
	Lang text.Lang
	// Width and Height are in em.
	Width, Height float64
	// Longest, if positive, is the most digits that a table writes of a number, whatever the room.
	Longest int
	// Pulse, if set, is called at each row and each picture, where a job may pause.
	Pulse func()
}

// Breathe calls the sheet's Pulse.
func (s Sheet) Breathe() {
	if s.Pulse != nil {
		s.Pulse()
	}
}

// A4 returns the text area of an A4 page with margins of 2 cm, in 11-point type.
func A4(lang text.Lang) Sheet { return Sheet{Lang: lang, Width: 44, Height: 58} }

// Unit is the length, in em, of one unit of a picture that has all the room it wants.
const Unit = 0.05

// Colours are the page's light colours, in hexadecimal. The empty role is the ink.
var Colours = map[f.Role]string{
	"": "1B2228", f.Muted: "58626B", f.Dividend: "1A56B0", f.Divisor: "0A6E4F",
	f.Quotient: "A34A00", f.Remainder: "B01E5E", f.Coefficient: "6A3BB5",
}

// Fit returns a block as notes, pictures and tables whose Digits and Terms are
// set. Each fits the sheet, or does once it is scaled down a little.
func (s Sheet) Fit(block scene.Block) []scene.Block {
	switch b := block.(type) {
	case *scene.Table:
		return s.tables(b)
	case *scene.Tree:
		return s.pictures(b)
	case *scene.Picture:
		block = Crop(b)
	}
	return []scene.Block{block}
}

// Scale returns the length, in em, of one unit of a picture on the sheet.
func (s Sheet) Scale(p *scene.Picture) float64 {
	return min(Unit, s.Width/p.Width, s.Height/p.Height)
}

// Measure estimates the size of blocks, each in one piece, one under the other.
func (s Sheet) Measure(blocks []scene.Block) (total f.Size) {
	const gap, titleHeight, noteWidth = 0.5, 1.5, 18
	style := f.Style{Lang: s.Lang, Digits: 20, Terms: 8}
	for _, block := range blocks {
		var size f.Size
		var title f.Prose
		if tree, ok := block.(*scene.Tree); ok {
			block = s.Drawn(tree).Picture
		}
		switch b := block.(type) {
		case *scene.Table:
			short := s.Shorten(b)
			style := s.styleOf(short)
			title, size = b.Title, f.Size{Width: sum(layout.ColumnWidths(style, short)), Height: sum(layout.RowHeights(style, short))}
		case *scene.Picture:
			title, size = b.Title, f.Size{Width: b.Width * s.Scale(b), Height: b.Height * s.Scale(b)}
		case *scene.Note:
			line := style.MeasureWords(b.Body)
			title, size = b.Title, f.Size{Width: min(line.Width, noteWidth), Height: line.Height * math.Ceil(line.Width/s.Width)}
		}
		if !title.IsZero() {
			size.Height += titleHeight
		}
		total = f.Size{Width: max(total.Width, size.Width), Height: total.Height + size.Height + gap}
	}
	return total
}
