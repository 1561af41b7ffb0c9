package scene

import "slices"

// treeBorder keeps thick outlines inside the canvas, in pixels.
const treeBorder = 2

// A spot is a call with its place in the drawing.
type spot struct {
	*Node
	// parent is the spot of its caller or, if levels are left out between them, of an earlier one.
	parent *spot
	label  label
	// full is true if the label says all that there is to say.
	full bool
	// x is its centre, in em from the left of the rows. box is in pixels.
	x   float64
	box Box
}

// A row is the calls that are drawn at one depth.
type row struct {
	depth int
	spots []*spot
	// whole is false for a row that holds only the calls made by a followed one.
	whole bool
	// middle is the height of its centre, in pixels.
	middle float64
}

// followedPath returns the nodes from the root to the call that the reader follows.
func (t *Tree) followedPath() []*Node {
	path := []*Node{t.Root}
	for {
		children := path[len(path)-1].Children
		i := slices.IndexFunc(children, func(n *Node) bool { return n.followed })
		if i < 0 {
			return path
		}
		path = append(path, children[i])
	}
}

// layOut places the calls. It returns their rows, and the height of the drawing.
func (t *Tree) layOut(p treePlan, corner Point) (rows []*row, bottom float64) {
	path := t.followedPath()
	if len(path[len(path)-1].Children) == 0 && len(path) > 1 {
		path = path[:len(path)-1]
	}
	// The last call of the path is the head of the family at work, whose row must be drawn.
	head, skipped := path[len(path)-1], max(0, len(path)+1-p.rows)
	shares, spots, y := leafShares(p.levels), map[*Node]*spot{}, corner.Y
	var caller *spot
	for i := range p.rows {
		r := &row{depth: i, middle: y + p.size*p.rowHeight(i)/2}
		if i >= p.rows-tailRows && i > 0 {
			r.depth += skipped
		}
		if r.whole = r.depth == i && i < len(p.levels); r.whole {
			r.fill(p.levels[i], p.wordings[i], shares, p.width)
		} else if r.depth <= len(path) {
			for _, n := range path[r.depth-1].Children {
				r.spots = append(r.spots, &spot{Node: n, parent: caller, x: caller.x})
			}
		}
		if !r.whole || p.wordings[i] >= nameOnly {
			r.writeOut(head, p.width, p.size)
		}
		r.place(p, corner.X)
		for _, s := range r.spots {
			if spots[s.Node] = s; s.followed {
				caller = s
			}
		}
		rows, y = append(rows, r), y+p.size*(p.rowHeight(i)+p.gap)
	}
	for n, s := range spots {
		for _, child := range n.Children {
			if below := spots[child]; below != nil {
				below.parent = s
			}
		}
	}
	return rows, y - p.size*p.gap
}

// leafShares spaces the leaves of the levels evenly from 0 to 1, and puts each other call over the middle of its own.
func leafShares(levels []*level) map[*Node]float64 {
	shares, leaves := map[*Node]float64{}, 0.0
	var visit func(n *Node, depth int)
	visit = func(n *Node, depth int) {
		if len(n.Children) == 0 || depth == len(levels)-1 {
			shares[n], leaves = leaves+0.5, leaves+1
			return
		}
		for _, child := range n.Children {
			visit(child, depth+1)
		}
		shares[n] = (shares[n.Children[0]] + shares[n.Children[len(n.Children)-1]]) / 2
	}
	visit(levels[0].nodes[0], 0)
	for n := range shares {
		shares[n] /= leaves
	}
	return shares
}

func (r *row) fill(l *level, w wording, shares map[*Node]float64, width float64) {
	for i, n := range l.nodes {
		s := &spot{Node: n, x: shares[n] * width, full: w <= column}
		if w < markOnly {
			s.label = l.labels[w][i]
		}
		r.spots = append(r.spots, s)
	}
}

// writeOut writes the followed call in a row of marks or names, and the calls of head if there is room left.
func (r *row) writeOut(head *Node, width, size float64) {
	const squeezedPitch = 2 // pixels
	taken := func(l label) float64 { return max(squeezedPitch/size, l.width+boxGap*float64(len(l.lines))) }
	spare := width
	for _, s := range r.spots {
		spare -= taken(s.label)
	}
	var family []*spot
	for _, s := range r.spots {
		if s.followed {
			spare += taken(s.label)
			s.label = s.line(spare - boxGap)
			spare -= taken(s.label)
		} else if s.State != Unborn && slices.Contains(head.Children, s.Node) {
			family = append(family, s)
		}
	}
	labels := make([]label, len(family))
	for i, s := range family {
		labels[i] = s.brief()
		if spare += taken(s.label) - taken(labels[i]); spare < 0 {
			return
		}
	}
	for i, s := range family {
		s.label = labels[i]
	}
}

// place gives the row's calls their boxes. Those that would overlap move apart, and keep their order.
func (r *row) place(p treePlan, left float64) {
	const markSize, outline = 0.5, 1.3 // em, and pixels
	free, marks := p.width, 0.0
	for _, s := range r.spots {
		if s.label.lines == nil {
			marks++
		} else {
			free -= s.label.width + boxGap
		}
	}
	pitch := min(1.6*markSize, 0.85*free/max(1, marks))
	for i := 1; i < len(r.spots) && r.whole; i++ { // Marks narrow before they leave their places.
		pitch = min(pitch, max(r.spots[i].x-r.spots[i-1].x, 5/p.size))
	}
	// Boxes stand further apart where the row has the room.
	gap := boxGap + min(0.5, (free-marks*pitch)/float64(len(r.spots)+1))
	centres, widths := make([]float64, len(r.spots)), make([]float64, len(r.spots))
	for i, s := range r.spots {
		if centres[i], widths[i] = s.x, pitch; s.label.lines != nil {
			widths[i] = s.label.width + gap
		}
	}
	for i, x := range spread(centres, widths, p.width) {
		s := r.spots[i]
		w, h := s.label.width*p.size, s.label.height()*p.size
		if s.label.lines == nil {
			w, h = max(0.5, min(markSize*p.size, 0.8*pitch*p.size-outline)), markSize*p.size
		}
		s.x, s.box = x, Box{left + x*p.size - w/2, r.middle - h/2, w, h}
	}
}

// spread moves stretches of these widths apart, within 0…room. Pushing them to the right first would
// favour one side, and pushing them to the left first the other, so it returns the mean of both.
func spread(centres, widths []float64, room float64) []float64 {
	right := func(xs []float64) []float64 {
		edge := 0.0
		for i := range xs {
			xs[i] = max(xs[i], edge+widths[i]/2)
			edge = xs[i] + widths[i]/2
		}
		return xs
	}
	left := func(xs []float64) []float64 {
		edge := room
		for i := len(xs) - 1; i >= 0; i-- {
			xs[i] = min(xs[i], edge-widths[i]/2)
			edge = xs[i] - widths[i]/2
		}
		return xs
	}
	mean, other := left(right(slices.Clone(centres))), right(left(slices.Clone(centres)))
	for i := range mean {
		mean[i] = (mean[i] + other[i]) / 2
	}
	return mean
}
