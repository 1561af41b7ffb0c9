package export

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/render/latex"
	"ardoise/app/internal/render/pagination"
)

// The room for a slide's blocks, and the gap between its two parts, in em.
const (
	slideWidth  = 41.5
	slideHeight = 17.6
	slideGap    = 1.5
)

// slideDigits is the longest number that a slide's tables write whole.
const slideDigits = 12

func (r request) slideSheet() pagination.Sheet {
	return pagination.Sheet{Lang: r.lang, Width: 0.75 * slideWidth, Height: slideHeight, Longest: slideDigits, Pulse: r.breathe}
}

// slide returns a step with as many rows as a slide can show.
func (r request) slide(step int) scene.Frame {
	frame, sheet := r.frame(step, 0), r.slideSheet()
	for _, rows := range []int{12, 8, 5, 3} {
		if max(sheet.Measure(frame.Work).Height, sheet.Measure(frame.Aside).Height) < 1.45*slideHeight {
			break
		}
		frame = r.frame(step, rows)
	}
	return frame
}

// A part has one place and one zoom on all the slides, so that nothing jumps.
type part struct {
	width, height, zoom float64
	// after is the LaTeX that sets it beside or under the part before.
	after string
}

// fitted returns the part of that size, for content that asks for some room.
func fitted(width, height float64, content f.Size) part {
	return part{width: width, height: height, zoom: min(1.3, width/max(1, content.Width), height/max(1, content.Height))}
}

// parts shares a slide between the work and its aside: side by side, unless stacking them makes the work much larger.
func (r request) parts(frames []scene.Frame) (work, aside part) {
	var main, side f.Size
	sheet := r.slideSheet()
	for _, frame := range frames {
		r.breathe()
		main, side = main.Max(sheet.Measure(frame.Work)), side.Max(sheet.Measure(frame.Aside))
	}
	if work = fitted(slideWidth, slideHeight, main); side.Height > 0 {
		share := func(mine, other float64) float64 { return min(max(mine/(mine+0.7*other), 0.45), 0.7) }
		width, height := (slideWidth-slideGap)*share(main.Width, side.Width), (slideHeight-1)*share(main.Height, side.Height)
		work, aside = fitted(width, slideHeight, main), fitted(slideWidth-slideGap-width, slideHeight, side)
		aside.after = "\\hfill\n"
		if top := fitted(slideWidth, height, main); top.zoom > 1.15*work.zoom {
			work, aside = top, fitted(slideWidth, slideHeight-1-height, side)
			aside.after = "\n\n\\smallskip\n"
		}
	}
	// A slide that needs less than this is shrunk on its own.
	const least = 0.55
	work.zoom = max(least, work.zoom)
	aside.zoom = max(least, min(aside.zoom, 1, 1.2*work.zoom))
	return work, aside
}

func (p part) write(w latex.Writer, blocks []scene.Block) string {
	w.Width, w.Height = p.width/p.zoom, (p.height-1.5)/p.zoom
	return pane(p.width, p.height, p.zoom, w.Blocks(blocks))
}
