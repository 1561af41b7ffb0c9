package scene

import "slices"

// A TreeRoom is the space that a tree may take, and the sizes that its text may have, in pixels.
type TreeRoom struct{ Width, Height, Least, Most float64 }

// The gap between two rows, in em: the least at all, the least for which
// a row is written on several lines, and the most that is of any use.
const leastGap, usualGap, mostGap = 0.2, 0.9, 3.4

const (
	// boxGap is the least space between two boxes, in em.
	boxGap = 0.1
	// leastPitch is the least distance between the marks of a level, in pixels.
	leastPitch = 3
	// tailRows is how many of its rows a tree that is too deep lends to the call that is followed.
	tailRows = 3
)

// A level is all the calls at one depth, with their labels in each wording that has been tried.
type level struct {
	nodes  []*Node
	labels [markOnly][]label
}

// wholeLevels returns the levels of which the tree holds every call.
func (t *Tree) wholeLevels() (levels []*level) {
	for nodes := []*Node{t.Root}; len(nodes) > 0; {
		if levels = append(levels, &level{nodes: nodes}); slices.ContainsFunc(nodes, (*Node).Folded) {
			break
		}
		var below []*Node
		for _, n := range nodes {
			below = append(below, n.Children...)
		}
		nodes = below
	}
	return levels
}

// fits reports whether the calls can stand side by side in a width, in em. It writes no more labels than it must.
func (l *level) fits(w wording, width float64) bool {
	if w >= factorsOnly && len(l.nodes) > 1 && (w == nameOnly || l.nodes[0].Factors == nil) {
		width *= 0.45 // A call that is followed needs the rest to be written out.
	}
	if float64(len(l.nodes)) > width {
		return false
	}
	for i, n := range l.nodes {
		if i == len(l.labels[w]) {
			l.labels[w] = append(l.labels[w], n.label(w))
		}
		if width -= l.labels[w][i].width + boxGap; width < 0 {
			return false
		}
	}
	return true
}

// fullest returns the first wording, from a given one on, in which the level fits.
func (l *level) fullest(w wording, width float64) wording {
	for w < markOnly && !l.fits(w, width) {
		w++
	}
	return w
}

func (l *level) height(w wording) float64 {
	if w == markOnly {
		return boxHeight
	}
	return l.labels[w][0].height()
}

// A treePlan says how a tree is set. It does not depend on the step, so rows never move.
type treePlan struct {
	// size is that of the text, in pixels. The other lengths are in em.
	size, width, gap float64
	// The first levels are drawn whole, each in its wording. The other rows hold only the way to the followed call.
	levels   []*level
	wordings []wording
	rows     int
}

// plan finds the size of text that writes out the most calls, and the largest such size.
func (t *Tree) plan(room TreeRoom) (best treePlan) {
	levels := t.wholeLevels()
	for size := room.Most; ; size = max(room.Least, size-2) {
		if p := t.planAt(size, levels, room); best.size == 0 || p.worth() > best.worth() {
			best = p
		}
		if size <= room.Least {
			return best
		}
	}
}

func (t *Tree) planAt(size float64, levels []*level, room TreeRoom) treePlan {
	margin := t.margin(size)
	p := treePlan{size: size, width: (room.Width - margin.width() - 2*treeBorder) / size, rows: max(len(levels), len(t.Levels))}
	height := (room.Height - margin.top - 2*treeBorder) / size
	rowsWith := func(gap float64) int { return int((height + gap) / (boxHeight + gap)) }
	tall := p.rows // The rows from this one on have a single line.
	if p.rows > rowsWith(leastGap) {
		p.rows = min(p.rows, max(tailRows+1, rowsWith(usualGap*2/3)))
		tall = p.rows - tailRows
	}
	for _, l := range levels[:min(len(levels), p.rows)] {
		if float64(len(l.nodes)*leastPitch) > p.width*size {
			break
		}
		p.levels, p.wordings = append(p.levels, l), append(p.wordings, l.fullest(oneLine, p.width))
	}
	// Where height is short, the deepest levels give up their lines first.
	for i := len(p.levels) - 1; i >= 0; i-- {
		for l := p.levels[i]; l.height(p.wordings[i]) > boxHeight && (i >= tall || p.gapIn(height) < usualGap); {
			p.wordings[i] = l.fullest(p.wordings[i]+1, p.width)
		}
	}
	// Boxes under marks would have to stand far from their callers.
	for i := 1; i < len(p.levels); i++ {
		if p.wordings[i-1] == markOnly {
			p.wordings[i] = markOnly
		}
	}
	p.gap = min(max(leastGap, p.gapIn(height)), mostGap)
	return p
}

func (p *treePlan) rowHeight(i int) float64 {
	if i < len(p.levels) {
		return p.levels[i].height(p.wordings[i])
	}
	return boxHeight
}

// gapIn returns the gap between rows that makes them fill a height.
func (p *treePlan) gapIn(height float64) float64 {
	for i := range p.rows {
		height -= p.rowHeight(i)
	}
	return height / float64(max(1, p.rows-1))
}

// worth counts first the levels that are drawn, then those that are written with their results, then room for the edges.
func (p *treePlan) worth() int {
	worth := 8 * (p.rows + len(p.levels))
	for _, w := range p.wordings {
		if w <= column {
			worth += 4
		}
	}
	return worth + min(2, int(1.5*p.gap/usualGap))
}
