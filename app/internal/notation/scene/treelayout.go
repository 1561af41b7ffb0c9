package scene

import "math"

// TreeText is the size of a node's formulas, in pixels.
const TreeText = 20.0

const (
	treeLine     = 25.0
	treePadding  = 9.0
	treeLevel    = 104.0 // from the top of a node to the top of its children
	treeGap      = 14.0
	treeMargin   = 18.0
	stackIndent  = 24.0
	stackPitch   = 40.0
	outlineWidth = 392.0 // at least, so that the column stays put as its lines change
	stackMinimum = 3     // so many leaves of one parent are listed below it, to save width
)

// A placed node has a box relative to its parent's top centre, until fix makes it absolute.
type placed struct {
	*Node
	box      Box
	stacked  bool // listed below its parent, on one line
	children []*placed
	// outline is the horizontal extent of the subtree at each level, from its root down.
	outline []extent
}

type extent struct{ left, right float64 }

// place lays out a subtree. Siblings are pushed as close as their outlines allow,
// so a tree that is open along one path stays narrow.
func place(n *Node) *placed {
	width, height := LabelWidth(n.Call), treeLine
	if n.Result != nil {
		width, height = max(width, LabelWidth(resultLine(n))), 2*treeLine
	}
	width = width*TreeText + 2*treePadding
	p := &placed{Node: n, box: Box{-width / 2, 0, width, height + treePadding}}
	p.outline = []extent{{-width / 2, width / 2}}
	if n.Outlined && len(n.Children) > 0 || isStack(n) {
		p.stack()
	} else if len(n.Children) > 0 {
		p.spread()
	}
	return p
}

func isStack(n *Node) bool {
	for _, child := range n.Children {
		if child.Folded && !n.Listed || len(child.Children) > 0 {
			return false
		}
	}
	return len(n.Children) >= stackMinimum
}

func (p *placed) stack() {
	corner := p.list(p.box.H + 16)
	p.outline[0].right = max(p.outline[0].right, corner.X)
	for y := treeLevel; y < corner.Y; y += treeLevel {
		p.outline = append(p.outline, extent{p.box.X, corner.X})
	}
}

// list puts the node's descendants in a column that starts at top, and returns its
// bottom right corner. Both are measured from the node's top centre.
func (p *placed) list(top float64) Point {
	corner := Point{0, top}
	for _, child := range p.Children {
		width := LabelWidth(oneLine(child))*TreeText + 2*treePadding
		c := &placed{Node: child, box: Box{stackIndent - p.box.W/2, corner.Y, width, stackPitch - 7}, stacked: true}
		below := c.list(stackPitch)
		p.children = append(p.children, c)
		corner = Point{max(corner.X, c.box.Centre().X+max(width/2, below.X)), corner.Y + below.Y}
	}
	return corner
}

func (p *placed) spread() {
	var below []extent
	var centres []float64
	for _, child := range p.Children {
		c, centre := place(child), 0.0
		for level := range min(len(below), len(c.outline)) {
			centre = max(centre, below[level].right+treeGap-c.outline[level].left)
		}
		for level, e := range c.outline {
			if level < len(below) {
				below[level].right = e.right + centre
			} else {
				below = append(below, extent{e.left + centre, e.right + centre})
			}
		}
		p.children, centres = append(p.children, c), append(centres, centre)
	}
	middle := centres[len(centres)-1] / 2
	for i, c := range p.children {
		c.box.X += centres[i] - middle
		c.box.Y = treeLevel
	}
	for _, e := range below {
		p.outline = append(p.outline, extent{e.left - middle, e.right - middle})
	}
}

// fix makes the subtree's boxes absolute, and returns its bottom right corner.
func (p *placed) fix(origin Point) Point {
	p.box.X += origin.X
	p.box.Y += origin.Y
	corner := Point{p.box.X + p.box.W, p.box.Y + p.box.H}
	for _, c := range p.children {
		far := c.fix(Point{p.box.Centre().X, p.box.Y})
		corner = Point{max(corner.X, far.X), max(corner.Y, far.Y)}
	}
	return corner
}

// layOut places the whole tree, and returns the size of its canvas.
func layOut(root *Node) (*placed, Point) {
	p, left := place(root), math.Inf(1)
	for _, e := range p.outline {
		left = min(left, e.left)
	}
	corner := p.fix(Point{treeMargin - left, treeMargin})
	if root.Outlined {
		corner.X = max(corner.X, outlineWidth)
	}
	return p, Point{corner.X + treeMargin, corner.Y + treeMargin}
}
