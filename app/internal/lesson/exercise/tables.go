package exercise

import (
	e "ardoise/app/internal/lesson/work"
	f "ardoise/app/internal/notation/formula"
	"ardoise/app/internal/notation/scene"
)

// A row is a sequence, by index. It has no term where it is nil, or past its end.
type row struct {
	head  string
	role  f.Role
	terms []e.Term
}

func (r row) heading() scene.Cell { return scene.Cell{Math: f.New(r.head).As(r.role), Head: true} }

func (r row) at(b e.Board, i int) scene.Cell {
	if i >= len(r.terms) || r.terms[i] == nil {
		return scene.Cell{}
	}
	return scene.Cell{Math: b.Put(r.terms[i], r.role)}
}

func indexHead(index any) scene.Cell { return scene.Heads(index).Cells[0] }

// sideways returns a table with a column for each i from 0 to last.
func sideways(b e.Board, last int, rows ...row) *scene.Table {
	table := &scene.Table{Ruled: true, Rows: []scene.Row{scene.Heads("i")}}
	for _, r := range rows {
		table.Add(false, r.heading())
	}
	for i := range last + 1 {
		table.Rows[0].Cells = append(table.Rows[0].Cells, indexHead(i))
		for j, r := range rows {
			table.Rows[j+1].Cells = append(table.Rows[j+1].Cells, r.at(b, i))
		}
	}
	return table
}

// downwards returns a table with a line for each index from 0 to last.
func downwards(b e.Board, index string, last int, columns ...row) *scene.Table {
	heads := scene.Heads(index)
	for _, column := range columns {
		heads.Cells = append(heads.Cells, column.heading())
	}
	table := &scene.Table{Ruled: true, Rows: []scene.Row{heads}}
	for i := range last + 1 {
		line := scene.Heads(i)
		for _, column := range columns {
			line.Cells = append(line.Cells, column.at(b, i))
		}
		table.Rows = append(table.Rows, line)
	}
	return table
}
