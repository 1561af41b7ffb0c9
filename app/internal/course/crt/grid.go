package crt

import (
	"math/big"

	"ardoise/app/internal/lesson"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
	"ardoise/app/internal/notation/text"
)

var gridTitle = text.T{
	EN: "Rows: the remainder modulo $#1$. Columns: modulo $#2$.",
	FR: "Lignes : le reste modulo $#1$. Colonnes : modulo $#2$.",
}

// The largest grid whose numbers can be read on a phone, at the size of all the pictures' labels.
const mostRows, mostColumns, textSize = 16, 11, 24

func fitsGrid(a, b *big.Int) bool {
	if a.Cmp(b) > 0 {
		a, b = b, a
	}
	return a.Cmp(big.NewInt(mostColumns)) <= 0 && b.Cmp(big.NewInt(mostRows)) <= 0
}

// An axis is the classes of one modulus, among which the one that is wanted.
type axis struct {
	size, wanted int
	role         f.Role
}

// A grid has a cell for each pair of remainders. Its headings are at −1.
type grid struct {
	*scene.Picture
	rows, columns axis
	// width and height are those of a cell, and size that of its text.
	width, height, size float64
}

func small(x lesson.Value) int { return int(x.(*big.Int).Int64()) }

func (g grid) box(row, column int) scene.Box {
	left := (g.Width - g.width*float64(g.columns.size+1)) / 2
	return scene.Box{X: left + g.width*float64(column+1), Y: 2 + g.height*float64(row+1), W: g.width, H: g.height}
}

// place returns the cell of an integer.
func (g grid) place(k int) scene.Box {
	return g.box((k%g.rows.size+g.rows.size)%g.rows.size, (k%g.columns.size+g.columns.size)%g.columns.size)
}

func (g grid) label(box scene.Box, x *f.Node) scene.Shape {
	return scene.Label(box.Centre(), g.size, x)
}

// rule draws the lines, the headings, and the row and the column that are wanted.
func (g grid) rule() {
	row, column := g.box(g.rows.wanted, 0), g.box(0, g.columns.wanted)
	row.W, column.H = g.width*float64(g.columns.size), g.height*float64(g.rows.size)
	g.Add(scene.Rect(row, g.rows.role, scene.Tint), scene.Rect(column, g.columns.role, scene.Tint))
	line := func(from, to scene.Box) {
		stroke := scene.Stroke(f.Muted, scene.Point{X: from.X, Y: from.Y}, scene.Point{X: to.X, Y: to.Y})
		stroke.Faint = true
		g.Add(stroke)
	}
	for i := range g.rows.size + 1 {
		if line(g.box(i, 0), g.box(i, g.columns.size)); i < g.rows.size {
			g.Add(g.label(g.box(i, -1), f.Of(i).As(g.rows.role).LitIf(i == g.rows.wanted)))
		}
	}
	for j := range g.columns.size + 1 {
		if line(g.box(0, j), g.box(g.rows.size, j)); j < g.columns.size {
			g.Add(g.label(g.box(-1, j), f.Of(j).As(g.columns.role).LitIf(j == g.columns.wanted)))
		}
	}
}

// fill writes 0, 1, 2, … along the diagonal, until it comes back to its start.
func (g grid) fill(fresh bool) {
	period := g.rows.size
	for period%g.columns.size != 0 {
		period += g.rows.size
	}
	for k := range period {
		if k%g.rows.size == g.rows.wanted && k%g.columns.size == g.columns.wanted {
			continue
		}
		label := g.label(g.place(k), f.Of(k).As(f.Muted))
		if fresh {
			label.Fresh, label.Delay = true, float64(k)/float64(period)
		}
		g.Add(label)
	}
}

// token puts a value in its own cell.
func (g grid) token(box scene.Box, x *f.Node, role f.Role, fresh bool) {
	frame, label := scene.Rect(box, role, scene.Paper), g.label(box, x.As(role))
	frame.Thick, frame.Radius, frame.Fresh, label.Fresh = true, 3, fresh, fresh
	g.Add(frame, label)
}

// project sends copies of the two remainders from the wanted cell to its headings.
func (g grid) project() {
	from := g.box(g.rows.wanted, g.columns.wanted).Centre()
	for i, to := range []scene.Box{g.box(g.rows.wanted, -1), g.box(-1, g.columns.wanted)} {
		ring := scene.Circle(to.Centre(), 0.46*min(g.width, g.height), []axis{g.rows, g.columns}[i].role, scene.Hollow)
		ring.Thick, ring.Origin = true, scene.Point{X: from.X - to.Centre().X, Y: from.Y - to.Centre().Y}
		g.Add(ring)
	}
}

// grid draws Z/aZ × Z/bZ. The numbers would give the answer away, so they come with it.
func (p pair) grid() *scene.Picture {
	g := grid{
		rows:    axis{small(p.left.Modulus), small(p.left.Residue), f.Dividend},
		columns: axis{small(p.right.Modulus), small(p.right.Residue), f.Divisor},
	}
	if g.size = textSize; (g.rows.size > g.columns.size) == (max(g.rows.size, g.columns.size) <= mostColumns) { // wide if it can be
		g.rows, g.columns = g.columns, g.rows
	}
	g.width = min(62, 476/float64(g.columns.size+1))
	g.height = max(26, min(44, 280/float64(g.rows.size+1)))
	g.Picture = &scene.Picture{Alt: p.alt(), Width: 480, Height: g.height*float64(g.rows.size+1) + 4}
	g.Title = f.Say(gridTitle, f.Of(g.rows.size).As(g.rows.role), f.Of(g.columns.size).As(g.columns.role))
	g.rule()
	wanted := g.box(g.rows.wanted, g.columns.wanted)
	switch {
	case p.at < reduced:
		g.token(wanted, f.New("?"), "", false)
	case p.fold == nil:
		g.fill(true)
		g.token(wanted, f.New("∅"), "", true)
	default:
		g.fill(p.now(reduced))
		g.token(wanted, f.Of(p.fold.Result.Residue), f.Remainder, p.now(reduced))
	}
	if p.at == based || p.at == summed {
		for i, x := range []lesson.Value{p.fold.BV, p.fold.AU} {
			g.token(g.place(small(x)), scene.Fitting(g.width, g.size, f.Of(x), f.New("ef"[i:i+1])), f.Coefficient, p.now(based))
		}
	}
	if p.at == summed {
		g.token(wanted, scene.Fitting(g.width, g.size, f.Of(p.fold.Sum), f.New("z")), "", p.moving)
	}
	if p.returning {
		g.project()
	}
	return g.Picture
}

// thumbnail is the grid of 3 and 5, where 8 has the remainders 2 and 3.
func thumbnail() *scene.Picture {
	g := grid{&scene.Picture{Width: 240, Height: 120}, axis{3, 2, f.Dividend}, axis{5, 3, f.Divisor}, 34, 28, 16}
	g.rule()
	g.fill(false)
	g.token(g.place(8), f.Of(8), f.Remainder, false)
	return g.Picture
}
