package layout

import (
	"math"
	"slices"

	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// A Room is the space that a board has, in pixels.
type Room struct {
	Width, Height float64
	// Fixed boards fill the window and scroll inside. The others grow with the page, and Height is what its first screen shows.
	Fixed bool
	// The text has the Usual size. It grows up to Most while the whole solution is in view,
	// and shrinks down to Least if that keeps its lines whole.
	Least, Usual, Most float64
}

// A Plan says how a problem's frames are set. It is made from the finished one, so what is written never jumps.
type Plan struct {
	Work, Aside Pane
	// Beside is true if the aside stands beside the working, and not under it.
	Beside bool
	// Bare is true if there is no room for an aside that holds only pictures.
	Bare bool
}

// A Pane has a width and a size of text, in pixels.
type Pane struct {
	Width, Size float64
	// Pinned is true if its first block states the problem, and is short enough to stay in sight while the rest scrolls.
	Pinned bool
}

// Room returns the width of the pane's lines, in em. A little is kept back, since widths are estimates.
func (p Pane) Room() float64 { return margin * p.Width / p.Size }

const margin = 0.985

// Lengths in pixels.
const (
	// Gutter is the gap between two panes.
	Gutter = 24
	// A picture narrower or lower than this cannot be read.
	leastPicture, leastPictureHeight = 330, 210
	// A tree takes what it is given, from this size up.
	leastTree, leastTreeHeight = 520, 300
)

// A need is what a pane's blocks take with their lines whole: text in em, and drawings in pixels.
type need struct {
	text, drawn f.Size
	hasText     bool
}

func (n need) width(size float64) float64  { return max(n.text.Width*size/margin, n.drawn.Width) }
func (n need) height(size float64) float64 { return n.text.Height*size + n.drawn.Height }

// Make returns the plan for a finished frame.
func Make(style f.Style, finished scene.Frame, room Room) Plan {
	plan := share(style, finished, room)
	if len(finished.Work) == 0 {
		return plan
	}
	const tallestPinned = 5 // em
	size := measure(style, finished.Work[:1]).text
	lines := math.Ceil(size.Width / plan.Work.Room())
	switch first := finished.Work[0].(type) {
	case *scene.Note:
		plan.Work.Pinned = size.Height <= tallestPinned && (lines <= 2 || lines <= 4 && !room.Fixed)
	case *scene.Table: // A system of a few equations.
		plan.Work.Pinned = size.Height <= tallestPinned+1 && lines <= 1 && room.Fixed && !first.Ruled && len(finished.Work) > 1
	}
	return plan
}

// share finds the largest text at which its lines are whole, beside
// the aside if possible. If there is none, the text has its usual size, and lines break.
func share(style f.Style, finished scene.Frame, room Room) Plan {
	work, aside := measure(style, finished.Work), measure(style, finished.Aside)
	hasAside := len(finished.Aside) > 0
	if hasAside && slices.ContainsFunc(finished.Work, isTree) && room.Width >= leastTree+Gutter+leastPicture {
		return besideTree(aside, room)
	}
	if hasAside && !aside.hasText && room.Width >= 2*leastPicture+Gutter && work.width(room.Usual)+Gutter+leastPicture > room.Width {
		work = inBands(style, finished.Work)
	}
	for size := room.Most; size >= room.Least; size-- {
		plan, fits := beside(work, aside, room, size)
		inView := max(work.height(size), aside.height(plan.Aside.Size)) <= room.Height
		if hasAside && fits && (inView || size <= room.Usual) {
			return plan
		}
		under := Plan{Work: Pane{Width: room.Width, Size: size}, Aside: Pane{Width: room.Width, Size: fitting(aside, room, room.Width, size)}}
		height := work.height(size) + aside.height(under.Aside.Size)
		if room.Fixed && aside.drawn.Height > 0 {
			height += 2 * size // Heights are estimates, and the foot of the board must not cut a picture.
		}
		if work.width(size) <= room.Width && height <= room.Height {
			return under
		}
	}
	// The solution is long or wide. It takes the whole width, unless a fixed board would then hide the aside's text.
	size := fitting(work, room, room.Width, room.Usual)
	if room.Fixed && aside.hasText && room.Width >= 2*leastPicture+Gutter {
		share := min(max(work.width(size)/(work.width(size)+aside.width(size)), 0.45), 0.62)
		left := share * (room.Width - Gutter)
		// A table that stays a table only on the whole width keeps it, if the aside is only lines that can follow it.
		if table := uprightTables(style, finished.Work).width(room.Least); table <= left || table > room.Width || slices.ContainsFunc(finished.Aside, isFigure) {
			return Plan{Work: Pane{Width: left, Size: room.Least}, Aside: Pane{Width: room.Width - Gutter - left, Size: room.Least}, Beside: true}
		}
	}
	return Plan{
		Work: Pane{Width: room.Width, Size: size}, Aside: Pane{Width: room.Width, Size: fitting(aside, room, room.Width, size)},
		Bare: room.Fixed && !aside.hasText,
	}
}

func isTree(block scene.Block) bool {
	_, ok := block.(*scene.Tree)
	return ok
}

// isFigure reports whether a block is a table or a drawing, and not a line of text.
func isFigure(block scene.Block) bool {
	_, isNote := block.(*scene.Note)
	return !isNote
}

// uprightTables measures the ruled tables that grow downwards, which lose their columns when they are too wide.
func uprightTables(style f.Style, blocks []scene.Block) need {
	return measure(style, slices.DeleteFunc(slices.Clone(blocks), func(block scene.Block) bool {
		table, ok := block.(*scene.Table)
		return !ok || !table.Ruled || table.Sideways
	}))
}

// besideTree gives a tree the larger column. A tree fits any room, so it is the aside's lines that break.
func besideTree(aside need, room Room) Plan {
	const treeShare = 0.58
	left, size := treeShare*(room.Width-Gutter), room.Usual
	right := room.Width - Gutter - left
	for size > room.Least && (aside.width(size) > right || aside.height(size) > room.Height) {
		size--
	}
	return Plan{Work: Pane{Width: left, Size: room.Usual}, Aside: Pane{Width: right, Size: size}, Beside: true}
}

// beside returns the plan with two columns at a size, and reports whether their lines are whole.
func beside(work, aside need, room Room, size float64) (plan Plan, fits bool) {
	total := room.Width - Gutter
	// The aside may be smaller than the working, but not so much that it looks like a footnote.
	room.Least = max(room.Least, 0.7*size)
	spare := total - work.width(size) - aside.width(room.Least)
	asideSize := max(room.Least, fitting(aside, room, total-work.width(size), size))
	if !aside.hasText { // Only titles have this size, and they must not outweigh their pictures.
		asideSize = min(asideSize, 1.2*room.Usual)
	}
	for aside.height(asideSize) > room.Height && asideSize-1 >= room.Least {
		asideSize--
	}
	// What neither needs goes mostly to a drawing.
	share := 0.5
	if work.drawn.Width > 0 {
		share = 0.85
	} else if aside.drawn.Width > 0 {
		share = 0.25
	}
	left := work.width(size) + share*(total-work.width(size)-aside.width(asideSize))
	return Plan{Work: Pane{Width: left, Size: size}, Aside: Pane{Width: total - left, Size: asideSize}, Beside: true}, spare >= 0
}

// inBands measures blocks with their sideways tables cut into bands, which leaves room for a picture beside them.
func inBands(style f.Style, blocks []scene.Block) need {
	const bandWidth = 18
	var cut []scene.Block
	for _, block := range blocks {
		table, isTable := block.(*scene.Table)
		if !isTable || !table.Sideways {
			cut = append(cut, block)
			continue
		}
		for _, band := range Tables(style, table, bandWidth) {
			cut = append(cut, band)
		}
	}
	return measure(style, cut)
}

// fitting returns the largest size up to most at which lines are whole in a width, or else the usual one.
func fitting(n need, room Room, width, most float64) float64 {
	if size := math.Floor(min(most, margin*width/max(n.text.Width, 1))); size >= room.Least {
		return size
	}
	return min(most, room.Usual)
}

func measure(style f.Style, blocks []scene.Block) (n need) {
	const gap, titleHeight, remarkWidth, paragraphWidth, largeWords = 0.35, 1.1, 11, 19, 1.08
	for _, block := range blocks {
		var size, drawn f.Size
		var title f.Prose
		switch b := block.(type) {
		case *scene.Picture:
			title, drawn = b.Title, f.Size{Width: leastPicture, Height: min(leastPictureHeight, leastPicture*b.Height/b.Width)}
		case *scene.Tree:
			title, drawn = b.Title, f.Size{Width: leastTree, Height: leastTreeHeight}
		case *scene.Table:
			title, size = b.Title, f.Size{Width: totalWidth(b, ColumnWidths(style, b)), Height: sum(RowHeights(style, b))}
		case *scene.Note:
			title, size = b.Title, style.MeasureWords(b.Body)
			if runs := b.Body.Runs(style.Lang); b.Large && len(runs) == 1 && runs[0].Math != nil {
				size = style.Measure(runs[0].Math)
				size = f.Size{Width: size.Width + LineMargins, Height: size.Height + rowPadding}
			} else if b.Large { // A paragraph in the size of the working, such as a theorem.
				width := largeWords * size.Width
				size = f.Size{Width: min(width, paragraphWidth), Height: size.Height*math.Ceil(width/(paragraphWidth-2)) + rowPadding}
			} else { // Words wrap well.
				size = f.Size{Width: min(size.Width, remarkWidth), Height: size.Height * math.Ceil(size.Width/(1.5*remarkWidth))}
			}
		}
		if !title.IsZero() {
			size.Height += titleHeight
		}
		n.hasText = n.hasText || drawn.Width == 0
		n.text = f.Size{Width: max(n.text.Width, size.Width), Height: n.text.Height + size.Height + gap}
		n.drawn = f.Size{Width: max(n.drawn.Width, drawn.Width), Height: n.drawn.Height + drawn.Height}
	}
	return n
}
