package scene

import (
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/text"
)

var (
	foldHint   = text.T{EN: "Fold $#1$", FR: "Replier $#1$"}
	unfoldHint = text.T{EN: "Unfold $#1$", FR: "Déplier $#1$"}
)

// Picture draws the tree at its natural size, in pixels. It also returns the box
// of the selected node, or else the current one, and its children, which the page keeps in view.
func (t *Tree) Picture() (picture *Picture, focus Box) {
	root, size := layOut(t.Root)
	d := treeDrawing{focus: root.box}
	d.node(root, root)
	return &Picture{Title: t.Title, Alt: t.Alt, Width: size.X, Height: size.Y, Shapes: append(d.branches, d.nodes...)}, d.focus
}

type treeDrawing struct {
	branches, nodes []Shape
	focus           Box
	selected        bool
}

func resultLine(n *Node) *f.Node {
	if n.Result.Kind == f.Phantom {
		return f.New(`= #1`, n.Result).Hidden()
	}
	return f.New(`= #1`, n.Result)
}

func oneLine(n *Node) *f.Node {
	if n.Result == nil {
		return n.Call
	}
	return f.Join("", n.Call, resultLine(n))
}

func offset(from, to Point) Point { return Point{from.X - to.X, from.Y - to.Y} }

func (d *treeDrawing) node(p, parent *placed) {
	if p.State == Unborn {
		return
	}
	if p != parent {
		d.branch(p, parent)
	}
	shapes := append(p.face(), p.marks()...)
	if p.Fresh {
		for i := range shapes {
			shapes[i].Fresh, shapes[i].Origin = true, offset(parent.box.Centre(), p.box.Centre())
		}
	}
	d.nodes = append(d.nodes, shapes...)
	if p.Selected || p.State == Current && !d.selected {
		d.focus, d.selected = p.family(), p.Selected
	}
	for _, c := range p.children {
		d.node(c, p)
		if p.State == Current && c.State != Unborn {
			d.returning(c, p)
		}
	}
}

// family returns a box centred on the node, as tall as it and its children.
func (p *placed) family() Box {
	box := p.box
	for _, c := range p.children {
		if c.State != Unborn {
			box.H = max(box.H, c.box.Y+c.box.H-box.Y)
		}
	}
	return box
}

// face returns the node's box and formulas.
func (p *placed) face() []Shape {
	box := Rect(p.box, p.Role, Paper)
	box.Radius, box.Key, box.Dashed, box.Thick = 7, p.Key, p.Repeat, p.State != Settled
	box.Action, box.Arg, box.Hint = "select", p.ID, f.Math(`#1`, oneLine(p.Node))
	box.Lit = p.Selected
	if p.State == Current {
		box.Fill = Tint
	}
	centre := p.box.Centre()
	if p.stacked || p.Result == nil {
		return []Shape{box, Label(centre, TreeText, oneLine(p.Node))}
	}
	return []Shape{
		box,
		Label(Point{centre.X, centre.Y - treeLine/2}, TreeText, p.Call),
		Label(Point{centre.X, centre.Y + treeLine/2}, TreeText, resultLine(p.Node)),
	}
}

// marks returns the node's badge and its fold button.
func (p *placed) marks() []Shape {
	var shapes []Shape
	if p.Badge != nil {
		width := 0.0
		for _, lang := range text.Langs { // a picture serves them all
			width = max(width, f.Width(f.Style{Lang: lang}.Spans(p.Badge))*13+10)
		}
		badge := Rect(Box{p.box.X + p.box.W - width/2 - 12, p.box.Y + p.box.H - 5, width, 17}, f.Remainder, Paper)
		badge.Radius = 8
		shapes = append(shapes, badge, Label(badge.Box.Centre(), 13, p.Badge.As(f.Remainder)))
	}
	if p.Folded || len(p.children) > 0 && p.children[0].State != Unborn {
		at, sign, hint := p.outlet(), "-", foldHint
		if p.Folded {
			sign, hint = "+", unfoldHint
		}
		button := Circle(at, 8, f.Muted, Paper)
		button.Action, button.Arg, button.Hint = "fold", sign+p.ID, f.Say(hint, p.Call)
		shapes = append(shapes, button, Label(at, 14, f.New(sign)))
	}
	return shapes
}

// outlet is where the node's branches start.
func (p *placed) outlet() Point {
	if p.stacked {
		return Point{p.box.X - stackIndent/2, p.box.Centre().Y}
	}
	if len(p.children) > 0 && p.children[0].stacked {
		return Point{p.box.X + stackIndent/2, p.box.Y + p.box.H + 3}
	}
	return Point{p.box.Centre().X, p.box.Y + p.box.H + 3}
}

func (d *treeDrawing) branch(p, parent *placed) {
	from, to := parent.outlet(), Point{p.box.Centre().X, p.box.Y}
	middle := (from.Y + to.Y) / 2
	branch := Curve(p.Role, from, Point{from.X, middle}, Point{to.X, middle}, to)
	if p.stacked {
		y := p.box.Centre().Y
		if parent.stacked {
			from = Point{p.box.X - stackIndent/2, parent.box.Y + parent.box.H}
		}
		branch = Stroke(f.Muted, from, Point{from.X, y}, Point{p.box.X, y})
	} else if p.Edge != nil {
		label := Label(Point{to.X + 6, to.Y - 11}, 15, p.Edge.As(p.Role)).Aligned(Left)
		if to.X < from.X {
			label.Points[0].X, label.Align = to.X-6, Right
		}
		label.Fresh = p.Fresh
		d.nodes = append(d.nodes, label)
	}
	branch.Thick, branch.Fresh, branch.Dashed = p.State != Settled, p.Fresh, p.Repeat
	d.branches = append(d.branches, branch)
}

// returning sends a copy of a child's result up to the parent that combines it.
func (d *treeDrawing) returning(child, parent *placed) {
	if child.Result == nil || !parent.Result.Has(isFresh) {
		return
	}
	to := Point{parent.box.Centre().X, parent.box.Centre().Y + treeLine/2}
	token := Label(to, TreeText*1.2, child.Result.Untagged().As(child.Role))
	token.Origin, token.Passing = offset(child.box.Centre(), to), true
	d.nodes = append(d.nodes, token)
}
