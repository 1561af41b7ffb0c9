package scene

import (
	"math"
	"slices"

	f "ardoise/app/internal/notation/formula"
)

// A TreeDrawing is a tree's picture, whose unit is the pixel. It knows where each call stands.
type TreeDrawing struct {
	*Picture
	// Complete is true if every call of the tree is written out with its result.
	Complete bool
	rows     []*row
	// size is that of the text, and gap the space between two rows.
	size, gap float64
}

// Draw fits the tree into a room. A level is written out if its calls can stand side by side, and
// else they are marks, among which the followed call is written. A level too crowded for marks is a band.
func (t *Tree) Draw(room TreeRoom) *TreeDrawing {
	// A page in a hidden frame has no room at all.
	room.Width, room.Height = max(room.Width, 10*room.Most), max(room.Height, 4*room.Most)
	plan := t.plan(room)
	margin := t.margin(plan.size)
	corner := Point{margin.width() + treeBorder, margin.top + treeBorder}
	rows, bottom := t.layOut(plan, corner)
	d := &TreeDrawing{
		Picture:  &Picture{Title: t.Title, Alt: t.Alt, Width: room.Width, Height: bottom + treeBorder},
		Complete: !slices.ContainsFunc(rows, func(r *row) bool { return !r.whole || !r.spots[0].full }),
		rows:     rows, size: plan.size, gap: plan.gap * plan.size,
	}
	d.figures(t, margin)
	for _, r := range d.reachedRows() {
		if !r.whole {
			band := Rect(Box{corner.X, r.middle - d.size/4, plan.width * d.size, d.size / 2}, f.Muted, Tint)
			band.Faint = true
			d.Add(band)
		}
	}
	d.edges()
	for _, r := range rows {
		for _, s := range r.spots {
			if s.State != Unborn {
				d.call(s, r.depth)
			}
		}
	}
	return d
}

// ends returns where the edge to a call leaves its caller, and where it arrives.
func (s *spot) ends() (from, to Point) {
	return Point{s.parent.box.Centre().X, s.parent.box.Y + s.parent.box.H}, Point{s.box.Centre().X, s.box.Y}
}

// edges draws the ordinary edges as one shape for each colour, which keeps a large tree cheap.
func (d *TreeDrawing) edges() {
	ordinary := map[f.Role][]Point{}
	for _, r := range d.rows[1:] {
		for _, s := range r.spots {
			direct := slices.Contains(s.parent.Children, s.Node)
			if s.State == Unborn || !direct && !s.followed {
				continue
			}
			from, to := s.ends()
			if edge := Stroke(s.Role, from, to); s.followed || s.fresh {
				edge.Thick, edge.Fresh, edge.Dashed = s.followed, s.fresh, !direct
				d.Add(edge)
			} else {
				ordinary[s.Role] = append(ordinary[s.Role], from, to)
			}
		}
	}
	for _, role := range f.Roles {
		if edges := Stroke(role, ordinary[role]...); len(edges.Points) > 0 {
			edges.Each = 2
			d.Add(edges)
		}
	}
}

// call draws a call as a box, or as a mark that is filled once it has its result.
func (d *TreeDrawing) call(s *spot, depth int) {
	box := Rect(s.box, s.Role, Paper)
	box.Node, box.Action, box.Arg, box.Key = s.ID(), "select", s.ID(), s.Key
	if s.label.lines == nil {
		if box.Radius = s.box.W / 2; s.HasResult() && !s.Dashed {
			box.Fill = Solid
		}
	} else {
		box.Radius, box.Dashed, box.Lit, box.Thick = d.size/4, s.Dashed, s.selected, s.State >= Running
		if box.Hint = f.Math(`#1`, s.Call); s.HasResult() {
			box.Hint = f.Math(`#1 = #2`, s.Call, s.Result)
		}
		if s.State == Current {
			box.Fill = Tint
		}
	}
	shapes := append([]Shape{box}, s.label.shapes(s.box, d.size)...)
	if s.parent != nil && s.parent.State == Current && s.parent.Result.Has(isFresh) {
		d.Add(d.returning(s))
	} else if depth == 1 && s.full && s.Name != nil && d.gap >= 1.4*d.size {
		shapes = append(shapes, d.edgeName(s))
	}
	for _, shape := range shapes {
		shape.Fresh = s.fresh
		d.Add(shape)
	}
}

// edgeName writes a call's name over its box, on the side that its edge leaves free.
func (d *TreeDrawing) edgeName(s *spot) Shape {
	from, to := s.ends()
	size := max(16, 0.8*d.size)
	if to.X < from.X-1 {
		return Label(Point{to.X - size/3, to.Y - 0.6*size}, size, s.name()).Aligned(Right)
	}
	return Label(Point{to.X + size/3, to.Y - 0.6*size}, size, s.name()).Aligned(Left)
}

// returning sends a call's result up its edge. It stays in the gap between the rows and stops short
// of the other results, so it crosses no text. Where there is no room for that, a dot travels instead.
func (d *TreeDrawing) returning(s *spot) Shape {
	caller, start := s.ends()
	along := func(share float64) Point {
		return Point{start.X + share*(caller.X-start.X), start.Y + share*(caller.Y-start.Y)}
	}
	half := d.size / 2 / (start.Y - caller.Y) // half a line, as a share of the edge
	from, to := half, 1-half
	for _, r := range d.rows {
		for i := 1; i < len(r.spots); i++ {
			if a, b := r.spots[i-1], r.spots[i]; a.parent == s.parent && b.parent == s.parent {
				apart := (LabelWidth(a.Result)+LabelWidth(b.Result))/2 + 0.2
				if to = min(to, 1-apart/(b.x-a.x)); a.label.lines == nil || b.label.lines == nil {
					to = 0
				}
			}
		}
	}
	token := Label(along(to), d.size, s.Result.Untagged().As(s.Role))
	if to < from+0.1 {
		from, to = 0, 1-half/2
		token = Circle(along(to), d.size/5, s.Role, Solid)
	}
	token.Origin, token.Passing = Point{along(from).X - along(to).X, along(from).Y - along(to).Y}, true
	return token
}

// nearest returns the call that a point is on or close to, since a mark is too small to aim at. It may be nil.
func (d *TreeDrawing) nearest(at Point) (found *spot) {
	least := d.size
	for _, r := range d.rows {
		for _, s := range r.spots {
			centre := s.box.Centre()
			distance := math.Hypot(max(0, math.Abs(at.X-centre.X)-s.box.W/2), max(0, math.Abs(at.Y-centre.Y)-s.box.H/2))
			if s.State != Unborn && distance < least {
				found, least = s, distance
			}
		}
	}
	return found
}

// NodeAt returns the ID of the call at a point, or "".
func (d *TreeDrawing) NodeAt(at Point) string {
	if s := d.nearest(at); s != nil {
		return s.ID()
	}
	return ""
}

// Pointing returns a picture to lay over the drawing, which writes out the call at a point. It is nil if none needs that.
func (d *TreeDrawing) Pointing(at Point) *Picture {
	s := d.nearest(at)
	if s == nil || s.full {
		return nil
	}
	width := (d.Width - 2*treeBorder) / d.size
	l := s.line(width)
	for _, w := range []wording{column, twoLines, oneLine} {
		if fuller := s.Node.label(w); s.HasResult() && fuller.width <= width {
			l = fuller
		}
	}
	box := Box{W: l.width * d.size, H: l.height() * d.size}
	box.X = min(max(treeBorder, s.box.Centre().X-box.W/2), d.Width-treeBorder-box.W)
	box.Y = max(treeBorder, s.box.Y-box.H-d.size/3)
	ring, card := Rect(Box{s.box.X - 2, s.box.Y - 2, s.box.W + 4, s.box.H + 4}, "", Hollow), Rect(box, s.Role, Paper)
	ring.Radius, ring.Thick, card.Radius, card.Thick = d.size/4, true, d.size/4, true
	return &Picture{Width: d.Width, Height: d.Height, Shapes: append([]Shape{ring, card}, l.shapes(box, d.size)...)}
}
